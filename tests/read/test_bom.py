import csv
import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conftest import SHARED, figures, needs_shared, run, write_files
from reldossier.problems import Problems
from reldossier.read.bom import read_bom
from reldossier.read.bom.designators import split_designators
from reldossier.records.bom import BomSource
from reldossier.records.product import SourceFile

MANIFEST = SHARED / "boms" / "manifest.csv"
EXPORTS = list(csv.DictReader(MANIFEST.read_text("utf-8").splitlines())) if MANIFEST.exists() else []


def read(text):
    problems = Problems()
    bom = read_bom(SourceFile("bom.csv", text.encode()), BomSource(), problems)
    return bom, "\n".join(map(str, problems))


@needs_shared
@pytest.mark.parametrize("export", EXPORTS, ids=lambda export: export["file"])
def test_real_exports_give_the_counts_of_their_manifest(export):
    outcome = run("bom", MANIFEST.with_name(export["file"]), "--json")
    rows = json.loads(outcome.stdout)["rows"]
    fitted = [row for row in rows if row["fitted"]]
    total = sum(row["quantity"] for row in fitted)
    assert len(rows) == int(export["line_items"])
    assert sum(row["quantity"] for row in fitted if row["rate_id"]) >= 0.95 * total
    if not export["fitted_quantity"]:
        assert "does not match the designators" in outcome.stderr
        return
    assert total == int(export["fitted_quantity"])
    for letter, kind in (("R", "resistor"), ("C", "capacitor")):
        own = [
            (row, sum(bool(re.fullmatch(rf"{letter}\d+", name)) for name in row["designators"]))
            for row in fitted
        ]
        assert sum(min(row["quantity"], count) for row, count in own) == int(export[f"{kind}s"])
        assert all(row["rate_id"].startswith(kind) for row, count in own if count)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *(
            (cell, "C1 C2 C3")
            for cell in ("C1-C3", "C1..C3", "C1~3", "C1 - C3", "C1～C3", "C1–3", "C1,2,3", "C1 to C3")
        ),
        *((cell, "C1 C2 C3") for cell in ("C1、C2，C3", "C1;C2\nC3", "Ｃ１…Ｃ３", "C1/C2/C3", "C1-2, 3,")),
        ("R08-R10 U1A", "R08 R09 R10 U1A"),
        ("J2-1, J2-2", "J2-1 J2-2"),
    ],
)
def test_designators(cell, expected):
    assert split_designators(cell) == tuple(expected.split())


@given(st.integers(0, 500), st.integers(1, 300), st.sampled_from(["-C", "..C", "~", "-"]))
def test_a_range_holds_both_of_its_ends(first, more, mark):
    assert split_designators(f"C{first}{mark}{first + more}") == tuple(
        f"C{first + n}" for n in range(more + 1)
    )


def test_the_quantity_tells_a_pin_from_a_range():
    assert split_designators("X1-4", 1) == ("X1-4",)
    assert len(split_designators("X1-4", 4)) == 4


@pytest.mark.parametrize(
    ("reference", "value", "expected"),
    [
        *(
            ("R1", value, "out")
            for value in ("DNP", "10k DNP", "dni", "NC", "0_NC", "10K/NC", "NC(10k)", "NF", "10k NF")
        ),
        *(("R1", value, "out") for value in ("不贴", "10k（不贴）", "Do not populate", "N.C.", "NP")),
        *(("C1", value, "in") for value in ("100nF", "100NF", "100 NF/50V", "1nf", "10uF NP")),
        ("C1", "100nF/NC", "out"),
        ("U1", "NC7SZ157", "in"),
        ("L1", "CDRH127DNP-100", "in"),
        ("K1", "NC contact", "in"),
        ("S1", "SPST-NC", "in"),
        ("K1", "NO/NC", "in"),
        ("K1", "NC", "unclear"),
        ("R1", "10k or DNP", "unclear"),
        ("R1", "OPEN", "unclear"),
    ],
)
def test_marks_in_the_value(reference, value, expected):
    (row,) = read(f"Ref,Value\n{reference},{value}")[0].rows
    assert ("out" if not row.fitted else "unclear" if row.not_fitted_mark else "in") == expected


