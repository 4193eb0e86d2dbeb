"""`scenarios:` in product.yaml: named variants of the design."""

from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import Field

from reldossier.records.design import Design, Redundancy
from reldossier.records.spec import NonNegative, Positive, PositiveCount, Rate, Ratio, Spec, Typed
from reldossier.records.stress import Conditions, StressRule


class PartChange(StressRule):
    """A change to the parts that match every selector given, or to all parts if none is."""

    derating: Ratio | None = None
    """S. For a part with a stress model it is the stress; any other takes the derating credit."""
    pi_q: Positive | None = None
    """Takes the place of the row's own pi_q, or of its quality level."""
    rate_id: Typed | None = None
    """Swaps the part for one of another type."""
    failure_rate: Rate | None = None
    """Swaps the part for one with this rate, taken as it stands."""
    quantity: NonNegative | None = None
    """The new quantity of each row; 0 takes it out."""

    def faults(self) -> Iterator[tuple[str, str]]:
        yield from super().faults()
        for one, other in (("rate_id", "failure_rate"), ("quality", "pi_q"), ("stress", "derating")):
            if getattr(self, one) is not None and getattr(self, other) is not None:
                yield other, f"found beside {one}; expected only one of them"


class AssemblyChange(Spec):
    quantity: PositiveCount | None = None
    """How many there are, all of them needed."""
    redundancy: Redundancy | None = None

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.quantity is None and self.redundancy is None:
            yield "assemblies", "found nothing to change; expected quantity or redundancy"


class ScenarioSpec(Conditions):
    """A variant of the product, shown beside the baseline."""

    quality: Typed | None = None
    """A quality level for every part whose type has it."""
    parts: tuple[PartChange, ...] = ()
    assemblies: dict[str, AssemblyChange] = Field(default_factory=dict)

    def changes(self) -> tuple[PartChange, ...]:
        """Those of `parts`, and `quality` as one more."""
        if not self.quality:
            return self.parts
        everywhere = PartChange(quality=self.quality)
        everywhere._source = self._source
        return (*self.parts, everywhere)


@dataclass(frozen=True)
class Scenario:
    """`design` has the changes to parts and assemblies, and still the baseline's conditions."""

    id: str
    spec: ScenarioSpec
    design: Design
