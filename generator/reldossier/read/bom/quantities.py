"""Quantities and designators, and the checks of one against the other."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from reldossier.problems import Location, Problems
from reldossier.read.bom.designators import DESIGNATOR, is_broken_range, split_designators
from reldossier.read.bom.fitting import Mark
from reldossier.read.bom.vocabulary import MARK, pattern
from reldossier.read.tables import Table
from reldossier.read.tables.header_units import count_suffix
from reldossier.read.tables.schema import words
from reldossier.read.tables.table import ERROR_CELLS
from reldossier.records.bom import BomRow, SkippedLine

MOST_DESIGNATORS = 5_000_000
_LEAST_NUMBERED = 6
_ESTIMATE = (
    r"<about>? ?([1-9]\d{0,3})(?: ?(?:[-–~]|to|or) ?([1-9]\d{0,3}))?"
    r"(?:\+| ?\(.*\)|(?: |(?=[^\0-\x7f]))([^\W\d]+)\.?(?: \D*)?)?"
)
MOST_WARNINGS = 20  # of one kind in one file; the rest are counted


def read_quantities(table: Table, marks: dict[int, Mark]) -> list[float | None]:
    """The quantity column. Marks in it, as in "2 (DNF)", are added to `marks`."""
    cells = table.raw("quantity")
    for row, cell in enumerate(cells):
        if cell and not cell.isdecimal():
            if pattern(rf"{MARK}|^<short_marks>$").search(cell):
                marks[row] = Mark(cell, True)
                cell = pattern(rf"[(\[]?(?:{MARK}|^<short_marks>$)[)\]]?").sub("", cell)
            cells[row] = pattern(r"\s*(?:(?<=[\d ])<pieces>|\(DNC\)|^<as_required>)$").sub("", cell.strip())
            cells[row] = re.sub(r"^[x×] ?(?=\d+$)", "", cells[row])
    _count_designators_instead(table)
    _take_estimates(table)
    return table.amounts("quantity")


def _count_designators_instead(table: Table) -> None:
    """Where a row's quantity is text, such as "2 + spare"."""
    cells, doubts = table.raw("quantity"), []
    texts = {cell for cell in set(cells) if re.search(r"[^\W\deE]|[+?~]", cell)} - ERROR_CELLS
    texts = {cell for cell in texts if cell.lower() not in words()["nothing"]}
    for row, (cell, names) in enumerate(zip(cells, table.raw("designators"), strict=True) if texts else ()):
        if cell in texts and DESIGNATOR.match(names[:40]):
            message = f"{table.columns['quantity'].text}: found {cell[:60]!r}, which is no number"
            doubts.append((table.location(row), f"{message}; the designators are counted"))
            cells[row] = ""
    warn_of_each(table.problems, doubts)


def _take_estimates(table: Table) -> None:
    """Where the quantity is a number among words, such as "~8" or "1 roll". Of a range, the upper end."""
    cells, doubts = table.raw("quantity"), []
    counts = {cell: count for cell in set(cells) if not cell.isdecimal() and (count := _estimate(cell))}
    for row, cell in enumerate(cells if counts else ()):
        if cell in counts:
            message = (
                f"{table.columns['quantity'].text}: found {cell[:60]!r}, which is no exact number of parts"
            )
            doubts.append((table.location(row), f"{message}; it is counted as {counts[cell]}"))
            cells[row] = counts[cell]
    warn_of_each(table.problems, doubts)


def _estimate(cell: str) -> str:
    found = pattern(_ESTIMATE).fullmatch(cell)
    if not found:
        return ""
    least, most, word = found.groups("")
    is_exact = count_suffix(word) is not None  # 2 thousand
    return "" if is_exact else str(max(int(least), int(most or 0)))


def read_designators(
    table: Table, quantities: Sequence[float | None], shapes: Iterable[str]
) -> tuple[list[tuple[str, ...]], dict[int, Mark]]:
    """Each row's designators, and the marks among them."""
    marks: dict[int, Mark] = {}
    lists, total, marked = [], 0, pattern(rf"[(（]?(?:{MARK}|(?<=[(（])<short_marks>)[)）]?")
    cells = table.texts("designators")
    any_marked = any(map(marked.search, shapes))
    for row, (cell, quantity) in enumerate(zip(cells, quantities, strict=True)):
        plain = marked.sub("", cell).strip() if any_marked else cell
        try:
            names = split_designators(plain, quantity) if plain else ()
        except ValueError as fault:
            table.problems.error(table.location(row), f"designators: found {cell[:60]!r}; {fault}")
            table.refused.add(row)
            names = ()
        if plain != cell:
            marks[row] = Mark(cell[:80], len(names) < 2)
        lists.append(names)
        total += len(names)
        if total > MOST_DESIGNATORS:
            table.problems.error(
                table.location(row), f"more designators than the limit of {MOST_DESIGNATORS}"
            )
            table.refused.update(range(len(table)))
            return [()] * len(table), {}
    return lists, marks


