"""All that a design is made of, fitted rows and bought-in items alike, for rules that select among them."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from reldossier.parts.selection import Match, RowIndex
from reldossier.problems import Problems, did_you_mean
from reldossier.records.bom import BomRow
from reldossier.records.design import Design
from reldossier.records.parts import FAMILIES, Part, PartType
from reldossier.records.rules import Selector
from reldossier.records.text import Text

_MOST_FOR_A_HINT = 5000


class Member(NamedTuple):
    """`position` is among the assembly's parts. A bought-in item has none, and a row made to stand for it."""

    row: BomRow
    part: Part | None = None
    position: int | None = None

    @property
    def type(self) -> PartType:
        return self.part.description.type if self.part else PartType()


def members_of(design: Design) -> list[Member]:
    members = []
    for assembly in design.assemblies:
        spec = assembly.spec
        if assembly.inner or spec.mtbf or spec.failure_rate or spec.similar_to:
            name = spec.name or (assembly.inner.name if assembly.inner else Text.of(assembly.id))
            members.append(Member(BomRow(spec.at(), spec.quantity, assembly.id, name)))
        members += (Member(part.row, part, at) for at, part in enumerate(assembly.parts) if part.is_counted)
    return members


@cache
def type_words(type: PartType) -> frozenset[str]:
    return frozenset((type.family, type.kind, type.function, type.technology, type.style)) - {""}


def first_phrase(type: PartType, phrases: Iterable[str]) -> str | None:
    """The first whose words all describe the type."""
    return next((phrase for phrase in phrases if type_words(type).issuperset(phrase.split())), None)


def index_of(members: Sequence[Member], problems: Problems) -> RowIndex:
    return RowIndex([member.row for member in members], problems, map(_type_names, members))


def select(rule: Selector, index: RowIndex) -> Match:
    """With a warning for each pattern that names nothing."""
    match = index.match(rule)
    for key, pattern in match.misses:
        names = [*index.names(key), *(FAMILIES if key == "type" else ())]
        worth_a_hint = key != "designators" and len(names) < _MOST_FOR_A_HINT and pattern not in names
        hint = did_you_mean(pattern, names) if worth_a_hint else ""
        index.problems.warning(rule.at(key), f"{key}: no fitted part matches {pattern!r}{hint}")
    if not match.rows and not match.hopeless:
        index.problems.warning(rule.at(), "no fitted part matches this rule; mend it or take it out")
    return match


def _type_names(member: Member) -> set[str]:
    if member.part is None:
        return set()
    part, type = member.part, member.type
    return {type.family, type.kind, type.function, part.entry.id if part.entry else part.choice.rate_id} - {
        ""
    }
