"""Rows that are not one part for each designator. The lists are made up."""

import pytest

from reldossier.problems import Problems
from reldossier.read.bom import read_bom
from reldossier.records.bom import BomSource
from reldossier.records.product import SourceFile


def read(text, **options):
    problems = Problems()
    bom = read_bom(SourceFile("bom.csv", text.encode()), BomSource.model_validate(options), problems)
    return bom, "\n".join(map(str, problems))


def outcome(text, **options):
    """The fitted parts, and whether anything is put to the author."""
    bom, said = read(text, **options)
    rows = [row for row in bom.rows if row.fitted]
    return sum(row.quantity for row in rows), bool(said or any(row.not_fitted_mark for row in rows))


@pytest.mark.parametrize("column", ["Notes", "Assembly Info", "Description", "DNP"])
@pytest.mark.parametrize(
    "note",
    [
        "NF(R2 R3)",
        "DNP: R2, R3",
        "R2-R3 not fitted",
        "Do not fit R2 and R3",
        "R2、R3不贴",
        "1 %; R2,3 DNI",
        "DNP: R2; R3",
    ],
)
def test_a_note_leaves_out_some_designators(column, note):
    if column == "DNP" and note.startswith("1 %"):
        note = "R2, R3"
    bom, said = read(f'Ref,Qty,Value,{column}\nR1-R5,5,1k,"{note}"\n')
    assert [(row.designators, row.quantity, row.fitted, bool(row.not_fitted_mark)) for row in bom.rows] == [
        (("R1", "R4", "R5"), 3, True, False),
        (("R2", "R3"), 2, False, True),
    ]
    assert not said


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("R1-R5,3,1k,DNP R2 R3", (3, False)),
        ("R1-R5,4,1k,DNP R2 R3", (4, True)),
        ("R1-R5,5,1k,R2 DNP if R3 is fitted", (5, True)),
        ("R1-R5,5,1k,Fit R1 only", (5, True)),
        ("R1-R5,5,1k,R2 is the pull-up", (5, False)),
        ("R1 R2(DNP) R3,3,1k,", (2, False)),
        ("R1 R2 (DNP),2,1k,", (2, True)),
        ("K1 K2,2,G5LE,K1 NC", (2, True)),
        ("C1 C2,2,100n,C1 is 100 nF too", (2, False)),
        ("J1 J2,2,Header,J1 pin 3 NC", (2, False)),
        ("FAN1,1,Fan,NF(FAN1)", (0, False)),
        ("R1-R5,5,1k,\nNote: R2 and R3 are not fitted,,,\nC1,1,1u,", (4, False)),
    ],
)
def test_notes_on_designators(rows, expected):
    assert outcome(f"Ref,Qty,Value,Notes\n{rows}\n") == expected


def test_a_partly_fitted_row_multiplies_down_the_levels():
    bom, _ = read("Level,Name,Ref,Qty,Notes\n1,Board,,2,\n2,Resistor,R1-R3,3,DNP R2\n1,Fuse,F1,1,\n")
    assert [(row.quantity, row.fitted) for row in bom.rows] == [(4, True), (2, False), (1, True)]
    assert (bom.reading.rows, bom.reading.skipped) == (2, {"parent": 1})


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("DO NOT FIT THE PARTS LISTED BELOW", (1, False)),
        ("The following components are not to be fitted:", (1, False)),
        ("以下器件不焊接", (1, False)),
        ("# Not fitted", (1, False)),
        ("The parts below are not fitted on the boards that go to the second site", (3, True)),
        ("The parts above are not fitted", (3, True)),
        ("Connectors", (3, False)),
    ],
)
def test_a_heading_in_a_sentence(heading, expected):
    assert outcome(f"Ref,Qty,Value\nR1,1,1k\n{heading},,\nJ1 J2,2,Header\n") == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        *(
            (f"R1,{value},", (0, False))
            for value in ("NA(10k)", "N/A (10k)", "NM_10k", "NP 10k", "10k(NA)", "NU（1k）")
        ),
        ("U1,NA(LM358),", (0, False)),
        ("R1,OPEN(10k),", (1, True)),
        ("C1,NP(10uF),", (1, True)),
        ("C1,NP 10uF,", (1, False)),
        ("BT1,NI-MH,", (1, False)),
        ("R1,Ni 1000,", (1, False)),
        ("R1,Undefined,Reserved footprint for a chip resistor", (0, False)),
        ("R1,1k,预留焊盘", (0, False)),
        ("U1,Empty (Spare),", (1, True)),
        ("R1,1k,Reserved", (1, True)),
        ("U1,LM358,Footprint only", (1, True)),
        ("J1,Header,Pin 3 is reserved for tests", (1, False)),
    ],
)
def test_wrapping_marks_and_reserved_footprints(row, expected):
    assert outcome(f"Ref,Value,Description\n{row}\n") == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (",,,M24C64,", (1, False)),
        (",,EEPROM,M24C64,", (1, False)),
        (",U1,EEPROM,M24C64,", (1, False)),
        ("1,U1,EEPROM,M24C64,Alternate", (1, False)),
        ("1,,Memory,M24C64,2nd source", (1, False)),
        ("1,U1,EEPROM,M24C64,", (1, True)),
        ("1,,EEPROM,M24C64,", (1, True)),
        ("1,,,M24C64,", (2, True)),
        ("1,U1,Socket,1-2199298-2,", (2, True)),
        ("1,,Socket,1-2199298-2,", (2, False)),
        ("1,U2,EEPROM,M24C64,", (2, False)),
        (",,Socket,1-2199298-2,", (2, True)),
    ],
)
def test_second_sources(row, expected):
    assert outcome(f"Qty,Ref,Description,MPN,Notes\n1,U1,EEPROM,24LC64,\n{row}\n") == expected


