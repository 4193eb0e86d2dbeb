"""The tables and caveats of the prediction chapter, and the reconciliation with an earlier report."""

import html
import math

import pytest
from pytest import approx

import reldossier
from conftest import dossier, figures
from reldossier.results.product import compute_results

HEAD = "assembly,part,quantity,failure_rate,derating\n"


@pytest.fixture
def design(product):
    return lambda yaml, rows, id="relay": product(yaml, {"bom.csv": HEAD + rows}, id)


def predicted(folder):
    return compute_results(reldossier.load_product(folder)).prediction


def test_assemblies_are_ranked_with_cumulative_shares(design):
    found = predicted(design("", "a,Coil,1,2,\nb,Lamp,1,5,\nc,Fuse,1,3,\n"))
    assert found.ranked == (("b", 0.5), ("c", 0.8), ("a", 1))


def test_reliability_up_to_ten_years(design):
    hours = (1000, 2000, 4000, 8760, 17520, 43800, 87600)
    found = predicted(design("", "a,Coil,1,10,\n"))
    assert dict(found.reliability) == approx({each: math.exp(-1e-5 * each) for each in hours})


@pytest.mark.parametrize(
    ("yaml", "derating", "expected"),
    [
        ("", "", (False, False, False)),
        ("assemblies: {b: {similar_to: {a: 0.9}}}", "", (True, False, False)),
        ("", "0.99", (False, True, False)),
        ("assemblies: {a: {redundancy: {need: 9, of: 10, common_cause: 0.9}}}", "", (False, False, True)),
        ("assemblies: {a: {degraded: {channels: 9, tolerated: 1, repair: 2 h}}}", "", (False, False, True)),
    ],
)
def test_even_a_small_range_or_credit_is_declared(design, yaml, derating, expected):
    found = predicted(design(yaml, f"a,Coil,1,10,{derating}\n"))
    assert (found.has_range, found.takes_derating_credit, found.takes_redundancy_credit) == expected


def test_degraded_operation_with_a_slow_repair(design):
    """Formula 2 of paper B's annex: Λ = 2 × 100, L = 100 × (1 + 1/2), μ = 10⁶/1000."""
    folder = design("assemblies: {a: {degraded: {channels: 4, tolerated: 2, repair: 1000 h}}}", "a,X,1,100,")
    assert figures(folder)["prediction"]["failure_rate"] == approx(200 + 150 * 200 / 1200)


@pytest.mark.parametrize(("quantity", "low", "high"), [(1, 1.05, 1.6), (0, 0, 0.8)])
def test_the_range_from_similar_assemblies(design, quantity, low, high):
    """(0.5 × 1 + 0.4 × 4)/2 and 2/(1/1 + 1/4). An assembly that never fails makes the second zero."""
    folder = design("assemblies: {c: {similar_to: {a: 0.5, b: 0.4}}}", f"a,X,{quantity},1,\nb,Y,1,4,\n")
    known = quantity + 4
    assert figures(folder)["prediction"]["failure_rate_range"] == approx([known + low, known + high])


def test_unrated_parts_count_in_every_copy_and_contained_product(design):
    design("", "a,Coil,1,1,\na,Mystery,5,,\n", "card")
    yaml = "assemblies: {a: {quantity: 3}, slot: {product: card, quantity: 2, name: Left slot}}"
    folder = design(yaml, "a,Coil,1,1,\na,Enigma,4,,\n")
    assert figures(folder)["prediction"]["unrated"] == 3 * 4 + 2 * 5
    assert str(predicted(folder).assemblies["slot"].name) == "Left slot"


@pytest.mark.parametrize(
    ("printed", "agrees"), [("3.146", True), ("3.145", False), ("3.15", True), ("3.14", False), ("3", True)]
)
def test_a_printed_figure_agrees_only_to_its_last_decimal(design, printed, agrees):
    folder = design(f"printed: [{{figure: failure_rate, value: {printed}}}]", "a,Coil,1,3.1456,\n")
    assert figures(folder)["printed"][0]["agrees"] == agrees


def test_the_gap_to_the_printed_low_end(design):
    yaml = "assemblies: {b: {similar_to: {a: 0.5}}}\nprinted: [{figure: failure_rate_low, value: 12.5}]"
    assert "| 12.5 | 15.00 | +20.00\u00a0% |" in html.unescape(dossier(design(yaml, "a,Coil,1,10,\n")))
