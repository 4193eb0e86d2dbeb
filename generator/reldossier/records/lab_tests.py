"""`lab_tests:` in product.yaml. A test is a plan, which `reldossier plan` takes alone, and what happened."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field, ValidationInfo, ValidatorFunctionWrapHandler, WrapValidator

from reldossier.problems import Location
from reldossier.records.acceleration import AccelerationSpec
from reldossier.records.exclusions import Cause
from reldossier.records.spec import (
    Confidence,
    Count,
    Date,
    Duration,
    Elapsed,
    OpenProbability,
    Positive,
    PositiveCount,
    Spec,
    Typed,
    Wording,
    numeric,
)
from reldossier.records.tables import TableOptions
from reldossier.records.text import NO_TEXT, Text
from reldossier.records.values import parse_number

Risk = Annotated[
    float, numeric(parse_number, lambda x: 1e-6 <= x <= 0.5, "a risk from 1e-6 to 0.5, such as 0.1 or 10 %")
]
Discrimination = Annotated[float, numeric(parse_number, lambda x: x >= 1.01, "a ratio of 1.01 or more")]
SuccessRatio = Annotated[
    float, numeric(parse_number, lambda x: 0 < x <= 1 - 1e-9, "a share above 0 and below 1, such as 0.99")
]


class FailureSpec(Spec):
    relevant: bool = True
    """False lists the failure without counting it. Give the reason in `note`."""
    excluded_as: Cause | None = None
    """The cause that customers are told for a failure that is not relevant. Left out, read from `note`."""
    fatal: bool = False
    """A relevant fatal failure rejects the test."""
    withdrawn: bool = False
    """The sample left the test after a failure that is not relevant."""
    sample: Typed = ""
    mode: Wording = NO_TEXT
    criterion: Wording = NO_TEXT
    """Text, or the name of a criterion on the list that the test's `criteria` names."""
    note: Wording = NO_TEXT


class TimedFailureSpec(FailureSpec):
    when: Elapsed | None = Field(default=None, alias="at")
    """Test time since the start, on the same clock as `duration`."""


class CountedFailureSpec(FailureSpec):
    when: Count | None = Field(default=None, alias="at")
    """The operation, or the trial, at which it happened."""


class SampledSpec(Spec):
    samples: PositiveCount | None = None
    replaced: bool = False
    """True when a failed sample is repaired or replaced at once."""


class TimedSpec(SampledSpec):
    acceleration: AccelerationSpec | None = None
    """How hours of test stand for hours of use. `duration` and `at` stay hours of test."""


class TimedPlanSpec(TimedSpec):
    target: Duration
    """The MTBF or MTTF to be shown, θ1."""
    duration: Duration | None = None
    """How long the test has run: the time on each sample that did not fail."""
    lot: PositiveCount | None = None
    """The size of the lot that the samples are drawn from."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.lot and self.samples and self.samples > self.lot:
            yield "samples", f"found {self.samples}; expected no more than the lot of {self.lot}"


class MtbfPlanSpec(TimedPlanSpec):
    reject_at: PositiveCount
    """The relevant failure that rejects; 3 to 6 is advised."""
    beta: Risk = 0.1
    """The consumer's risk."""


class FixedTimePlanSpec(TimedPlanSpec):
    alpha: Risk
    """The producer's risk."""
    beta: Risk
    """The consumer's risk."""
    ratio: Discrimination
    """The discrimination ratio D = θ0/θ1."""


class GradePlanSpec(SampledSpec):
    grade: Literal["YW", "W", "L", "Q"]
    purpose: Literal["qualify", "maintain", "upgrade"] = "qualify"
    accept_at_most: Count
    """The most relevant failures with which the test is accepted."""
    operations: PositiveCount | None = None
    """Operations of each sample that did not fail."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.purpose == "maintain" and not self.accept_at_most:
            yield "accept_at_most", "found 0; expected 1 or more to maintain a grade (3 or 4 is advised)"


class SuccessPlanSpec(Spec):
    target: SuccessRatio
    trials: PositiveCount | None = None
    """Trials above and below the setting, on all samples together."""
    failures_to_operate: Count = 0
    false_operations: Count = 0
    confidence: Confidence | None = None
    """Left out, the product's."""

    @property
    def wrong(self) -> int:
        return self.failures_to_operate + self.false_operations

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.trials and self.wrong > self.trials:
            yield (
                "trials",
                f"found {self.trials}; expected at least the {self.wrong} failures to operate "
                "and false operations",
            )


class DescribedSpec(Spec):
    name: Wording = NO_TEXT
    laboratory: Wording = NO_TEXT
    report: Typed = ""
    """The number of the test report."""
    start: Date | None = None
    """The day on which the test began."""
    date: Date | None = None
    """The day on which the test ended, or up to which it is reported."""
    conditions: Wording = NO_TEXT
    """Place, specimens and stresses, and how they compare with service."""


