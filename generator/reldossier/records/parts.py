"""BOM rows joined to what is known of their failure rates."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reldossier.records.bom import BomRow
from reldossier.records.spec import Spec
from reldossier.records.stress import PartStress
from reldossier.records.text import Text


class RateSettings(Spec):
    """The keys of `prediction:` that choose a rate for each row."""

    library: str | None = None
    environment: str | None = None


@dataclass(frozen=True, eq=False)
class LibraryEntry:
    """A row of a rate library. An environment without a rate is absent from `rates`."""

    library: str
    id: str
    description: Text
    rates: Mapping[str, float]
    quality_factors: Mapping[str, float]
    evidence: str
    source: Text


class Part(NamedTuple):
    """`family` is a code such as resistor, relay or connection; `quality` a key of the entry's factors."""

    row: BomRow
    status: Literal["rated", "unrated", "not-fitted", "no-rate-by-design"]
    family: str = ""
    entry: LibraryEntry | None = None
    quality: str = ""
    stress: PartStress | None = None
