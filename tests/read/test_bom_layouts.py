"""Made-up lists in the layouts that EDA tools, ERP systems and people produce."""

import io

import openpyxl
import pytest
from openpyxl.styles import Font

from conftest import run
from reldossier.problems import Problems
from reldossier.read.bom import read_bom
from reldossier.read.bom.designators import split_designators
from reldossier.records.bom import BomSource
from reldossier.records.product import SourceFile


def read(data):
    problems = Problems()
    bom = read_bom(
        SourceFile("bom.csv", data.encode() if isinstance(data, str) else data), BomSource(), problems
    )
    return list(bom.rows) if bom else [], "\n".join(map(str, problems))


def counts(data):
    rows, said = read(data)
    assert not said
    return [row.quantity * row.fitted for row in rows]


def workbook(rows, merged=(), struck=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell in struck:
        book.active[cell].font = Font(strike=True)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Qty Value  Parts   Description\n2   10k    R1, R2  Resistor\n3                  Header\n", [2, 3]),
        ("Part Value\nC1   1u\nR1   10k\n", [1, 1]),
        ("Qty  Part Number  Value\n4    RC0603FR-07  10k\n2    GRM188R71    1u\n", [4, 2]),
        ("Part;Value\n+5V;Header\nC1_A;1u\nRESET;Button\nR1_A;1k\nEND_X;Header\n", [1] * 5),
        ("Label;Value;Part Type\nC1;1u;Capacitor\nR1;220;Resistor\n", [1, 1]),
        ('Comment,Top Designator,Bottom Designator\n1u,C1,C2\n1k,,"R1,R2,R3"\n', [2, 3]),
        ("Item,Quantity\nResistor 10k,4\nRed LED,1\n", [4, 1]),
        ("Ref,Value\nR1:R4,10k\nC1,1u\n", [4, 1]),
        ("Qty,Description\n2,Resistor\n3,Capacitor\n5,Total parts\n", [2, 3]),
        ("名称,位号,数量\n电阻,R1 R2,2\n元件总数,,2\n", [2]),
        ("名称,数量,是否替代料\n电阻,3,否\n电阻,3,是\n", [3, 0]),
        ("名称,数量,子项类型\n电阻,3,标准件\n电阻,3,替代件\n", [3, 0]),
        ("Ref,Value,Fit\nR1,1k,1\nR2,1k,0\n", [1, 0]),
        ("Ref,Value,Place\nR1,1k,Yes\nR2,1k,No\n", [1, 0]),
        ("Ref,Value,Mount,Load\nR1,1k,SMD,0\nY1,8MHz,THT,18\n", [1, 1]),
        ("Ref,Value,DNI/DNP\nR1,1k,\nR2,1k,X\n", [1, 0]),
        ("Ref,Value,Exclude from BOM\nR1,1k,\nR2,1k,Excluded from BOM\n", [1, 0]),
        (
            "Ref,Value,Assembler's notes\nR1,1k,\nR2,1k,Do not populate\nR3,1k,NC\nR4,1k,暂不焊接\n",
            [1, 0, 0, 0],
        ),
        ("Ref,Value\nR1,10kDNP\nR2,10k NP\nR3,1k@NC\nC1,10u NP\nJP1,Jumper_NC_Small\n", [0, 0, 0, 1, 1]),
    ],
)
def test_what_is_counted(text, expected):
    assert counts(text) == expected


@pytest.mark.parametrize("cell", ["C1:C3", "C[1..3]", "C[1-3]", "C 1, C 2,C  3"])
def test_more_ways_to_list_designators(cell):
    assert split_designators(cell) == ("C1", "C2", "C3")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Ref,Value\nR101-04,1k\n", "counted as one part"),
        ("Part,Qty,FR (FIT)\nResistor,1,5\n", "'FR (FIT)' is not read"),
        ("Item,Qty,Thing\n1,2,Resistor\n", "no column for part or value"),
        ("Parent,MPN,Qty\nA,B,1\nB,A,1\n", "form a loop"),
        ("Parent,MPN,Qty\nT,A,1\nA,R,2\nT,B,1\nB,A,1\nA,R,2\n", "'R' is listed again under 'A'"),
    ],
)
def test_what_needs_a_decision(text, message):
    assert message in read(text)[1]


@pytest.mark.parametrize("header", ["FIT", "Fit", "FIT/unit"])
def test_a_column_of_fit_values_stays_a_rate(header):
    rows, _ = read(f"Part,Qty,{header}\nA,1,1\nB,1,2000\n")
    assert [row.failure_rate for row in rows] == pytest.approx([0.001, 2])


def test_quantities_multiply_down_the_numbers_of_parents():
    rows, said = read(
        "母件编码,子件编码,子件名称,用量\nCH,R,电阻,3\nTOP,IN,输入板,2\nTOP,OUT,输出板,1\nIN,CH,通道,4\nOUT,CH,通道,5\n"
    )
    assert [(row.assembly, row.quantity) for row in rows] == [("输入板", 24), ("输出板", 15)]
    assert not said


def test_one_parent_for_all_rows_leaves_the_list_flat():
    assert counts("Parent,MPN,Qty\nTOP,A,2\nTOP,B,3\n") == [2, 3]


def test_a_merged_name_holds_for_its_rows_and_a_merged_quantity_counts_once():
    header = ["名称", "型号", "位号", "数量"]
    cells = [header, ["电阻", "A", "R1", 2], [None, "A2", "R2"], [None, "A3"], [None, "B", "R3", 1]]
    rows, said = read(workbook(cells, merged=["A2:A5", "D2:D4"]))
    assert [(str(row.part), row.designators, row.quantity) for row in rows] == [
        ("电阻", ("R1", "R2"), 2),
        ("电阻", ("R3",), 1),
    ]
    assert not said


def test_a_struck_out_row_is_counted_with_an_unclear_mark():
    rows, _ = read(workbook([["Ref", "Value"], ["R1", "1k"], ["R2", "2k"]], struck=["B2", "A3", "B3"]))
    assert [(row.fitted, row.not_fitted_mark) for row in rows] == [(True, ""), (True, "struck out")]


def test_an_unclear_mark_needs_no_decision_on_a_part_without_a_rate_by_design(tmp_path):
    (tmp_path / "bom.xlsx").write_bytes(workbook([["Ref"], ["TP1"], ["R1"]], struck=["A2", "A3"]))
    said = run("bom", tmp_path / "bom.xlsx").stderr
    assert "R1 has the unclear mark" in said and "TP1" not in said


@pytest.mark.parametrize("encoding", ["gbk", "cp950"])
@pytest.mark.parametrize("value", ["10kΩ", "10μF", "1k ±5%"])
def test_a_unit_sign_proves_the_code_page(encoding, value):
    rows, said = read(f"Ref,Value\nR1,{value}\n".encode(encoding))
    assert (rows[0].value, said) == (value, "")
