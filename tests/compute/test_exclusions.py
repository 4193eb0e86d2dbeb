"""Claims judged again with the excluded events. Expected bounds come from scipy.stats."""

import datetime
import json

import pytest
from pytest import approx
from scipy.stats import beta, chi2

import reldossier
from conftest import PRODUCTS, dossier, errors, figures
from reldossier.read.exclusions import recognised_cause
from reldossier.records.text import Text
from reldossier.render.exports.results_file import as_json
from reldossier.render.language.voice import Voice
from reldossier.render.views.qualifications import qualifications
from reldossier.results.editions import for_customer
from reldossier.results.product import compute_results

FLEET = "serial,hours\nA1,100000\n"
LIFE = "lab_tests:\n- {kind: life, samples: 10, duration: 1000 h, failures: [%s]}"


def logged(product, claims, rows, fleet=FLEET, more=""):
    log = "serial,hours,event,count,relevant,note\n" + "".join(f"A1,{row}\n" for row in rows)
    return product(f"claims: {claims}\n{more}", {"field/fleet.csv": fleet, "field/events.csv": log})


def operations(product, target=0.99, note="Wrong settings by Jones", **options):
    rows = ["10,correct-restraint,703,,", "20,unselective-trip,2,,", f"30,unselective-trip,3,no,{note}"]
    return logged(product, f"{{correct_operation: {target}}}", rows, **options)


def for_buyers(folder):
    return for_customer(compute_results(reldossier.load_product(folder)))


def said(folder, today=None, language="en"):
    results = for_buyers(folder)
    found = qualifications(results, Voice(language, None, results), today)
    return {each.kind: each.text.replace("\u00a0", " ") for each in found}


def test_a_customer_gets_both_bounds_and_the_cause_but_not_the_note(product):
    folder = operations(product)
    published = as_json(for_buyers(folder))
    claim = json.loads(published)["claims"]["correct_operation"]
    (exclusion,) = claim["with_excluded"]["exclusions"]
    assert (claim["verdict"], claim["with_excluded"]["verdict"]) == ("demonstrated", "open")
    assert (exclusion["events"], exclusion["causes"]) == (3, {"setting-error": 3})
    assert exclusion["as_judged"]["lower"] == approx(beta.ppf(0.1, 703, 3))
    assert exclusion["counted"]["lower"] == approx(beta.ppf(0.1, 703, 6))
    assert "lower bound from 99.246 % to 98.693 %" in said(folder)["deciding-exclusions"]
    assert "整定错误" in said(folder, language="zh")["deciding-exclusions"]
    text = dossier(folder, edition="customer")
    assert ("98.693" in text, "setting error" in text, "Jones" in text + published) == (True, True, False)


def test_exclusions_that_decide_nothing_are_not_on_the_claim(product):
    assert figures(operations(product, 0.95))["claims"]["correct_operation"]["with_excluded"] is None


def test_stated_demands_already_hold_the_excluded_operations(product):
    fleet = "serial,hours,external_faults\nA1,100000,300\n"
    folder = logged(product, "{correct_operation: 0.99}", ["30,unselective-trip,2,no,Miswired"], fleet)
    (exclusion,) = figures(folder)["claims"]["correct_operation"]["with_excluded"]["exclusions"]
    assert exclusion["counted"]["value"] == approx(298 / 300)


def test_removals_can_refute_an_mtbf(product):
    folder = logged(product, "{mtbf: 40000 h}", ["10,failure,8,no,No fault found"])
    again = figures(folder)["claims"]["mtbf"]["with_excluded"]
    assert (again["verdict"], again["exclusions"][0]["outcome"]) == ("not-met", "refuted")
    assert again["exclusions"][0]["counted"]["lower"] == approx(2e5 / chi2.ppf(0.9, 18))


def test_a_cause_that_is_not_known_is_asked_for_and_can_be_stated(product):
    def outcome(**options):
        found = figures(operations(product, note="Z7", **options))
        (exclusion,) = found["claims"]["correct_operation"]["with_excluded"]["exclusions"]
        return exclusion["causes"], any("excluded_as" in each["message"] for each in found["warnings"])

    assert outcome() == ({"not-stated": 3}, True)
    assert outcome(more="field: {excluded_as: {Z7: misuse}}") == ({"misuse": 3}, False)


def test_the_column_takes_only_known_causes(product):
    log = "serial,hours,relevant,excluded_as\nA1,10,no,Jones did it\n"
    (error,) = errors(product("", {"field/fleet.csv": FLEET, "field/events.csv": log}))
    assert "events.csv:2" in error and "expected one of no-fault-found, setting-error" in error


@pytest.mark.parametrize(
    ("note", "cause"),
    [
        ("Lightning strike", "external-cause"),
        ("试验台线圈电源故障", "test-equipment"),
        ("Not a wiring error", "not-stated"),
        ("Lightning or misuse", "not-stated"),
        ("疑似雷击", "not-stated"),
        ("Original trigger", "not-stated"),
    ],
)
def test_causes_are_recognised_only_where_they_are_plain(note, cause):
    assert recognised_cause(Text.of(note)) == cause


@pytest.mark.parametrize(
    ("failures", "hours", "count"),
    [
        ("{at: 200 h, relevant: false, note: rig}", 9200, 1),
        ("{relevant: false, note: rig}", 10000, 1),
        (
            "{at: 200 h, sample: S, relevant: false, note: rig}, {at: 300 h, sample: S, relevant: false}",
            9200,
            2,
        ),
    ],
)
def test_a_test_is_judged_again_with_its_excluded_failures(product, failures, hours, count):
    claim = figures(product("claims: {mtbf: 4000 h}\n" + LIFE % failures))["claims"]["mtbf"]
    (exclusion,) = claim["with_excluded"]["exclusions"]
    assert (claim["verdict"], exclusion["test"], exclusion["events"]) == ("demonstrated", 0, count)
    assert exclusion["counted"]["lower"] == approx(2 * hours / chi2.ppf(0.9, 2 * count + 2))


def test_a_sample_that_passed_and_left_early_is_no_excluded_failure(product):
    yaml = "lab_tests:\n- {kind: life, samples: 2, duration: 1000 h, log: log.csv}"
    folder = product(yaml, {"log.csv": "sample,at,result\n1,500,pass\n2,1000,pass\n"})
    assert figures(folder)["lab_tests"][0]["with_excluded"] is None


def test_an_excluded_trial_can_decide_a_success_ratio(product):
    test = "{kind: success-ratio, target: 0.99, trials: 240, failures: [{relevant: false, note: rig}]}"
    folder = product(f"lab_tests: [{test}]")
    assert figures(folder)["lab_tests"][0]["with_excluded"]["lower"] == approx(beta.ppf(0.1, 239, 2))
    assert "the test would be rejected" in said(folder)["deciding-exclusions"]


def test_old_data_and_a_relay_that_never_tripped_are_said():
    assert "1990-05-20, 36 years before" in said(PRODUCTS / "pgl-64", datetime.date(2026, 12, 1))["old-data"]
    assert "old-data" not in said(PRODUCTS / "pgl-64", datetime.date(1990, 12, 1))
    assert "No correct trip is on record" in said(PRODUCTS / "pmh-42-13")["never-tripped"]


def test_evidence_against_a_claim_is_said(product):
    folder = product("claims: {mtbf: 40000 h}", {"field/fleet.csv": "hours,failures\n100000,8"})
    assert "the MTBF is at most 21,478 h" in said(folder)["against"]  # 2T/χ²(0.1; 16) = 21,477.1
