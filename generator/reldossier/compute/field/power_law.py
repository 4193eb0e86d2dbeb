"""Maximum likelihood for a cumulative hazard (t/η)^β.

A censored Weibull sample and a power-law process (Crow, AMSAA Technical Report 138) have the same
likelihood. With η profiled out it is concave in β, so bisection finds the maximum however flat it is.
"""

import math
from collections.abc import Callable

import numpy as np

from reldossier.compute.field.exposure import Ages, pooled

SHAPES = (0.01, 100.0)
FEWEST_TO_FIT = 2
_LARGEST_LOG = 600.0


class Likelihood:
    """Ages are taken relative to the oldest, so that no power overflows. Failures at age 0 are left out."""

    def __init__(self, ends: Ages, failures: Ages) -> None:
        ends, failures = pooled(ends), pooled(failures)
        self.oldest = float(ends.hours[-1])
        self.failures = float(failures.count.sum())
        self._counts, self._logs = ends.count, np.log(ends.hours / self.oldest)
        self._failure_logs = float((failures.count * np.log(failures.hours / self.oldest)).sum())

    def hazard_at_oldest(self, shape: float) -> float:
        """The most likely cumulative hazard at the oldest age, for this shape."""
        return self.failures / float((self._counts * np.exp(shape * self._logs)).sum())

    def scale(self, shape: float) -> float:
        return self.age_at(1.0, shape, self.hazard_at_oldest(shape))

    def age_at(self, hazard: float, shape: float, hazard_at_oldest: float) -> float:
        """The age at which the cumulative hazard reaches `hazard`."""
        return self.oldest * math.exp(min(math.log(hazard / hazard_at_oldest) / shape, _LARGEST_LOG))

    def log_likelihood(self, shape: float) -> float:
        density = shape * self.hazard_at_oldest(shape) / self.oldest
        return self.failures * (math.log(density) - 1) + (shape - 1) * self._failure_logs

    def best_shape(self) -> float | None:
        """None without a maximum, as when all failures fall at the oldest age."""
        if self.failures < FEWEST_TO_FIT:
            return None
        low, high = SHAPES
        return _root(self._slope, low, high) if self._slope(low) > 0 > self._slope(high) else None

    def shape_interval(self, best: float, drop: float) -> tuple[float, float]:
        """The shapes whose log-likelihood is within `drop` of the maximum."""
        floor = self.log_likelihood(best) - drop
        return (
            _root(lambda shape: floor - self.log_likelihood(shape), best * 1e-6, best),
            _root(lambda shape: self.log_likelihood(shape) - floor, best, best * 1e6),
        )

    def _slope(self, shape: float) -> float:
        weights = self._counts * np.exp(shape * self._logs)
        mean_log = float((weights * self._logs).sum() / weights.sum())
        return 1 / shape + self._failure_logs / self.failures - mean_log


def likelihood_drop(level: float) -> float:
    """χ²(level; 1)/2: the fall in log-likelihood that bounds a two-sided interval."""
    from scipy.special import gammaincinv

    return float(gammaincinv(0.5, level))


def _root(falling: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(52):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return math.sqrt(low * high)
