"""data/recognition.yaml as kinds and members. A pattern is compiled when it is first used."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from reldossier.read.tables.schema import read_data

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
    rate_id: str
    guess: str
    prefixes: tuple[str, ...]
    patterns: Patterns


@dataclass(frozen=True, eq=False)
class Kind:
    """`patterns` takes in those of the members."""

    name: str
    family: str
    yields: bool
    patterns: Patterns
    members: tuple[Member, ...]
    otherwise: Member


class Prefix(NamedTuple):
    kinds: tuple[Kind, ...] = ()
    default: Kind | None = None
    firm: bool = False
    loose: bool = False


def _member(entry: Mapping[str, Any]) -> Member:
    return Member(
        entry["id"], entry.get("guess", ""), tuple(entry.get("prefixes", "").split()), Patterns(entry)
    )


@cache
def load_kinds() -> tuple[dict[str, Kind], dict[str, Prefix]]:
    data = read_data("recognition.yaml")
    kinds = {
        name: Kind(
            name,
            entry["family"],
            "yields" in entry,
            Patterns(*entry.get("members", ()), entry),
            tuple(map(_member, entry.get("members", ()))),
            _member(entry["otherwise"]),
        )
        for name, entry in data["kinds"].items()
    }
    prefixes = {
        prefix: Prefix(
            tuple(kinds[name.rstrip("*")] for name in names),
            next((kinds[name[:-1]] for name in names if name.endswith("*")), None),
            prefix in data["firm"],
            prefix in data["loose"],
        )
        for group, names in data["prefixes"].items()
        for prefix in group.split()
    }
    return kinds, prefixes
