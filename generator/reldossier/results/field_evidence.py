"""FieldData to the figures of the field section."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from reldossier.compute.bounds import Estimate, mean_life, poisson_upper
from reldossier.compute.field import exposure
from reldossier.compute.field.ageing import Ageing, Verdict, check_ageing
from reldossier.compute.field.availability import Downtime, availability_bounds, downtime
from reldossier.compute.field.breakdown import Group, Period, by_name, by_year
from reldossier.compute.field.comparison import ByAssembly, Comparison, by_assembly, compare
from reldossier.compute.field.operations import Frequency, Index, frequencies, indices
from reldossier.compute.field.protection import Protection, estimate_protection
from reldossier.compute.field.recurrence import PowerLaw
from reldossier.compute.field.uncounted import Uncounted, uncounted
from reldossier.compute.field.weibull import Weibull
from reldossier.compute.prediction import Prediction
from reldossier.problems import Problems
from reldossier.records.audience import detail, withheld
from reldossier.records.field import FieldData, Fleet, Floats, LeftOut
from reldossier.records.product import Product, ProductSpec
from reldossier.records.text import Text

MOST_NOTES = 8
_UNKNOWN = Estimate(None, None, None)


@dataclass(frozen=True)
class Coverage:
    """What the records hold. `pace` is the fleet's operating hours in one hour."""

    from_dates: int
    from_shipment: int
    running: int
    pace: float
    left_out: Mapping[LeftOut, int]
    skipped_lines: int
    notes: tuple[tuple[Text, Text], ...] = withheld(())
    """Site or serial, and the note on its row; for a small fleet."""


@dataclass(frozen=True)
class Breakdown:
    years: tuple[Period, ...]
    revisions: tuple[Group, ...]
    assemblies: ByAssembly | None
    sites: tuple[Group, ...] = withheld(())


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
    evidence: Mapping[str, Estimate] = detail()
    """By claim name (mtbf, availability, correct_operation, correct_trip), where there is a bound."""
    protection: Protection | None = detail()
    """Paper D's inputs. None where failures are not recorded."""
    coverage: Coverage = detail()
    downtime: Downtime = detail()
    frequencies: Mapping[str, Frequency] = detail()
    ageing: Ageing = detail()
    comparison: Comparison | None = detail()
    breakdown: Breakdown = detail()
    uncounted: Uncounted | None = detail()
    named: tuple[str, ...] = withheld(())
    """Every site, in each language, and every serial."""

    @property
    def constant_rate_rejected(self) -> bool:
        return self.ageing.rejects_constant_rate

    @property
    def records_operations(self) -> bool:
        demands = (self.failure_to_trip, self.unselective_trip, self.switching_trip, self.correct_trip)
        return bool(self.frequencies) or any(each.record != "not-recorded" for each in demands)


def field_results(product: Product, prediction: Prediction | None, problems: Problems) -> FieldResults | None:
    if product.field is None:
        return None
    results = _results(product.field, product.spec, prediction)
    _warn(results, product.field, product.spec, problems)
    _warn_of_stated_mttr(results, product.field, product.spec, problems)
    return results


def _results(data: FieldData, spec: ProductSpec, prediction: Prediction | None) -> FieldResults:
    fleet, confidence = data.fleet, spec.confidence
    service = exposure.spells(data, spec.repairable)
    by_row = exposure.row_hours(service)
    hours, failures = float(by_row.sum()), int(np.nansum(fleet.totals["failures"]))
    recorded = not np.isnan(fleet.totals["failures"]).any()
    mtbf = mean_life(hours, failures, confidence) if recorded else _UNKNOWN
    interval = mean_life(hours, failures, (1 + confidence) / 2) if recorded else _UNKNOWN
    down, demands = downtime(data, by_row), indices(fleet.totals, by_row, confidence)
    # Repairs that took no time at all would demonstrate any availability.
    mttr = down.mttr or spec.mttr
    evidence = {"mtbf": mtbf, "availability": availability_bounds(mtbf, mttr) if mttr else _UNKNOWN}
    evidence |= {name: demands[name].estimate for name in ("correct_operation", "correct_trip")}
    ageing = Ageing("ages-not-recorded")
    if recorded and hours:
        ageing = check_ageing(
            exposure.histories(data, spec.repairable), failures, spec.repairable, confidence
        )
    left_out = uncounted(data.events, fleet, hours, confidence) if data.events else None
    return FieldResults(
        as_of=spec.field.as_of,
        devices=int(exposure.devices(fleet)[1].sum()),
        hours=hours,
        failures=failures if recorded else None,
        mtbf=mtbf.value,
        mtbf_lower=mtbf.lower,
        mtbf_interval=(interval.lower, interval.upper),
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
        evidence={name: each for name, each in evidence.items() if each.lower is not None},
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
        named=_named(fleet),
    )


