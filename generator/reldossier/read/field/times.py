"""Dates as hours on the calendar, 24 × the day's ordinal."""

import datetime
import re
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from reldossier.read.tables import Table
from reldossier.read.tables.dates import DateStyle, Period
from reldossier.read.tables.schema import header_words, words
from reldossier.records.field import Floats
from reldossier.records.tables import DateOrder, Precision

PRECISIONS: tuple[Precision, ...] = ("day", "week", "month", "quarter", "year")
_FEWEST_ROWS, _FEWEST_MONTHS = 6, 3  # fewer may fall on one day of the month by chance
_NEVER = re.compile(r"(?:9999|2999|2199|4712)\D.*|.*\D(?:9999|2999)(?: .*)?|99991231|2958465")
_IN_HEADER: dict[Precision, re.Pattern[str]] = {
    "quarter": re.compile(r"\bquarter\b|季"),
    "month": re.compile(r"\b(?:month|monat|period)\b|月份|年月(?!日)|月$"),
}


@dataclass(frozen=True, eq=False)
class Times:
    """Each row's time lies from `start` to `end`, which are equal for a day. NaN is a blank."""

    start: Floats
    end: Floats
    precision: Precision = "day"
    """The coarsest in the column."""

    def filled_from(self, other: "Times") -> "Times":
        blank = np.isnan(self.start)
        used = (blank & ~np.isnan(other.start)).any()
        return Times(
            np.where(blank, other.start, self.start),
            np.where(blank, other.end, self.end),
            max(self.precision, other.precision if used else "day", key=PRECISIONS.index),
        )

    def middle(self, latest: float = np.inf) -> Floats:
        """The day itself, or the middle of as much of a period as lies before `latest`."""
        end = np.maximum(np.fmin(self.end, latest), self.start)
        return np.where(self.end > self.start, (self.start + end) / 2, whole_days(self.start))


def calendar_hours(day: datetime.date) -> float:
    return 24.0 * day.toordinal()


def whole_days(hours: Floats) -> Floats:
    return np.floor(hours / 24) * 24


def day_of(hours: float) -> str:
    return datetime.date.fromordinal(int(hours // 24)).isoformat()


def read_times(
    table: Table,
    name: str,
    order: DateOrder | None,
    stated: Precision | None = None,
    *,
    of_events: bool = False,
) -> Times:
    """Days that only stand for their month or quarter are widened to it."""
    if name not in table:
        return Times(*np.full((2, len(table)), np.nan))
    cells = set(table.raw(name))
    style = DateStyle.of(cells, order)
    widest = stated or _shown_precision(table, name, cells, style, of_events)
    periods: dict[str, Period] = {}

    def parse(cell: str) -> float:
        if name in ("out_of_service", "returned", "warranty_end") and _is_open(cell):
            return np.nan
        period = style.parse(cell).widened(widest)
        if period.precision != "day":
            periods[cell] = period
        return calendar_hours(period.start) + period.start.hour + period.start.minute / 60

    start = np.array(table.parsed(name, parse), float)
    if not periods:
        return Times(start, start)
    ends = {cell: calendar_hours(period.end) for cell, period in periods.items()}
    end = np.fmax(start, np.array([ends.get(cell) for cell in table.raw(name)], float))
    return Times(start, end, max((each.precision for each in periods.values()), key=PRECISIONS.index))


def _is_open(cell: str) -> bool:
    """One of the marks for "has not happened yet"."""
    return cell.lower() in words()["open_ends"] or bool(_NEVER.fullmatch(cell))


def _shown_precision(
    table: Table, name: str, cells: set[str], style: DateStyle, of_events: bool
) -> Precision:
    """Shipments may really leave on the 1st, so there the header must say so. Failures keep no such day."""
    header = header_words(table.columns[name].text)
    named = next((precision for precision, pattern in _IN_HEADER.items() if pattern.search(header)), None)
    if not (named or of_events) or not (days := month_marks(cells - {""}, style)):
        return "day"
    if named:
        return named
    if len(table) < _FEWEST_ROWS or len(days) < _FEWEST_MONTHS:
        return "day"
    return "quarter" if len(days) > _FEWEST_MONTHS and len({day.month % 3 for day in days}) == 1 else "month"


def month_marks(cells: Collection[str], style: DateStyle) -> list[datetime.datetime]:
    """The dates, if all are the 1st, all the 15th or all the last of their month; else none."""
    days, marks = [], set()
    for cell in cells:
        try:
            day = style.parse(cell).start
        except ValueError:
            continue
        days.append(day)
        marks.add(0 if (day + datetime.timedelta(days=1)).day == 1 else day.day)
        if len(marks) > 1 or not marks <= {0, 1, 15} or day.hour or day.minute:
            return []
    return days
