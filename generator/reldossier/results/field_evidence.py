"""FieldData to the figures of the field section."""

import datetime
from collections.abc import Mapping
from dataclasses import astuple, dataclass
from typing import NamedTuple

import numpy as np

from reldossier.compute.bounds import Estimate, UnderWearOut, mean_life, poisson_upper
from reldossier.compute.field import exposure
from reldossier.compute.field.ageing import Ageing, Verdict, check_ageing
from reldossier.compute.field.availability import (
    Downtime,
    ObservedBounds,
    availability_bounds,
    downtime,
    observed_bounds,
)
from reldossier.compute.field.breakdown import Group, Period, by_name, by_year
from reldossier.compute.field.comparison import ByAssembly, Comparison, by_assembly, compare
from reldossier.compute.field.operations import (
    Frequency,
    Index,
    Kind,
    frequencies,
    indices,
    unrecorded_demands,
)
from reldossier.compute.field.protection import Protection, estimate_protection
from reldossier.compute.field.recount import causes, with_excluded_operations, with_excluded_repairs
from reldossier.compute.field.recurrence import PowerLaw
from reldossier.compute.field.uncounted import Late, Uncounted, late, uncounted
from reldossier.compute.field.weibull import Weibull
from reldossier.compute.prediction import Prediction
from reldossier.compute.repair import observed_mttr
from reldossier.records.audience import detail, withheld
from reldossier.records.exclusions import Causes
from reldossier.records.field import Basis, Event, FieldData, Floats, LeftOut
from reldossier.records.product import ProductSpec
from reldossier.records.text import Text
from reldossier.records.values import MILLION

MOST_NOTES = 8
_INDICES = ("correct_operation", "correct_trip")
_UNKNOWN = Estimate(None, None, None)


class Note(NamedTuple):
    """A row's site or serial, and the note on it."""

    name: Text
    note: Text


@dataclass(frozen=True)
class Coverage:
    """What the records hold. `pace` is the fleet's operating hours in one hour."""

    from_dates: int
    from_shipment: int
    running: int
    pace: float
    left_out: Mapping[LeftOut, int]
    skipped_lines: int
    untied_failures: int
    basis: Basis
    waiting: int
    """Devices that are shipped, but taken to be not yet in service."""
    notes: tuple[Note, ...] = withheld(())
    """For a small fleet."""


@dataclass(frozen=True)
class Breakdown:
    years: tuple[Period, ...]
    revisions: tuple[Group, ...]
    assemblies: ByAssembly | None
    sites: tuple[Group, ...] = withheld(())


@dataclass(frozen=True)
class Recount:
    """A figure with the excluded events counted, and the causes for which they were excluded."""

    estimate: Estimate
    causes: Causes


@dataclass(frozen=True)
class FieldResults:
    """A figure that the records cannot give is None: even `failures`, where no count is recorded."""

    as_of: datetime.date | None
    devices: int
    hours: float
    failures: int | None
    mtbf: float | None
    mtbf_lower: float | None
    mtbf_interval: tuple[float | None, float | None]
    failure_rate: float | None
    """r/T, per 10⁶ h."""
    failure_rate_upper: float | None
    mtbr: float | None
    mttr: float | None
    """Observed: None without a failure that has a repair time."""
    availability: float | None
    """Operational. The inherent one is evidence["availability"], which rests on `mttr_used`."""
    untimed_outages: int
    correct_operation: Index
    correct_trip: Index
    failure_to_trip: Index
    unselective_trip: Index
    switching_trip: Index
    constant_rate: Verdict
    weibull: Weibull | None
    trend: PowerLaw | None
    chi_square: float = detail()
    """χ²(C; 2r + 2), as in the lower bound."""
    mttr_used: float | None = detail()
    """The observed MTTR, or else the stated one."""
    observed_bounds: ObservedBounds | None = detail()
    """Behind the bounds of the inherent availability, where the MTTR is observed."""
    evidence: Mapping[str, Estimate] = detail()
    """By claim name (mtbf, availability, correct_operation, correct_trip), where there is a bound."""
    with_excluded: Mapping[str, Recount] = detail()
    """By claim name, mttr too, where an excluded event bears on the figure."""
    protection: Protection | None = detail()
    """Paper D's inputs. None where failures are not recorded."""
    coverage: Coverage = detail()
    downtime: Downtime = detail()
    frequencies: Mapping[Kind, Frequency] = detail()
    ageing: Ageing = detail()
    comparison: Comparison | None = detail()
    breakdown: Breakdown = detail()
    uncounted: Uncounted | None = detail()
    after_warranty: Late | None = detail()
    named: tuple[str, ...] = withheld(())
    """Every site, in each language, and every serial."""

    @property
    def constant_rate_rejected(self) -> bool:
        return self.ageing.rejects_constant_rate

    @property
    def leaves_claims_open(self) -> bool:
        """The data shows wear-out that the author has not accepted."""
        return isinstance(self.evidence.get("mtbf"), UnderWearOut)

    @property
    def never_tripped(self) -> bool:
        """It has a correct-operation rate, but no correct trip is among the operations."""
        return self.correct_operation.count > 0 and not self.correct_trip.count

    @property
    def records_operations(self) -> bool:
        demands = (self.failure_to_trip, self.unselective_trip, self.switching_trip, self.correct_trip)
        return bool(self.frequencies) or any(each.record != "not-recorded" for each in demands)


