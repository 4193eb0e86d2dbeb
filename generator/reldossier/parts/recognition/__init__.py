"""A BOM row to a part type, by the rules of words.yaml."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from reldossier.parts.recognition.patterns import Group, Member, Prefix, plain, word_rules
from reldossier.read.bom.designators import prefix_of
from reldossier.records.parts import Guess, PartType, Reason, RowText

# What follows these says what the part is for or comes with, not what it is.
_ASIDE = re.compile(r" (?:for|with|w/|without|incl\.?) .*")
_ZEROS = str.maketrans("123456789", "0" * 9)
_PHRASES = re.compile(r"[ ,;/()]+")


class Recognised(NamedTuple):
    """`conflict` is whether the text overruled the designator; any `guess` is the greater doubt."""

    type: PartType = PartType()
    reason: Reason = ""
    matched: str = ""
    guess: Guess = ""
    conflict: bool = False


class _Texts(NamedTuple):
    """`names` say what the part is, and `numbers` may hold its maker's number; each in order of trust."""

    names: tuple[str, ...]
    numbers: tuple[str, ...]
    value: str
    footprint: str
    whole: str


class _Hit(NamedTuple):
    group: Group
    reason: Reason
    matched: str


def designator_stems(designators: Sequence[str]) -> str:
    """The designators with each number as 0: all of them that recognition looks at."""
    return " ".join(designators).translate(_ZEROS)


def recognise(designators: Sequence[str], text: RowText) -> Recognised:
    """A row that groups unlike prefixes takes the type of most of its designators, as a guess."""
    known = word_rules().prefixes
    text = text._replace(other_numbers=()) if text.other_numbers else text
    if len(designators) > 1 and len({name.rstrip("0123456789") for name in designators}) > 1:
        prefixes = [each for each, _ in Counter(map(prefix_of, designators)).most_common(10) if each in known]
        shared = text._replace(part_number="") if "," in text.part_number and len(prefixes) > 1 else text
        if found := [_recognise(each, "", shared) for each in prefixes]:
            return found[0]._replace(guess="conflict") if len({each.type for each in found}) > 1 else found[0]
    first = designators[0] if designators else ""
    prefix = first if len(designators) == 1 and first in ("R", "C") else prefix_of(first)
    return _recognise(prefix, "" if prefix in known else first.rstrip("0123456789"), text)


def _plain_texts(text: RowText) -> _Texts:
    own = [plain(name) for _, name in text.names]
    number, description, symbol = plain(text.part_number), plain(text.description), plain(text.symbol)
    value, footprint = plain(text.value), plain(text.footprint)
    numbers = tuple(filter(None, (number, value, *own, symbol))) or (description,)
    if description and " " not in description:
        numbers += (description,)
    names = tuple(filter(None, (*own, description, symbol)))
    whole = "\n".join(filter(None, (*own, description, symbol, value, number, footprint)))
    return _Texts(names, numbers, value, footprint, whole)


@lru_cache(maxsize=65536)
def _recognise(prefix: str, label: str, text: RowText) -> Recognised:
    texts = _plain_texts(text)
    likely = word_rules().prefixes.get(prefix, Prefix())
    hit, conflict = _among_likely(likely, texts), False
    if hit is None or (hit.reason == "footprint" and hit.group is likely.default and hit.group.name == "ic"):
        other = _among_all(likely, texts, plain(label))
        if other and (hit is None or other.reason != "footprint"):
            hit, conflict = (
                other,
                bool(likely.default) and not likely.loose and other.group not in likely.groups,
            )
    if hit is None and likely.default and not _ruled_out(likely.default, texts):
        hit = _Hit(likely.default, "designator", prefix)
    if hit is None:
        return Recognised()
    member, reason, matched = _member(hit, prefix, texts)
    guess = "prefix" if likely.loose and reason == "designator" else member.guess
    return Recognised(member.type(matched), reason, matched.strip()[:40], guess, conflict)


def _ruled_out(group: Group, texts: _Texts) -> bool:
    return group.has_exceptions and bool(group.patterns["unless"].search(texts.whole))


def _among_likely(likely: Prefix, texts: _Texts) -> _Hit | None:
    groups = [group for group in likely.groups if not _ruled_out(group, texts)]
    return (
        _by_number(groups, texts.numbers)
        or _by_words(groups, (*texts.names, texts.value, texts.numbers[0]), "words")
        or _by_words(
            [group for group in groups if group is not likely.default], (texts.footprint,), "footprint"
        )
        or next(
            (_Hit(k, "value", texts.value) for k in groups if k.patterns["values"].fullmatch(texts.value)),
            None,
        )
        or _by_words(groups, (texts.footprint,), "footprint")
        or _by_number([group for group in groups if group.name == "module"], (texts.footprint,))
        or _by_package(
            [group for group in groups if group is not likely.default or group.name == "ic"], texts
        )
        if groups
        else None
    )


