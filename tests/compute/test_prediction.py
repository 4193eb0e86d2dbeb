"""Check values are those of papers A and B, recomputed from their inputs without rounding."""

import math
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import reldossier
from conftest import PRODUCTS, dossier, errors, figures
from reldossier.compute.assemblies import rate_design
from reldossier.compute.exponential import reliability
from reldossier.compute.structures import degraded_rate, redundant_rate, similar_rates
from reldossier.problems import Location
from reldossier.records.bom import BomRow
from reldossier.records.design import Assembly, AssemblySpec, Design, PredictionSpec
from reldossier.records.parts import Part
from reldossier.results.product import compute_results

HEAD = "assembly,part,quantity,failure_rate\n"


@pytest.mark.parametrize(
    ("name", "low", "high", "mtbf", "availability", "without_derating"),
    [
        ("pmh-42-13", 76.4543, 76.4543, 13079.7, 0.99878, 477.995),
        ("zsy-1", 64.5136, 64.5136, 15500.6, 0.99987, 122.318),
        ("pgl-64", 108.724, 114.930, 8700.9, 0.99977, 188.248),
    ],
)
def test_published_products(name, low, high, mtbf, availability, without_derating):
    prediction = figures(PRODUCTS / name)["prediction"]
    assert prediction["failure_rate_range"] == pytest.approx([low, high], rel=5e-6)
    assert prediction["failure_rate"] == prediction["failure_rate_range"][1]
    assert prediction["mtbf"] == pytest.approx(mtbf, abs=0.05)
    assert prediction["availability"] == pytest.approx(availability, abs=5e-6)
    assert prediction["failure_rate_without_derating"] == pytest.approx(without_derating, abs=5e-4)
    assert sum(each["share"] for each in prediction["assemblies"].values()) == pytest.approx(1)


@pytest.mark.parametrize(
    ("name", "rates"),
    [
        ("pmh-42-13", [29.9, 12.0862, 5.9981, 21.43, 3.67, 1.16, 1.17, 1.04]),
        ("zsy-1", [10.8179, 2.0893, 35.6042, 10.2865, 5.7158]),
        ("pgl-64", [7.3393, 22.9373, 64.5136 + 235 * 0.02, 15.4403]),
    ],
)
def test_published_assemblies(name, rates):
    assemblies = figures(PRODUCTS / name)["prediction"]["assemblies"]
    assert [each["failure_rate"] for each in assemblies.values()] == pytest.approx(rates, abs=1e-4)


def test_analysis_of_paper_a():
    results = compute_results(reldossier.load_product(PRODUCTS / "pmh-42-13"))
    prediction = results.prediction
    assert dict(prediction.reliability)[8760] == pytest.approx(0.5118, abs=5e-5)
    assert [value for _, value in prediction.availability_by_mttr] == pytest.approx(
        [0.99939, 0.99878, 0.99756], abs=5e-6
    )
    assert prediction.margin_over_year == pytest.approx(0.49, abs=0.005)
    assert results.claims["mtbf"].margin == pytest.approx(0.31, abs=0.005)


def test_degraded_operation_and_similar_assemblies_of_paper_b():
    assert degraded_rate(3.95596, 12, 3, 2) == pytest.approx(35.6042, abs=1e-4)
    assert similar_rates([(7.341, 0.8), (22.904, 0.65), (68.434, 0.1)]) == pytest.approx(
        (9.201, 15.425), abs=5e-4
    )


def exact_mttf(rate, need, of, repair_rate):
    """Gauss-Jordan elimination on the chain's equations, in exact fractions."""
    size = of - need + 1
    rows = [[Fraction(0)] * size + [Fraction(1)] for _ in range(size)]
    for j, row in enumerate(rows):
        row[j] = (of - j) * rate + j * repair_rate
        if j + 1 < size:
            row[j + 1] = -(of - j) * rate
        if j:
            row[j - 1] = -j * repair_rate
    for j in range(size):
        rows[j] = [cell / rows[j][j] for cell in rows[j]]
        for i in set(range(size)) - {j}:
            rows[i] = [cell - rows[i][j] * pivot for cell, pivot in zip(rows[i], rows[j], strict=True)]
    return rows[0][-1]


@pytest.mark.parametrize(("need", "of"), [(1, 1), (1, 2), (2, 3), (1, 4), (9, 12), (3, 3)])
@pytest.mark.parametrize("repair", [None, 8, Fraction(1, 500)])  # the last makes μ/λ = 10⁸
def test_redundancy_against_exact_arithmetic(need, of, repair):
    expected = 1 / exact_mttf(Fraction(5), need, of, Fraction(10**6) / repair if repair else 0)
    assert redundant_rate(5, need, of, repair and float(repair), 0) == pytest.approx(
        float(expected), rel=1e-13, abs=0
    )


