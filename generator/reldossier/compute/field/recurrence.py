"""Failures of devices that are repaired, against their age."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reldossier.compute.field.exposure import Ages, Histories, at_risk, pooled
from reldossier.compute.field.intervals import Intervals
from reldossier.compute.field.power_law import Fit, Likelihood, Range
from reldossier.records.audience import detail
from reldossier.records.field import Floats, Indices

MOST_STEPS = 100


@dataclass(frozen=True)
class PowerLaw:
    """A device has (t/scale)^beta failures by age t. `beta` is the plain maximum-likelihood estimate."""

    beta: float
    scale: float
    beta_interval: Range = detail()
    mtbf_at_oldest: float = detail()
    fit: Fit = detail()


class MeanCount(NamedTuple):
    """Failures for each device up to an age, with the robust standard error and a two-sided interval."""

    age: float
    mean: float
    standard_error: float
    low: float
    high: float


class ChiSquare(NamedTuple):
    statistic: float
    freedom: int


def fit_power_law(likelihood: Likelihood, confidence: float) -> PowerLaw | None:
    if (fit := likelihood.fit(confidence)) is None:
        return None
    best = fit.best
    return PowerLaw(
        beta=best.shape,
        scale=best.age_at(1),
        beta_interval=fit.range_of(lambda hazard: hazard.shape),
        mtbf_at_oldest=best.oldest / (best.shape * best.at_oldest),
        fit=fit,
    )


def trend_statistic(ends: Ages, failures: Ages) -> ChiSquare:
    """2 Σ ln(T/T(t)) and its degrees of freedom, T(t) being the fleet's operating time at ages up to t.

    At a constant rate it is exactly χ². For one device it is the statistic of the NIST handbook, 8.2.3.4.
    """
    ends, failures = pooled(ends), pooled(failures)
    finished = np.append(0, np.cumsum(ends.count * ends.hours))
    so_far = finished[np.searchsorted(ends.hours, failures.hours)] + failures.hours * at_risk(
        ends, failures.hours
    )
    statistic = 2 * float((failures.count * np.log(finished[-1] / so_far)).sum())
    # A failure that ends the whole record says nothing: its place is given.
    ended_by_failure = bool(failures.hours[-1] == ends.hours[-1])
    return ChiSquare(max(statistic, 0.0), 2 * (int(failures.count.sum()) - ended_by_failure))


def mean_cumulative(histories: Histories, confidence: float) -> tuple[MeanCount, ...]:
    """Nelson's mean cumulative function, with the variance of Lawless and Nadeau.

    That variance vanishes for a few like devices, so the interval never takes less than the Poisson one.
    The failures of a batch are taken to fall on its devices at random.
    """
    if histories.intervals:
        return _mean_over_intervals(histories, histories.intervals, confidence)
    ends, failures = histories.ends, histories.failures
    order = np.argsort(failures.hours)
    ages, counts, owner = failures.hours[order], failures.count[order], histories.owner[order]
    risk = at_risk(ends, ages)
    steps, squares = counts / risk, counts / risk**2
    means, poisson = np.cumsum(steps), np.append(0, np.cumsum(squares))
    within_batches = np.cumsum(squares * (1 - 1 / ends.count[owner]))
    seen = np.searchsorted(ages, ends.hours, "right")
    lasts = np.flatnonzero(np.append(np.diff(ages) > 0, True))
    curve = []
    for last in lasts[_thinned(len(lasts))].tolist():
        own = np.bincount(owner[: last + 1], steps[: last + 1], len(seen)) / ends.count
        expected = poisson[np.minimum(seen, last + 1)]
        variance = float((ends.count * (own - expected) ** 2).sum() + within_batches[last])
        curve.append(_point(float(ages[last]), float(means[last]), variance, poisson[last + 1], confidence))
    return tuple(curve)


def _mean_over_intervals(
    histories: Histories, failures: Intervals, confidence: float
) -> tuple[MeanCount, ...]:
    """The same at the ends of the intervals, with each failure spread evenly over its own."""
    ends = histories.ends
    # An exact age is a very short interval, ending at that age.
    after = np.minimum(failures.after, failures.by - 1e-6 * np.maximum(failures.by, 1))
    density = failures.count / (failures.by - after)
    # Between two knots, neither the devices observed nor the failures in an hour of age change.
    knots, places = np.unique(np.concatenate([after, failures.by, ends.hours]), return_inverse=True)
    first, last, end = np.split(places, [len(after), 2 * len(after)])
    risk, lengths = np.maximum(at_risk(ends, knots[1:]), 1), np.diff(knots)

    def running_sum(rate: Floats, power: int) -> Floats:
        covering = np.cumsum(np.bincount(first, rate, len(knots)) - np.bincount(last, rate, len(knots)))[:-1]
        return np.append(0, np.cumsum(np.maximum(covering, 0) * lengths / risk**power))

    means, poisson = running_sum(density, 1), running_sum(density, 2)
    within_batches = running_sum(density * (1 - 1 / ends.count[histories.owner]), 2)
    per_device = np.append(0, np.cumsum(lengths / risk))
    starts, spans = per_device[first], per_device[last] - per_device[first]
    steps, curve = np.flatnonzero(np.bincount(last)), []
    for step in steps[_thinned(len(steps))].tolist():
        so_far = density * np.clip(per_device[step] - starts, 0, spans)
        own = np.bincount(histories.owner, so_far, len(end)) / ends.count
        variance = float(
            (ends.count * (own - poisson[np.minimum(end, step)]) ** 2).sum() + within_batches[step]
        )
        curve.append(_point(float(knots[step]), float(means[step]), variance, poisson[step], confidence))
    return tuple(curve)


def _thinned(steps: int) -> Indices:
    return np.unique(np.linspace(0, steps - 1, min(steps, MOST_STEPS)).round().astype(int))


def _point(age: float, mean: float, variance: float, poisson: float, confidence: float) -> MeanCount:
    from scipy.special import ndtri

    spread = math.exp(float(ndtri((1 + confidence) / 2)) * math.sqrt(max(variance, poisson)) / mean)
    return MeanCount(age, mean, math.sqrt(variance), mean / spread, mean * spread)