def _among_all(likely: Prefix, texts: _Texts, label: str) -> _Hit | None:
    """Under a telling prefix a value such as LED or FAN names a signal, so it proves no other group."""
    groups = [group for group in word_rules().groups.values() if not _ruled_out(group, texts)]
    if likely.firm and likely.default and not _ruled_out(likely.default, texts):
        return _by_number(groups, [text for text in texts.numbers[:1] if len(text) > 7])
    if likely.default and likely.default.name == "other":
        return None
    if likely.loose:
        likely = Prefix()
    named = texts.names if likely.default else (*texts.names, texts.value, texts.numbers[0])
    return (
        _by_words(groups, named, "words")
        or _by_words(groups, (texts.footprint,), "footprint")
        or _by_number(groups, [text for text in texts.numbers if len(text) > 4 or not likely.default])
        or _by_words(groups, (label,), "designator")
        or (None if likely.default in groups else _by_package(groups, texts))
        or (None if likely.default else _by_unit(texts))
    )


def _by_number(groups: Sequence[Group], texts: Sequence[str]) -> _Hit | None:
    for text in texts:
        found = [(start, group) for group in groups if (start := group.patterns["numbers"].search(text))]
        if found:
            match, group = min(found, key=lambda each: (each[0].start(), -each[0].end()))
            return _Hit(group, "number", _token(match))
    return None


def _token(match: re.Match[str]) -> str:
    return match.string[match.start() :].split()[0].upper()


def _by_words(groups: Sequence[Group], texts: Sequence[str], reason: Reason) -> _Hit | None:
    for text in filter(None, texts):
        if not text.isascii():
            for phrase in _PHRASES.split(text):
                found = [
                    (match, group) for group in groups for match in group.patterns["zh"].finditer(phrase)
                ]
                if found:
                    match, group = max(found, key=lambda each: (each[0].end(), -each[0].start()))
                    return _Hit(group, reason, match[0])
        head = _ASIDE.sub("", text)
        found = [(word, group) for group in groups if (word := group.patterns["words"].search(head))]
        if found:
            match, group = min(found, key=lambda each: (each[1].yields, each[0].start(), -each[0].end()))
            return _Hit(group, reason, match[0])
    return None


def _by_package(groups: Sequence[Group], texts: _Texts) -> _Hit | None:
    """A transistor's packages hold regulators too, so they count only where no IC could be meant."""
    if any(group.name == "ic" for group in groups):
        groups = [group for group in groups if group.name == "ic"]
    found = ((group, group.patterns["packages"].search(texts.footprint or texts.whole)) for group in groups)
    return next((_Hit(group, "footprint", match[0]) for group, match in found if match), None)


def _by_unit(texts: _Texts) -> _Hit | None:
    """Without a telling prefix, a value proves a group only by its unit."""
    if re.fullmatch(r"[\d.,]+ ?[mk]hz", texts.value):
        return _Hit(word_rules().groups["crystal"], "value", texts.value)
    for text in (texts.value, *texts.names):
        if unit := re.match(r"\d*[.,]?\d+ ?(?:[pnuμ](f)|[nuμm](h)|[km]?(ω|ohm))(?![a-z])", text):
            name = ("capacitor", "inductor", "resistor")[(unit.lastindex or 1) - 1]
            return _Hit(word_rules().groups[name], "value", text)
    return None


def _member(hit: _Hit, prefix: str, texts: _Texts) -> tuple[Member, Reason, str]:
    """The member that a part number names; failing that, the first that words or the prefix name."""
    members = hit.group.members
    for text in (
        (*texts.numbers, texts.footprint * (hit.reason == "number"))
        if hit.group.patterns["numbers"].search(texts.whole)
        else ()
    ):
        for member in members:
            if number := member.patterns["numbers"].search(text):
                return member, "number", _token(number)
    keys = ("words", "hints") if texts.whole.isascii() else ("words", "zh", "hints")
    for member in members:
        for key in keys:
            if key in member.keys and (match := member.patterns[key].search(texts.whole)):
                in_footprint = match.start() >= len(texts.whole) - len(texts.footprint)
                return member, "footprint" if in_footprint else "words", match[0]
        if prefix in member.prefixes:
            return member, "designator", prefix
    for member in members:
        if number := member.patterns["numbers"].search(texts.footprint):
            return member, "footprint", _token(number)
    if hit.reason == "designator":
        for member in members:
            if member.patterns["words"].search(hit.matched) or member.patterns["zh"].search(hit.matched):
                return member, hit.reason, hit.matched
    return hit.group.otherwise, hit.reason, hit.matched
