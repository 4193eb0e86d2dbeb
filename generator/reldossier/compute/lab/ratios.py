"""Success-ratio tests and the verification of an availability, judged (paper C)."""

from collections.abc import Sequence

from reldossier.compute.bounds import Estimate, proportion
from reldossier.compute.exponential import inherent_availability
from reldossier.compute.lab.course import Verdict
from reldossier.compute.lab.plans import failures_allowed, success_plan, trials_needed
from reldossier.compute.lab.verdicts import (
    AvailabilityResult,
    FieldRepairs,
    SuccessResult,
    described,
    listed_failure,
)
from reldossier.records.lab_tests import AvailabilityTestSpec, LabFailure, SuccessTestSpec


def judge_success(spec: SuccessTestSpec, failures: Sequence[LabFailure], confidence: float) -> SuccessResult:
    """Accept when the lower bound reaches the target, and otherwise reject (paper C, 1.2.6)."""
    own_confidence = spec.confidence or confidence
    fatal = any(failure.fatal and failure.relevant for failure in failures)

    def ratio(level: float) -> Estimate:
        seen = proportion(spec.trials - spec.wrong, spec.trials, level)
        return Estimate(None, None, seen.upper) if fatal else seen

    allowed = failures_allowed(spec.target, spec.trials, own_confidence)
    shortfall = "failures" if spec.wrong else "too-few-trials"
    reason = "reached" if allowed is not None and spec.wrong <= allowed else shortfall
    return SuccessResult(
        kind=spec.kind,
        verdict="accept" if reason == "reached" and not fatal else "reject",
        reason="fatal" if fatal else reason,
        target=spec.target,
        required=trials_needed(spec.target, spec.wrong, own_confidence),
        accumulated=spec.trials,
        failures=spec.wrong,
        estimate=ratio(own_confidence).value,
        lower=ratio(own_confidence).lower,
        confidence=own_confidence,
        evidence={"success_ratio": ratio(confidence)},
        exposure=None,
        **described(spec),
        listed=tuple(listed_failure(failure, None) for failure in failures),
        plan=success_plan(
            spec.target, allowed or 0, own_confidence, None if allowed is None else spec.trials
        ),
        failures_to_operate=spec.failures_to_operate,
        false_operations=spec.false_operations,
    )


def judge_availability(
    spec: AvailabilityTestSpec, field: FieldRepairs, confidence: float
) -> AvailabilityResult:
    """By the point value (paper C, 1.3). Without a failure there is none, and only the bound can accept.

    It adds nothing to the claims, which already hold the same field data.
    """
    value = None
    verdict: Verdict = "continue"
    reason = "no-mttr" if field.mttr is None else "no-failure"
    if field.mttr is not None and field.failures and field.hours:
        value = inherent_availability(field.hours / field.failures, field.mttr)
        verdict, reason = ("accept", "reached") if value >= spec.target - 1e-15 else ("reject", "below")
    elif field.lower is not None and field.lower >= spec.target:
        verdict, reason = "accept", "bound"
    return AvailabilityResult(
        kind=spec.kind,
        verdict=verdict,
        reason=reason,
        target=spec.target,
        required=None,
        accumulated=field.hours,
        failures=field.failures,
        estimate=value,
        lower=field.lower,
        confidence=confidence,
        evidence={},
        exposure=None,
        **described(spec),
        listed=(),
        field=field,
    )
