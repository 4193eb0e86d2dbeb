"""Events that were judged not relevant: how many, why, and what counting them would do."""

import datetime
from collections import Counter
from dataclasses import dataclass

import numpy as np

from reldossier.compute.bounds import Estimate, mean_life
from reldossier.compute.field.recount import causes
from reldossier.records.audience import withheld
from reldossier.records.exclusions import Cause, Causes
from reldossier.records.field import Event, Events, Fleet
from reldossier.records.text import NO_TEXT, Text

MOST_LISTED = 15


@dataclass(frozen=True)
class Listed:
    serial: str
    date: datetime.date | None
    age: float | None
    event: str
    count: int
    reason: Text
    cause: Cause


@dataclass(frozen=True)
class Reason:
    """`event` is empty in the last row of a long table, which pools the rest."""

    event: str
    reason: Text
    count: int


@dataclass(frozen=True)
class Uncounted:
    """`removals` of the `events` are of a kind that is a failure, and `wrong` of those are wrong operations.

    A few events are `listed` one by one; many are grouped into `reasons`.
    """

    events: int
    removals: int
    wrong: int
    all_removals: int
    mtbr: Estimate
    causes: Causes
    """Of the removals."""
    listed: tuple[Listed, ...] = withheld(())
    reasons: tuple[Reason, ...] = withheld(())


@dataclass(frozen=True)
class Late:
    """Events after the warranty, when no hours are counted. `listed` holds the first of the `failures`."""

    events: int
    failures: int
    listed: tuple[Listed, ...] = withheld(())


def late(events: Events, fleet: Fleet) -> Late:
    rows = np.flatnonzero(events.is_failure)
    first = rows[np.argsort(events.time[rows], kind="stable")][:MOST_LISTED].tolist()
    listed = tuple(_listed(events, fleet, row) for row in first)
    return Late(int(events.count.sum()), int(events.count[rows].sum()), listed)


def uncounted(events: Events, fleet: Fleet, hours: float, confidence: float) -> Uncounted | None:
    left_out = ~events.relevant
    rows = np.flatnonzero(left_out).tolist()
    if not rows:
        return None
    removals = left_out & events.is_removal
    all_removals = int(events.count[events.is_removal].sum())
    few = len(rows) <= MOST_LISTED
    listed = [_listed(events, fleet, row) for row in rows if few]
    return Uncounted(
        events=int(events.count[left_out].sum()),
        removals=int(events.count[removals].sum()),
        wrong=int(events.count[removals & (events.kind != Event.FAILURE)].sum()),
        all_removals=all_removals,
        mtbr=mean_life(hours, all_removals, confidence),
        causes=causes(events, removals),
        listed=tuple(sorted(listed, key=lambda each: (each.date or datetime.date.max, each.serial))),
        reasons=() if few else _reasons(events, rows),
    )


def _listed(events: Events, fleet: Fleet, row: int) -> Listed:
    time, age = float(events.time[row]), float(events.age[row])
    return Listed(
        serial=events.serial[row] or fleet.serial[events.row[row]],
        date=None if np.isnan(time) else datetime.date.fromordinal(int(time // 24)),
        age=None if np.isnan(age) else age,
        event=Event(events.kind[row]).label,
        count=int(events.count[row]),
        reason=events.note[row],
        cause=events.excluded_as[row],
    )


def _reasons(events: Events, rows: list[int]) -> tuple[Reason, ...]:
    counts: Counter[tuple[int, Text]] = Counter()
    for row, kind, count in zip(rows, events.kind[rows].tolist(), events.count[rows].tolist(), strict=True):
        counts[kind, events.note[row]] += int(count)
    ranked = sorted(counts.items(), key=lambda pair: (-pair[1], pair[0][0], pair[0][1].versions))
    shown = [Reason(Event(kind).label, note, count) for (kind, note), count in ranked[:MOST_LISTED]]
    rest = sum(count for _, count in ranked[MOST_LISTED:])
    return (*shown, *([Reason("", NO_TEXT, rest)] if rest else []))
