"""Makers' figures, against the values that TI, ADI, Fox and Infineon publish."""

import pytest

from conftest import dossier, errors, figures
from reldossier.models.makers import acceleration

BOM = {"bom.csv": "designators,part_number,temperature_rise\nU1,ADS131M04,\n"}
TI = "failure_rate: 16.7 FIT, reference_temperature: 55, activation_energy: 0.7, source: TI"
FOX = "life_test: {parts: 360, hours: 2000, failures: 0, confidence: 0.6, temperature: 125}"


def yaml(keys=TI, settings="temperature: 75", rest=""):
    return f"prediction: {{{settings}, rules: [{{part: 'ADS*', {keys}}}]}}\n{rest}"


def fit(folder):
    return 1000 * figures(folder)["prediction"]["failure_rate"]


@pytest.mark.parametrize(
    ("energy", "reference", "temperature", "published"),
    [(0.7, 55, 125, 77), (0.7, 55, 150, 258), (0.4, 25, 125, 49.91)],
)
def test_published_acceleration_factors(energy, reference, temperature, published):
    assert acceleration(energy, reference, temperature) == pytest.approx(published, rel=0.01)


@pytest.mark.parametrize(
    "method",
    [
        "method: parts-count",
        "method: part-stress, library: mil-hdbk-217f, environment: GF",
        "method: iec-61709",
        "method: telcordia, telcordia: {issue: 4, quality_level: I, environment_factor: 2}",
    ],
)
def test_a_figure_is_moved_alike_under_every_method(product, method):
    assert fit(product(yaml(settings=f"temperature: 75, {method}"), BOM)) == pytest.approx(69.24, abs=0.01)


@pytest.mark.parametrize("method", ["parts-count", "iec-61709", "telcordia"])
def test_a_librarys_figure_takes_the_rows_rise(product, method):
    files = {
        "bom.csv": "designators,part_number,temperature_rise\nU1,ADS131M04,30\n",
        "own.csv": "part_number,FIT,reference_temperature,activation_energy\nADS*,16.7,55 °C,0.7 eV\n",
    }
    choices = "telcordia: {issue: 4, quality_level: I, environment_factor: 2}"
    folder = product(f"prediction: {{method: {method}, library: own.csv, temperature: 45, {choices}}}", files)
    assert fit(folder) == pytest.approx(69.24, abs=0.01)


def test_a_life_test_in_a_rule_and_in_a_library(product):
    assert fit(product(yaml(f"{FOX}, activation_energy: 0.4, source: Fox", "temperature: 25"), BOM)) == (
        pytest.approx(25.49, abs=0.01)
    )
    header = (
        "part_number,test_parts,test_hours,test_failures,test_confidence,test_temperature,activation_energy"
    )
    files = BOM | {"own.csv": f"{header},reference_temperature\nADS*,360,2000,0,60 %,125,0.4,55\n"}
    folder = product("prediction: {library: own.csv, temperature: 25}", files)
    assert (fit(folder), figures(folder)["warnings"]) == (pytest.approx(25.49, abs=0.01), [])
    files["own.csv"] = f"{header}\nADS*,360,2000,,0.6,125,0.4\n"
    assert (
        "own.csv:2: error: the life test lacks test_failures"
        in errors(product("prediction: {library: own.csv}", files))[0]
    )


def test_the_mission_weights_the_factor_and_not_the_temperature(product):
    phases = ", ".join(
        f"{{share: {share}, temperature: {at}}}"
        for share, at in ((0.05, 30), (0.4, 50), (0.5, 70), (0.05, 105))
    )
    settings = f"temperature: 67.54, mission: [{phases}]"
    results = figures(product(yaml(TI.replace("0.7", "0.5"), settings), BOM))
    assert results["studies"]["mission"]["failure_rate"] == pytest.approx(
        results["prediction"]["failure_rate"], rel=1e-3
    )
    assert {each["temperature"]: each["failure_rate"] for each in results["studies"]["temperature"]}[
        55
    ] == pytest.approx(0.0167)


def test_only_the_rule_that_gives_the_rate_moves_it(product):
    rules = f"[{{designators: U1, failure_rate: 5 FIT, source: Returns}}, {{part: 'ADS*', {TI}}}]"
    results = figures(product(f"prediction: {{rules: {rules}}}", BOM))
    assert results["prediction"]["failure_rate"] == pytest.approx(0.005)
    assert "this rule decides nothing" in results["warnings"][0]["message"]


def test_scenarios_change_the_rise_or_swap_the_part(product):
    rest = """scenarios:
      a: {parts: [{designators: U1, temperature_rise: 20}]}
      b: {parts: [{failure_rate: 16.7 FIT}], temperature: 75}"""
    scenarios = figures(product(yaml(settings="temperature: 55", rest=rest), BOM))["studies"]["scenarios"]
    assert [each["failure_rate"] for each in scenarios] == pytest.approx([0.06924, 0.0167], rel=1e-3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (yaml(settings="quality: commercial"), "no temperature to move it to"),
        (yaml("failure_rate: 2 FIT, reference_temperature: 55"), "found without activation_energy"),
        (yaml("activation_energy: 0.7, reference_temperature: 55"), "found without failure_rate"),
        (yaml(TI.replace("0.7", "70")), "from 0 to 2 eV"),
        (yaml(f"{TI}, {FOX}"), "failure_rate: found beside life_test"),
        (yaml(FOX.replace("confidence: 0.6, ", "") + ", activation_energy: 0.4"), "'confidence' is missing"),
    ],
)
def test_nothing_is_assumed(product, text, message):
    assert any(message in each for each in errors(product(text, BOM)))


def test_half_of_the_conditions_in_a_library_gets_a_warning(product):
    files = BOM | {"own.csv": "part_number,FIT,activation_energy\nADS*,2,0.7\n"}
    (warning,) = figures(product("prediction: {library: own.csv}", files))["warnings"]
    assert "has activation_energy, but no reference_temperature" in warning["message"]


def test_the_dossier_shows_the_conversion(product):
    folder = product(yaml(), BOM)
    text = dossier(folder).replace("&nbsp;", " ").replace("\u00a0", " ")
    assert "πT 4.146" in text and "Tref 55" in text and "thermal cycling" in text
    assert "阿伦尼乌斯" in dossier(folder, "zh", "customer")
