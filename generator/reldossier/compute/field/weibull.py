"""The Weibull life of devices that are not repaired, with likelihood-ratio bounds."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reldossier.compute.field.exposure import Histories, at_risk, pooled
from reldossier.compute.field.intervals import shares_failed
from reldossier.compute.field.power_law import Fit, Likelihood, Range
from reldossier.records.audience import detail

FARTHEST = 2.0
"""No life is quoted beyond this multiple of the oldest device's age."""
MOST_POINTS = 120
_B10_HAZARD = -math.log(0.9)


class Observed(NamedTuple):
    """The share that has failed by an age: Kaplan-Meier at mid-step, or Turnbull's for intervals."""

    age: float
    share: float


class Fitted(NamedTuple):
    """The fitted share that has failed by an age, within its two-sided interval."""

    age: float
    low: float
    share: float
    high: float


@dataclass(frozen=True)
class Weibull:
    """Intervals are two-sided. No life beyond `horizon` may be quoted, and `b10` is None there."""

    shape: float
    scale: float
    b10: float | None
    b10_interval: Range = detail()
    shape_interval: Range = detail()
    scale_interval: Range = detail()
    horizon: float = detail()
    log_likelihood: float = detail()
    points: tuple[Observed, ...] = detail()
    curve: tuple[Fitted, ...] = detail()
    fit: Fit = detail()


def fit_weibull(histories: Histories, likelihood: Likelihood, confidence: float) -> Weibull | None:
    """None where the likelihood has no maximum."""
    if (fit := likelihood.fit(confidence)) is None:
        return None
    b10, horizon = fit.best.age_at(_B10_HAZARD), FARTHEST * likelihood.oldest
    points = _plotting_positions(histories)
    return Weibull(
        shape=fit.best.shape,
        scale=fit.best.age_at(1),
        b10=b10 if b10 <= horizon else None,
        b10_interval=fit.range_of(lambda hazard: hazard.age_at(_B10_HAZARD)),
        shape_interval=fit.range_of(lambda hazard: hazard.shape),
        scale_interval=fit.range_of(lambda hazard: hazard.age_at(1)),
        horizon=horizon,
        log_likelihood=likelihood.log_likelihood(fit.best.shape),
        points=points,
        curve=_curve(fit, points[0].age),
        fit=fit,
    )


def _curve(fit: Fit, youngest: float) -> tuple[Fitted, ...]:
    ages = np.geomspace(youngest, fit.best.oldest, 24)
    edge = np.array([hazard.by_age(ages) for hazard in fit.edge])
    shares = -np.expm1(-np.array([edge.min(axis=0), fit.best.by_age(ages), edge.max(axis=0)]))
    return tuple(map(Fitted, ages.tolist(), *shares.tolist()))


def _plotting_positions(histories: Histories) -> tuple[Observed, ...]:
    ends, intervals = histories.ends, histories.intervals
    if intervals:
        ages, shares = shares_failed(ends.hours, ends.count, intervals.where(intervals.by > 0))
        # Probability paper has no place for none or for all.
        placed = (shares > 1e-9) & (shares < 1 - 1e-9)
        ages, shares = (ages[placed], shares[placed]) if placed.any() else (ages, shares)
    else:
        failed = pooled(histories.failures)
        surviving = np.cumprod(1 - failed.count / at_risk(ends, failed.hours))
        ages, shares = failed.hours, 1 - (np.append(1, surviving[:-1]) + surviving) / 2
    shown = np.arange(len(shares))
    if len(shown) > MOST_POINTS:
        shown = np.unique(np.geomspace(1, len(shown), MOST_POINTS).round().astype(int) - 1)
    return tuple(map(Observed, ages[shown].tolist(), shares[shown].tolist()))
