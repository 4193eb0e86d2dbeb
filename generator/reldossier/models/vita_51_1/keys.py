"""The keys that switch the adjustment on, and withhold it."""

from collections.abc import Iterator
from typing import Literal

from reldossier.records.design import PredictionSpec
from reldossier.records.rules import PartRule
from reldossier.records.spec import Wording

VITA = "vita-51.1"
NEEDS_PEDIGREE = (
    f"{VITA} holds only for parts of known pedigree; "
    "expected `pedigree`, saying how the parts are qualified or bought"
)


class VitaSettings(PredictionSpec):
    adjustment: Literal["vita-51.1", "none"] | None = None
    """vita-51.1 gives commercial parts the factors of ANSI/VITA 51.1 in place of the handbook's."""
    pedigree: Wording | None = None
    """Why the parts are of known pedigree, such as a parts management plan. The dossier prints it."""

    @property
    def has_pedigree(self) -> bool:
        return self.pedigree is not None and bool(str(self.pedigree).strip())

    def faults(self) -> Iterator[tuple[str, str]]:
        yield from super().faults()
        # A catalogue may leave the pedigree to each product.
        if self.adjustment == VITA and not (self.has_pedigree or self.is_from_catalogue("adjustment")):
            yield "adjustment", NEEDS_PEDIGREE


class VitaRule(PartRule):
    known_pedigree: bool | None = None
    """False withholds the adjustment from these parts, which the handbook alone then rates."""
