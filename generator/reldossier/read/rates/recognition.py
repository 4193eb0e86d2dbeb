"""A BOM row to a part type, by the rules of data/recognition.yaml."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from reldossier.read.bom.designators import prefix_of
from reldossier.read.rates.patterns import Kind, Member, Prefix, load_kinds, plain
from reldossier.records.bom import BomRow
from reldossier.records.parts import Choice

# What follows these says what the part is for or comes with, not what it is.
_ASIDE = re.compile(r" (?:for|with|w/|without|incl\.?) .*")
_ZEROS = str.maketrans("123456789", "0" * 9)
_PHRASES = re.compile(r"[ ,;/()]+")


class Recognised(NamedTuple):
    family: str
    choice: Choice


class _Texts(NamedTuple):
    """`names` say what the part is, and `numbers` may hold its maker's number; each in order of trust."""

    names: tuple[str, ...]
    numbers: tuple[str, ...]
    value: str
    footprint: str
    whole: str


class _Hit(NamedTuple):
    kind: Kind
    reason: str
    matched: str


UNKNOWN = Recognised("other", Choice())


def designator_stems(row: BomRow) -> str:
    """The designators with each number as 0: all of them that recognition looks at."""
    return " ".join(row.designators).translate(_ZEROS)


def recognise(row: BomRow) -> Recognised:
    """A row that groups unlike prefixes takes the type of most of its designators, as a guess."""
    names = row.designators
    prefix = prefix_of(names[0]) if names else ""
    fields = (row.part.versions, row.description, row.symbol, row.value, row.footprint)
    if len(names) > 1 and len({name.rstrip("0123456789") for name in names}) > 1:
        prefixes = [
            each for each, _ in Counter(map(prefix_of, names)).most_common(10) if each in load_kinds()[1]
        ]
        number = "" if "," in row.part_number and len(prefixes) > 1 else row.part_number
        found = [_recognise(each, "", number, *fields) for each in prefixes]
        if len({each.choice.rate_id for each in found}) > 1:
            return Recognised(found[0].family, found[0].choice._replace(guess="conflict"))
        if found:
            return found[0]
    if len(names) == 1 and names[0] in ("R", "C"):
        prefix = names[0]
    label = names[0] if names and prefix not in load_kinds()[1] else ""
    return _recognise(prefix, label.rstrip("0123456789"), row.part_number, *fields)


@lru_cache(maxsize=65536)
def _recognise(
    prefix: str,
    label: str,
    number: str,
    part: tuple[tuple[str, str], ...],
    description: str,
    symbol: str,
    value: str,
    footprint: str,
) -> Recognised:
    own = [plain(text) for _, text in part]
    number, description, symbol, value, footprint = map(
        plain, (number, description, symbol, value, footprint)
    )
    numbers = tuple(filter(None, (number, value, *own, symbol))) or (description,)
    if description and " " not in description:
        numbers += (description,)
    names = tuple(filter(None, (*own, description, symbol)))
    whole = "\n".join(filter(None, (*own, description, symbol, value, number, footprint)))
    texts = _Texts(names, numbers, value, footprint, whole)
    likely = load_kinds()[1].get(prefix, Prefix())
    hit, conflict = _among_likely(likely, texts), False
    if hit is None or (hit.reason == "footprint" and hit.kind is likely.default and hit.kind.name == "ic"):
        other = _among_all(likely, texts, plain(label))
        if other and (hit is None or other.reason != "footprint"):
            hit, conflict = (
                other,
                bool(likely.default) and not likely.loose and other.kind not in likely.kinds,
            )
    if hit is None and likely.default and not _ruled_out(likely.default, texts):
        hit = _Hit(likely.default, "designator", prefix)
    if hit is None:
        return UNKNOWN
    member, reason, matched = _member(hit, prefix, texts)
    guess = member.guess or ("conflict" if conflict else "")
    if likely.loose and reason == "designator":
        guess = "prefix"
    return Recognised(hit.kind.family, Choice(member.rate_id, reason, matched.strip()[:40], guess))


def _ruled_out(kind: Kind, texts: _Texts) -> bool:
    return bool(kind.patterns["unless"].search(texts.whole))


def _among_likely(likely: Prefix, texts: _Texts) -> _Hit | None:
    kinds = [kind for kind in likely.kinds if not _ruled_out(kind, texts)]
    return (
        _by_number(kinds, texts.numbers)
        or _by_words(kinds, (*texts.names, texts.value, texts.numbers[0]), "words")
        or _by_words([kind for kind in kinds if kind is not likely.default], (texts.footprint,), "footprint")
        or next(
            (_Hit(k, "value", texts.value) for k in kinds if k.patterns["values"].fullmatch(texts.value)),
            None,
        )
        or _by_words(kinds, (texts.footprint,), "footprint")
        or _by_number([kind for kind in kinds if kind.name == "module"], (texts.footprint,))
        or _by_package([kind for kind in kinds if kind is not likely.default or kind.name == "ic"], texts)
        if kinds
        else None
    )


