"""Which group of words.yaml a row belongs to: its designator, number, words and package are weighed."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from reldossier.parts.markings import read_marking
from reldossier.parts.recognition.families import Numbered, by_habit, numbers_in
from reldossier.parts.recognition.patterns import Group, Prefix, word_rules
from reldossier.parts.recognition.texts import Texts, without_aside
from reldossier.records.parts import Reason

Groups = tuple[Group, ...]
_PHRASES = re.compile(r"[ ,;/()]+")
_UNIT = re.compile(r"\d*[.,]?\d+ ?(?:[pnuμ](f)|[nuμm](h)|[km]?(ω|ohm))(?![a-z])")
# The least length of a number that may overrule a prefix, and a firm one. Shorter ones occur by chance.
_TELLING, _VERY_TELLING = 5, 8


class Hit(NamedTuple):
    """`conflict` is whether other evidence was overruled."""

    group: Group
    reason: Reason
    matched: str
    conflict: bool = False


def choose_group(prefix: str, label: str, texts: Texts) -> Hit | None:
    """`label` is a designator that is a name, such as USB_CONN."""
    likely = word_rules().prefixes.get(prefix, Prefix())
    hit = _among_likely(likely, texts)
    if hit is None or (hit.reason == "footprint" and hit.group is likely.default and hit.group.name == "ic"):
        other = _among_all(likely, texts, label)
        if other and (hit is None or other.reason != "footprint"):
            expected = not likely.default or likely.loose or other.group in likely.groups + likely.abroad
            hit = other if expected else other._replace(conflict=True)
    if hit is None and (habit := by_habit(texts.number)):
        hit = _by_number(_possible(likely.groups or tuple(word_rules().groups.values()), texts), habit)
    if hit is None and likely.default and _possible((likely.default,), texts):
        return Hit(likely.default, "designator", prefix)
    return hit


@lru_cache(maxsize=4096)
def _ruled_out(groups: Groups, line: str) -> Groups:
    return tuple([each for each in groups if each.has_exceptions and each.patterns["unless"].search(line)])


def _possible(groups: Groups, texts: Texts) -> Groups:
    excluded: Groups = ()
    for line in texts.lines:
        excluded += _ruled_out(groups, line)
    return tuple(group for group in groups if group not in excluded) if excluded else groups


def _among_likely(likely: Prefix, texts: Texts) -> Hit | None:
    if not (groups := _possible(likely.groups, texts)):
        return None
    if numbered := _by_number(groups, texts.numbered):
        return _weighed(numbered, groups, texts)
    if said := _by_words(groups, (*texts.names, texts.value, texts.number), "words"):
        return (_on_module_footprint(groups, texts) if said.group.name == "ic" else None) or said
    unusual = tuple(group for group in groups if group is not likely.default)
    valued = (group for group in groups if texts.value and group.patterns["values"].fullmatch(texts.value))
    return (
        _by_words(unusual, (texts.footprint,), "footprint")
        or next((Hit(group, "value", texts.value) for group in valued), None)
        or _by_words(groups, (texts.footprint,), "footprint")
        or _by_number([group for group in groups if group.name == "module"], numbers_in(texts.footprint))
        or _by_package([group for group in groups if group in unusual or group.name == "ic"], texts)
    )


def _on_module_footprint(groups: Groups, texts: Texts) -> Hit | None:
    """A module is often described by the chips that it carries."""
    hit = _by_words(groups, (texts.footprint,), "footprint")
    return hit if hit and hit.group.name == "module" and not _by_package(groups, texts) else None


def _weighed(numbered: Hit, groups: Groups, texts: Texts) -> Hit:
    """The row's own words overrule its number where the designator allows both, and they name another part.

    A cell's number on the footprint of a holder is the holder's row.
    """
    own = (*texts.own, texts.value) if " " in texts.value else texts.own
    said = _by_words(groups, (*own, texts.footprint) if numbered.group.name == "other" else own, "words")
    if said is None or said.group is numbered.group:
        return numbered
    if said.group.yields or numbered.group.name in said.group.covers:
        return numbered
    return numbered if _by_words((numbered.group,), own, "words") else said._replace(conflict=True)


def _among_all(likely: Prefix, texts: Texts, label: str) -> Hit | None:
    """Under a telling prefix a value such as LED or FAN names a signal, so it proves no other group."""
    groups = tuple(word_rules().groups.values())
    if likely.firm and likely.default and _possible((likely.default,), texts):
        numbered = _by_number(groups, numbers_in(texts.number), _VERY_TELLING)
        return numbered if numbered and _possible((numbered.group,), texts) else None
    groups = _possible(groups, texts)
    if likely.default and likely.default.name == "other":
        return None
    default = None if likely.loose else likely.default
    named = texts.names if default else (*texts.names, texts.value, texts.number)
    said = _by_words(groups, named, "words") or _by_words(groups, (texts.footprint,), "footprint")
    numbered = _by_number(groups, texts.numbered, _TELLING if default or said else 0)
    if said and numbered and said.group is not numbered.group:
        within = said.matched.upper() in numbered.matched
        weak = within or said.group.yields or numbered.group.name in said.group.covers
        if weak or _by_words((numbered.group,), texts.own, "words"):
            return numbered
        return said._replace(conflict=said.group.otherwise.phrase != "mechanical")
    return (
        said
        or numbered
        or _by_words(groups, (label,), "designator")
        or (None if default else _by_number(groups, numbers_in(texts.footprint), _VERY_TELLING))
        or (_by_many_pins(likely.abroad, texts) if default in groups else _by_package(groups, texts))
        or (None if default else _by_unit(texts))
    )


def _by_number(groups: Sequence[Group], numbered: Iterable[Numbered], shortest: int = 0) -> Hit | None:
    for series, number in numbered:
        if len(number) >= shortest and (group := word_rules().group_of(series.type)) in groups:
            return Hit(group, "number", number)
    return None


def _by_words(groups: Groups, texts: Iterable[str], reason: Reason) -> Hit | None:
    for text in texts:
        if text and (named := _named_in(groups, text)):
            return Hit(named[0], reason, named[1])
    return None


@lru_cache(maxsize=4096)
def _named_in(groups: Groups, text: str) -> tuple[Group, str] | None:
    """The first English name that does not just qualify another, or the last Chinese one in a phrase."""
    for phrase in () if text.isascii() else _PHRASES.split(text):
        if found := [(match, group) for group in groups for match in group.patterns["zh"].finditer(phrase)]:
            match, group = max(found, key=lambda each: (each[0].end(), -each[0].start()))
            return group, match[0]
    text, heads = without_aside(text), word_rules().heads
    found = [
        (match, group)
        for group in groups
        for match in group.patterns["words"].finditer(text)
        if not heads.match(text, match.end())
    ]
    if not found:
        return None
    match, group = min(found, key=lambda each: (each[1].yields, each[0].start(), -each[0].end()))
    return group, match[0]


def _by_package(groups: Sequence[Group], texts: Texts) -> Hit | None:
    """A transistor's packages hold regulators too, so they count only where no IC could be meant."""
    groups = [group for group in groups if group.name == "ic"] or groups
    text = texts.footprint or "\n".join(texts.lines)
    found = ((group, group.patterns["packages"].search(text)) for group in groups)
    return next((Hit(group, "footprint", match[0]) for group, match in found if match), None)


def _by_many_pins(groups: Groups, texts: Texts) -> Hit | None:
    """Diode arrays come in the smaller packages of ICs too."""
    return _by_package(groups, texts) if (read_marking("pins", (texts.footprint,)) or 0) >= 14 else None


def _by_unit(texts: Texts) -> Hit | None:
    """Without a telling prefix, a value proves a group only by its unit."""
    if re.fullmatch(r"[\d.,]+ ?[mk]hz", texts.value):
        return Hit(word_rules().groups["crystal"], "value", texts.value)
    for text in (texts.value, *texts.names):
        if unit := _UNIT.match(text):
            name = ("capacitor", "inductor", "resistor")[(unit.lastindex or 1) - 1]
            return Hit(word_rules().groups[name], "value", text)
    return None
