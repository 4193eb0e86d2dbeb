"""Everything that is wrong with a catalogue, found without writing anything."""

import itertools
from pathlib import Path
from typing import NamedTuple

from reldossier.loading import load_catalogue, load_product
from reldossier.problems import InputError, Problem, Problems
from reldossier.read.catalogue import product_ids
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.render.documents.inspection import Inspection
from reldossier.render.language.wording import check_wording
from reldossier.render.site.addresses import page_name
from reldossier.render.site.readership import has_customer_edition, sites_of
from reldossier.render.typesetting.overrides import own_templates
from reldossier.results.bidder import left_blank
from reldossier.results.product import Results, compute_results
from reldossier.results.shortfalls import shortfalls
from reldossier.results.tender import judge_tender
from reldossier.results.unstated import unstated


class Survey(NamedTuple):
    """`shortfalls` are the claims and the tenders' requirements that are not met.

    `notes` say what the customer's documents go without.
    """

    products: list[str]
    problems: list[Problem]
    shortfalls: list[Problem]
    notes: list[Problem]


def survey(root: Path) -> Survey:
    problems, not_met, notes = Problems(), [], Problems()
    catalogue = load_catalogue(root, problems)
    ids = product_ids(catalogue, problems)
    tenders = read_tenders(catalogue, ids, problems)
    check_wording(catalogue, tenders, problems)
    tendered = {name for tender in tenders for name in tender.products}
    kept, can_write = {}, not problems.has_errors
    for name in ids:
        try:
            product = load_product(catalogue, name)
            results = compute_results(product)
        except InputError as refusal:
            problems.extend(refusal.problems)
            continue
        problems.extend(results.warnings)
        not_met += shortfalls(product, results)
        if name in tendered or has_customer_edition(catalogue.settings):
            notes.extend(unstated(product, catalogue))
        if name in tendered:
            kept[name] = results
        _inspect(results, catalogue, can_write, problems)
    for tender in tenders:
        if kept.keys() >= set(tender.products):
            compliance = judge_tender(tender, kept)
            not_met += compliance.shortfalls
            notes.extend(left_blank(compliance, catalogue.settings.organisation))
            problems.extend(Inspection(compliance.products, catalogue, tender).of_inputs())
    return Survey(ids, list(problems), not_met, list(notes))


def _inspect(results: Results, catalogue: Catalogue, can_write: bool, problems: Problems) -> None:
    """Only a catalogue's own templates and wording can add to what the inputs hold, or be at fault."""
    texts = _written(results, catalogue, problems) if can_write and own_templates(catalogue.root) else {}
    if has_customer_edition(catalogue.settings):
        inspection = Inspection([results], catalogue)
        problems.extend([*inspection.of_inputs(), *inspection.of_files(texts)])


def _written(results: Results, catalogue: Catalogue, problems: Problems) -> dict[str, bytes]:
    """Writes each edition's text without drawing, and returns the customer's."""
    from reldossier.render.documents.dossier import write_dossier

    editions = dict.fromkeys(each for site in sites_of(catalogue.settings) for each in site.editions)
    texts = {}
    try:
        for language, edition in itertools.product(catalogue.settings.languages, editions):
            dossier = write_dossier(results, catalogue, Revision(), language, edition, draws=False)
            if edition == "customer":
                texts[page_name(results.id, language)] = dossier.markdown.encode()
    except InputError as refusal:
        problems.extend(refusal.problems)
    return texts
