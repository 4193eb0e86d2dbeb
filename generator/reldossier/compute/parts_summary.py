# PLACEHOLDER
from dataclasses import dataclass

from reldossier.compute.assemblies import RatedDesign


@dataclass(frozen=True)
class PartsSummary:
    pass


def summarise_parts(rated: RatedDesign) -> PartsSummary:
    return PartsSummary()
