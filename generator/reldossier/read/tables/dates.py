"""Dates as spreadsheets write them, and months, quarters, weeks and years.

The order of day and month is settled for a whole column.
"""

import datetime
import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal, NamedTuple, Self

from reldossier.records.tables import DateOrder, Precision

YEARS = range(1950, 2100)
DAY_NUMBERS = range(20_000, 73_051)  # a workbook's count of days, from 1954 to 2099
_DAY_ZERO = datetime.datetime(1899, 12, 30)
_MONTHS = "january february march april may june july august september october november december"
_MONTHS_IN: dict[Precision, int] = {"month": 1, "quarter": 3, "year": 12}
_CHINESE_DIGITS = str.maketrans("一二三四", "1234")

_TIME = (
    r"(?:[ T]*(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.\d+)?)? ?(?P<half>[AP]M)?"
    r"(?:Z| ?UTC| ?[-+]\d\d:?\d\d)?)?"
)
_YEAR, _SHORT_YEAR = r"(?P<year>(?:19|20)\d\d)", r"'?(?P<year>\d{4}|\d\d)"
_ISO = re.compile(r"\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d)?)?", re.ASCII)
_YEAR_LAST = re.compile(
    r"(?P<first>\d\d?)(?P<mark>[-/.])(?P<middle>\d\d?)(?P=mark)(?P<year>\d{4}|\d\d)(?!\d)" + _TIME, re.I
)
_FORMS = [
    re.compile(form, re.IGNORECASE)
    for form in (
        r"(?P<year>\d{4}) ?[-/.年] ?(?P<month>\d\d?) ?[-/.月] ?(?P<day>\d\d?)(?!\d) ?[日号]?" + _TIME,
        _YEAR + r"(?P<month>\d\d)(?P<day>\d\d)" + _TIME,
        r"(?P<day>\d\d?)\.?[ /-]?(?P<name>[a-z]{3,9})\.?,?[ /-]?(?P<year>\d{4}|\d\d)(?!\d)" + _TIME,
        r"(?P<name>[a-z]{3,9})\.? (?P<day>\d\d?),?[ -](?P<year>\d{4})" + _TIME,
        _YEAR + r" ?(?:[-/.年]|-?M) ?(?P<month>\d\d?) ?(?:月份?)?",
        _YEAR + r"(?P<month>0[1-9]|1[0-2])",
        r"(?P<year>\d\d)年(?P<month>\d\d?)月份?",
        r"(?P<month>\d\d?)[-/.]" + _YEAR,
        r"(?P<name>[a-z]{3,9})\.?,?[ /-]?" + _SHORT_YEAR,
        _YEAR + r"[ /-](?P<name>[a-z]{3,9})",
        _YEAR + r"年?[ /.-]?(?:Q|第(?=.季)|(?=.季))(?P<quarter>[1-4一二三四])(?:季度?)?",
        r"Q(?P<quarter>[1-4])[ /.-]?" + _SHORT_YEAR,
        r"(?P<quarter>[1-4])Q[ /.-]?" + _SHORT_YEAR,
        _YEAR + r"年?[ /-]?(?:W|第(?=\d+周))(?P<week>\d\d?)周?",
        _YEAR + r"(?:年度?)?",
    )
]
_EXPECTED = "expected a date such as 2026-06-30, or a month such as 2026-06"
_ASK = (
    "the column does not show the order of day, month and year; "
    "state `date_order: day-first` or `month-first` under `field:`, or write dates as 2026-06-30"
)


class Period(NamedTuple):
    """What a cell says of a time. For a day, `start` has the time of day, and a time zone is dropped."""

    start: datetime.datetime
    precision: Precision = "day"

    @property
    def end(self) -> datetime.datetime:
        """Where the next period starts. A day is taken as a moment."""
        if self.precision in _MONTHS_IN:
            years, month = divmod(self.start.month - 1 + _MONTHS_IN[self.precision], 12)
            return datetime.datetime(self.start.year + years, month + 1, 1)
        return self.start + datetime.timedelta(days=7 if self.precision == "week" else 0)

    def widened(self, precision: Precision) -> "Period":
        """The month, quarter or year that holds this day."""
        if self.precision != "day" or precision not in _MONTHS_IN:
            return self
        month = self.start.month - (self.start.month - 1) % _MONTHS_IN[precision]
        return Period(datetime.datetime(self.start.year, month, 1), precision)


