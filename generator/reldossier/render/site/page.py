"""A page of the site: its links to the other pages, and to itself in the other languages."""

import html
import json
import posixpath
import re
from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from reldossier.records.catalogue import Catalogue
from reldossier.render.language.voice import Voice
from reldossier.render.language.wording import Wording
from reldossier.render.site.addresses import GENERATED, page_name, product_folder
from reldossier.render.site.readership import Readership
from reldossier.render.typesetting.templating import render_template
from reldossier.resources import MANUAL

_SPACE_BETWEEN_CHINESE_SENTENCES = re.compile(r"(?<=。) (?=\w)")


class Twin(NamedTuple):
    """The same page in another language."""

    language: str
    name: str
    address: Markup


def site_page(stem: str, language: str, catalogue: Catalogue) -> str:
    """The path of one of the catalogue's own pages. The first language's home page is the site's."""
    first = stem == "index" and language == catalogue.settings.languages[0]
    return "../index.md" if first else page_name(stem, language)


def has_own_manual(catalogue: Catalogue) -> bool:
    """True of reldossier's own repository. Every other catalogue gets a copy among its generated files."""
    return (catalogue.root / "docs" / "manual").resolve() == MANUAL


def copies_manual(catalogue: Catalogue, site: Readership) -> bool:
    """The internal site beside a public one is built apart from docs/, so it always needs a copy."""
    return bool(site.prefix) or not has_own_manual(catalogue)


def product_page(product_id: str, language: str) -> str:
    return f"{product_folder(product_id)}/{page_name(product_id, language)}"


def tender_page(tender_id: str, language: str) -> str:
    return f"tenders/{page_name(tender_id, language)}"


def render_page(
    template: str,
    voice: Voice,
    catalogue: Catalogue,
    twins: Mapping[str, str],
    site: Readership,
    **values: Any,
) -> str:
    """`twins` is this page's path in each language."""
    here = posixpath.dirname(posixpath.normpath(f"/{GENERATED}/{twins[voice.language]}"))

    def link(path: str) -> Markup:
        return Markup(quote(posixpath.relpath(f"/{GENERATED}/{path}", here)))

    page = render_template(
        template,
        voice,
        settings=catalogue.settings,
        public=site.is_public,
        shows_internal=site.shown == "internal",
        link=link,
        manual_link=link("manual/index.md" if copies_manual(catalogue, site) else "../manual/index.md"),
        site_link=lambda stem: link(site_page(stem, voice.language, catalogue)),
        product_link=lambda product_id: link(product_page(product_id, voice.language)),
        tender_link=lambda tender_id: link(tender_page(tender_id, voice.language)),
        twins=[
            Twin(language, Wording(language, catalogue.root)("format.language_name"), link(path))
            for language, path in twins.items()
            if language != voice.language
        ],
        # The theme writes a page's title into HTML as it is.
        front_matter=lambda title: Markup(
            json.dumps(html.escape(" ".join(title.split())), ensure_ascii=False)
        ),
        **values,
    )
    return _SPACE_BETWEEN_CHINESE_SENTENCES.sub("", page)
