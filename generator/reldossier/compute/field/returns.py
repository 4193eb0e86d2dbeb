"""The returns to expect from the devices that are still watched, each from its own age."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from statistics import NormalDist
from typing import Literal

import numpy as np

from reldossier.compute.bisection import least_whole
from reldossier.compute.field.exposure import working
from reldossier.compute.field.intervals import alike, group_means
from reldossier.compute.field.power_law import Fit, Hazard
from reldossier.records.audience import detail
from reldossier.records.field import Fleet, Floats
from reldossier.records.values import HOURS_PER_YEAR

Basis = Literal["weibull", "power-law", "constant-rate"]
MONTH = HOURS_PER_YEAR / 12
_QUANTILES = (np.arange(200) + 0.5) / 200
_MOST = 2**62


@dataclass(frozen=True, eq=False)
class Population:
    """`count` devices are `age` operating hours old. `starts` and `ends` are calendar hours from now.

    They are watched until `ends`, which is infinite without a warranty.
    """

    count: Floats
    age: Floats
    duty: Floats
    starts: Floats
    ends: Floats

    def age_after(self, hours: float) -> Floats:
        return self.age + self.duty * np.maximum(np.minimum(self.ends, hours) - self.starts, 0)


@dataclass(frozen=True)
class Experience:
    """`removals`, of which `failures` were relevant, came in `hours` at ages up to `oldest`.

    Without a `fit` of the relevant failures, the rate is taken as constant.
    """

    hours: float
    failures: int
    removals: int
    oldest: float
    repairable: bool
    fit: Fit | None


@dataclass(frozen=True)
class Expected:
    """Returns from now on, within a two-sided prediction range. `expected` is None before the first return.

    `beyond_data` is the share of them at ages above the oldest seen.
    """

    expected: float | None
    low: int
    high: int
    beyond_data: float


@dataclass(frozen=True)
class Returns:
    """`months` holds the running total at the end of each month. `in_warranty` needs one for every device."""

    basis: Basis
    devices: int
    next_12_months: Expected
    in_warranty: Expected | None
    months: tuple[Expected, ...] = detail()
    oldest: float = detail()
    under_warranty: bool = detail()
    not_relevant: int = detail()


def population(fleet: Fleet, repairable: bool) -> Population | None:
    """The devices that are still watched, like rows taken together. None if there are none."""
    count = working(fleet, repairable)
    left = np.where(np.isnan(fleet.warranty_left), np.inf, fleet.warranty_left)
    kept = fleet.running & (count > 0) & (left > 0) & (fleet.duty > 0)
    if not kept.any():
        return None
    starts = np.fmax(fleet.start - fleet.end, 0)
    columns = [each[kept] for each in (fleet.earlier + fleet.hours, fleet.duty, starts, left)]
    group = alike(columns, [0.02, 0.05, 0.05, 0.05])
    means = (group_means(each, count[kept], group) for each in columns)
    return Population(np.bincount(group, count[kept]).astype(float), *means)


def forecast(devices: Population, seen: Experience, confidence: float) -> Returns:
    months = tuple(expected_within(month * MONTH, devices, seen, confidence) for month in range(1, 13))
    covered = np.isfinite(devices.ends)
    return Returns(
        basis="constant-rate" if seen.fit is None else "power-law" if seen.repairable else "weibull",
        devices=round(float(devices.count.sum())),
        next_12_months=months[-1],
        in_warranty=expected_within(math.inf, devices, seen, confidence) if covered.all() else None,
        months=months,
        oldest=seen.oldest,
        under_warranty=bool(covered.any()),
        not_relevant=seen.removals - seen.failures,
    )


def expected_within(hours: float, devices: Population, seen: Experience, confidence: float) -> Expected:
    """For the next `hours` on the calendar. The range allows for chance in the count and in the estimate.

    Removals that are not relevant are added to a fit in the proportion seen so far.
    """
    later = devices.age_after(hours)
    factor = seen.removals / seen.failures if seen.fit else 1.0

    def mean(hazard: Hazard, until: Floats = later) -> float:
        gained = factor * (hazard.by_age(until) - hazard.by_age(devices.age))
        return float((devices.count * (gained if seen.repairable else -np.expm1(-gained))).sum())

    if seen.fit:
        best = seen.fit.best
        for_low = for_high = _means_of_fit(seen.fit, mean, confidence)
    else:
        best = Hazard(1, max(seen.removals, 1), seen.hours)
        for_low, for_high = (_means_of_rate(seen.removals + more, seen.hours, mean) for more in (0, 1))
    most = _MOST if seen.repairable else math.ceil(devices.count.sum())
    expected, within_data = mean(best), mean(best, np.clip(seen.oldest, devices.age, later))
    return Expected(
        expected=expected if seen.removals else None,
        low=_quantile(for_low, (1 - confidence) / 2, most),
        high=_quantile(for_high, (1 + confidence) / 2, most),
        beyond_data=max(0.0, 1 - within_data / expected) if expected else 0.0,
    )


def _means_of_rate(count: int, hours: float, mean: Callable[[Hazard], float]) -> Floats:
    """Equally likely means, from the gamma distribution that gives the exact bounds of a constant rate."""
    from scipy.special import gammaincinv

    counts = gammaincinv(count, _QUANTILES).tolist() if count else [0.0]
    return np.array([mean(Hazard(1, each, hours)) for each in counts])


def _means_of_fit(fit: Fit, mean: Callable[[Hazard], float], confidence: float) -> Floats:
    """Equally likely means: on each side lognormal, and through that end of the likelihood-ratio interval."""
    from scipy.special import ndtri

    low, high, best = np.log(np.maximum([*fit.range_of(mean), mean(fit.best)], 1e-300))
    steps = ndtri(_QUANTILES) / NormalDist().inv_cdf((1 + confidence) / 2)
    return np.asarray(np.exp(np.minimum(best + steps * np.where(steps < 0, best - low, high - best), 600)))


def _quantile(means: Floats, probability: float, most: int) -> int:
    """Of a Poisson count whose mean is any one of these."""
    from scipy.special import gammaincc

    return least_whole(lambda count: bool(gammaincc(count + 1, means).mean() >= probability), limit=most)
