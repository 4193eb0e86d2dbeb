"""One edition of a dossier in one language, and its PDFs."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from reldossier.problems import Problems
from reldossier.records.catalogue import Catalogue, Edition, Revision
from reldossier.records.product import Section, SourceFile
from reldossier.render.language.voice import Voice
from reldossier.render.site.addresses import declaration_name, pdf_name
from reldossier.render.typesetting.document import Document
from reldossier.render.typesetting.pdf import html_of, render_pdf
from reldossier.render.typesetting.templating import render_template
from reldossier.render.views import Subject, views_of
from reldossier.render.views.covers import dossier_cover
from reldossier.render.views.declaration import declaration_view
from reldossier.results.editions import for_customer, with_sections
from reldossier.results.product import Results
from reldossier.version import VERSION


class Dossier(NamedTuple):
    """One edition in one language. `results` holds only what the edition may show."""

    results: Results
    edition: Edition
    revision: Revision
    document: Document
    markdown: str


def edition_documents(
    dossier: Dossier, catalogue: Catalogue, downloads: list[SourceFile], problems: Problems
) -> dict[str, bytes]:
    """What each edition has, whichever of them the site shows."""
    name, language = dossier.results.id, dossier.document.voice.language
    documents = {pdf_name(name, language, dossier.edition): _pdf(dossier, catalogue, downloads, problems)}
    if dossier.edition == "customer":
        documents[declaration_name(name, language)] = _declaration_pdf(dossier, catalogue, problems)
    return documents


def declaration_body(dossier: Dossier, catalogue: Catalogue) -> Markup:
    """The declaration of a customer edition, as HTML that fills at most a page, also below an annex's title."""
    voice = dossier.document.voice
    subject = Subject(dossier.results, voice, False, dossier.revision)
    view = declaration_view(subject, catalogue.settings.organisation)
    return Markup(render_template("pdf/declaration_body.html.j2", voice, v=view))


def write_dossier(
    results: Results,
    catalogue: Catalogue,
    revision: Revision,
    language: str,
    edition: Edition,
    prefix: str = "",
    draws: bool = True,
    sections: Sequence[Section] | None = None,
) -> Dossier:
    """`sections` stands in for the product's own choice of what its customer edition adds."""
    shown = results
    if edition == "customer":
        t = Voice(language, catalogue).t
        shown = for_customer(
            with_sections(results, sections), lambda place: t("terms.numbered_assembly", number=place)
        )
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


def _declaration_pdf(dossier: Dossier, catalogue: Catalogue, problems: Problems) -> bytes:
    results, voice = dossier.results, dossier.document.voice
    date = results.about.document.date or dossier.revision.date
    cover = dossier_cover(results, voice, catalogue.settings.organisation, "customer", dossier.revision, date)
    return render_pdf(
        "pdf/declaration.html.j2",
        voice,
        catalogue,
        [],
        date,
        catalogue.product_file(results.id),
        problems,
        **vars(cover) | {"kind": voice.t("declaration.title")},
        body=declaration_body(dossier, catalogue),
    )


def lists_parts(results: Results) -> bool:
    rated = results.prediction.rated if results.prediction else None
    return rated is not None and any(each.assembly.parts or each.inner for each in rated.assemblies)
