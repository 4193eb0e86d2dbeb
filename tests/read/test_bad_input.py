import json
import os

import pytest

import reldossier
from conftest import errors, figures, run, write_files
from reldossier.records.values import parse_duration, parse_number, parse_rate

BOM = {"bom.csv": "assembly,part,quantity,failure_rate\nsupply,Diode,2,1\n"}
AT = "products/relay/product.yaml"


def test_one_run_reports_every_problem(product):
    folder = product(
        """
        mtr: 2 h
        confidence: 90
        family: A
        family: B
        claims: {mtbf: -5 h}
        assemblies:
          suply: {name: Supply}
          display: {mtbf: .nan}
        """,
        BOM,
    )
    assert errors(folder) == [
        f"{AT}:1: error: unknown key 'mtr'; did you mean 'mttr'?",
        f"{AT}:2: error: confidence: found '90'; expected a confidence from 0.5 to below 1",
        f"{AT}:4: error: the key 'family' is repeated; it is first on line 3",
        f"{AT}:5: error: mtbf: found '-5 h'; expected a duration above 0, such as 2 h",
        f"{AT}:7: error: the assembly 'suply' names nothing: no BOM row belongs to it, and it has no bom, "
        "product, mtbf, failure_rate, similar_to; did you mean 'supply'?",
        f"{AT}:8: error: mtbf: found '.nan'; expected a duration such as 2 h, 30 d or 15 y",
    ]


def test_yaml_and_table_errors_come_together(product):
    folder = product(
        "mttr: soon", {"bom.csv": "part,quantity,failure_rate,derating\nDiode,2,1,1.5\nCoil,-1,1,\n"}
    )
    places = [message.partition(": error")[0] for message in errors(folder)]
    assert places == ["products/relay/bom.csv:2", "products/relay/bom.csv:3", f"{AT}:1"]


@pytest.mark.parametrize(
    ("yaml", "expected"),
    [
        ("format: 2\nnovelty: 1", "format: found 2; this release reads format 1. Upgrade reldossier"),
        ("mttr: 1e999", "expected a finite number"),
        ("mttr: inf", "expected a duration"),
        ("mttr: 1,500 h", "could mark decimals or thousands"),
        ("mttr: 2 FIT", "expected a duration"),
        ("repairable: maybe", "repairable: found 'maybe'; expected true or false"),
        ("prediction: {method: part-stres}", "did you mean 'part-stress'?"),
        ("name: {en: Relay, type A}", "put quotes around text"),
        ("claims: [1]", "claims: found a list; expected keys with values"),
        (
            "assemblies: {supply: {redundancy: {need: 3, of: 2}}}",
            "need: found 3; expected at most the 2 copies",
        ),
        ("assemblies: {supply: {degraded: {channels: 2, tolerated: 1}}}", "the key 'repair' is missing"),
        ("assemblies: {x: {mtbf: 5, failure_rate: 5}}", "found beside mtbf"),
        ("assemblies: {x: {product: relai}}", "did you mean 'relay'?"),
        ("assemblies: {x: {similar_to: {suply: 0.5}}}", "did you mean 'supply'?"),
        ("mttr: !!python/object:os.system x", "found the tag"),
        ("mttr：2 h", "on line 1, found the full-width colon"),
        ("mttr:\u00a02 h", "on line 1, found a no-break"),
        ("family: [unclosed", "this is not valid YAML"),
        ("family: " + "[" * 100 + "]" * 100, "nested deeper than the limit"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40)),
            "passes the limit",
        ),
        ("bom: ../../../outside.csv", "the path leaves the catalogue"),
        ("bom: /outside.csv", "expected a relative path"),
        ("bom: bon.csv", "did you mean 'bom.csv'?"),
    ],
)
def test_refusals(product, yaml, expected):
    [message] = errors(product(yaml, BOM))
    assert message.startswith(AT)
    assert expected in message


