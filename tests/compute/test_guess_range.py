"""The range of the guesses, against rates by hand and against the same product with rules."""

import json

import pytest

from conftest import dossier, figures, run
from reldossier.loading import trials
from reldossier.parts import alternatives
from reldossier.parts.vocabulary import part_type

COUNT = "prediction:\n  library: mil-hdbk-217f\n  environment: GB\n  quality: none\n"
PROFILE = (
    "{hours: 8760, powered: true, temperature: 40, humidity: 30, swing: 5, cycles: 365, cycle_duration: 24,"
    " peak: 43, vibration: 0.01, pollution: 1.5, application: 1.9}"
)
METHODS = ["", "  method: part-stress\n", f"  method: fides\n  fides: {{life_profile: [{PROFILE}]}}\n"]
# MIL-HDBK-217F Appendix A in GB: a fuse has 0.010, a Si FET 0.014, and a small bipolar transistor 0.00015.
BOM = {"bom.csv": "Designator,Value\nF1,1A\nQ1 Q2,ZZQ\n"}


def decisions(folder):
    return json.loads(run("review", folder, "--json").stdout)["decisions"]


def test_the_range_takes_each_guess_at_its_least_and_most(product):
    folder = product(COUNT, BOM)
    guesses = figures(folder)["guesses"]
    assert guesses["failure_rate_range"] == pytest.approx([0.0103, 0.038])
    assert guesses["mtbf_range"] == pytest.approx([1e6 / 0.038, 1e6 / 0.0103])
    assert (guesses["open_decisions"], guesses["open_ended"]) == (1, False)
    [only] = decisions(folder)
    assert (only["designators"], only["effect"]) == (["Q1", "Q2"], pytest.approx(0.0277))


def test_a_part_without_a_rate_comes_first_and_leaves_the_range_open(product):
    folder = product(COUNT, {"bom.csv": BOM["bom.csv"] + "BT1,CR2032\nD1,ZZD\n"})
    found = decisions(folder)
    assert [(each["designators"][0], each["effect"] is None) for each in found[:2]] == [
        ("BT1", True),
        ("Q1", False),
    ]
    assert figures(folder)["guesses"]["open_ended"]
    assert "open-ended" in run("results", folder).stdout
    assert "open-ended" in dossier(folder)


def test_a_guess_with_an_unclear_mark_is_taken_out_once(product):
    folder = product(COUNT, {"bom.csv": "Designator,Value,DNP\nF1,1A,\nQ1,ZZQ,maybe\n"})
    assert figures(folder)["guesses"]["failure_rate_range"] == pytest.approx([0.010, 0.024])
    assert [each["kind"] for each in decisions(folder)] == ["unclear-mark", "guessed-type"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("structure", ["{quantity: 3}", "{redundancy: {need: 1, of: 2, repair: 24 h}}"])
def test_the_ends_are_what_rules_would_give(product, method, structure):
    def rate(rules=""):
        product(COUNT + method + rules, BOM, id="board")
        inside = f"assemblies:\n  unit: {{product: board, {structure[1:]}"
        return figures(product(inside))

    ids = ("transistor-si-fet", "transistor-bipolar", "transistor-bipolar-power", "thyristor")
    settled = [rate(f"  rules: [{{part: ZZQ, rate_id: {each}}}]\n") for each in ids]
    rates = [each["prediction"]["failure_rate"] for each in settled]
    assert rate()["guesses"]["failure_rate_range"] == pytest.approx([min(rates), max(rates)], rel=1e-9, abs=0)
    assert {each["guesses"]["open_decisions"] for each in settled} == {0}


def test_one_part_may_stand_for_its_type(product, monkeypatch):
    monkeypatch.setattr(trials, "MOST_TRIALS", 1)
    folder = product(COUNT, {"bom.csv": "Designator,Value\nF1,1A\nQ1,ZZQ\nQ2,YYQ\n"})
    assert figures(folder)["guesses"]["failure_rate_range"] == pytest.approx([0.0103, 0.038])
    assert "one part of each type" in dossier(folder)


def test_only_the_internal_dossier_gives_the_range(product):
    folder = product(COUNT, BOM)
    assert "97,088,000" in dossier(folder)
    assert "97\xa0088\xa0000" in dossier(folder, "zh")
    assert "97,088,000" not in dossier(folder, edition="customer")


def test_the_alternatives_are_in_the_vocabulary():
    data = alternatives._data()
    lines = {**data["any"], **data["prefix"]}
    listed = [
        *data["unknown"],
        *(each for group in ("any", "prefix") for own in data[group].values() for each in own),
    ]
    assert all(part_type(phrase).kind for phrase in (*listed, *lines.keys() - {"ic"}))


def test_a_library_that_lacks_the_alternatives_does_not_make_the_guess_look_safe(product):
    rates = "id,failure_rate,source\nfuse,10 FIT,Made up\ntransistor-si-fet,5 FIT,Made up\n"
    folder = product("prediction: {library: own.csv}", BOM | {"own.csv": rates})
    assert figures(folder)["guesses"]["partly_tried"] == 1
    assert "may move the figure further" in dossier(folder)
    assert figures(product(COUNT, BOM, id="handbook"))["guesses"]["partly_tried"] == 0
