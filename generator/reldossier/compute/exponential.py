"""What follows from a constant failure rate (paper A, sections 7 and 9)."""

import math

from reldossier.records.values import MILLION


def mtbf_of(rate: float) -> float | None:
    """Hours, from failures per 10⁶ h. A rate of zero has no MTBF."""
    hours = MILLION / rate if rate > 0 else math.inf
    return hours if math.isfinite(hours) else None


def reliability(rate: float, hours: float) -> float:
    """The probability of no failure in that time."""
    return math.exp(-rate / MILLION * hours)


def inherent_availability(mtbf: float, mttr: float) -> float:
    return mtbf / (mtbf + mttr)
