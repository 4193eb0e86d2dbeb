"""The keys of `stresses` that only the handbook takes."""

from collections.abc import Iterator
from typing import Literal

from reldossier.records.spec import Duration, Positive, Spec
from reldossier.records.stress import Rise, StressRule


class SurfaceMount(Spec):
    """The package whose joints are strained most."""

    distance: Positive
    """From the package's centre to its farthest joint."""
    height: Positive
    """Of the joint, in the same unit."""
    board_expansion: Positive
    """ppm/K: epoxy-glass 15, FR-4 laminate 18, FR-4 multilayer 20."""
    package_expansion: Positive
    """ppm/K: plastic 7, ceramic 6."""
    package_rise: Rise
    """Dissipation times thermal resistance."""
    leads: Literal["leadless", "j-lead", "gull-wing", "plastic-bga", "ceramic-bga"]
    """The handbook itself has no figure for a BGA; an adjustment may."""
    cycles: Positive
    """Thermal cycles an hour: industrial 0.021."""
    design_life: Duration


class HandbookStresses(StressRule):
    screening_points: Positive | None = None
    """For an IC with custom screening, in place of a quality level."""
    pi_f: Positive | None = None
    """A relay's application and construction factor."""
    surface_mount: SurfaceMount | None = None
    beyond_tables: Literal["accept"] | None = None
    """Accepts the last band of the handbook's table for a part that lies beyond it."""

    def faults(self) -> Iterator[tuple[str, str]]:
        yield from super().faults()
        if self.quality is not None and self.screening_points is not None:
            yield "screening_points", "found beside quality; expected only one of them"
