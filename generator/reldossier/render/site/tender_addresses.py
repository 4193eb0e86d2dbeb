"""Where a tender's files lie within docs/catalogue/."""

from typing import NamedTuple

from reldossier.render.site.addresses import tender_pdf


class TenderFiles(NamedTuple):
    pdf: str
    docx: str
    xlsx: str


def tender_files(tender_id: str, language: str) -> TenderFiles:
    pdf = tender_pdf(tender_id, language)
    stem = pdf.removesuffix(".pdf")
    return TenderFiles(pdf, f"{stem}.docx", f"{stem}.xlsx")
