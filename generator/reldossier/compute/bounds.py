"""Exact confidence bounds for counts in time and counts out of trials.

These use scipy.special, imported late, because scipy.stats takes twice as long to import.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Estimate:
    """A figure with its two one-sided bounds, each at the product's confidence. None does not exist."""

    value: float | None
    lower: float | None
    upper: float | None


@dataclass(frozen=True)
class UnderWearOut(Estimate):
    """Bounds that assume a constant rate, from data that shows a rising one. They decide no claim."""


def poisson_upper(count: int, confidence: float) -> float:
    """One-sided upper bound on an expected count: χ²(C; 2r + 2)/2."""
    from scipy.special import gammaincinv

    return float(gammaincinv(count + 1, confidence))


def poisson_lower(count: int, confidence: float) -> float:
    """One-sided lower bound on an expected count: χ²(1 − C; 2r)/2, and 0 for none."""
    from scipy.special import gammaincinv

    return float(gammaincinv(count, 1 - confidence)) if count else 0.0


def mean_life(hours: float, failures: int, confidence: float) -> Estimate:
    """MTBF from time-terminated exposure at a constant rate (paper E, section 4)."""
    return Estimate(
        value=hours / failures if failures else None,
        lower=hours / poisson_upper(failures, confidence),
        upper=hours / poisson_lower(failures, confidence) if failures else None,
    )


def proportion(count: int, trials: int, confidence: float) -> Estimate:
    """A ratio with its Clopper-Pearson bounds. Without trials nothing is known."""
    from scipy.special import betaincinv

    if not trials:
        return Estimate(None, None, None)
    return Estimate(
        value=count / trials,
        lower=float(betaincinv(count, trials - count + 1, 1 - confidence)) if count else 0.0,
        upper=float(betaincinv(count + 1, trials - count, confidence)) if count < trials else 1.0,
    )
