"""A tender's PDF: the compliance table, then each product's customer edition."""

import dataclasses
from collections.abc import Mapping

from reldossier.problems import Location, Problems
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.records.product import SourceFile
from reldossier.render.documents.dossier import write_dossier
from reldossier.render.exports.results_file import as_json
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import tender_pdf
from reldossier.render.typesetting.document import Document
from reldossier.render.typesetting.pdf import html_of, render_pdf
from reldossier.results.editions import for_customer
from reldossier.results.tender import Compliance


def render_tender(
    compliance: Compliance,
    catalogue: Catalogue,
    revisions: Mapping[str, Revision],
    revision: Revision,
    problems: Problems,
) -> dict[str, bytes]:
    tender = compliance.tender
    dossiers = [
        write_dossier(product, catalogue, revisions[product.id], tender.language, "customer", f"p{number}-")
        for number, product in enumerate(compliance.products, 1)
    ]
    shown = {product.id: for_customer(product) for product in compliance.products}
    answers = tuple(dataclasses.replace(each, product=shown[each.product.id]) for each in compliance.answers)
    compliance = Compliance(tender, tuple(shown.values()), answers)
    front = Document(Voice(tender.language, catalogue))
    voices = {each.results.id: each.document.voice for each in dossiers}
    body = front.markdown("tender.md.j2", compliance=compliance, voices=voices)
    states = [revision, *(each.revision for each in dossiers)]
    dates = [each.date for each in states if each.date]
    pdf = render_pdf(
        "pdf/tender.html.j2",
        front.voice,
        catalogue,
        [SourceFile(f"{name}.results.json", as_json(results).encode()) for name, results in shown.items()],
        tender.spec.document.date or (max(dates) if len(dates) == len(states) else None),
        Location(tender.source.path),
        problems,
        compliance=compliance,
        uncommitted=any(each.state == "uncommitted" for each in states),
        front_headings=front.headings,
        body=html_of(body, front.images),
        dossiers=[
            (each.results, each.document.headings, html_of(each.markdown, each.document.images))
            for each in dossiers
        ],
    )
    return {tender_pdf(tender.id, tender.language): pdf}
