"""A product's page on the site."""

from markupsafe import Markup

from reldossier.records.catalogue import Catalogue
from reldossier.render.documents.dossier import Dossier, lists_parts
from reldossier.render.site import history
from reldossier.render.site.addresses import parts_name, pdf_name, worksheet_name
from reldossier.render.site.page import product_page, render_page
from reldossier.render.site.readership import Readership
from reldossier.render.views import Subject
from reldossier.render.views.site.product import product_view
from reldossier.results.secrets import part_numbers


def dossier_page(dossier: Dossier, catalogue: Catalogue, site: Readership, pdf: bool) -> str:
    results, voice = dossier.results, dossier.document.voice
    subject = Subject(
        results, voice, dossier.edition == "internal", dossier.revision, catalogue.settings.stale_after
    )
    editions = site.editions if pdf else ()
    pdfs = {edition: pdf_name(results.id, voice.language, edition) for edition in editions}
    return render_page(
        "site/product.md.j2",
        voice,
        catalogue,
        {language: product_page(results.id, language) for language in catalogue.settings.languages},
        site,
        v=product_view(subject, editions, lists_parts(results)),
        anchors={heading.anchor: heading.number for heading in dossier.document.headings},
        history=Markup(history.MARK if subject.internal else ""),
        r=results,
        part_numbers=part_numbers(results),
        # The search index drops a line break, and would run the words on either side together.
        body=dossier.markdown.replace("<br>", " <br>"),
        revision=dossier.revision,
        pdfs=pdfs,
        parts_list=parts_name(results.id, voice.language) if lists_parts(results) else None,
        worksheet=worksheet_name(results.id, voice.language)
        if results.fmeda and results.fmeda.lines
        else None,
    )
