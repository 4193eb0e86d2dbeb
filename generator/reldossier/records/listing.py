"""An assembly that remembers how its product's parts lists were read and rated."""

from dataclasses import dataclass, field

from reldossier.records.design import Assembly, PredictionSpec
from reldossier.records.tables import SkippedLine


@dataclass(frozen=True)
class ListedAssembly(Assembly):
    """`settings` and `skipped` are those of the design, which a rated design no longer holds."""

    settings: PredictionSpec = field(default_factory=PredictionSpec)
    skipped: tuple[SkippedLine, ...] = ()
