"""Repair time and the two availabilities (paper E, section 4)."""

from dataclasses import dataclass

import numpy as np

from reldossier.compute.bounds import Estimate
from reldossier.compute.exponential import inherent_availability
from reldossier.records.field import FieldData, Floats


@dataclass(frozen=True)
class Downtime:
    """`repair_hours` belong to `repairs` failures, and `outage_hours` to `operating_hours`.

    `untimed` outages have no recorded duration, so above 0 the operational availability is an upper limit.
    `partial` says that some rows do not record their outage hours, and are left out of it.
    """

    repairs: int
    repair_hours: float
    operating_hours: float
    outage_hours: float
    untimed: int
    partial: bool
    serviced: int = 0
    """Outages with hours of repair in rows that had no failure: maintenance, not the repair of a failure."""
    service_hours: float = 0.0

    @property
    def mttr(self) -> float | None:
        return self.repair_hours / self.repairs if self.repairs else None

    @property
    def operational_availability(self) -> float | None:
        return (
            self.operating_hours / (self.operating_hours + self.outage_hours)
            if self.operating_hours
            else None
        )


def downtime(data: FieldData, hours: Floats) -> Downtime:
    totals, events = data.fleet.totals, data.events
    timed = ~np.isnan(totals["outage_hours"])
    untimed = np.nansum(np.fmax(totals["outages"], totals["failures"])[~timed])
    if events is not None and not np.isnan(events.downtime[events.is_outage]).all():
        untimed = events.count[events.is_outage & np.isnan(events.downtime)].sum()
    serviced = (totals["repair_hours"] > 0) & (totals["failures"] == 0) & (totals["outages"] > 0)
    return Downtime(
        repairs=int(np.nansum(totals["timed_failures"])),
        repair_hours=float(np.nansum(totals["repair_hours"])),
        operating_hours=float(hours[timed].sum()),
        outage_hours=float(totals["outage_hours"][timed].sum()),
        untimed=int(untimed),
        partial=bool(hours[~timed].any()),
        serviced=int(totals["outages"][serviced].sum()),
        service_hours=float(totals["repair_hours"][serviced].sum()),
    )


@dataclass(frozen=True)
class DownRatio:
    """A bound on MTTR/MTBF: `failures`/T × the observed MTTR × a `quantile` of the F distribution."""

    failures: int
    quantile: float
    value: float

    @property
    def availability(self) -> float:
        return 1 / (1 + self.value)


@dataclass(frozen=True)
class ObservedBounds:
    """The ratios behind the lower and the upper bound of the availability."""

    lower: DownRatio
    upper: DownRatio


def observed_bounds(hours: float, failures: int, down: Downtime, confidence: float) -> ObservedBounds | None:
    """Where the MTTR is observed, so that it is uncertain too. Repair times are taken as exponential.

    None without a repair that took some time: repairs that took none would demonstrate any availability.
    """
    from scipy.special import fdtri

    mttr = down.mttr
    if not (mttr and hours and failures):
        return None

    def ratio(count: int, probability: float) -> DownRatio:
        quantile = float(fdtri(2 * count, 2 * down.repairs, probability))
        return DownRatio(count, quantile, count / hours * mttr * quantile)

    return ObservedBounds(ratio(failures + 1, confidence), ratio(failures, 1 - confidence))


def availability_bounds(mtbf: Estimate, mttr: float, observed: ObservedBounds | None) -> Estimate:
    """Inherent availability with its bounds. Only a stated MTTR, with no `observed`, is taken as known."""
    value, lower, upper = (
        None if each is None else inherent_availability(each, mttr)
        for each in (mtbf.value, mtbf.lower, mtbf.upper)
    )
    if observed:
        return Estimate(value, observed.lower.availability, observed.upper.availability)
    return Estimate(value, lower, upper)
