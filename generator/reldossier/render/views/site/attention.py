"""The page of what needs attention, by topic."""

import datetime
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import get_args

from reldossier.render.language.voice import Voice
from reldossier.render.site.cards import Card, TenderCard
from reldossier.render.views.site.claims import ListedClaim, listed_claim
from reldossier.render.views.site.concerns import Topic


@dataclass(frozen=True)
class Item:
    """One bullet: what is `said` of a product or a tender, or the `claim` that a product does not meet."""

    topic: Topic
    product: Card | None = None
    tender: TenderCard | None = None
    said: str = ""
    see: str | None = None
    claim: ListedClaim | None = None
    overdue: bool = False


@dataclass(frozen=True)
class Group:
    title: str
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Staleness:
    """The `products` whose field data ends more than `limit` hours before `today`."""

    products: Collection[str]
    limit: float
    today: datetime.date | None


def attention_items(
    cards: Sequence[Card], tenders: Sequence[TenderCard], stale: Staleness, voice: Voice
) -> list[Item]:
    items = [item for card in cards for item in _of_product(card, stale, voice)]
    for each in tenders:
        if each.out_of_date:
            items.append(Item("out_of_date", tender=each, said=voice.t("attention.not_renewed")))
        if each.deviations:
            items.append(Item("tenders", tender=each, said=voice.t("site.deviations", count=each.deviations)))
    return items


def attention_view(items: Sequence[Item], voice: Voice) -> tuple[Group, ...]:
    """Only the topics that have an item, the weightiest first."""
    groups = (
        Group(voice.t(f"attention.{topic}"), tuple(item for item in items if item.topic == topic))
        for topic in get_args(Topic)
    )
    return tuple(group for group in groups if group.items)


def _of_product(card: Card, stale: Staleness, voice: Voice) -> Iterator[Item]:
    t, n = voice.t, voice.n
    if card.out_of_date:
        yield Item("out_of_date", card, said=t("attention.not_renewed"))
    for claim in card.claims:
        if not claim.is_met:
            yield Item("claims", card, claim=listed_claim(card, claim, voice))
    for each in card.concerns.get(voice.language, ()):
        overdue = bool(each.due and stale.today and each.due < stale.today)
        yield Item(each.topic, card, said=each.text, see=each.see, overdue=overdue)
    if card.id in stale.products:
        date, today = n.date(card.field_as_of), n.date(stale.today)
        yield Item(
            "stale", card, said=t("attention.ends", date=date, limit=n.years(stale.limit), today=today)
        )
    elif card.has_field and not card.field_as_of:
        yield Item("stale", card, said=t("attention.undated"))
