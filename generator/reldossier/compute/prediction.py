"""The prediction as a dossier reports it (papers A and B)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.assemblies import RatedAssembly, RatedDesign, rate_design
from reldossier.compute.exponential import inherent_availability, mtbf_of, reliability
from reldossier.compute.rate_limit import RateLimit, rate_limit
from reldossier.compute.repair import mttr_of, outage_time, roll_up
from reldossier.compute.structures import similar_rates
from reldossier.records.audience import detail, withheld
from reldossier.records.design import Degraded, Design, Redundancy
from reldossier.records.text import Text
from reldossier.records.values import HOURS_PER_YEAR

RELIABILITY_HOURS = (
    1000,
    2000,
    4000,
    HOURS_PER_YEAR,
    2 * HOURS_PER_YEAR,
    5 * HOURS_PER_YEAR,
    10 * HOURS_PER_YEAR,
)


@dataclass(frozen=True)
class Similarity:
    """`known` holds assembly, grade and rate; the two estimates are from the known headline rates."""

    known: tuple[tuple[str, float, float], ...]
    graded_mean: float
    from_mean_mtbf: float


@dataclass(frozen=True)
class AssemblyPrediction:
    """The rates are as in RatedAssembly."""

    failure_rate: float
    share: float | None
    name: Text = detail()
    basis: Literal["parts", "product", "stated", "similar"] = detail()
    failure_rate_low: float = detail()
    failure_rate_all_parts: float = detail()
    mtbf: float | None = detail()
    own_rate: float = detail()
    item_rate: float | None = detail()
    unit_rate: float = detail()
    quantity: int = detail()
    product: str | None = detail()
    source: Text = withheld(Text())
    similarity: Similarity | None = detail()
    degraded: Degraded | None = detail()
    redundancy: Redundancy | None = detail()


@dataclass(frozen=True)
class Prediction:
    """While `unrated` is above 0 the rates are lower limits, and MTBF and availability upper limits.

    `failure_rate` is the mean. Where the rates have standard deviations, `failure_rate_upper` is its upper
    confidence limit, and the two `_lower` figures follow from that.
    """

    failure_rate: float
    failure_rate_upper: float | None
    failure_rate_range: tuple[float, float]
    mtbf: float | None
    mtbf_lower: float | None
    availability: float | None
    mttr: float | None
    """Rolled up from the assemblies' repair times where there are any, and else as stated."""
    availability_lower: float | None
    failure_rate_without_derating: float
    failure_rate_all_parts: float
    unrated: int
    assemblies: Mapping[str, AssemblyPrediction]
    mtbf_high: float | None = detail()
    mtbf_without_derating: float | None = detail()
    mtbf_all_parts: float | None = detail()
    ranked: tuple[tuple[str, float], ...] = detail()
    """Assembly and cumulative share, largest first."""
    reliability: tuple[tuple[float, float], ...] = detail()
    """Hours and R(t)."""
    availability_by_mttr: tuple[tuple[float, float], ...] = detail()
    margin_over_year: float | None = detail()
    mttr_is_rolled_up: bool = detail()
    outage_time: float | None = detail()
    """The MTTR of the availability. It differs from `mttr` only where redundancy rides through repairs."""
    limit: RateLimit | None = detail()
    rated: RatedDesign | None = withheld()

    @property
    def is_judged_on_limit(self) -> bool:
        """At a low confidence the limit may lie below the mean, and then the mean is the cautious figure."""
        return self.limit is not None and self.limit.rate >= self.failure_rate

    @property
    def judged(self) -> Mapping[str, float | None]:
        """The figures on which claims and tenders are judged, by the claim's name."""
        if self.is_judged_on_limit:
            return {"mtbf": self.mtbf_lower, "availability": self.availability_lower}
        return {"mtbf": self.mtbf, "availability": self.availability}

    @property
    def has_range(self) -> bool:
        return self.failure_rate_range[0] < self.failure_rate

    @property
    def takes_derating_credit(self) -> bool:
        return self.failure_rate_without_derating > self.failure_rate * (1 + 1e-12)

    @property
    def takes_redundancy_credit(self) -> bool:
        return self.failure_rate_all_parts > self.failure_rate * (1 + 1e-12)


def predict(design: Design, mttr: float | None, confidence: float | None = None) -> Prediction:
    """Without a `confidence` no upper limit is worked out."""
    rated = rate_design(design)
    total, outage = rated.total, outage_time(rated, mttr)
    mtbf = mtbf_of(total.high)
    limit = rate_limit(rated, confidence) if confidence else None
    mtbf_lower = mtbf_of(limit.rate) if limit else None
    by_id = {each.assembly.id: each for each in rated.assemblies}
    ranked, running = [], 0.0
    for name in sorted(by_id, key=lambda name: (-by_id[name].total.high, name)) if mtbf else ():
        running += by_id[name].total.high
        ranked.append((name, min(1.0, round(running / total.high, 12))))
    repair_times = (outage / 2, outage, 2 * outage) if outage else ()
    return Prediction(
        failure_rate=total.high,
        failure_rate_upper=limit.rate if limit else None,
        failure_rate_range=(total.low, total.high),
        mtbf=mtbf,
        mtbf_lower=mtbf_lower,
        availability=inherent_availability(mtbf, outage) if mtbf and outage else None,
        mttr=mttr_of(rated, mttr),
        outage_time=outage,
        availability_lower=inherent_availability(mtbf_lower, outage) if mtbf_lower and outage else None,
        failure_rate_without_derating=total.without_derating,
        failure_rate_all_parts=total.all_parts,
        unrated=rated.unrated,
        assemblies={name: _assembly(each, total.high, by_id) for name, each in by_id.items()},
        mtbf_high=mtbf_of(total.low),
        mtbf_without_derating=mtbf_of(total.without_derating),
        mtbf_all_parts=mtbf_of(total.all_parts),
        ranked=tuple(ranked),
        reliability=tuple((hours, reliability(total.high, hours)) for hours in RELIABILITY_HOURS if mtbf),
        availability_by_mttr=tuple(
            (time, inherent_availability(mtbf, time)) for time in repair_times if mtbf
        ),
        margin_over_year=mtbf / HOURS_PER_YEAR - 1 if mtbf else None,
        mttr_is_rolled_up=roll_up(rated, mttr) is not None,
        limit=limit,
        rated=rated,
    )


def _assembly(rated: RatedAssembly, total: float, by_id: Mapping[str, RatedAssembly]) -> AssemblyPrediction:
    spec, inner = rated.assembly.spec, rated.assembly.inner
    similarity = None
    if spec.similar_to:
        known = tuple((name, grade, by_id[name].total.high) for name, grade in spec.similar_to.items())
        similarity = Similarity(known, *similar_rates([(rate, grade) for _, grade, rate in known]))
    return AssemblyPrediction(
        failure_rate=rated.total.high,
        share=rated.total.high / total if total else None,
        name=spec.name or (inner.name if inner else spec.name),
        basis="product" if inner else "similar" if similarity else "stated" if rated.item else "parts",
        failure_rate_low=rated.total.low,
        failure_rate_all_parts=rated.total.all_parts,
        mtbf=mtbf_of(rated.total.high),
        own_rate=rated.own.high,
        item_rate=rated.item.high if rated.item else None,
        unit_rate=rated.unit.high,
        quantity=spec.quantity,
        product=spec.product,
        source=spec.source,
        similarity=similarity,
        degraded=spec.degraded,
        redundancy=spec.redundancy,
    )
