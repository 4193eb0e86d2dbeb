"""A product's Results to every file of its folder: pages, PDFs and downloads."""

from collections.abc import Sequence

from reldossier.problems import Problems
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.records.product import SourceFile
from reldossier.render.documents.dossier import Dossier, edition_documents, lists_parts, write_dossier
from reldossier.render.documents.inspection import Inspection
from reldossier.render.documents.variants import Variant, variants_of
from reldossier.render.exports.parts_table import parts_csv
from reldossier.render.exports.results_file import as_json
from reldossier.render.exports.worksheet import worksheet_xlsx
from reldossier.render.site.addresses import page_name, parts_name, product_folder, worksheet_name
from reldossier.render.site.dossier_page import dossier_page
from reldossier.render.site.readership import has_customer_edition, sites_of
from reldossier.results.product import Results


def render_product(
    results: Results,
    catalogue: Catalogue,
    revision: Revision,
    problems: Problems,
    pdf: bool = True,
    variants: Sequence[Variant] = (),
    links_only: bool = False,
) -> dict[str, bytes]:
    """The files of these `variants`, or of all, by their path within the generated folder.

    With `links_only`, pages link to PDFs and workbooks that are not made.
    Whatever is made from a customer edition is searched for withheld strings.
    """
    sites, prints = sites_of(catalogue.settings), pdf and not links_only
    files: dict[str, bytes] = {}
    for_customers: dict[str, bytes] = {}
    for language, edition in variants or variants_of(catalogue.settings, pdf):
        dossier = write_dossier(results, catalogue, revision, language, edition)
        downloads = _downloads(dossier, links_only)
        documents = edition_documents(dossier, catalogue, downloads, problems) if prints else {}
        for site in (site for site in sites if edition in site.editions):
            made = dict(documents)
            if edition == site.shown:
                made[page_name(results.id, language)] = dossier_page(dossier, catalogue, site, pdf).encode()
                made |= {**dossier.document.images, **dict(downloads)}
            files |= {f"{site.prefix}{product_folder(results.id)}/{name}": made[name] for name in made}
            for_customers |= made if edition == "customer" else {}
    if has_customer_edition(catalogue.settings):
        inspection = Inspection([results], catalogue)
        problems.extend([*inspection.of_inputs(), *inspection.of_files(for_customers)])
    return files


def _downloads(dossier: Dossier, links_only: bool) -> list[SourceFile]:
    results, voice = dossier.results, dossier.document.voice
    files = [SourceFile("results.json", as_json(results).encode())]
    if lists_parts(results):
        files.append(SourceFile(parts_name(results.id, voice.language), parts_csv(results, voice.t)))
    if results.fmeda and results.fmeda.lines and not links_only:
        files.append(SourceFile(worksheet_name(results.id, voice.language), worksheet_xlsx(results, voice)))
    return files
