"""The page of what needs attention, by topic."""

import datetime
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from reldossier.render.language.voice import Voice
from reldossier.render.site.cards import Card, TenderCard
from reldossier.render.views.site.index import ListedClaim, kind_of_test, listed_claim


@dataclass(frozen=True)
class Concern:
    """One bullet: what is `said` of a product or a tender, or the `claim` that a product does not meet."""

    product: Card | None
    said: tuple[str, ...] = ()
    claim: ListedClaim | None = None


@dataclass(frozen=True)
class Topic:
    title: str
    concerns: tuple[Concern, ...]


@dataclass(frozen=True)
class Staleness:
    """The `products` whose field data ends more than `limit` hours before `today`."""

    products: Collection[str]
    limit: float
    today: datetime.date | None


def attention_view(
    cards: Sequence[Card], tenders: Sequence[TenderCard], stale: Staleness, voice: Voice
) -> tuple[Topic, ...]:
    """Only the topics that have a concern."""
    t = voice.t
    topics = {
        "out_of_date": [Concern(card, (t("attention.not_renewed"),)) for card in cards if card.out_of_date],
        "claims": [
            Concern(card, claim=listed_claim(card, claim, voice))
            for card in cards
            for claim in card.claims
            if claim.verdict not in ("demonstrated", "predicted")
        ],
        "tenders": [
            Concern(
                None, (each.reference, voice.text(each.buyer), t("site.deviations", count=each.deviations))
            )
            for each in tenders
            if each.deviations
        ],
        "drafts": [
            Concern(card, (t("attention.unrated", count=card.unrated),)) for card in cards if card.unrated
        ],
        "tests": list(_not_accepted(cards, voice)),
        "stale": list(_stale(cards, stale, voice)),
        "not_constant": [Concern(card) for card in cards if card.constant_rate_rejected],
        "warnings": [
            Concern(card, (t("attention.warning_count", count=card.warnings),))
            for card in cards
            if card.warnings
        ],
    }
    return tuple(
        Topic(t(f"attention.{key}"), tuple(concerns)) for key, concerns in topics.items() if concerns
    )


def _not_accepted(cards: Sequence[Card], voice: Voice) -> Iterator[Concern]:
    for card in cards:
        for test in card.tests:
            if test.verdict != "accept":
                kind, verdict = kind_of_test(card, test, voice), voice.t(f"summary.tests.{test.verdict}")
                yield Concern(card, (voice.t("summary.other_test", kind=kind, verdict=verdict),))


def _stale(cards: Sequence[Card], stale: Staleness, voice: Voice) -> Iterator[Concern]:
    t, n = voice.t, voice.n
    for card in cards:
        if card.id in stale.products:
            date, today = n.date(card.field_as_of), n.date(stale.today)
            yield Concern(card, (t("attention.ends", date=date, limit=n.years(stale.limit), today=today),))
        elif card.has_field and not card.field_as_of:
            yield Concern(card, (t("attention.undated"),))
