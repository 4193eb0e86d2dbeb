"""Error cells, formulas without a result, and merged or struck-out cells, which calamine does not report."""

import io
import posixpath
import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree

from reldossier.read.tables.grid import Merge, check_size

NO_RESULT = "#NO RESULT"
_CELL = rb'<(?:\w+:)?c\b(?=[^>]*?\br="([A-Z]+)(\d+)")'
_ERROR = re.compile(_CELL + rb'[^>]*?\bt="e"[^>/]*>.*?(?:v>(#[^<]*)<|</(?:\w+:)?c>)', re.DOTALL)
_FORMULA = re.compile(_CELL + rb"([^>/]*)>\s*<(?:\w+:)?f\b(.*?)</(?:\w+:)?c>", re.DOTALL)
_FAR_COLUMN = re.compile(rb'c r="([A-Z]{2,3})\d+"[^>/]*>')
_FILLED_ROW = re.compile(rb'c r="[A-Z]+(\d{6,})"[^>/]*>')
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"


class Marks(NamedTuple):
    """`errors` is by row and column, both from 0."""

    errors: dict[tuple[int, int], str]
    merges: list[Merge]
    struck: frozenset[tuple[int, int]] = frozenset()


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def xlsx_marks(archive: zipfile.ZipFile) -> dict[str, Marks]:
    if "xl/workbook.xml" not in archive.namelist():
        return {}
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    paths = {link.get("Id"): posixpath.join("xl", link.get("Target", "")).lstrip("/") for link in links}
    marks, struck = {}, _struck_styles(archive)
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        if (path := paths.get(link)) in archive.namelist():
            name, xml = sheet.get("name", ""), archive.read(path)
            cells = re.findall(_CELL + rb'[^>]*?\bs="(?:%s)"[^>/]*>' % struck, xml) if struck else ()
            places = frozenset((int(line), _column(letters)) for letters, line in cells)
            marks[name] = Marks(_xlsx_errors(xml, name), [], places)
    return marks


def _struck_styles(archive: zipfile.ZipFile) -> bytes:
    """The numbers of the cell styles whose font is struck out, as a pattern."""
    xml = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
    if not re.search(rb"[<:]strike\b", xml):
        return b""
    styles = ElementTree.fromstring(xml)
    fonts = {
        str(number)
        for number, font in enumerate(styles.iterfind("{*}fonts/*"))
        if any(strike.get("val") not in ("0", "false") for strike in font.iterfind("{*}strike"))
    }
    formats = enumerate(styles.iterfind("{*}cellXfs/*"))
    return b"|".join(b"%d" % number for number, each in formats if each.get("fontId") in fonts)


def _xlsx_errors(xml: bytes, sheet: str) -> dict[tuple[int, int], str]:
    # calamine fills the whole rectangle, so one stray cell far away could exhaust the memory.
    if far := set(_FAR_COLUMN.findall(xml)):
        check_size(max(map(int, _FILLED_ROW.findall(xml)), default=1), max(map(_column, far)) + 1, sheet)
    errors = {}
    for letters, row, attributes, rest in _FORMULA.findall(xml) if re.search(rb"[<:]f[ >]", xml) else ():
        if b't="str"' not in attributes and not re.search(rb"[<:](?:v|t)>[^<]", rest):
            errors[int(row) - 1, _column(letters)] = NO_RESULT
    for letters, row, text in _ERROR.findall(xml) if b't="e"' in xml else ():
        errors[int(row) - 1, _column(letters)] = text.decode(errors="replace") or "#N/A"
    return errors


def xls_marks(data: bytes) -> dict[str, Marks]:
    import xlrd

    return {
        sheet.name: Marks(
            {
                (row, column): xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A")
                for row in range(sheet.nrows)
                for column, kind in enumerate(sheet.row_types(row))
                if kind == xlrd.XL_CELL_ERROR
            },
            [],
        )
        for sheet in xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), ragged_rows=True, ignore_workbook_corruption=True
        ).sheets()
    }


def ods_marks(archive: zipfile.ZipFile) -> dict[str, Marks]:
    marks, current, row, width = {}, Marks({}, []), 0, 0
    for _, element in ElementTree.iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            repeated = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if filled := _ods_row(element, row, current):
                width = max(width, filled)
                check_size(row + repeated, width)
            row += repeated
            element.clear()
        elif element.tag == f"{_TABLE}table":
            marks[element.get(f"{_TABLE}name", "")] = current
            current, row, width = Marks({}, []), 0, 0
    return marks


def _ods_row(element: ElementTree.Element, row: int, marks: Marks) -> int:
    """Adds the row's marks, and returns how many columns its content reaches over."""
    column = filled = 0
    for cell in element:
        if (spanned := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
            marks.merges.append((row + 1, row + spanned, column))
        if cell.get(f"{_TABLE}formula"):
            text = "".join(cell.itertext())
            if text.startswith(("#", "Err:")):
                marks.errors[row, column] = text if text.startswith("#") else "#VALUE!"
            elif not len(cell) and not cell.get(f"{_OFFICE}value-type"):
                marks.errors[row, column] = NO_RESULT
        column += int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if len(cell) or cell.get(f"{_OFFICE}value-type"):
            filled = column
    return filled