def field_figures(data: FieldData, spec: ProductSpec, prediction: Prediction | None) -> FieldResults:
    fleet, confidence = data.fleet, spec.confidence
    service = exposure.spells(data, spec.repairable)
    by_row = exposure.row_hours(service)
    hours, failures = float(by_row.sum()), int(np.nansum(fleet.totals["failures"]))
    recorded = not np.isnan(fleet.totals["failures"]).any()
    mtbf = mean_life(hours, failures, confidence) if recorded else _UNKNOWN
    interval = mean_life(hours, failures, (1 + confidence) / 2) if recorded else _UNKNOWN
    down, demands = downtime(data, by_row), indices(data, by_row, confidence)
    # Repairs that took no time at all would demonstrate any availability.
    mttr = down.mttr or spec.mttr
    observed = observed_bounds(hours, failures, down, confidence) if recorded else None
    ageing = _ageing(data, spec, failures if recorded and hours else None)
    evidence = _from_the_rate(hours, failures, down, spec, ageing) if recorded else {}
    evidence |= {name: demands[name].estimate for name in _INDICES}
    left_out = uncounted(data.events, fleet, hours, confidence) if data.events else None
    return FieldResults(
        as_of=spec.field.as_of,
        devices=int(exposure.devices(fleet)[1].sum()),
        hours=hours,
        failures=failures if recorded else None,
        mtbf=mtbf.value,
        mtbf_lower=mtbf.lower,
        mtbf_interval=(interval.lower, interval.upper),
        failure_rate=failures / hours * MILLION if recorded and hours else None,
        failure_rate_upper=MILLION / mtbf.lower if mtbf.lower else None,
        mtbr=left_out.mtbr.value if left_out else mtbf.value if data.events else None,
        mttr=down.mttr,
        availability=down.operational_availability,
        untimed_outages=down.untimed,
        **demands,
        constant_rate=ageing.verdict,
        weibull=ageing.weibull,
        trend=ageing.power_law,
        chi_square=2 * poisson_upper(failures, confidence),
        mttr_used=mttr,
        observed_bounds=observed,
        evidence={name: each for name, each in evidence.items() if each.lower is not None},
        with_excluded=_recounts(data, by_row, down, spec, ageing) if left_out and hours else {},
        protection=estimate_protection(data, by_row) if hours else None,
        coverage=_coverage(data, spec.repairable),
        downtime=down,
        frequencies=frequencies(fleet.totals, by_row, demands["correct_operation"], confidence),
        ageing=ageing,
        comparison=compare(prediction, hours, failures) if prediction and recorded else None,
        breakdown=_breakdown(data, service, by_row, prediction, confidence)
        if recorded and hours
        else Breakdown((), (), None, ()),
        uncounted=left_out,
        after_warranty=late(data.after_warranty, fleet) if data.after_warranty else None,
        named=_named(data),
    )


