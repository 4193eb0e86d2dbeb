"""words.yaml as groups and members. A pattern is compiled when it is first used."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from reldossier.parts.vocabulary import part_type
from reldossier.read.tables.schema import read_data
from reldossier.records.parts import Guess, PartType

_FRAMES = {
    "words": r"(?<![a-z])(?:{})(?:s|(?<=ch)es)?(?![a-z])",
    "zh": "{}",
    "values": "{}",
    "packages": r"(?<![a-z])(?:{})(?![a-z])",
    "heads": r"[ -](?:{})s?(?![a-z])",
}
# A Chinese word may touch Latin letters, and a chip size follows its letter, as in R0603.
_LOOSE_WORDS = r"(?:(?<![a-z])|(?![a-z]))(?:{})(?:(?<![a-z])|s?(?![a-z]))"
_NEVER = re.compile("(?!)")


class Patterns(dict[str, re.Pattern[str]]):
    """The patterns of one entry or, joined, of several. One that is not given matches nothing."""

    def __init__(self, *entries: Mapping[str, Any]) -> None:
        self.entries = entries

    def __missing__(self, key: str) -> re.Pattern[str]:
        source = "|".join(entry[key].replace("\n", "") for entry in self.entries if key in entry)
        self[key] = re.compile(_FRAMES.get(key, _LOOSE_WORDS).format(source)) if source else _NEVER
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
    """`patterns` takes in those of the members. `rivals` has a pattern for each phrase."""

    name: str
    yields: bool
    has_exceptions: bool
    patterns: Patterns
    members: tuple[Member, ...]
    otherwise: Member
    covers: frozenset[str]
    rivals: Patterns
    by_pins: Mapping[int, str]


class Prefix(NamedTuple):
    """`abroad` are the groups that the prefix means in another country's habit."""

    groups: tuple[Group, ...] = ()
    default: Group | None = None
    firm: bool = False
    loose: bool = False
    abroad: tuple[Group, ...] = ()


class Words(NamedTuple):
    groups: dict[str, Group]
    prefixes: dict[str, Prefix]
    heads: re.Pattern[str]
    by_kind: dict[str, Group]

    def group_of(self, described: PartType) -> Group:
        return self.by_kind.get(described.kind) or self.groups[described.family]


def _member(entry: Mapping[str, Any]) -> Member:
    return Member(
        entry["is"],
        frozenset(entry),
        entry.get("functions", {}),
        entry.get("guess", ""),
        tuple(entry.get("prefixes", "").split()),
        Patterns(entry),
    )


def _group(name: str, entry: Mapping[str, Any]) -> Group:
    return Group(
        name,
        yields="yields" in entry,
        has_exceptions="unless" in entry,
        patterns=Patterns(*entry.get("members", ()), entry),
        members=tuple(map(_member, entry.get("members", ()))),
        otherwise=_member(entry["otherwise"]),
        covers=frozenset(entry.get("covers", ())),
        rivals=Patterns(entry.get("rivals", {})),
        by_pins={int(most): phrase for most, phrase in entry.get("by_pins", {}).items()},
    )


@cache
def word_rules() -> Words:
    data = read_data(str(Path(__file__).with_name("words.yaml")))
    groups = {name: _group(name, entry) for name, entry in data["groups"].items()}
    prefixes = {
        prefix: Prefix(
            tuple(groups[name.rstrip("*")] for name in names),
            next((groups[name[:-1]] for name in names if name.endswith("*")), None),
            prefix in data["firm"],
            prefix in data["loose"],
            tuple(groups[name] for name in data["abroad"].get(prefix, ())),
        )
        for listed, names in data["prefixes"].items()
        for prefix in listed.split()
    }
    by_kind = {
        part_type(member.phrase).kind: group
        for group in reversed(groups.values())
        for member in (*group.members, group.otherwise)
    }
    return Words(groups, prefixes, Patterns(data)["heads"], by_kind)
