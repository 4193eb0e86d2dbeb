"""Failures of devices that are repaired, against their age."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reldossier.compute.field.exposure import Ages, Histories, at_risk, pooled
from reldossier.compute.field.power_law import Likelihood, likelihood_drop
from reldossier.records.audience import detail

MOST_STEPS = 100


@dataclass(frozen=True)
class PowerLaw:
    """A device has (t/scale)^beta failures by age t. `beta` is the plain maximum-likelihood estimate."""

    beta: float
    scale: float
    beta_interval: tuple[float, float] = detail()
    mtbf_at_oldest: float = detail()


class MeanCount(NamedTuple):
    """Failures for each device up to an age, with the robust standard error and a two-sided interval."""

    age: float
    mean: float
    standard_error: float
    low: float
    high: float


def fit_power_law(ends: Ages, failures: Ages, confidence: float) -> PowerLaw | None:
    likelihood = Likelihood(ends, failures)
    beta = likelihood.best_shape()
    if beta is None:
        return None
    return PowerLaw(
        beta=beta,
        scale=likelihood.scale(beta),
        beta_interval=likelihood.shape_interval(beta, likelihood_drop(confidence)),
        mtbf_at_oldest=likelihood.oldest / (beta * likelihood.hazard_at_oldest(beta)),
    )


def trend_statistic(ends: Ages, failures: Ages) -> tuple[float, int]:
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
    return max(statistic, 0.0), 2 * (int(failures.count.sum()) - ended_by_failure)


def mean_cumulative(histories: Histories, confidence: float) -> tuple[MeanCount, ...]:
    """Nelson's mean cumulative function, with the variance of Lawless and Nadeau.

    That variance vanishes for a few like devices, so the interval never takes less than the Poisson one.
    The failures of a batch are taken to fall on its devices at random.
    """
    from scipy.special import ndtri

    ends, failures = histories.ends, histories.failures
    order = np.argsort(failures.hours)
    ages, counts, owner = failures.hours[order], failures.count[order], histories.owner[order]
    risk = at_risk(ends, ages)
    steps, squares = counts / risk, counts / risk**2
    means, poisson = np.cumsum(steps), np.append(0, np.cumsum(squares))
    within_batches = np.cumsum(squares * (1 - 1 / ends.count[owner]))
    seen = np.searchsorted(ages, ends.hours, "right")
    lasts = np.flatnonzero(np.append(np.diff(ages) > 0, True))
    lasts = lasts[np.unique(np.linspace(0, len(lasts) - 1, min(len(lasts), MOST_STEPS)).round().astype(int))]
    z = float(ndtri((1 + confidence) / 2))
    curve = []
    for last in lasts.tolist():
        own = np.bincount(owner[: last + 1], steps[: last + 1], len(seen)) / ends.count
        expected = poisson[np.minimum(seen, last + 1)]
        variance = float((ends.count * (own - expected) ** 2).sum() + within_batches[last])
        mean = float(means[last])
        spread = math.exp(z * math.sqrt(max(variance, poisson[last + 1])) / mean)
        curve.append(MeanCount(float(ages[last]), mean, math.sqrt(variance), mean / spread, mean * spread))
    return tuple(curve)
