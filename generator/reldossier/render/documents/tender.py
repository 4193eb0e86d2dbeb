"""A tender's PDF: the compliance table, then each product's customer edition."""

import dataclasses
from collections.abc import Mapping

from reldossier.problems import Location, Problems
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.records.product import SourceFile
from reldossier.render.documents.dossier import write_dossier
from reldossier.render.documents.inspection import Inspection
from reldossier.render.exports.results_file import as_json
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import tender_pdf
from reldossier.render.site.readership import internal_site
from reldossier.render.typesetting.document import Document
from reldossier.render.typesetting.pdf import html_of, render_pdf
from reldossier.render.views.covers import Annexed, annex, tender_cover
from reldossier.render.views.tender import tender_view
from reldossier.results.tender import Compliance


def render_tender(
    compliance: Compliance,
    catalogue: Catalogue,
    revisions: Mapping[str, Revision],
    revision: Revision,
    problems: Problems,
    pdf: bool = True,
) -> dict[str, bytes]:
    """All its files go to a buyer, so all are searched for withheld strings; none goes on a public site."""
    files = _files(compliance, catalogue, revisions, revision, problems) if pdf else {}
    inspection = Inspection(compliance.products, catalogue, compliance.tender)
    problems.extend([*inspection.of_inputs(), *inspection.of_files(files)])
    return {internal_site(catalogue.settings).prefix + path: data for path, data in files.items()}


def _files(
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
    shown = {each.results.id: each.results for each in dossiers}
    answers = tuple(dataclasses.replace(each, product=shown[each.product.id]) for each in compliance.answers)
    compliance = Compliance(tender, tuple(shown.values()), answers)
    front = Document(Voice(tender.language, catalogue))
    voices = {each.results.id: each.document.voice for each in dossiers}
    view = tender_view(compliance, front.voice, voices)
    body = front.markdown("tender.md.j2", v=view, compliance=compliance, voices=voices)
    states = [revision, *(each.revision for each in dossiers)]
    dates = [each.date for each in states if each.date]
    date = tender.spec.document.date or (max(dates) if len(dates) == len(states) else None)
    uncommitted = any(each.state == "uncommitted" for each in states)
    annexed = [
        Annexed(each.results, each.document.headings, html_of(each.markdown, each.document.images))
        for each in dossiers
    ]
    pdf = render_pdf(
        "pdf/tender.html.j2",
        front.voice,
        catalogue,
        [SourceFile(f"{name}.results.json", as_json(results).encode()) for name, results in shown.items()],
        date,
        Location(tender.source.path),
        problems,
        **vars(tender_cover(compliance, front.voice, catalogue.settings.organisation, uncommitted, date)),
        compliance=compliance,
        uncommitted=uncommitted,
        front_headings=front.headings,
        body=html_of(body, front.images),
        annexes=[annex(number, each, front.voice) for number, each in enumerate(annexed, 1)],
        dossiers=annexed,
    )
    return {tender_pdf(tender.id, tender.language): pdf}
