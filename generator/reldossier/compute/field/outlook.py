"""Looking ahead at a constant rate: a combined estimate, what a claim still needs, and spares."""

import math
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.bisection import least_whole
from reldossier.compute.bounds import Estimate, mean_life, poisson_upper, proportion
from reldossier.compute.field.chance import poisson_tails
from reldossier.records.audience import detail
from reldossier.records.values import HOURS_PER_YEAR, MILLION

StockBasis = Literal["prediction", "field", "field_bound"]
_MOST = 2**62  # ends the search for a target that floats cannot reach


@dataclass(frozen=True)
class Combined:
    """`mtbf` is the reciprocal of the posterior mean rate; `lower` is a credible bound."""

    mtbf: float
    lower: float
    weight: float = detail()
    predicted: float = detail()
    prior_hours: float = detail()
    hours: float = detail()
    failures: int = detail()
    prior_share: float = detail()
    classical: Estimate = detail()


@dataclass(frozen=True)
class Stock:
    """`in_lead_time` is the mean number of returns in it."""

    basis: StockBasis
    returns_per_year: float
    stock: int
    rate: float = detail()
    in_lead_time: float = detail()
    covered: float = detail()


def combine(predicted: float, weight: float, hours: float, failures: int, confidence: float) -> Combined:
    """A gamma prior worth `weight` failures in weight × the predicted MTBF (NIST handbook, 8.4.6)."""
    from scipy.special import gammaincinv

    prior_hours = weight * predicted
    shape, time = weight + failures, prior_hours + hours
    quantile = float(gammaincinv(shape, confidence))
    return Combined(
        mtbf=time / shape,
        lower=time / quantile if quantile else math.inf,
        weight=weight,
        predicted=predicted,
        prior_hours=prior_hours,
        hours=hours,
        failures=failures,
        prior_share=prior_hours / time,
        classical=mean_life(hours, failures, confidence),
    )


def hours_to_demonstrate(target: float, hours: float, failures: int, confidence: float) -> float:
    """Further failure-free device-hours after which the lower bound reaches the target."""
    return max(0.0, target * poisson_upper(failures, confidence) - hours)


def hours_to_shrink(ratio: float, target: float, hours: float) -> float:
    """Further failure-free device-hours after which the bound `ratio` on MTTR/MTBF meets the target."""
    return max(0.0, hours * (ratio * target / (1 - target) - 1))


def mtbf_for_availability(target: float, mttr: float) -> float:
    return mttr * target / (1 - target)


def operations_to_demonstrate(target: float, correct: int, of: int, confidence: float) -> int:
    """Further correct operations, without a wrong one, after which the lower bound reaches the target."""
    return least_whole(
        lambda more: (proportion(correct + more, of + more, confidence).lower or 0) >= target, limit=_MOST
    )


def stock_for(basis: StockBasis, rate: float, fleet: int, lead_time: float, service_level: float) -> Stock:
    """The least stock that covers the Poisson returns of one lead time. `rate` is per 10⁶ h."""
    per_hour = rate / MILLION * fleet
    mean = per_hour * lead_time
    stock = least_whole(lambda spares: poisson_tails(spares, mean).at_most >= service_level, limit=_MOST)
    return Stock(basis, per_hour * HOURS_PER_YEAR, stock, rate, mean, poisson_tails(stock, mean).at_most)
