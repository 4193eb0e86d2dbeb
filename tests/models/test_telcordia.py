"""Method I and its upper limit, against Coilcraft's published figures and independent arithmetic."""

import math

import pytest
from scipy.stats import gamma

from conftest import dossier, errors, figures

LIBRARY = """
    id,failure_rate (FIT),sigma (FIT),activation_energy,stress_slope
    chip,0.11,0.02,0.15,
    power,0.24,0.07,0.15,
    big,5.0,2.0,0.15,
    small,1.7,0.58,0.15,
    sloped,10,,0,2.4
"""
LEVEL_II = "issue: 4, quality_level: II, environment_factor: 1"
MIXED = LEVEL_II.replace("factor: 1", "factor: 1.5")


@pytest.fixture
def unit(product):
    def write(rows, temperature=40, choices=LEVEL_II, rest="", library=LIBRARY, more="", id="relay"):
        settings = (
            f"method: telcordia, library: own.csv, temperature: {temperature}, telcordia: {{{choices}}}"
        )
        bom = "rate_id,quantity,assembly,stress,quality\n" + "\n".join(rows.split())
        return product(
            f"prediction: {{{settings}, {more}}}\n{rest}", {"own.csv": library, "bom.csv": bom}, id
        )

    return write


def fits(folder):
    prediction = figures(folder)["prediction"]
    return 1000 * prediction["failure_rate"], 1000 * (prediction["failure_rate_upper"] or math.nan)


def quantile(mean, sigma, confidence=0.9):
    return gamma.ppf(confidence, (mean / sigma) ** 2, scale=sigma**2 / mean)


@pytest.mark.parametrize(
    ("part", "mean", "at_60", "at_90"),
    [("chip", 0.22, 0.23, 0.27), ("power", 0.48, 0.51, 0.67), ("big", 10.06, 10.55, 15.43)],
)
def test_coilcrafts_figures(unit, part, mean, at_60, at_90):
    for confidence, limit in ((0.6, at_60), (0.9, at_90)):
        found = fits(unit(f"{part},1", 85, rest=f"confidence: {confidence}"))
        assert found == pytest.approx((mean, limit), abs=0.01)


@pytest.mark.parametrize(
    "rows", ["big,10 small,4", "big,3 small,4 big,7", "big,3,a small,1,a big,7,b small,3,b"]
)
def test_a_unit_however_its_rows_are_split(unit, rows):
    assert fits(unit(rows, 55, MIXED)) == pytest.approx((109.85, 161.76), abs=0.01)


def test_copies_and_contained_products_err_with_their_kind(unit):
    unit("big,2 small,1", 55, MIXED, id="card")
    rest = "assemblies: {cards: {product: card, quantity: 4}, a: {quantity: 2}}"
    assert fits(unit("big,1,a", 55, MIXED, rest)) == pytest.approx((109.85, 161.76), abs=0.01)


def test_a_redundant_group_is_rated_at_the_limit_of_one_copy(unit):
    rest = "assemblies: {a: {redundancy: {need: 1, of: 2, repair: 1000 h, common_cause: 0}}}"
    copy = quantile(5e-6, 2e-6)
    _, limit = fits(unit("big,1000,a", rest=rest))
    assert limit == pytest.approx(1e9 * 2 * copy**2 / (3 * copy + 1e-3), rel=1e-6)


def test_a_rate_without_a_sigma_enters_as_exact_and_is_named(unit):
    folder = unit("big,2 sloped,1")
    assert fits(folder) == pytest.approx((20, quantile(20, 4)))
    assert "has no sigma" in figures(folder)["warnings"][0]["message"]
    assert "No standard deviation is available for 50.0 %" in dossier(folder).replace("\u00a0", " ")


def test_without_any_sigma_there_is_no_limit(unit):
    folder = unit("sloped,1,,0.7")
    mean, limit = fits(folder)
    assert mean == pytest.approx(16.16, abs=0.01) and math.isnan(limit)
    assert "declared values are assessed against the mean" in dossier(folder)


