"""Service dates as hours on the calendar: the table reader's forms, two-digit years and a stated order."""

import datetime
import re
import unicodedata

import numpy as np

from reldossier.read.tables import Table
from reldossier.read.tables.dates import date_parser
from reldossier.records.field import Floats

YEARS = range(1950, 2100)
_ISO = re.compile(r"\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d)?)?", re.ASCII)
_NUMERIC = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)((?:[ T].*)?)")
_NAMED = re.compile(r"(\d\d?[ -][A-Za-z]{3,9}[ -])(\d\d)((?:[ T].*)?)")
_ASK = (
    "the column does not show the order of day, month and year; "
    "state `date_order: day-first` or `month-first` under `field:`, or write dates as 2026-06-30"
)


def calendar_hours(day: datetime.date) -> float:
    return 24.0 * day.toordinal()


def day_of(hours: float) -> str:
    return datetime.date.fromordinal(int(hours // 24)).isoformat()


def read_times(table: Table, name: str, stated_order: str | None) -> Floats:
    """NaN for a blank cell."""
    other = {cell for cell in set(table.raw(name)) if not _ISO.fullmatch(cell)}
    order = stated_order or _shown_order(other)
    parse_rest = date_parser(())

    def parse(cell: str) -> float:
        if cell in other:
            moment = parse_rest(_unambiguous(unicodedata.normalize("NFKC", cell), order))
        else:
            try:
                moment = datetime.datetime.fromisoformat(cell)
            except ValueError:
                moment = parse_rest(cell)
        if moment.year not in YEARS:
            raise ValueError(f"expected a year from {YEARS[0]} to {YEARS[-1]}, or a blank for no date")
        return calendar_hours(moment) + moment.hour + moment.minute / 60

    return np.array(table.parsed(name, parse), float)


def _shown_order(cells: set[str]) -> str | None:
    """The order that the cells prove, "mixed" where they prove both."""
    matches = [match for cell in cells if (match := _NUMERIC.fullmatch(unicodedata.normalize("NFKC", cell)))]
    orders = set()
    for first, mark, second, year, _ in (match.groups() for match in matches):
        if int(second) > 12:
            orders.add("month-first")
        # 24/03/05 may as well start with its year.
        elif (int(first) > 12 or mark == ".") and (len(year) == 4 or len(first) == 1):
            orders.add("day-first")
    if not orders and any(len(match[1]) == 1 for match in matches) and any(int(m[1]) > 12 for m in matches):
        return "day-first"
    return "mixed" if len(orders) > 1 else next(iter(orders), None)


def _unambiguous(cell: str, order: str | None) -> str:
    if match := _NAMED.fullmatch(cell):
        return f"{match[1]}{_full_year(match[2])}{match[3]}"
    if not (match := _NUMERIC.fullmatch(cell)):
        return cell
    day, month = int(match[1]), int(match[3])
    if order == "mixed" and day != month:
        raise ValueError(
            "the column has dates with the day first and with the month first; expected one order"
        )
    if order is None and (day != month or len(match[4]) == 2):
        raise ValueError(_ASK)
    if order == "month-first":
        day, month = month, day
    if month > 12:
        raise ValueError(f"there is no month {month} when dates are read {order}")
    return f"{_full_year(match[4])}-{month}-{day}{match[5]}"


def _full_year(digits: str) -> int:
    """Two digits are 1969 to 2068, as in POSIX."""
    year = int(digits)
    return year if len(digits) == 4 else year + (1900 if year >= 69 else 2000)