def _among_all(likely: Prefix, texts: _Texts, label: str) -> _Hit | None:
    """Under a telling prefix a value such as LED or FAN names a signal, so it proves no other kind."""
    kinds = [kind for kind in load_kinds()[0].values() if not _ruled_out(kind, texts)]
    if likely.firm and likely.default and not _ruled_out(likely.default, texts):
        return _by_number(kinds, [text for text in texts.numbers[:1] if len(text) > 7])
    if likely.default and likely.default.name == "other":
        return None
    if likely.loose:
        likely = Prefix()
    named = texts.names if likely.default else (*texts.names, texts.value, texts.numbers[0])
    return (
        _by_words(kinds, named, "words")
        or _by_words(kinds, (texts.footprint,), "footprint")
        or _by_number(kinds, [text for text in texts.numbers if len(text) > 4 or not likely.default])
        or _by_words(kinds, (label,), "designator")
        or (None if likely.default in kinds else _by_package(kinds, texts))
        or (None if likely.default else _by_unit(texts))
    )


def _by_number(kinds: Sequence[Kind], texts: Sequence[str]) -> _Hit | None:
    for text in texts:
        found = [(start, kind) for kind in kinds if (start := kind.patterns["numbers"].search(text))]
        if found:
            match, kind = min(found, key=lambda each: (each[0].start(), -each[0].end()))
            return _Hit(kind, "number", _token(match))
    return None


def _token(match: re.Match[str]) -> str:
    return match.string[match.start() :].split()[0].upper()


def _by_words(kinds: Sequence[Kind], texts: Sequence[str], reason: str) -> _Hit | None:
    for text in filter(None, texts):
        if not text.isascii():
            for phrase in _PHRASES.split(text):
                found = [(match, kind) for kind in kinds for match in kind.patterns["zh"].finditer(phrase)]
                if found:
                    match, kind = max(found, key=lambda each: (each[0].end(), -each[0].start()))
                    return _Hit(kind, reason, match[0])
        head = _ASIDE.sub("", text)
        found = [(word, kind) for kind in kinds if (word := kind.patterns["words"].search(head))]
        if found:
            match, kind = min(found, key=lambda each: (each[1].yields, each[0].start(), -each[0].end()))
            return _Hit(kind, reason, match[0])
    return None


def _by_package(kinds: Sequence[Kind], texts: _Texts) -> _Hit | None:
    """A transistor's packages hold regulators too, so they count only where no IC could be meant."""
    if any(kind.name == "ic" for kind in kinds):
        kinds = [kind for kind in kinds if kind.name == "ic"]
    found = ((kind, kind.patterns["packages"].search(texts.footprint or texts.whole)) for kind in kinds)
    return next((_Hit(kind, "footprint", match[0]) for kind, match in found if match), None)


def _by_unit(texts: _Texts) -> _Hit | None:
    """Without a telling prefix, a value proves a kind only by its unit."""
    if re.fullmatch(r"[\d.,]+ ?[mk]hz", texts.value):
        return _Hit(load_kinds()[0]["crystal"], "value", texts.value)
    for text in (texts.value, *texts.names):
        if unit := re.match(r"\d*[.,]?\d+ ?(?:[pnuμ](f)|[nuμm](h)|[km]?(ω|ohm))(?![a-z])", text):
            name = ("capacitor", "inductor", "resistor")[(unit.lastindex or 1) - 1]
            return _Hit(load_kinds()[0][name], "value", text)
    return None


def _member(hit: _Hit, prefix: str, texts: _Texts) -> tuple[Member, str, str]:
    """The member that a part number names; failing that, the first that words or the prefix name."""
    members = hit.kind.members
    for text in (
        (*texts.numbers, texts.footprint * (hit.reason == "number"))
        if hit.kind.patterns["numbers"].search(texts.whole)
        else ()
    ):
        for member in members:
            if number := member.patterns["numbers"].search(text):
                return member, "number", _token(number)
    keys = ("words", "hints") if texts.whole.isascii() else ("words", "zh", "hints")
    for member in members:
        for key in keys:
            if match := member.patterns[key].search(texts.whole):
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
    return hit.kind.otherwise, hit.reason, hit.matched
