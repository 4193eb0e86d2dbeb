"""words.yaml as groups and members. A pattern is compiled when it is first used."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from reldossier.parts.vocabulary import part_type
from reldossier.read.tables.schema import read_data
from reldossier.records.parts import Guess, PartType

_LONGEST_TEXT = 300
_CAMEL_CASE = re.compile(r"(?<=[A-Za-z][a-z])(?=[A-Z][a-z])")
_SPACES = re.compile(r"[\s_\\:]+")
_FRAMES = {
    "numbers": r"(?<![a-z0-9.+-])(?:{})",
    "words": r"(?<![a-z])(?:{})(?:s|(?<=ch)es)?(?![a-z])",
    "zh": "{}",
    "values": "{}",
    "packages": r"(?<![a-z])(?:{})(?![a-z])",
}
# A Chinese word may touch Latin letters, and a chip size follows its letter, as in R0603.
_LOOSE_WORDS = r"(?:(?<![a-z])|(?![a-z]))(?:{})(?:(?<![a-z])|s?(?![a-z]))"
_NEVER = re.compile("(?!)")


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Text as the patterns expect it."""
    spaced = _CAMEL_CASE.sub(" ", unicodedata.normalize("NFKC", text[:_LONGEST_TEXT]))
    return _SPACES.sub(" ", spaced).strip().lower()


class Patterns(dict[str, re.Pattern[str]]):
    """The patterns of one entry or, joined, of several. One that is not given matches nothing."""

    def __init__(self, *entries: Mapping[str, Any]) -> None:
        self.entries = entries

    def __missing__(self, key: str) -> re.Pattern[str]:
        source = "|".join(entry[key].replace("\n", "") for entry in self.entries if key in entry)
        self[key] = (
            re.compile(_FRAMES.get(key, _LOOSE_WORDS).format(source), re.MULTILINE) if source else _NEVER
        )
        return self[key]


class Member(NamedTuple):
    phrase: str
    keys: frozenset[str]
    functions: Mapping[str, str]
    guess: Guess
    prefixes: tuple[str, ...]
    patterns: Patterns

    def type(self, matched: str) -> PartType:
        for function, pattern in self.functions.items():
            if re.search(pattern, matched.lower()):
                return part_type(f"{self.phrase} {function}")
        return part_type(self.phrase)


@dataclass(frozen=True, eq=False)
class Group:
    """`patterns` takes in those of the members."""

    name: str
    yields: bool
    has_exceptions: bool
    patterns: Patterns
    members: tuple[Member, ...]
    otherwise: Member


class Prefix(NamedTuple):
    groups: tuple[Group, ...] = ()
    default: Group | None = None
    firm: bool = False
    loose: bool = False


def _member(entry: Mapping[str, Any]) -> Member:
    prefixes = tuple(entry.get("prefixes", "").split())
    return Member(
        entry["is"],
        frozenset(entry),
        entry.get("functions", {}),
        entry.get("guess", ""),
        prefixes,
        Patterns(entry),
    )


class Words(NamedTuple):
    groups: dict[str, Group]
    prefixes: dict[str, Prefix]


@cache
def word_rules() -> Words:
    data = read_data(str(Path(__file__).with_name("words.yaml")))
    groups = {
        name: Group(
            name,
            "yields" in entry,
            "unless" in entry,
            Patterns(*entry.get("members", ()), entry),
            tuple(map(_member, entry.get("members", ()))),
            _member(entry["otherwise"]),
        )
        for name, entry in data["groups"].items()
    }
    prefixes = {
        prefix: Prefix(
            tuple(groups[name.rstrip("*")] for name in names),
            next((groups[name[:-1]] for name in names if name.endswith("*")), None),
            prefix in data["firm"],
            prefix in data["loose"],
        )
        for listed, names in data["prefixes"].items()
        for prefix in listed.split()
    }
    return Words(groups, prefixes)
