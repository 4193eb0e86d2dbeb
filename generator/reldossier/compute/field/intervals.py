"""Failures whose age is known only to an interval: between two inspections, or within a month."""

from dataclasses import dataclass

import numpy as np

from reldossier.records.field import Flags, Floats, Indices

MOST_DISTINCT = 3000
"""Beyond this many distinct intervals or ages, close neighbours are taken together, for speed."""
_MOST_CELLS, _ROUNDS = 400, 200


@dataclass(frozen=True, eq=False)
class Intervals:
    """`count` failures at ages above `after` and up to `by`, in hours. The two are equal for an exact age."""

    after: Floats
    by: Floats
    count: Floats

    @property
    def width(self) -> Floats:
        return self.by - self.after

    def where(self, chosen: Flags) -> "Intervals":
        return Intervals(self.after[chosen], self.by[chosen], self.count[chosen])


def groups_of(*columns: Floats) -> Indices:
    """For each row, a number from 0 that it shares with the rows that are equal in every column."""
    group = np.zeros(len(columns[0]), np.intp)
    for column in columns:
        values, own = np.unique(column, return_inverse=True)
        group = np.unique(group * len(values) + own, return_inverse=True)[1]
    return group


def alike(columns: list[Floats], tolerances: list[float]) -> Indices:
    """Groups of equal rows; where those are too many, of rows that agree within these relative tolerances."""
    if len(np.unique(columns[0])) <= MOST_DISTINCT:
        group = groups_of(*columns)
        if group.max(initial=0) < MOST_DISTINCT:
            return group
    with np.errstate(divide="ignore"):
        return groups_of(
            *(np.round(np.log(each) / step) for each, step in zip(columns, tolerances, strict=True))
        )


def group_means(values: Floats, weights: Floats, group: Indices) -> Floats:
    return np.bincount(group, values * weights) / np.bincount(group, weights)


def condensed(intervals: Intervals) -> Intervals:
    """Like intervals as one, at their mean ends. The error is of the order of the tolerance squared."""
    intervals = intervals.where(intervals.count > 0)
    group = alike([intervals.by, intervals.width], [0.01, 0.05])
    after, by = (group_means(ends, intervals.count, group) for ends in (intervals.after, intervals.by))
    return Intervals(after, by, np.bincount(group, intervals.count).astype(float))


def hours_within(intervals: Intervals, other_hours: float, failures: float) -> Floats:
    """For each interval, the hours that a device which is not repaired is credited with after its start.

    They are the mean at the rate r/T, and T includes them. That makes T/r the maximum-likelihood mean of an
    exponential life. `other_hours` is all time that devices are known to have worked.
    """
    from scipy.optimize import brentq

    if other_hours <= 0:
        return np.zeros(len(intervals.count))
    widths, group = np.unique(intervals.width, return_inverse=True)
    counts = np.bincount(group, intervals.count)

    def credit(mean: float) -> Floats:
        # 1/x − 1/(eˣ − 1) of the width. It tends to a half, and cancels to noise for a tiny x.
        x = np.maximum(widths / mean, 1e-6)
        return widths * (1 / x - 1 / np.expm1(np.minimum(x, 700)))

    def excess(mean: float) -> float:
        return other_hours + float((counts * credit(mean)).sum()) - failures * mean

    least, most = other_hours / failures / 2, 2 * (other_hours + float((counts * widths).sum())) / failures
    return credit(brentq(excess, least, most, xtol=1e-300, rtol=1e-13))[group]


def shares_failed(ends: Floats, devices: Floats, failures: Intervals) -> tuple[Floats, Floats]:
    """The ages at which intervals end, and Turnbull's estimate of the share that has failed by then.

    `devices` were last seen working at the ages `ends`. Each round shares every failure out over its interval
    as the last estimate suggests, and takes the product-limit estimate of the result.
    """
    grid = np.unique(np.concatenate([failures.after, failures.by]))
    grid = grid[grid > 0]
    grid = grid[np.unique(np.linspace(0, len(grid) - 1, _MOST_CELLS).round().astype(int))]
    cells = len(grid)  # Cell k holds the ages above grid[k − 1], up to grid[k].
    passed = np.searchsorted(grid, failures.after, "right")
    lost = np.bincount(np.searchsorted(grid, ends, "right"), devices, cells + 1)
    lost = lost - np.bincount(passed, failures.count, cells + 1)
    surviving = np.cumsum(lost[::-1])[::-1][1:]
    beyond = np.searchsorted(grid, failures.by) + 1
    spans, group = np.unique(np.minimum(passed, beyond - 1) * (cells + 1) + beyond, return_inverse=True)
    (first, beyond), count = np.divmod(spans, cells + 1), np.bincount(group, failures.count)
    shares = grid / grid[-1]
    for _ in range(_ROUNDS):
        edges = np.append(0, shares)
        weight = count / np.maximum(edges[beyond] - edges[first], 1e-12)
        covering = np.cumsum(np.bincount(first, weight, cells + 1) - np.bincount(beyond, weight, cells + 1))
        failed = np.maximum(covering[:-1], 0) * np.diff(edges)
        at_risk = surviving + np.cumsum(failed[::-1])[::-1]
        shares = 1 - np.cumprod(1 - failed / np.maximum(at_risk, 1e-12))
    shown = np.unique(beyond - 1)
    return grid[shown], shares[shown]
