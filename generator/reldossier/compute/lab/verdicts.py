"""A test judged: its verdict, the bound that it showed, and the evidence that it gives to the claims."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reldossier.compute.bounds import Estimate
from reldossier.compute.lab.course import Course, Decision, Verdict
from reldossier.compute.lab.plans import (
    OPERATIONS_IN_A_RATE,
    TIE,
    Plan,
)
from reldossier.records.acceleration import Model
from reldossier.records.audience import detail, withheld
from reldossier.records.exclusions import Cause, Causes
from reldossier.records.lab_tests import (
    Criteria,
    DescribedSpec,
    LabFailure,
    MonitoringSpec,
)
from reldossier.records.text import NO_TEXT, Text
from reldossier.records.values import HOURS_PER_YEAR

# Where no service life is claimed, a test that ages its samples less than this is called short.
SHORT_AGE = 10 * HOURS_PER_YEAR
MOST_LISTED = 50


@dataclass(frozen=True)
class ListedFailure:
    at: float | None
    accumulated: float | None
    relevant: bool
    fatal: bool
    withdrawn: bool
    criterion: Text
    standard_criterion: str | None
    excluded_as: Cause | None
    sample: str = withheld("")
    mode: Text = withheld(NO_TEXT)
    note: Text = withheld(NO_TEXT)


@dataclass(frozen=True)
class Case:
    """A test's record under one assumption. It can stand in for the test when a claim is judged."""

    activation_energy: float | None
    factor: float
    accumulated: float
    lower: float | None
    verdict: Verdict | None
    target: float | None = detail()
    evidence: Mapping[str, Estimate] = detail()


@dataclass(frozen=True)
class Acceleration:
    """What was assumed, and what rests on it. `equivalent_age` is the oldest sample's, in hours of use.

    `least_factor` and its energy just show the claimed MTBF, where the test needs acceleration for that.
    """

    model: Model
    temperature: float | None
    use_temperature: float | None
    activation_energy: float | None
    humidity: float | None
    use_humidity: float | None
    humidity_exponent: float | None
    source: Text
    without: Case
    at_lower_energy: Case | None
    turns_verdict: bool
    least_factor: float | None
    least_activation_energy: float | None
    equivalent_age: float
    assumed: Case = detail()
    claimed_life: float | None = detail()
    predicted_at: float | None = detail()

    @property
    def too_young(self) -> bool:
        """Whether the samples stayed too young to say anything of wear-out."""
        return self.equivalent_age < (self.claimed_life or SHORT_AGE)

    @property
    def differs_from_prediction(self) -> bool:
        temperatures = {self.use_temperature, self.predicted_at}
        return None not in temperatures and len(temperatures) > 1


@dataclass(frozen=True)
class Recounted:
    """A test with the failures counted that were set aside. It can stand in for it when a claim is judged."""

    causes: Causes
    verdict: Verdict | None
    failures: int
    lower: float | None
    target: float | None = detail()
    evidence: Mapping[str, Estimate] = detail()


@dataclass(frozen=True, kw_only=True)
class LabTestResult:
    """`accumulated`, `failures`, `estimate` and `lower` cover the whole record, also past the decision.

    `lower` holds at `confidence`. `evidence` is by claim name, always at the product's confidence.
    `exposure` is the hours of use and relevant failures of a timed test. A life test has no `target`.
    """

    kind: str
    verdict: Verdict | None
    reason: str
    target: float | None
    required: float | None
    accumulated: float
    failures: int
    estimate: float | None
    lower: float | None
    confidence: float
    acceleration_factor: float | None = None
    acceleration: Acceleration | None = None
    with_excluded: Recounted | None = None
    laboratory: Text
    report: str | None
    start: datetime.date | None
    date: datetime.date | None
    evidence: Mapping[str, Estimate] = detail()
    exposure: tuple[float, int] | None = detail()
    name: Text = detail()
    conditions: Text = detail()
    listed: tuple[ListedFailure, ...] = detail()
    criteria: Criteria | None = field(default=None, metadata={"published": False})
    standard_conditions: str | None = field(default=None, metadata={"published": False})
    monitoring: MonitoringSpec | None = field(default=None, metadata={"published": False})

    @property
    def combined_exposure(self) -> tuple[float, int] | None:
        """What enters the combined estimate. Hours with a fatal failure do not speak for the product."""
        return None if self.reason == "fatal" else self.exposure

    @property
    def set_aside(self) -> int:
        return sum(failure.excluded_as is not None for failure in self.listed)

    @property
    def turns_on_exclusions(self) -> bool:
        return self.with_excluded is not None and self.with_excluded.verdict != self.verdict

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
class FollowUp:
    """The later test that maintained or upgraded a grade, or failed to maintain it."""

    purpose: str
    date: datetime.date | None
    verdict: Verdict


@dataclass(frozen=True)
class GradeShown:
    """Rates are per 10 operations. `maintenance_due` needs an accepted test with a date."""

    name: str
    purpose: str
    failure_rate_upper: float | None
    maintenance_months: int
    maintenance_due: datetime.date | None
    followed_by: FollowUp | None = None

    @property
    def followed_late(self) -> bool:
        done = self.followed_by.date if self.followed_by else None
        return bool(done and self.maintenance_due and done > self.maintenance_due)


@dataclass(frozen=True, kw_only=True)
class RunResult(LabTestResult):
    """A test in hours or operations. `length` is on the test's own clock, and `course` in hours of use."""

    course: Course = detail()
    samples: int = detail()
    length: float = detail()
    replaced: bool = detail()
    ended_by_failure: bool = detail()

    @property
    def unit(self) -> str:
        return "hours" if self.exposure else "operations"


@dataclass(frozen=True, kw_only=True)
class LifeResult(RunResult):
    """A timed test without a plan."""


@dataclass(frozen=True, kw_only=True)
class EnduranceResult(RunResult):
    """A test with a plan. `decided_at` is the accumulated time at the decision."""

    verdict: Verdict
    target: float
    reject_at: int
    consumer_risk: float
    producer_risk: float
    acceptable: float
    decided_at: float | None
    remaining: float | None
    grade: GradeShown | None
    plan: Plan = detail()
    decision: Decision = detail()
    least_samples: int | None = detail()
    advised_samples: tuple[int, int] | None = detail()
    advised_failures: tuple[int, int] | None = detail()

    @property
    def later_failures(self) -> int:
        return self.failures - self.decision.failures

    @property
    def remaining_each(self) -> float | None:
        """On the test's own clock."""
        if not (self.remaining and self.course.running):
            return None
        return self.remaining / self.course.running / (self.acceleration_factor or 1)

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

    target: float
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


def described(spec: DescribedSpec) -> dict[str, Any]:
    """The fields of a LabTestResult that only repeat what the user said."""
    return {
        "name": spec.name,
        "laboratory": spec.laboratory,
        "report": spec.report or None,
        "start": spec.start,
        "date": spec.date,
        "conditions": spec.conditions,
    }


def listed_failure(failure: LabFailure, accumulated: float | None) -> ListedFailure:
    return ListedFailure(
        at=failure.at,
        accumulated=accumulated,
        relevant=failure.relevant,
        fatal=failure.fatal,
        withdrawn=failure.withdrawn,
        criterion=failure.criterion,
        standard_criterion=failure.standard_criterion,
        excluded_as=failure.excluded_as,
        sample=failure.sample,
        mode=failure.mode,
        note=failure.note,
    )