@pytest.mark.parametrize(
    ("header", "kept", "left", "unclear"),
    [
        ("DNP", "", "x", "maybe"),
        ("DNI", "FALSE", "TRUE", "?"),
        ("Fitted", "Fitted", "Not Fitted", "rev B"),
        ("Populate", "Y", "N", "-"),
        ("是否贴装", "是", "否", "待定"),
        ("Notes", "1 %", "DNP", "DNP if R2 is fitted"),
    ],
)
def test_marks_in_a_column(header, kept, left, unclear):
    rows = read(f"Ref,Value,{header}\nR1,1k,{kept}\nR2,1k,{left}\nR3,1k,{unclear}")[0].rows
    assert [(row.fitted, bool(row.not_fitted_mark)) for row in rows] == [
        (True, False),
        (False, True),
        (True, True),
    ]


def test_unfitted_parts_stay_in_the_list():
    rows = read("Ref,Qty,Value,DNP\nC1,1,100n,\nC2,0,100n,DNP\nC3,1,100n,DNP\nC4,1 (DNF),1n,\nC5,0,1n,")[
        0
    ].rows
    assert [row.designators[0] for row in rows if not row.fitted] == ["C2", "C3", "C4", "C5"]


def test_rows_under_a_heading_are_not_fitted():
    rows = read("Ref,Qty,Value\nC1,1,100n\nOptional components (DNF)\nC2,1,100n")[0].rows
    assert [row.fitted for row in rows] == [True, False]


def test_one_part_on_several_rows():
    bom, said = read('Ref,Qty,MPN\n"R1,R2",2,RC0603FR-0710KL\nR9,1,RC0603FR-0710KL')
    assert (sum(row.quantity for row in bom.rows), said) == (3, "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Ref,Qty,Value\nR1 R2,3,1k", "2: warning: the quantity 3 does not match the 2 designator(s)"),
        ("Ref,Value\nR1,1k\nR1,2k", "3: warning: the designator R1 is repeated from line 2"),
        ("Ref,Value\nR6-R1,1k", "2: warning: found 'R6-R1', which is counted as one part"),
        ("Ref,Value\nR1-R999999999,1k", "2: error: designators: found 'R1-R999999999'; the range"),
        ("part,qty,failure_rate\nDiode,,1", "2: error: the quantity is missing"),
        ("part,qty,value\nDiode,,1N4148", "2: warning: found neither a quantity nor designators"),
        ("part,qty,failure_rate\nDiode,two,1", "2: error: qty: found 'two'"),
        ("part,qty,derating\nDiode,1,50", "2: error: derating: found '50'"),
        ("part,failure_rate\nDiode,1", "but no column for quantity or designators"),
        ("Level,Ref,Qty\n1,R1 R2,2\n3,U1,1", "3: error: the level jumps from 1 to 3"),
        ("Level,Ref,Qty\n1,R1 R2,2\n2,U1,1", "2: warning: this part multiplies the rows below it"),
        ("part,qty\n", "found no parts below this header"),
        ("part,order qty\nDiode,10", "quantity is read from 'order qty', which may mean something else"),
    ],
)
def test_messages(text, message):
    assert message in read(text)[1]


def test_orcad_wraps_its_designators():
    bom, said = read(
        "Board  Revised: today\n\nItem\tQuantity\tReference\tPart\n______________\n\n"
        "1\t5\tC1,C2,\t100n\n\t\tC3,C4,\n\t\tC5\n2\t1\tR1\t1k\n"
    )
    assert ([len(row.designators) for row in bom.rows], said) == ([5, 1], "")


def test_eagle_heads_its_designators_part():
    aligned = (
        "Partlist\n\nPart     Value   Device     Package\n\n"
        "C1       10u     CPOL-EUE2  E2,5-6\nJ1               PINHD-1X2  1X02\n"
    )
    for text in (aligned, 'Part;Value;Device\n"C1";"10u";"CPOL"\n"J1";"";"PINHD"'):
        assert [(row.designators, row.value) for row in read(text)[0].rows] == [
            (("C1",), "10u"),
            (("J1",), ""),
        ]


def test_kicad_lists_its_parts_twice():
    header = "Item,Qty,Reference(s),Value\n"
    bom, said = read(
        f"Individual Components:\n{header},,R1,1k\n,,R2,1k\n\nCollated Components:\n{header}1,2,R1 R2,1k"
    )
    assert ([row.quantity for row in bom.rows], said) == ([2], "")


@pytest.mark.parametrize(
    "levels",
    [
        ("0", "1", "2", "3", "2", "1"),
        ("0", ".1", "..2", "...3", "..2", ".1"),
        ("0", "1", "1.1", "1.1.1", "1.2", "2"),
    ],
)
def test_quantities_multiply_down_the_levels(levels):
    rows = ("Relay,,1", "Input board,,2", "Channel,,4", "Resistor,R1-R3,3", "Diode,D1,1", "Fuse,F1,1")
    bom, said = read("Level,Name,Ref,Qty\n" + "\n".join(map(",".join, zip(levels, rows, strict=True))))
    assert [(row.assembly, row.quantity) for row in bom.rows] == [
        ("Input board", 24),
        ("Input board", 2),
        ("main", 1),
    ]
    assert ([line.reason for line in bom.skipped], said) == (["parent"] * 3, "")