def test_redundancy_with_common_cause(product):
    folder = product(
        "assemblies: {supply: {redundancy: {need: 1, of: 2, repair: 8 h, common_cause: 0.02}}}",
        {"bom.csv": HEAD + "supply,Converter,1,10\n"},
    )
    prediction = figures(folder)["prediction"]
    assert prediction["failure_rate"] == pytest.approx(2 * 9.8**2 / (3 * 9.8 + 125000) + 0.2)
    assert prediction["failure_rate_all_parts"] == 20
    assert "State transition diagram" in dossier(folder)


def test_contained_product_carries_its_range_and_adds_own_rows_once(product):
    product(
        "assemblies: {guess: {similar_to: {known: 0.5}}}", {"bom.csv": HEAD + "known,Part,1,10\n"}, id="inner"
    )
    outer = product(
        "assemblies: {unit: {product: inner, quantity: 2}}", {"bom.csv": HEAD + "unit,Wire,3,1\n"}
    )
    assert figures(outer)["prediction"]["failure_rate_range"] == pytest.approx([2 * 15 + 3, 2 * 20 + 3])


def test_made_up_data_marks_the_product_that_contains_it(product):
    product("made_up: true", {"bom.csv": HEAD + "a,Part,1,10\n"}, id="inner")
    assert figures(product("assemblies: {unit: {product: inner}}"))["made_up"] is True


@pytest.mark.parametrize(
    "stated", ["failure_rate: 2", "failure_rate: 2000 FIT", "mtbf: 500 000 h", "failure_rate: 2e-6/h"]
)
def test_a_stated_figure_keeps_its_scale(product, stated):
    prediction = figures(product(f"assemblies: {{display: {{{stated}, source: data sheet}}}}"))["prediction"]
    assert prediction["mtbf"] == pytest.approx(500_000)
    assert prediction["availability"] is None
    assert reliability(prediction["failure_rate"], 8760) == pytest.approx(0.98263, abs=5e-6)


def test_cycles_are_errors(product):
    product("assemblies: {x: {product: relay}}", id="other")
    assert errors(product("assemblies: {x: {product: other}}")) == [
        "products/other/product.yaml:1: error: product: a cycle, in which a product contains itself: "
        "relay → other → relay"
    ]
    [message] = errors(product("assemblies: {a: {similar_to: {b: 0.5}}, b: {similar_to: {a: 0.5}}}"))
    assert "similar_to: a cycle" in message


def test_a_prediction_of_nothing_is_an_error(product):
    assert any(
        "no fitted part has a failure rate" in each
        for each in errors(product("", {"bom.csv": HEAD + "a,Part,0,1\n"}))
    )


def test_printed_figures_are_reconciled(product):
    folder = product(
        """
        printed:
          - {figure: failure_rate, value: 3.3}
          - {figure: mtbf, value: 310000}
        """,
        {"bom.csv": HEAD + "a,Part,1,10/3\n"},
    )
    results = figures(folder)
    assert [row["agrees"] for row in results["printed"]] == [True, False]
    assert [(each["line"], each["message"]) for each in results["warnings"]] == [
        (3, "mtbf was 310000 and is now 300000; give a `reason`")
    ]


rows = st.lists(
    st.tuples(st.sampled_from("abc"), st.integers(2, 500), st.floats(1e-4, 10), st.floats(0.05, 1)),
    min_size=1,
    max_size=12,
)


def total(rows):
    parts = [
        Part(BomRow(Location("bom.csv"), quantity, name, failure_rate=rate, derating=derating), "rated")
        for name, quantity, rate, derating in rows
    ]
    names = dict.fromkeys(part.row.assembly for part in parts)
    assemblies = [
        Assembly(name, AssemblySpec(), tuple(p for p in parts if p.row.assembly == name)) for name in names
    ]
    return rate_design(Design(PredictionSpec(), tuple(assemblies))).total


@given(rows, st.randoms(use_true_random=False))
def test_row_order_changes_nothing(rows, random):
    assert total(random.sample(rows, len(rows))) == total(rows)


@given(rows)
def test_splitting_a_row_changes_nothing(rows):
    name, quantity, *rest = rows[0]
    assert total([(name, 1, *rest), *rows[1:], (name, quantity - 1, *rest)]) == pytest.approx(
        total(rows), rel=1e-12
    )


@given(rows, rows)
def test_adding_parts_never_raises_the_mtbf(rows, more):
    assert total(rows + more).high >= total(rows).high
    assert math.isclose(total(rows).high, sum(quantity * rate * s**5 for _, quantity, rate, s in rows))
