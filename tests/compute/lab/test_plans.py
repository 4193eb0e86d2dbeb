"""Test plans against papers C and E, against simulated tests, and on the command line."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from conftest import run
from reldossier.compute.lab.course import decide, follow, shown_life
from reldossier.compute.lab.plans import (
    failures_allowed,
    fixed_time_plan,
    grade_plan,
    mtbf_plan,
    success_plan,
)
from reldossier.problems import Location
from reldossier.read.plan_tables import plan_tables
from reldossier.records.lab_tests import LabFailure
from reldossier.records.text import NO_TEXT


def plan(arguments):
    result = run("plan", *arguments.split(), "--json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def test_multiples_of_paper_c_table_1():
    # The paper prints 11.80 and 13.00 for the eighth and ninth.
    printed = [2.30, 3.89, 5.32, 6.68, 7.99, 9.27, 10.53, 11.77, 12.99, 14.21]
    assert [round(mtbf_plan(1, count, 0.1).required, 2) for count in range(1, 11)] == printed


@pytest.mark.parametrize(
    ("number", "alpha", "beta", "ratio", "multiple", "reject_at", "true_alpha", "true_beta"),
    [
        (1, 0.1, 0.1, 1.5, 30.0, 37, 12.0, 9.9),
        (2, 0.1, 0.1, 2, 9.4, 14, 9.6, 10.6),
        (3, 0.1, 0.1, 3, 3.1, 6, 9.4, 9.9),
        (4, 0.1, 0.1, 5, 1.10, 3, 10.0, 8.8),
        (5, 0.2, 0.2, 1.5, 14.1, 18, 18.0, 21.7),
        (6, 0.2, 0.2, 2, 3.9, 6, 19.9, 21.0),
        (7, 0.2, 0.2, 3, 1.46, 3, 18.1, 18.8),
        (8, 0.3, 0.3, 1.5, 5.3, 7, 28.3, 32.0),
        (9, 0.3, 0.3, 2, 1.84, 3, 28.0, 28.9),
        (10, 0.35, 0.4, 1.25, 6.7, 8, 35.7, 40.2),
    ],
)
def test_the_ten_plans_of_paper_e(number, alpha, beta, ratio, multiple, reject_at, true_alpha, true_beta):
    found = plan(f"fixed-time --target 1000 --alpha {alpha * 100:g}% --beta {beta} --ratio {ratio}")
    assert (found["number"], found["reject_at"]) == (number, reject_at)
    assert found["required"] == approx(multiple * ratio * 1000)
    assert round(100 * found["producer_risk"], 1) == true_alpha
    assert round(100 * found["consumer_risk"], 1) == true_beta


@given(st.floats(0.01, 0.45), st.floats(0.01, 0.45), st.floats(1.2, 10))
def test_another_plan_is_the_shortest_within_both_risks(alpha, beta, ratio):
    found = fixed_time_plan(1, alpha, beta, ratio, ())
    assert stats.poisson.cdf(found.accept_at_most, found.required) == approx(beta)
    assert stats.poisson.sf(found.accept_at_most, found.required / ratio) <= alpha + 1e-9
    fewer = np.arange(found.accept_at_most)
    shortest = stats.chi2.ppf(1 - beta, 2 * fewer + 2) / 2
    assert all(stats.poisson.sf(fewer, shortest / ratio) > alpha)


def test_the_worked_example_of_paper_e():
    found = plan("fixed-time --target 5000 --alpha 0.1 --beta 0.1 --ratio 3 --samples 30")
    assert (found["required"], found["duration"], found["half_time"]) == (46500, 1550, 775)
    assert found["inspections"] == [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 1550]
    assert found["each_at_most"] == 46500 / 25
    assert plan("fixed-time --target 5000 --ratio 3 --duration 1550h")["samples"] == 30
    assert plan("fixed-time --target 5000 --ratio 3 --duration 1500 --samples 30")["shortfall"] == 1500


@pytest.mark.parametrize(
    ("grade", "purpose", "least", "millions"),
    [
        ("YW", "qualify", 0, [0.768, 1.30, 1.77, 2.23, 2.66, 3.09]),  # the paper prints 2.33
        ("W", "qualify", 0, [2.3, 3.89, 5.32, 6.68, 7.99, 9.27]),
        ("L", "upgrade", 0, [23, 38.9, 53.2, 66.8, 79.9, 92.7]),
        ("Q", "upgrade", 0, [230, 389, 532, 668, 799, 927]),
        ("YW", "maintain", 1, [0.674, 1.04, 1.39, 1.75, 2.10]),  # and here 0.67 and 1.74
        ("W", "maintain", 1, [2.02, 3.11, 4.18, 5.24, 6.29]),
        ("L", "maintain", 1, [20.2, 31.1, 41.8, 52.4, 62.9]),
        ("Q", "maintain", 1, [202, 311, 418, 524, 629]),
    ],
)
def test_operations_of_paper_e_tables_2_and_3(grade, purpose, least, millions):
    tables = plan_tables()
    rate, confidence = tables.grades[grade].rate, tables.grade_confidence[purpose]
    found = [grade_plan(rate, count, confidence).required / 1e6 for count in range(least, 6)]
    assert [float(f"{each:.3g}") for each in found] == millions


@pytest.mark.parametrize(("operations", "samples"), [("1000000", 7), ("1e5", 67)])
def test_relays_for_grade_w(operations, samples):
    assert plan(f"grade --grade W --accept-at-most 3 --operations {operations}")["samples"] == samples


@pytest.mark.parametrize(
    ("command", "by_lot"),
    [
        (
            "mtbf",
            {1: [1, 1], 2: [2, 2], 8: [2, 2], 9: [2, 3], 15: [2, 3], 16: [3, 5], 25: [3, 5], 26: [5, 8]}
            | {50: [5, 8], 51: [5, 13], 90: [5, 13], 91: [8, 20], 150: [8, 20], 151: [13, 32]},
        ),
        (
            "fixed-time --ratio 3",
            {2: [2, 2], 3: [3, 3], 16: [3, 3], 17: [5, 5], 52: [5, 5], 53: [8, 8], 96: [8, 8]}
            | {97: [13, 13], 200: [13, 13], 201: [20, 20]},
        ),
    ],
)
def test_samples_by_lot(command, by_lot):
    assert {lot: plan(f"{command} --target 1000 --lot {lot}")["advised_samples"] for lot in by_lot} == by_lot


@given(st.floats(0.6, 0.9995), st.integers(0, 30), st.floats(0.5, 0.99))
def test_trials_are_the_fewest_by_the_f_formula_of_paper_c(target, failures, confidence):
    def lower(trials):
        good = trials - failures
        return good and good / (good + (failures + 1) * stats.f.ppf(confidence, 2 * failures + 2, 2 * good))

    trials = success_plan(target, failures, confidence).required
    assert lower(trials - 1) < target + 1e-11
    assert lower(trials) >= target - 1e-11
    assert failures_allowed(target, trials, confidence) == failures


def test_success_plans_on_the_command_line():
    assert plan("success-ratio --target 0.999")["required"] == 2302  # 0.1^(1/n)
    found = plan("success-ratio --target 99% --false-operations 1 --trials 400")
    assert (found["required"], found["trials_allow"]) == (388, 1)
    assert [each["required"] for each in found["neighbours"]] == [230, 531, 667]


def simulate(found, life, samples, length, replaced, random):
    """A test whose samples live for exponential times."""
    lives = random.exponential(life, (samples, 12 if replaced else 1)).cumsum(axis=1)
    times = sorted(lives[lives <= length])
    failures = [
        LabFailure(Location(""), at, True, False, False, "", NO_TEXT, NO_TEXT, NO_TEXT) for at in times
    ]
    course = follow(samples, length, replaced, failures)
    return decide(found, course), course


@pytest.mark.parametrize(("replaced", "length"), [(True, 1550), (True, 4000), (False, 4000)])
@pytest.mark.parametrize(("life", "accepted"), [(5000, 0.099), (15000, 1 - 0.094)])
def test_simulated_tests_have_the_printed_risks_even_when_they_run_on(replaced, length, life, accepted):
    found, random = fixed_time_plan(5000, 0.1, 0.1, 3, plan_tables().fixed_time), np.random.default_rng(1)
    verdicts = [simulate(found, life, 30, length, replaced, random)[0].verdict for _ in range(3000)]
    assert "continue" not in verdicts
    assert verdicts.count("accept") / 3000 == approx(accepted, abs=0.017)


def test_the_bound_of_a_test_run_to_the_last_failure_covers_nine_times_in_ten():
    found, random = mtbf_plan(1000, 3, 0.1), np.random.default_rng(2)
    courses = [simulate(found, 700, 3, 1e9, False, random)[1] for _ in range(4000)]
    covered = sum(shown_life(found, course, 0.9).lower <= 700 for course in courses)
    assert covered / 4000 == approx(0.9, abs=0.015)


def test_simulated_trials_have_the_stated_risks():
    found, random = success_plan(0.99, 1, 0.9), np.random.default_rng(3)
    for ratio, accepted in ((0.99, found.consumer_risk), (found.acceptable, 1 - found.producer_risk)):
        assert np.mean(random.binomial(388, 1 - ratio, 50000) <= 1) == approx(accepted, abs=0.005)


def test_the_plan_in_words():
    lines = run("plan", "mtbf", "--target", "10000 h", "--reject-at", "1", "--lot", "20").stdout.splitlines()
    assert lines[0] == "Accumulate 23,026 h. Accept with at most 0 relevant failures, and no fatal one."
    assert "Test 5 samples for 4,606 h each." in lines
    assert "The method advises a plan that allows 2 to 5 failures." in lines


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("mtbf --target soon", "--target: found 'soon'; expected a duration such as 2 h, 30 d or 15 y"),
        ("mtbf --target 1 --reject-at 0", "--reject-at: found '0'; expected a whole number of 1 or more"),
        ("mtbf --target 1 --lot 3 --samples 4", "--samples: found 4; expected no more than the lot of 3"),
        ("fixed-time --target 1 --ratio 1", "--ratio: found '1'; expected a ratio of 1.01 or more"),
        (
            "fixed-time --target 1 --ratio 2 --alpha 10",
            "--alpha: found '10'; expected a risk from 1e-6 to 0.5",
        ),
        ("grade --grade X", "--grade: found 'X'; expected 'YW', 'W', 'L' or 'Q'"),
        ("grade --grade W --purpose maintain --accept-at-most 0", "--accept-at-most: found 0; expected 1 or"),
        ("success-ratio --target 1", "--target: found '1'; expected a share above 0 and below 1"),
    ],
)
def test_bad_options(arguments, message):
    result = run("plan", *arguments.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.startswith(f"reldossier: error: {message}")
