"""Dates as spreadsheets write them. The order of day and month is settled for a whole column."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Iterable

_TIME = r"(?:[ T]*(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([AP]M)?(?:Z| ?UTC| ?[-+]\d\d:?\d\d)?)?"
_YEAR_FIRST = re.compile(r"(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)(?!\d) ?日?" + _TIME, re.IGNORECASE)
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)" + _TIME, re.IGNORECASE)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4})" + _TIME, re.IGNORECASE)
_NAMED = re.compile(
    r"(?:(\d\d?)[ -]([a-z]{3,9})|([a-z]{3,9})\.? (\d\d?)),?[ -](\d{4})" + _TIME, re.IGNORECASE
)
_MONTHS = "january february march april may june july august september october november december"
_SERIAL_ZERO = datetime.datetime(1899, 12, 30)
_SERIALS = range(20_000, 73_051)  # 1954 to 2099
_EXPECTED = "expected a date such as 2026-06-30"


def date_parser(cells: Iterable[str]) -> Callable[[str], datetime.datetime]:
    """A parser for the cells of one column."""
    orders = set()
    for cell in cells:
        if match := _YEAR_LAST.fullmatch(unicodedata.normalize("NFKC", cell)):
            if int(match[1]) > 12 or match[2] == ".":
                orders.add("day")
            if int(match[3]) > 12:
                orders.add("month")
    first = orders.pop() if len(orders) == 1 else None
    return lambda cell: _parse(unicodedata.normalize("NFKC", cell), first)


def _parse(cell: str, first: str | None) -> datetime.datetime:
    if match := _YEAR_FIRST.fullmatch(cell) or _COMPACT.fullmatch(cell):
        year, month, day = map(int, match.groups()[:3])
    elif match := _YEAR_LAST.fullmatch(cell):
        day, month, year = int(match[1]), int(match[3]), int(match[4])
        if first is None and day != month:
            raise ValueError(f"the column does not show whether day or month comes first; {_EXPECTED}")
        if first == "month":
            day, month = month, day
    elif match := _NAMED.fullmatch(cell):
        name = (match[2] or match[3]).lower()
        month = next((number for number, each in enumerate(_MONTHS.split(), 1) if each.startswith(name)), 0)
        day, year = int(match[1] or match[4]), int(match[5])
    elif re.fullmatch(r"\d{5}(\.\d+)?", cell) and int(float(cell)) in _SERIALS:
        return _SERIAL_ZERO + datetime.timedelta(seconds=round(float(cell) * 86400))
    else:
        raise ValueError(_EXPECTED)
    hour, minute, second = (int(each or 0) for each in match.groups()[-4:-1])
    if half := match.groups()[-1]:
        hour = hour % 12 + 12 * (half.upper() == "PM")
    try:
        return datetime.datetime(year, month, day, hour, minute, second)
    except ValueError:
        raise ValueError(f"there is no such day or time; {_EXPECTED}") from None
