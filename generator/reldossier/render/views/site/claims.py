"""A product's claims and tests, as the catalogue's own pages list them."""

from dataclasses import dataclass

from reldossier.compute.claims import Verdict
from reldossier.compute.lab.course import Verdict as TestVerdict
from reldossier.render.language.voice import Voice
from reldossier.render.site.cards import Card, CardClaim


@dataclass(frozen=True)
class ListedClaim:
    """`caveat` says what its verdict rests on."""

    name: str
    label: str
    target: str
    verdict: Verdict
    rate_rejected: bool
    caveat: str | None


@dataclass(frozen=True)
class ListedTest:
    kind: str
    verdict: TestVerdict
    verdict_words: str


def listed_claim(card: Card, claim: CardClaim, voice: Voice) -> ListedClaim:
    is_mttf = claim.name == "mtbf" and not card.repairable
    is_replaced = claim.name == "service_life" and card.needs_replacements
    name = "life_with_replacements" if is_replaced else claim.name
    return ListedClaim(
        name=claim.name,
        label="MTTF" if is_mttf else voice.t(f"claims.names.{name}"),
        target=voice.n.target(claim.name, claim.target),
        verdict=claim.verdict,
        rate_rejected=claim.verdict == "demonstrated" and card.constant_rate_rejected,
        caveat=voice.t.listed(voice.t(f"site.rests_on.{each}") for each in card.premises[claim.name]) or None,
    )


def listed_tests(card: Card, voice: Voice) -> tuple[ListedTest, ...]:
    t, life = voice.t, "MTBF" if card.repairable else "MTTF"
    return tuple(
        ListedTest(t(f"lab.kinds.{test.kind}", MTBF=life), test.verdict, t(f"site.tests.{test.verdict}"))
        for test in dict.fromkeys(card.tests)
    )
