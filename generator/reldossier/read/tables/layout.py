"""Finds the table in a file: the sheet or the encoding and delimiter, the header row, and the rows below."""

import re
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import compress, repeat

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.tables.accounting import Accounts, Probes
from reldossier.read.tables.encodings import Reading, readings
from reldossier.read.tables.grid import Grid, TableError, check_size
from reldossier.read.tables.header_rows import (
    INVISIBLE,
    HeaderRow,
    find_headers,
    has_foreign_header,
    has_header,
)
from reldossier.read.tables.headers import SIDE, unknown_names
from reldossier.read.tables.kicad_grids import is_kicad, kicad_grid
from reldossier.read.tables.markup_grids import is_markup, markup_grids
from reldossier.read.tables.rivals import choose_columns
from reldossier.read.tables.schema import Schema, fold, words
from reldossier.read.tables.selection import select_rows, selected_heading
from reldossier.read.tables.table import Table
from reldossier.read.tables.text_grids import text_grids
from reldossier.read.tables.totals import set_totals_aside
from reldossier.read.tables.units import check_rate_units, check_titled_multiplier, take_unit_row
from reldossier.read.tables.workbooks import is_workbook, workbook_grids
from reldossier.records.product import SourceFile
from reldossier.records.spec import NOWHERE
from reldossier.records.tables import SkippedLine, SkipReason, TableOptions


def lay_out(
    source: SourceFile,
    schema: Schema,
    options: TableOptions,
    problems: Problems,
    probes: Probes,
    reshape: Callable[[Table], Table],
) -> Table | None:
    unknown = list(unknown_names(schema, options.columns))
    for name, message in unknown:
        place = options.at("columns", name)
        problems.error(Location(source.path) if place == NOWHERE else place, message)
    if unknown:
        return None
    found = find_headers(_grids(source.data, schema, options), schema, options, probes)
    header = found[0]
    table = Table(source.path, schema, options, problems, header.grid, header.headings)
    _fill(table, header)
    _report(table, header, found[1:])
    _fill_merged(table)
    _set_aside(table, header)
    take_unit_row(table)
    _join_sides(table)
    if schema.adds_up:
        set_totals_aside(table)
    select_rows(table)
    Accounts(table, probes).name_by_content()
    choose_columns(table)
    table = reshape(table)
    Accounts(table, probes).warn_of_unread()
    check_rate_units(table)
    check_titled_multiplier(table)
    return table


def holds_table(source: SourceFile, schema: Schema) -> bool:
    try:
        return has_header(_grids(source.data, schema, TableOptions()), schema)
    except TableError:
        return False


def _grids(data: bytes, schema: Schema, options: TableOptions) -> list[Grid]:
    if is_workbook(data):
        grids = workbook_grids(data)
    else:
        grids = [
            grid
            for reading in readings(data, options.encoding, lambda text: has_foreign_header(text, schema))
            for grid in _grids_of_text(reading)
        ]
    names = list(dict.fromkeys(grid.sheet for grid in grids if grid.sheet))
    if options.sheet is None or not names:
        return grids
    if options.sheet not in names:
        hint = did_you_mean(options.sheet, names)
        raise TableError(f"sheet: found {options.sheet!r}; expected one of {', '.join(names)}{hint}")
    return [grid for grid in grids if grid.sheet == options.sheet]


def _grids_of_text(reading: Reading) -> list[Grid]:
    if is_kicad(reading.text):
        return [kicad_grid(reading)]
    return markup_grids(reading) if is_markup(reading.text) else list(text_grids(reading))


def _fill(table: Table, header: HeaderRow) -> None:
    """Turns rows into columns a chunk at a time, sharing equal cells, so that large files stay small."""
    width, before = len(header.headings), header.row + 1
    for lines, rows in header.grid.chunks():
        for line, row in zip(lines[:before], rows[:before], strict=True):
            before -= 1
            if not before:
                table.header = table.at(line)
            elif text := _joined(row):
                table.skipped.append(SkippedLine(table.at(line), "title", text))
        start = bisect_right(lines, table.header.line) if not before else len(rows)
        lines, rows = lines[start:], rows[start:]
        if set(map(len, rows)) - {width}:
            rows = list(_evened(table, lines, rows, width))
        table.lines.extend(lines)
        check_size(len(table.lines), width, table.sheet)
        for column, cells in zip(table.cells, zip(*rows, strict=True), strict=False):
            column.extend(_trimmed(cells))


def _trimmed(cells: Sequence[str]) -> Iterator[str]:
    if len(set(cells[:100])) > 90:
        return map(str.strip, cells, repeat(INVISIBLE))
    shared = {cell: cell.strip(INVISIBLE) for cell in set(cells)}
    return map(shared.__getitem__, cells)


