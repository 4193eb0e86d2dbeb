"""Failures that stay hidden until a test: PFDavg, the routine test interval and the saw-tooth R(t).

Rates are failures per 10⁶ h. The first two are first-order equations, which overstate beyond their range.
"""

import math
from dataclasses import dataclass

from reldossier.compute.exponential import reliability
from reldossier.records.audience import detail, keyed
from reldossier.records.schemes import PfdSpec, RoutineTestSpec
from reldossier.records.values import MILLION

# Expected failures in one interval, or in one repair, up to which the first order is within about 10 %.
FIRST_ORDER_LIMIT = 0.1


@dataclass(frozen=True, kw_only=True)
class FailureOnDemand:
    """PFDavg by architecture; None where the equation leaves the range of a probability."""

    one_of_one: float | None = keyed("1oo1")
    one_of_two: float | None = keyed("1oo2")
    two_of_two: float | None = keyed("2oo2")
    two_of_three: float | None = keyed("2oo3")
    dangerous_rate: float
    in_range: bool
    expected_failures: float = detail()
    common_part: float = detail()
    common_share: float | None = detail()
    """The common part over the PFDavg of 1oo2."""
    common_cause_detected: float = detail()
    spec: PfdSpec = detail()


@dataclass(frozen=True)
class RoutineTest:
    """`optimum_interval` is None where nothing is hidden, or where no interval keeps the set available."""

    optimum_interval: float | None
    least_unavailability: float | None
    unavailability: float | None
    in_range: bool
    expected_failures: float = detail()
    rate: float = detail()
    mttr: float = detail()
    spec: RoutineTestSpec = detail()


@dataclass(frozen=True)
class SelfCheck:
    """R(t) restored at each check."""

    mean_reliability: float
    lowest_reliability: float
    interval: float = detail()
    rate: float = detail()


def failure_on_demand(spec: PfdSpec, dangerous_rate: float, mttr: float) -> FailureOnDemand:
    """The simplified low-demand equations, with the repair after a proof test as long as the MTTR."""
    assert spec.coverage is not None
    rate, coverage, interval = dangerous_rate / MILLION, spec.coverage, spec.proof_test_interval
    detected, hidden = coverage * rate, (1 - coverage) * rate
    beta = spec.common_cause
    beta_detected = beta / 2 if spec.common_cause_detected is None else spec.common_cause_detected
    channel_down = (1 - coverage) * interval / 2 + mttr
    group_down = (1 - coverage) * interval / 3 + mttr
    independent = (1 - beta_detected) * detected + (1 - beta) * hidden
    common = beta_detected * detected * mttr + beta * hidden * (interval / 2 + mttr)
    pair = 2 * independent**2 * channel_down * group_down
    expected = max(hidden * interval, rate * mttr)
    return FailureOnDemand(
        one_of_one=_probability(rate * channel_down),
        one_of_two=_probability(pair + common),
        two_of_two=_probability(2 * rate * channel_down),
        two_of_three=_probability(3 * pair + common),
        dangerous_rate=dangerous_rate,
        in_range=expected <= FIRST_ORDER_LIMIT,
        expected_failures=expected,
        common_part=common,
        common_share=common / (pair + common) if pair + common else None,
        common_cause_detected=beta_detected,
        spec=spec,
    )


def tested_unavailability(spec: RoutineTestSpec, rate: float, mttr: float, interval: float) -> float:
    """U(T) = λ(1 − ST)·T/2 + t/T + λ·MTTR."""
    assert spec.coverage is not None
    return rate / MILLION * ((1 - spec.coverage) * interval / 2 + mttr) + spec.outage / interval


def routine_test(spec: RoutineTestSpec, rate: float, mttr: float) -> RoutineTest:
    assert spec.coverage is not None
    hidden = (1 - spec.coverage) * rate / MILLION
    optimum = math.sqrt(2 * spec.outage / hidden) if hidden else None
    least, stated = (
        _probability(tested_unavailability(spec, rate, mttr, interval)) if interval else None
        for interval in (optimum, spec.interval)
    )
    expected = max(hidden * max(optimum or 0, spec.interval or 0), rate / MILLION * mttr)
    return RoutineTest(
        optimum_interval=optimum if least else None,
        least_unavailability=least,
        unavailability=stated,
        in_range=expected <= FIRST_ORDER_LIMIT,
        expected_failures=expected,
        rate=rate,
        mttr=mttr,
        spec=spec,
    )


def self_check(rate: float, interval: float) -> SelfCheck:
    """The mean over an interval T is (1 − exp(−λT))/(λT) (paper A, 10.4)."""
    expected = rate / MILLION * interval
    return SelfCheck(-math.expm1(-expected) / expected, reliability(rate, interval), interval, rate)


def _probability(value: float) -> float | None:
    return value if value < 1 else None
