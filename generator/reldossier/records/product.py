"""product.yaml, and a product with everything in its folder read."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from pydantic import Field

from reldossier.problems import Problem
from reldossier.records.bom import BomSource
from reldossier.records.design import AssemblySpec, Design, PredictionSpec
from reldossier.records.field import FieldData, FieldSpec
from reldossier.records.fmeda import FailureModes, FmedaSpec
from reldossier.records.lab_tests import LabTest, LabTestSpec
from reldossier.records.repair import RepairSpread
from reldossier.records.scenarios import Scenario, ScenarioSpec
from reldossier.records.schemes import SchemesSpec
from reldossier.records.service_life import LifeRule, WearingParts
from reldossier.records.spec import (
    Confidence,
    Date,
    Duration,
    OpenProbability,
    PositiveCount,
    Spec,
    Typed,
    Wording,
)
from reldossier.records.tables import TableReading
from reldossier.records.text import NO_TEXT, Text
from reldossier.records.values import parse_number

FORMAT = 1
Section = Literal["studies", "scenarios", "fleet", "outlook", "schemes", "reconciliation"]
"""What a customer edition holds only when it is asked for by name."""


class Claims(Spec):
    """What the maker claims: least values, but a greatest `mttr`."""

    mtbf: Duration | None = None
    """MTBF, or MTTF for a product that is not repairable."""
    availability: OpenProbability | None = None
    """Inherent availability, MTBF/(MTBF + MTTR)."""
    correct_operation: OpenProbability | None = None
    correct_trip: OpenProbability | None = None
    success_ratio: OpenProbability | None = None
    service_life: Duration | None = None
    """With the replacement of those parts that are `replaceable`."""
    mttr: Duration | None = None
    """The greatest mean time to repair."""

    def targets(self) -> dict[str, float]:
        return {name: value for name in Claims.model_fields if (value := getattr(self, name)) is not None}


class DocumentChange(Spec):
    """One line of the document's revision history."""

    revision: Typed
    date: Date | None = None
    change: Wording


class RatedValue(Spec):
    """One line of the product's ratings, such as its supply voltage."""

    name: Wording
    value: Wording


class DocumentSpec(Spec):
    """What the cover says of the document."""

    number: Typed | None = None
    revision: Typed | None = None
    date: Date | None = None
    """Left out, the date of the last commit that touched the inputs."""
    prepared: Wording = NO_TEXT
    checked: Wording = NO_TEXT
    approved: Wording = NO_TEXT
    """Who approves the dossier, and signs the declaration."""
    history: tuple[DocumentChange, ...] = ()


class PrintedFigure(Spec):
    """A figure from an earlier report, to be set against the recomputed one."""

    figure: Literal[
        "failure_rate",
        "failure_rate_low",
        "mtbf",
        "mtbf_high",
        "availability",
        "field_mtbf",
        "field_availability",
        "field_mttr",
        "field_failure_rate",
        "type_share",
    ]
    assembly: Typed | None = None
    part: Typed | None = None
    """For type_share: the part type, as the dossier's table of types names it."""
    value: Typed
    """A bare number with the digits as printed, in hours, failures per million hours or per cent."""
    reason: Wording = NO_TEXT
    """Why the two differ."""
    customer_reason: Wording = NO_TEXT
    """The same for the customer edition, which withholds `reason`."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if not self.value.replace(".", "", 1).isdecimal() or not parse_number(self.value):
            yield "value", f"found {self.value!r}; expected a bare number above 0, such as 76.445"
        if self.assembly and not self.figure.startswith(("failure_rate", "type_share")):
            yield "assembly", f"found beside {self.figure}; only failure rates are given by assembly"
        if self.part and self.figure != "type_share":
            yield "part", f"found beside {self.figure}; only type_share is given by part type"
        if self.figure == "type_share" and not self.part:
            yield "figure", "found type_share without `part`; expected the name of a part type"


class Measures(Spec):
    """What the maker does for reliability. Both editions print it, and no figure takes credit for it."""

    design: tuple[Wording, ...] = ()
    """Such as derating or self-supervision."""
    manufacturing: tuple[Wording, ...] = ()
    """Such as screening or burn-in."""


class ProductDefaults(Spec):
    """The keys that catalogue.yaml may set for all products."""

    manufacturer: Wording = NO_TEXT
    address: Wording = NO_TEXT
    """The maker's address, for the declaration."""
    sections: tuple[Section, ...] = ()
    """What the customer edition holds beyond the evidence for the claims."""
    mttr: Duration | None = None
    """Mean time to repair."""
    confidence: Confidence = 0.9
    prediction: PredictionSpec = Field(default_factory=PredictionSpec)
    field: FieldSpec = Field(default_factory=FieldSpec)
    document: DocumentSpec = Field(default_factory=DocumentSpec)


class ProductSpec(ProductDefaults):
    """A product of the catalogue."""

    format: PositiveCount = FORMAT
    name: Wording
    family: Wording = NO_TEXT
    model: Typed | None = None
    """The type designation that a buyer orders."""
    revision: Typed | None = None
    """The hardware revision that is offered."""
    firmware: Typed | None = None
    photo: str | None = None
    """A PNG, JPEG or SVG file."""
    ratings: tuple[RatedValue, ...] = ()
    installations: tuple[Wording, ...] = ()
    """Reference installations that a buyer may be told of."""
    source: Wording = NO_TEXT
    """Where the data comes from."""
    made_up: bool = False
    """True marks every page as resting on made-up data."""
    description: Wording = NO_TEXT
    intended_use: Wording = NO_TEXT
    """What the figures are meant for."""
    failure_definition: Wording = NO_TEXT
    """What counts as a failure."""
    assumptions: tuple[Wording, ...] = ()
    measures: Measures = Field(default_factory=Measures)
    repairable: bool = True
    claims: Claims = Field(default_factory=Claims)
    bom: BomSource | None = None
    assemblies: dict[str, AssemblySpec] = Field(default_factory=dict)
    scenarios: dict[str, ScenarioSpec] = Field(default_factory=dict)
    lab_tests: tuple[LabTestSpec, ...] = ()
    schemes: SchemesSpec | None = None
    life_limited: tuple[LifeRule, ...] = ()
    """The lives of the parts that wear out."""
    repair_spread: RepairSpread | None = None
    """σ of ln t of the assemblies' repair times, for the time within which 95 % of repairs are done."""
    fmeda: FmedaSpec | None = None
    printed: tuple[PrintedFigure, ...] = ()


class SourceFile(NamedTuple):
    """An input as it was read. `path` is relative to the catalogue."""

    path: str
    data: bytes

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


@dataclass(frozen=True)
class Product:
    """`inputs` and `contains` take in contained products at every depth. `notes` is Markdown by edition."""

    id: str
    spec: ProductSpec
    design: Design | None
    field: FieldData | None
    lab_tests: tuple[LabTest, ...]
    scenarios: tuple[Scenario, ...]
    notes: Mapping[str, Text]
    contains: tuple[str, ...]
    inner: tuple["Product", ...]
    """The products that its own assemblies name."""
    inputs: tuple[SourceFile, ...]
    tables: tuple[TableReading, ...]
    warnings: tuple[Problem, ...]
    wearing: WearingParts | None = None
    failure_modes: FailureModes | None = None
    photo: SourceFile | None = None