def test_a_link_cannot_leave_the_catalogue(product, tmp_path_factory):
    outside = write_files(tmp_path_factory.mktemp("outside"), BOM)
    folder = product()
    (folder / "bom.csv").symlink_to(outside / "bom.csv")
    assert any("the path leaves the catalogue" in message for message in errors(folder))


@pytest.mark.parametrize("typed", ["1.10", "0012", "no", "2024-01-02", "1e3"])
def test_text_stays_as_typed(product, typed):
    assert reldossier.load_product(product(f"revision: {typed}", BOM)).spec.revision == typed


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_yaml_as_windows_saves_it(product, encoding):
    folder = product("", {**BOM, "product.yaml": "name: 继电器\r\nmttr: ２ 小时\r\n".encode(encoding)})
    assert figures(folder)["prediction"]["availability"] == pytest.approx(500_000 / 500_002)


@pytest.mark.parametrize(
    ("parse", "typed", "value"),
    [
        (parse_number, "1/3", 1 / 3),
        (parse_number, "99.9 %", 0.999),
        (parse_number, "0,5", 0.5),
        (parse_number, "1,000,000", 1e6),
        (parse_duration, "15 y", 131_400),
        (parse_duration, "30 min", 0.5),
        (parse_duration, "1/2 h", 0.5),
        (parse_duration, "100\u00a0000 h", 100_000),
        (parse_rate, "120 FIT", 0.12),
        (parse_rate, "3/1e6 h", 3),
        (parse_rate, "3/10⁶ h", 3),
    ],
)
def test_typed_values(parse, typed, value):
    assert parse(typed) == pytest.approx(value)


def test_a_superscript_is_not_read_as_a_digit():
    with pytest.raises(ValueError, match="1e6"):
        parse_duration("10⁵ h")


def test_catalogue_defaults_reach_products_and_errors_point_at_them(product, tmp_path):
    folder = product("", BOM)
    write_files(tmp_path, {"products/catalogue.yaml": "defaults:\n  mttr: 500000\n"})
    assert figures(folder)["prediction"]["availability"] == 0.5
    write_files(tmp_path, {"products/catalogue.yaml": "defaults:\n  mtr: 5\n"})
    assert errors(folder) == ["products/catalogue.yaml:2: error: unknown key 'mtr'; did you mean 'mttr'?"]


def test_a_table_that_nothing_reads_is_not_passed_over(product):
    [warning] = figures(product("", {**BOM, "cpu.csv": "a,b\n"}))["warnings"]
    assert (warning["file"], "not read" in warning["message"]) == ("products/relay/cpu.csv", True)


def test_a_file_name_in_a_legacy_code_page_is_refused(product):
    folder = product("", BOM)
    (folder / os.fsdecode("清单.csv".encode("gbk"))).write_text("a,b\n")
    assert [message.partition(" error: ")[2] for message in errors(folder)] == [
        "this file's name is not UTF-8; rename it"
    ]


def test_exit_statuses_and_streams(product, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    product("claims: {mtbf: 400000}", BOM)
    assert run("check", "--strict").exit_code == 0
    product("claims: {mtbf: 600000}", BOM)
    assert (run("check").exit_code, run("check", "--strict").exit_code) == (0, 1)
    product("mttr: -1", BOM, id="one")
    product('"\\e[31mred": 1', BOM, id="two")
    outcome = run("check", "--json")
    assert outcome.exit_code == 2
    assert [each["file"] for each in json.loads(outcome.stdout)["errors"]] == [
        "products/one/product.yaml",
        "products/two/product.yaml",
    ]
    assert outcome.stderr.startswith("products/one/product.yaml:1: error: mttr: found '-1'")
    assert "\x1b" not in outcome.stderr
    refused = run("results", "products/one", "--json")
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["products"]


def test_names_stay_text_on_the_terminal(product):
    assert (
        "[bold]x[/red]"
        in run("results", product("assemblies: {supply: {name: '[bold]x[/red]'}}", BOM)).stdout
    )
