"""Rows of subtotals, totals and averages, known by their label or by their arithmetic."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal

from reldossier.read.tables.contents import Contents, is_date, is_number
from reldossier.read.tables.numerals import shown_mark, split, with_point
from reldossier.read.tables.schema import words
from reldossier.read.tables.table import Table

MOST_ROWS_ADDED = 5000  # in a longer table only labels tell
_MOST_LEVELS = 16  # how many earlier totals a total may reach back over, besides all of them
Label = Literal["total", "maybe"]


@cache
def _labels() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """Labels that settle it ("North Total"), and those that could be a name ("Total Refinery")."""
    names = sorted([*words()["totals"], *words()["averages"]], key=len, reverse=True)
    any_name = "|".join(map(re.escape, names))
    return (
        re.compile(rf"(?:.*(?<![a-z]))?(?:{any_name}) ?(?:\(.*\)|（.*）)? ?[:：]?", re.IGNORECASE),
        re.compile(rf"(?:{any_name}|all|overall|全部|全年)(?![a-z]).*", re.IGNORECASE),
    )


def label_of(cell: str) -> Label | None:
    sure, possible = _labels()
    if len(cell) > 60:
        return None
    return "total" if sure.fullmatch(cell) else "maybe" if possible.fullmatch(cell) else None


def set_totals_aside(table: Table) -> None:
    """For tables whose rows add up. A row with a date, and every name that the others have, is data."""
    contents = [Contents(column, {}) for column in table.cells]
    numeric = [place for place, each in enumerate(contents) if _is_numeric(each)]
    naming = [
        _Naming(column, each.holds("dates"))
        for place, (column, each) in enumerate(zip(table.cells, contents, strict=True))
        if place not in numeric and sum(map(bool, column[:200])) > 0.6 * min(len(column), 200)
    ]
    labels = _labelled(table, naming)
    totals = {row for row, label in labels.items() if label == "total"}
    if table.options.totals != "by-label" and 2 < len(table) <= MOST_ROWS_ADDED:
        figures = [[_figure(table.cells[place][row]) for place in numeric] for row in range(len(table))]
        sums = _Sums(table, figures, naming, labels)
        totals |= sums.find(range(len(table)), totals)
        totals |= sums.find(range(len(table) - 1, -1, -1), totals)
    table.set_aside(dict.fromkeys(sorted(totals), "total"))


def _is_numeric(contents: Contents) -> bool:
    return bool(contents.different) and all(
        is_number(cell) or label_of(cell) for cell in contents.different[:200]
    )


@dataclass(frozen=True)
class _Naming:
    """A column that says which row is which, and that a total therefore lacks."""

    cells: Sequence[str]
    dated: bool

    def names(self, row: int) -> bool:
        return is_date(self.cells[row]) if self.dated else bool(self.cells[row])


def _labelled(table: Table, naming: list[_Naming]) -> dict[int, Label]:
    """A label is the first thing in its row, or stands in a row that lacks a name."""
    found: dict[int, Label] = {}
    for place, column in enumerate(table.cells[:3]):
        different = set(column)
        if len(table) > MOST_ROWS_ADDED:  # serials and dates need no closer look
            different = {cell for cell in different if not cell[-1:].isdigit()}
        labels = {cell: label for cell in different if (label := label_of(cell))}
        for row in (row for row, cell in enumerate(column) if cell in labels) if labels else ():
            if any(each.dated and each.names(row) for each in naming):
                continue
            lacks_name = not all(each.names(row) for each in naming)
            if lacks_name or not any(before[row] for before in table.cells[:place]):
                found[row] = "total" if lacks_name else labels[column[row]]
    return found


def _figure(cell: str) -> float | None:
    if not is_number(cell):
        return None
    _, digits, _ = split(cell)
    mark = shown_mark(digits)
    try:
        return float(re.sub("[.,]", "", digits) if mark is None else with_point(digits, mark))
    except ValueError:
        return None


@dataclass(frozen=True)
class _Running:
    """Sums over the rows of data so far, and how many figures above 0 each has in it."""

    rows: int
    sums: tuple[float, ...]
    terms: tuple[int, ...]

    def plus(self, figures: Sequence[float | None]) -> "_Running":
        return _Running(
            self.rows + 1,
            tuple(total + (figure or 0) for total, figure in zip(self.sums, figures, strict=True)),
            tuple(terms + bool(figure) for terms, figure in zip(self.terms, figures, strict=True)),
        )


@dataclass(frozen=True)
class _Sums:
    table: Table
    figures: list[list[float | None]]
    naming: list[_Naming]
    labels: dict[int, Label]

    def find(self, rows: range, known: set[int]) -> set[int]:
        """The rows that add up those before them, in this order."""
        width = len(self.figures[0])
        now = _Running(0, (0.0,) * width, (0,) * width)
        starts, found = [now], set()
        for row in rows:
            if row in known or any(
                self._adds_up(row, start, now) for start in (*starts[-_MOST_LEVELS:], starts[0])
            ):
                found.add(row)
                starts.append(now)
            else:
                now = now.plus(self.figures[row])
        return found

    def _adds_up(self, row: int, start: _Running, now: _Running) -> bool:
        rows = now.rows - start.rows
        real_sums = means = misfits = 0
        if rows < 2 or any(each.dated and each.names(row) for each in self.naming):
            return False
        for place, figure in enumerate(self.figures[row]):
            total, terms = now.sums[place] - start.sums[place], now.terms[place] - start.terms[place]
            if figure is None:
                continue
            if math.isclose(figure, total, rel_tol=1e-6):
                real_sums += terms > 1
            elif math.isclose(figure, total / rows, rel_tol=1e-3, abs_tol=0.051):
                means += 1
            else:
                misfits += 1
        if row in self.labels:
            return real_sums > misfits
        if self.naming and not any(each.names(row) for each in self.naming):
            undated = any(each.dated for each in self.naming)
            return not misfits and (real_sums > 0 or (undated and means > 0))
        if not all(each.names(row) for each in self.naming):
            return (
                real_sums > 0 and not misfits and (real_sums > 1 or any(each.dated for each in self.naming))
            )
        by_figures_alone = len(self.naming) == 1 and real_sums > 1 and not misfits
        if by_figures_alone and self.table.options.totals is None:
            self.table.problems.warning(
                self.table.location(row),
                f"{self.naming[0].cells[row]!r} holds the sums of {rows} other rows, so it is left out as a "
                f"total; state {self.table.yaml('totals: by-sum')} to confirm it, or `by-label` if it is "
                "data",
            )
        return by_figures_alone
