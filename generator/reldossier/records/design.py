"""The structure of a product: assemblies in series, each made of parts or of something bought in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import get_args

from reldossier.records.bom import BomSource, SkippedLine
from reldossier.records.decisions import Trials
from reldossier.records.parts import Part
from reldossier.records.repair import RepairTime
from reldossier.records.rules import RateSettings
from reldossier.records.spec import (
    Count,
    Duration,
    PositiveCount,
    Probability,
    Rate,
    Ratio,
    Spec,
    Typed,
    Wording,
)
from reldossier.records.statement import ConstantsCheck, Statements
from reldossier.records.stress import StressSettings
from reldossier.records.text import NO_TEXT, Text

MAIN_ASSEMBLY = "main"
MOST_COPIES = 1000
MOST_COMPARED_ROWS = 3000
"""Of distinct rows. A larger product is not rated again by the other models."""


class PredictionSpec(RateSettings, StressSettings):
    """Where rates come from, and under which conditions."""

    def stress_methods(self) -> tuple[str, ...]:
        """The values that the models add to `method`, which work out rates from the conditions of use."""
        method = type(self).model_fields["method"]
        return tuple(name for name in get_args(method.annotation) if name != method.default)


class Degraded(Spec):
    """Like channels, some of which may fail. The BOM rows describe one channel."""

    channels: PositiveCount
    tolerated: Count
    """How many channels may fail without taking the assembly out."""
    repair: Duration
    condition: Wording = NO_TEXT
    """A sentence on which channels may fail together, such as one in each group. It is only printed."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.tolerated >= self.channels:
            yield "tolerated", f"found {self.tolerated}; expected fewer than the {self.channels} channels"
        if self.channels > MOST_COPIES:
            yield "channels", f"found {self.channels}; expected at most {MOST_COPIES}"


class Redundancy(Spec):
    """Like copies, all running. The BOM rows describe one copy."""

    need: PositiveCount
    of: PositiveCount
    repair: Duration | None = None
    """Mean time to repair a failed copy. Left out, a failed copy is never repaired."""
    common_cause: Probability | None = None
    """The share of failures that takes out all copies at once. Left out, none is assumed."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.need > self.of:
            yield "need", f"found {self.need}; expected at most the {self.of} copies"
        if self.of > MOST_COPIES:
            yield "of", f"found {self.of}; expected at most {MOST_COPIES}"


class AssemblySpec(Spec):
    """An assembly that needs a name, or more than the sum of its BOM rows."""

    name: Wording = NO_TEXT
    bom: BomSource | None = None
    """A parts list of its own."""
    product: Typed | None = None
    """The folder name of a product that this assembly contains."""
    mtbf: Duration | None = None
    """A maker's stated figure."""
    failure_rate: Rate | None = None
    """A maker's stated figure."""
    source: Wording = NO_TEXT
    """Where the stated figure comes from."""
    similar_to: dict[str, Ratio] | None = None
    """Known assemblies, each with a similarity grade from 0.1 (very far) to 0.9 (very close)."""
    quantity: PositiveCount = 1
    """How many of the bought-in item; without one, how many of the whole assembly."""
    degraded: Degraded | None = None
    redundancy: Redundancy | None = None
    repair_time: RepairTime | None = None
    """The mean time to repair the product when this assembly fails: a duration, or named steps."""

    def faults(self) -> Iterator[tuple[str, str]]:
        for rivals in (("product", "mtbf", "failure_rate", "similar_to"), ("degraded", "redundancy")):
            given = [key for key in rivals if getattr(self, key) is not None]
            if len(given) > 1:
                yield given[1], f"found beside {given[0]}; expected only one of {', '.join(rivals)}"
        if self.similar_to == {}:
            yield "similar_to", "found nothing; expected assemblies with their similarity grades"


@dataclass(frozen=True)
class Assembly:
    """`parts` holds every row, fitted or not; `inner` is the design of the contained product."""

    id: str
    spec: AssemblySpec
    parts: tuple[Part, ...] = ()
    inner: "Design | None" = None


@dataclass(frozen=True)
class Design:
    """`name` and `made_up` are the product's, for those that contain it.

    `alternatives` are the same design under other models, with like rows gathered.
    """

    settings: PredictionSpec
    assemblies: tuple[Assembly, ...]
    skipped: tuple[SkippedLine, ...] = ()
    trials: Trials = field(default_factory=Trials, kw_only=True)
    name: Text = NO_TEXT
    made_up: bool = False
    statements: Statements = field(default_factory=dict)
    checks: Mapping[str, ConstantsCheck] = field(default_factory=dict)
    alternatives: tuple["Design", ...] = ()
    is_too_large_to_compare: bool = False
