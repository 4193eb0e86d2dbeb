"""Test plans and their true risks. Every plan here rejects at the failure numbered `reject_at`."""

from dataclasses import dataclass

from reldossier.compute.bisection import least_whole
from reldossier.compute.bounds import poisson_lower, poisson_upper
from reldossier.records.lab_tests import (
    EndurancePlanSpec,
    FixedTimePlanSpec,
    FixedTimeRow,
    MtbfPlanSpec,
    PlanTables,
)

OPERATIONS_IN_A_RATE = 10
# A plan that names no acceptable value is described by the one that passes nine times in ten.
USUAL_PRODUCER_RISK = 0.1
# Lets an exact tie survive the rounding of floats, and no more.
TIE = 1e-12


@dataclass(frozen=True)
class Plan:
    """`required` is accumulated hours, operations or trials.

    `target` and `acceptable` are hours, failures per 10 operations or success ratios. A product that is
    only at the target passes with `consumer_risk`; an acceptable one fails with `producer_risk`.
    `number` is that of a tabulated fixed-time plan.
    """

    kind: str
    target: float
    required: float
    reject_at: int
    accept_at_most: int
    consumer_risk: float
    producer_risk: float
    acceptable: float
    number: int | None = None

    @property
    def unit(self) -> str:
        return {"grade": "operations", "success-ratio": "trials"}.get(self.kind, "hours")

    @property
    def ratio(self) -> float:
        return self.acceptable / self.target

    def acceptance(self, true_value: float) -> float:
        """The operating characteristic: the chance that a product with that true value is accepted."""
        if self.kind == "success-ratio":
            return _binomial_acceptance(int(self.required), self.accept_at_most, true_value)
        life = OPERATIONS_IN_A_RATE / true_value if self.kind == "grade" else true_value
        return _poisson_acceptance(self.reject_at, self.required / life)


def endurance_plan(spec: EndurancePlanSpec, tables: PlanTables) -> Plan:
    if isinstance(spec, MtbfPlanSpec):
        return mtbf_plan(spec.target, spec.reject_at, spec.beta)
    if isinstance(spec, FixedTimePlanSpec):
        return fixed_time_plan(spec.target, spec.alpha, spec.beta, spec.ratio, tables.fixed_time)
    confidence = tables.grade_confidence[spec.purpose]
    return grade_plan(tables.grades[spec.grade].rate, spec.accept_at_most, confidence)


def mtbf_plan(target: float, reject_at: int, beta: float) -> Plan:
    """Run to θ1·χ²(1 − β; 2·rc)/2 (paper C, table 1)."""
    required = target * poisson_upper(reject_at - 1, 1 - beta)
    acceptable = required / poisson_lower(reject_at, 1 - USUAL_PRODUCER_RISK)
    return Plan("mtbf", target, required, reject_at, reject_at - 1, beta, USUAL_PRODUCER_RISK, acceptable)


def fixed_time_plan(
    target: float, alpha: float, beta: float, ratio: float, tabulated: tuple[FixedTimeRow, ...]
) -> Plan:
    """Paper E's plan for these values, whose true risks may exceed them; else the shortest within both."""
    numbers = {row[:3]: number for number, row in enumerate(tabulated, 1)}
    number = numbers.get((alpha, beta, ratio))
    if number:
        row = tabulated[number - 1]
        # 3.1 × 3 × 5000 is 46 500, and not a float beside it.
        reject_at, required = row.reject_at, float(f"{row.multiple * ratio * target:.14g}")
    else:
        reject_at = least_whole(
            lambda c: poisson_upper(c - 1, 1 - beta) <= ratio * poisson_lower(c, 1 - alpha), start=1
        )
        required = target * poisson_upper(reject_at - 1, 1 - beta)
    return Plan(
        kind="fixed-time",
        target=target,
        required=required,
        reject_at=reject_at,
        accept_at_most=reject_at - 1,
        consumer_risk=_poisson_acceptance(reject_at, required / target),
        producer_risk=1 - _poisson_acceptance(reject_at, required / (ratio * target)),
        acceptable=ratio * target,
        number=number,
    )


def grade_plan(rate: float, accept_at_most: int, confidence: float) -> Plan:
    """Run to 10·χ²(C; 2c + 2)/(2λ) operations, λ being per 10 operations (paper E, tables 2 and 3)."""
    reject_at, expected = accept_at_most + 1, poisson_upper(accept_at_most, confidence)
    return Plan(
        kind="grade",
        target=rate,
        required=OPERATIONS_IN_A_RATE * expected / rate,
        reject_at=reject_at,
        accept_at_most=accept_at_most,
        consumer_risk=round(1 - confidence, 12),
        producer_risk=USUAL_PRODUCER_RISK,
        acceptable=rate * poisson_lower(reject_at, 1 - USUAL_PRODUCER_RISK) / expected,
    )


def success_plan(target: float, failures: int, confidence: float, trials: int | None = None) -> Plan:
    """The plan that allows that many failures: of `trials`, or of the fewest that can show the target."""
    from scipy.special import betaincinv

    trials = trials or trials_needed(target, failures, confidence)
    return Plan(
        kind="success-ratio",
        target=target,
        required=trials,
        reject_at=failures + 1,
        accept_at_most=failures,
        consumer_risk=_binomial_acceptance(trials, failures, target),
        producer_risk=USUAL_PRODUCER_RISK,
        acceptable=float(betaincinv(trials - failures, failures + 1, 1 - USUAL_PRODUCER_RISK)),
    )


def trials_needed(target: float, failures: int, confidence: float) -> int:
    """The fewest trials in which the Clopper-Pearson bound reaches the target despite that many failures."""
    return least_whole(lambda trials: _shows(target, trials, failures, confidence), start=failures + 1)


def failures_allowed(target: float, trials: int, confidence: float) -> int | None:
    """The most failures with which that many trials show the target. None: too few even without one."""
    too_many = least_whole(lambda failures: not _shows(target, trials, failures, confidence))
    return too_many - 1 if too_many else None


def _shows(target: float, trials: int, failures: int, confidence: float) -> bool:
    return failures < trials and _binomial_acceptance(trials, failures, target) <= (1 - confidence) * (
        1 + TIE
    )


def _poisson_acceptance(reject_at: int, expected: float) -> float:
    from scipy.special import gammaincc

    return float(gammaincc(reject_at, expected))


def _binomial_acceptance(trials: int, allowed: int, success: float) -> float:
    from scipy.special import betainc

    return float(betainc(float(trials - allowed), float(allowed + 1), success))
