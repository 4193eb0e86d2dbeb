"""The keys of a rule that say under which conditions a maker's figure holds."""

import re
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from reldossier.models.library.life_tests import tested_rate
from reldossier.records.rules import PartRule
from reldossier.records.spec import Confidence, Count, Duration, PositiveCount, Spec, numeric
from reldossier.records.stress import Celsius
from reldossier.records.values import parse_number

Energy = Annotated[
    float,
    numeric(
        lambda text: parse_number(re.sub(r"(?i)\s*ev$", "", text.strip())),
        lambda x: 0 <= x <= 2,
        "an activation energy from 0 to 2 eV",
    ),
]


class LifeTest(Spec):
    """A maker's test of parts at a steady, raised temperature."""

    parts: PositiveCount
    hours: Duration
    """That each part ran."""
    failures: Count
    confidence: Confidence
    temperature: Celsius
    """Of the junction, in °C."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.failures > self.parts:
            yield "failures", f"found {self.failures}; expected at most the {self.parts} parts"


class MakersRule(PartRule):
    reference_temperature: Celsius | None = None
    """Of the junction or body, at which the failure_rate holds, in °C."""
    activation_energy: Energy | None = None
    """The maker's own, in eV."""
    life_test: LifeTest | None = None
    """In place of failure_rate and reference_temperature."""

    @model_validator(mode="after")
    def _rate_of_the_test(self) -> Self:
        """From here on, a life test is a stated rate like any other."""
        if (test := self.life_test) and self.failure_rate is None:
            self.__dict__["failure_rate"] = tested_rate(
                test.parts * test.hours, test.failures, test.confidence
            )
        return self

    def faults(self) -> Iterator[tuple[str, str]]:
        yield from super().faults()
        keys = ("life_test", "reference_temperature", "activation_energy")
        if not (given := [key for key in keys if getattr(self, key) is not None]):
            return
        needed = ("activation_energy",) if self.life_test else ("failure_rate", *keys[1:])
        if lacking := [key for key in needed if getattr(self, key) is None]:
            yield given[0], f"found without {' and '.join(lacking)}, which this rule must state too"
        for key in ("failure_rate", "rate_id", "quality") if self.life_test else ():
            if self.states(key):
                yield key, "found beside life_test, which gives the rate; expected only one of them"
