"""Which row of which grid is the header."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from reldossier.read.tables.accounting import Probes, Relation
from reldossier.read.tables.contents import is_number
from reldossier.read.tables.grid import HEAD_ROWS, Grid, TableError, check_size
from reldossier.read.tables.headers import Heading, headings, score
from reldossier.read.tables.schema import Schema, fold
from reldossier.records.tables import TableOptions

INVISIBLE = " \t\n\r\x0b\x0c\xa0\u3000\u200b\u200e\u200f\ufeff\u2009\u202f"
_BY_CELLS = 0.1  # the score of a header that only the cells below it point to
_BLOCK_ROWS = 12  # how far below a parent's block the header may stand


class HeaderRow(NamedTuple):
    score: float
    row: int
    headings: list[Heading]
    grid: Grid
    doubt: str = ""


def find_headers(
    grids: Sequence[Grid], schema: Schema, options: TableOptions, probes: Probes
) -> list[HeaderRow]:
    """Each grid's header, the best first. Raises TableError if none has one."""
    nearest = [_best_row(grid, schema, options) for grid in grids]
    found = [_below_parent_block(each, schema, options) for each in nearest]
    if not any(each.score for each in found):
        found = [_by_cells(each, schema, options, probes) for each in found]
    found.sort(key=lambda each: (not each.score, each.grid.hidden, -each.score))
    if not found or not found[0].score:
        raise _no_header(nearest, schema)
    return found


def has_header(grids: Sequence[Grid], schema: Schema) -> bool:
    return any(_best_row(grid, schema, TableOptions()).score for grid in grids)


def has_foreign_header(text: str, schema: Schema) -> bool:
    cells = re.split(r"[,;\t|\r\n]", text)
    return any(not (folded := fold(cell)).isascii() and folded in schema.names for cell in cells)


def _as_header(grid: Grid, row: int, schema: Schema, options: TableOptions) -> HeaderRow:
    check_size(1, len(grid.head[row]), grid.sheet)
    found = headings([cell.strip(INVISIBLE) for cell in grid.head[row]], schema, options)
    return HeaderRow(score(found, schema), row, found, grid)


def _named(header: HeaderRow) -> int:
    return sum(bool(each.name) for each in header.headings)


def _best_row(grid: Grid, schema: Schema, options: TableOptions) -> HeaderRow:
    """The first row that names most columns. Rows of data end the search."""
    best, nearest = HeaderRow(0, 0, [], grid), -1
    for index, cells in enumerate(grid.head):
        if best.score and index > best.row + (3 if best.score > 3 else 30):
            break
        found = _as_header(grid, index, schema, options)
        if found.score > best.score or (not best.score and any(cells) and _named(found) > nearest):
            best, nearest = found, _named(found)
    return best


def _below_parent_block(first: HeaderRow, schema: Schema, options: TableOptions) -> HeaderRow:
    """An ERP export may start with a table of one row, which is about the parent item."""
    if not (schema.parent_block and first.score):
        return first
    head, names = first.grid.head, {each.name: each.position for each in first.headings}
    quantities: list[str] = []
    for index in range(first.row + 1, min(first.row + _BLOCK_ROWS, len(head) - 1)):
        later = _as_header(first.grid, index, schema, options)
        cells = {
            name: each.text for name, place in names.items() for each in later.headings[place : place + 1]
        }
        if later.score >= 3 and not any(is_number(each.text) for each in later.headings):
            if head[index] == head[first.row]:
                break
            others = [each for each in quantities if not re.fullmatch(r"1([.,]0+)?", each)]
            doubt = (
                f"the table above this header is taken for the parent item, "
                f"and gives a quantity of {others[0]}; "
                "the rows below are counted as they stand, so they must be those of one product"
                if others
                else ""
            )
            return later._replace(doubt=doubt)
        if is_number(cells.get("quantity", "")):
            quantities.append(cells["quantity"])
        if len(quantities) > 1 or cells.get("designators"):
            break
    return first


def _by_cells(nearest: HeaderRow, schema: Schema, options: TableOptions, probes: Probes) -> HeaderRow:
    """In an unknown language: the first full row of words, if a column below it holds `found_by`."""
    probe, head = probes.get(schema.found_by), nearest.grid.head
    if probe is None or isinstance(probe, Relation):
        return nearest
    width = max((sum(map(bool, cells)) for cells in head), default=0)
    for index, cells in enumerate(head):
        if sum(map(bool, cells)) < max(width, 2):
            continue
        if any(re.search(r"\d", cell) for cell in cells):
            break
        columns = (
            [row[place].strip() for row in head[index + 1 :] if place < len(row)]
            for place in range(len(cells))
        )
        if any(probe(filled) for column in columns if (filled := list(filter(None, column)))):
            return _as_header(nearest.grid, index, schema, options)._replace(
                score=_BY_CELLS * width / (width + 1)
            )
        break
    return nearest


def _no_header(found: Sequence[HeaderRow], schema: Schema) -> TableError:
    nearest = max(found, key=lambda each: (_named(each), len(each.headings)), default=None)
    if nearest is None or not any(cell.text for cell in nearest.headings):
        cut = any(len(each.grid.head) >= HEAD_ROWS for each in found)
        where = f" in its first {HEAD_ROWS} lines, which is the limit for a header" * cut
        return TableError(f"the file holds no table{where}; expected {schema.what}")
    shown = ", ".join(repr(cell.text[:40]) for cell in nearest.headings[:15] if cell.text)
    present = {cell.name for cell in nearest.headings}
    missing = next((group for group in schema.needs if present.isdisjoint(group)), tuple(schema.columns))
    stating = "state `" + schema.stated_in.replace("{}", f"columns: {{{missing[0]}: HEADER}}") + "`"
    if _named(nearest):
        fault = f"the nearest row has {shown}, but no column for {' or '.join(missing[:4])}"
        remedy = f"Rename the header, or {stating}"
    else:
        fault = f"the first row has {shown}"
        example = f", such as `{schema.example}`" if schema.example else ""
        remedy = f"If that is data, add a header above it{example}. If it is the header, {stating}"
    where = ""
    if len(nearest.grid.head) >= HEAD_ROWS:
        where = f" within the limit of the first {HEAD_ROWS} lines"
        remedy += ". If the header stands further down, delete lines above it"
    return TableError(
        f"found no header of {schema.what}{where}; {fault}. {remedy}", nearest.row + 1, nearest.grid.sheet
    )
