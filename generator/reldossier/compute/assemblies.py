"""Rates of assemblies, and of a design made of them."""

import graphlib
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.part_rates import RowRate, row_rate
from reldossier.compute.structures import degraded_rate, redundant_rate, similar_rates
from reldossier.records.design import Assembly, AssemblySpec, Design, PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.values import MILLION


class Rates(NamedTuple):
    """The four readings of one rate. `high` is the headline; the last two are also upper ends."""

    low: float
    high: float
    without_derating: float
    all_parts: float


@dataclass(frozen=True)
class RatedAssembly:
    """`own` sums the rows; `item` is one bought-in item, `unit` one channel or copy, `total` the result.

    `row_copies` and `item_copies` say how often the rows and the item stand in the product.
    """

    assembly: Assembly
    rows: tuple[RowRate, ...]
    unrated: tuple[Part, ...]
    inner: "RatedDesign | None"
    own: Rates
    item: Rates | None
    unit: Rates
    total: Rates
    row_copies: int
    item_copies: int


@dataclass(frozen=True)
class RatedDesign:
    """`unrated` counts fitted parts without a rate, in every copy and in contained products."""

    design: Design
    assemblies: tuple[RatedAssembly, ...]
    total: Rates
    unrated: int


def rate_design(design: Design) -> RatedDesign:
    """Assemblies are in series (paper A, formula 2)."""
    return _rate_design(design, {})


def _rate_design(design: Design, known: dict[int, RatedDesign]) -> RatedDesign:
    if id(design) in known:
        return known[id(design)]
    by_id = {assembly.id: assembly for assembly in design.assemblies}
    rated: dict[str, RatedAssembly] = {}
    for name in _known_first(design):
        assembly = by_id[name]
        inner = _rate_design(assembly.inner, known) if assembly.inner else None
        item = inner.total if inner else _bought_in(assembly.spec, rated)
        rated[name] = _rate_assembly(assembly, design.settings, inner, item)
    assemblies = tuple(rated[name] for name in by_id)
    unrated = sum(
        each.row_copies * sum(math.ceil(part.row.quantity) for part in each.unrated)
        + (each.item_copies * each.inner.unrated if each.inner else 0)
        for each in assemblies
    )
    known[id(design)] = RatedDesign(design, assemblies, _sum(each.total for each in assemblies), unrated)
    return known[id(design)]


def _known_first(design: Design) -> Iterable[str]:
    """The assemblies' ids, each after those that it is estimated from."""
    needs = {assembly.id: assembly.spec.similar_to or () for assembly in design.assemblies}
    return graphlib.TopologicalSorter(needs).static_order()


def headline_with(top: RatedDesign, added: Mapping[int, float], scale: float = 1.0) -> float:
    """The headline rate with every part and stated item `scale` times as high, and `added` to the rows.

    `added` is keyed by the id() of a rated assembly, which may be one of a contained product.
    """
    known: dict[int, float] = {}

    def total(design: RatedDesign) -> float:
        if id(design) not in known:
            by_id = {each.assembly.id: each for each in design.assemblies}
            rates: dict[str, float] = {}
            for name in _known_first(design.design):
                rates[name] = assembly(by_id[name], rates)
            known[id(design)] = math.fsum(rates.values())
        return known[id(design)]

    def assembly(rated: RatedAssembly, others: Mapping[str, float]) -> float:
        spec, own = rated.assembly.spec, max(0.0, scale * rated.own.high + added.get(id(rated), 0.0))
        _, model = _structure(spec)
        if rated.item is None:
            return model(spec.quantity * own)
        item = total(rated.inner) if rated.inner else scale * rated.item.high
        if spec.similar_to:
            item = max(similar_rates([(others[name], grade) for name, grade in spec.similar_to.items()]))
        return model(spec.quantity * item + own)

    return total(top)


def _rate_assembly(
    assembly: Assembly, settings: PredictionSpec, inner: RatedDesign | None, item: Rates | None
) -> RatedAssembly:
    spec = assembly.spec
    rows, unrated = [], []
    for part in assembly.parts:
        if part.status == "rated" and (row := row_rate(part, settings)):
            rows.append(row)
        elif part.is_counted:
            unrated.append(part)
    rate = math.fsum(row.rate for row in rows)
    own = Rates(rate, rate, math.fsum(row.rate / row.credit for row in rows), rate)
    repeated = Rates(*(spec.quantity * each for each in item or own))
    unit = _sum([repeated, own]) if item else repeated
    copies, model = _structure(spec)
    total = Rates(model(unit.low), model(unit.high), model(unit.without_derating), copies * unit.all_parts)
    return RatedAssembly(
        assembly=assembly,
        rows=tuple(rows),
        unrated=tuple(unrated),
        inner=inner,
        own=own,
        item=item,
        unit=unit,
        total=total,
        row_copies=copies if item else copies * spec.quantity,
        item_copies=copies * spec.quantity if item else 0,
    )


def _structure(spec: AssemblySpec) -> tuple[int, Callable[[float], float]]:
    if channels := spec.degraded:
        return channels.channels, lambda rate: degraded_rate(
            rate, channels.channels, channels.tolerated, channels.repair
        )
    if group := spec.redundancy:
        return group.of, lambda rate: redundant_rate(
            rate, group.need, group.of, group.repair, group.common_cause or 0.0
        )
    return 1, lambda rate: rate


def _bought_in(spec: AssemblySpec, rated: dict[str, RatedAssembly]) -> Rates | None:
    if stated := (MILLION / spec.mtbf if spec.mtbf else spec.failure_rate):
        return Rates(stated, stated, stated, stated)
    if not spec.similar_to:
        return None
    known = [(rated[name].total, grade) for name, grade in spec.similar_to.items()]
    low = min(similar_rates([(rates.low, grade) for rates, grade in known]))
    high = max(similar_rates([(rates.high, grade) for rates, grade in known]))
    bare = max(similar_rates([(rates.without_derating, grade) for rates, grade in known]))
    return Rates(low, high, bare, high)


def _sum(terms: Iterable[Rates]) -> Rates:
    return Rates(*map(math.fsum, zip(Rates(0, 0, 0, 0), *terms, strict=True)))
