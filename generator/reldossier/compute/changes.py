"""Why a predicted failure rate changed: effects, per 10⁶ h, that add up to the change."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from reldossier.compute.assemblies import RatedAssembly, RatedDesign
from reldossier.records.bom import BomRow
from reldossier.records.statement import Words
from reldossier.records.text import NO_TEXT, Text

Kind = Literal["added", "removed", "quantity", "re-rated", "product", "stated", "similar", "structure"]
ProductKind = Literal["model", "environment", "temperature", "settings"]
State = tuple[Words, ...] | str | float | None
"""A model by its titles, an environment or a temperature."""
WHOLE_PRODUCT = ""


@dataclass(frozen=True)
class Cause:
    """`before` and `after` are counts for added, removed and quantity, and else the rate of one part or item.

    A rate of None is a part without a rate, or an item that is not there. `detail` tells like parts apart.
    """

    kind: Kind | ProductKind
    assembly: str
    effect: float
    before: float | None = None
    after: float | None = None
    part: Text = NO_TEXT
    detail: str = ""
    designators: tuple[str, ...] = ()
    unrated: bool = False
    is_by_model: bool = False
    """Of a re-rated part: a model or a library gives its rate, and not the row itself."""
    was: State = None
    now: State = None


class _Group(NamedTuple):
    """The rows of one assembly that name the same part."""

    row: BomRow
    quantity: float = 0.0
    rate: float = 0.0
    unrated: float = 0.0
    designators: tuple[str, ...] = ()

    @property
    def each(self) -> float:
        return self.rate / self.quantity if self.quantity else 0.0


def differs(before: float | None, after: float | None) -> bool:
    """Beyond the rounding of floats, which the order of rows can move."""
    if before is None or after is None:
        return before is not after
    return not math.isclose(before, after, rel_tol=1e-12)


def rate_causes(before: RatedDesign, after: RatedDesign) -> list[Cause]:
    """The largest effect first."""
    old, new = ({each.assembly.id: each for each in design.assemblies} for design in (before, after))
    causes = [cause for name in {**old, **new} for cause in _in_assembly(name, old.get(name), new.get(name))]
    return sorted(causes, key=lambda cause: -abs(cause.effect))


def _in_assembly(name: str, old: RatedAssembly | None, new: RatedAssembly | None) -> list[Cause]:
    """Parts and items are weighed in the old structure; what a new structure adds is a cause of its own."""
    known = old or new
    assert known
    quantity = known.assembly.spec.quantity
    repeats = 1 if known.item else quantity
    causes = [replace(cause, effect=cause.effect * repeats) for cause in _in_parts(name, old, new)]
    items = [each.item.high if each and each.item else None for each in (old, new)]
    if differs(*items):
        spec = (new if new and new.item else known).assembly.spec
        kind: Kind = "product" if spec.product else "similar" if spec.similar_to else "stated"
        effect = quantity * ((items[1] or 0.0) - (items[0] or 0.0))
        causes.append(Cause(kind, name, effect, items[0], items[1], detail=spec.product or ""))
    totals = [each.total.high if each else 0.0 for each in (old, new)]
    units = [each.unit.high if each else 0.0 for each in (old, new)]
    restructured = old is not None and new is not None and _structure(old) != _structure(new)
    if differs(*units) and not restructured:
        weight = (totals[1] - totals[0]) / (units[1] - units[0])
    else:
        weight = known.total.high / known.unit.high if known.unit.high else 1.0
    causes = [replace(cause, effect=cause.effect * weight) for cause in causes]
    explained = totals[0] + math.fsum(cause.effect for cause in causes)
    if restructured:
        causes.append(
            Cause("structure", name, totals[1] - explained if differs(totals[1], explained) else 0.0)
        )
    return causes


def _structure(rated: RatedAssembly) -> tuple[object, ...]:
    spec = rated.assembly.spec
    models = [
        model.model_dump(exclude={"condition"}) if model else None
        for model in (spec.degraded, spec.redundancy)
    ]
    return spec.quantity, rated.row_copies, models


def _in_parts(name: str, before: RatedAssembly | None, after: RatedAssembly | None) -> Iterator[Cause]:
    old_groups, new_groups = _groups(before), _groups(after)
    for key, either in {**old_groups, **new_groups}.items():
        old, new = old_groups.get(key, _Group(either.row)), new_groups.get(key, _Group(either.row))
        cause = Cause("quantity", name, 0.0, old.quantity, new.quantity, either.row.part, _detail(either.row))
        kept = set(old.designators) & set(new.designators)
        cause = replace(
            cause, designators=tuple(x for x in old.designators + new.designators if x not in kept)
        )
        if not (old.quantity and new.quantity):
            if old.quantity or new.quantity:
                kind: Kind = "added" if new.quantity else "removed"
                yield replace(
                    cause, kind=kind, effect=new.rate - old.rate, unrated=old.unrated + new.unrated > 0
                )
            continue
        if differs(old.quantity, new.quantity):
            yield replace(cause, effect=(new.quantity - old.quantity) * old.each, unrated=old.unrated > 0)
        if differs(old.each, new.each) or bool(old.unrated) != bool(new.unrated):
            rates = [None if group.unrated == group.quantity else group.each for group in (old, new)]
            effect = new.quantity * (new.each - old.each)
            yield replace(
                cause,
                kind="re-rated",
                designators=new.designators,
                effect=effect,
                before=rates[0],
                after=rates[1],
                is_by_model=old.row.failure_rate == new.row.failure_rate,
            )


def _groups(rated: RatedAssembly | None) -> dict[tuple[str, str], _Group]:
    if rated is None:
        return {}
    rows: list[tuple[BomRow, float | None]] = [(each.part.row, each.rate) for each in rated.rows]
    rows += [(part.row, None) for part in rated.unrated]
    groups: dict[tuple[str, str], _Group] = {}
    for row, rate in rows:
        key = str(row.part), _detail(row)
        group = groups.get(key, _Group(row))
        unrated = group.unrated + (row.quantity if rate is None else 0.0)
        quantity, designators = group.quantity + row.quantity, group.designators + row.designators
        groups[key] = _Group(group.row, quantity, group.rate + (rate or 0.0), unrated, designators)
    return groups


def _detail(row: BomRow) -> str:
    named = [text for text in dict.fromkeys((row.value, row.part_number)) if text and text != str(row.part)]
    if named or row.part:
        return ", ".join(named)
    return row.description or row.rate_id
