"""A table with its columns named, and whole columns as text or numbers."""

import copy
import gc
import json
import re
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import TypeVar

from reldossier.problems import Location, Problems
from reldossier.read.tables.grid import Grid
from reldossier.read.tables.header_units import count_suffix, is_per_many, multiplier_in
from reldossier.read.tables.headers import Heading
from reldossier.read.tables.numerals import shown_mark, shown_marks, split, with_point
from reldossier.read.tables.schema import Schema, words
from reldossier.read.tables.workbook_marks import NO_RESULT
from reldossier.records.tables import (
    ColumnUse,
    SkippedLine,
    SkipReason,
    TableOptions,
)
from reldossier.records.text import NO_TEXT, Text
from reldossier.records.values import LARGEST, SMALLEST, parse_duration, parse_number, parse_rate

Value = TypeVar("Value")
Accepts = Callable[[float], bool]

MOST_ERRORS = 20  # for one column; the rest are counted
ERROR_CELLS = frozenset(
    [
        "#N/A",
        "#REF!",
        "#VALUE!",
        "#DIV/0!",
        "#NAME?",
        "#NUM!",
        "#NULL!",
        "#SPILL!",
        "#CALC!",
        "#NV",
        NO_RESULT,
    ]
)
_PLAIN = re.compile(r"\d{1,15}(\.(\d{1,2}|\d{4,15}))?", re.ASCII)
_KNOWN_UNITS = {"rate": "FIT, 1e-6/h or 1/h", "duration": "h, min, d or y", "duty": "%, h/d or h/y"}
_CLOCK = re.compile(r"(\d{1,9}):([0-5]\d)(?::([0-5]\d))?")


@contextmanager
def collector_paused() -> Iterator[None]:
    """Rows hold no cycles, and looking for them among millions of cells takes longer than reading."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            if not gc.get_freeze_count():
                # Straight to the oldest generation, or the next two collections would walk through it all.
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def yaml_text(text: str) -> str:
    """Text as it must be typed within YAML's brackets."""
    plain = re.fullmatch(r"\w[\w ./()+-]*", text) and text.lower() != "null"
    return text if plain else json.dumps(text, ensure_ascii=False)


def _not_negative(number: float) -> bool:
    return number >= 0


def _parse_count(text: str) -> float:
    sign, digits, rest = split(text)
    factor = count_suffix(rest) if digits else None
    return parse_number(text) if factor is None else parse_number(sign + digits) * factor