def check_quantities(
    table: Table, rows: Sequence[BomRow], stated: Sequence[float | None], holders: set[int]
) -> None:
    missing, unequal = [], []
    for index, (row, quantity) in enumerate(zip(rows, stated, strict=True)):
        if not row.fitted or quantity == len(row.designators) or index in table.refused:
            continue
        if quantity is None and not row.designators and index not in holders:
            if row.failure_rate is not None or row.rate_id:
                table.problems.error(
                    row.location, "the quantity is missing; expected a number or designators"
                )
            else:
                missing.append(
                    (row.location, "found neither a quantity nor designators; the row is counted once")
                )
        elif quantity is None:
            if broken := next(filter(is_broken_range, row.designators), None):
                message = f"found {broken!r}, which is counted as one part; expected a range such as C1-C6"
                missing.append((row.location, message))
        elif not row.designators:
            if round(quantity, 6) % 1 and row.failure_rate is None and not row.rate_id:
                message = f"the quantity {quantity:g} is no whole number, and is counted as it stands"
                missing.append((row.location, f"{message}; if it is a length or a weight, add its unit"))
        elif any(DESIGNATOR.fullmatch(name[:40]) for name in row.designators):
            message = f"the quantity {quantity:g} does not match the {len(row.designators)} designator(s)"
            unequal.append((row.location, f"{message}; the quantity is counted"))
    warn_of_each(table.problems, missing)
    if len(stated) >= _LEAST_NUMBERED and all(each == number for number, each in enumerate(stated, 1)):
        message = f"{table.columns['quantity'].text!r} is read as the quantity, but seems to number the rows"
        table.problems.warning(
            table.header, f"{message}; if so, state {table.yaml('columns: {quantity: null}')}"
        )
    if len(unequal) >= 5 and 2 * len(unequal) > len(rows):
        table.problems.warning(
            unequal[0][0],
            f"in {len(unequal)} of {len(rows)} rows the quantity does not match the designators, as in "
            "an order for several boards; the quantities are counted. Export the list for one board, "
            "or state `columns: {quantity: null}` to count designators",
        )
    else:
        warn_of_each(table.problems, unequal)


def check_repeats(table: Table, rows: Sequence[BomRow], parents: Sequence[int]) -> None:
    names = [name for row in rows for name in row.designators]
    if len(set(names)) == len(names):
        return
    first: defaultdict[tuple[str, int], dict[str, BomRow]] = defaultdict(dict)
    repeats = []
    for row, parent in zip(rows, parents, strict=True):
        seen, again = first[row.assembly, parent], []
        for name in row.designators if row.fitted else ():
            if name not in seen:
                seen[name] = row
            elif re.search(r"\D\d", name):
                again.append(name)
        if again:
            line = seen[again[0]].location.line
            message = f"the designator {', '.join(again[:5])} is repeated from line {line}; both are counted"
            repeats.append((row.location, message))
    warn_of_each(table.problems, repeats)


def without_second_listing(table: Table, rows: list[BomRow]) -> list[BomRow]:
    """KiCad lists the parts singly and then again, under the same header, in groups."""
    headers = [line.location.line for line in table.skipped if line.reason == "header"]
    if len(headers) != 1 or not any("collated components" in line.text.lower() for line in table.skipped):
        return rows
    singly = [row for row in rows if row.location.line < headers[0]]
    grouped = rows[len(singly) :]
    if {name for row in singly for name in row.designators} != {
        n for row in grouped for n in row.designators
    }:
        return rows
    table.skipped.extend(SkippedLine(row.location, "repeat", ", ".join(row.designators)) for row in singly)
    return grouped


def warn_of_each(problems: Problems, found: Sequence[tuple[Location, str]]) -> None:
    for location, message in found[:MOST_WARNINGS]:
        problems.warning(location, message)
    if rest := found[MOST_WARNINGS:]:
        problems.warning(
            rest[0][0], rest[0][1] + (f" (and likewise {len(rest) - 1} more rows)" * (len(rest) > 1))
        )
