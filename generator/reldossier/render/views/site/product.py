"""What stands above the dossier on a product's page."""

from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.records.catalogue import Edition, Revision
from reldossier.render.language.voice import Voice
from reldossier.render.views.covers import labelled, product_facts
from reldossier.results.product import Results


@dataclass(frozen=True)
class Download:
    label: str
    path: str


@dataclass(frozen=True)
class ProductPage:
    facts: list[str]
    uncommitted: bool
    pdfs: tuple[Download, ...]


def product_view(
    results: Results, voice: Voice, revision: Revision, pdfs: Mapping[Edition, str]
) -> ProductPage:
    t, document = voice.t, results.about.document
    date = document.date or revision.date
    facts = {
        **product_facts(results),
        "number": document.number,
        "date": voice.n.date(date) if date else None,
    }
    return ProductPage(
        facts=labelled(facts, voice),
        uncommitted=revision.state == "uncommitted",
        pdfs=tuple(
            Download(t("site.pdf_of", edition=t(f"cover.editions.{edition}")), path)
            for edition, path in pdfs.items()
        ),
    )
