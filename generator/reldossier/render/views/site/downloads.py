"""A product's documents, the customer's first."""

from collections.abc import Sequence
from dataclasses import dataclass

from reldossier.records.catalogue import Edition
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import declaration_name, pdf_name


@dataclass(frozen=True)
class Download:
    """`short` is its label in a table."""

    label: str
    short: str
    path: str
    internal: bool = False


def product_pdfs(product_id: str, editions: Sequence[Edition], voice: Voice) -> list[Download]:
    """By their paths within the product's folder."""
    t, language = voice.t, voice.language

    def of(edition: Edition) -> Download:
        label = t("site.pdf_of", edition=t(f"cover.editions.{edition}"))
        path = pdf_name(product_id, language, edition)
        return Download(label, t(f"site.pdfs.{edition}"), path, edition == "internal")

    pdfs = []
    if "customer" in editions:
        label, path = t("site.declaration"), declaration_name(product_id, language)
        pdfs += [Download(t("site.pdf_of", edition=label), label, path), of("customer")]
    return [*pdfs, of("internal")] if "internal" in editions else pdfs
