"""A bill of materials as it was read, before any rate is looked up."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reldossier.problems import Location
from reldossier.records.tables import SkippedLine, TableOptions, TableReading
from reldossier.records.text import NO_TEXT, Text

__all__ = ["Bom", "BomRow", "BomSource", "Layout", "SkippedLine"]

MOST_RUNS = 8


class BomSource(TableOptions):
    """A parts list: its file name, or a mapping that also says how to read the file."""

    lettered: Literal["units", "parts"] | None = None
    """Whether U1A and U1B are units of one package, or parts of their own."""


class BomRow(NamedTuple):
    """One part line. Rates are per 10⁶ h; `factors` are the `pi_*` columns, by name.

    `quantity` takes in the levels above the row. `not_fitted_mark` on a fitted row is an unclear mark.
    `symbol` is the part's name in the EDA library or its class in the ERP system.
    `other_numbers` are the company's, a distributor's and second sources' numbers for the part.
    """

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
    symbol: str = ""
    other_numbers: tuple[str, ...] = ()
    boards: tuple["BomRow", ...] = ()
    """The rows of the assemblies above it in a multi-level list, but for the product's own."""

    @property
    def name(self) -> Text:
        """What to call the row. A symbol's name such as R or CP says less than the value."""
        part = str(self.part)
        other = self.value or self.part_number or self.description or self.symbol or self.footprint
        if len(part) > 2 or not part.isascii() or (part and not other):
            return self.part
        return Text.of(other or next(iter(self.other_numbers), ""))

    @property
    def designator_runs(self) -> str:
        """The designators with each run of three or more as C1–C6. A long list keeps its two ends."""
        runs: list[list[str]] = []
        expected = None
        for name in self.designators:
            if name != expected:
                runs.append([])
            runs[-1].append(name)
            stem = name.rstrip("0123456789")
            digits = name[len(stem) :]
            expected = f"{stem}{int(digits) + 1:0{len(digits)}}" if 0 < len(digits) < 10 else None
        shown = [each for run in runs for each in (run if len(run) < 3 else [f"{run[0]}–{run[-1]}"])]
        if len(shown) > MOST_RUNS:
            shown[MOST_RUNS - 2 : -1] = ["…"]
        return ", ".join(shown)


class Layout(NamedTuple):
    """How a file was read. `columns` pairs each header with its column, or with "" if it is not read."""

    kind: str
    encoding: str | None
    delimiter: str | None
    header: Location
    columns: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Bom:
    """`names` holds the assemblies that the table names in more than one language."""

    file: str
    rows: tuple[BomRow, ...]
    skipped: tuple[SkippedLine, ...] = ()
    layout: Layout | None = None
    names: Mapping[str, Text] = field(default_factory=dict)
    reading: TableReading | None = None
