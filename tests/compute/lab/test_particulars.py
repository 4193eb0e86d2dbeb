"""What a test says of itself: laboratory and dates, standard criteria, and a grade's samples and upkeep."""

import json

import pytest

from conftest import dossier, errors, figures, run

LIFE = "kind: life, samples: 20, duration: 1000 h"
GRADE = "kind: grade, accept_at_most: 3, samples: 8, operations: 1000000"
FOUR_FAILURES = "failures: [{at: 1}, {at: 2}, {at: 3}, {at: 4}]"


@pytest.fixture
def tested(product):
    return lambda *tests, files=None: product(
        "lab_tests:\n" + "".join(f"  - {{{each}}}\n" for each in tests), files
    )


def test_the_customer_sees_laboratory_report_and_dates(tested):
    folder = tested(f"{LIFE}, laboratory: North Lab, report: 0012, start: 2026-01-01, date: 2026-02-11")
    text = dossier(folder, edition="customer")
    assert all(each in text for each in ("North Lab", "| 0012 |", "2026-01-01 to 2026-02-11"))


@pytest.mark.parametrize(
    ("start", "message"), [("2026-02-12", "start: found 2026-02-12"), ("2026-01-02", "at most the 984 h")]
)
def test_dates_that_cannot_hold_the_test(tested, start, message):
    assert message in errors(tested(f"{LIFE}, start: {start}, date: 2026-02-11"))[0]


def test_a_fatal_criterion_makes_its_failure_fatal(tested):
    log = {"log.csv": "at,criterion\n500,contact-welded\n"}
    for record in ("failures: [{at: 500, criterion: contact-welded}]", "log: log.csv"):
        folder = tested(f"{LIFE}, criteria: relay, {record}", files=log)
        assert figures(folder)["lab_tests"][0]["reason"] == "fatal"
        assert "（致命失效）：触点熔接或粘接" in dossier(folder, "zh", "customer")
    denied = tested(f"{LIFE}, criteria: relay, failures: [{{at: 5, criterion: coil-open, fatal: false}}]")
    assert "the criterion 'coil-open' is fatal" in errors(denied)[0]


@pytest.mark.parametrize(
    ("keys", "criterion", "hint"),
    [("", "contact-welded", "`criteria: relay`"), ("criteria: relay,", "contact-weld", "'contact-welded'?")],
)
def test_a_name_that_is_not_on_the_list_is_not_passed_over(tested, keys, criterion, hint):
    (warning,) = figures(tested(f"{LIFE}, {keys} failures: [{{at: 5, criterion: {criterion}}}]"))["warnings"]
    assert hint in warning["message"]


@pytest.mark.parametrize(
    ("name", "phrase"), [("relay", "sustained arcing"), ("measuring-relay", "through drift")]
)
def test_the_list_is_printed(tested, name, phrase):
    assert phrase in dossier(tested(f"{LIFE}, criteria: {name}"))


@pytest.mark.parametrize(
    ("later", "said"),
    [
        ("grade: W, purpose: maintain, date: 2026-07-24", "was passed on 2026-07-24."),
        ("grade: W, purpose: maintain, date: 2026-08-24", "(late: it was due by 2026-07-30)"),
        (f"grade: W, purpose: maintain, date: 2026-07-24, {FOUR_FAILURES}", "the grade was not maintained"),
        ("grade: W, purpose: maintain", "of grade W was passed."),
        ("grade: YW, purpose: maintain, date: 2026-07-24", "is due by 2026-07-30"),
        ("grade: W, purpose: maintain, date: 2025-07-24", "is due by 2026-07-30"),
    ],
)
def test_maintenance_that_was_done_is_not_due(tested, later, said):
    text = dossier(tested(f"{GRADE}, grade: W, date: 2026-01-30", f"{GRADE}, {later}"))
    assert said in text
    assert ("is due by 2026-07-30" in text) == said.startswith("is due")


def test_a_grade_test_has_at_least_five_samples(tested):
    command = "plan grade --grade YW --accept-at-most 3"
    assert json.loads(run(*f"{command} --operations 1000000 --json".split()).stdout)["samples"] == 5
    assert "at least 5 samples" in run(*f"{command} --samples 3".split()).stdout
    few = tested("kind: grade, grade: YW, accept_at_most: 3, samples: 4, operations: 1000000")
    assert "at least 5 samples" in dossier(few)
