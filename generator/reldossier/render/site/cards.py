"""The little that the catalogue's own pages need of each product and tender."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.claims import Verdict
from reldossier.compute.lab.course import Verdict as TestVerdict
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice
from reldossier.render.site.readership import internal_site
from reldossier.render.views.site.concerns import Concern, Premise, concerns_of, rests_on
from reldossier.render.views.site.headline import Headline, best_test, headline
from reldossier.results.product import Results
from reldossier.results.tender import Compliance


class CardClaim(NamedTuple):
    """Catalogues' own templates unpack these three."""

    name: str
    target: float
    verdict: Verdict

    @property
    def is_met(self) -> bool:
        return self.verdict in ("demonstrated", "predicted")


class CardTest(NamedTuple):
    kind: str
    verdict: TestVerdict


@dataclass(frozen=True)
class Card:
    """The lower bounds are at `confidence`. `headlines` and `concerns` are by language.

    The concerns name parts and sites, so a public site gets cards without them.
    """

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
    test_is_accelerated: bool
    tested_on: datetime.date | None
    date: datetime.date | None
    headlines: Mapping[str, Headline]
    concerns: Mapping[str, tuple[Concern, ...]]
    claims: tuple[CardClaim, ...]
    premises: Mapping[str, tuple[Premise, ...]]
    """What each claim's verdict rests on."""
    needs_replacements: bool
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
    rests_on_exclusions: bool
    out_of_date: bool = False


def card_of(results: Results, catalogue: Catalogue, revision: Revision) -> Card:
    prediction, field = results.prediction, results.field
    tested, internal = best_test(results), internal_site(catalogue.settings).shown == "internal"
    voices = [Voice(language, catalogue, results) for language in catalogue.settings.languages]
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
        test_lower=tested.evidence["mtbf"].lower if tested else None,
        test_is_accelerated=bool(tested and tested.acceleration),
        tested_on=max((test.date for test in results.lab_tests if test.date), default=None),
        date=results.about.document.date or revision.date,
        headlines={voice.language: headline(results, voice) for voice in voices},
        concerns={voice.language: concerns_of(results, voice, internal) for voice in voices},
        claims=tuple(CardClaim(name, claim.target, claim.verdict) for name, claim in results.claims.items()),
        premises={name: rests_on(claim) for name, claim in results.claims.items()},
        needs_replacements=any(claim.needs_replacements for claim in results.claims.values()),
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
        rests_on_exclusions=any(answer.rests_on_exclusions for answer in compliance.answers),
    )
