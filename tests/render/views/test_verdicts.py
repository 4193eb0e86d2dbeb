"""What the views of the summary, the findings, the laboratory tests and the schemes decide."""

import pytest

import reldossier
from reldossier.compute.bounds import Estimate
from reldossier.records.catalogue import Revision
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject, view_of
from reldossier.render.views.claims import ClaimCells, predicted_figure
from reldossier.results.editions import for_customer
from reldossier.results.product import compute_results

BOM = {"bom.csv": "part,quantity,failure_rate\nCoil,1,3\n"}  # an MTBF of 333,333.3 h
ENGLISH = Voice("en")


def subject(folder, internal=True):
    results = compute_results(reldossier.load_product(folder))
    return Subject(results if internal else for_customer(results), ENGLISH, internal, Revision())


def test_a_prediction_is_rounded_down_and_a_draft_up_as_a_limit():
    assert predicted_figure(ENGLISH, "mtbf", 1e6 / 3, draft=False) == "333,330\u00a0h"
    assert predicted_figure(ENGLISH, "mtbf", 1e6 / 3, draft=True) == "≤\u00a0333,340\u00a0h"


@pytest.mark.parametrize(
    ("outcome", "sign", "figure"), [("refuted", "≤", "3,001\u00a0h"), ("open", "≥", "1,000\u00a0h")]
)
def test_a_claim_shows_the_bound_that_decides_rounded_outward(outcome, sign, figure):
    cell = ClaimCells(ENGLISH).observed("mtbf", Estimate(2000, 1000.9, 3000.1), outcome)
    assert (cell.sign, cell.figure) == (sign, figure)


def test_only_a_claim_that_assumes_a_constant_rate_has_the_caveat():
    cells = ClaimCells(ENGLISH)
    assert cells.caveat("availability", True)
    assert (cells.caveat("correct_trip", True), cells.caveat("mtbf", False)) == (None, None)


@pytest.mark.parametrize(("claimed", "margin"), [(200_000, "66.6"), (500_000, "33.4")])
def test_a_margin_is_never_rounded_in_the_products_favour(product, claimed, margin):
    findings = view_of(subject(product(f"claims: {{mtbf: {claimed}}}", BOM)), "findings")
    assert f"{margin}\u00a0%" in findings.ranked[0].text


def test_the_summary_has_a_row_for_each_kind_of_evidence(product):
    yaml = "lab_tests: [{kind: mtbf, target: 1000, reject_at: 3, samples: 10, duration: 600}]"
    folder = product(yaml, {**BOM, "field/fleet.csv": "hours,failures\n9000,1\n"})
    summary = view_of(subject(folder), "summary")
    assert [row.see for row in summary.figures] == ["predicted-figures", "field-mtbf", "lab-test-1"]
    assert (summary.other_tests, summary.nothing_claimed) == ((), False)


@pytest.mark.parametrize(("trials", "stated"), [(21, False), (22, True)])  # 0.9²² < 0.1 < 0.9²¹
def test_too_few_trials_state_no_risks(product, trials, stated):
    folder = product(f"lab_tests: [{{kind: success-ratio, target: 0.9, trials: {trials}}}]")
    [test] = view_of(subject(folder), "lab_tests").tests
    assert bool(test.risks.text) is stated


@pytest.mark.parametrize(("rate", "in_range"), [(1, True), (100, False)])  # λT is 0.009, and 0.9
def test_a_pfd_beyond_its_equation_has_a_notice_and_is_no_finding(product, rate, in_range):
    pfd = f"{{dangerous_rate: {rate}, coverage: 0, proof_test_interval: 1 y, common_cause: 0.1}}"
    about = subject(product(f"mttr: 8\nschemes: {{pfd: {pfd}}}"))
    assert bool(view_of(about, "schemes").findings) is in_range
    assert (view_of(about, "schemes.hidden_failures").pfd.out_of_range is None) is in_range


def test_the_customer_edition_names_no_input_file(product):
    folder = product("", BOM)
    own, shown = (view_of(subject(folder, internal), "record").inputs for internal in (True, False))
    assert any(each.name.endswith("bom.csv") for each in own)
    assert shown == ()
