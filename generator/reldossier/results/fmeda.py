"""A product's FMEDA, with the field's wrong operations beside it and the hardware's limit on the SIL."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, get_args

from reldossier.compute import fmeda
from reldossier.compute.bounds import poisson_upper
from reldossier.compute.fmeda import Contributor, Criticality, Line
from reldossier.compute.prediction import Prediction
from reldossier.compute.schemes.hidden_failures import FailureOnDemand
from reldossier.problems import Problems
from reldossier.records.audience import detail, withheld
from reldossier.records.fmeda import SharesBasis
from reldossier.records.product import Product
from reldossier.records.values import MILLION
from reldossier.results.field import FieldResults

MOST_CONTRIBUTORS = 8


@dataclass(frozen=True)
class WrongOperation:
    """Rates per 10⁶ h. The field's are None where it does not record such events."""

    predicted: float
    count: int | None = None
    observed: float | None = None
    observed_upper: float | None = None


@dataclass(frozen=True)
class HardwareLimit:
    """The highest SIL that the hardware allows, 0 being none. It is never a SIL achieved."""

    sil: int
    by_architecture: int
    by_pfd: int | None
    type: Literal["A", "B"]
    fault_tolerance: int
    by_fault_tolerance: tuple[int, ...] = detail()
    pfd: float | None = detail()


@dataclass(frozen=True)
class Fmeda:
    """The seven rates add up to that of all parts. `unassessed_share` of it is taken for λDU."""

    safe_detected: float
    safe_undetected: float
    dangerous_detected: float
    dangerous_undetected: float
    alarm: float
    no_effect: float
    no_part: float
    safe_failure_fraction: float | None
    diagnostic_coverage: float | None
    unassessed_share: float
    draft: bool
    hardware_limit: HardwareLimit | None
    failure_to_trip: WrongOperation
    spurious_trip: WrongOperation
    criticality: tuple[Criticality, ...]
    largest_undetected: tuple[Contributor, ...] = withheld((), published=True)
    lines: tuple[Line, ...] = withheld(())
    total: float = detail()
    by_basis: Mapping[SharesBasis, float] = detail()
    """Shares of the total, by where the mode shares come from."""
    undetected_by_assembly: tuple[tuple[str, float], ...] = detail()
    """Shares of the undetected dangerous rate, the largest first."""
    mission_time: float = detail()

    @property
    def dangerous(self) -> float:
        return self.failure_to_trip.predicted


def fmeda_results(
    product: Product, prediction: Prediction | None, field: FieldResults | None, problems: Problems
) -> Fmeda | None:
    if not (product.failure_modes and prediction and prediction.rated):
        return None
    spec, confidence = product.failure_modes.spec, product.spec.confidence
    lines = fmeda.worksheet_lines(product.failure_modes, prediction.rated)
    sums, total = fmeda.sums(lines), math.fsum(line.rate for line in lines)
    unassessed = [line for line in lines if line.mode.judgement is None and line.rate]
    if unassessed:
        problems.warning(
            product.spec.at("fmeda"),
            f"fmeda: {len(unassessed)} mode(s) with {100 * _share(unassessed, total):.3g} % of the rate "
            "have no effect stated, and count as dangerous and undetected; `reldossier fmeda` lists them",
        )
    limit = None
    # Parts without a rate could move the fraction either way.
    if sums.safe_failure_fraction is not None and not prediction.unrated:
        limits = fmeda.architectural_limits(sums.safe_failure_fraction, spec.type)
        sil = limits[spec.fault_tolerance]
        limit = HardwareLimit(sil, sil, None, spec.type, spec.fault_tolerance, limits, None)
    return Fmeda(
        **sums._asdict(),
        alarm=fmeda.rate_of(lines, "alarm"),
        no_effect=fmeda.rate_of(lines, "no-effect"),
        no_part=fmeda.rate_of(lines, "no-part"),
        safe_failure_fraction=sums.safe_failure_fraction,
        diagnostic_coverage=sums.diagnostic_coverage,
        unassessed_share=_share(unassessed, total),
        draft=bool(unassessed or prediction.unrated),
        hardware_limit=limit,
        failure_to_trip=_beside(
            fmeda.rate_of(lines, "failure-to-trip"), field, "failure_to_trip", confidence
        ),
        spurious_trip=_beside(fmeda.rate_of(lines, "spurious-trip"), field, "spurious", confidence),
        criticality=tuple(fmeda.criticality(lines, spec)),
        largest_undetected=fmeda.contributors(
            ((line, line.dangerous_undetected) for line in lines), MOST_CONTRIBUTORS
        ),
        lines=lines,
        total=total,
        by_basis={
            basis: _share([line for line in lines if line.split.basis == basis], total)
            for basis in get_args(SharesBasis)
        },
        undetected_by_assembly=_by_assembly(lines, sums.dangerous_undetected),
        mission_time=spec.mission_time,
    )


def with_pfd_limit(found: Fmeda | None, pfd: FailureOnDemand | None) -> Fmeda | None:
    """The PFDavg rests on the FMEDA's rates, and in turn limits the SIL."""
    if not (found and found.hardware_limit and pfd):
        return found
    limit = found.hardware_limit
    # Of the voting schemes that tolerate one fault, 2oo3 is the weaker. Two are not calculated.
    value = pfd.one_of_one if limit.fault_tolerance == 0 else pfd.two_of_three
    if limit.fault_tolerance > 1:
        return found
    sil = 0 if value is None else fmeda.pfd_limit(value)
    return replace(found, hardware_limit=replace(limit, sil=min(limit.sil, sil), by_pfd=sil, pfd=value))


def _share(lines: list[Line], total: float) -> float:
    return math.fsum(line.rate for line in lines) / total if total else 0.0


def _by_assembly(lines: tuple[Line, ...], undetected: float) -> tuple[tuple[str, float], ...]:
    rates: dict[str, list[float]] = {}
    for line in lines:
        if line.dangerous_undetected:
            rates.setdefault(line.split.row.assembly, []).append(line.dangerous_undetected)
    shares = [(name, math.fsum(own) / undetected) for name, own in rates.items()]
    return tuple(sorted(shares, key=lambda each: -each[1]))


def _beside(predicted: float, field: FieldResults | None, cause: str, confidence: float) -> WrongOperation:
    seen = field.protection.outage[cause] if field and field.protection else None
    if not (field and seen):
        return WrongOperation(predicted)
    per_event = MILLION / field.hours
    return WrongOperation(
        predicted, seen.count, seen.count * per_event, poisson_upper(seen.count, confidence) * per_event
    )
