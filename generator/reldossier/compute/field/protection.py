"""Paper D's inputs for one protection set, estimated from the field (its sections 3 and 5).

Throughout, None means "not recorded", and a count of 0 means "recorded, and none happened".
Where events are tied to no set, a mean over sets gives way to the pooled figure.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from reldossier.compute.field.exposure import devices
from reldossier.compute.field.operations import recording_rows, unrecorded_demands
from reldossier.records.field import Event, Events, FieldData, Fleet, Floats
from reldossier.records.values import HOURS_PER_YEAR

CAUSES = ("random", "spurious", "failure_to_trip", "unselective")
_AFTER_WRONG_OPERATION = {
    "spurious": ((Event.SPURIOUS_TRIP, Event.SWITCHING_TRIP), ("spurious_trips", "switching_trips")),
    "failure_to_trip": ((Event.FAILURE_TO_TRIP,), ("failures_to_trip",)),
    "unselective": ((Event.UNSELECTIVE_TRIP,), ("unselective_trips", "unselective_in_zone")),
}


@dataclass(frozen=True)
class SetRatio:
    """`mean` is over the sets that met such a fault, and None if none did. `count` and `of` are pooled."""

    mean: float | None
    count: int
    of: int


@dataclass(frozen=True)
class ForcedOutage:
    """One cause of forced outage.

    `count` outages in Protection.years give `per_year`. `probability` is the mean over sets of the share of
    the period spent in this state, and `hours` the pooled time in it; both are None where outages happened
    and none has a duration. `untimed` of them have none, so above 0 these two are lower limits.
    """

    probability: float | None
    per_year: float
    count: int
    hours: float | None
    untimed: int


@dataclass(frozen=True)
class Protection:
    """`hours` is the pooled period: operating time and forced outages. `years` is set-years on the calendar.

    `outage` has each of CAUSES; a trip on switching counts as spurious. Without downtime in an event log
    `causes_recorded` is false, and every outage hour, planned or not, is charged to "random".
    `in_zone_share` is pooled: internal faults of all faults.
    """

    sets: int
    hours: float
    years: float
    causes_recorded: bool
    outage: Mapping[str, ForcedOutage | None]
    failure_to_trip: SetRatio | None
    unselective_in_zone: SetRatio | None
    unselective_out_of_zone: SetRatio | None
    in_zone_share: SetRatio | None


@dataclass(frozen=True, eq=False)
class _Outages:
    """Of one cause: the pooled count, and the hours of each row of the fleet."""

    count: int
    untimed: int
    hours: Floats | None


def estimate_protection(data: FieldData, hours: Floats) -> Protection | None:
    """`hours` holds the operating time of each row. None where failures are not recorded."""
    fleet, events, totals = data.fleet, data.events, data.fleet.totals
    if np.isnan(totals["failures"]).any():
        return None
    by_cause = events is not None and not np.isnan(events.downtime[events.is_outage]).all()
    outages = _logged(events, fleet) if events and by_cause else _from_totals(fleet)
    period = hours + sum(each.hours for each in outages.values() if each and each.hours is not None)
    down = np.nansum(events.downtime) if events and by_cause else np.nansum(totals["outage_hours"])
    years = float(hours.sum() + down) / HOURS_PER_YEAR
    number, size = devices(fleet)
    own_period = np.bincount(number, period)
    served = own_period > 0

    def state(cause: _Outages | None) -> ForcedOutage | None:
        if cause is None:
            return None
        if cause.hours is None:
            return ForcedOutage(None, cause.count / years, cause.count, None, cause.untimed)
        shares = np.bincount(number, cause.hours)[served] / own_period[served]
        probability = float(np.average(shares, weights=size[served]))
        if cause.hours[fleet.untied].any():
            probability = float(cause.hours.sum() / period.sum())
        return ForcedOutage(
            probability, cause.count / years, cause.count, float(cause.hours.sum()), cause.untimed
        )

    unrecorded = unrecorded_demands(data)

    def ratio(wrong: str, demand: str) -> SetRatio | None:
        return None if demand in unrecorded else _set_ratio(fleet, wrong, demand)

    both_faults = "internal_faults" not in unrecorded and "external_faults" not in unrecorded
    return Protection(
        sets=int(size.sum()),
        hours=float(period.sum()),
        years=years,
        causes_recorded=by_cause,
        outage={cause: state(outages[cause]) for cause in CAUSES},
        failure_to_trip=ratio("failures_to_trip", "internal_faults"),
        unselective_in_zone=ratio("unselective_in_zone", "internal_faults"),
        unselective_out_of_zone=ratio("unselective_trips", "external_faults"),
        in_zone_share=_in_zone_share(fleet) if both_faults else None,
    )


def _logged(events: Events, fleet: Fleet) -> dict[str, _Outages | None]:
    """Planned outages, plant outages and events that are not relevant only shorten the period."""
    forced = events.is_outage & events.relevant & (events.kind != Event.PLANNED_OUTAGE)
    chosen = {
        cause: forced & np.isin(events.kind, kinds) for cause, (kinds, _) in _AFTER_WRONG_OPERATION.items()
    }
    chosen["random"] = forced & ~np.any(list(chosen.values()), axis=0)
    outages: dict[str, _Outages | None] = {}
    for cause, rows in chosen.items():
        count = int(events.count[rows].sum())
        untimed = int(events.count[rows & np.isnan(events.downtime)].sum())
        hours = np.bincount(events.row[rows], np.nan_to_num(events.downtime[rows]), len(fleet.count))
        outages[cause] = _Outages(count, untimed, None if untimed == count > 0 else hours.astype(float))
    for cause, (_, names) in _AFTER_WRONG_OPERATION.items():
        if np.isnan(fleet.totals[names[0]]).any():
            outages[cause] = None
    return outages


def _from_totals(fleet: Fleet) -> dict[str, _Outages | None]:
    totals = fleet.totals
    outages: dict[str, _Outages | None] = {}
    for cause, (_, names) in _AFTER_WRONG_OPERATION.items():
        count = sum(totals[name].sum() for name in names)
        no_time = None if count else np.zeros(len(fleet.count))
        outages[cause] = None if np.isnan(count) else _Outages(int(count), int(count), no_time)
    wrong = sum(each.count for each in outages.values() if each)
    each_row = np.fmax(totals["outages"], totals["failures"])
    hours = np.where(np.isnan(totals["outage_hours"]), totals["repair_hours"], totals["outage_hours"])
    untimed = int(each_row[np.isnan(hours)].sum())
    known = None if np.isnan(hours).all() and each_row.any() else np.nan_to_num(hours)
    count = int(each_row.sum()) - wrong
    return {**outages, "random": _Outages(count, min(untimed, count), known)}


def _set_ratio(fleet: Fleet, wrong: str, demand: str) -> SetRatio | None:
    record, rows = recording_rows(fleet.totals, [demand], [wrong])
    if record != "recorded":
        return None
    number, size = devices(fleet)
    count, of = (np.bincount(number[rows], fleet.totals[name][rows], len(size)) for name in (wrong, demand))
    met = of > 0
    if met[number[fleet.untied]].any():
        return SetRatio(float(count.sum() / of.sum()), int(count.sum()), int(of.sum()))
    # No more sets of a batch can have met a fault than there were faults.
    mean = float(np.average(count[met] / of[met], weights=np.minimum(size, of)[met])) if met.any() else None
    return SetRatio(mean, int(count.sum()), int(of.sum()))


def _in_zone_share(fleet: Fleet) -> SetRatio | None:
    internal, external = fleet.totals["internal_faults"], fleet.totals["external_faults"]
    rows = ~np.isnan(internal + external)
    count, of = int(internal[rows].sum()), int((internal + external)[rows].sum())
    return SetRatio(count / of if of else None, count, of) if rows.any() else None
