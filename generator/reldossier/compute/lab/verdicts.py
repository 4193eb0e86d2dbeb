"""A test judged: its verdict, the bound that it showed, and the evidence that it gives to the claims."""

import calendar
import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reldossier.compute.bounds import Estimate, proportion
from reldossier.compute.exponential import inherent_availability
from reldossier.compute.lab.course import (
    Course,
    Decision,
    Verdict,
    decide,
    ended_by_failure,
    follow,
    shown_life,
)
from reldossier.compute.lab.plans import (
    OPERATIONS_IN_A_RATE,
    TIE,
    Plan,
    endurance_plan,
    failures_allowed,
    success_plan,
    trials_needed,
)
from reldossier.compute.lab.schedule import advised_failures, advised_samples
from reldossier.records.audience import detail, withheld
from reldossier.records.lab_tests import (
    AvailabilityTestSpec,
    EnduranceSpec,
    GradeTestSpec,
    LabFailure,
    PlanTables,
    SuccessTestSpec,
)
from reldossier.records.text import NO_TEXT, Text

MOST_LISTED = 50


@dataclass(frozen=True)
class ListedFailure:
    at: float | None
    accumulated: float | None
    relevant: bool
    fatal: bool
    withdrawn: bool
    has_note: bool
    criterion: Text
    sample: str = withheld("")
    mode: Text = withheld(NO_TEXT)
    note: Text = withheld(NO_TEXT)


@dataclass(frozen=True, kw_only=True)
class LabTestResult:
    """`accumulated`, `failures`, `estimate` and `lower` cover the whole record, also past the decision.

    `lower` holds at `confidence`. `evidence` is by claim name, always at the product's confidence.
    `exposure` is the hours and relevant failures of a timed test.
    """

    kind: str
    verdict: Verdict
    reason: str
    target: float
    required: float | None
    accumulated: float
    failures: int
    estimate: float | None
    lower: float | None
    confidence: float
    evidence: Mapping[str, Estimate] = detail()
    exposure: tuple[float, int] | None = detail()
    name: Text = detail()
    date: datetime.date | None = detail()
    conditions: Text = detail()
    listed: tuple[ListedFailure, ...] = detail()

    @property
    def set_aside(self) -> int:
        return sum(not failure.relevant for failure in self.listed)

    @property
    def shown(self) -> list[ListedFailure]:
        """The first of a long log, with every one that is fatal or set aside."""
        return [
            failure
            for place, failure in enumerate(self.listed)
            if place < MOST_LISTED or failure.fatal or not failure.relevant
        ]

    @property
    def not_shown(self) -> int:
        return len(self.listed) - len(self.shown)


@dataclass(frozen=True)
class GradeShown:
    """Rates are per 10 operations. `maintenance_due` needs an accepted test with a date."""

    name: str
    purpose: str
    failure_rate_upper: float | None
    maintenance_months: int
    maintenance_due: datetime.date | None


@dataclass(frozen=True, kw_only=True)
class EnduranceResult(LabTestResult):
    """A test in hours or operations. `decided_at` is the accumulated time at the decision."""

    reject_at: int
    consumer_risk: float
    producer_risk: float
    acceptable: float
    decided_at: float | None
    remaining: float | None
    grade: GradeShown | None
    plan: Plan = detail()
    course: Course = detail()
    decision: Decision = detail()
    samples: int = detail()
    length: float = detail()
    replaced: bool = detail()
    ended_by_failure: bool = detail()
    advised_samples: tuple[int, int] | None = detail()
    advised_failures: tuple[int, int] | None = detail()

    @property
    def later_failures(self) -> int:
        return self.failures - self.decision.failures

    @property
    def remaining_each(self) -> float | None:
        return self.remaining / self.course.running if self.remaining and self.course.running else None

    @property
    def failures_left(self) -> int:
        return self.plan.accept_at_most - self.failures

    @property
    def bound_falls_short(self) -> bool:
        """Accepted by its plan, and yet the bound from the whole record does not reach the target."""
        life = OPERATIONS_IN_A_RATE / self.target if self.grade else self.target
        return self.verdict == "accept" and (self.lower or 0) < life * (1 - TIE)


