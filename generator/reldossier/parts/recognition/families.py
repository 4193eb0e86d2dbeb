"""Makers' part numbers, by the tables in families/ and the ways of numbering in habits.csv."""

import csv
import re
import string
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple, cast

from reldossier.parts.vocabulary import part_type
from reldossier.records.parts import Guess, PartType

_TABLES = Path(__file__).with_name("families")
_ALPHABET = string.digits + string.ascii_uppercase + "".join(map(chr, range(ord("Α"), ord("Я") + 1)))
_INDEXED = 3  # characters at the start of a number
# Mouser puts its own code for the maker in front, as in 595-TPS54331DR.
_NUMBER = re.compile(r"(?:^\d{2,3}-(?=[A-Z]{2}))?([\dA-ZΑ-ΩА-Я][\dA-ZА-Я.+-]*)")
_VALUE = re.compile(r"\d{1,5}(?:\.\d{1,3})?(?:[KMRV]\d*|[PNUM][FH]|[KM]?HZ)?|\d\.\d+W")
_NUMBER_LIKE = re.compile(r"(?=\S*\d)(?=\S*[A-Z])\S{4}")
# One step of a pattern that can be spelt out: A, \d or [A-C], and what repeats it.
_STEP = re.compile(r"(?:([\w-])|(\\d)|\[((?:\w|\w-\w|\\d)+)\])([?*+{]?)")


@dataclass(frozen=True, eq=False)
class Series:
    """A row of the tables. `pattern` matches the start of a part number in capitals."""

    pattern: str
    maker: str
    type: PartType
    guess: Guess
    example: str

    @cached_property
    def compiled(self) -> re.Pattern[str]:
        return re.compile(self.pattern)


class Numbered(NamedTuple):
    series: Series
    number: str


def _read(table: Path) -> list[Series]:
    return [
        Series(row["pattern"], row["maker"], part_type(row["is"]), cast(Guess, row["guess"]), row["example"])
        for row in csv.DictReader(table.read_text("utf-8").splitlines())
    ]


@cache
def all_series() -> list[Series]:
    return [series for table in sorted(_TABLES.glob("*.csv")) for series in _read(table)]


@cache
def all_habits() -> list[Series]:
    return _read(_TABLES.with_name("habits.csv"))


@lru_cache(maxsize=4096)
def by_habit(text: str) -> tuple[Numbered, ...]:
    """The first way of numbering that the text starts with, if any: a guess where no series knows it."""
    text = text.upper()
    if not _NUMBER_LIKE.match(text) or _VALUE.fullmatch(text) or numbers_in(text):
        return ()
    habit = next((each for each in all_habits() if each.compiled.match(text)), None)
    return (Numbered(habit, text.split()[0]),) if habit else ()


@cache
def _members(of_class: str) -> list[str]:
    return re.findall(f"[{of_class}]", _ALPHABET)


def starts_of(pattern: str, length: int = _INDEXED) -> set[str]:
    """Texts of at most `length` characters, one of which begins every match. "" says nothing."""
    if length > 0 and pattern.startswith("(") and not pattern.startswith("(?"):
        branches, rest = _first_group(pattern)
        if rest.startswith(("*", "+", "{")):
            return {""}
        branches += [""] * rest.startswith("?")
        return {start for each in branches for start in starts_of(each + rest.removeprefix("?"), length)}
    step = _STEP.match(pattern)
    if length <= 0 or step is None or step[4] == "*" or pattern.startswith("{0", step.start(4)):
        return {""}
    letter, digit, letters, repeat = step.groups()
    choices = [letter] if letter else _members(digit or letters)
    if repeat in ("+", "{"):
        return set(choices)
    rest = pattern[step.end() :]
    starts = {choice + start for start in starts_of(rest, length - 1) for choice in choices}
    return starts | starts_of(rest, length) if repeat == "?" else starts


def _first_group(pattern: str) -> tuple[list[str], str]:
    """The branches of the group that the pattern starts with, and what follows it."""
    branches, depth, start = [], 0, 1
    for sign in re.finditer(r"[(|)]", pattern):
        depth += {"(": 1, "|": 0, ")": -1}[sign[0]]
        if depth == 0 or (depth == 1 and sign[0] == "|"):
            branches.append(pattern[start : sign.start()])
            start = sign.end()
        if depth == 0:
            break
    return branches, pattern[start:]


@cache
def _index() -> dict[str, list[Series]]:
    index = defaultdict(list)
    for series in all_series():
        for start in sorted(starts_of(series.pattern)):
            index[start].append(series)
    return dict(index)


@lru_cache(maxsize=4096)
def _candidates(start: str) -> tuple[Series, ...]:
    found = (series for length in range(len(start) + 1) for series in _index().get(start[:length], ()))
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=4096)
def numbers_in(text: str) -> tuple[Numbered, ...]:
    """The series that claim each word of the text in turn, the longest match first."""
    text = text.upper()
    found: list[Numbered] = []
    for word in _NUMBER.finditer(text):
        if _VALUE.fullmatch(word[1]):
            continue
        rest = text[word.start(1) :]
        claims = {
            series: match.end()
            for series in _candidates(rest[:_INDEXED])
            if (match := series.compiled.match(rest))
        }
        for series in sorted(claims, key=claims.__getitem__, reverse=True):
            found.append(Numbered(series, rest.split()[0]))
    return tuple(found)
