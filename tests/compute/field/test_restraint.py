"""Figures that must not claim more than the records show."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import reldossier
from conftest import PRODUCTS, dossier, figures, run, write_files
from reldossier.compute.field.availability import Downtime, observed_bounds
from reldossier.results.product import compute_results


def files(fleet, events=None):
    return {"field/fleet.csv": fleet} | ({"field/events.csv": events} if events else {})


def results(folder):
    return compute_results(reldossier.load_product(folder))


def bounds(hours, failures, repairs, repair_hours):
    return observed_bounds(hours, failures, Downtime(repairs, repair_hours, 0, 0, 0, False), 0.9)


def test_the_availability_bound_allows_for_an_uncertain_mttr():
    seen = bounds(1_753_920, 12, 1, 0.5)
    assert seen.lower.availability == approx(0.999965, abs=5e-7)
    assert seen.upper.value == approx(12 / 1_753_920 * 0.5 * stats.f.ppf(0.1, 24, 2))


@pytest.mark.parametrize(("expected", "timed"), [(3, 1), (12, 0.1), (12, 1), (100, 0.05), (100, 1)])
def test_the_availability_bound_holds_nine_times_in_ten(expected, timed):
    random, held = np.random.default_rng(4), []
    for failures in random.poisson(expected, 3000).tolist():
        if repairs := int(random.binomial(failures, timed)):
            seen = bounds(1000 * expected, failures, repairs, random.gamma(repairs, 5))
            held.append(seen.lower.availability <= 1000 / 1005)
    assert np.mean(held) > 0.89


def test_the_hours_that_an_availability_claim_needs_are_just_enough(product):
    def seen(hours):
        yaml = "claims: {availability: 0.999}\nlab_tests: [{kind: availability, target: 0.999}]"
        return results(product(yaml, files(f"hours,failures,repair_hours\n{hours},2,6")))

    now = seen(10_000)
    needed = 10_000 + now.outlook.needs["availability"].hours
    assert needed == approx(3 * 3 * stats.f.ppf(0.9, 6, 4) * 999)
    assert now.lab_tests[0].lower == approx(1 / (1 + 9 * stats.f.ppf(0.9, 6, 4) / 10_000))
    assert [seen(round(needed) + step).claims["availability"].field for step in (-1, 1)] == [
        "open",
        "demonstrated",
    ]


def test_the_failure_rate_and_its_bound(product):
    folder = product("", files("hours,failures\n200000,3"))
    seen = figures(folder)["field"]
    assert (seen["failure_rate"], seen["failure_rate_upper"]) == approx((15, stats.chi2.ppf(0.9, 8) / 0.4))
    assert "r/T is 15 per 10⁶ h, and at most 33.41" in dossier(folder)


def log(*lines):
    return files("hours\n1000", "\n".join(["hours,event,count,zone", *(f"1,{line}" for line in lines)]))


def test_each_term_in_the_count_of_correct_trips(product):
    seen = results(
        product(
            "",
            log(
                "correct-trip,100,",
                "failure-to-trip,1,",
                "unselective-trip,2,internal",
                "correct-restraint,4,internal",
                "correct-restraint,50,",
                "unselective-trip,8,",
                "spurious-trip,16,",
            ),
        )
    ).field
    assert (seen.correct_trip.count, seen.correct_trip.of) == (100, 127)
    assert (seen.correct_operation.count, seen.correct_operation.of) == (150, 177)
    assert (seen.failure_to_trip.of, seen.unselective_trip.of) == (107, 58)


@pytest.mark.parametrize("wrong", ["spurious-trip", "failure-to-trip", "unselective-trip", "switching-trip"])
def test_a_log_of_complaints_judges_no_operation(product, wrong):
    folder = product("claims: {correct_operation: 0.99, correct_trip: 0.99}", log(f"{wrong},3,"))
    seen = results(folder)
    assert [claim.field for claim in seen.claims.values()] == ["open", "open"]
    assert sum("cannot be judged" in each.message for each in seen.warnings) == 2
    field = seen.field
    assert field.failure_to_trip.value is field.unselective_trip.value is field.switching_trip.value is None
    assert field.protection.failure_to_trip is field.protection.unselective_out_of_zone is None
    assert (field.failures, field.frequencies["wrong"].count, "correct" in field.frequencies) == (3, 3, False)
    text = dossier(folder)
    assert ("| 0\u00a0% |" in text, "| 100\u00a0% |" in text, "demands not recorded" in text) == (
        False,
        False,
        True,
    )


def test_demands_are_recorded_or_not_by_kind(product):
    claims = "claims: {correct_operation: 0.999}"
    seen = results(product(claims, log("correct-trip,20,", "failure-to-trip,1,", "unselective-trip,3,")))
    assert (seen.field.failure_to_trip.value, seen.field.unselective_trip.value) == (1 / 21, None)
    assert (seen.field.protection.in_zone_share, seen.claims["correct_operation"].field) == (None, "open")
    assert any("no correct-restraint" in each.message for each in seen.warnings)


def test_stated_demands_that_all_went_wrong_refute(product):
    fleet = files("hours,failures,internal_faults,failures_to_trip\n1000,3,3,3")
    seen = figures(product("claims: {correct_trip: 0.99}", fleet))
    assert (seen["field"]["failure_to_trip"]["value"], seen["claims"]["correct_trip"]["field"]) == (
        1,
        "refuted",
    )


WEARING = files(
    "hours,count\n1000,100", "hours,event\n" + "".join(f"{age},failure\n" for age in range(900, 999, 10))
)


def test_wear_out_leaves_claims_open_until_it_is_accepted(product, tmp_path):
    claims = "mttr: 1 h\nclaims: {mtbf: 2000, availability: 0.99}\n"
    folder = product(claims, WEARING)
    seen = figures(folder)
    assert [(each["field"], each["verdict"]) for each in seen["claims"].values()] == [("open", "open")] * 2
    assert seen["outlook"]["needs"] == {}
    assert "Because of the wear-out" in dossier(folder, edition="customer")
    tender = "buyer: Grid\nreference: T1\nproducts: [relay]\nrequirements: [{clause: '1', mtbf: 2000}]"
    write_files(tmp_path, {"products/tenders/t.yaml": tender})
    assert "mtbf of relay, 2000, is not shown to be met" in run("check", "-C", tmp_path).stderr
    accepted = figures(product(claims + "field: {trend_accepted: true}", WEARING))
    assert {each["verdict"] for each in accepted["claims"].values()} == {"demonstrated"}
    assert run("check", "-C", tmp_path, "--strict").exit_code == 0


def test_wear_out_lets_no_prediction_pass_a_claim_that_the_field_falls_short_of(product):
    claim = figures(product("assemblies: {a: {mtbf: 1e6}}\nclaims: {mtbf: 1e5}", WEARING))["claims"]["mtbf"]
    assert (claim["prediction"], claim["field"], claim["verdict"]) == ("met", "open", "open")


def test_the_combined_estimate_leaves_out_a_test_with_a_fatal_failure(product):
    test = "{kind: mtbf, target: 10000, reject_at: 3, samples: 10, duration: 6000, replaced: true"
    folder = product(
        "assemblies: {a: {mtbf: 700 h}}\nfield: {prior_weight: 2}\n"
        f"lab_tests: [{test}, failures: [{{at: 5000, fatal: true}}]}}, {test}}}]",
        files("hours,failures\n1909,2"),
    )
    assert figures(folder)["outlook"]["combined"]["mtbf"] == approx((1400 + 1909 + 60_000) / 4)
    assert "One test had a fatal failure" in dossier(folder)


def test_paper_as_table_by_site_is_internal():
    text = dossier(PRODUCTS / "pmh-42-13")
    assert "| Liaoyang substation | 0 | 15 | 22 | 0 | 0 | 0 | 0 | 2 | 64 | 32 |" in text
    assert "| Total | 0 | 24 | 42 | 0 | 0 | 0 | 0 | 7 | 224 | 112 |" in text
    assert "outages by site" not in dossier(PRODUCTS / "pmh-42-13", edition="customer")
