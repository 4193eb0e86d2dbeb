"""Which rows a selector names. Rules, stresses and scenarios all choose their rows here."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from reldossier.parts.wildcards import Names
from reldossier.problems import Problems
from reldossier.read.bom.designators import split_designators
from reldossier.records.bom import BomRow
from reldossier.records.parts import RowText, text_cells
from reldossier.records.rules import Selector

_NAMES: dict[str, Callable[[BomRow], Iterable[str]]] = {
    "designators": lambda row: row.designators,
    "part": lambda row: filter(None, (*RowText(*text_cells(row)).numbers(), row.description)),
    "footprint": lambda row: (row.footprint,),
    "assembly": lambda row: (row.assembly,),
}


class Miss(NamedTuple):
    key: str
    pattern: str


class Match(NamedTuple):
    """`rows` are positions in the index. `designators` is None for a selector that does not go by them."""

    rows: set[int]
    designators: set[str] | None
    misses: list[Miss]
    """The patterns that name nothing."""
    hopeless: bool
    """Whether all the patterns of one key do."""


def is_wild(pattern: str) -> bool:
    return "*" in pattern or "?" in pattern


class RowIndex:
    """Rows by each name that a selector can use, without case. `types` gives a row's names for `type`."""

    def __init__(
        self, rows: Sequence[BomRow], problems: Problems, types: Iterable[Iterable[str]] = ()
    ) -> None:
        self.rows, self.problems, self._types = rows, problems, types
        self._by_key: dict[str, dict[str, list[int]]] = {}
        self._searchable: dict[str, Names] = {}

    def names(self, key: str) -> dict[str, list[int]]:
        if key not in self._by_key:
            positions = defaultdict(list)
            for position, names in enumerate(self._types if key == "type" else map(_NAMES[key], self.rows)):
                for name in names:
                    positions[name.casefold()].append(position)
            self._by_key[key] = dict(positions)
        return self._by_key[key]

    def match(self, selector: Selector) -> Match:
        rows: set[int] | None = None
        designators, misses, hopeless = None, [], False
        for key, written in selector.patterns().items():
            patterns = self._written_out(selector) if key == "designators" else written
            found = {pattern: self._matching(key, pattern.casefold()) for pattern in patterns}
            misses += [Miss(key, pattern) for pattern, names in found.items() if not names]
            names, index = {name for each in found.values() for name in each}, self.names(key)
            named = {position for name in names for position in index[name]}
            rows = named if rows is None else rows & named
            designators = names if key == "designators" else designators
            hopeless = hopeless or not names
        return Match(set(range(len(self.rows))) if rows is None else rows, designators, misses, hopeless)

    def share_out(self, matches: Sequence[Match]) -> Iterator[tuple[int, BomRow, tuple[int, ...]]]:
        """Each row with its position and the numbers of the matches that take it.

        A row is split where a match names only some of its designators.
        """
        taken: list[tuple[int, ...]] = [()] * len(self.rows)
        for number, match in enumerate(matches):
            for position in match.rows:
                taken[position] += (number,)
        named = {n: match.designators for n, match in enumerate(matches) if match.designators is not None}
        for position, (row, numbers) in enumerate(zip(self.rows, taken, strict=True)):
            if not numbers or len(row.designators) < 2 or named.keys().isdisjoint(numbers):
                yield position, row, numbers
                continue
            shares = defaultdict(list)
            for name in row.designators:
                shares[tuple(n for n in numbers if n not in named or name.casefold() in named[n])].append(
                    name
                )
            for own, names in shares.items():
                yield position, self._part_of(row, names) if len(shares) > 1 else row, own

    def _matching(self, key: str, pattern: str) -> list[str]:
        """Brackets are plain text, as in part numbers. A wildcard does not match an empty cell."""
        index = self.names(key)
        if not is_wild(pattern):
            return [pattern] if pattern in index else []
        if key not in self._searchable:
            self._searchable[key] = Names(filter(None, index))
        return self._searchable[key].matching(pattern)

    def _written_out(self, selector: Selector) -> list[str]:
        """Lists and ranges of designators; patterns with wildcards stay as they are."""
        names: list[str] = []
        for cell in selector.designators:
            try:
                names += re.split(r"[\s,]+", cell) if "*" in cell else split_designators(cell) or [cell]
            except ValueError as fault:
                self.problems.error(selector.at("designators"), f"designators: found {cell[:60]!r}; {fault}")
                names.append(cell)
        return names

    def _part_of(self, row: BomRow, designators: Sequence[str]) -> BomRow:
        each = row.quantity / len(row.designators)
        if each % 1:
            message = (
                "a rule names some of these designators, but the quantity cannot be shared out among them"
            )
            self.problems.error(row.location, message)
        return row._replace(designators=tuple(designators), quantity=each * len(designators))
