"""Workbooks to grids. calamine gives the values; what it does not report is looked up in the file."""

import datetime
import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from reldossier.read.tables.grid import HEAD_ROWS, Chunk, Grid, TableError, check_size
from reldossier.read.tables.workbook_marks import Marks, ods_marks, xls_marks, xlsx_marks

LARGEST_UNPACKED = 512 * 2**20
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def workbook_grids(data: bytes) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with _refusing_damage():
        kind, marks = _marks(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        grids = []
        for about in book.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet, own = book.get_sheet_by_name(about.name), marks.get(about.name, Marks({}, []))
            last_row, last_column = sheet.end or (0, 0)
            check_size(last_row + 1, last_column + 1, about.name)
            spans = [
                (top + 1, bottom + 1, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()
            ]
            grids.append(
                Grid(
                    kind,
                    _texts(sheet.to_python(skip_empty_area=False, nrows=HEAD_ROWS)),
                    partial(_chunks, sheet, own),
                    sheet=about.name,
                    hidden=about.visible != SheetVisibleEnum.Visible,
                    merges=spans + own.merges,
                    struck=own.struck,
                )
            )
        return grids


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (TableError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in calamine is no Exception
        raise TableError(
            "this workbook is damaged, has a password or is no spreadsheet; save it again as xlsx or CSV"
        ) from None


def _marks(data: bytes) -> tuple[str, dict[str, Marks]]:
    if data.startswith(_OLE):
        return "xls", xls_marks(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
            raise TableError(
                f"unpacked, the workbook is larger than the limit of {LARGEST_UNPACKED >> 20} MiB"
            )
        if "content.xml" in archive.namelist():
            return "ods", ods_marks(archive)
        return "xlsx", xlsx_marks(archive)


def _chunks(sheet: Any, marks: Marks) -> Iterator[Chunk]:
    with _refusing_damage():
        rows = _texts(sheet.to_python(skip_empty_area=False))
    for (row, column), text in marks.errors.items():
        check_size(row + 1, column + 1, sheet.name)
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = text
    yield range(1, len(rows) + 1), rows


def _texts(rows: list[list[Any]]) -> list[list[str]]:
    return [[cell.replace("\xa0", " ") if type(cell) is str else _text(cell) for cell in row] for row in rows]


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.timedelta):
        return f"{cell.total_seconds() / 3600:.15g} h"
    return str(cell)
