"""The little that the catalogue's own pages need of each product and tender."""

import datetime
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.claims import Verdict
from reldossier.compute.lab.course import Verdict as TestVerdict
from reldossier.records.text import Text
from reldossier.results.product import Results
from reldossier.results.tender import Compliance


class CardClaim(NamedTuple):
    name: str
    target: float
    verdict: Verdict
    needs_replacements: bool = False


class CardTest(NamedTuple):
    kind: str
    verdict: TestVerdict


@dataclass(frozen=True)
class Card:
    """The lower bounds are at `confidence`."""

    id: str
    name: Text
    family: Text
    made_up: bool
    repairable: bool
    confidence: float
    unrated: int
    mtbf: float | None
    availability: float | None
    field_lower: float | None
    field_as_of: datetime.date | None
    has_field: bool
    constant_rate_rejected: bool
    test_lower: float | None
    claims: tuple[CardClaim, ...]
    tests: tuple[CardTest, ...]
    contains: tuple[str, ...]
    warnings: int
    out_of_date: bool = False


@dataclass(frozen=True)
class TenderCard:
    id: str
    buyer: Text
    reference: str
    language: str
    made_up: bool
    products: tuple[str, ...]
    requirements: int
    deviations: int
    out_of_date: bool = False


def card_of(results: Results) -> Card:
    prediction, field = results.prediction, results.field
    tested = [test.evidence["mtbf"].lower for test in results.lab_tests if "mtbf" in test.evidence]
    return Card(
        id=results.id,
        name=results.about.name,
        family=results.about.family,
        made_up=results.made_up,
        repairable=results.about.repairable,
        confidence=results.about.confidence,
        unrated=prediction.unrated if prediction else 0,
        mtbf=prediction.mtbf if prediction else None,
        availability=prediction.availability if prediction else None,
        field_lower=field.mtbf_lower if field else None,
        field_as_of=field.as_of if field else None,
        has_field=field is not None,
        constant_rate_rejected=field is not None and field.constant_rate_rejected,
        test_lower=min(filter(None, tested)) if tested and all(tested) else None,
        claims=tuple(
            CardClaim(name, claim.target, claim.verdict, claim.needs_replacements)
            for name, claim in results.claims.items()
        ),
        tests=tuple(CardTest(test.kind, test.verdict) for test in results.lab_tests if test.verdict),
        contains=results.about.contains,
        warnings=len(results.warnings),
    )


def tender_card(compliance: Compliance) -> TenderCard:
    tender = compliance.tender
    return TenderCard(
        id=tender.id,
        buyer=tender.spec.buyer,
        reference=tender.spec.reference,
        language=tender.language,
        made_up=compliance.made_up,
        products=tender.products,
        requirements=len(compliance.answers),
        deviations=len(compliance.deviations),
    )
