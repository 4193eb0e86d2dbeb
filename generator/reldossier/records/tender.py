"""A tender file: what a buyer requires of some products."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from reldossier.records.product import FORMAT, Claims, DocumentSpec, SourceFile
from reldossier.records.spec import PositiveCount, Spec, Typed, Wording
from reldossier.records.text import NO_TEXT


class Requirement(Claims):
    """One clause, with the values that it requires: least ones, but a greatest `mttr`."""

    clause: Typed
    products: tuple[Typed, ...] = ()
    """Left out, the clause applies to every product of the tender."""
    evidence: tuple[Literal["prediction", "field", "test"], ...] = ("prediction", "field", "test")
    """The kinds of evidence that the buyer accepts."""
    remark: Wording = NO_TEXT
    """Printed beside a deviation."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if not self.targets():
            yield (
                "clause",
                f"{self.clause!r} requires nothing; expected one of {', '.join(Claims.model_fields)}",
            )
        if not self.evidence:
            yield "evidence", "found an empty list; expected prediction, field or test"


class TenderSpec(Spec):
    """A tender."""

    format: PositiveCount = FORMAT
    buyer: Wording
    reference: Typed
    language: str | None = None
    """Left out, the catalogue's first language."""
    made_up: bool = False
    document: DocumentSpec = Field(default_factory=DocumentSpec)
    products: tuple[Typed, ...]
    requirements: tuple[Requirement, ...]

    def faults(self) -> Iterator[tuple[str, str]]:
        if not self.products or len(set(self.products)) < len(self.products):
            yield "products", "expected at least one product, and each only once"
        if not self.requirements:
            yield "requirements", "found an empty list; expected at least one clause"


@dataclass(frozen=True)
class Tender:
    id: str
    spec: TenderSpec
    language: str
    source: SourceFile

    @property
    def products(self) -> tuple[str, ...]:
        return self.spec.products
