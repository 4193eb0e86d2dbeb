"""Whether the failure rate is constant with age, as every MTBF bound assumes."""

from dataclasses import dataclass
from typing import Literal

from reldossier.compute.field.chance import SIGNIFICANCE
from reldossier.compute.field.exposure import Histories
from reldossier.compute.field.recurrence import (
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

    method: Literal["times", "likelihood"]
    statistic: float
    freedom: int
    probability: float
    rising: bool


@dataclass(frozen=True)
class Ageing:
    """`at_age_zero` failures count in the MTBF, but no power of age can fit them."""

    verdict: Verdict
    oldest: float = 0.0
    at_age_zero: int = 0
    test: TrendTest | None = None
    weibull: Weibull | None = None
    power_law: PowerLaw | None = None
    mean_counts: tuple[MeanCount, ...] = ()
    significance: float = SIGNIFICANCE

    @property
    def rejects_constant_rate(self) -> bool:
        return self.verdict in ("early-failures", "wear-out")


def check_ageing(histories: Histories | None, failures: int, repairable: bool, confidence: float) -> Ageing:
    if histories is None:
        return Ageing("too-few-failures" if failures < FEWEST_TO_REJECT else "ages-not-recorded")
    ends, ages = histories.ends, histories.failures
    oldest = float(ends.hours[ends.count > 0].max())
    at_zero = int(ages.count[ages.hours == 0].sum())
    fitted = failures - at_zero
    if fitted < 2:
        return Ageing("too-few-failures", oldest, at_zero)
    weibull = None if repairable else fit_weibull(ends, ages, confidence)
    test = _likelihood_test(weibull) if weibull else _test_of_times(*trend_statistic(ends, ages))
    level = SIGNIFICANCE if fitted >= FEWEST_TO_TELL else STRIKING if fitted >= FEWEST_TO_REJECT else 0
    verdict: Verdict = "no-trend" if fitted >= FEWEST_TO_TELL else "too-few-failures"
    if test.probability < level:
        verdict = "wear-out" if test.rising else "early-failures"
    if not repairable:
        return Ageing(verdict, oldest, at_zero, test, weibull)
    power_law = fit_power_law(ends, ages, confidence)
    return Ageing(verdict, oldest, at_zero, test, None, power_law, mean_cumulative(histories, confidence))


def _test_of_times(statistic: float, freedom: int) -> TrendTest:
    from scipy.special import chdtr, chdtrc

    below, above = float(chdtr(freedom, statistic)), float(chdtrc(freedom, statistic))
    return TrendTest("times", statistic, freedom, min(1.0, 2 * min(below, above)), below < above)


def _likelihood_test(weibull: Weibull) -> TrendTest:
    from scipy.special import chdtrc

    return TrendTest(
        "likelihood", weibull.statistic, 1, float(chdtrc(1, weibull.statistic)), weibull.shape > 1
    )
