"""Every column of a parts list is read, plainly of no bearing, or named. The lists are made up."""

import json

import pytest

from conftest import SHARED, figures, needs_shared, run, write_files
from reldossier.problems import Problems
from reldossier.read.bom import read_bom
from reldossier.records.bom import BomSource
from reldossier.records.product import SourceFile


def read(data, **options):
    problems = Problems()
    source = SourceFile("bom.csv", data.encode() if isinstance(data, str) else data)
    bom = read_bom(source, BomSource.model_validate(options), problems)
    return bom, "\n".join(map(str, problems))


def fitted(bom):
    return [row.quantity * row.fitted for row in bom.rows]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Name,Kpl,Reference\nResistor,2,R1 R2\nRelay,6,\nMCU,1,U1\n", [2, 6, 1]),
        ("Value,Adet,Yer\n10k,3,R1-R3\n1u,1,C1\nScrew,4,\n", [3, 1, 4]),
        ('ID,Value,Qty\n"> C1, C2",1u,2\nK1,G5LE,1\n', [2, 1]),
        ("Ref,Value,Install Option\nR1,1k,INSTALL\nR2,1k,DNI\nR3,1k,NF\nR4,1k,\n", [1, 0, 0, 1]),
        ("Ref,Value,Population\nR1,1k,\nR2,1k,NP\n", [1, 0]),
        ("Ref,Value,Pins,Stock,Price,Mounting type\nR1 R2,1k,2,40,1,SMD\nU1,LM358,8,2,3,THT\n", [2, 1]),
        ("Ref,Qty,Value,Order,Hand assembly,Bin\nR1 R2,2,1k,20,no,A1\nU1,1,LM358,10,yes,C2\n", [2, 1]),
        ("Part,Qty (thousands)\nDiode,1.5\nRelay,2\n", [1500, 2000]),
        ("Part,Qty (per 1000 pcs)\nDiode,3000\nRelay,2000\n", [3, 2]),
    ],
)
def test_cells_that_leave_no_doubt_need_no_message(text, expected):
    bom, said = read(text)
    assert (fitted(bom), said) == (expected, "")


@pytest.mark.parametrize(
    ("text", "header", "column"),
    [
        ("Ref,Value,Kpl\nU1,LM358,1\n,Relay,6\n", "Kpl", "quantity"),
        ("Ref,Value,Kpl\nR1 R2,1k,20\nU1,LM358,10\n", "Kpl", "quantity"),
        ("Ref,Qty,Nimi\nD1,1,74HC00\nVD1,1,1N4148\n", "Nimi", "part"),
        ("Ref,Value,Laji\nD1,1554ЛА3,Микросхема\nVD1,2Д522Б,Диод\n", "Laji", "description"),
        ("Ref,Value,Install Option\nR1,1k,Yes\nR2,1k,No\n", "Install Option", "fitted"),
        ("Ref,Value,Lite\nR1,1k,\nR2,1k,NF\n", "Lite", "fitted"),
        ("Ref,Value,DNP in Lite\nR1,1k,\nR2,1k,x\n", "DNP in Lite", "not_fitted"),
    ],
)
def test_a_column_in_doubt_is_named_and_either_line_of_yaml_settles_it(text, header, column):
    said = read(text)[1]
    assert f"`bom: {{columns: {{{column}: {header}}}}}`" in said
    assert f"`bom: {{ignore: [{header}]}}`" in said
    assert "is not read" not in read(text, ignore=[header])[1] + read(text, columns={column: header})[1]


def test_an_ignored_column_marks_nothing():
    bom, _ = read("Ref,Value,Lite\nR1,1k,DNP\n", ignore=["Lite"])
    assert [row.not_fitted_mark for row in bom.rows] == [""]


@pytest.mark.parametrize("header", ["Component", "Part No"])
def test_a_row_number_is_neither_name_nor_part_number(header):
    bom, said = read(f"{header},Ref,Value\n99,U1,LM358\n100,U2,NE555\n101,U3,TL431\n")
    assert [(str(row.name), row.part_number) for row in bom.rows] == [
        ("LM358", ""),
        ("NE555", ""),
        ("TL431", ""),
    ]
    assert not said


def test_part_numbers_in_a_run_stay_part_numbers():
    bom, _ = read("Part No,Ref\n7400,U1\n7401,U2\n7402,U3\n")
    assert [row.part_number for row in bom.rows] == ["7400", "7401", "7402"]


def test_a_quantity_that_numbers_the_rows_is_questioned():
    assert (
        "seems to number the rows" in read("Count,Part\n" + "".join(f"{n},Diode\n" for n in range(1, 8)))[1]
    )


@pytest.mark.parametrize(
    ("header", "encoding"),
    [
        ("Referenz;Stück;Benennung;Gehäuse", "cp1252"),
        ("Repère;Qté;Composant;Boîtier", "cp1252"),
        ("Designador;Cant.;Componente;Encapsulado", "cp1252"),
        ("Поз. обозначение;Кол.;Наименование;Корпус", "cp1251"),
        ("Oznaczenie;Ilość;Nazwa;Obudowa", "cp1250"),
        ("Označení;Počet;Název;Pouzdro", "cp1250"),
        ("部品記号;個数;部品名;パッケージ", "cp932"),
        ("참조번호;수량;품명;패키지", "cp949"),
    ],
)
def test_headers_in_other_languages(header, encoding):
    for codec in ("utf-8", encoding):
        bom, said = read(f"{header}\nU1 U2;2;LM358;SO8\n".encode(codec))
        assert [name for _, name in bom.layout.columns] == ["designators", "quantity", "part", "footprint"]
        assert not said


