"""Operating time, by row, by device and by age."""

from dataclasses import dataclass

import numpy as np

from reldossier.compute.field.intervals import Intervals, hours_within
from reldossier.records.field import Events, FieldData, Flags, Fleet, Floats, Indices


@dataclass(frozen=True, eq=False)
class Spells:
    """`count` devices of the fleet's `row` each ran for `hours` between `start` and `end`.

    A negative count takes hours off: those that failed devices which are tied to no row did not gather.
    """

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

    A device that is not repairable ends at the last age at which it is known to have worked. Where some ages
    are known only to an interval, `intervals` has an item for every failure, and `failures` their middles.
    """

    ends: Ages
    failures: Ages
    owner: Indices
    intervals: Intervals | None = None

    @property
    def oldest(self) -> float:
        last = self.intervals.by if self.intervals else self.failures.hours
        return float(max(self.ends.hours[self.ends.count > 0].max(initial=0), last.max(initial=0)))


def spells(data: FieldData, repairable: bool) -> Spells:
    """The fleet's rows; a failed device that is not repairable gets a shorter spell of its own."""
    fleet, events = data.fleet, data.events
    rows = np.arange(len(fleet.count))
    if repairable or events is None:
        return Spells(rows, fleet.count, fleet.hours, fleet.start, fleet.end)
    failed = events.is_failure & ~fleet.untied[events.row]
    row = events.row[failed]
    unfailed = np.where(fleet.untied, 0, fleet.count - fleet.totals["failures"])
    lived = _lived(fleet, events, failed, float(np.nansum(unfailed * fleet.hours)))
    tied = Spells(
        row=np.concatenate([rows, row]),
        count=np.concatenate([unfailed, events.count[failed]]),
        hours=np.concatenate([fleet.hours, lived]),
        start=np.concatenate([fleet.start, fleet.start[row]]),
        end=np.concatenate([fleet.end, events.time[failed]]),
    )
    return _less_untied(tied, fleet, events) if untied_failures(fleet) else tied


def _lived(fleet: Fleet, events: Events, failed: Flags, other_hours: float) -> Floats:
    """The hours of each failed device in its last spell."""
    row, count = events.row[failed], events.count[failed]
    after, by = (np.maximum(age[failed] - fleet.earlier[row], 0) for age in (events.age_from, events.age_to))
    lived = np.where(np.isnan(after), fleet.hours[row], after)
    if (wide := by > after).any():
        known = other_hours + float(count @ lived)
        failures = float(events.count[events.is_failure].sum())
        lived[wide] += hours_within(Intervals(after, by, count).where(wide), known, failures)
    return lived


def _less_untied(tied: Spells, fleet: Fleet, events: Events) -> Spells:
    """Each failure that is tied to no row takes off the most that any device can have gathered after it."""
    failed = events.is_failure & fleet.untied[events.row]
    count, time = events.count[failed], events.time[failed]
    served = fleet.hours > 0
    if not served.any():
        return tied
    hours, span = fleet.hours[served], (fleet.end - fleet.start)[served]
    # Without the dates of every device and of the failure, it may have come at the very start.
    last, pace = fleet.end[served].max(), (hours / np.maximum(span, 1)).max()
    lost = np.fmin(np.maximum(last - time, 0) * pace, hours.max())
    # Together they cannot have lost more than all the hours of as many of the longest-serving devices.
    longest = np.argsort(-hours)
    size = working(fleet, repairable=False, less_untied=False)[served][longest]
    most = float(np.clip(count.sum() - (np.cumsum(size) - size), 0, size) @ hours[longest])
    if (total := float(count @ lost)) > most:
        lost *= most / total
    return Spells(
        row=np.concatenate([tied.row, events.row[failed]]),
        count=np.concatenate([tied.count, -count]),
        hours=np.concatenate([tied.hours, lost]),
        start=np.concatenate([tied.start, time]),
        end=np.concatenate([tied.end, np.maximum(last, time)]),
    )


def untied_failures(fleet: Fleet) -> int:
    return int(np.nansum(fleet.totals["failures"][fleet.untied]))


def working(fleet: Fleet, repairable: bool, less_untied: bool = True) -> Floats:
    """The devices of each row that no failure has ended. Failures tied to no row fall on all alike."""
    if repairable:
        return fleet.count
    left = np.where(fleet.untied, 0, fleet.count - np.nan_to_num(fleet.totals["failures"]))
    untied = untied_failures(fleet) if less_untied else 0
    return left * max(0.0, 1 - untied / max(float(left.sum()), 1))


def row_hours(service: Spells) -> Floats:
    """Operating hours of all devices of each row. Those that untied failures take off, all rows share."""
    each = service.count * service.hours
    hours = np.bincount(service.row, np.maximum(each, 0)).astype(float)
    lost = -float(each[each < 0].sum())
    return hours * max(0.0, 1 - lost / float(hours.sum())) if lost else hours


def devices(fleet: Fleet) -> tuple[Indices, Floats]:
    """For each row its device or batch, numbered from 0; and how many devices each of those is."""
    _, first, number = np.unique(fleet.device, return_index=True, return_inverse=True)
    return number, fleet.count[first]


def histories(data: FieldData, repairable: bool) -> Histories | None:
    """None where a failure's age is not recorded."""
    fleet, events = data.fleet, data.events
    number, size = devices(fleet)
    oldest = np.bincount(number, fleet.hours).astype(float)
    failures, intervals = fleet.totals["failures"], None
    if untied_failures(fleet):
        return None
    if events is not None:
        failed: Flags = events.is_failure
        ages, owner = Ages(events.age[failed], events.count[failed]), number[events.row[failed]]
        if (events.age_to > events.age_from)[failed].any():
            intervals = Intervals(events.age_from[failed], events.age_to[failed], ages.count)
    else:
        failed = failures != 0
        if failed.any() and (repairable or (failures != fleet.count)[failed].any()):
            return None
        ages, owner = Ages((fleet.earlier + fleet.hours)[failed], failures[failed]), number[failed]
    if np.isnan(ages.hours).any():
        return None
    if repairable:
        return Histories(Ages(oldest, size), ages, owner, intervals)
    survivors = size - np.bincount(owner, ages.count, len(size))
    last_working = intervals.after if intervals else ages.hours
    ends = Ages(np.concatenate([oldest, last_working]), np.concatenate([survivors, ages.count]))
    return Histories(ends, ages, len(size) + np.arange(len(owner)), intervals)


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
