"""Tells the lines that are parts from notes, totals and the wrapped ends of designator lists."""

import re

from reldossier.read.bom.designators import DESIGNATOR, split_designators
from reldossier.read.bom.fitting import MARK, Mark, pattern
from reldossier.read.tables import Table
from reldossier.records.tables import SkipReason

LONGEST_TEXT = 500
_IDENTIFYING = ("part", "part_zh", "part_en", "value", "description", "part_number", "rate_id", "symbol")
_PART_LIKE = re.compile(r"[A-Za-z]{1,4}\d+\b")
_NUMBER = re.compile(r"[\d.,]+")


def keep_parts(table: Table) -> dict[int, Mark]:
    """Sets aside every line that is no part. Returns the lines that stand under a heading such as "DNP"."""
    _shorten_cells(table)
    names, quantities = table.raw("designators"), table.raw("quantity")
    counted = "quantity" in table
    numbers = set(filter(_NUMBER.fullmatch, set(quantities)))
    reasons: dict[int, SkipReason | None] = {}
    under_heading: dict[int, Mark] = {}
    heading, last = None, None
    shared = _under_a_merged_quantity(table)
    for row, (name, quantity) in enumerate(zip(names, quantities, strict=True)):
        if not (quantity in numbers and _PART_LIKE.match(name)):
            cells = table.row(row)
            if last is not None and names[last] and table.lines[row] in shared:
                names[last] = f"{names[last]} {name}".strip()
                reasons[row] = "note"
                continue
            if last is not None and counted and _continues(table, last, cells):
                names[last] += f" {''.join(cells)}"
                reasons[row] = None
                continue
            if reason := _no_part(table, row, cells):
                reasons[row] = reason
                heading = _heading(cells)
                continue
        last = row
        if heading:
            under_heading[table.lines[row]] = heading
    table.set_aside(reasons)
    return under_heading


def _under_a_merged_quantity(table: Table) -> set[int]:
    """Such lines belong to the part above: they hold more of its designators, or a second source."""
    column = table.columns["quantity"].position if "quantity" in table else None
    spans = [(first, last) for first, last, position in table.merges if position == column]
    end = table.lines[-1] if len(table) else 0
    return {
        line
        for first, last in spans
        if first > table.header.line
        for line in range(first + 1, min(last, end) + 1)
    }


def _shorten_cells(table: Table) -> None:
    """Patterns take long over very long text, such as a pasted data sheet. Designators are kept whole."""
    for heading, cells in zip(table.headings, table.cells, strict=True):
        for row, cell in enumerate(cells if max(map(len, cells), default=0) > LONGEST_TEXT else ()):
            if len(cell) <= LONGEST_TEXT:
                continue
            pieces = re.split(r"[\s,;，；、]+", cell)
            if heading.name == "designators" and max(map(len, pieces)) <= LONGEST_TEXT:
                cells[row] = " ".join(pieces)
                continue
            cells[row] = cell[: LONGEST_TEXT - 1] + "…"
            if table.schema.kind(heading.name).figure:
                message = f"{heading.text}: found an entry longer than the limit of {LONGEST_TEXT} characters"
                table.problems.error(table.location(row), message)


def _continues(table: Table, last: int, cells: list[str]) -> bool:
    """OrCAD wraps a long list of designators onto lines of their own."""
    filled = [cell for cell in cells if cell]
    before, quantity = table.raw("designators")[last], table.raw("quantity")[last]
    if len(filled) != 1 or not before or not _lists_designators(filled[0]):
        return False
    if before.endswith((",", "，", "、", ";")):
        return True
    in_place = cells[table.columns["designators"].position]
    return bool(in_place) and quantity.isdecimal() and len(re.split(r"[\s,;]+", before)) < float(quantity)


def _lists_designators(cell: str) -> bool:
    try:
        names = split_designators(cell)
    except ValueError:
        return True
    return 2 * sum(bool(len(name) < 40 and DESIGNATOR.fullmatch(name)) for name in names) > len(names)


def _no_part(table: Table, row: int, cells: list[str]) -> SkipReason | None:
    def cell(name: str) -> str:
        return cells[table.columns[name].position] if name in table else ""

    filled = [each for each in cells if each]
    if filled[0].endswith((":", "：")):
        return "note"
    if cell("designators") and _lists_designators(cell("designators")):
        return None
    has_quantity = any(map(str.isdecimal, cell("quantity"))) and not re.search("[:：]", cell("quantity"))
    named = [text for text in map(cell, (*_IDENTIFYING, "designators")) if text]
    if pattern("<labels>").match(filled[0]) and (len(named) < 2 or not has_quantity):
        return "total" if has_quantity else "note"
    if len(named) == 1 and pattern(
        r"<labels>(?: (?:parts|components|qty|quantity|count|cost|price))?\W*"
    ).fullmatch(named[0]):
        return "total"
    if cell("failure_rate") and named:
        return None
    if not named and not any(map(cell, ("footprint", "supplier_number", "item_number"))):
        if has_quantity and row + 1 < len(table):
            return None
        return "total" if has_quantity else "note"
    if has_quantity or (len(filled) > 1 and not re.search("[:：]", filled[0])):
        return None
    if "designators" not in table and not re.search("[:：]", filled[0]) and row + 1 < len(table):
        message = f"found {filled[0][:60]!r} without a quantity; it is taken for a heading, and not counted"
        table.problems.warning(table.location(row), message)
    return "note"


def _heading(cells: list[str]) -> Mark | None:
    text = " ".join(filter(None, cells))
    if len(text) > 50 or not pattern(MARK).search(text):
        return None
    rest = pattern(MARK).sub("", text)
    plain = re.fullmatch(r"(?i)(?:\W|optional|components?|parts?|items?|list|以下|元?器?件|物料|清单)*", rest)
    return Mark(text, bool(plain))
