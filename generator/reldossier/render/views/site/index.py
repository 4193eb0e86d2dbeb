"""The home page: the products side by side, and the tenders."""

from collections.abc import Sequence
from dataclasses import dataclass

from reldossier.compute.claims import Verdict
from reldossier.compute.lab.course import Verdict as TestVerdict
from reldossier.records.catalogue import Edition
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import pdf_name, product_folder
from reldossier.render.site.cards import Card, CardClaim, CardTest, TenderCard
from reldossier.render.views.claims import AT_LEAST, Tone, predicted_figure
from reldossier.render.views.remarks import sentences
from reldossier.render.views.site.product import Download


@dataclass(frozen=True)
class Sortable:
    """A figure as it is shown, and the value by which its column is sorted."""

    value: float | None
    shown: str


@dataclass(frozen=True)
class ListedClaim:
    name: str
    label: str
    target: str
    verdict: Verdict
    rate_rejected: bool


@dataclass(frozen=True)
class ListedTest:
    kind: str
    verdict: TestVerdict
    verdict_words: str


@dataclass(frozen=True)
class ProductRow:
    card: Card
    tags: tuple[str, ...]
    family: str
    mtbf: Sortable
    field_bound: Sortable
    field_confidence: str | None
    availability: Sortable
    claims: tuple[ListedClaim, ...]
    tests: tuple[ListedTest, ...]
    nothing_claimed: bool
    pdfs: tuple[Download, ...]
    results_file: Download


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
    products: tuple[ProductRow, ...]
    plot_note: str
    contained: tuple[Card, ...]
    tenders: tuple[TenderRow, ...]


def home_view(
    title: str,
    cards: Sequence[Card],
    tenders: Sequence[TenderCard],
    editions: Sequence[Edition],
    capped: int | None,
    voice: Voice,
) -> Home:
    """`editions` are those that have a PDF. `capped` is how many the plot shows, if it cannot show all."""
    t, by_id = voice.t, {card.id: card for card in cards}
    inner = {name for card in cards for name in card.contains}
    return Home(
        title=title or t("site.title"),
        products=tuple(_product(card, editions, voice) for card in cards),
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
                else t("tender.complies"),
            )
            for each in tenders
        ),
    )


def listed_claim(card: Card, claim: CardClaim, voice: Voice) -> ListedClaim:
    is_mttf = claim.name == "mtbf" and not card.repairable
    name = "life_with_replacements" if claim.needs_replacements else claim.name
    return ListedClaim(
        name=claim.name,
        label="MTTF" if is_mttf else voice.t(f"claims.names.{name}"),
        target=voice.n.target(claim.name, claim.target),
        verdict=claim.verdict,
        rate_rejected=claim.verdict == "demonstrated" and card.constant_rate_rejected,
    )


def kind_of_test(card: Card, test: CardTest, voice: Voice) -> str:
    return voice.t(f"lab.kinds.{test.kind}", MTBF="MTBF" if card.repairable else "MTTF")


def _product(card: Card, editions: Sequence[Edition], voice: Voice) -> ProductRow:
    t, n, draft, folder = voice.t, voice.n, card.unrated > 0, product_folder(card.id)
    tags = {
        "notices.made_up_mark": card.made_up,
        "notices.draft_mark": draft,
        "site.out_of_date_mark": card.out_of_date,
    }
    confidence = t("site.at_confidence", confidence=n.percent(card.confidence, digits=6))
    return ProductRow(
        card=card,
        tags=tuple(t(key) for key, applies in tags.items() if applies),
        family=voice.text(card.family) or ABSENT,
        mtbf=Sortable(card.mtbf, predicted_figure(voice, "mtbf", card.mtbf, draft)),
        field_bound=Sortable(card.field_lower, AT_LEAST + n.mtbf(card.field_lower)),
        field_confidence=confidence if card.field_lower else None,
        availability=Sortable(
            card.availability, predicted_figure(voice, "availability", card.availability, draft)
        ),
        claims=tuple(listed_claim(card, claim, voice) for claim in card.claims),
        tests=tuple(
            ListedTest(kind_of_test(card, test, voice), test.verdict, t(f"site.tests.{test.verdict}"))
            for test in dict.fromkeys(card.tests)
        ),
        nothing_claimed=not card.claims and not card.tests,
        pdfs=tuple(
            Download(t(f"site.pdfs.{edition}"), f"{folder}/{pdf_name(card.id, voice.language, edition)}")
            for edition in editions
        ),
        results_file=Download(t("site.results_file"), f"{folder}/results.json"),
    )
