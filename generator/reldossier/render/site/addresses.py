"""Where each generated file lies. Paths are within docs/catalogue/, which holds nothing else."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:  # MkDocs's process imports this module, and need not load the schemas
    from reldossier.records.catalogue import Edition

GENERATED = "catalogue"
HOME_FRAGMENT = "home.inc"
"""The first language's home page, which docs/index.md includes."""
INSIDE = "inside/"
"""Leads the paths of the files that a public site must not hold, and that go to the internal site."""


def product_folder(product_id: str) -> str:
    return f"products/{product_id}"


def page_name(stem: str, language: str) -> str:
    return f"{stem}.{language}.md"


def pdf_name(stem: str, language: str, edition: "Edition" = "internal") -> str:
    return f"{stem}.{language}.pdf" if edition == "internal" else f"{stem}.{edition}.{language}.pdf"


def declaration_name(product_id: str, language: str) -> str:
    return f"{product_id}.declaration.{language}.pdf"


def parts_name(product_id: str, language: str) -> str:
    return f"{product_id}.parts.{language}.csv"


def worksheet_name(product_id: str, language: str) -> str:
    return f"{product_id}.fmeda.{language}.xlsx"


def tender_pdf(tender_id: str, language: str) -> str:
    return f"tenders/{tender_id}.{language}.pdf"
