"""The risks, operating characteristic, schedule and neighbours of each kind of plan."""

import json

import pytest
from pytest import approx
from scipy.stats import binom, chi2, poisson

from conftest import run
from reldossier.compute.lab.plans import grade_plan, mtbf_plan, success_plan

# Paper E's plan 3: 3.1 × 3 × 5000 h = 46 500 h, with five failures allowed.
PLAN_3 = "fixed-time --target 5000 --alpha 0.1 --beta 0.1 --ratio 3"


def plan(arguments):
    result = run("plan", *arguments.split(), "--json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def test_the_acceptable_mtbf_passes_nine_times_in_ten():
    found = plan("mtbf --target 1000 --reject-at 4")
    assert found["acceptable"] == approx(1000 * chi2.ppf(0.9, 8) / chi2.ppf(0.1, 8))
    assert (found["consumer_risk"], found["producer_risk"]) == (0.1, 0.1)


def test_the_acceptable_mtbf_of_a_fixed_time_plan_is_the_target_times_the_ratio():
    assert plan(PLAN_3)["acceptable"] == 15000


@pytest.mark.parametrize(("purpose", "risk"), [("qualify", 0.1), ("maintain", 0.4)])
def test_the_risks_of_a_grade_plan(purpose, risk):
    found = plan(f"grade --grade W --purpose {purpose} --accept-at-most 3")
    tens = found["required"] / 10
    assert (found["consumer_risk"], poisson.cdf(3, 1e-5 * tens)) == approx((risk, risk))
    assert (found["producer_risk"], poisson.sf(3, found["acceptable"] * tens)) == approx((0.1, 0.1))


@pytest.mark.parametrize(("wrong", "trials"), [(0, 22), (1, 38), (2, 52)])
def test_the_rejection_number_and_risks_of_a_success_ratio_plan(wrong, trials):
    found = plan(f"success-ratio --target 0.9 --false-operations {wrong}")
    assert (found["required"], found["accept_at_most"], found["reject_at"]) == (trials, wrong, wrong + 1)
    assert found["consumer_risk"] == approx(binom.cdf(wrong, trials, 0.1))
    assert binom.sf(wrong, trials, 1 - found["acceptable"]) == approx(0.1)


@pytest.mark.parametrize(("target", "confidence", "trials"), [(0.1, 0.9, 1), (0.5, 0.75, 2), (0.2, 0.96, 2)])
def test_a_bound_that_equals_the_target_reaches_it(target, confidence, trials):
    """Here target^trials is exactly 1 − confidence."""
    assert success_plan(target, 0, confidence).required == trials


def test_operating_characteristics():
    assert mtbf_plan(1000, 3, 0.1).acceptance(2500) == approx(poisson.cdf(2, chi2.ppf(0.9, 6) / 2 / 2.5))
    assert grade_plan(1e-5, 3, 0.9).acceptance(4e-6) == approx(poisson.cdf(3, chi2.ppf(0.9, 8) / 2 * 0.4))
    assert success_plan(0.99, 1, 0.9).acceptance(0.995) == approx(binom.cdf(1, 388, 0.005))


@pytest.mark.parametrize(("duration", "shortfall"), [(1500, 1500), (1550, 0), (1600, 0)])
def test_what_stated_samples_and_time_leave_undone(duration, shortfall):
    assert plan(f"{PLAN_3} --samples 30 --duration {duration}")["shortfall"] == shortfall


@pytest.mark.parametrize(("samples", "longest"), [(5, None), (6, 46500), (7, 23250)])
def test_the_longest_run_falls_on_the_samples_that_outlive_the_allowed_failures(samples, longest):
    assert plan(f"{PLAN_3} --samples {samples}")["each_at_most"] == longest


def test_an_end_that_falls_on_an_inspection_is_listed_once():
    assert plan(f"{PLAN_3} --duration 50")["inspections"] == [1, 2, 5, 10, 20, 50]


@pytest.mark.parametrize(
    ("arguments", "key", "neighbours"),
    [
        # By K·D, paper E's plans run 9, 7, 4, 6, 8, 10, 3, 2, 5, 1.
        (PLAN_3, "number", [8, 10, 2, 5]),
        ("fixed-time --target 5000 --alpha 0.2 --beta 0.2 --ratio 3", "number", [9, 4, 6]),
        ("mtbf --target 1000 --reject-at 2", "reject_at", [1, 3, 4]),
        ("grade --grade W --accept-at-most 2", "accept_at_most", [0, 1, 3, 4]),
        ("grade --grade W --accept-at-most 2 --purpose maintain", "accept_at_most", [1, 3, 4]),
    ],
)
def test_the_plans_to_compare_are_the_two_nearest_each_way(arguments, key, neighbours):
    assert [each[key] for each in plan(arguments)["neighbours"]] == neighbours