def _from_the_rate(
    hours: float, failures: int, down: Downtime, spec: ProductSpec, ageing: Ageing
) -> dict[str, Estimate]:
    mtbf, mttr = mean_life(hours, failures, spec.confidence), down.mttr or spec.mttr
    observed = observed_bounds(hours, failures, down, spec.confidence)
    evidence = {"mtbf": mtbf, "availability": availability_bounds(mtbf, mttr, observed) if mttr else _UNKNOWN}
    if ageing.verdict == "wear-out" and not spec.field.trend_accepted:
        return {name: UnderWearOut(*astuple(each)) for name, each in evidence.items()}
    return evidence


def _recounts(
    data: FieldData, hours: Floats, down: Downtime, spec: ProductSpec, ageing: Ageing
) -> dict[str, Recount]:
    """The hours stay as they are, as in the mean time between removals."""
    events = data.events
    assert events
    down, removals = with_excluded_repairs(down, events), int(events.count[events.is_removal].sum())
    demands = indices(with_excluded_operations(data, events), hours, spec.confidence)
    of_all, of_wrong = causes(events, events.is_removal), causes(events, events.kind != Event.FAILURE)
    from_the_rate = _from_the_rate(float(hours.sum()), removals, down, spec, ageing)
    mttr = observed_mttr(down.repairs, down.repair_hours, spec.confidence) or _UNKNOWN
    found = {
        **{name: Recount(estimate, of_all) for name, estimate in from_the_rate.items()},
        **{name: Recount(demands[name].estimate, of_wrong) for name in _INDICES},
        "mttr": Recount(mttr, causes(events, ~np.isnan(events.downtime))),
    }
    return {name: each for name, each in found.items() if each.causes}


def _ageing(data: FieldData, spec: ProductSpec, failures: int | None) -> Ageing:
    if failures is None or exposure.untied_failures(data.fleet):
        return Ageing("ages-not-recorded")
    return check_ageing(exposure.histories(data, spec.repairable), failures, spec.repairable, spec.confidence)


def _breakdown(
    data: FieldData, service: exposure.Spells, hours: Floats, prediction: Prediction | None, confidence: float
) -> Breakdown:
    fleet = data.fleet
    revisions = {revision: Text.of(revision) for revision in set(fleet.revision)}
    return Breakdown(
        years=by_year(service, data.events, confidence),
        revisions=by_name([revisions[each] for each in fleet.revision], fleet, hours, confidence),
        assemblies=by_assembly(data.events, prediction, float(hours.sum())) if data.events else None,
        sites=by_name(fleet.site, fleet, hours, confidence, unrecorded_demands(data)),
    )


def _coverage(data: FieldData, repairable: bool) -> Coverage:
    fleet = data.fleet
    running = exposure.working(fleet, repairable) * (fleet.running & (fleet.hours > 0))
    number, size = exposure.devices(fleet)
    noted = [row for row, note in enumerate(fleet.note) if note] if len(fleet.note) <= MOST_NOTES else []
    return Coverage(
        from_dates=int(size[np.unique(number[fleet.from_dates])].sum()),
        from_shipment=int(size[np.unique(number[fleet.from_shipment])].sum()),
        running=round(float(running.sum())),
        pace=float(np.where(running > 0, running * fleet.duty, 0).sum()),
        left_out=data.left_out,
        skipped_lines=data.skipped,
        basis=data.basis,
        waiting=int(fleet.count[fleet.start > fleet.end].sum()),
        untied_failures=exposure.untied_failures(fleet),
        notes=tuple(Note(fleet.site[row] or Text.of(fleet.serial[row]), fleet.note[row]) for row in noted),
    )


def _named(data: FieldData) -> tuple[str, ...]:
    fleet, logged = data.fleet, [set(each.serial) for each in (data.events, data.after_warranty) if each]
    sites = {wording for site in set(fleet.site) for _, wording in site.versions}
    return tuple(sorted(sites.union(fleet.serial, data.other_names, *logged) - {""}))