class Table:
    """`cells` holds every column of the file by position; `columns` the chosen heading of each known one."""

    def __init__(
        self,
        file: str,
        schema: Schema,
        options: TableOptions,
        problems: Problems,
        grid: Grid,
        headings: list[Heading],
    ) -> None:
        self.file, self.schema, self.options, self.problems = file, schema, options, problems
        self.kind, self.sheet = grid.kind, grid.sheet
        self.encoding, self.delimiter = grid.encoding, grid.delimiter
        self.headings, self.merges, self.struck = headings, grid.merges, grid.struck
        self.header = Location(file, 1, grid.sheet)
        self.columns: dict[str, Heading] = {}
        self.cells: list[list[str]] = [[] for _ in headings]
        self.lines = array("L")
        self.skipped: list[SkippedLine] = []
        self.overflow: dict[int, str] = {}
        self.refused: set[int] = set()
        self.unselected: list[list[str]] = []
        """By position, the cells of the rows that `select` left out."""
        self.hours_in: dict[str, float] = {}
        """Units of age that only the product can turn into hours, such as cycles."""

    def __len__(self) -> int:
        return len(self.lines)

    def __bool__(self) -> bool:
        return True

    def __contains__(self, name: str) -> bool:
        return name in self.columns

    def at(self, line: int) -> Location:
        return Location(self.file, line, self.sheet)

    def location(self, row: int) -> Location:
        """Where the row with this index, from 0, starts."""
        return Location(self.file, self.lines[row], self.sheet)

    def row(self, row: int) -> list[str]:
        return [column[row] for column in self.cells]

    def set_aside(self, reasons: Mapping[int, SkipReason | None]) -> None:
        """Moves rows, by index, to `skipped`. Later indices shift, so read columns anew after it."""
        for row, reason in reasons.items():
            if reason:
                text = " ".join(" ".join(self.row(row)).split())
                self.skipped.append(SkippedLine(self.location(row), reason, text))
        if reasons:
            kept = [row for row in range(len(self)) if row not in reasons]
            self.cells = [[column[row] for row in kept] for column in self.cells]
            self.lines = array("L", (self.lines[row] for row in kept))
            self.refused = {place for place, row in enumerate(kept) if row in self.refused}

    def add_blank_row(self) -> None:
        """It stands at the header, and is no line of the file."""
        self.cells = [[*column, ""] for column in self.cells]
        self.lines.append(self.header.line)

    def yaml(self, option: str) -> str:
        """For a message: the line of product.yaml that gives this table an option."""
        return f"`{self.schema.stated_in.replace('{}', option)}`"

    def yaml_to_read(self, header: str, name: str) -> str:
        return self.yaml(f"columns: {{{name}: {yaml_text(header)}}}")

    def yaml_to_ignore(self, header: str) -> str:
        return self.yaml(f"ignore: [{yaml_text(header)}]")

    def leave_unread(self, heading: Heading, use: ColumnUse) -> None:
        self.headings[heading.position] = heading._replace(name="", basis=use)
        self.columns.pop(heading.name, None)

    def read_as(self, heading: Heading, name: str) -> None:
        """Gives a column the meaning that its cells turned out to have."""
        self.columns.pop(heading.name, None)
        self.headings[heading.position] = self.columns[name] = heading._replace(name=name, basis="content")

    def derived(self, schema: Schema, rows: Sequence[int], columns: Mapping[Heading, list[str]]) -> "Table":
        """Another table, made of this one's cells. Its problems stand at the lines of `rows`."""
        table = copy.copy(self)
        table.schema, table.cells = schema, list(columns.values())
        table.headings = [heading._replace(position=place) for place, heading in enumerate(columns)]
        table.columns = {heading.name: heading for heading in table.headings if heading.name}
        table.lines = array("L", (self.lines[row] for row in rows))
        table.skipped, table.refused, table.unselected = [], set(), []
        return table

    def raw(self, name: str) -> list[str]:
        """The column as it stands, unchecked. Do not change the list."""
        return self.cells[self.columns[name].position] if name in self else [""] * len(self)

    def texts(self, name: str) -> list[str]:
        """Trimmed text. In a figure's column, a spreadsheet's error value is refused."""
        cells = self.raw(name)
        if self.schema.kind(name).figure and not ERROR_CELLS.isdisjoint(cells):
            return [text or "" for text in self.parsed(name, str)]
        return cells

    def wordings(self, name: str) -> list[Text]:
        """The column joined with its twins in other languages."""
        twins = [each for each in self.columns if each not in self.schema.columns]
        languages = ["", *(each.rpartition("_")[2] for each in twins if each.rpartition("_")[0] == name)]
        rows = list(zip(*(self.raw(f"{name}_{each}" if each else name) for each in languages), strict=True))
        made = {row: Text.of(dict(zip(languages, row, strict=True))) or NO_TEXT for row in set(rows)}
        return list(map(made.__getitem__, rows))

    def parsed(self, name: str, parse: Callable[[str], Value]) -> list[Value | None]:
        """Each different cell goes through `parse` once. Its ValueError says what was expected."""
        if name not in self:
            return [None] * len(self)
        cells, nothing = self.raw(name), frozenset(words()["nothing"])
        values: dict[str, Value | None] = dict.fromkeys(cells)
        faults = {}
        for cell in values:
            if cell in ERROR_CELLS:
                faults[cell] = "the formula has no value; mend it, or open the workbook and save it again"
            elif cell:
                try:
                    values[cell] = parse(cell)
                except ValueError as fault:
                    if cell.lower() not in nothing:
                        faults[cell] = str(fault)
        if faults:
            self._refuse(name, faults)
        return list(map(values.__getitem__, cells))

    def _refuse(self, name: str, faults: dict[str, str]) -> None:
        cells, title = self.raw(name), self.columns[name].text
        rows = [row for row, cell in enumerate(cells) if cell in faults]
        self.refused.update(rows)
        for row in rows[:MOST_ERRORS]:
            self.problems.error(
                self.location(row), f"{title}: found {cells[row][:80]!r}; {faults[cells[row]]}"
            )
        if rest := rows[MOST_ERRORS:]:
            self.problems.error(
                self.location(rest[0]), f"{title}: {len(rest)} more cells from here on are refused"
            )

    def numbers(
        self, name: str, accepts: Accepts = _not_negative, expected: str = "a number of 0 or more"
    ) -> list[float | None]:
        return self._scaled(name, parse_number, accepts, expected)

    def amounts(self, name: str) -> list[float | None]:
        """Quantities, which are mostly whole. Where every cell is like 2.000, those are decimals."""
        if self.options.decimal is None and name in self:
            cells = self.raw(name)
            filled = set(cells) - {""}
            if (
                all(re.fullmatch(r"\d+[.,]\d{3}", cell) for cell in filled)
                and len(cells) > 1
                and any(cell.endswith("000") for cell in filled)
            ):
                factor = self._factor(name)
                return self.parsed(name, lambda cell: float(cell.replace(",", ".")) * factor)
        return self._scaled(name, parse_number, _not_negative, "a quantity of 0 or more", large=True)

    def counts(self, name: str, least: int = 0) -> list[int | None]:
        expected = f"a whole number of {least} or more"
        # 4.35 thousand is whole, although the product of the two floats is not.
        numbers = self._scaled(
            name, _parse_count, lambda x: x >= least and round(x, 6) % 1 == 0, expected, large=True
        )
        return [None if number is None else round(number) for number in numbers]

    def durations(
        self, name: str, accepts: Accepts = _not_negative, expected: str = "a duration of 0 or more"
    ) -> list[float | None]:
        """Hours. A cell's own unit wins over the header's; 2:30 is two and a half hours."""
        return self._scaled(name, parse_duration, accepts, expected, large=True)

    def rates(
        self, name: str, accepts: Accepts = _not_negative, expected: str = "a failure rate of 0 or more"
    ) -> list[float | None]:
        """Failures per 10⁶ h. A cell's own unit wins over the header's."""
        return self._scaled(name, parse_rate, accepts, expected)

    def flags(self, name: str) -> list[bool | None]:
        def parse(cell: str) -> bool:
            if cell.lower() not in (*words()["yes"], *words()["no"]):
                raise ValueError("expected yes or no")
            return cell.lower() in words()["yes"]

        return self.parsed(name, parse)

    def _scaled(
        self, name: str, parse: Callable[[str], float], accepts: Accepts, expected: str, large: bool = False
    ) -> list[float | None]:
        factor = self._factor(name)
        own_marks: list[set[str]] = []

        def read(cell: str) -> float:
            if _PLAIN.fullmatch(cell):
                number = float(cell) * factor
            elif parse is parse_duration and (clock := _CLOCK.fullmatch(cell)):
                number = int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600
            else:
                sign, digits, rest = split(cell)
                if (mark := shown_mark(digits)) is None:
                    own_marks[:] = own_marks or [shown_marks(set(self.raw(name)))]
                    mark = self._decimal_mark(digits, own_marks[0], large)
                bare = re.fullmatch(r"([eE][-+]?\d+)?(\s*/\s*[\d.]+)?|\s*[百千万萬亿]+", rest)
                number = parse(sign + with_point(digits, mark) + rest) * (factor if bare else 1)
            if not accepts(number) or (number and not SMALLEST <= abs(number) <= LARGEST):
                raise ValueError(f"expected {expected}")
            return number

        return self.parsed(name, read)

    def multiplier(self, heading: Heading) -> float:
        unit = self.schema.kind(heading.name).unit
        multiplier = multiplier_in(heading.text) if unit in ("duration", "count") else 1.0
        return 1 / multiplier if unit == "count" and is_per_many(heading.text) else multiplier

    def _factor(self, name: str) -> float:
        heading, kind = self.columns.get(name), self.schema.kind(name)
        if heading is None:
            return 1.0
        factor = 1.0 if kind.unit == "count" else self.hours_in.get(heading.unit) or kind.factor(heading.unit)
        if factor is None and kind.unit:
            known = _KNOWN_UNITS.get(str(kind.unit)) or ", ".join(kind.unit)
            self.problems.error(
                self.header, f"{heading.text}: found the unit {heading.unit!r}; expected {known}"
            )
        return (factor or 1.0) * self.multiplier(heading)

    def _decimal_mark(self, digits: str, own_marks: set[str], large: bool) -> str:
        """The mark for digits such as 1,234. `large` columns hold counts or hours."""
        in_workbook = self.encoding is None
        if in_workbook and "." in digits:
            return "."
        if self.options.decimal:
            return "." if self.options.decimal == "point" else ","
        # A workbook's own numbers come with a point, whatever its author types.
        marks = (own_marks or self._file_marks) - ({"."} if in_workbook else set())
        if len(marks) == 1 and (large or marks <= set(digits)):
            return next(iter(marks))
        if not marks and "." in digits and not (large and self.delimiter == ";"):
            return "."
        if not marks and large and self.delimiter == ",":
            return "."
        if "." in digits and "." in own_marks and not large:
            return "."
        raise ValueError(
            "its separator could mark decimals or thousands; state `decimal: point` or `decimal: comma`"
        )

    @cached_property
    def _file_marks(self) -> set[str]:
        figures = (name for name in self.columns if self.schema.kind(name).figure)
        return shown_marks(cell for name in figures for cell in set(self.raw(name)) if len(cell) < 20)