def test_an_erp_list_with_a_base_quantity_and_signatures():
    bom, said = read("序号,子项物料名称,用量:分子,用量:分母\n1,电阻,300,100\n,合计,300,\n编制：甲,,审核：乙,")
    assert ([row.quantity for row in bom.rows], said) == ([3], "")
    assert [line.reason for line in bom.skipped] == ["total", "note"]


CELLS = st.sampled_from(["", "R1", "C2-C4", "2", "0", "DNP", "Total", "Note:", "10k", "x y", "1.1"])


@given(st.lists(st.tuples(CELLS, CELLS, CELLS), max_size=8))
def test_no_line_vanishes(rows):
    bom, _ = read("Value,Qty,MPN\n" + "\n".join(map(",".join, rows)))
    accounted = sorted(each.location.line for each in (*bom.rows, *bom.skipped))
    assert accounted == [line for line, row in enumerate(rows, 2) if any(row)]


def test_gbk_and_utf8_read_alike(tmp_path):
    text = "位号,数量,型号\nR1,1,贴片电阻 10kΩ\n"
    write_files(tmp_path, {"a.csv": text.encode("gbk"), "b.csv": text.encode("utf-8-sig")})
    first, second = (
        json.loads(run("bom", tmp_path / name, "--json").stdout)["rows"] for name in ("a.csv", "b.csv")
    )
    assert first == second
    assert (first[0]["part"], first[0]["rate_id"]) == ("贴片电阻 10kΩ", "resistor-rm")
    assert re.search(
        r"Encoding: +gb18030.*位号 → designators.*resistor-rm +keyword: 贴片",
        run("bom", tmp_path / "a.csv").stdout,
        re.S,
    )


@pytest.mark.parametrize("rate", ["2", "2000 FIT"])
def test_the_scale_of_a_rate_reaches_the_mtbf(product, rate):
    folder = product("", {"bom.csv": f"part,quantity,failure_rate\nDiode,1,{rate}\n"})
    assert figures(folder)["prediction"]["mtbf"] == pytest.approx(500_000)


def test_new_copies_the_export_and_the_product_passes_the_check(tmp_path):
    data = b"Ref;Wieviel;Value;Footprint\r\nR1 R2;2;10k;R_0603\r\n"
    write_files(tmp_path, {"Export.CSV": data, "products/catalogue.yaml": "languages: [en]"})
    arguments = (
        "new",
        "1.10",
        "--bom",
        tmp_path / "Export.CSV",
        "-C",
        tmp_path,
        "--column",
        "quantity=Wieviel",
    )
    assert run(*arguments).exit_code == 0
    folder = tmp_path / "products" / "1.10"
    assert (folder / "bom.csv").read_bytes() == data
    assert figures(folder)["prediction"]["failure_rate"] == pytest.approx(2 * 0.0037 * 10)
    assert run("check", "--strict", "-C", tmp_path).exit_code == 0
    assert run(*arguments).exit_code == 2


@pytest.mark.parametrize(
    "stated", ["environment: GF", "environment: GF, library: mil-hdbk-217f, quality: commercial"]
)
def test_new_leaves_the_catalogues_defaults_in_force(tmp_path, stated):
    defaults = f"defaults: {{prediction: {{{stated}}}}}"
    write_files(tmp_path, {"x.csv": "Ref,Value\nF1,1A", "products/catalogue.yaml": defaults})
    assert run("new", "board", "--bom", tmp_path / "x.csv", "-C", tmp_path).exit_code == 0
    assert figures(tmp_path / "products" / "board")["prediction"]["failure_rate"] == pytest.approx(0.02)


@pytest.mark.parametrize(
    ("name", "file"), [("../up", "x.csv"), ("board", "absent.csv"), ("board", "bad.csv")]
)
def test_new_writes_nothing_after_bad_input(tmp_path, name, file):
    write_files(tmp_path, {"x.csv": "Ref,Value\nR1,1k", "bad.csv": "a,b", "products/catalogue.yaml": ""})
    assert run("new", name, "--bom", tmp_path / file, "-C", tmp_path).exit_code == 2
    assert not list(tmp_path.rglob("product.yaml"))