@dataclass(frozen=True)
class DateStyle:
    """What a whole column shows. `dot_one` is the month of 2024.1, as a workbook also stores 2024.10."""

    order: DateOrder | Literal["mixed"] | None = None
    dot_one: int | None = None

    @classmethod
    def of(cls, cells: Collection[str], stated: DateOrder | None = None) -> Self:
        other = [unicodedata.normalize("NFKC", cell) for cell in cells if not _ISO.fullmatch(cell)]
        months = {cell[5:] for cell in other if re.fullmatch(r"\d{4}\.\d\d?", cell)}
        padded = any(month.startswith("0") for month in months)
        return cls(stated or _shown_order(other), 1 if "10" in months else 10 if padded else None)

    def parse(self, cell: str) -> Period:
        """A ValueError says what was expected."""
        try:
            period = Period(datetime.datetime.fromisoformat(cell)) if _ISO.fullmatch(cell) else None
        except ValueError:
            period = None
        period = period or self._spelled(unicodedata.normalize("NFKC", cell))
        if period.start.year not in YEARS:
            raise ValueError(f"expected a year from {YEARS[0]} to {YEARS[-1]}, or a blank for no date")
        return period

    def _spelled(self, cell: str) -> Period:
        if re.fullmatch(r"\d{5}(\.\d+)?", cell) and int(float(cell)) in DAY_NUMBERS:
            return Period(_DAY_ZERO + datetime.timedelta(seconds=round(float(cell) * 86400)))
        if match := _YEAR_LAST.fullmatch(cell):
            return _period(match.groupdict() | self._day_and_month(match))
        if re.fullmatch(r"\d{4}\.1", cell):
            if self.dot_one is None:
                raise ValueError("it could be January or October; write the month as 2026-01 or 2026-10")
            return _period({"year": cell[:4], "month": str(self.dot_one)})
        if match := _match(cell):
            return _period(match.groupdict())
        raise ValueError(_EXPECTED)

    def _day_and_month(self, match: re.Match[str]) -> dict[str, str]:
        day, month = match["first"], match["middle"]
        if self.order == "mixed" and int(day) != int(month):
            raise ValueError(
                "the column has dates with the day first and with the month first; expected one order"
            )
        if self.order is None and (int(day) != int(month) or len(match["year"]) == 2):
            raise ValueError(_ASK)
        if self.order == "month-first":
            day, month = month, day
        if int(month) > 12:
            raise ValueError(f"there is no month {int(month)} when dates are read {self.order}")
        return {"day": day, "month": month}


def looks_like_date(cell: str) -> bool:
    """By its form alone. A bare number is none, although it may be a year or a workbook's day."""
    cell = unicodedata.normalize("NFKC", cell)
    return not re.fullmatch(r"[\d]+(\.\d+)?", cell) and bool(_YEAR_LAST.fullmatch(cell) or _match(cell))


def month_named(name: str) -> int | None:
    """The number of January, Jan or 1月."""
    if chinese := re.fullmatch(r"(1[0-2]|0?[1-9])月份?", name):
        return int(chinese[1])
    numbers = (number for number, each in enumerate(_MONTHS.split(), 1) if each.startswith(name.lower()))
    return next(numbers, None) if len(name) >= 3 else None


def _match(cell: str) -> re.Match[str] | None:
    matches = (match for form in _FORMS if (match := form.fullmatch(cell)))
    return next((each for each in matches if month_named(each.groupdict().get("name", "jan"))), None)


def _shown_order(cells: list[str]) -> DateOrder | Literal["mixed"] | None:
    matches = [match for cell in cells if (match := _YEAR_LAST.fullmatch(cell))]
    orders: set[DateOrder] = set()
    for match in matches:
        # 24/03/05 may as well start with its year.
        year_is_last = len(match["year"]) == 4 or len(match["first"]) == 1
        if int(match["middle"]) > 12:
            orders.add("month-first")
        elif (int(match["first"]) > 12 or match["mark"] == ".") and year_is_last:
            orders.add("day-first")
    firsts = [match["first"] for match in matches]
    if not orders and any(len(each) == 1 for each in firsts) and any(int(each) > 12 for each in firsts):
        return "day-first"
    return "mixed" if len(orders) > 1 else next(iter(orders), None)


def _period(parts: dict[str, str]) -> Period:
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        year += 1900 if year >= 69 else 2000  # as in POSIX
    month = (month_named(parts["name"]) or 0) if "name" in parts else int(parts.get("month", 1))
    hour, minute, second = (int(parts.get(name) or 0) for name in ("hour", "minute", "second"))
    if half := parts.get("half"):
        hour = hour % 12 + 12 * (half.upper() == "PM")
    try:
        if "week" in parts:
            return Period(datetime.datetime.fromisocalendar(year, int(parts["week"]), 1), "week")
        if "quarter" in parts:
            quarter = int(parts["quarter"].translate(_CHINESE_DIGITS))
            return Period(datetime.datetime(year, 3 * quarter - 2, 1), "quarter")
        if "day" in parts:
            return Period(datetime.datetime(year, month, int(parts["day"]), hour, minute, second))
        return Period(datetime.datetime(year, month, 1), "month" if len(parts) > 1 else "year")
    except ValueError:
        raise ValueError(f"there is no such day or time; {_EXPECTED}") from None