def _evened(table: Table, lines: Sequence[int], rows: list[list[str]], width: int) -> Iterator[list[str]]:
    for line, row in zip(lines, rows, strict=True):
        if (extra := _joined(row[width:])) and table.delimiter and not row[0].startswith("#"):
            table.overflow[line] = extra
        yield row[:width] + [""] * (width - len(row))


def _joined(cells: Sequence[str]) -> str:
    return " ".join(" ".join(cells).split())


def _report(table: Table, header: HeaderRow, others: list[HeaderRow]) -> None:
    problems, options = table.problems, table.options
    for name, text in options.columns.items():
        if text and not any(cell.name == name for cell in header.headings):
            hint = did_you_mean(text, [cell.text for cell in header.headings])
            problems.error(
                table.header, f"columns: the header {text!r}, stated for {name}, is not here{hint}"
            )
    titles = [cell.text for cell in header.headings]
    for text in options.ignore:
        if fold(text) not in map(fold, titles) and (hint := did_you_mean(text, titles)):
            problems.warning(table.header, f"ignore: the header {text!r} is not here{hint}")
    if header.doubt:
        problems.warning(table.header, header.doubt)
    if header.grid.doubt and all(cell.text.isascii() for cell in header.headings if cell.name):
        problems.warning(table.header, header.grid.doubt)
    rivals = {
        each.grid.sheet: None
        for each in others
        if each.score >= 2 and not each.grid.hidden and any(map(any, each.grid.head[each.row + 1 :]))
    }
    if names := [repr(name) for name in rivals if name != table.sheet]:
        message = f"only this sheet is read, but {', '.join(names)} may hold the table too; state `sheet`"
        problems.warning(table.header, message)
    for line, extra in list(table.overflow.items())[:20]:
        message = (
            f"found {extra[:60]!r} beyond the last column, so cells may have slipped; "
            f"put quotes around a cell that holds {table.delimiter!r}"
        )
        last = table.schema.kind(header.headings[-1].name)
        serious = last.figure or re.fullmatch(r"[\d.]+", extra)
        (problems.error if serious else problems.warning)(table.at(line), message)


def _fill_merged(table: Table) -> None:
    spanning = {cell.position for cell in table.headings if cell.name and table.schema.kind(cell.name).merged}
    selecting = (selected_heading(table, header) for header in table.options.select)
    spanning.update(cell.position for cell in selecting if cell)
    for first, last, position in table.merges:
        if position in spanning and first > table.header.line:
            column = table.cells[position]
            top = bisect_left(table.lines, first)
            for row in range(top + 1, bisect_right(table.lines, last)):
                if any(cells[row] for cells in table.cells):
                    column[row] = column[top]


def _join_sides(table: Table) -> None:
    """Gives each side's column the cells of all sides."""
    for name in {cell.name for cell in table.headings if cell.rank == SIDE}:
        sides = [cell.position for cell in table.headings if cell.name == name and cell.rank == SIDE]
        rows = zip(*(table.cells[position] for position in sides), strict=True)
        joined = [", ".join(filter(None, cells)) for cells in rows]
        for position in sides:
            table.cells[position] = joined


def _set_aside(table: Table, header: HeaderRow) -> None:
    """Takes out blank rows, comments and repeated headers; and totals, unless their sums are looked into."""
    totals = {
        form + colon
        for word in (() if table.schema.adds_up else words()["totals"])
        for form in (word, word.upper(), word.title(), word.capitalize())
        for colon in ("", ":", "：")
    }
    titles = [cell.text for cell in header.headings]
    first = table.cells[0]
    marked = totals | {"", titles[0], header.grid.head[header.row][0].strip(INVISIBLE)}
    suspects = [row for row, cell in enumerate(first) if cell in marked or cell[0] in "#`"]
    keep = bytearray(b"\1") * len(first)
    for row in suspects:
        cells = table.row(row)
        if not any(cells):
            keep[row] = 0
        elif reason := _reason(cells, titles, totals):
            keep[row] = 0
            table.skipped.append(SkippedLine(table.location(row), reason, _joined(cells)))
    if 0 in keep:
        table.cells = [list(compress(column, keep)) for column in table.cells]
        table.lines = array("L", compress(table.lines, keep))


def _reason(cells: list[str], titles: list[str], totals: set[str]) -> SkipReason | None:
    """Why a row is no data; None for data."""
    filled = [cell for cell in cells if cell]
    if filled[0] in totals and not any(re.fullmatch(r"[A-Z]{1,3}\d+", cell) for cell in filled):
        return "total"
    if re.match(r"#(\s|#|$)|```", cells[0]) and cells[0] != titles[0]:
        return "comment"
    return "header" if filled[0] in titles and [_joined([cell]) for cell in cells] == titles else None