def _breakdown(
    data: FieldData, service: exposure.Spells, hours: Floats, prediction: Prediction | None, confidence: float
) -> Breakdown:
    fleet = data.fleet
    revisions = {revision: Text.of(revision) for revision in set(fleet.revision)}
    return Breakdown(
        years=by_year(service, data.events, confidence),
        revisions=by_name([revisions[each] for each in fleet.revision], fleet, hours, confidence),
        assemblies=by_assembly(data.events, prediction) if data.events else None,
        sites=by_name(fleet.site, fleet, hours, confidence),
    )


def _coverage(data: FieldData, repairable: bool) -> Coverage:
    fleet = data.fleet
    alive = fleet.count if repairable else fleet.count - np.nan_to_num(fleet.totals["failures"])
    running = alive * (fleet.running & (fleet.hours > 0))
    span = fleet.end - fleet.start
    duty = np.minimum(np.divide(fleet.hours, span, out=np.ones(len(span)), where=span > 0), 1)
    number, size = exposure.devices(fleet)
    noted = [row for row, note in enumerate(fleet.note) if note] if len(fleet.note) <= MOST_NOTES else []
    return Coverage(
        from_dates=int(size[np.unique(number[fleet.from_dates])].sum()),
        from_shipment=int(size[np.unique(number[fleet.from_shipment])].sum()),
        running=int(running.sum()),
        pace=float((running * duty).sum()),
        left_out=data.left_out,
        skipped_lines=data.skipped,
        notes=tuple((fleet.site[row] or Text.of(fleet.serial[row]), fleet.note[row]) for row in noted),
    )


def _named(fleet: Fleet) -> tuple[str, ...]:
    sites = {wording for site in set(fleet.site) for _, wording in site.versions}
    return tuple(sorted({*sites, *fleet.serial} - {""}))


def _warn(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    if not results.hours:
        problems.error(data.location, "every device failed at age 0; expected some hours of service")
    if results.constant_rate_rejected and results.ageing.test and not spec.field.trend_accepted:
        problems.warning(
            data.location,
            f"the data rejects a constant failure rate ({results.constant_rate.replace('early-', 'early ')}, "
            f"p = {results.ageing.test.probability:.2g}), on which the MTBF and its bounds rest; the dossier "
            "says so. Once you have weighed it, state `field: {trend_accepted: true}`",
        )
    for name in ("correct_operation", "correct_trip"):
        index: Index = getattr(results, name)
        if index.record == "incomplete" and name in spec.claims.targets():
            problems.warning(
                data.location,
                f"the claim {name} cannot be judged, as a blank or absent total is not 0; in each row that "
                f"records operations, expected all of {', '.join(index.needs)}",
            )


def _warn_of_stated_mttr(
    results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems
) -> None:
    """A stated MTTR must not quietly carry a claim where the failures may have taken far longer."""
    target, seen = spec.claims.availability, results.availability
    if not (target and results.failures and spec.mttr) or results.mttr or seen is None or seen >= target:
        return
    outage = results.downtime.outage_hours
    if outage > results.failures * spec.mttr:
        problems.warning(
            data.location,
            f"the claim availability is judged on the stated mttr of {spec.mttr:.12g} h, but the field has "
            f"{outage:.12g} h of outage and no repair time; give the `repair_hours` or `downtime`",
        )
