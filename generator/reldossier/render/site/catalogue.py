"""The catalogue's own pages, with its styles, scripts and manual."""

import dataclasses
import datetime
import html
import importlib.util
import json
from collections.abc import Sequence
from pathlib import Path

from markupsafe import Markup

from reldossier.records.catalogue import Catalogue
from reldossier.records.product import SourceFile
from reldossier.render.exports.catalogue_table import catalogue_xlsx
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import (
    GENERATED,
    HOME_FRAGMENT,
    page_name,
    pdf_name,
    product_folder,
    tender_pdf,
)
from reldossier.render.site.cards import Card, TenderCard
from reldossier.render.site.page import copies_manual, render_page, site_page
from reldossier.render.site.readership import Readership, sites_of
from reldossier.render.typesetting.templating import render_template
from reldossier.render.views.site.attention import Staleness, attention_items, attention_view
from reldossier.render.views.site.index import home_view
from reldossier.resources import MANUAL

MOST_COMPARED = 30


def render_site(
    catalogue: Catalogue,
    cards: Sequence[Card],
    tenders: Sequence[TenderCard],
    today: datetime.date | None,
    pdf: bool = True,
) -> dict[str, bytes]:
    """Files by their path in the generated folder. Without `today`, the newest data stands in."""
    return {
        site.prefix + path: data
        for site in sites_of(catalogue.settings)
        for path, data in _files(
            catalogue, site, cards, () if site.is_public else tenders, today, pdf
        ).items()
    }


def _files(
    catalogue: Catalogue,
    site: Readership,
    cards: Sequence[Card],
    tenders: Sequence[TenderCard],
    today: datetime.date | None,
    pdf: bool,
) -> dict[str, bytes]:
    if site.is_public:
        cards = [dataclasses.replace(card, concerns={}) for card in cards]
    stale = _staleness(catalogue, cards, today)
    files = _furniture(catalogue, site)
    for language in catalogue.settings.languages:
        files |= _in_language(Voice(language, catalogue), catalogue, site, cards, tenders, stale, pdf)
    return files


def _staleness(catalogue: Catalogue, cards: Sequence[Card], today: datetime.date | None) -> Staleness:
    dates = [date for card in cards for date in (card.field_as_of, card.tested_on) if date]
    today, limit = today or max(dates, default=None), catalogue.settings.stale_after
    oldest_fresh = today.toordinal() - limit / 24 if today else 0
    stale = {card.id for card in cards if card.field_as_of and card.field_as_of.toordinal() < oldest_fresh}
    return Staleness(stale, limit, today)


def _in_language(
    voice: Voice,
    catalogue: Catalogue,
    site: Readership,
    cards: Sequence[Card],
    tenders: Sequence[TenderCard],
    stale: Staleness,
    pdf: bool,
) -> dict[str, bytes]:
    ordered = sorted(cards, key=lambda card: (not card.family, voice.text(card.family).casefold(), card.id))
    editions, compared = site.editions if pdf else (), _compared(ordered)
    capped = MOST_COMPARED if len(compared) == MOST_COMPARED < len(cards) else None
    items = [] if site.is_public else attention_items(ordered, tenders, stale, voice)
    home = home_view(voice.text(catalogue.settings.title), ordered, tenders, items, editions, capped, voice)
    plot, export = f"compared.{voice.language}.svg", f"products.{voice.language}.xlsx"
    files = {export: catalogue_xlsx(home, voice)} if cards else {}
    if len(compared) > 1:
        files[plot] = _comparison(voice, compared)
    views: dict[str, object] = {"index": home}
    if not site.is_public:
        views["attention"] = attention_view(items, voice)
    values = {
        "cards": ordered,
        "by_id": {card.id: card for card in cards},
        "tenders": tenders,
        "stale": stale.products,
        "today": stale.today,
        "plot": plot if plot in files else None,
        "export": export,
        "capped": capped,
        "users": {card.id: [user for user in ordered if card.id in user.contains] for card in ordered},
        "editions": editions,
        "product_folder": product_folder,
        "pdf_name": pdf_name,
        "tender_pdf": tender_pdf if pdf else None,
    }
    return files | dict(_page(stem, voice, catalogue, site, v=view, **values) for stem, view in views.items())


def _comparison(voice: Voice, cards: Sequence[Card]) -> bytes:
    from reldossier.render.plots.canvas import draw
    from reldossier.render.plots.catalogue import comparison

    return draw(comparison, voice, cards)


def _page(stem: str, voice: Voice, catalogue: Catalogue, site: Readership, **values: object) -> SourceFile:
    twins = {other: site_page(stem, other, catalogue) for other in catalogue.settings.languages}
    home = twins[voice.language] != page_name(stem, voice.language)
    page = render_page(f"site/{stem}.md.j2", voice, catalogue, twins, site, included=home, **values)
    return SourceFile(HOME_FRAGMENT if home else twins[voice.language], page.encode())


def _compared(cards: Sequence[Card]) -> list[Card]:
    """Products that have an MTBF of some kind; in a large catalogue, those with the lowest."""
    lives = {card.id: life for card in cards if (life := card.mtbf or card.field_lower or card.test_lower)}
    kept = set(sorted(lives, key=lambda name: (lives[name], name))[:MOST_COMPARED])
    return [card for card in cards if card.id in kept]


def _furniture(catalogue: Catalogue, site: Readership) -> dict[str, bytes]:
    settings = catalogue.settings
    voices = [Voice(language, catalogue) for language in settings.languages]
    logo = f"logo{Path(catalogue.logo.path).suffix.lower()}" if catalogue.logo else None
    theme = {
        "home": settings.languages[0],
        "logo": f"{GENERATED}/{logo}" if logo else "",
        "languages": {
            voice.language: {
                "title": html.escape(voice.text(settings.title) or voice.t("site.title")),
                "theme": voice.language if _theme_speaks(voice.language) else "en",
            }
            for voice in voices
        },
    }
    values = {"colour": Markup(settings.colour), "theme": Markup(json.dumps(theme, ensure_ascii=False))}
    sources = {
        "catalogue.css": "styles/site.css",
        "catalogue.js": "site/catalogue.js",
        "catalogue.page.js": "site/page.js",
        "catalogue.search.js": "site/search.js",
        ".theme/main.html": "site/theme/main.html",
        ".theme/partials/language.html": "site/theme/language.html",
        ".theme/partials/catalogue.html": "site/theme/catalogue.html",
    }
    files = {path: render_template(source, voices[0], **values).encode() for path, source in sources.items()}
    if catalogue.logo and logo:
        files[logo] = catalogue.logo.data
    if copies_manual(catalogue, site):
        files |= {
            f"manual/{path.name}": path.read_bytes() for path in sorted(MANUAL.iterdir()) if path.is_file()
        }
    return files


def _theme_speaks(language: str) -> bool:
    material = importlib.util.find_spec("material")
    folder = Path(material.origin or "").parent if material else Path()
    return (folder / "templates" / "partials" / "languages" / f"{language}.html").is_file()
