"""A BOM row to a part type, by the part numbers of families/ and the rules of words.yaml."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from reldossier.parts.recognition.groups import choose_group
from reldossier.parts.recognition.members import choose_member, with_stated_size
from reldossier.parts.recognition.patterns import word_rules
from reldossier.parts.recognition.texts import plain, texts_of, written_as
from reldossier.read.bom.designators import prefix_of
from reldossier.records.parts import Guess, PartType, Reason, RowText

_ZEROS = str.maketrans("123456789", "0" * 9)


class Recognised(NamedTuple):
    """`conflict` is whether words overruled the designator or number; any `guess` is the greater doubt."""

    type: PartType = PartType()
    reason: Reason = ""
    matched: str = ""
    guess: Guess = ""
    conflict: bool = False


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


@lru_cache(maxsize=4096)
def _recognise(prefix: str, label: str, text: RowText) -> Recognised:
    texts = texts_of(text)
    if (hit := choose_group(prefix, plain(label), texts)) is None:
        return Recognised()
    chosen = choose_member(hit, prefix, texts)
    if chosen.guess == "size":
        chosen = with_stated_size(chosen, text)
    likely = word_rules().prefixes.get(prefix)
    guess = "prefix" if chosen.reason == "designator" and likely and likely.loose else chosen.guess
    matched = written_as(chosen.matched, text) if chosen.reason == "words" else chosen.matched
    return Recognised(chosen.type, chosen.reason, matched.strip()[:40], guess, hit.conflict)
