"""Tells the lines that are parts from notes, totals and the wrapped ends of designator lists."""

import re
from bisect import bisect_right

from reldossier.read.bom.designators import DESIGNATOR, split_designators
from reldossier.read.bom.fitting import Mark
from reldossier.read.bom.quantities import warn_of_each
from reldossier.read.bom.second_sources import ADVICE, DOUBTS, NAMING, second_source
from reldossier.read.bom.sections import heading_mark, under_headings
from reldossier.read.bom.vocabulary import pattern
from reldossier.read.tables import Table
from reldossier.read.tables.totals import label_of
from reldossier.records.tables import SkipReason

LONGEST_TEXT = 500
_IDENTIFYING = (*NAMING, "part_number")
_FIGURE = re.compile(r"\W*[\d.,]+\W*")
_PART_LIKE = re.compile(r"[A-Za-z]{1,4}\d+\b")
_NUMBER = re.compile(r"[\d.,]+")


def keep_parts(table: Table) -> dict[int, Mark]:
    """Sets aside every line that is no part. Returns the lines that stand under a heading such as "DNP"."""
    _shorten_cells(table)
    names, quantities = table.raw("designators"), table.raw("quantity")
    counted = "quantity" in table
    numbers = set(filter(_NUMBER.fullmatch, set(quantities)))
    reasons: dict[int, SkipReason | None] = {}
    last, doubts = None, []
    shared, parents = _under_a_merged_quantity(table), _further_parents(table)
    for row, (name, quantity) in enumerate(zip(names, quantities, strict=True)):
        if row in parents:
            reasons[row] = parents[row]
            continue
        is_again = last is not None and name == names[last]
        if is_again or not (quantity in numbers and _PART_LIKE.match(name)):
            cells = table.row(row)
            if last is not None and names[last] and table.lines[row] in shared:
                names[last] = f"{names[last]} {name}".strip()
                reasons[row] = "note"
                continue
            if last is not None and counted and names[last] and _continues(table, last, cells):
                names[last] += f" {''.join(cells)}"
                reasons[row] = None
                continue
            if last is not None and (is_again or not name):
                verdict = second_source(table, last, row, cells)
                if doubt := DOUBTS.get(verdict):
                    doubts.append((table.location(row), f"{doubt.format(line=table.lines[last])}; {ADVICE}"))
                if verdict in ("yes", "likely"):
                    reasons[row] = "alternative"
                    continue
            if reason := _no_part(table, row, cells):
                reasons[row] = reason
                last = None if heading_mark(" ".join(filter(None, cells))) else last
                continue
        last = row
    warn_of_each(table.problems, doubts)
    return _set_aside(table, reasons, shared)


def _set_aside(table: Table, reasons: dict[int, SkipReason | None], shared: set[int]) -> dict[int, Mark]:
    notes = [
        row
        for row, reason in reasons.items()
        if reason in ("note", "total") and table.lines[row] not in shared
    ]
    _warn_of_full_rows(table, notes)
    ends = {table.lines[row] for row in notes}
    table.set_aside(reasons)
    return under_headings(table, ends)


def _further_parents(table: Table) -> dict[int, SkipReason]:
    """An ERP export of several parents repeats the block that stands above the header."""
    titles = {line.text for line in table.skipped if line.reason == "title" and line.text.count(" ") > 1}
    if not titles or not any(line.reason == "header" for line in table.skipped):
        return {}
    headers = {
        bisect_right(table.lines, line.location.line) for line in table.skipped if line.reason == "header"
    }
    found: dict[int, SkipReason] = {}
    for row in sorted(below - 2 for below in headers if below > 2):
        if " ".join(" ".join(table.row(row)).split()) in titles and not table.raw("designators")[
            row + 1
        ].endswith(tuple("0123456789")):
            found[row], found[row + 1] = "title", "title"
            message = "another parent item starts here; the rows of all parents are counted, each once"
            table.problems.warning(table.location(row), message)
    return found


def _warn_of_full_rows(table: Table, rows: list[int]) -> None:
    doubts = []
    for row in (row for row in rows if _is_full(table, row)):
        text = " ".join(filter(None, table.row(row)))
        message = f"found {text[:80]!r}, which is taken for a note or a total, and not counted"
        doubts.append((table.location(row), f"{message}; if it is a part, give it a name and a quantity"))
    warn_of_each(table.problems, doubts)


def _is_full(table: Table, row: int) -> bool:
    """Whether a row that is dropped holds as much as a part's does, and does not say what else it is."""
    cells = table.row(row)
    filled = [cell for cell in cells if cell]
    texts = [cell for cell in filled if not _FIGURE.fullmatch(cell)]
    is_counted = "quantity" in table and cells[table.columns["quantity"].position].isdecimal()
    if not texts or heading_mark(" ".join(filled)) or any(label_of(cell) == "total" for cell in texts):
        return False
    if pattern("<labels>").match(texts[0]) or re.search("[:：]", texts[0]):
        is_plain = pattern(r"<labels>\W*").fullmatch(texts[0])
        return is_counted and len(texts) > 1 and not is_plain
    is_read = any(cells[heading.position] for heading in table.columns.values())
    if row == 0 and not is_read and not re.search(r"\d", "".join(filled)):
        return False  # the second line of the header
    return len(filled) >= max(2, min(3, len(cells) / 2))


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
    if len(filled) != 1 or not _lists_designators(filled[0]):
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
        is_worded = not all(_FIGURE.fullmatch(each) or label_of(each) for each in filled)
        if has_quantity and (row + 1 < len(table) or is_worded):
            return None
        return "total" if has_quantity else "note"
    if has_quantity or (len(filled) > 1 and not re.search("[:：]", filled[0])):
        return None
    if "designators" not in table and not re.search("[:：]", filled[0]) and row + 1 < len(table):
        message = f"found {filled[0][:60]!r} without a quantity; it is taken for a heading, and not counted"
        table.problems.warning(table.location(row), message)
    return "note"
