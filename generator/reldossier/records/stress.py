"""What the part-stress models need to know."""

from dataclasses import dataclass
from typing import Literal

from reldossier.records.spec import Spec


class StressSettings(Spec):
    """The keys of `prediction:` that describe operating conditions."""

    method: Literal["parts-count", "part-stress"] = "parts-count"


@dataclass(frozen=True)
class PartStress:
    """The stress model of one row, with its inputs."""
