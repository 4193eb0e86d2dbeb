"""The other models beside the stated one, and what a dossier discloses of each."""

import pytest

from catalogues import commit
from conftest import dossier, errors, figures, run, write_files
from reldossier.records.design import MOST_COMPARED_ROWS

GB = "library: mil-hdbk-217f, environment: GB"
VITA = "adjustment: vita-51.1, pedigree: QP-12"
HEAD = "designators,rate_id,value,stress\n"
BOM = {"bom.csv": f"{HEAD}U1,ic-mos-linear-100,,\nU2,ic-mos-linear-100,,\nR1,resistor-rm,,0.2\n"}
CHECKED = "constants_checked: {mil-hdbk-217f: {by: Quality department, date: 2026-03-02, edition: Notice 2}}"


def models(folder):
    return {(each["method"], *each["adjustments"]): each for each in figures(folder)["studies"]["models"]}


def test_each_figure_is_what_that_model_gives_when_it_is_stated(product):
    rules = "temperature: 50, count_boards: true, stresses: [{designators: U2, temperature_rise: 40}]"
    found = models(product(f"prediction: {{{GB}, {VITA}, {rules}}}", BOM))
    assert [each["is_stated"] for each in found.values()] == [True, False, False, False]
    for (method, *adjustments), each in found.items():
        keys = f"{GB}, {rules}, method: {method}, {VITA if adjustments else ''}"
        stated = figures(product(f"prediction: {{{keys}}}", BOM))["prediction"]
        assert each["failure_rate"] == pytest.approx(stated["failure_rate"], rel=1e-12)


def test_only_the_stated_model_is_judged_warned_of_and_shown_to_customers(product):
    yaml = f"prediction: {{{GB}, adjustment: none, pedigree: QP-12}}\nclaims: {{mtbf: 1e7 h}}"
    folder = product(yaml, BOM | {"field/fleet.csv": "hours,failures\n1000000,2\n"})
    results = figures(folder)
    assert models(folder)["parts-count", "vita-51.1"]["mtbf"] > 1e7
    assert results["claims"]["mtbf"]["prediction"] != "met"
    assert [each for each in results["warnings"] if "temperature" in each["message"]] == []
    for text in (dossier(folder), run("results", folder).stdout):
        assert "VITA" in text and "Field, observed" in text
    assert "VITA" not in dossier(folder, edition="customer")


def test_a_model_that_refuses_the_product_is_left_out(product):
    too_hot = {"bom.csv": f"{HEAD}C1,capacitor-cu,10uF 85°C,\n"}
    assert list(models(product(f"prediction: {{{GB}, temperature: 90}}", too_hot))) == [("parts-count",)]


def test_a_very_varied_product_is_not_rated_again(product):
    rows = "".join(f"R{each},resistor-rm,{each}k,\n" for each in range(1, MOST_COMPARED_ROWS + 2))
    folder = product(f"prediction: {{{GB}}}", {"bom.csv": HEAD + rows})
    assert list(models(folder)) == [("parts-count",)]
    assert "the other models were not calculated" in dossier(folder)


def test_the_shares_on_defaults_and_single_sources(product):
    bom = "designators,rate_id,description\nR1,resistor-rm,\nR2,resistor-rth,\nU1,,IC\n"
    results = figures(product(f"prediction: {{{GB}}}", {"bom.csv": bom}))
    total = results["prediction"]["failure_rate"]
    assert results["studies"]["rests_on"] == pytest.approx(
        {"defaults": 1 - (0.037 + 0.014) / total, "single_source": 0.014 / total}
    )


@pytest.mark.parametrize(("inner", "is_named"), [(VITA, True), ("quality: commercial", False)])
def test_a_contained_product_rated_by_another_model_says_so(product, inner, is_named):
    product(f"name: Card\nprediction: {{{GB}, {inner}}}", BOM, id="card")
    folder = product(f"prediction: {{{GB}}}\nassemblies: {{card: {{product: card}}}}", BOM)
    text = dossier(folder, edition="customer")
    assert ("Card is predicted with its own model" in text, "QP-12" in text) == (is_named, is_named)


@pytest.mark.parametrize("method", ["parts-count", "part-stress"])
def test_a_recorded_comparison_replaces_the_remark_on_transcriptions(product, tmp_path, method):
    folder = product(f"prediction: {{{GB}, method: {method}}}", {"bom.csv": f"{HEAD}R1,resistor-rth,,\n"})
    assert "secondary sources" in dossier(folder)
    write_files(tmp_path, {"products/catalogue.yaml": CHECKED})
    text = dossier(folder)
    assert "secondary sources" not in text
    assert text.count("by Quality department on") == 1


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("mil-hdbk-217f", "mil-hdbk-218", "mil-hdbk-217f"), (", edition: Notice 2", "", "edition")],
)
def test_a_comparison_names_a_model_and_is_whole(product, tmp_path, old, new, said):
    write_files(tmp_path, {"products/catalogue.yaml": CHECKED.replace(old, new)})
    (error,) = errors(product(f"prediction: {{{GB}}}", BOM))
    assert "catalogue.yaml:1" in error and said in error


@pytest.mark.parametrize(
    ("keys", "cause", "effect"),
    [
        (f"{GB}, {VITA}", "Model", 2 * 0.0095 * (1 - 10)),
        (GB.replace("GB", "GF"), "GB → GF", 10 * (2 * (0.024 - 0.0095) + 0.016 - 0.0037)),
        (f"{GB}, quality: class-b-1", "Settings of the prediction", 2 * 0.0095 * (2 - 10)),
    ],
)
def test_diff_names_the_cause_and_keeps_the_others_apart(tmp_path, keys, cause, effect):
    def board(keys, fan):
        bom = "designators,rate_id,part,failure_rate\nU1 U2,ic-mos-linear-100,,\nR1,resistor-rm,,\n"
        bom += f"M1,,Fan,{fan}"
        return {"products/a/product.yaml": f"name: A\nprediction: {{{keys}}}", "products/a/bom.csv": bom}

    commit(tmp_path, board(GB, 2))
    write_files(tmp_path, board(keys, 3))
    lines = run("diff", "-C", tmp_path).stdout.replace("−", "-").splitlines()
    (named,) = [line for line in lines if cause in line]
    assert float(named.split("|")[-2]) == pytest.approx(effect)
    assert ["Fan" in line for line in lines if "Re-rated" in line] == [True]


def test_diff_takes_the_usual_temperature_as_part_of_the_environment(tmp_path):
    yaml = f"name: A\nprediction: {{{GB}, method: part-stress}}"
    commit(tmp_path, {"products/a/product.yaml": yaml, "products/a/bom.csv": BOM["bom.csv"]})
    write_files(tmp_path, {"products/a/product.yaml": yaml.replace("GB", "GF")})
    changes = run("diff", "-C", tmp_path).stdout
    assert "GB → GF" in changes and "Re-rated" not in changes
