"""One edition of a dossier in one language, and its PDFs."""

from collections.abc import Sequence
from dataclasses import replace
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
from reldossier.render.views.covers import Cover, dossier_cover
from reldossier.render.views.declaration import declaration_view
from reldossier.render.views.page_fit import type_size
from reldossier.results.editions import for_customer, only_chosen, with_sections
from reldossier.results.product import Results
from reldossier.version import VERSION

MOST_SECTIONS_WITHOUT_CONTENTS = 6


class Dossier(NamedTuple):
    """One edition in one language. `results` holds only what its text shows, and so may be handed out."""

    results: Results
    edition: Edition
    revision: Revision
    document: Document
    markdown: str
    subject: Subject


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
        results = for_customer(
            with_sections(results, sections), lambda place: t("terms.numbered_assembly", number=place)
        )
        shown = only_chosen(results)
        # Templates keep the other chapters' figures: a caveat may rest on one, or a catalogue's own block.
        results = replace(results, studies=shown.studies) if shown.studies else results
    document = Document(Voice(language, catalogue, results), prefix, draws)
    subject = Subject(
        results, document.voice, edition == "internal", revision, catalogue.settings.stale_after
    )
    markdown = document.markdown(
        "dossier.md.j2",
        view=views_of(subject),
        r=results,
        shown=shown,
        shows=subject.shows,
        internal=subject.internal,
        revision=revision,
        version=VERSION,
    )
    return Dossier(shown, edition, revision, document, markdown, subject)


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
    """The declaration of a customer edition, as HTML that leaves room on its page for an annex's title."""
    view = declaration_view(dossier.subject, catalogue.settings.organisation)
    voice = dossier.document.voice
    return Markup(render_template("pdf/declaration_body.html.j2", voice, v=view, size=type_size(view)))


def _cover(dossier: Dossier, catalogue: Catalogue) -> Cover:
    voice, organisation = dossier.document.voice, catalogue.settings.organisation
    return dossier_cover(
        dossier.results, voice, organisation, dossier.edition, dossier.revision, dossier.subject.date
    )


def _pdf(dossier: Dossier, catalogue: Catalogue, downloads: list[SourceFile], problems: Problems) -> bytes:
    results, document = dossier.results, dossier.document
    return render_pdf(
        "pdf/dossier.html.j2",
        document.voice,
        catalogue,
        [*downloads, *results.inputs],
        dossier.subject.date,
        catalogue.product_file(results.id),
        problems,
        **vars(_cover(dossier, catalogue)),
        r=dossier.subject.results,
        edition=dossier.edition,
        revision=dossier.revision,
        headings=document.headings,
        has_contents=_has_contents(dossier),
        body=html_of(dossier.markdown, document.images),
    )


def _has_contents(dossier: Dossier) -> bool:
    if dossier.edition == "customer" and not dossier.results.about.sections:
        return False
    return sum(heading.level == 2 for heading in dossier.document.headings) > MOST_SECTIONS_WITHOUT_CONTENTS


def _declaration_pdf(dossier: Dossier, catalogue: Catalogue, problems: Problems) -> bytes:
    voice = dossier.document.voice
    return render_pdf(
        "pdf/declaration.html.j2",
        voice,
        catalogue,
        [],
        dossier.subject.date,
        catalogue.product_file(dossier.results.id),
        problems,
        **vars(replace(_cover(dossier, catalogue), kind=voice.t("declaration.title"))),
        body=declaration_body(dossier, catalogue),
    )


def lists_parts(results: Results) -> bool:
    rated = results.prediction.rated if results.prediction else None
    return rated is not None and any(each.assembly.parts or each.inner for each in rated.assemblies)
