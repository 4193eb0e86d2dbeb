"""The home page: the products side by side, and the tenders."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reldossier.records.catalogue import Edition
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import product_folder
from reldossier.render.site.cards import Card, TenderCard
from reldossier.render.views.claims import Tone
from reldossier.render.views.remarks import sentences
from reldossier.render.views.site.attention import Item
from reldossier.render.views.site.claims import ListedClaim, ListedTest, listed_claim, listed_tests
from reldossier.render.views.site.downloads import Download, product_pdfs
from reldossier.render.views.site.headline import Headline


@dataclass(frozen=True)
class ProductRow:
    """`dates` are those of its data, each with what it is the date of."""

    card: Card
    tags: tuple[str, ...]
    attention: str | None
    family: str
    headline: Headline
    claims: tuple[ListedClaim, ...]
    tests: tuple[ListedTest, ...]
    dates: tuple[tuple[str, str], ...]
    files: tuple[Download, ...]


@dataclass(frozen=True)
class TenderRow:
    card: TenderCard
    products: tuple[Card, ...]
    tone: Tone
    compliance: str


@dataclass(frozen=True)
class Home:
    """`contained` are the products that another one is built from."""

    title: str
    totals: tuple[str, ...]
    attention: str | None
    products: tuple[ProductRow, ...]
    plot_note: str
    contained: tuple[Card, ...]
    tenders: tuple[TenderRow, ...]


def home_view(
    title: str,
    cards: Sequence[Card],
    tenders: Sequence[TenderCard],
    attention: Sequence[Item],
    editions: Sequence[Edition],
    capped: int | None,
    voice: Voice,
) -> Home:
    """`editions` are those that have a PDF. `capped` is how many the plot shows, if it cannot show all."""
    t, by_id = voice.t, {card.id: card for card in cards}
    inner = {name for card in cards for name in card.contains}
    items = Counter(item.product.id for item in attention if item.product)
    claims = [claim for card in cards for claim in card.claims]
    totals = [t("site.product_count", count=len(cards))]
    if claims:
        demonstrated = sum(claim.verdict == "demonstrated" for claim in claims)
        predicted = sum(claim.verdict == "predicted" for claim in claims)
        totals.append(t("site.claims_met", total=len(claims), demonstrated=demonstrated, predicted=predicted))
    return Home(
        title=title or t("site.title"),
        totals=tuple(totals),
        attention=t("site.attention_count", count=len(attention)) if attention else None,
        products=tuple(_product(card, items[card.id], editions, voice) for card in cards),
        plot_note=sentences(
            t("site.compared_note"),
            t("site.compared_made_up") if any(card.made_up for card in cards) else None,
            t("site.compared_some", count=capped, total=len(cards)) if capped else None,
        ),
        contained=tuple(card for card in cards if card.id in inner),
        tenders=tuple(
            TenderRow(
                card=each,
                products=tuple(by_id[name] for name in each.products),
                tone="bad" if each.deviations else "good",
                compliance=t("site.deviations", count=each.deviations)
                if each.deviations
                else t("site.no_deviation"),
            )
            for each in tenders
        ),
    )


def _product(card: Card, items: int, editions: Sequence[Edition], voice: Voice) -> ProductRow:
    t, folder = voice.t, product_folder(card.id)
    tags = {
        "notices.made_up_mark": card.made_up,
        "notices.draft_mark": card.unrated > 0,
        "site.out_of_date_mark": card.out_of_date,
    }
    dates = {"field": card.field_as_of, "test": card.tested_on, "dossier": card.date}
    return ProductRow(
        card=card,
        tags=tuple(t(key) for key, applies in tags.items() if applies),
        attention=t("site.attention_count", count=items) if items else None,
        family=voice.text(card.family) or ABSENT,
        headline=card.headlines[voice.language],
        claims=tuple(listed_claim(card, claim, voice) for claim in card.claims),
        tests=listed_tests(card, voice),
        dates=tuple((t(f"site.dates.{key}"), voice.n.date(date)) for key, date in dates.items() if date),
        files=tuple(
            replace(each, path=f"{folder}/{each.path}") for each in product_pdfs(card.id, editions, voice)
        ),
    )
