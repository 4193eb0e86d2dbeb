"""Finds the table in a file: the sheet or the encoding and delimiter, the header row, and the rows below."""

import re
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import compress, repeat
from typing import NamedTuple

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.tables.accounting import Accounts
from reldossier.read.tables.contents import Probe
from reldossier.read.tables.encodings import readings
from reldossier.read.tables.grid import Grid, TableError, check_size
from reldossier.read.tables.headers import SIDE, Heading, headings, score, unknown_names
from reldossier.read.tables.markup_grids import is_markup, markup_grids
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

_INVISIBLE = " \t\n\r\x0b\x0c\xa0\u3000\u200b\u200e\u200f\ufeff\u2009\u202f"


class _Header(NamedTuple):
    score: float
    row: int
    headings: list[Heading]
    grid: Grid


def lay_out(
    source: SourceFile,
    schema: Schema,
    options: TableOptions,
    problems: Problems,
    probes: Mapping[str, Probe],
    reshape: Callable[[Table], Table],
) -> Table | None:
    unknown = list(unknown_names(schema, options.columns))
    for name, message in unknown:
        place = options.at("columns", name)
        problems.error(Location(source.path) if place == NOWHERE else place, message)
    if unknown:
        return None
    found = [_best_row(grid, schema, options) for grid in _grids(source.data, options)]
    found.sort(key=lambda each: (not each.score, each.grid.hidden, -each.score))
    if not found or not found[0].score:
        raise _no_header(found, schema)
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
    table.choose_columns()
    table = reshape(table)
    Accounts(table, probes).warn_of_unread()
    check_rate_units(table)
    check_titled_multiplier(table)
    return table


def _grids(data: bytes, options: TableOptions) -> list[Grid]:
    if is_workbook(data):
        grids = workbook_grids(data)
    else:
        grids = [
            grid
            for reading in readings(data, options.encoding)
            for grid in (markup_grids(reading) if is_markup(reading.text) else text_grids(reading))
        ]
    names = list(dict.fromkeys(grid.sheet for grid in grids if grid.sheet))
    if options.sheet is None or not names:
        return grids
    if options.sheet not in names:
        hint = did_you_mean(options.sheet, names)
        raise TableError(f"sheet: found {options.sheet!r}; expected one of {', '.join(names)}{hint}")
    return [grid for grid in grids if grid.sheet == options.sheet]


def _best_row(grid: Grid, schema: Schema, options: TableOptions) -> _Header:
    """The first row that names most columns. Rows of data end the search."""
    best, nearest = _Header(0, 0, [], grid), -1
    for index, cells in enumerate(grid.head):
        if best.score and index > best.row + (3 if best.score > 3 else 30):
            break
        check_size(1, len(cells), grid.sheet)
        found = headings([cell.strip(_INVISIBLE) for cell in cells], schema, options)
        points, named = score(found, schema), sum(bool(each.name) for each in found)
        if points > best.score or (not best.score and any(cells) and named > nearest):
            best, nearest = _Header(points, index, found, grid), named
    return best


def _no_header(found: list[_Header], schema: Schema) -> TableError:
    nearest = max(found, key=lambda each: sum(bool(cell.name) for cell in each.headings), default=None)
    if nearest is None or not any(cell.text for cell in nearest.headings):
        return TableError(f"the file holds no table; expected {schema.what}")
    present = {cell.name for cell in nearest.headings}
    missing = [group for group in schema.needs if not present.intersection(group)] or [tuple(schema.columns)]
    shown = ", ".join(repr(cell.text[:40]) for cell in nearest.headings[:15] if cell.text)
    wanted = " and ".join(" or ".join(group[:4]) for group in missing)
    message = (
        f"found no header of {schema.what}; the nearest row has {shown}, but no column for {wanted}. "
        f"Rename the header, or state `columns: {{{missing[0][0]}: HEADER}}` beside `file` in product.yaml"
    )
    return TableError(message, nearest.row + 1, nearest.grid.sheet)


def _fill(table: Table, header: _Header) -> None:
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
        return map(str.strip, cells, repeat(_INVISIBLE))
    shared = {cell: cell.strip(_INVISIBLE) for cell in set(cells)}
    return map(shared.__getitem__, cells)


def _evened(table: Table, lines: Sequence[int], rows: list[list[str]], width: int) -> Iterator[list[str]]:
    for line, row in zip(lines, rows, strict=True):
        if (extra := _joined(row[width:])) and table.delimiter and not row[0].startswith("#"):
            table.overflow[line] = extra
        yield row[:width] + [""] * (width - len(row))


def _joined(cells: Sequence[str]) -> str:
    return " ".join(" ".join(cells).split())


def _report(table: Table, header: _Header, others: list[_Header]) -> None:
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


def _set_aside(table: Table, header: _Header) -> None:
    """Takes out blank rows, comments and repeated headers; and totals, unless their sums are looked into."""
    totals = {
        form + colon
        for word in (() if table.schema.adds_up else words()["totals"])
        for form in (word, word.upper(), word.title(), word.capitalize())
        for colon in ("", ":", "：")
    }
    titles = [cell.text for cell in header.headings]
    first = table.cells[0]
    marked = totals | {"", titles[0], header.grid.head[header.row][0].strip(_INVISIBLE)}
    suspects = [row for row, cell in enumerate(first) if cell in marked or cell[0] == "#"]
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
    if re.match(r"#(\s|#|$)", cells[0]) and cells[0] != titles[0]:
        return "comment"
    return "header" if filled[0] in titles and [_joined([cell]) for cell in cells] == titles else None
