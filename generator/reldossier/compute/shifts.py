"""A product's failure rate when the sum of some assemblies' rows changes. Rates are per 10⁶ h."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from reldossier.compute.assemblies import RatedDesign, rate_design
from reldossier.problems import Location
from reldossier.records.bom import BomRow
from reldossier.records.design import Design
from reldossier.records.parts import Part


class Site(NamedTuple):
    """An assembly. `product` is the id of a contained product, or "" for the product itself."""

    product: str
    assembly: str


Shift = Mapping[Site, float]
"""What is added to the rows of one copy of each assembly."""


def designs_in(top: RatedDesign) -> dict[str, RatedDesign]:
    """Each design once, by the product's id as in Site."""
    found, waiting = {"": top}, [top]
    while waiting:
        for each in waiting.pop().assemblies:
            if each.inner and (name := each.assembly.spec.product or "") not in found:
                found[name] = each.inner
                waiting.append(each.inner)
    return found


class Response:
    """Through copies, redundancy, similar assemblies and contained products, as in the prediction itself."""

    def __init__(self, top: RatedDesign) -> None:
        self._designs = designs_in(top)
        self._copies: dict[str, dict[Site, float | None]] = {}
        self._known: dict[frozenset[tuple[Site, float]], float] = {}
        self.rate = top.total.high

    def change(self, shift: Shift) -> float:
        """Of the product's failure rate."""
        copies = self._copies_in("")
        if all(copies[site] is not None for site in shift):
            return sum((copies[site] or 0) * amount for site, amount in shift.items())
        key = frozenset(shift.items())
        if key not in self._known:
            self._known[key] = rate_design(self._outline("", shift, {})).total.high - self.rate
        return self._known[key]

    def _copies_in(self, product: str) -> dict[Site, float | None]:
        """How often each assembly's rows are added into a product's rate; None if that is no plain sum."""
        if product not in self._copies:
            assemblies = self._designs[product].assemblies
            imitated = {name for each in assemblies for name in each.assembly.spec.similar_to or ()}
            sums: defaultdict[Site, float] = defaultdict(float)
            bent = set()
            for each in assemblies:
                spec, name = each.assembly.spec, each.assembly.id
                inside = self._copies_in(spec.product) if each.inner and spec.product else {}
                sums[Site(product, name)] = each.row_copies
                for site, copies in inside.items():
                    sums[site] += each.item_copies * (copies or 0)
                bent |= {site for site, copies in inside.items() if copies is None}
                if spec.degraded or spec.redundancy or name in imitated:
                    bent |= {Site(product, name), *inside}
            self._copies[product] = {site: None if site in bent else total for site, total in sums.items()}
        return self._copies[product]

    def _outline(self, product: str, shift: Shift, done: dict[str, Design]) -> Design:
        """The design with each assembly's rows as one row of their sum."""
        if product not in done:
            rated, assemblies = self._designs[product], []
            for each in rated.assemblies:
                rate = max(0.0, each.own.high + shift.get(Site(product, each.assembly.id), 0.0))
                whole = Part(BomRow(Location(""), quantity=1, failure_rate=rate), "rated")
                name = each.assembly.spec.product
                inner = self._outline(name, shift, done) if each.inner and name else None
                assemblies.append(replace(each.assembly, parts=(whole,), inner=inner))
            done[product] = replace(rated.design, assemblies=tuple(assemblies))
        return done[product]
