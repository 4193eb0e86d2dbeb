"""A bill of materials as it was read, before any rate is looked up."""

from dataclasses import dataclass
from typing import NamedTuple

from reldossier.problems import Location
from reldossier.records.spec import Spec
from reldossier.records.text import NO_TEXT, Text


class BomSource(Spec):
    """`bom:` in product.yaml: a file name, or a mapping that also says how to read the file."""

    file: str | None = None


class BomRow(NamedTuple):
    """One part line. Rates are per 10⁶ h; `factors` are the `pi_*` columns, by name."""

    location: Location
    quantity: float
    assembly: str = ""
    part: Text = NO_TEXT
    designators: tuple[str, ...] = ()
    fitted: bool = True
    not_fitted_mark: str = ""
    value: str = ""
    description: str = ""
    footprint: str = ""
    part_number: str = ""
    failure_rate: float | None = None
    rate_id: str = ""
    quality: str = ""
    factors: tuple[tuple[str, float], ...] = ()
    derating: float | None = None
    derating_exponent: float = 5.0
    source: Text = NO_TEXT
    stress: float | None = None
    dissipation: float | None = None
    temperature_rise: float | None = None


class SkippedLine(NamedTuple):
    """A line with content that is no part. `reason` is a code: title, footer, total, parent and so on."""

    location: Location
    reason: str
    text: str


@dataclass(frozen=True)
class Bom:
    file: str
    rows: tuple[BomRow, ...]
    skipped: tuple[SkippedLine, ...] = ()
