"""Whether the failure rate is constant with age, as every MTBF bound assumes."""

from dataclasses import dataclass, replace
from typing import Literal

from reldossier.compute.field.chance import SIGNIFICANCE
from reldossier.compute.field.exposure import Histories
from reldossier.compute.field.power_law import FEWEST_TO_FIT, Fit, Likelihood, likelihood_of
from reldossier.compute.field.recurrence import (
    ChiSquare,
    MeanCount,
    PowerLaw,
    fit_power_law,
    mean_cumulative,
    trend_statistic,
)
from reldossier.compute.field.weibull import Weibull, fit_weibull

Verdict = Literal["no-trend", "early-failures", "wear-out", "too-few-failures", "ages-not-recorded"]
FEWEST_TO_TELL = 5
# Three or four failures can still show a trend, if it is as unlikely as this at a constant rate.
FEWEST_TO_REJECT, STRIKING = 3, 0.01


@dataclass(frozen=True)
class TrendTest:
    """`statistic` is χ² with `freedom` degrees at a constant rate. `probability` is two-sided."""

    method: Literal["times", "likelihood", "intervals"]
    statistic: float
    freedom: int
    probability: float
    rising: bool


@dataclass(frozen=True)
class Ageing:
    """`at_age_zero` failures count in the MTBF, but no power of age can fit them.

    The ages of `in_intervals` failures are known only to an interval.
    """

    verdict: Verdict
    oldest: float = 0.0
    at_age_zero: int = 0
    test: TrendTest | None = None
    weibull: Weibull | None = None
    power_law: PowerLaw | None = None
    mean_counts: tuple[MeanCount, ...] = ()
    significance: float = SIGNIFICANCE
    in_intervals: int = 0

    @property
    def fit(self) -> Fit | None:
        """The fitted hazard, unless it rests on too few failures to tell anything."""
        model = self.weibull or self.power_law
        return model.fit if model and self.verdict != "too-few-failures" else None

    @property
    def rejects_constant_rate(self) -> bool:
        return self.verdict in ("early-failures", "wear-out")


def check_ageing(histories: Histories | None, failures: int, repairable: bool, confidence: float) -> Ageing:
    if histories is None:
        return Ageing("too-few-failures" if failures < FEWEST_TO_REJECT else "ages-not-recorded")
    ages, intervals = histories.failures, histories.intervals
    known = Ageing(
        "too-few-failures",
        oldest=histories.oldest,
        at_age_zero=int(ages.count[ages.hours == 0].sum()),
        in_intervals=int(intervals.count[intervals.width > 0].sum()) if intervals else 0,
    )
    fitted = failures - known.at_age_zero
    if fitted < FEWEST_TO_FIT:
        return known
    likelihood = likelihood_of(histories, repairable)
    if (test := trend_test(histories, likelihood, repairable)) is None:
        return replace(known, verdict="ages-not-recorded")
    known = replace(known, verdict=_verdict(test, fitted), test=test)
    if not repairable:
        return replace(known, weibull=fit_weibull(histories, likelihood, confidence))
    power_law = fit_power_law(likelihood, confidence)
    return replace(known, power_law=power_law, mean_counts=mean_cumulative(histories, confidence))


def trend_test(histories: Histories, likelihood: Likelihood, repairable: bool) -> TrendTest | None:
    """None where the intervals say nothing of the shape, as when all failures share the only one."""
    from scipy.special import chdtrc

    if histories.intervals:
        shape = likelihood.likeliest_shape()
    elif repairable or (shape := likelihood.best_shape()) is None:
        return _test_of_times(trend_statistic(histories.ends, histories.failures))
    if shape is None:
        return None
    statistic = likelihood.ratio_statistic(shape)
    return TrendTest(
        "intervals" if repairable else "likelihood", statistic, 1, float(chdtrc(1, statistic)), shape > 1
    )


def _verdict(test: TrendTest, failures: int) -> Verdict:
    level = SIGNIFICANCE if failures >= FEWEST_TO_TELL else STRIKING if failures >= FEWEST_TO_REJECT else 0
    if test.probability < level:
        return "wear-out" if test.rising else "early-failures"
    return "no-trend" if failures >= FEWEST_TO_TELL else "too-few-failures"


def _test_of_times(seen: ChiSquare) -> TrendTest:
    from scipy.special import chdtr, chdtrc

    below, above = float(chdtr(seen.freedom, seen.statistic)), float(chdtrc(seen.freedom, seen.statistic))
    return TrendTest("times", seen.statistic, seen.freedom, min(1.0, 2 * min(below, above)), below < above)
