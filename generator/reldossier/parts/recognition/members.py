"""Which member of its group a row is, and of what size."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from reldossier.parts.markings import read_marking
from reldossier.parts.recognition.families import Numbered, by_habit, numbers_in
from reldossier.parts.recognition.groups import Hit
from reldossier.parts.recognition.patterns import Group, Member, word_rules
from reldossier.parts.recognition.texts import Texts, without_aside
from reldossier.parts.vocabulary import is_a, part_type
from reldossier.records.parts import Guess, PartType, Reason, RowText

_KEYS = ("words", "zh", "hints")
_MEMORIES = ("rom", "programmable-memory", "dram", "sram")
_SIZE_MARKINGS = {"processor": "word_bits", "logic": "gates", "fpga": "gates", "analogue": "transistors"}
_MAY_STATE_SIZE = re.compile(r"(?<![A-Za-z\d])\d")
_KILOBITS = re.compile(r"(?<![\w.])(1|2|4|8|16|32|64|128|256|512)k(?!\w)", re.IGNORECASE)


class Chosen(NamedTuple):
    type: PartType
    reason: Reason
    matched: str
    guess: Guess


class _Named(NamedTuple):
    """The least is the strongest: the earlier member, and for it the earlier of `_KEYS`."""

    member: int
    key: int
    matched: str


def choose_member(hit: Hit, prefix: str, texts: Texts) -> Chosen:
    """The one that a part number names, unless the row's own words name its rival."""
    numbered = _of_group(hit.group, texts.numbered)
    if numbered and not _contradicted(hit.group, numbered.series.type, texts.own):
        return Chosen(numbered.series.type, "number", numbered.number, numbered.series.guess)
    if numbered:
        return _by_words(hit, prefix, texts.own, "")._replace(guess="conflict")
    if hit.reason == "number" and (numbered := _of_group(hit.group, numbers_in(texts.footprint))):
        return Chosen(numbered.series.type, "number", numbered.number, numbered.series.guess)
    chosen = _by_words(hit, prefix, texts.lines, texts.footprint)
    if chosen.guess != "cautious" and chosen.reason != "number":
        return chosen
    cells: tuple[tuple[Reason, str], ...] = (
        *(("number", name) for name in texts.own),
        ("footprint", texts.footprint),
    )
    for reason, cell in cells:
        if numbered := _of_group(hit.group, numbers_in(cell)):
            return Chosen(numbered.series.type, reason, numbered.number, numbered.series.guess)
    habit = _of_group(hit.group, by_habit(texts.number))
    # A maker's prefix alone tells less than an IC's package.
    if habit and not (hit.group.by_pins and habit.series.type == hit.group.otherwise.type("")):
        return Chosen(habit.series.type, "number", habit.number, habit.series.guess)
    if hit.group.by_pins and (pins := read_marking("pins", reversed(texts.lines))):
        phrase = next(phrase for most, phrase in hit.group.by_pins.items() if pins <= most)
        return chosen._replace(type=part_type(phrase))
    return chosen


def with_stated_size(chosen: Chosen, text: RowText) -> Chosen:
    """An assumed size gives way to one that the row states: bits, a word's width, gates or transistors."""
    cells = [*(name for _, name in text.names), text.description, text.value]
    cells = [cell for cell in cells if _MAY_STATE_SIZE.search(cell)]
    if chosen.type.kind in _MEMORIES:
        bare = next(filter(None, map(_KILOBITS.search, cells)), None)
        size = read_marking("bits", cells) or (bare and int(bare[1]) * 1024)
    else:
        size = chosen.type.kind in _SIZE_MARKINGS and read_marking(_SIZE_MARKINGS[chosen.type.kind], cells)
    return chosen._replace(type=chosen.type._replace(size=int(size)), guess="") if size else chosen


def _of_group(group: Group, numbered: Iterable[Numbered]) -> Numbered | None:
    for each in numbered:
        if word_rules().group_of(each.series.type) is group:
            return each
    return None


@lru_cache(maxsize=4096)
def _contradicted(group: Group, claimed: PartType, names: tuple[str, ...]) -> bool:
    (rivals,) = group.rivals.entries
    own = [phrase for phrase in rivals if is_a(claimed, part_type(phrase))]
    said = [phrase for phrase in rivals if any(group.rivals[phrase].search(name) for name in names)]
    return bool(own and said) and set(own).isdisjoint(said)


@lru_cache(maxsize=4096)
def _first_named(group: Group, line: str) -> _Named | None:
    cut = {"words": without_aside(line), "zh": "" if line.isascii() else line, "hints": line}
    # The group's joined pattern rules most lines out in one search.
    keys = [
        (rank, key) for rank, key in enumerate(_KEYS) if cut[key] and group.patterns[key].search(cut[key])
    ]
    for position, member in enumerate(group.members if keys else ()):
        for rank, key in keys:
            if key in member.keys and (match := member.patterns[key].search(cut[key])):
                return _Named(position, rank, match[0])
    return None


def _by_words(hit: Hit, prefix: str, lines: Iterable[str], footprint: str) -> Chosen:
    """The first member that words or the prefix name."""
    members = hit.group.members
    found = [(named, line) for line in lines if (named := _first_named(hit.group, line))]
    named, line = min(found, key=lambda each: (each[0].member, each[0].key), default=(None, ""))
    for member in members[: named.member] if named else members:
        if prefix in member.prefixes:
            return _taken(member, "designator", prefix)
    if named:
        return _taken(members[named.member], "footprint" if line == footprint else "words", named.matched)
    if hit.reason == "designator" and (named := _first_named(hit.group, hit.matched)):
        return _taken(members[named.member], hit.reason, hit.matched)
    return _taken(hit.group.otherwise, hit.reason, hit.matched)


def _taken(member: Member, reason: Reason, matched: str) -> Chosen:
    return Chosen(member.type(matched), reason, matched, member.guess)
