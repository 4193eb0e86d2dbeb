"""Every BOM row and bought-in item of a product, with those of the products that it contains."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reldossier.compute.assemblies import RatedAssembly, RatedDesign
from reldossier.compute.part_rates import RowRate
from reldossier.records.parts import Part, Status
from reldossier.records.rating import Evidence
from reldossier.records.text import NO_TEXT, Text


class Place(NamedTuple):
    """An assembly. `product` names a contained product; `copies` is how often its rows stand in the whole."""

    order: int
    product: Text
    id: str
    name: Text
    copies: int


class Line(NamedTuple):
    """A BOM row, or without a `part` a bought-in item. `quantity` and `rate` take in every copy.

    `contribution` is its part of the product's predicted rate: less than `rate` where there is redundancy.
    """

    place: Place
    part: Part | None
    terms: RowRate | None
    quantity: float
    rate: float
    evidence: Evidence | Status
    source: Text = NO_TEXT
    contribution: float = 0.0

    @property
    def base(self) -> float:
        return self.terms.base if self.terms else self.rate / self.quantity


class Amount(NamedTuple):
    """`rate` takes in every copy; `share` is of the predicted rate."""

    rows: int
    quantity: float
    rate: float
    share: float


class Contained(NamedTuple):
    """A design in the whole. `weight` is how much of its own predicted rate arrives in that of the whole."""

    name: Text
    design: RatedDesign
    copies: int
    weight: float


def designs_in(top: RatedDesign) -> list[Contained]:
    """Each design once, before those that it contains."""
    order: list[RatedDesign] = []
    names = {id(top): NO_TEXT}

    def visit(design: RatedDesign) -> None:
        for each in reversed(design.assemblies):
            if each.inner and each.assembly.inner and id(each.inner) not in names:
                names[id(each.inner)] = each.assembly.inner.name
                visit(each.inner)
        order.insert(0, design)

    visit(top)
    copies = dict.fromkeys(names, 0) | {id(top): 1}
    weights = dict.fromkeys(names, 0.0) | {id(top): 1.0}
    for design in order:
        for each in design.assemblies:
            if each.inner:
                copies[id(each.inner)] += copies[id(design)] * each.item_copies
                weights[id(each.inner)] += weights[id(design)] * _passed_on(each) * each.item_copies
    return [Contained(names[id(each)], each, copies[id(each)], weights[id(each)]) for each in order]


def _passed_on(rated: RatedAssembly) -> float:
    """The assembly's rate over that of all its copies: 1 in series, and less with redundancy."""
    copies = rated.item_copies * rated.item.high if rated.item else 0.0
    copies += rated.row_copies * rated.own.high
    return rated.total.high / copies if copies else 1.0


def lines_of(designs: Sequence[Contained]) -> list[Line]:
    assemblies = [(outer, each) for outer in designs for each in outer.design.assemblies]
    return [line for order, (outer, each) in enumerate(assemblies) for line in _lines(order, outer, each)]


def _lines(order: int, outer: Contained, rated: RatedAssembly) -> Iterator[Line]:
    spec, copies = rated.assembly.spec, outer.copies * rated.row_copies
    place = Place(order, outer.name, rated.assembly.id, spec.name, copies)
    weight = outer.weight * _passed_on(rated)
    if rated.item and not rated.inner:
        items = outer.copies * rated.item_copies
        evidence: Evidence = "similar" if spec.similar_to else "item"
        contribution = weight * rated.item_copies * rated.item.high
        yield Line(
            place, None, None, items, items * rated.item.all_parts, evidence, spec.source, contribution
        )
    rates = {id(terms.part): terms for terms in rated.rows}
    for part in rated.assembly.parts:
        row, terms = part.row, rates.get(id(part))
        if terms is None:
            status = "unrated" if part.status == "rated" else part.status
            yield Line(place, part, None, (row.quantity or len(row.designators)) * copies, 0.0, status)
            continue
        if part.rating:
            evidence, source = part.rating.evidence, part.rating.source
        else:
            evidence, source = "stated" if row.source.versions else "unsourced", row.source
        contribution = weight * rated.row_copies * terms.rate
        yield Line(
            place, part, terms, row.quantity * copies, terms.rate * copies, evidence, source, contribution
        )


def contribution_of(lines: Sequence[Line]) -> float:
    return math.fsum([line.contribution for line in lines])


def share_of(rate: float, total: float) -> float:
    """Rounded, so that the shares of a whole add up to exactly 1."""
    return min(1.0, round(rate / total, 12)) if total else 0.0


def amount_of(lines: Sequence[Line], total: float) -> Amount:
    quantity, rate = math.fsum([line.quantity for line in lines]), math.fsum([line.rate for line in lines])
    return Amount(len(lines), quantity, rate, share_of(contribution_of(lines), total))
