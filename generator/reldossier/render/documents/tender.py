"""A tender's files: a PDF of statement, table and annexes, and the first two also for Word and Excel."""

import datetime
from collections.abc import Mapping, Sequence

from reldossier.problems import Location, Problems
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.records.product import SourceFile
from reldossier.render.documents.dossier import Dossier, declaration_body, write_dossier
from reldossier.render.documents.inspection import Inspection
from reldossier.render.exports.results_file import as_json
from reldossier.render.exports.tender_docx import tender_docx
from reldossier.render.exports.tender_xlsx import tender_xlsx
from reldossier.render.language.voice import Voice
from reldossier.render.site.readership import internal_site
from reldossier.render.site.tender_addresses import tender_files
from reldossier.render.typesetting.document import Document
from reldossier.render.typesetting.pdf import html_of, render_pdf
from reldossier.render.views.covers import Annexed, annex, tender_cover
from reldossier.render.views.tender import as_shown, tender_view
from reldossier.results.bidder import bidder_of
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


def tender_date(compliance: Compliance, states: Sequence[Revision]) -> datetime.date | None:
    """As stated, or else that of the last commit to the tender or to any of its products."""
    dates = [each.date for each in states if each.date]
    return compliance.tender.spec.document.date or (max(dates) if len(dates) == len(states) else None)


def _files(
    compliance: Compliance,
    catalogue: Catalogue,
    revisions: Mapping[str, Revision],
    revision: Revision,
    problems: Problems,
) -> dict[str, bytes]:
    tender, states = compliance.tender, [revision, *(revisions[each.id] for each in compliance.products)]
    date, uncommitted = tender_date(compliance, states), any(each.state == "uncommitted" for each in states)
    front = Document(voice := Voice(tender.language, catalogue))
    shown = as_shown(compliance, voice)
    voices = {each.id: Voice(tender.language, catalogue, each) for each in shown.products}
    view = tender_view(shown, voice, voices, catalogue.settings, date)
    body = front.markdown("tender.md.j2", v=view, compliance=shown, voices=voices)
    bidder, _ = bidder_of(shown, catalogue.settings.organisation)
    cover = tender_cover(shown, voice, bidder, uncommitted, date)
    annexed = _annexed(compliance, catalogue, revisions)
    attached = annexed if tender.spec.annexes == "editions" else []
    pdf = render_pdf(
        "pdf/tender.html.j2",
        voice,
        catalogue,
        [SourceFile(f"{each.results.id}.results.json", as_json(each.results).encode()) for each in attached],
        date,
        Location(tender.source.path),
        problems,
        **vars(cover),
        compliance=shown,
        uncommitted=uncommitted,
        front_headings=front.headings,
        body=html_of(body, front.images),
        annexes=[annex(number, each, voice) for number, each in enumerate(annexed, 1)],
        dossiers=annexed,
    )
    names = tender_files(tender.id, tender.language)
    return {
        names.pdf: pdf,
        names.docx: tender_docx(view, cover, voice, date),
        names.xlsx: tender_xlsx(view, cover, date),
    }


def _annexed(
    compliance: Compliance, catalogue: Catalogue, revisions: Mapping[str, Revision]
) -> list[Annexed]:
    tender = compliance.tender
    if tender.spec.annexes == "none":
        return []
    in_full = tender.spec.annexes == "editions"
    dossiers: list[Dossier] = [
        write_dossier(
            product,
            catalogue,
            revisions[product.id],
            tender.language,
            "customer",
            prefix=f"{number}-",
            draws=in_full,
            sections=tender.spec.sections,
        )
        for number, product in enumerate(compliance.products, 1)
    ]
    if not in_full:
        return [Annexed(each.results, (), declaration_body(each, catalogue)) for each in dossiers]
    return [
        Annexed(each.results, each.document.headings, html_of(each.markdown, each.document.images))
        for each in dossiers
    ]
