"""Operating time, by row, by device and by age."""

from dataclasses import dataclass

import numpy as np

from reldossier.records.field import FieldData, Flags, Fleet, Floats, Indices


@dataclass(frozen=True, eq=False)
class Spells:
    """`count` devices of the fleet's `row` each ran for `hours` between `start` and `end`."""

    row: Indices
    count: Floats
    hours: Floats
    start: Floats
    end: Floats


@dataclass(frozen=True, eq=False)
class Ages:
    """Ages in hours, each shared by `count` devices or failures."""

    hours: Floats
    count: Floats


@dataclass(frozen=True, eq=False)
class Histories:
    """The age at which each device's observation `ends`, and the `failures` with their `owner` among those.

    A device that is not repairable ends at its failure.
    """

    ends: Ages
    failures: Ages
    owner: Indices


def spells(data: FieldData, repairable: bool) -> Spells:
    """The fleet's rows; a failed device that is not repairable gets a shorter spell of its own."""
    fleet, events = data.fleet, data.events
    rows = np.arange(len(fleet.count))
    if repairable or events is None:
        return Spells(rows, fleet.count, fleet.hours, fleet.start, fleet.end)
    failed = events.is_failure
    row = events.row[failed]
    lived = np.maximum(events.age[failed] - fleet.earlier[row], 0)
    return Spells(
        row=np.concatenate([rows, row]),
        count=np.concatenate([fleet.count - fleet.totals["failures"], events.count[failed]]),
        hours=np.concatenate([fleet.hours, np.where(np.isnan(lived), fleet.hours[row], lived)]),
        start=np.concatenate([fleet.start, fleet.start[row]]),
        end=np.concatenate([fleet.end, events.time[failed]]),
    )


def row_hours(service: Spells) -> Floats:
    """Operating hours of all devices of each row."""
    return np.bincount(service.row, service.count * service.hours).astype(float)


def devices(fleet: Fleet) -> tuple[Indices, Floats]:
    """For each row its device or batch, numbered from 0; and how many devices each of those is."""
    _, first, number = np.unique(fleet.device, return_index=True, return_inverse=True)
    return number, fleet.count[first]


def histories(data: FieldData, repairable: bool) -> Histories | None:
    """None where a failure's age is not recorded."""
    fleet, events = data.fleet, data.events
    number, size = devices(fleet)
    oldest = np.bincount(number, fleet.hours).astype(float)
    failures = fleet.totals["failures"]
    if events is not None:
        failed: Flags = events.is_failure
        ages, owner = Ages(events.age[failed], events.count[failed]), number[events.row[failed]]
    else:
        failed = failures != 0
        if failed.any() and (repairable or (failures != fleet.count)[failed].any()):
            return None
        ages, owner = Ages((fleet.earlier + fleet.hours)[failed], failures[failed]), number[failed]
    if np.isnan(ages.hours).any():
        return None
    if repairable:
        return Histories(Ages(oldest, size), ages, owner)
    survivors = size - np.bincount(owner, ages.count, len(size))
    ends = Ages(np.concatenate([oldest, ages.hours]), np.concatenate([survivors, ages.count]))
    return Histories(ends, ages, len(size) + np.arange(len(owner)))


def pooled(ages: Ages) -> Ages:
    """Distinct ages above 0 that some device has, in rising order."""
    kept = (ages.hours > 0) & (ages.count > 0)
    hours, group = np.unique(ages.hours[kept], return_inverse=True)
    return Ages(hours, np.bincount(group, ages.count[kept], len(hours)).astype(float))


def at_risk(ends: Ages, hours: Floats) -> Floats:
    """How many devices were observed at each of these ages."""
    order = np.argsort(ends.hours)
    beyond = np.append(np.cumsum(ends.count[order][::-1])[::-1], 0)
    return np.asarray(beyond[np.searchsorted(ends.hours[order], hours)])
