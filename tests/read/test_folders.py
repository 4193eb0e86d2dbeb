"""Slips in folders and settings are read rightly, or named."""

import json
import unicodedata

import pytest
from pytest import approx

from conftest import dossier, errors, figures, run, write_files

BOM = {"bom.csv": "Designator,Part,Qty,FIT\nK1,Relay,1,5000"}
FLEET = "serial,in_service\nA,2023-01-01\nB,2023-01-01"
AS_OF = "field: {as_of: 2025-01-01, %s}"


def warned(folder):
    return [
        (each["file"].removeprefix("products/relay/"), each["message"])
        for each in figures(folder)["warnings"]
    ]


def test_the_field_folder_in_any_case(product):
    assert figures(product("", {"FIELD/Fleet.CSV": "hours,failures\n900,2"}))["field"]["mtbf"] == 450


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("bom.md", "| Designator | Part | FIT |\n|---|---|---|\n| K1 | Relay | 5000 |"),
        ("BOM.html", "<table><tr><td>Designator<td>Part<td>FIT<tr><td>K1<td>Relay<td>5000</table>"),
    ],
)
def test_a_bom_in_markup(product, name, text):
    assert figures(product("", {name: text}))["prediction"]["failure_rate"] == approx(5)


@pytest.mark.parametrize(
    "stray",
    [
        "bom.csv.txt",
        "bom.html",
        "bom.pdf",
        "field/2025/events.csv",
        "data/parts.xlsx",
        "catalogue.yaml",
        "note.md",
        "field/field.yml",
    ],
)
def test_a_file_that_looks_like_input_and_is_not_read_is_named(product, stray):
    assert [file for file, _ in warned(product("", BOM | {stray: "<p>x</p>"}))] == [stray]


def test_files_that_are_plainly_no_input_stay_quiet(product):
    others = (
        "README.md",
        "photo.jpg",
        "datasheets/relay.pdf",
        "_old/bom.csv",
        "bom.csv.bak",
        "Thumbs.db",
        "todo.txt",
    )
    assert warned(product("", BOM | dict.fromkeys(others, "x"))) == []


def test_strays_outside_the_products(product, tmp_path):
    product("prediction: {library: ../rates.csv}", BOM)
    strays = [
        "products/line/deep/product.yaml",
        "products/loose.xlsx",
        "products/Tenders/bid.yaml",
        "catalogue.yaml",
    ]
    write_files(tmp_path, dict.fromkeys(strays, "name: x") | {"products/rates.csv": "id,failure_rate\na,1"})
    found = json.loads(run("check", "--json", "-C", tmp_path).stdout)
    assert (found["errors"], {each["file"] for each in found["warnings"]}) == ([], set(strays))


def test_settings_in_another_case_are_read_and_named(product, tmp_path):
    folder = product("", BOM)
    write_files(tmp_path, {"products/Catalogue.YAML": "defaults: {mttr: 2 h}"})
    assert figures(folder)["prediction"]["availability"] == approx(200000 / 200002)
    assert [file for file, _ in warned(folder)] == ["products/Catalogue.YAML"]


LOGS = {
    "field/fleet.csv": FLEET,
    "field/2023/events.csv": "serial,date,event,downtime\nA,2023-05-09,failure,4",
    "field/2024/events.csv": "S/N;Received;Downtime (d)\nB;17.06.2024;1\nA;02.09.2024;2",
}


@pytest.mark.parametrize(
    "named", ["[field/2023/events.csv, {file: field/2024/events.csv}]", "field/*/events.csv"]
)
def test_several_logs_are_read_together(product, named):
    results = figures(product(AS_OF % f"events: {named}", LOGS))
    assert (results["field"]["failures"], results["field"]["hours"], results["warnings"]) == (
        3,
        2 * 731 * 24 - 76,
        [],
    )


def test_logs_that_overlap_are_named(product):
    again = {"field/2024/events.csv": "serial,date\nA,2023-05-09"}
    ((file, message),) = warned(product(AS_OF % "events: field/*/events.csv", LOGS | again))
    assert (file, "2023/events.csv:2" in message) == ("field/2024/events.csv", True)
    twice = product(AS_OF % "events: [field/2023/events.csv, field/*/events.csv]")
    assert "named twice" in errors(twice)[0]


