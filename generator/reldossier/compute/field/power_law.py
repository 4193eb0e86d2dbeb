"""Maximum likelihood for a cumulative hazard (t/η)^β.

With exact ages, a censored Weibull sample and a power-law process (Crow, AMSAA Technical Report 138) have the
same likelihood. With η profiled out it is concave in β, so bisection finds the maximum however flat it is.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from reldossier.compute.field.exposure import Ages, Histories, pooled
from reldossier.compute.field.intervals import Intervals, alike, condensed, group_means
from reldossier.records.field import Floats

SHAPES = (0.01, 100.0)
FEWEST_TO_FIT = 2
_LARGEST_LOG = 600.0
_LEVEL = 1e-9  # a slope or a difference of log-likelihoods, for each failure, that is only rounding


class Range(NamedTuple):
    low: float
    high: float


class Hazard(NamedTuple):
    """The cumulative hazard at_oldest × (age / oldest)^shape."""

    shape: float
    at_oldest: float
    oldest: float

    def by_age(self, ages: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return np.minimum(self.at_oldest * (ages / self.oldest) ** self.shape, math.exp(_LARGEST_LOG))

    def age_at(self, hazard: float) -> float:
        return self.oldest * math.exp(min(math.log(hazard / self.at_oldest) / self.shape, _LARGEST_LOG))


class Fit(NamedTuple):
    """The most likely hazard, and others around the `edge` of its likelihood-ratio region."""

    best: Hazard
    edge: tuple[Hazard, ...]

    def range_of(self, figure: Callable[[Hazard], float]) -> Range:
        values = [figure(hazard) for hazard in self.edge]
        return Range(min(values), max(values))


class Likelihood:
    """Ages are taken relative to the oldest, so that no power overflows. Failures at age 0 are left out."""

    def __init__(self, ends: Ages, failures: Ages, oldest: float = 0.0) -> None:
        ends, failures = pooled(ends), pooled(failures)
        self.oldest = float(ends.hours.max(initial=oldest))
        self.failures = float(failures.count.sum())
        self._counts, self._logs = ends.count, np.log(ends.hours / self.oldest)
        self._failure_logs = float((failures.count * np.log(failures.hours / self.oldest)).sum())

    def hazard_at_oldest(self, shape: float) -> float:
        """The most likely cumulative hazard at the oldest age, for this shape."""
        return self.failures / float((self._counts * np.exp(shape * self._logs)).sum())

    def log_likelihood(self, shape: float) -> float:
        density = shape * self.hazard_at_oldest(shape) / self.oldest
        return self.failures * (math.log(density) - 1) + (shape - 1) * self._failure_logs

    def best_shape(self) -> float | None:
        """None without a maximum, as when all failures fall at the oldest age."""
        if self.failures < FEWEST_TO_FIT or not len(self._counts):
            return None
        low, high = SHAPES
        peaked = self._slope(low) > _LEVEL and self._slope(high) < -_LEVEL
        return _root(self._slope, low, high) if peaked else None

    def likeliest_shape(self) -> float | None:
        """The best shape, or else the better end of SHAPES. None where all shapes are as likely."""
        if not len(self._counts):
            return None
        if (best := self.best_shape()) is not None:
            return best
        low, high = map(self.log_likelihood, SHAPES)
        return None if abs(high - low) < _LEVEL * self.failures else max(SHAPES, key=self.log_likelihood)

    def ratio_statistic(self, shape: float) -> float:
        """Twice the gain in log-likelihood over a constant rate."""
        return max(0.0, 2 * (self.log_likelihood(shape) - self.log_likelihood(1)))

    def fit(self, level: float) -> Fit | None:
        """None without a maximum. The region is that of two-sided intervals at `level`."""
        if (best := self.best_shape()) is None:
            return None
        floor = self.log_likelihood(best) - likelihood_drop(level)
        low = _root(lambda shape: floor - self.log_likelihood(shape), best * 1e-6, best)
        high = _root(lambda shape: self.log_likelihood(shape) - floor, best, best * 1e6)
        edge = []
        for step in np.linspace(0, math.pi, 101).tolist():
            shape = low * (high / low) ** ((1 - math.cos(step)) / 2)
            edge += [Hazard(shape, each, self.oldest) for each in self._hazards_above(floor, shape)]
        return Fit(Hazard(best, self.hazard_at_oldest(best), self.oldest), tuple(edge))

    def _hazards_above(self, floor: float, shape: float) -> Range:
        """At one shape, a hazard u times the best costs r(u − 1 − ln u), which Lambert's W inverts."""
        from scipy.special import lambertw

        spare = max((self.log_likelihood(shape) - floor) / self.failures, 1e-12)
        hazard = self.hazard_at_oldest(shape)
        return Range(*(-hazard * float(lambertw(-math.exp(-1 - spare), side).real) for side in (0, -1)))

    def _slope(self, shape: float) -> float:
        weights = self._counts * np.exp(shape * self._logs)
        mean_log = float((weights * self._logs).sum() / weights.sum())
        return 1 / shape + self._failure_logs / self.failures - mean_log


