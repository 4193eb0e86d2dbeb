"""The field's record as it would be if every excluded failure and wrong operation counted."""

from dataclasses import replace

import numpy as np

from reldossier.compute.field.availability import Downtime
from reldossier.records.exclusions import Causes, tally
from reldossier.records.field import Event, Events, FieldData, Flags, Floats

_DEMANDS = {
    "internal_faults": (Event.CORRECT_TRIP, ("failures_to_trip", "unselective_in_zone")),
    "external_faults": (Event.CORRECT_RESTRAINT, ("unselective_trips",)),
    "switching_operations": (Event.SWITCHING, ("switching_trips",)),
}


def causes(events: Events, chosen: Flags) -> Causes:
    rows = np.flatnonzero(chosen & events.is_excluded).tolist()
    return tally((events.excluded_as[row], int(events.count[row])) for row in rows)


def with_excluded_operations(data: FieldData, events: Events) -> FieldData:
    """For the operation indices. Correct operations that were judged not relevant stay out."""
    totals = dict(data.fleet.totals)

    def excluded(kind: Event, zone: Flags | bool = True) -> Floats:
        chosen = events.is_excluded & (events.kind == kind) & zone
        return np.bincount(events.row[chosen], events.count[chosen], len(data.fleet.count)).astype(float)

    added = {
        "failures_to_trip": excluded(Event.FAILURE_TO_TRIP),
        "unselective_trips": excluded(Event.UNSELECTIVE_TRIP, ~events.in_zone),
        "unselective_in_zone": excluded(Event.UNSELECTIVE_TRIP, events.in_zone),
        "spurious_trips": excluded(Event.SPURIOUS_TRIP),
        "switching_trips": excluded(Event.SWITCHING_TRIP),
    }
    totals |= {name: totals[name] + more for name, more in added.items()}
    for demand, (met_by, wrong) in _DEMANDS.items():
        if (events.kind == met_by).any():
            totals[demand] = totals[demand] + sum(added[name] for name in wrong)
        else:
            # The fleet list's count of demands has those that went wrong in it already.
            totals[demand] = np.maximum(totals[demand], np.nansum([totals[name] for name in wrong], axis=0))
    return replace(data, fleet=replace(data.fleet, totals=totals))


def with_excluded_repairs(down: Downtime, events: Events) -> Downtime:
    timed = events.is_excluded & ~np.isnan(events.downtime)
    return replace(
        down,
        repairs=down.repairs + int(events.count[timed].sum()),
        repair_hours=down.repair_hours + float(events.downtime[timed].sum()),
    )