@pytest.mark.parametrize(
    ("rows", "options", "expected"),
    [
        ("U1:A U1:B,,LM358", {}, (1, False)),
        ("U1.A,1,LM358\nR1,1,1k\nU1.B,1,LM358", {}, (2, False)),
        ("U1A U1B U2A U2B,2,LM358", {}, (2, False)),
        ("U1A U1B,,LM358", {}, (1, True)),
        ("U1A U1B,2,LM358", {}, (2, True)),
        ("U1A U1B,2,LM358", {"lettered": "units"}, (1, False)),
        ("U1A U1B,,LM358", {"lettered": "parts"}, (2, False)),
        ("U1A U1B,2,LM358\nR1A R1B,2,1k", {}, (4, False)),
        ("U1A,1,LM358\nU1B,1,NE555", {}, (2, False)),
    ],
)
def test_units_of_one_package(rows, options, expected):
    assert outcome(f"Ref,Qty,Value\n{rows}\n", **options) == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("Wire,0.3,m,,", (2, False)),
        ("Glue,5,g,,", (2, False)),
        ("Glue,5 g,,,", (2, False)),
        ("硅胶,5,克,,", (2, False)),
        ("Wire,0.3,m,W1,", (3, False)),
        ("LED strip,2,m,,", (2, True)),
        ("Fibre,10,m,,5", (12, True)),
        ("Wire,0.5,,,", (2.5, True)),
        ("Diode,0.003,KPCS,,", (5, False)),
    ],
)
def test_units_of_measure(row, expected):
    assert outcome(f"Name,Qty,UoM,Ref,FIT\nRelay,2,pcs,,\n{row}\n") == expected


@pytest.mark.parametrize(
    ("row", "options", "expected"),
    [
        ("Input board subtotal,9", {}, (10, False)),
        ("电源板小计,9", {}, (10, False)),
        (",9", {}, (10, False)),
        ("Input board,9", {}, (19, True)),
        ("Input board,9", {"totals": "by-sum"}, (10, False)),
        ("Screw,9", {"totals": "by-label"}, (19, False)),
        ("Mean Well supply,1", {}, (11, False)),
    ],
)
def test_subtotals(row, options, expected):
    assert outcome(f"Name,Qty\nDiode,2\nRelay,3\nResistor,4\n{row}\nFuse,1\n", **options) == expected


def test_designators_are_counted_where_the_quantity_is_text():
    assert outcome("Ref,Počet,Value\nR1 R2,2 + spare,1k\n") == (2, True)


@pytest.mark.parametrize("row", [",,,Relay,Omron,G5LE", "Coil 24 V:,2,,Relay,Omron,G5LE"])
def test_a_full_row_is_not_dropped_in_silence(row):
    _, said = read(f"Ref,Qty,Value,Mikä,Maker,Koodi\nR1,1,1k,,,\nR2,1,1k,,,\nR3,1,1k,,,\n{row}\n")
    assert "5: warning: found" in said and "Relay Omron G5LE" in said


def test_like_rows_without_places_are_second_sources_only_under_one_item_number():
    assert outcome("Item,Qty,Name,MPN\n1,2,Relay,G5V-1\n1,2,Relay,HFD23\n2,1,Diode,M7\n") == (3, True)
    assert outcome("Item,Qty,Name,MPN\n1,2,Relay,G5V-1\n2,2,Relay,HFD23\n") == (4, False)
    assert outcome("Qty,Name,MPN\n2,Relay,G5V-1\n2,Relay,HFD23\n") == (4, False)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *((cell, (8, True)) for cell in ("~8", "ca. 8", "约8", "8+", "6-8", "7 or 8", "8 (+1 spare)")),
        *((cell, (1, True)) for cell in ("1 rolka", "1 pack", "1卷")),
        *((cell, (8, False)) for cell in ("x8", "8x", "8 Nos.", "8 szt.")),
        ("2万", (20_000, False)),
    ],
)
def test_a_quantity_among_words(cell, expected):
    assert outcome(f"Name,Qty\nLED,{cell}\n") == expected


@pytest.mark.parametrize("header", ["Number", "Units", "Nos"])
def test_a_vague_header_is_the_quantity_above_small_numbers_that_do_not_rise(header):
    listing = "Name,Value,{}\nResistor,10k,{}\nRelay,12 V,{}\nLED,red,{}\n"
    assert outcome(listing.format(header, 4, 2, 1)) == (7, False)
    for numbers in ((1, 2, 3), (7400, 555, 741)):
        bom, said = read(listing.format(header, *numbers))
        assert bom is None and "no column for quantity" in said
