"""Between part types and the rows of a table of rates."""

import fnmatch
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from reldossier.parts.vocabulary import TERMS, is_a, part_type
from reldossier.parts.wildcards import Wildcards
from reldossier.records.parts import Guess, LibraryEntry, PartType
from reldossier.resources import shipped_yaml


class Mapped(NamedTuple):
    rate_id: str = ""
    guess: Guess = ""


class TypeMap:
    """A model's mapping.yaml: `rows` gives each id its type; `nearest` and `stand-in` give other types an id.

    A line fits a type that has all its words. The one with most words wins; then the smallest size that is
    large enough, or else the largest, as the nearest; then the first.
    """

    def __init__(self, path: Path) -> None:
        data = shipped_yaml(path)
        self.types: dict[str, PartType] = {name: part_type(phrase) for name, phrase in data["rows"].items()}
        self._lines = [(described, Mapped(name)) for name, described in self.types.items()]
        guesses: tuple[Guess, ...] = ("nearest", "stand-in")
        for guess in guesses:
            self._lines += [
                (part_type(key), Mapped(name, guess)) for key, name in data.get(guess, {}).items()
            ]
        self._found: dict[PartType, Mapped] = {}

    def row_for(self, wanted: PartType) -> Mapped:
        if wanted not in self._found:
            fitting = [(line, mapped) for line, mapped in self._lines if is_a(wanted, line)]
            line, mapped = max(fitting, key=lambda each: _rank(each[0], wanted), default=(wanted, Mapped()))
            beyond = 0 < line.size < wanted.size
            self._found[wanted] = mapped._replace(guess="nearest") if beyond else mapped
        return self._found[wanted]


def _rank(line: PartType, wanted: PartType) -> tuple[int, bool, int]:
    terms = [term for term in TERMS if getattr(line, term)]
    large_enough = line.size >= (wanted.size or math.inf)
    return len(terms), large_enough, -line.size if large_enough else line.size


def key_of(name: str) -> str:
    """Ids and part numbers are compared without case and spaces; 4.7K and 47K stay apart."""
    return "".join(name.casefold().split())


@dataclass
class Library:
    """`wildcards` holds part numbers with * or ?; `covered` the ids of `types` that an entry stands for."""

    name: str
    types: TypeMap
    by_id: dict[str, LibraryEntry] = field(default_factory=dict)
    by_name: dict[str, LibraryEntry] = field(default_factory=dict)
    by_number: dict[str, LibraryEntry] = field(default_factory=dict)
    wildcards: dict[str, LibraryEntry] = field(default_factory=dict)
    covered: dict[str, LibraryEntry] = field(default_factory=dict)

    def add(self, entry: LibraryEntry, covers: str = "") -> None:
        self.by_id.setdefault(key_of(entry.id), entry)
        for pattern in covers.lower().replace(",", " ").split():
            for rate_id in fnmatch.filter(self.types.types, pattern):
                self.covered.setdefault(rate_id, entry)

    def add_names(self, entry: LibraryEntry, names: Iterable[tuple[str, str]]) -> None:
        self.by_name.update({key_of(name): entry for _, name in names})

    def entry(self, key: str) -> LibraryEntry | None:
        return self.by_id.get(key) or self.covered.get(key)

    def numbered(self, number: str) -> LibraryEntry | None:
        key = key_of(number)
        return self.by_number.get(key) or next(map(self.wildcards.get, self._patterns.matching(key)), None)

    @cached_property
    def _patterns(self) -> Wildcards:
        """Made at the first look-up, when the library has been read."""
        return Wildcards(self.wildcards)
