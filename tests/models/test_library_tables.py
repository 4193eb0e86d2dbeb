"""A user's library as a table like any other, and the blank one that `reldossier library` writes."""

import csv

import pytest

from conftest import errors, figures, run

BOM = {
    "bom.csv": """
        Designator,Value,Footprint,MPN
        "R1,R2",10k,R0603,
        R3,1k,R0805,
        C1,100nF,C0603,
        ZZ1,,,=ACME(1)
        H1,MountingHole,,
    """
}
TELCORDIA = "telcordia: {issue: 4, quality_level: II, environment_factor: 1}, temperature: 40"


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def fill_in(path, rows, cells):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(row | cells for row in rows)


@pytest.mark.parametrize("form", ["{}", "[{}]"])
def test_a_library_takes_the_options_of_a_table(product, form):
    options = "{file: own.csv, columns: {failure_rate: Wert}, select: {Site: A}, ignore: [Spare]}"
    files = {
        "bom.csv": "rate_id,quantity\nx,2\n",
        "own.csv": "id,Wert,Site,Spare\nx,3 FIT,A,7\nx,9 FIT,B,8\n",
    }
    results = figures(product(f"prediction: {{library: {form.format(options)}}}", files))
    assert (results["prediction"]["failure_rate"], results["warnings"]) == (pytest.approx(0.006), [])
    (reading,) = (each for each in results["tables"] if each["file"].endswith("own.csv"))
    assert (reading["rows"], reading["skipped"]) == (1, {"unselected": 1})


@pytest.mark.parametrize(
    ("library", "message"),
    [("{sheet: A}", "without `file`"), ("{file: own.csv, shet: A}", "did you mean 'sheet'")],
)
def test_a_faulty_mapping(product, library, message):
    files = BOM | {"own.csv": "id,FIT\nx,1\n"}
    assert message in errors(product(f"prediction: {{library: {library}}}", files))[0]


@pytest.mark.parametrize(
    ("column", "cell", "message"),
    [
        ("Multiplier", "2.5", "'Multiplier' ('2.5') is not read"),
        ("Hot", "12 FIT", "'Hot' ('12 FIT') is not read"),
        ("sigma", "1 FIT", "read only under `method: telcordia`"),
    ],
)
def test_an_unread_column_of_figures_is_named(product, column, cell, message):
    files = {
        "bom.csv": "rate_id,quantity\nx,2\n",
        "own.csv": f"id,FIT,{column},Price,Note\nx,3,{cell},4,Good\n",
    }
    (warning,) = figures(product("prediction: {library: own.csv}", files))["warnings"]
    assert message in warning["message"]


@pytest.mark.parametrize(
    ("model", "settings", "cells"),
    [
        ("telcordia", f"method: telcordia, {TELCORDIA}", {"failure_rate (FIT)": 2, "temperature_curve": 3}),
        (
            "iec-61709",
            "method: iec-61709, temperature: 40",
            {"failure_rate (FIT)": 2, "reference_temperature (°C)": 55, "temperature_preset": "resistor"},
        ),
        ("gjb-z-299", "environment: GF1", {"GF1 (1e-6/h)": 0.004, "pi_q": 0.5}),
    ],
)
def test_a_blank_table_is_written_filled_in_and_read(product, model, settings, cells):
    folder = product(f"prediction: {{library: {model}.csv, {settings}}}", BOM)
    assert run("library", model, folder).exit_code == 0
    path = folder / f"{model}.csv"
    rows = rows_of(path)
    assert [(row["id"], row["part_number"]) for row in rows] == [
        ("resistor-rm", ""),
        ("capacitor-cdr", ""),
        ("", "'=ACME(1)"),
    ]
    blank = figures(folder)
    assert (blank["prediction"]["unrated"], blank["prediction"]["mtbf"]) == (5, None)
    assert sum("is left blank" in each["message"] for each in blank["warnings"]) == 4
    fill_in(path, rows, cells)
    results = figures(folder)
    assert (results["prediction"]["failure_rate"], results["warnings"]) == (pytest.approx(0.01), [])


def test_a_blank_row_is_not_rated_by_a_later_library(product):
    files = {"bom.csv": "rate_id,quantity\nresistor-rm,2\nfuse,1\n", "own.csv": "id,FIT\nresistor-rm,\n"}
    results = figures(product("prediction: {library: [own.csv, mil-hdbk-217f], environment: GB}", files))
    assert results["prediction"]["unrated"] == 2


def test_nothing_is_overwritten(product):
    folder = product("", BOM | {"gjb-z-299.csv": "mine"})
    outcome = run("library", "GJB299", folder)
    assert (outcome.exit_code, (folder / "gjb-z-299.csv").read_text()) == (2, "mine")
    assert "--output" in outcome.stderr


def test_an_unknown_model_lists_the_known(product):
    outcome = run("library", "sn", product("", BOM))
    assert outcome.exit_code == 2 and "iec-61709, telcordia, gjb-z-299" in outcome.stderr


def test_rules_and_scenarios_decide_which_rows_are_needed(product):
    yaml = """
        prediction:
          rules: [{designators: C1, failure_rate: 1 FIT, source: Maker}, {designators: ZZ1, rate_id: buzzer}]
        scenarios: {a: {parts: [{designators: R3, rate_id: resistor-rn}]}}
    """
    folder = product(yaml, BOM)
    run("library", "telcordia", folder)
    assert {row["id"] for row in rows_of(folder / "telcordia.csv")} == {
        "resistor-rm",
        "resistor-rn",
        "buzzer",
    }


def test_part_numbers_stay_text_and_catch_no_other_part(product):
    bom = "Designator,MPN\nZZ1,0012\nZZ2,*\nZZ3,12E5\n"
    folder = product("prediction: {library: gjb-z-299.csv}", {"bom.csv": bom})
    assert "ZZ2 (*) has neither a known type" in run("library", "gjb-z-299", folder).stderr
    rows = rows_of(folder / "gjb-z-299.csv")
    assert [row["part_number"] for row in rows] == ["'0012", "'12E5"]
    fill_in(folder / "gjb-z-299.csv", rows, {"failure_rate (1e-6/h)": 2})
    prediction = figures(folder)["prediction"]
    assert (prediction["failure_rate"], prediction["unrated"]) == (4, 1)


def test_a_scenario_cannot_swap_in_a_blank_row(product):
    files = {"bom.csv": "designators,rate_id\nX1,a\nX2,a\n", "own.csv": "id,FIT\na,1\nb,\n"}
    yaml = "prediction: {library: own.csv}\nscenarios: {s: {parts: [{designators: X1, rate_id: b}]}}"
    assert "the row 'b' of own.csv is left blank" in errors(product(yaml, files))[0]
