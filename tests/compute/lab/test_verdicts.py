"""Verdicts of laboratory tests, their evidence on claims, and records that cannot be true."""

import pytest
from pytest import approx
from scipy.stats import chi2

from conftest import PRODUCTS, dossier, errors, figures

MTBF = "kind: mtbf, target: 10000 h, reject_at: 3, samples: 10"
FIXED = "kind: fixed-time, target: 5000 h, alpha: 0.1, beta: 0.1, ratio: 3, samples: 30, replaced: true"
GRADE = "kind: grade, grade: W, purpose: qualify, accept_at_most: 3, samples: 7, operations: 1000000"
SUCCESS = "kind: success-ratio, target: 0.99"
FILE = "products/relay/product.yaml"


def at(*times):
    return f"failures: [{', '.join(f'{{at: {time}}}' for time in times)}]"


def lower(hours, freedom, confidence=0.9):
    return approx(2 * hours / chi2.ppf(confidence, freedom))


@pytest.fixture
def tested(product):
    return lambda test, more="", files=None: product(f"lab_tests:\n  - {{{test}}}\n{more}", files)


@pytest.fixture
def judged(tested):
    return lambda *arguments: figures(tested(*arguments))["lab_tests"][0]


def test_only_relevant_failures_count_and_stop_a_sample(judged):
    failures = "failures: [{at: 1200 h}, {at: 800 h, relevant: false, note: supply fault in the rig}]"
    test = judged(f"{MTBF}, duration: 6000 h, replaced: false, {failures}")
    assert (test["verdict"], test["accumulated"], test["failures"]) == ("accept", 55200, 1)
    assert (test["required"], test["lower"]) == (approx(53223.2), lower(55200, 4))


def test_a_withdrawn_sample_gathers_no_more_time(judged):
    test = judged(
        f"{MTBF}, duration: 6000, failures: [{{at: 1200}}, {{at: 800, relevant: no, withdrawn: yes}}]"
    )
    assert (test["verdict"], test["accumulated"], test["failures"]) == ("continue", 50000, 1)
    assert test["remaining"] == approx(3223.2, abs=0.01)


@pytest.mark.parametrize(
    ("record", "verdict", "decided_at"),
    [
        (f"{FIXED}, duration: 1550 h", "accept", 46500),
        (f"{FIXED}, duration: 1549.999 h", "continue", None),
        (f"{FIXED}, duration: 1550, {at(1, 2, 3, 4, 5)}", "accept", 46500),
        (f"{FIXED}, duration: 1550, {at(1, 2, 3, 4, 5, 1550)}", "reject", 46500),
        (f"{FIXED}, duration: 1600, {at(1551, 1, 2, 3, 4, 5)}", "accept", 46500),
        (f"{FIXED}, duration: 90000, {at(1549, 1, 2, 3, 4, 5)}", "reject", 46470),
        # The third failure comes at 100 + 200 + 8 × 6000 h without replacement, and at 10 × 6000 h with it.
        (f"{MTBF}, duration: 9000, replaced: false, {at(100, 200, 6000)}", "reject", 48300),
        (f"{MTBF}, duration: 9000, replaced: true, {at(100, 200, 6000)}", "accept", approx(53223.2)),
        (f"{GRADE}, replaced: true, {at(1, 2, 3)}", "accept", approx(6680783)),
        (f"{GRADE}, replaced: true, {at(1, 2, 3, 4)}", "reject", 28),
        (f"{GRADE}, {at(400000)}", "continue", None),
    ],
)
def test_decided_by_what_came_first(judged, record, verdict, decided_at):
    test = judged(record)
    assert (test["verdict"], test["decided_at"]) == (verdict, decided_at)


def test_failures_after_acceptance_still_count_against_the_claim(tested):
    record = f"{MTBF}, duration: 6000, replaced: true, {at(5500, 5600, 5700, 5800)}"
    folder = tested(record, "claims: {mtbf: 10000}")
    found = figures(folder)
    test = found["lab_tests"][0]
    assert (test["verdict"], test["failures"], test["lower"]) == ("accept", 4, lower(60000, 10))
    assert found["claims"]["mtbf"]["test"] == "open"
    assert "4 more relevant failures came after the decision" in dossier(folder)
    assert "does not reach the target" in dossier(folder)


def test_running_on_does_not_undo_a_rejection(tested):
    found = figures(tested(f"{MTBF}, duration: 90000, {at(1, 2, 3)}", "claims: {mtbf: 10000}"))
    assert found["lab_tests"][0]["lower"] > 10000
    assert found["claims"]["mtbf"]["verdict"] == "not-met"


