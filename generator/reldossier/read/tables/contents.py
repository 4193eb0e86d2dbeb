"""What a column's cells hold, whatever its header says."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from itertools import islice, pairwise

from reldossier.read.tables.dates import DAY_NUMBERS, looks_like_date
from reldossier.read.tables.header_units import count_suffix
from reldossier.read.tables.numerals import split
from reldossier.read.tables.schema import words
from reldossier.records.values import unit_factors

Probe = Callable[[Sequence[str]], bool]
"""Whether the different cells of a column are of one kind."""

_ROWS, _SAMPLE = 100_000, 2000
_MOST = 0.7  # a few slips do not change what a column is; they get their own errors


def mostly(test: Callable[[str], object]) -> Probe:
    return lambda cells: sum(bool(test(cell)) for cell in cells) >= _MOST * len(cells)


def is_number(cell: str) -> bool:
    _, digits, rest = split(cell)
    plain = re.fullmatch(r"([eE][-+]?\d+)?\s*%?|/\d+", rest) or count_suffix(rest)
    return bool(digits and plain and not looks_like_date(cell) and not re.match(r"0\d", cell))


def _is_duration(cell: str) -> bool:
    _, digits, rest = split(cell)
    has_unit = rest.strip().lower() in unit_factors("duration") or re.fullmatch(r"(:[0-5]\d){1,2}", rest)
    return bool(digits and rest and has_unit) and not is_date(cell)


def is_date(cell: str) -> bool:
    return looks_like_date(cell) or cell.lower() in words()["open_ends"]


def _is_date_number(cell: str) -> bool:
    """A workbook's day, or 2024, 202403, 2024.03 or 20240305."""
    if re.fullmatch(r"\d{5}(\.\d+)?", cell):
        return int(float(cell)) in DAY_NUMBERS
    return bool(
        re.fullmatch(r"(19[5-9]\d|20\d\d)(\.\d\d?|(0[1-9]|1[0-2])([0-3]\d)?)?|99991231|2958465", cell)
    )


_PROBES: dict[str, Probe] = {
    "dates": lambda cells: mostly(is_date)(cells) and any(map(looks_like_date, cells)),
    "date numbers": mostly(lambda cell: _is_date_number(cell) or is_date(cell)),
    "numbers": mostly(is_number),
    "durations": lambda cells: (
        any(map(_is_duration, cells)) and mostly(lambda cell: _is_duration(cell) or is_number(cell))(cells)
    ),
    "flags": lambda cells: all(cell.lower() in (*words()["yes"], *words()["no"]) for cell in cells),
    "text": lambda cells: not mostly(lambda cell: is_number(cell) or is_date(cell))(cells),
    "anything": lambda _: True,
}


class Contents:
    """`probes` are further kinds that the table's own reader knows, such as designators."""

    def __init__(self, cells: Sequence[str], probes: Mapping[str, Probe]) -> None:
        self._cells, self._probes = cells, {**_PROBES, **probes}
        self._known: dict[str, bool] = {}

    @cached_property
    def different(self) -> list[str]:
        """The first of the different cells that hold a value."""
        nothing = {"", *words()["nothing"]}
        filled = (cell for cell in dict.fromkeys(self._cells[:_ROWS]) if cell.lower() not in nothing)
        return list(islice(filled, _SAMPLE))

    def holds(self, kind: str) -> bool:
        if kind not in self._known:
            self._known[kind] = bool(self.different) and self._probes[kind](self.different)
        return self._known[kind]

    @property
    def is_uniform(self) -> bool:
        """The same in every row, so that it tells no row from another."""
        return len(self.different) == 1 and len(set(self._cells)) == 1

    @property
    def numbers_rows(self) -> bool:
        if len(self._cells) < 3 or not all(cell.isascii() and cell.isdigit() for cell in self._cells):
            return False
        return all(int(later) == int(earlier) + 1 for earlier, later in pairwise(self._cells))