def test_an_error_in_the_second_log_stands_there(product):
    late = {"field/2024/events.csv": "serial,date,event\nA,2024-01-05,correct-trip"}
    folder = product("repairable: false\n" + AS_OF % "events: field/*/events.csv", LOGS | late)
    assert "2024/events.csv:2: error" in errors(folder)[0]


def test_an_empty_block_keeps_the_defaults(product, tmp_path):
    write_files(tmp_path, {"products/catalogue.yaml": "defaults: {field: {as_of: 2023-01-11}}"})
    folder = product("field:\n  # duty: 1/2", {"field/fleet.csv": "in_service,failures\n2023-01-01,0"})
    assert figures(folder)["field"]["hours"] == 240


@pytest.mark.parametrize(
    ("yaml", "said"),
    [
        ("claims: {mtbf: 150.000 h}", "write 150000"),
        ("field: {spares: {fleet: 2.000, lead_time: 30 d, service_level: 0.9}}", "write 2000"),
        ("assemblies: {fan: {failure_rate: 2.5e-7, source: x}}", "2.5e-7 /h"),
        ("name: {en: Relay, CN: 继电器}", "read as 'zh'"),
    ],
)
def test_a_value_that_may_be_meant_otherwise_is_questioned(product, yaml, said):
    ((_, message),) = warned(product(yaml, BOM))
    assert said in message


def test_plain_values_are_not_questioned(product):
    rule = "assemblies: {fan: {failure_rate: 8e-6 /h, source: x}}"
    assert warned(product(f"revision: 1.000\nmttr: 1.5 h\nconfidence: 0.975\n{rule}", BOM)) == []


@pytest.mark.parametrize(
    ("typed", "hours"), [("10万小时", 1e5), ("1.5 万 h", 15000), ("3千", 3000), ("2萬小时", 2e4)]
)
def test_chinese_powers_of_ten(product, typed, hours):
    assert figures(product(f"claims: {{mtbf: {typed}}}", BOM))["claims"]["mtbf"]["target"] == hours


@pytest.mark.parametrize("code", ["zh-CN", "zh_CN", "zh-Hans-CN", "ZH", "cn"])
def test_chinese_text_under_any_of_its_codes(product, code):
    assert "馈线保护" in dossier(product(f"description: {{en: Feeder, {code}: 馈线保护}}", BOM), "zh")


@pytest.mark.parametrize("name", ["bom.csv", "notes.md"])
def test_conflict_markers_are_an_error(product, name):
    text = "Part,Qty,FIT\n<<<<<<< HEAD\nRelay,1,50\n=======\nRelay,2,50\n>>>>>>> other\n"
    assert f"{name}:2: error: found git's conflict markers" in errors(product("", BOM | {name: text}))[0]


def test_names_are_compared_in_one_unicode_form(product):
    apart = unicodedata.normalize("NFD", "Gerät")
    bom = f"Assembly,Part,Qty,FIT\nGerät,Relay,1,1000\n{apart},Fuse,1,1000\nＧerät,Coil,1,1000"
    folder = product("bom: Gerät.csv\nassemblies: {Gerät: {quantity: 2}}", {f"{apart}.csv": bom})
    assert (figures(folder)["prediction"]["failure_rate"], warned(folder)) == (approx(6), [])


def test_hundreds_of_spare_copies_still_give_a_dossier(product):
    folder = product(
        "assemblies: {main: {redundancy: {need: 400, of: 900, repair: 8 h, common_cause: 0}}}", BOM
    )
    assert figures(folder)["prediction"]["failure_rate_all_parts"] == approx(4500)
    assert "Summary" in dossier(folder)


def test_new_refuses_a_name_that_windows_reserves(tmp_path):
    write_files(tmp_path, BOM)
    run("init", tmp_path)
    assert "Windows" in run("new", "aux", "--bom", tmp_path / "bom.csv", "-C", tmp_path).stderr


def test_a_new_product_from_kicads_xml(tmp_path):
    parts = '<comp ref="R1"><value>10k</value><footprint>Resistor_SMD:R_0603_1608Metric</footprint></comp>'
    write_files(
        tmp_path,
        {"a.xml": f'<?xml version="1.0"?><export version="E"><components>{parts}</components></export>'},
    )
    run("init", tmp_path)
    assert run("new", "board", "--bom", tmp_path / "a.xml", "-C", tmp_path).exit_code == 0
    assert figures(tmp_path / "products/board")["prediction"]["failure_rate"] == approx(0.0037 * 10)
