"""A product's Results to its pages, PDFs and downloads."""

import itertools
from typing import NamedTuple

from reldossier.problems import Problems
from reldossier.records.catalogue import Catalogue, Edition, Revision
from reldossier.records.product import SourceFile
from reldossier.render.documents.inspection import Inspection
from reldossier.render.exports.parts_table import parts_csv
from reldossier.render.exports.results_file import as_json
from reldossier.render.exports.worksheet import worksheet_xlsx
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import page_name, parts_name, pdf_name, product_folder, worksheet_name
from reldossier.render.site.page import product_page, render_page
from reldossier.render.site.readership import Readership, has_customer_edition, sites_of
from reldossier.render.typesetting.document import Document
from reldossier.render.typesetting.pdf import html_of, render_pdf
from reldossier.render.views import Subject, views_of
from reldossier.render.views.covers import dossier_cover
from reldossier.render.views.site.product import product_view
from reldossier.results.editions import for_customer
from reldossier.results.product import Results
from reldossier.results.secrets import part_numbers
from reldossier.version import VERSION


class Dossier(NamedTuple):
    """One edition in one language. `results` holds only what the edition may show."""

    results: Results
    edition: Edition
    revision: Revision
    document: Document
    markdown: str


def render_product(
    results: Results, catalogue: Catalogue, revision: Revision, problems: Problems, pdf: bool = True
) -> dict[str, bytes]:
    """Every file of the product's folder, by its path within the generated folder.

    Whatever is made from a customer edition is searched for withheld strings.
    """
    sites = sites_of(catalogue.settings)
    editions = [each for site in sites for each in (site.editions if pdf else (site.shown,))]
    files: dict[str, bytes] = {}
    for_customers: dict[str, bytes] = {}
    for language, edition in itertools.product(catalogue.settings.languages, dict.fromkeys(editions)):
        dossier = write_dossier(results, catalogue, revision, language, edition)
        downloads = _downloads(dossier)
        documents = _documents(dossier, catalogue, downloads, problems) if pdf else {}
        for site in (site for site in sites if edition in site.editions):
            made = dict(documents)
            if edition == site.shown:
                made[page_name(results.id, language)] = _page(dossier, catalogue, site, pdf).encode()
                made |= {**dossier.document.images, **dict(downloads)}
            files |= {f"{site.prefix}{product_folder(results.id)}/{name}": made[name] for name in made}
            for_customers |= made if edition == "customer" else {}
    if has_customer_edition(catalogue.settings):
        inspection = Inspection([results], catalogue)
        problems.extend([*inspection.of_inputs(), *inspection.of_files(for_customers)])
    return files


def _documents(
    dossier: Dossier, catalogue: Catalogue, downloads: list[SourceFile], problems: Problems
) -> dict[str, bytes]:
    """What each edition has, whichever of them the site shows."""
    name = pdf_name(dossier.results.id, dossier.document.voice.language, dossier.edition)
    return {name: _pdf(dossier, catalogue, downloads, problems)}


def write_dossier(
    results: Results,
    catalogue: Catalogue,
    revision: Revision,
    language: str,
    edition: Edition,
    prefix: str = "",
    draws: bool = True,
) -> Dossier:
    shown = results
    if edition == "customer":
        t = Voice(language, catalogue).t
        shown = for_customer(results, lambda place: t("terms.numbered_assembly", number=place))
    document = Document(Voice(language, catalogue, shown), prefix, draws)
    subject = Subject(shown, document.voice, edition == "internal", revision)
    markdown = document.markdown(
        "dossier.md.j2",
        view=views_of(subject),
        r=shown,
        internal=subject.internal,
        revision=revision,
        version=VERSION,
    )
    return Dossier(shown, edition, revision, document, markdown)


def _downloads(dossier: Dossier) -> list[SourceFile]:
    results, voice = dossier.results, dossier.document.voice
    files = [SourceFile("results.json", as_json(results).encode())]
    if _lists_parts(results):
        files.append(SourceFile(parts_name(results.id, voice.language), parts_csv(results, voice.t)))
    if results.fmeda and results.fmeda.lines:
        files.append(SourceFile(worksheet_name(results.id, voice.language), worksheet_xlsx(results, voice)))
    return files


def _lists_parts(results: Results) -> bool:
    rated = results.prediction.rated if results.prediction else None
    return rated is not None and any(each.assembly.parts or each.inner for each in rated.assemblies)


def _page(dossier: Dossier, catalogue: Catalogue, site: Readership, pdf: bool) -> str:
    results, voice = dossier.results, dossier.document.voice
    editions = site.editions if pdf else ()
    pdfs = {edition: pdf_name(results.id, voice.language, edition) for edition in editions}
    return render_page(
        "site/product.md.j2",
        voice,
        catalogue,
        {language: product_page(results.id, language) for language in catalogue.settings.languages},
        site,
        v=product_view(results, voice, dossier.revision, pdfs),
        r=results,
        part_numbers=part_numbers(results),
        body=dossier.markdown,
        revision=dossier.revision,
        pdfs=pdfs,
        parts_list=parts_name(results.id, voice.language) if _lists_parts(results) else None,
        worksheet=worksheet_name(results.id, voice.language)
        if results.fmeda and results.fmeda.lines
        else None,
    )


def _pdf(dossier: Dossier, catalogue: Catalogue, downloads: list[SourceFile], problems: Problems) -> bytes:
    results, document = dossier.results, dossier.document
    date = results.about.document.date or dossier.revision.date
    organisation = catalogue.settings.organisation
    cover = dossier_cover(results, document.voice, organisation, dossier.edition, dossier.revision, date)
    return render_pdf(
        "pdf/dossier.html.j2",
        document.voice,
        catalogue,
        [*downloads, *results.inputs],
        date,
        catalogue.product_file(results.id),
        problems,
        **vars(cover),
        r=results,
        edition=dossier.edition,
        revision=dossier.revision,
        headings=document.headings,
        body=html_of(dossier.markdown, document.images),
    )
