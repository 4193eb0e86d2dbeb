"""The fleet's record by year, by site and by hardware revision. Tables stay short for any fleet."""

import datetime
import itertools
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reldossier.compute.bounds import Estimate, mean_life
from reldossier.compute.field.chance import Difference, share_differs
from reldossier.compute.field.exposure import Spells, untied_failures
from reldossier.records.field import DEMANDS, OUTAGES, WRONG_OPERATIONS, Events, Fleet, Floats, Indices
from reldossier.records.text import NO_TEXT, Text

MOST_ROWS = 10
TALLIED = (*DEMANDS, *WRONG_OPERATIONS, *OUTAGES)


@dataclass(frozen=True)
class Period:
    """Calendar years from `first` to `last`. `cumulative` takes in everything up to their end."""

    first: int
    last: int
    hours: float
    failures: int
    mtbf: Estimate
    cumulative: Estimate


@dataclass(frozen=True)
class Group:
    """A site or revision; with `pooled` above 0, that many taken together. `differs` is in failures.

    `tally` holds those of TALLIED that every one of its rows records (paper A, table 2).
    """

    name: Text
    pooled: int
    devices: int
    hours: float
    failures: int
    mtbf: Estimate
    differs: Difference | None
    tally: Mapping[str, float]
    since: datetime.date | None
    """When its first device entered service, if all of them have a date."""


def by_year(service: Spells, events: Events | None, confidence: float) -> tuple[Period, ...]:
    """Nothing unless all service and every failure has a date. The oldest years of many share a row."""
    active = service.count * service.hours != 0
    start, end, hours = service.start[active], service.end[active], (service.count * service.hours)[active]
    if events is None:
        return ()
    times, counts = events.time[events.is_failure], events.count[events.is_failure]
    if np.isnan(end - start).any() or np.isnan(times).any():
        return ()
    end = np.maximum(end, start + 1)
    first, last = _year(start.min()), _year(end.max() - 1)
    periods: list[Period] = []
    hours_before, failures_before = 0.0, 0
    for year in range(max(first, last - MOST_ROWS + 1), last + 1):
        limit = 24.0 * datetime.date(year + 1, 1, 1).toordinal() if year < last else np.inf
        so_far = float((hours * np.clip((limit - start) / (end - start), 0, 1)).sum())
        failed = int(counts[times < limit].sum())
        own, failures = so_far - hours_before, failed - failures_before
        if own > 0:
            estimates = mean_life(own, failures, confidence), mean_life(so_far, failed, confidence)
            periods.append(Period(year if periods else first, year, own, failures, *estimates))
            hours_before, failures_before = so_far, failed
    return tuple(periods)


def _year(hours: float) -> int:
    return datetime.date.fromordinal(int(hours // 24)).year


def by_name(
    names: Sequence[Text], fleet: Fleet, hours: Floats, confidence: float, unrecorded: Collection[str] = ()
) -> tuple[Group, ...]:
    """Each is tested against the rest. Those that differ are kept first, then the largest.

    Nothing where some failures are tied to no row, as every group would look better than it is.
    """
    tied = ~fleet.untied
    labels, group = _grouped(list(itertools.compress(names, tied.tolist())))
    if not any(labels) or untied_failures(fleet):
        return ()
    time = np.bincount(group, hours[tied])
    failures = np.bincount(group, fleet.totals["failures"][tied]).astype(int)
    _, once = np.unique(group * (fleet.device.max() + 1) + fleet.device[tied], return_index=True)
    size = np.bincount(group[once], fleet.count[tied][once])
    tallies = _tallies(fleet, group, unrecorded)
    starts = np.full(len(labels), np.inf)
    np.minimum.at(starts, group, np.nan_to_num(fleet.start[tied], nan=-np.inf))
    total, shares = int(failures.sum()), time / time.sum()
    differs = [
        share_differs(count, total, share, len(labels) if len(labels) > 2 else 1)
        for count, share in zip(failures.tolist(), shares.tolist(), strict=True)
    ]

    def row(name: Text, members: list[int], pooled: int = 0) -> Group:
        own, failed = float(time[members].sum()), int(failures[members].sum())
        mtbf = mean_life(own, failed, confidence) if own else Estimate(None, None, None)
        sums = {key: float(each[members].sum()) for key, each in tallies.items()}
        tally = {key: value for key, value in sums.items() if not np.isnan(value)}
        side = None if pooled else differs[members[0]]
        first = starts[members].min()
        since = datetime.date.fromordinal(int(first // 24)) if np.isfinite(first) else None
        return Group(name, pooled, int(size[members].sum()), own, failed, mtbf, side, tally, since)

    rank = {"more": 0, "fewer": 1, None: 2}
    ranked = sorted(
        range(len(labels)), key=lambda each: (rank[differs[each]], -time[each], str(labels[each]))
    )
    kept = len(ranked) if len(ranked) <= MOST_ROWS else MOST_ROWS - 1
    shown = sorted(ranked[:kept], key=lambda each: (not labels[each], str(labels[each])))
    rest = [row(NO_TEXT, ranked[kept:], len(ranked) - kept)] if ranked[kept:] else []
    return (*(row(labels[each], [each]) for each in shown), *rest)


def _tallies(fleet: Fleet, group: Indices, unrecorded: Collection[str]) -> dict[str, Floats]:
    """Each total by group. One that has events which are tied to no row is left out."""
    totals = {name: fleet.totals[name] for name in TALLIED if name not in unrecorded}
    totals["unselective_trips"] = totals["unselective_trips"] + np.nan_to_num(
        fleet.totals["unselective_in_zone"]
    )
    return {
        name: np.bincount(group, each[~fleet.untied]).astype(float)
        for name, each in totals.items()
        if not np.nansum(each[fleet.untied])
    }


def _grouped(names: Sequence[Text]) -> tuple[list[Text], Indices]:
    """Spellings that differ in case or spaces, or in whether a translation is given, are one name."""
    distinct = sorted(set(names), key=lambda name: (-len(name.versions), name.versions))
    labels: list[Text] = []
    known: dict[str, int] = {}
    numbers = {}
    for name in distinct:
        key = " ".join(unicodedata.normalize("NFKC", name.versions[0][1]).casefold().split()) if name else ""
        numbers[name] = known.setdefault(key, len(labels))
        if numbers[name] == len(labels):
            labels.append(name)
    return labels, np.fromiter(map(numbers.__getitem__, names), np.intp, len(names))
