"""Rendering one product or one tender into the cache. This is what a worker does."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reldossier.loading import load_product
from reldossier.problems import InputError, Problem, Problems
from reldossier.publish.cache.store import Cache, Tree
from reldossier.publish.git.history import History
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.records.product import Product, SourceFile
from reldossier.render.site.cards import Card, TenderCard, card_of, tender_card
from reldossier.results.product import compute_results
from reldossier.results.secrets import secrets_of
from reldossier.results.shortfalls import shortfalls
from reldossier.results.tender import judge_tender

SECRETS = "secrets/"
"""Leads the path of a product's withheld strings. They stay in the cache, for the search of a public site."""


class Setting(NamedTuple):
    """What all jobs of a build share."""

    catalogue: Catalogue
    product_ids: Sequence[str]
    history: History
    cache: Cache
    pdf: bool


class Job(NamedTuple):
    """Once the build has failed, the remaining jobs only look for problems and do not `render`."""

    kind: Literal["product", "tender"]
    id: str
    render: bool = True

    def __str__(self) -> str:
        return self.id if self.kind == "product" else f"tender {self.id}"


class Basis(NamedTuple):
    """What one revision stands for: the files that were read, and the folders of the products among them."""

    inputs: Tree
    folders: tuple[str, ...]
    revision: Revision


@dataclass(frozen=True)
class Rendered:
    """Without a card, the job found errors or was not to render."""

    problems: tuple[Problem, ...]
    shortfalls: tuple[Problem, ...] = ()
    bases: tuple[Basis, ...] = ()
    files: Tree = field(default_factory=dict)
    card: Card | TenderCard | None = None

    @property
    def whole(self) -> Basis:
        """The document's own basis. A tender's is followed by one for each product."""
        return self.bases[0]

    @property
    def failed(self) -> bool:
        return any(problem.severity == "error" for problem in self.problems)


def do_job(setting: Setting, job: Job) -> Rendered:
    problems = Problems()
    try:
        return (_product if job.kind == "product" else _tender)(setting, job, problems)
    except InputError as refusal:
        problems.extend(refusal.problems)
        return Rendered(tuple(problems))


def _product(setting: Setting, job: Job, problems: Problems) -> Rendered:
    product = load_product(setting.catalogue, job.id)
    results = compute_results(product)
    problems.extend(results.warnings)
    if not job.render:
        return Rendered(tuple(problems))
    from reldossier.render.documents.product_files import render_product

    basis = _basis(setting, [product])
    files = render_product(results, setting.catalogue, basis.revision, problems, setting.pdf)
    if setting.catalogue.settings.site == "public":
        files[f"{SECRETS}{job.id}"] = json.dumps(secrets_of(results)).encode()
    not_met = tuple(shortfalls(product, results))
    return Rendered(tuple(problems), not_met, (basis,), setting.cache.put_all(files), card_of(results))


def _tender(setting: Setting, job: Job, problems: Problems) -> Rendered:
    from reldossier.render.documents.tender import render_tender

    catalogue = setting.catalogue
    reading = Problems()
    tender = next(
        (each for each in read_tenders(catalogue, setting.product_ids, reading) if each.id == job.id), None
    )
    if tender is None:
        raise InputError(reading)
    products = [load_product(catalogue, name) for name in tender.products]
    compliance = judge_tender(tender, {product.id: compute_results(product) for product in products})
    own = _basis(setting, products, tender.source)
    bases = {product.id: _basis(setting, [product]) for product in products}
    revisions = {name: basis.revision for name, basis in bases.items()}
    files = render_tender(compliance, catalogue, revisions, own.revision, problems, setting.pdf)
    return Rendered(
        tuple(problems),
        tuple(compliance.shortfalls),
        (own, *bases.values()),
        setting.cache.put_all(files),
        tender_card(compliance),
    )


def _basis(setting: Setting, products: Sequence[Product], *others: SourceFile) -> Basis:
    inputs = sorted({*others, *(source for product in products for source in product.inputs)})
    names = sorted({name for product in products for name in (product.id, *product.contains)})
    folders = tuple(f"{setting.catalogue.products}/{name}" for name in names)
    return Basis(
        {source.path: source.sha256 for source in inputs}, folders, setting.history.revision(inputs, folders)
    )
