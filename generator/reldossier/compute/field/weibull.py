"""The Weibull life of devices that are not repaired, with likelihood-ratio bounds."""

import math
from dataclasses import dataclass

import numpy as np

from reldossier.compute.field.exposure import Ages, at_risk, pooled
from reldossier.compute.field.power_law import Likelihood, likelihood_drop
from reldossier.records.audience import detail

FARTHEST = 2.0
"""No life is quoted beyond this multiple of the oldest device's age."""
MOST_POINTS = 120
_B10_HAZARD = -math.log(0.9)


@dataclass(frozen=True)
class Weibull:
    """Intervals are two-sided. No life beyond `horizon` may be quoted, and `b10` is None there.

    `points` holds age and share failed (Kaplan-Meier, mid-step); `curve` age, low, fitted and high share.
    """

    shape: float
    scale: float
    b10: float | None
    b10_interval: tuple[float, float] = detail()
    shape_interval: tuple[float, float] = detail()
    scale_interval: tuple[float, float] = detail()
    horizon: float = detail()
    log_likelihood: float = detail()
    statistic: float = detail()
    """Twice the gain in log-likelihood over a constant rate."""
    points: tuple[tuple[float, float], ...] = detail()
    curve: tuple[tuple[float, float, float, float], ...] = detail()


def fit_weibull(ends: Ages, failures: Ages, confidence: float) -> Weibull | None:
    """`ends` holds every device, failed or not. None where the likelihood has no maximum."""
    likelihood = Likelihood(ends, failures)
    shape = likelihood.best_shape()
    if shape is None:
        return None
    hazard, horizon = likelihood.hazard_at_oldest(shape), FARTHEST * likelihood.oldest
    region = _region(likelihood, shape, confidence)
    scales = [likelihood.age_at(1, *point) for point in region]
    b10 = likelihood.age_at(_B10_HAZARD, shape, hazard)
    b10s = [likelihood.age_at(_B10_HAZARD, *point) for point in region]
    points = _plotting_positions(ends, failures)
    shapes, hazards = np.array(region).T
    curve = []
    for age in np.geomspace(points[0][0], likelihood.oldest, 24).tolist():
        relative = age / likelihood.oldest
        shares = -np.expm1(-hazards * relative**shapes)
        curve.append((age, float(shares.min()), -math.expm1(-hazard * relative**shape), float(shares.max())))
    return Weibull(
        shape=shape,
        scale=likelihood.scale(shape),
        b10=b10 if b10 <= horizon else None,
        b10_interval=(min(b10s), max(b10s)),
        shape_interval=(float(shapes.min()), float(shapes.max())),
        scale_interval=(min(scales), max(scales)),
        horizon=horizon,
        log_likelihood=likelihood.log_likelihood(shape),
        statistic=max(0.0, 2 * (likelihood.log_likelihood(shape) - likelihood.log_likelihood(1))),
        points=points,
        curve=tuple(curve),
    )


def _region(likelihood: Likelihood, best: float, level: float) -> list[tuple[float, float]]:
    """Shape and hazard at the oldest age, around the edge of the likelihood-ratio region.

    At one shape, a hazard u times the best costs r(u − 1 − ln u), which Lambert's W inverts.
    """
    from scipy.special import lambertw

    drop = likelihood_drop(level)
    low, high = likelihood.shape_interval(best, drop)
    floor = likelihood.log_likelihood(best) - drop
    edge = []
    for step in np.linspace(0, math.pi, 101).tolist():
        shape = low * (high / low) ** ((1 - math.cos(step)) / 2)
        spare = max((likelihood.log_likelihood(shape) - floor) / likelihood.failures, 1e-12)
        hazard = likelihood.hazard_at_oldest(shape)
        edge += [(shape, -hazard * float(lambertw(-math.exp(-1 - spare), side).real)) for side in (0, -1)]
    return edge


def _plotting_positions(ends: Ages, failures: Ages) -> tuple[tuple[float, float], ...]:
    failed = pooled(failures)
    surviving = np.cumprod(1 - failed.count / at_risk(ends, failed.hours))
    shares = 1 - (np.append(1, surviving[:-1]) + surviving) / 2
    shown = np.arange(len(shares))
    if len(shown) > MOST_POINTS:
        shown = np.unique(np.geomspace(1, len(shown), MOST_POINTS).round().astype(int) - 1)
    return tuple(zip(failed.hours[shown].tolist(), shares[shown].tolist(), strict=True))
