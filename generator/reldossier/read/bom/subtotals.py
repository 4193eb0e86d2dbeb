"""Subtotals. Small quantities often add up by chance, so a sum alone drops no named row."""

import re

from reldossier.read.tables import Table
from reldossier.read.tables.totals import MOST_ROWS_ADDED, label_of
from reldossier.records.tables import SkipReason

_NAMING = ("part", "part_zh", "part_en", "value", "description", "symbol")
_NUMBERING = ("designators", "part_number", "item_number", "supplier_number", "footprint", "rate_id", "item")
_LEAST_ROWS, _LEAST_SUM = 3, 8  # below these, a named row that holds a sum is taken for chance


def set_subtotals_aside(table: Table) -> None:
    if "quantity" not in table or len(table) > MOST_ROWS_ADDED:
        return
    naming = [table.raw(name) for name in _NAMING if name in table]
    numbering = [table.raw(name) for name in _NUMBERING if name in table]
    breaks = sorted((line.location.line for line in table.skipped), reverse=True)
    totals: dict[int, SkipReason] = {}
    every: list[float] = []
    since_total: list[float] = []
    since_break: list[float] = []
    for row, cell in enumerate(table.raw("quantity")):
        while breaks and breaks[-1] < table.lines[row]:
            breaks.pop()
            since_break = []
        if not re.fullmatch(r"\d{1,9}([.,]0+)?", cell):
            continue
        quantity = float(cell.replace(",", "."))
        names = [column[row] for column in naming if column[row]]
        if len(names) < 2 and not any(column[row] for column in numbering):
            added = max(
                (len(run) for run in (every, since_total, since_break) if sum(run) == quantity), default=0
            )
            if _is_total(table, row, names, added, quantity):
                totals[row], since_total, since_break = "total", [], []
                continue
        for run in (every, since_total, since_break):
            run.append(quantity)
    table.set_aside(totals)


def _is_total(table: Table, row: int, names: list[str], added: int, quantity: float) -> bool:
    """`added` is the number of rows above whose sum the quantity is."""
    if (added or not names) and any(label_of(cell) == "total" for cell in table.row(row)):
        return True
    if added < 2 or table.options.totals == "by-label":
        return False
    if not names or table.options.totals == "by-sum":
        return True
    if added >= _LEAST_ROWS and quantity >= _LEAST_SUM:
        table.problems.warning(
            table.location(row),
            f"{names[0][:60]!r} has the sum of the {added} quantities above it, and is counted as a part; "
            f"state {table.yaml('totals: by-label')} to confirm it, or `by-sum` if it is a subtotal",
        )
    return False
