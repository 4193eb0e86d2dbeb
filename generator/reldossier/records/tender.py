"""A tender file: what a buyer requires of some products."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from reldossier.records.product import FORMAT, Claims, DocumentSpec, Section, SourceFile
from reldossier.records.spec import PositiveCount, Spec, Typed, Wording
from reldossier.records.text import NO_TEXT


class Requirement(Claims):
    """One clause, with the values that it requires: least ones, but a greatest `mttr`."""

    clause: Typed
    text: Wording = NO_TEXT
    """The clause in the buyer's own words."""
    offered: Claims = Field(default_factory=Claims)
    """Left out, the product's own claim where the evidence supports it, and else the required value."""
    products: tuple[Typed, ...] = ()
    """Left out, the clause applies to every product of the tender."""
    evidence: tuple[Literal["prediction", "field", "test"], ...] = ("prediction", "field", "test")
    """The kinds of evidence that the buyer accepts."""
    remark: Wording = NO_TEXT
    """Printed beside the clause."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if not self.targets():
            yield (
                "clause",
                f"{self.clause!r} requires nothing; expected one of {', '.join(Claims.model_fields)}",
            )
        if not self.evidence:
            yield "evidence", "found an empty list; expected prediction, field or test"
        for name in self.offered.targets():
            if name not in self.targets():
                yield "offered", f"found {name}, which clause {self.clause!r} does not require"


class Bidder(Spec):
    """Who signs the statement. What is not known is left blank for the pen."""

    name: Wording = NO_TEXT
    """Left out, the catalogue's `organisation`, or else the products' one `manufacturer`."""
    address: Wording = NO_TEXT
    """Left out, the `address` of the products, if the bidder is their maker."""
    signatory: Wording = NO_TEXT
    position: Wording = NO_TEXT
    """The signatory's position in the company."""


class TenderSpec(Spec):
    """A tender."""

    format: PositiveCount = FORMAT
    buyer: Wording
    reference: Typed
    project: Wording = NO_TEXT
    """The buyer's name for the project or lot."""
    bidder: Bidder = Field(default_factory=Bidder)
    language: str | None = None
    """Left out, the catalogue's first language."""
    made_up: bool = False
    document: DocumentSpec = Field(default_factory=DocumentSpec)
    products: tuple[Typed, ...]
    requirements: tuple[Requirement, ...]
    annexes: Literal["editions", "declarations", "none"] = "editions"
    """What follows the table for each product: its customer edition, its declaration, or nothing."""
    sections: tuple[Section, ...] | None = None
    """The optional sections of the annexed editions. Left out, those that each product chooses."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if not self.products or len(set(self.products)) < len(self.products):
            yield "products", "expected at least one product, and each only once"
        if not self.requirements:
            yield "requirements", "found an empty list; expected at least one clause"
        if self.sections and self.annexes != "editions":
            yield "sections", f"found beside `annexes: {self.annexes}`; only editions have sections"


@dataclass(frozen=True)
class Tender:
    id: str
    spec: TenderSpec
    language: str
    source: SourceFile

    @property
    def products(self) -> tuple[str, ...]:
        return self.spec.products
