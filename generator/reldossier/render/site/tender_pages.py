"""A tender's page, in each language of the site. It never goes on a public one."""

from collections.abc import Sequence

from reldossier.records.catalogue import Catalogue, Revision
from reldossier.render.documents.tender import tender_date
from reldossier.render.language.voice import Voice
from reldossier.render.site.page import render_page, tender_page
from reldossier.render.site.readership import internal_site
from reldossier.render.site.tender_addresses import tender_files
from reldossier.render.views.tender import buyers_view
from reldossier.results.tender import Compliance


def tender_pages(
    compliance: Compliance, catalogue: Catalogue, revisions: Sequence[Revision], pdf: bool
) -> dict[str, bytes]:
    """`revisions` are the tender's own and those of its products."""
    tender, site, date = (
        compliance.tender,
        internal_site(catalogue.settings),
        tender_date(compliance, revisions),
    )
    twins = {language: tender_page(tender.id, language) for language in catalogue.settings.languages}
    return {
        site.prefix + path: render_page(
            "site/tender.md.j2",
            Voice(language, catalogue),
            catalogue,
            twins,
            site,
            v=buyers_view(compliance, catalogue, language, date),
            tender=tender,
            products={each.id: each.about.name for each in compliance.products},
            date=date,
            uncommitted=any(each.state == "uncommitted" for each in revisions),
            files=tender_files(tender.id, tender.language) if pdf else None,
        ).encode()
        for language, path in twins.items()
    }
