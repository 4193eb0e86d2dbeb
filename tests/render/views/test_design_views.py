"""What the views of the prediction, the parts and the studies decide."""

import pytest

import reldossier
from reldossier.records.catalogue import Revision
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject, view_of
from reldossier.render.views.parts.basis import prediction_basis
from reldossier.results.editions import for_customer
from reldossier.results.product import compute_results

STATED = "assembly,part,quantity,failure_rate\n"
HANDBOOK = "prediction:\n  library: mil-hdbk-217f\n  environment: {}\n"
DIODE = {"bom.csv": "designators,quantity,rate_id,stress\nD1,1,diode-general,0.7\n"}


def subject(folder, internal=True):
    results = compute_results(reldossier.load_product(folder))
    shown = results if internal else for_customer(results)
    return Subject(shown, Voice("en", results=shown), internal, Revision())


def view(name, folder, internal=True):
    return view_of(subject(folder, internal), name)


def test_an_mtbf_is_rounded_down_and_has_a_margin(product):
    folder = product("claims: {mtbf: 100000}", {"bom.csv": STATED + "a,Coil,1,3\n"})
    shown = view("prediction.section", folder)
    assert shown.total.life == "333,330"
    assert "233\u00a0%" in shown.margins


def test_a_draft_is_rounded_up_and_has_no_margin(product):
    folder = product("claims: {mtbf: 100000}", {"bom.csv": STATED + "a,Coil,1,3\na,Widget,1,\n"})
    shown = view("prediction.section", folder)
    assert (shown.total.life, shown.margins) == ("333,340", "")
    assert "≤" in shown.worked_life


@pytest.mark.parametrize(
    ("count", "has_sum", "has_plot"), [(1, False, False), (2, True, False), (3, True, True)]
)
def test_the_sum_and_the_pareto_plot_need_enough_assemblies(product, count, has_sum, has_plot):
    rows = "".join(f"a{number},Coil,1,1\n" for number in range(count))
    shown = view("prediction.section", product("", {"bom.csv": STATED + rows}))
    assert (bool(shown.worked_sum), bool(shown.pareto_alt)) == (has_sum, has_plot)


@pytest.mark.parametrize(("beta", "warns"), [("", True), (", common_cause: 0.1", False)])
def test_redundancy_without_common_cause_has_a_caveat(product, beta, warns):
    folder = product(f"assemblies:\n  psu: {{failure_rate: 5, redundancy: {{need: 1, of: 2{beta}}}}}")
    (model,) = view("prediction.structures", folder).redundant
    assert ("optimistic" in model.caveat) == warns


def test_unrated_rows_beyond_forty_are_counted(product):
    rows = "".join(f"a,Widget {number},1,\n" for number in range(43))
    unrated = view("parts.decisions", product("", {"bom.csv": STATED + "a,Coil,1,3\n" + rows})).unrated
    assert len(unrated.rows) == 40
    assert "3" in unrated.more.split()


def test_the_parts_list_has_a_group_for_each_assembly(product):
    folder = product("", {"bom.csv": STATED + "a,Coil,2,3\nb,Fuse,1,1\na,Lamp,1,1\n"})
    groups = view("parts_list", folder).groups
    assert {group.place: [row.rate for row in group.rows] for group in groups} == {
        ("a",): ["6.000", "1.000"],
        ("b",): ["1.000"],
    }


def test_the_basis_of_a_prediction_names_its_method(product):
    count = HANDBOOK.format("GF")
    stress = count + "  method: part-stress\n  temperature: 55\n"
    own = subject(product("", {"bom.csv": STATED + "a,Coil,1,3\n"}, "own"))
    assert prediction_basis(own) == own.voice.t("summary.own_rates")
    assert prediction_basis(subject(product(count, DIODE))).startswith(own.voice.t("summary.parts_count"))
    assert "55" in prediction_basis(subject(product(stress, DIODE)))
    assert prediction_basis(subject(product("assemblies: {psu: {failure_rate: 5}}", id="bought"))) is None


@pytest.mark.parametrize(("environment", "rows"), [("GF", 3), ("NS", 5), ("AIC", 14)])
def test_a_ground_product_is_not_shown_in_aircraft(product, environment, rows):
    cases = view("studies.conditions", product(HANDBOOK.format(environment), DIODE)).environment.cases
    assert len(cases) == rows
    assert sum(case.is_baseline for case in cases) == 1


def test_a_customer_does_not_see_a_scenario_that_changes_parts(product):
    scenario = "scenarios:\n  spare: {parts: [{designators: D1, quantity: 2}]}\n"
    folder = product(HANDBOOK.format("GF") + scenario, DIODE)
    assert [row.figures.change for row in view("studies.scenarios", folder).rows] == ["−50.0\u00a0%"]
    assert view("studies.scenarios", folder, internal=False) is None
