"""Equivalent failure rates of assemblies that are more than parts in series. Rates are per 10⁶ h."""

import math
from collections.abc import Sequence

from reldossier.records.values import MILLION

_LEAST_RATE = 1e-100


def degraded_rate(channel_rate: float, channels: int, tolerated: int, repair_hours: float) -> float:
    """Like channels, of which some may fail (annex of paper B, formula 2).

    The paper lets any of the channels that are not tolerated take the assembly out at once, so this is far
    more cautious than k-out-of-n redundancy.
    """
    fatal = (channels - tolerated) * channel_rate
    degrading = channel_rate * sum(1 / j for j in range(1, tolerated + 1))
    return fatal + degrading * fatal / (MILLION / repair_hours + fatal)


def redundant_rate(
    copy_rate: float, need: int, of: int, repair_hours: float | None, common_cause: float
) -> float:
    """1/MTTF from "all up" of `need` out of `of` running copies, each repaired on its own or never.

    The mean time from j to j + 1 failed copies is (1 + j·μ·previous)/((of − j)·λ). Every term is positive,
    so no digits are lost however large μ/λ is. Common cause follows the β-factor model.
    """
    independent = (1 - common_cause) * copy_rate
    if independent == 0:
        return copy_rate
    repair_rate = MILLION / repair_hours if repair_hours else 0.0
    step = mttf = 0.0
    for failed in range(of - need + 1):
        step = (1 + failed * repair_rate * step) / ((of - failed) * independent)
        mttf += step
    # Hundreds of spare copies take the rate below what a float holds.
    return max(1 / mttf + common_cause * copy_rate, min(copy_rate, _LEAST_RATE))


def similar_rates(known: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """Paper B's two estimates from pairs of rate and similarity grade.

    The graded sum over the number of assemblies (not over the sum of grades), and the reciprocal of the
    mean MTBF. A known rate of zero makes the second zero.
    """
    graded = math.fsum(rate * grade for rate, grade in known) / len(known)
    if any(rate == 0 for rate, _ in known):
        return graded, 0.0
    return graded, len(known) / math.fsum(1 / rate for rate, _ in known)
