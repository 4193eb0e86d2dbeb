"""The counts and caveats that a dossier prints about a laboratory test."""

import pytest

from conftest import dossier, figures

FIXED = "kind: fixed-time, target: 5000 h, alpha: 0.1, beta: 0.1, ratio: 3, samples: 30, replaced: true"
MTBF = "kind: mtbf, target: 10000 h, reject_at: 3, samples: 10, replaced: true"
GRADE = "kind: grade, grade: W, purpose: qualify, accept_at_most: 3, samples: 7, replaced: true"
FALLS_SHORT = "The test is accepted by its plan, but"


@pytest.fixture
def tested(product):
    def write(test, *failures):
        listed = ", ".join(f"{{at: {each}}}" for each in failures)
        return product(f"lab_tests:\n  - {{{test}, failures: [{listed}]}}")

    return write


def test_the_discrimination_ratio_and_the_failures_still_allowed(tested):
    text = dossier(tested(f"{FIXED}, duration: 1000", 10, 20))
    assert "Plan 3 of the ten fixed-time plans, D = 3." in text
    assert "Further failures allowed: 3." in text


def test_failures_before_and_after_acceptance(tested):
    text = dossier(tested(f"{FIXED}, duration: 2000", 10, 20, 1600, 1700, 1800))
    assert "were completed with 2 relevant failures; the plan allows 5." in text
    assert "3 more relevant failures came after the decision" in text


def test_failures_after_a_rejection(tested):
    text = dossier(tested(f"{MTBF}, duration: 500", 100, 200, 300, 400, 450))
    assert "Relevant failure number 3 occurred after 3,000\u00a0h" in text
    assert "2 more relevant failures came after the decision" in text
    assert FALLS_SHORT not in text


@pytest.mark.parametrize(
    ("test", "failures", "falls_short"),
    [
        # Upper bounds of 10 × 6.68/7e6 = 0.95e-5 and 10 × 7.99/7e6 = 1.14e-5, against grade W's 1e-5.
        (f"{GRADE}, operations: 1000000", (1, 2, 3), False),
        (f"{GRADE}, operations: 1000000", (1, 2, 3, 999000), True),
        # Lower bounds of 54 000/5.32 = 10 146 h and 54 000/6.68 = 8083 h.
        (f"{MTBF}, duration: 5400", (1, 2), False),
        (f"{MTBF}, duration: 5400", (1, 2, 5399), True),
    ],
)
def test_an_accepted_test_says_when_its_bound_misses_the_target(tested, test, failures, falls_short):
    folder = tested(test, *failures)
    assert figures(folder)["lab_tests"][0]["verdict"] == "accept"
    assert (FALLS_SHORT in dossier(folder)) == falls_short


def test_a_long_log_is_cut_at_fifty_but_keeps_what_is_fatal_or_set_aside(tested):
    late = ("701, fatal: true", "702, relevant: false, note: rig", "703, relevant: false, note: rig")
    text = dossier(tested(f"{MTBF}, duration: 800", *range(601, 654), *late))
    assert [at for at in range(601, 704) if f"| {at} | {10 * at:,} |" in text] == [
        *range(601, 651),
        *(701, 702, 703),
    ]
    assert "3 further relevant failures are counted and not listed here." in text
    assert "| Excluded | 2 failures" in text


@pytest.mark.parametrize("failure", ["7", "7, fatal: true, relevant: false, note: rig"])
def test_only_a_failure_both_fatal_and_relevant_rejects_enough_trials(tested, failure):
    folder = tested("kind: success-ratio, target: 0.99, trials: 400, false_operations: 1", failure)
    assert figures(folder)["lab_tests"][0]["verdict"] == "accept"


def test_too_few_trials_are_set_against_the_shortest_plan(tested):
    """0.99²³⁰ is the first power below 0.1."""
    text = dossier(tested("kind: success-ratio, target: 0.99, trials: 100"))
    assert "the shortest plan, 230 trials without a failure" in text


def test_what_is_still_needed_when_no_sample_is_left(tested):
    """53 223.2 h, less 100 h and 200 h."""
    text = dossier(tested("kind: mtbf, target: 10000 h, reject_at: 3, samples: 2, duration: 500", 100, 200))
    assert "Every sample has left the test. Still needed: 52,924\u00a0h" in text