@pytest.mark.parametrize(
    ("record", "bound"),
    [
        (f"{MTBF}, duration: 300, {at(100, 200, 300)}", lower(2700, 6)),
        (f"{MTBF}, duration: 301, {at(100, 200, 300)}", lower(2707, 8)),
        (f"{MTBF}, duration: 6000, {at(6000)}", lower(60000, 4)),
        (f"{FIXED}, duration: 1550, {at(1, 2, 3, 4, 5, 1550)}", lower(46500, 14)),
    ],
)
def test_only_a_test_that_a_failure_ended_has_2r_degrees_of_freedom(judged, record, bound):
    assert judged(record)["lower"] == bound


@pytest.mark.parametrize(
    "record", [f"{MTBF}, duration: 90000", f"{FIXED}, duration: 90000", GRADE, f"{SUCCESS}, trials: 90000"]
)
def test_a_fatal_failure_rejects_any_test_and_leaves_no_bound(judged, record):
    test = judged(f"{record}, failures: [{{at: 89000, fatal: true}}]")
    assert (test["verdict"], test["reason"], test["lower"]) == ("reject", "fatal", None)


def test_a_fatal_failure_is_set_aside_only_with_a_reason(tested):
    record = f"{MTBF}, duration: 6000, failures: [{{at: 5, fatal: true, relevant: false%s}}]"
    assert "give the reason in `note`" in figures(tested(record % ""))["warnings"][0]["message"]
    found = figures(tested(record % ", note: lightning"))
    assert (found["lab_tests"][0]["verdict"], found["warnings"]) == ("accept", [])


def test_evidence_is_at_the_products_confidence(tested):
    tests = (
        f"{MTBF}, duration: 5400, replaced: true, {at(1, 2)}}}\n  - {{{SUCCESS}, trials: 230, confidence: 0.9"
    )
    found = figures(tested(tests, "confidence: 0.95\nclaims: {mtbf: 10000, success_ratio: 0.99}"))
    assert [test["verdict"] for test in found["lab_tests"]] == ["accept", "accept"]
    assert found["lab_tests"][0]["lower"] == lower(54000, 6, 0.95)
    assert [claim["test"] for claim in found["claims"].values()] == ["open", "open"]


@pytest.mark.parametrize(
    ("record", "verdict", "bound"),
    [
        ("trials: 400, failures_to_operate: 0, false_operations: 1", "accept", 0.990311),
        ("trials: 400, failures_to_operate: 1, false_operations: 1", "reject", 0.986749),
        ("trials: 229", "reject", 0.1 ** (1 / 229)),
        ("trials: 5, false_operations: 5", "reject", 0),
    ],
)
def test_success_ratio(judged, record, verdict, bound):
    test = judged(f"{SUCCESS}, {record}")
    assert (test["verdict"], test["lower"]) == (verdict, approx(bound, abs=5e-7))


@pytest.mark.parametrize(
    ("grade", "date", "due"),
    [
        ("YW", "2025-08-31", "2026-02-28"),
        ("W", "2026-06-15", "2026-12-15"),
        ("L", "2024-02-29", "2025-02-28"),
        ("Q", "2026-12-01", "2028-12-01"),
    ],
)
def test_maintenance_falls_due(judged, grade, date, due):
    record = f"kind: grade, grade: {grade}, accept_at_most: 2, samples: 100, date: {date}, operations: "
    shown = judged(record + "1e7")["grade"]
    assert (shown["maintenance_due"], shown["failure_rate_upper"]) == (due, approx(10 * 2.302585 / 1e9))
    assert judged(record + "10")["grade"]["maintenance_due"] is None


@pytest.mark.parametrize(
    ("row", "target", "verdict", "estimate"),
    [
        ("9990,1,10", 0.999, "accept", approx(0.999)),
        ("9990,2,30", 0.999, "reject", approx(4995 / 5010)),
        ("9990,0,0", 0.999, "accept", None),
        ("9990,0,0", 0.9999, "continue", None),
    ],
)
def test_availability_from_the_field(judged, row, target, verdict, estimate):
    fleet = {"field/fleet.csv": f"serial,hours,failures,repair_hours\nA,{row}\n"}
    test = judged(f"kind: availability, target: {target}", "mttr: 2 h", fleet)
    assert (test["verdict"], test["estimate"]) == (verdict, estimate)


def test_a_log_in_chinese(judged):
    log = "样品编号,失效时间(d),是否相关,备注\nS1,50,是,\nS2,10,否,电源故障\n".encode("gbk")
    test = judged(f"{MTBF}, duration: 6000, log: log.csv", "", {"log.csv": log})
    assert (test["accumulated"], test["failures"]) == (55200, 1)


