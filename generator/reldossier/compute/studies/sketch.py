"""A rated design with like rows gathered, so that the model can be run again many times at little cost."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from reldossier.compute.assemblies import RatedAssembly, RatedDesign, rate_design
from reldossier.compute.part_rates import RowRate, row_rate
from reldossier.records.bom import BomRow
from reldossier.records.design import Assembly, AssemblySpec, Design, PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.rating import Rating, Terms


class Group(NamedTuple):
    """Rows of one assembly whose rates all change in the same ratio with temperature, environment or quality.

    `sample` is the one among them that reaches its temperature rating first.
    """

    sample: RowRate
    rows: tuple[RowRate, ...]
    rate: float

    @property
    def rating(self) -> Rating | None:
        return self.sample.part.rating

    def rate_as(self, part: Part, settings: PredictionSpec) -> float | None:
        """The group's rate, had its sample been this part under these settings."""
        again = row_rate(part, settings)
        return again and self.rate * again.rate / self.sample.rate


class Block(NamedTuple):
    rated: RatedAssembly
    groups: tuple[Group, ...]
    inner: "Sketch | None"


@dataclass(frozen=True, eq=False)
class Sketch:
    design: Design
    blocks: tuple[Block, ...]
    total: float

    def nested(self) -> list["Sketch"]:
        """This sketch and those of contained products, each once."""
        found = [self]
        for each in found:
            found += [
                inner for inner in dict.fromkeys(b.inner for b in each.blocks) if inner and inner not in found
            ]
        return found


Rerate = Callable[[Sketch, Group], float | None]


def sketch_of(design: Design, rated: RatedDesign, known: dict[int, Sketch] | None = None) -> Sketch:
    known = {} if known is None else known
    if id(design) not in known:
        blocks = tuple(
            Block(
                each,
                _groups(each),
                sketch_of(each.assembly.inner, each.inner, known)
                if each.assembly.inner and each.inner
                else None,
            )
            for each in rated.assemblies
        )
        known[id(design)] = Sketch(design, blocks, rated.total.high)
    return known[id(design)]


def _groups(rated: RatedAssembly) -> tuple[Group, ...]:
    alike: defaultdict[object, list[RowRate]] = defaultdict(list)
    for row in rated.rows:
        if row.rate:
            part = row.part
            alike[
                part.entry, part.description.type.family, part.quality, part.rating and part.rating.response
            ].append(row)
    return tuple(
        Group(min(rows, key=_hottest), tuple(rows), math.fsum([row.rate for row in rows]))
        for rows in alike.values()
    )


def _hottest(row: RowRate) -> float:
    return row.part.rating.hottest if row.part.rating else math.inf


def run_again(
    sketch: Sketch, rerate: Rerate, specs: Mapping[str, AssemblySpec] | None = None
) -> RatedDesign | None:
    """The product with each group at its new rate, and with other `specs` for its own assemblies.

    None if any group has no rate: leaving it out would lower the total.
    """
    designs: dict[Sketch, Design | None] = {}

    def condensed(own: Sketch) -> Design | None:
        if own not in designs:
            assemblies = [assembly(own, block) for block in own.blocks]
            whole = tuple(filter(None, assemblies))
            designs[own] = replace(own.design, assemblies=whole) if len(whole) == len(assemblies) else None
        return designs[own]

    def assembly(own: Sketch, block: Block) -> Assembly | None:
        old, rates = block.rated.assembly, [rerate(own, group) for group in block.groups]
        inner = condensed(block.inner) if block.inner else None
        if None in rates or (block.inner and inner is None):
            return None
        spec = specs.get(old.id, old.spec) if specs and own is sketch else old.spec
        return Assembly(old.id, spec, _condensed(block.groups, [rate or 0.0 for rate in rates]), inner)

    design = condensed(sketch)
    return rate_design(design) if design else None


@dataclass(frozen=True, eq=False, kw_only=True)
class _Doubted(Rating):
    rate: float

    def terms(self, temperature: float | None, environment: str | None) -> Terms:
        return Terms(self.rate, ())


def _condensed(groups: Sequence[Group], rates: Sequence[float]) -> tuple[Part, ...]:
    """One part for all the groups, and one more for each whose doubt the upper limit needs."""
    if not groups:
        return ()
    row, exact, doubted = BomRow(groups[0].sample.part.row.location, 1.0), [], []
    for group, rate in zip(groups, rates, strict=True):
        if group.rating and (doubt := group.rating.doubt):
            rating = _Doubted(method="stated", evidence="stated", doubt=doubt, rate=rate)
            doubted.append(Part(row, "rated", rating=rating))
        else:
            exact.append(rate)
    return Part(row._replace(failure_rate=math.fsum(exact)), "rated"), *doubted


class Weighted(NamedTuple):
    """`weight` turns the rate of a row of this block into its share of the product's rate."""

    sketch: Sketch
    block: Block
    weight: float
    bought_in: float
    """The share of a stated or similar figure."""


def weighted_blocks(top: Sketch) -> Iterator[Weighted]:
    """Within redundant or degraded assemblies, rows share the assembly's rate in proportion to their own."""
    nested = top.nested()
    shares = dict.fromkeys(nested, 0.0) | {top: 1.0}
    # Outer products hold more products than inner ones, so each share is complete when it is reached.
    for sketch in sorted(nested, key=lambda each: -len(each.nested())):
        for block in sketch.blocks:
            rated = block.rated
            scale = rated.total.high / rated.unit.high / sketch.total if rated.total.high else 0.0
            scale *= shares[sketch]
            quantity = rated.assembly.spec.quantity
            item = scale * quantity * rated.item.high if rated.item else 0.0
            if block.inner:
                shares[block.inner] += item
            yield Weighted(
                sketch, block, scale * (1 if rated.item else quantity), 0.0 if block.inner else item
            )