def test_a_french_reference_beside_the_designators_is_the_part_number():
    bom, said = read("Référence;Repère;Qté\nLM358DR;U1 U2;2\nBAV99;D1;1\n")
    assert [(row.part_number, row.designators) for row in bom.rows] == [
        ("LM358DR", ("U1", "U2")),
        ("BAV99", ("D1",)),
    ]
    assert not said


def test_a_header_in_an_unknown_language_is_found_by_the_designators_below_it():
    bom, said = read("Osaluettelo\nViite;Kpl;Nimi\nR1 R2;2;10k\nU1;1;LM358\n;4;Rele\n")
    assert fitted(bom) == [2, 1, 4]
    assert "'Nimi'" in said


PARENT = (
    "物料代码,物料名称,规格型号,单位,数量,版本,备注\n9.01,采样板,A1,PCS,{},A,\n\n"
    + "序号,物料名称,用量,位号\n1,电阻,2,R1 R2\n"
)


def test_the_parents_block_above_the_header_is_no_part():
    bom, said = read(PARENT.format(1))
    assert (fitted(bom), bom.layout.header.line, said) == ([2], 4, "")
    assert "gives a quantity of 100" in read(PARENT.format(100))[1]


def test_a_second_parent_is_named():
    block = PARENT.format(1).replace("位号", "位号,,,")
    bom, said = read(block + block.replace("R", "C"))
    assert fitted(bom) == [2, 2]
    assert "6: warning: another parent item" in said


KICAD = """<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
 <components>
  <comp ref="R1"><value>10k</value><footprint>Resistor_SMD:R_0603</footprint>
   <fields><field name="MPN">A&amp;B</field><field name="Description"/></fields>
   <libsource lib="Device" part="R" description="Resistor"/></comp>
  <comp ref="R2"><value>1k</value><property name="dnp"/></comp>
  <comp ref="H1"><value>Hole</value><property name="exclude_from_bom"/></comp>
 </components>
 <libparts><libpart><fields><field name="Value">R</field></fields></libpart></libparts>
</export>"""


def test_kicad_xml():
    bom, said = read(KICAD)
    first = bom.rows[0]
    assert (first.value, first.part_number, first.description, first.symbol) == (
        "10k",
        "A&B",
        "Resistor",
        "R",
    )
    assert ([row.location.line for row in bom.rows], fitted(bom), said) == ([4, 7, 8], [1, 0, 0], "")
    assert fitted(read(KICAD.replace("\n", ""))[0]) == [1, 0, 0]
    assert "error: this XML is damaged" in read(KICAD[:-30])[1]


def test_a_list_without_a_header_is_told_to_get_one():
    assert read("R1,10k,0603\nC1,1u,0603\n")[1] == (
        "bom.csv:1: error: found no header of a parts list; the first row has 'R1', '10k', '0603'. "
        "If that is data, add a header above it, such as `Designator, Quantity, Value`. "
        "If it is the header, state `bom: {columns: {quantity: HEADER}}`"
    )


@pytest.mark.parametrize("above", ["remark\n", "\n", "some words\n"])
def test_a_header_past_the_limit_names_the_limit(above):
    assert "first 200 lines" in read(above * 200 + "Ref,Value\nR1,1k\n")[1]
    assert fitted(read(above * 199 + "Ref,Value\nR1,1k\n")[0]) == [1]


def test_the_results_say_how_the_list_was_read(product):
    text = "Part,Qty,FIT,Build,Stock\nDiode,2,500,A,7\nRelay,1,9000,B,3\nTotal,3,,,\n"
    found = figures(product("bom: {select: {Build: A}, ignore: [Stock]}", {"bom.csv": text}))
    (table,) = found["tables"]
    assert (table["rows"], table["skipped"]) == (1, {"total": 1, "unselected": 1})
    assert [column["use"] for column in table["columns"]] == ["header"] * 3 + ["selects", "ignored"]
    assert found["prediction"]["failure_rate"] == pytest.approx(1)


def test_the_command_selects_and_ignores(tmp_path):
    write_files(tmp_path, {"x.csv": "Ref,Value,Build,Lite\nR1,1k,A,NF\nR2,1k,B,\nR3,1k,A,\n"})
    shown = json.loads(
        run("bom", tmp_path / "x.csv", "--select", "Build=A", "--ignore", "Lite", "--json").stdout
    )
    assert [row["designators"] for row in shown["rows"]] == [["R1"], ["R3"]]
    assert "Lite" not in str(shown["warnings"])


def test_a_librarys_unread_figures_are_named(product):
    files = {"bom.csv": "MPN,Qty\nA,1\n", "own.csv": "part_number,FIT,Year,Hot rate\nA,5,2020,40\n"}
    said = run("results", product("prediction: {library: own.csv, environment: GB}", files)).stderr
    assert "'Hot rate' ('40') is not read" in said and "Year" not in said


@needs_shared
def test_real_exports_leave_no_column_in_doubt():
    files = [each for each in (SHARED / "boms").iterdir() if each.stem not in ("README", "manifest")]
    uses = {column.use for each in files for column in read(each.read_bytes())[0].reading.columns}
    assert "header" in uses and "in-doubt" not in uses