def test_a_log_in_another_layout_does_not_pass_for_a_milder_one(tested):
    log = {"log.csv": "hours,severity,failures\n5,non-fatal,2\n6,Fatal,1\n"}
    first, second = errors(tested(f"{MTBF}, duration: 6000, log: log.csv", "", log))
    assert first.endswith(":2: error: failures: found '2'; expected 1: give each failure a row of its own")
    assert ":3: error: this row speaks of a fatal failure" in second


def test_faults_of_a_log_are_located_in_it(tested):
    log = {"log.csv": "sample,hours\nA,7000\nB,\n"}
    found = errors(tested(f"{MTBF}, duration: 6000, log: log.csv", "", log))
    assert [each.partition(";")[0] for each in found] == [
        "products/relay/log.csv:2: error: at: found 7000 h, after the test's end",
        "products/relay/log.csv:3: error: at: found nothing",
    ]
    assert errors(tested(f"{GRADE}, log: log.csv", "", log)) == [
        "products/relay/log.csv:1: error: expected the column 'operations' in the log of a grade test"
    ]


@pytest.mark.parametrize(
    ("record", "message"),
    [
        (
            f"{MTBF}, duration: 6000, {at('1 y')}",
            "at: found 8760 h, after the test's end; expected at most its `duration` of 6000 h",
        ),
        (f"{MTBF}, duration: 99, {at(*range(11))}", "found 11 failures on 10 samples; expected at most one"),
        (
            f"{MTBF}, duration: 99, failures: [{{at: 1, sample: A}}, {{at: 2, sample: A}}]",
            "sample: found 'A', which already left on line 2; state `replaced: true`",
        ),
        (f"{MTBF}, duration: 99, {at(-1)}", "at: found '-1'; expected a duration of 0 or more"),
        (f"{GRADE}, {at('5 h')}", "at: found '5 h'; expected a number"),
        (f"{SUCCESS}, trials: 3, false_operations: 4", "trials: found 3; expected at least the 4 failures"),
        (f"{SUCCESS}, trials: 300, {at(5)}", "found 1 relevant failures; expected at most the 0"),
        ("kind: availability, target: 0.99", "kind: availability is verified from field data"),
        ("kind: mtfb", "kind: found 'mtfb'; expected 'mtbf', 'fixed-time', 'grade', 'success-ratio'"),
        (MTBF, "the key 'duration' is missing"),
    ],
)
def test_impossible_records(tested, record, message):
    (found,) = errors(tested(record))
    assert found.startswith(f"{FILE}:2: error: {message}")


def test_an_error_in_a_grade_test_stands_on_its_own_line(product):
    folder = product("""
        lab_tests:
          - kind: grade
            grade: W
            accept_at_most: 3
            samples: none
            operations: 5
    """)
    assert [each.partition(";")[0] for each in errors(folder)] == [f"{FILE}:5: error: samples: found 'none'"]


def test_the_customer_edition_keeps_samples_and_notes_back(tested):
    failure = "{at: 5, relevant: false, sample: SN77, mode: C12 shorted, note: <b>rig</b> | fault}"
    folder = tested(f"{MTBF}, duration: 5000, failures: [{failure}]")
    internal, customer = dossier(folder), dossier(folder, edition="customer")
    assert "Sample SN77; C12 shorted; &#60;b&#62;rig&#60;/b&#62; &#124; fault" in internal
    assert "Still needed: 3,224\u00a0h, or 322.4\u00a0h on each running sample (10 left)" in internal
    assert "fault in the test equipment" in customer
    assert not any(word in customer + str(figures(folder)) for word in ("SN77", "C12", ";rig"))


@pytest.mark.parametrize("name", ["control-relay", "measuring-relay"])
def test_the_examples_pass_and_say_that_they_are_made_up(name):
    found = figures(PRODUCTS / name)
    assert (found["made_up"], found["warnings"]) == (True, [])
    assert {test["verdict"] for test in found["lab_tests"]} == {"accept"}
    assert all(claim["verdict"] == "demonstrated" for claim in found["claims"].values())
    assert "虚构数据" in dossier(PRODUCTS / name, "zh")


@pytest.mark.parametrize(("wrong", "reason", "required"), [(0, "too-few-trials", 230), (1, "failures", 388)])
def test_the_trials_that_a_rejection_asks_for_match_its_reason(product, wrong, reason, required):
    yaml = f"lab_tests: [{{kind: success-ratio, target: 0.99, trials: 100, false_operations: {wrong}}}]"
    (test,) = figures(product(yaml))["lab_tests"]
    assert (test["verdict"], test["reason"], test["required"]) == ("reject", reason, required)