class _AtShape(NamedTuple):
    """For a hazard of 1 at the oldest age, the logarithms of the hazard met in all, and in each interval."""

    shape: float
    exposure: float
    gains: Floats


class IntervalLikelihood(Likelihood):
    """An interval in which the hazard grows by x adds ln x for a device that is repaired, else ln(1 − e⁻ˣ).

    All is done in logarithms, as `level`: that of the cumulative hazard at the oldest age.
    """

    def __init__(self, ends: Ages, failures: Intervals, repairable: bool) -> None:
        exact, wide = failures.where(failures.width == 0), condensed(failures.where(failures.width > 0))
        ends = pooled(ends)
        group = alike([ends.hours], [0.002])
        super().__init__(
            Ages(group_means(ends.hours, ends.count, group), np.bincount(group, ends.count).astype(float)),
            Ages(exact.by, exact.count),
            float(ends.hours.max(initial=failures.by.max())),
        )
        self._repairable, self._exact, self._within = repairable, self.failures, wide.count
        self.failures += float(wide.count.sum())
        self._tops = np.log(wide.by / self.oldest)
        # An interval from age 0 is infinitely long in logarithms, and this is as good as that.
        self._lengths = np.full(len(wide.by), 1e200)
        later = wide.after > 0
        self._lengths[later] = np.maximum(np.log1p(wide.width[later] / wide.after[later]), 1e-15)

    def hazard_at_oldest(self, shape: float) -> float:
        return math.exp(min(self._best_level(self._at(shape)), _LARGEST_LOG))

    def log_likelihood(self, shape: float) -> float:
        at = self._at(shape)
        return self._value(at, self._best_level(at))

    def _at(self, shape: float) -> _AtShape:
        last = float(self._logs[-1])
        exposure = shape * last + math.log((self._counts * np.exp(shape * (self._logs - last))).sum())
        return _AtShape(shape, exposure, shape * self._tops + np.log(-np.expm1(-shape * self._lengths)))

    def _value(self, at: _AtShape, level: float) -> float:
        terms = level + at.gains
        if not self._repairable:
            terms = np.where(terms < -30, terms, np.log(-np.expm1(-np.exp(np.clip(terms, -30, 6)))))
        exact = self._exact * (level + math.log(at.shape / self.oldest)) + (at.shape - 1) * self._failure_logs
        return exact + float((self._within * terms).sum()) - math.exp(level + at.exposure)

    def _pull(self, at: _AtShape, level: float) -> Floats:
        """The derivative of each interval's term by the level."""
        if self._repairable:
            return self._within
        gains = np.exp(np.minimum(np.maximum(level + at.gains, -40), 6))
        return np.asarray(self._within * gains / np.expm1(gains))

    def _best_level(self, at: _AtShape) -> float:
        from scipy.optimize import brentq

        def score(level: float) -> float:
            return self._exact + float(self._pull(at, level).sum()) - math.exp(level + at.exposure)

        counted = math.log(self.failures) - at.exposure
        if self._repairable:
            return counted
        # Down here every hazard is so small that each failure pulls with nearly its whole weight.
        return float(brentq(score, min(counted, 0) - 5, counted + 1, maxiter=500))

    def _hazards_above(self, floor: float, shape: float) -> Range:
        from scipy.optimize import brentq

        at = self._at(shape)
        best = self._best_level(at)

        def spare(level: float) -> float:
            return self._value(at, level) - floor

        def edge(step: float) -> float:
            if spare(best) <= 0:
                return best
            while spare(best + step) > 0:
                step *= 2
            return float(brentq(spare, best, best + step, maxiter=500))

        return Range(*(math.exp(np.clip(edge(step), -_LARGEST_LOG, _LARGEST_LOG)) for step in (-1, 1)))

    def _slope(self, shape: float) -> float:
        at = self._at(shape)
        level = self._best_level(at)
        growth = self._tops + self._lengths * np.exp(-shape * self._lengths) / -np.expm1(
            -shape * self._lengths
        )
        exposed = float((self._counts * self._logs * np.exp(level + shape * self._logs)).sum())
        slope = (
            self._exact / shape + self._failure_logs + float((self._pull(at, level) * growth).sum()) - exposed
        )
        return slope / self.failures


def likelihood_of(histories: Histories, repairable: bool) -> Likelihood:
    if histories.intervals:
        return IntervalLikelihood(histories.ends, histories.intervals, repairable)
    return Likelihood(histories.ends, histories.failures)


def likelihood_drop(level: float) -> float:
    """χ²(level; 1)/2: the fall in log-likelihood that bounds a two-sided interval."""
    from scipy.special import gammaincinv

    return float(gammaincinv(0.5, level))


def _root(falling: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(52):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return math.sqrt(low * high)