@dataclass(frozen=True, kw_only=True)
class SuccessResult(LabTestResult):
    """`required` is the fewest trials that show the target with the failures seen.

    `plan` has the trials that were made; where those are too few even without a failure, the fewest that do.
    """

    plan: Plan = detail()
    failures_to_operate: int = detail()
    false_operations: int = detail()


@dataclass(frozen=True)
class FieldRepairs:
    """What the field shows of availability. `mttr` is the observed one, where there is one."""

    hours: float
    failures: int
    mttr: float | None
    mttr_observed: bool
    lower: float | None


@dataclass(frozen=True, kw_only=True)
class AvailabilityResult(LabTestResult):
    field: FieldRepairs = detail()


def judge_endurance(
    spec: EnduranceSpec, failures: Sequence[LabFailure], tables: PlanTables, confidence: float
) -> EnduranceResult:
    plan = endurance_plan(spec, tables)
    length = spec.operations if isinstance(spec, GradeTestSpec) else spec.duration
    if isinstance(spec, GradeTestSpec):
        confidence = tables.grade_confidence[spec.purpose]
    course = follow(spec.samples, length, spec.replaced, failures)
    decision, life = decide(plan, course), shown_life(plan, course, confidence)
    is_open, timed = decision.verdict == "continue", plan.unit == "hours"
    return EnduranceResult(
        kind=spec.kind,
        verdict=decision.verdict,
        reason=decision.reason,
        target=plan.target,
        required=plan.required,
        accumulated=course.accumulated,
        failures=len(course.counted),
        estimate=life.value,
        lower=life.lower,
        confidence=confidence,
        evidence={"mtbf": life} if timed else {},
        exposure=(course.accumulated, len(course.counted)) if timed else None,
        name=spec.name,
        date=spec.date,
        conditions=spec.conditions,
        listed=tuple(map(_listed, failures, course.at_failure)),
        reject_at=plan.reject_at,
        consumer_risk=plan.consumer_risk,
        producer_risk=plan.producer_risk,
        acceptable=plan.acceptable,
        decided_at=None if is_open else decision.accumulated,
        remaining=plan.required - course.accumulated if is_open else None,
        grade=_grade(spec, decision, life, tables) if isinstance(spec, GradeTestSpec) else None,
        plan=plan,
        course=course,
        decision=decision,
        samples=spec.samples,
        length=length,
        replaced=spec.replaced,
        ended_by_failure=ended_by_failure(plan, course),
        advised_samples=advised_samples(spec, tables),
        advised_failures=advised_failures(spec, tables),
    )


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
        name=spec.name,
        date=spec.date,
        conditions=spec.conditions,
        listed=tuple(_listed(failure, None) for failure in failures),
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
        name=spec.name,
        date=spec.date,
        conditions=spec.conditions,
        listed=(),
        field=field,
    )


def _grade(spec: GradeTestSpec, decision: Decision, life: Estimate, tables: PlanTables) -> GradeShown:
    months = tables.grades[spec.grade].months
    due = _months_after(spec.date, months) if spec.date and decision.verdict == "accept" else None
    upper = OPERATIONS_IN_A_RATE / life.lower if life.lower else None
    return GradeShown(spec.grade, spec.purpose, upper, months, due)


def _months_after(day: datetime.date, months: int) -> datetime.date | None:
    years, month = divmod(day.month - 1 + months, 12)
    year = day.year + years
    if year > datetime.MAXYEAR:
        return None
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def _listed(failure: LabFailure, accumulated: float | None) -> ListedFailure:
    return ListedFailure(
        at=failure.at,
        accumulated=accumulated,
        relevant=failure.relevant,
        fatal=failure.fatal,
        withdrawn=failure.withdrawn,
        has_note=bool(failure.note),
        criterion=failure.criterion,
        sample=failure.sample,
        mode=failure.mode,
        note=failure.note,
    )
