"""A product's life without replacement, and the replacements that a longer life needs."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.wear_out import LIFE_BY_MODEL, Life
from reldossier.records.audience import detail, withheld
from reldossier.records.bom import BomRow
from reldossier.records.service_life import Kind, LifeModel, Spell, WearingPart, WearingParts
from reldossier.records.text import NO_TEXT, Text

LifeVerdict = Literal["met", "met-with-replacements", "not-met", "unknown"]
Status = Literal["assessed", "not-assessed", "dismissed"]


@dataclass(frozen=True)
class PartLife:
    """`source` is that of the life or the ratings, or the reason for a dismissal."""

    assembly: str
    designators: tuple[str, ...]
    part: Text
    kind: Kind
    status: Status
    model: LifeModel | None
    life: float | None
    uncapped: float | None
    replaceable: bool
    source: Text
    row: BomRow = detail()
    inputs: Mapping[str, float] = detail()
    spells: tuple[Spell, ...] = detail()


@dataclass(frozen=True)
class Group:
    """An assembly's parts of one kind, which are replaced together when the first of them is due.

    `replacements` are those within the claimed life; None without a claim, or if they cannot be made.
    """

    assembly: str
    kind: Kind
    life: float
    replaceable: bool
    replacements: int | None


@dataclass(frozen=True)
class ServiceLife:
    """`life` is without replacement, and only an upper limit while any part is not assessed.

    `groups` begins with the shortest life. Parts are counted as the BOM lists them.
    """

    life: float | None
    not_assessed: int
    dismissed: int
    required: float | None
    groups: tuple[Group, ...]
    parts: tuple[PartLife, ...] = withheld((), published=True)
    models: tuple[LifeModel, ...] = detail()
    unopened: tuple[str, ...] = detail()
    unknown: int = detail()
    profile: tuple[float, ...] = detail()
    """The temperatures, in rising order, of the parts whose life is taken over several phases."""

    def verdict(self, required: float) -> LifeVerdict:
        due = [group for group in self.groups if replacements(group.life, required)]
        if not all(group.replaceable for group in due):
            return "not-met"
        if self.not_assessed or not (self.groups or self.dismissed):
            return "unknown"
        return "met-with-replacements" if due else "met"


def replacements(life: float, required: float) -> int:
    """⌈D/L⌉ − 1. An exact tie survives the rounding of floats."""
    return math.ceil(required / life * (1 - 1e-12)) - 1


def service_life(wearing: WearingParts, required: float | None) -> ServiceLife:
    parts = sorted(map(_part_life, wearing.parts), key=lambda part: (part.status, part.life or 0))
    lives: dict[tuple[str, Kind, bool], list[float]] = defaultdict(list)
    for part in parts:
        if part.life:
            lives[part.assembly, part.kind, part.replaceable].append(part.life)
    groups = tuple(
        Group(assembly, kind, min(own), replaceable, _replacements(min(own), required, replaceable))
        for (assembly, kind, replaceable), own in lives.items()
    )
    return ServiceLife(
        life=groups[0].life if groups else None,
        not_assessed=_count(part for part in parts if part.status == "not-assessed"),
        dismissed=_count(part for part in parts if part.status == "dismissed"),
        required=required,
        groups=groups,
        parts=tuple(parts),
        models=tuple(model for model in LIFE_BY_MODEL if any(part.model == model for part in parts)),
        unopened=wearing.unopened,
        unknown=wearing.unknown,
        profile=tuple(
            sorted({spell.temperature for each in parts if len(each.spells) > 1 for spell in each.spells})
        ),
    )


def _replacements(life: float, required: float | None, replaceable: bool) -> int | None:
    if required is None:
        return None
    count = replacements(life, required)
    return count if replaceable or not count else None


def _count(parts: Iterable[PartLife]) -> int:
    return sum(max(1, math.ceil(part.row.quantity)) for part in parts)


def _part_life(part: WearingPart) -> PartLife:
    rule, row = part.rule, part.row
    model = rule.model if rule and part.inputs else None
    life = LIFE_BY_MODEL[model](part.inputs, part.spells) if model else None
    if rule and rule.life:
        life = Life(rule.life)
    return PartLife(
        assembly=row.assembly,
        designators=row.designators,
        part=row.name,
        kind=part.kind,
        status="assessed" if life else "dismissed" if rule and rule.dismissed else "not-assessed",
        model=model,
        life=life.hours if life else None,
        uncapped=life.uncapped if life else None,
        replaceable=bool(rule and rule.replaceable),
        source=rule.dismissed or rule.source if rule else NO_TEXT,
        row=row,
        inputs=part.inputs,
        spells=part.spells,
    )