class MonitoringSpec(Spec):
    """The levels, in volts, at which a monitored contact counts as failed."""

    open_circuit_voltage: Positive
    """The least across an open contact."""
    voltage_drop: Positive
    """The most across a closed one."""


class LoggedSpec(DescribedSpec):
    log: TableOptions | None = None
    """A table of the failures, in place of `failures`."""
    criteria: Literal["relay", "measuring-relay"] | None = None
    """The standard list of failure criteria that the test used: paper E's, or paper C's."""
    standard_conditions: Literal["relay", "measuring-relay"] | None = None
    """States that the test kept to paper E's atmosphere, and to its supply for this class of product."""
    monitoring: MonitoringSpec | None = None


class LifeTestSpec(LoggedSpec, TimedSpec):
    """Samples, hours and failures without a plan. It shows a bound, and has no verdict."""

    kind: Literal["life"]
    samples: PositiveCount
    duration: Duration
    failures: tuple[TimedFailureSpec, ...] = ()


class MtbfTestSpec(LoggedSpec, MtbfPlanSpec):
    """Verification of an MTBF or MTTF."""

    kind: Literal["mtbf"]
    samples: PositiveCount
    duration: Duration
    failures: tuple[TimedFailureSpec, ...] = ()


class FixedTimeTestSpec(LoggedSpec, FixedTimePlanSpec):
    """A fixed-time test with a producer's and a consumer's risk."""

    kind: Literal["fixed-time"]
    samples: PositiveCount
    duration: Duration
    failures: tuple[TimedFailureSpec, ...] = ()


class GradeTestSpec(LoggedSpec, GradePlanSpec):
    """A failure-rate grade test of a control relay."""

    kind: Literal["grade"]
    samples: PositiveCount
    operations: PositiveCount
    failures: tuple[CountedFailureSpec, ...] = ()


class SuccessTestSpec(LoggedSpec, SuccessPlanSpec):
    """A success-ratio test of a measuring relay."""

    kind: Literal["success-ratio"]
    trials: PositiveCount
    failures: tuple[CountedFailureSpec, ...] = ()
    """Describes the failures that are counted above, and adds those that are fatal or not relevant."""


class AvailabilityTestSpec(DescribedSpec):
    """Verification of the inherent availability from the product's field data."""

    kind: Literal["availability"]
    target: OpenProbability


EnduranceSpec = MtbfTestSpec | FixedTimeTestSpec | GradeTestSpec
EndurancePlanSpec = MtbfPlanSpec | FixedTimePlanSpec | GradePlanSpec
RunSpec = EnduranceSpec | LifeTestSpec
AnyTestSpec = EnduranceSpec | SuccessTestSpec | AvailabilityTestSpec | LifeTestSpec


def _by_kind(data: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
    # The union would put the tag "grade" into an error's path, where it reads as the key `grade`.
    if isinstance(data, dict) and data.get("kind") == "grade":
        return GradeTestSpec.model_validate(data, context=info.context)
    return handler(data)


LabTestSpec = Annotated[AnyTestSpec, Field(discriminator="kind"), WrapValidator(_by_kind)]


class FixedTimeRow(NamedTuple):
    alpha: float
    beta: float
    ratio: float
    multiple: float
    reject_at: int


class Grade(NamedTuple):
    """`rate` is the most failures per 10 operations; `months` lie between maintenance tests."""

    rate: float
    months: int


@dataclass(frozen=True)
class Criteria:
    """A standard list of failure criteria, by their names. `paper` is the letter of its source."""

    paper: str
    ordinary: tuple[str, ...]
    fatal: tuple[str, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return self.ordinary + self.fatal


@dataclass(frozen=True)
class PlanTables:
    """data/lab_tests.yaml."""

    fixed_time: tuple[FixedTimeRow, ...]
    grades: Mapping[str, Grade]
    grade_confidence: Mapping[str, float]
    advised_failures: Mapping[str, tuple[int, int]]
    samples_by_lot: Mapping[str, Mapping[int, tuple[int, int]]]
    least_grade_samples: int
    criteria: Mapping[str, Criteria]


@dataclass(frozen=True)
class LabFailure:
    """`at` is in hours, operations or trials, as the test is."""

    location: Location
    at: float | None
    relevant: bool
    fatal: bool
    withdrawn: bool
    sample: str
    mode: Text
    criterion: Text
    note: Text
    standard_criterion: str | None = None
    excluded_as: Cause | None = None
    """None for a relevant failure, and for a sample that left the test early without one."""
    ran_on: bool = False

    @property
    def ends_sample(self) -> bool:
        """Whether the sample gathers no more time, unless it is replaced."""
        return (self.relevant or self.withdrawn) and not self.ran_on


@dataclass(frozen=True)
class LabTest:
    """`failures` are in the order in which they happened."""

    spec: AnyTestSpec
    failures: tuple[LabFailure, ...]
    tables: PlanTables
