"""Everything that is wrong with a catalogue, found without writing anything."""

from pathlib import Path
from typing import NamedTuple

from reldossier.loading import load_catalogue, load_product
from reldossier.problems import InputError, Problem, Problems
from reldossier.read.catalogue import product_ids
from reldossier.read.tenders import read_tenders
from reldossier.render.language.wording import check_wording
from reldossier.results.leaks import leaks
from reldossier.results.product import compute_results
from reldossier.results.shortfalls import shortfalls
from reldossier.results.tender import judge_tender


class Survey(NamedTuple):
    """`shortfalls` are the claims and the tenders' requirements that are not met."""

    products: list[str]
    problems: list[Problem]
    shortfalls: list[Problem]


def survey(root: Path) -> Survey:
    problems, not_met = Problems(), []
    catalogue = load_catalogue(root, problems)
    ids = product_ids(catalogue, problems)
    tenders = read_tenders(catalogue, ids, problems)
    check_wording(catalogue, tenders, problems)
    tendered = {name for tender in tenders for name in tender.products}
    kept = {}
    for name in ids:
        try:
            product = load_product(catalogue, name)
            results = compute_results(product)
        except InputError as refusal:
            problems.extend(refusal.problems)
            continue
        problems.extend(results.warnings)
        not_met += shortfalls(product, results)
        if name in tendered or "customer" in catalogue.settings.editions:
            problems.extend(leaks(results, catalogue.product_file(name)))
        if name in tendered:
            kept[name] = results
    for tender in tenders:
        if kept.keys() >= set(tender.products):
            not_met += judge_tender(tender, kept).shortfalls
    return Survey(ids, list(problems), not_met)
