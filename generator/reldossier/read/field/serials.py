"""Ranges of serial numbers, such as K2001-K2150."""

import re
from bisect import bisect_right
from itertools import pairwise
from typing import NamedTuple

from reldossier.read.field.rows import serial_key
from reldossier.read.tables import Table

_NUMBERED = re.compile(r"(.*?)(\d{1,18})")
_PLAIN_MARK = re.compile(r"\s*(?:~|–|—|\.{2,3}|…|\bto\b|\bbis\b|\bthrough\b|至|到)\s*|\s+-\s+")


class SerialRange(NamedTuple):
    prefix: str
    first: int
    last: int
    row: int

    @property
    def size(self) -> int:
        return self.last - self.first + 1


class SerialRanges:
    """The ranges of a fleet list, in order."""

    def __init__(self, ranges: list[SerialRange]) -> None:
        self.ranges = sorted(ranges)
        self._starts = [(each.prefix, each.first) for each in self.ranges]

    def row_of(self, serial: str) -> int | None:
        if not self.ranges or not (match := _NUMBERED.fullmatch(serial_key(serial))):
            return None
        prefix, number = match[1], int(match[2])
        nearest = self.ranges[bisect_right(self._starts, (prefix, number)) - 1]
        return nearest.row if nearest.prefix == prefix and nearest.first <= number <= nearest.last else None


def read_ranges(table: Table, counts: list[int | None]) -> SerialRanges:
    """2023-2045 may be a year and a number. It is a range if its count agrees, or the next one joins it."""
    sure: list[SerialRange] = []
    possible: list[SerialRange] = []
    ends = zip(table.raw("first_serial"), table.raw("last_serial"), strict=True)
    for row, (serial, (first, last)) in enumerate(zip(table.raw("serial"), ends, strict=True)):
        if first or last:
            if found := _between(serial_key(first), serial_key(last or first), row):
                sure.append(found)
            elif counts[row] is None:
                message = (
                    f"found the serials {first!r} to {last!r}; expected rising numbers of one series, or a "
                    "count"
                )
                table.problems.error(table.location(row), message)
                table.refused.add(row)
        elif serial.isalnum() and serial.isascii():
            continue
        elif len(halves := _PLAIN_MARK.split(key := serial_key(serial))) == 2:
            sure += filter(None, [_between(halves[0], halves[1], row)])
        elif found := _hyphenated(key, row):
            (sure if _repeats_prefix(key, found) or counts[row] == found.size else possible).append(found)
    neighbours = list(pairwise(sorted(possible)))
    if neighbours and all(one.last < other.first for one, other in neighbours if one.prefix == other.prefix):
        if any(other.first == one.last + 1 for one, other in neighbours):
            return _checked(table, sure + possible, counts)
    elif neighbours:
        possible = []
    for each in [each for each in possible if counts[each.row] is None][:1]:
        message = (
            f"{table.raw('serial')[each.row]!r} is counted as one device; if it is a range of {each.size} "
            "serials, write ~ for the hyphen, and in either case a `count` settles it"
        )
        table.problems.warning(table.location(each.row), message)
    return _checked(table, sure, counts)


def _between(first: str, last: str, row: int) -> SerialRange | None:
    """The last serial may leave out the prefix, or all but its last digits."""
    low, high = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(last)
    if not low or not high or high[1] not in (low[1], ""):
        return None
    digits = high[2] if high[1] else low[2][: max(0, len(low[2]) - len(high[2]))] + high[2]
    return SerialRange(low[1], int(low[2]), int(digits), row) if int(digits) >= int(low[2]) else None


def _hyphenated(key: str, row: int) -> SerialRange | None:
    for cut in (place for place, mark in enumerate(key) if mark == "-"):
        low, high = _NUMBERED.fullmatch(key[:cut]), _NUMBERED.fullmatch(key[cut + 1 :])
        like_ends = low and high and (len(low[2]) == len(high[2]) > 2 or low[1] == high[1] != "")
        if like_ends and (found := _between(key[:cut], key[cut + 1 :], row)) and found.size > 1:
            return found
    return None


def _repeats_prefix(key: str, found: SerialRange) -> bool:
    return bool(found.prefix) and f"-{found.prefix}" in key


def _checked(table: Table, ranges: list[SerialRange], counts: list[int | None]) -> SerialRanges:
    found = SerialRanges(ranges)
    for one, other in pairwise(found.ranges):
        if (
            one.prefix == other.prefix
            and other.first <= one.last
            and (one.first, one.last) != (other.first, other.last)
        ):
            message = (
                f"these serials overlap those on line {table.lines[one.row]}, and are counted in both rows"
            )
            table.problems.warning(table.location(other.row), message)
    for each in [each for each in ranges if (counts[each.row] or 0) > each.size][:20]:
        message = f"count: found {counts[each.row]}, and used it, but the row's serials are only {each.size}"
        table.problems.warning(table.location(each.row), message)
    return found
