"""`schemes:` in product.yaml."""

from collections.abc import Iterator

from pydantic import Field

from reldossier.records.spec import Duration, NonNegative, Probability, Rate, Spec, Wording
from reldossier.records.text import NO_TEXT

# Shares such as 0.1, 0.2 and 0.7 sum to a hair above 1 as floats.
_WHOLE = 1 + 1e-12


class OutageSpec(Spec):
    """The share of time that one set spends in each forced outage."""

    random: Probability = 0.0
    spurious: Probability = 0.0
    """After a trip without a fault."""
    failure_to_trip: Probability = 0.0
    """After a failure to trip."""
    unselective: Probability = 0.0
    """After an unselective trip."""

    @property
    def total(self) -> float:
        return self.random + self.spurious + self.failure_to_trip + self.unselective


class FrequencySpec(Spec):
    """Events a year for one set."""

    random: NonNegative | None = None
    spurious: NonNegative | None = None


class DeviceSpec(Spec):
    """One protection set."""

    outage: OutageSpec | None = None
    failure_to_trip: Probability | None = None
    """J: the share of in-zone faults that a set in service misses."""
    unselective_in_zone: Probability | None = None
    """W_E: the share of in-zone faults on which it trips unselectively."""
    unselective_out_of_zone: Probability | None = None
    """W_F: the share of external faults on which it trips."""
    per_year: FrequencySpec = Field(default_factory=FrequencySpec)

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.outage and self.outage.total > _WHOLE:
            yield "outage", f"found shares of time that sum to {self.outage.total:.6g}; expected at most 1"
        in_zone = (self.failure_to_trip or 0) + (self.unselective_in_zone or 0)
        if in_zone > _WHOLE:
            yield (
                "unselective_in_zone",
                f"found a sum of {in_zone:.6g} with failure_to_trip; "
                "expected at most 1, as both are shares of the in-zone faults",
            )


class SecondDeviceSpec(DeviceSpec):
    """The unlike partner in one of two."""

    name: Wording = NO_TEXT


class FlawsSpec(Spec):
    """Shares of in-zone faults that are missed by principle. They are part of each set's failure_to_trip."""

    both: Probability = 0.0
    first: Probability = 0.0
    """Missed by principle by `device` alone."""
    second: Probability = 0.0
    """Missed by principle by `second_device` alone."""


class PfdSpec(Spec):
    """The average probability of failure on demand."""

    dangerous_rate: Rate | None = None
    """λD of one set. Left out, the FMEDA's; without one, every failure is taken to be dangerous."""
    coverage: Probability | None = None
    """DC: the share of dangerous failures that diagnostics reveal. Left out, the FMEDA's."""
    proof_test_interval: Duration
    common_cause: Probability
    """β: the share of undetected dangerous failures that take out all sets."""
    common_cause_detected: Probability | None = None
    """βD. Left out, half of β."""


class RoutineTestSpec(Spec):
    """Unavailability against the routine test interval."""

    coverage: Probability | None = None
    """The share of failures that the self-test reveals. Left out, the FMEDA gives it and the rate."""
    outage: Duration
    """How long a routine test takes the set out of service."""
    interval: Duration | None = None
    """The interval in use, to be set against the optimum."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.interval and self.interval <= self.outage:
            yield "interval", f"found {self.interval:g} h; expected more than the outage of {self.outage:g} h"


class SchemesSpec(Spec):
    """The product in protection schemes: alone, one of two and two of three."""

    scope: Wording = NO_TEXT
    """What the stated indices stand for, and where they come from. Both editions print it."""
    in_zone_share: Probability | None = None
    """P1: the share of faults that lie in the zone. Left out, the field's."""
    device: DeviceSpec | None = None
    """What is left out is taken from the field data."""
    second_device: SecondDeviceSpec | None = None
    flaws: FlawsSpec | None = None
    failure_rate: Rate | None = None
    """Of one set, for pfd, routine_test and self_check. Left out, the predicted rate of all parts."""
    pfd: PfdSpec | None = None
    routine_test: RoutineTestSpec | None = None
    self_check: Duration | None = None
    """The interval of a check that finds every failure, for the saw-tooth R(t)."""

    def faults(self) -> Iterator[tuple[str, str]]:
        flaws = self.flaws
        if flaws and (flaws.first or flaws.second) and self.second_device is None:
            yield "flaws", "found `first` or `second` without a second_device; like sets have only `both`"
        if flaws and (total := flaws.both + flaws.first + flaws.second) > _WHOLE:
            yield "flaws", f"found shares that sum to {total:.6g}; expected at most 1"
        dangerous = self.pfd.dangerous_rate if self.pfd else None
        if dangerous and self.failure_rate and dangerous > self.failure_rate * _WHOLE:
            yield (
                "failure_rate",
                f"found {self.failure_rate:g}; expected at least the dangerous_rate of {dangerous:g}",
            )