def test_claims_and_scenarios_are_judged_on_the_limit(unit):
    # The mean is 5000 FIT and the limit 7673 FIT; the claim allows 6667 FIT.
    scenarios = "{a: {parts: [{quantity: 900}]}, b: {parts: [{quantity: 800}]}, c: {temperature: 35}}"
    folder = unit("big,1000", rest=f"claims: {{mtbf: 150000}}\nscenarios: {scenarios}")
    results = figures(folder)
    assert results["prediction"]["mtbf"] == pytest.approx(200_000)
    assert results["prediction"]["mtbf_lower"] == pytest.approx(1e9 / quantile(5000, 2000))
    assert results["claims"]["mtbf"]["verdict"] == "not-met"
    assert [each["meets_claim"] for each in results["studies"]["scenarios"]] == [False, True, False]
    assert results["studies"]["budget"]["allowed"] == pytest.approx(1e6 / 150_000 / quantile(1, 0.4))
    assert "assessed against this limit" in dossier(folder, edition="customer")
    assert "均按该上限判定" in dossier(folder, "zh")


def test_a_limit_below_the_mean_cannot_pass_a_claim(unit):
    results = figures(unit("big,1000", rest="claims: {mtbf: 201000}\nconfidence: 0.5"))
    assert results["prediction"]["mtbf_lower"] > 201_000
    assert results["claims"]["mtbf"]["verdict"] == "not-met"


def test_quality_levels_of_the_product_a_row_and_a_scenario(unit):
    rest = "scenarios: {best: {quality: III}, own: {parts: [{pi_q: 2}]}}"
    results = figures(unit("big,1 big,1,,,0", choices=LEVEL_II.replace("II", "I"), rest=rest))
    assert results["prediction"]["failure_rate"] == pytest.approx(0.005 * (3 + 6))
    assert [each["failure_rate"] for each in results["studies"]["scenarios"]] == pytest.approx([0.008, 0.02])


def test_curves_and_the_environments_of_issue_4(unit):
    library = "id,FIT,temperature_curve,stress_curve\nbig,5,3,E\n"
    results = figures(
        unit("big,1,,0.7", 85, "issue: 4, quality_level: 2", library=library, more="environment: GF")
    )
    rates = {each["environment"]: each["failure_rate"] for each in results["studies"]["environment"]}
    assert rates["GF"] == pytest.approx(0.005 * 2.011 * 1.616 * 1.5, rel=1e-3)
    assert (rates["GM"], rates["NS"]) == (pytest.approx(rates["GF"] * 2 / 1.5), None)


@pytest.mark.parametrize(
    ("choices", "library", "message"),
    [
        ("issue: 4, quality_level: II", LIBRARY, "'environment_factor' is missing"),
        ("issue: 4, environment_factor: 1", LIBRARY, "'quality_level' is missing"),
        (LEVEL_II.replace("II", "IV"), LIBRARY, "expected 0, I, II or III"),
        (LEVEL_II.replace("4", "1"), LIBRARY, "90 % limits already"),
        (LEVEL_II, "id,FIT,sigma\nbig,5,2\n", "a sigma of 2000 FIT for a rate of 5 FIT"),
        (LEVEL_II, "id,FIT,stress_slope\nbig,5,0.024\n", "suits a stress in per cent"),
        (LEVEL_II, "id,FIT,issue\nbig,5,3\n", "is from issue '3'"),
    ],
)
def test_what_would_give_a_wrong_figure_is_refused(unit, choices, library, message):
    assert any(message in each for each in errors(unit("big,1", choices=choices, library=library)))


def test_the_choices_are_required(product):
    files = {"own.csv": LIBRARY, "bom.csv": "rate_id,quantity\nbig,1"}
    (error,) = errors(product("prediction: {method: telcordia, library: own.csv, temperature: 40}", files))
    assert "the key 'telcordia' is missing" in error


def test_rates_that_look_like_fit_get_a_warning(unit):
    (warning,) = figures(unit("big,1", library="id,failure_rate,activation_energy\nbig,5,0.15\n"))["warnings"]
    assert "the rates have no unit" in warning["message"]
