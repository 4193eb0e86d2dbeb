"""Rendering one variant of a product, or one tender, into the cache. This is what a worker does."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from reldossier.loading import load_product
from reldossier.problems import InputError, Problem, Problems, has_errors
from reldossier.publish.cache.fingerprints import digest_of, tool_digest
from reldossier.publish.cache.store import Cache, Tree
from reldossier.publish.git.history import History
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Catalogue, Revision
from reldossier.records.product import Product, SourceFile
from reldossier.render.documents.variants import Variant, variants_of
from reldossier.render.site.cards import Card, TenderCard, card_of, tender_card
from reldossier.render.typesetting.drawings import kept_by
from reldossier.results.product import Results, compute_results
from reldossier.results.secrets import secrets_of
from reldossier.results.shortfalls import shortfalls
from reldossier.results.tender import judge_tender

SECRETS = "secrets/"
"""Leads the path of a product's withheld strings. They stay in the cache, for the search of a public site."""
Pdfs = Literal["made", "on request", "none"]
"""Pages link to PDFs that are made `on request`, as they do to those that are there."""


@dataclass(frozen=True)
class Setting:
    """What all jobs of a build share. Each process has a copy."""

    catalogue: Catalogue
    product_ids: Sequence[str]
    history: History
    cache: Cache
    pdfs: Pdfs
    tool: str = field(default_factory=tool_digest)
    _latest: dict[str, tuple[Product, Results]] = field(default_factory=dict)

    def computed(self, product_id: str) -> tuple[Product, Results]:
        """The latest product is kept, as the next task is often another variant of it."""
        if product_id not in self._latest:
            self._latest.clear()
            product = load_product(self.catalogue, product_id)
            self._latest[product_id] = product, compute_results(product)
        return self._latest[product_id]


class Job(NamedTuple):
    """What is cached, and rebuilt, as a whole."""

    kind: Literal["product", "tender"]
    id: str

    def __str__(self) -> str:
        return self.id if self.kind == "product" else f"tender {self.id}"


class Task(NamedTuple):
    """One worker's share of a job. Once the build has failed, tasks do not `render`, but still check."""

    job: Job
    variant: Variant | None = None
    render: bool = True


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
    drawings: tuple[str, ...] = ()

    @property
    def whole(self) -> Basis:
        """The document's own basis. A tender's is followed by one for each product."""
        return self.bases[0]

    @property
    def failed(self) -> bool:
        return has_errors(self.problems)


def tasks_of(setting: Setting, job: Job) -> list[Task]:
    if job.kind == "tender":
        return [Task(job)]
    variants = variants_of(setting.catalogue.settings, setting.pdfs == "made")
    return [Task(job, variant) for variant in variants]


def do_task(setting: Setting, task: Task) -> Rendered:
    problems, drawings = Problems(), []

    def keep(key: str, draw: Callable[[], bytes]) -> bytes:
        drawings.append(digest_of(setting.tool, key))
        return setting.cache.drawing(drawings[-1], draw)

    try:
        with kept_by(keep):
            rendered = (_product if task.job.kind == "product" else _tender)(setting, task, problems)
    except InputError as refusal:
        problems.extend(refusal.problems)
        return Rendered(tuple(problems))
    return replace(rendered, drawings=tuple(drawings))


def joined(setting: Setting, job: Job, shares: Sequence[Rendered]) -> Rendered:
    """A job's outcome from those of its tasks, each of which read the files for itself."""
    problems = Problems()
    for share in shares:
        problems.extend(share.problems)
    if not all(share.card for share in shares):
        return Rendered(tuple(problems))
    first = shares[0]
    if any(share.bases != first.bases for share in shares):
        message = "this product's files changed while it was being built; build again"
        problems.error(setting.catalogue.product_file(job.id), message)
        return Rendered(tuple(problems))
    files = {path: content for share in shares for path, content in share.files.items()}
    drawings = sorted({key for share in shares for key in share.drawings})
    return replace(first, problems=tuple(problems), files=files, drawings=tuple(drawings))


def _product(setting: Setting, task: Task, problems: Problems) -> Rendered:
    product, results = setting.computed(task.job.id)
    problems.extend(results.warnings)
    if not (task.render and task.variant):
        return Rendered(tuple(problems))
    from reldossier.render.documents.product_files import render_product

    basis = _basis(setting, [product])
    files = render_product(
        results,
        setting.catalogue,
        basis.revision,
        problems,
        pdf=setting.pdfs != "none",
        variants=[task.variant],
        links_only=setting.pdfs == "on request",
    )
    if setting.catalogue.settings.site == "public" and task.variant.edition == "customer":
        files[f"{SECRETS}{product.id}"] = json.dumps(secrets_of(results)).encode()
    not_met = tuple(shortfalls(product, results))
    card = card_of(results, setting.catalogue, basis.revision)
    return Rendered(tuple(problems), not_met, (basis,), setting.cache.put_all(files), card)


def _tender(setting: Setting, task: Task, problems: Problems) -> Rendered:
    from reldossier.render.documents.tender import render_tender
    from reldossier.render.site.tender_pages import tender_pages

    catalogue, job = setting.catalogue, task.job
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
    files = render_tender(compliance, catalogue, revisions, own.revision, problems, setting.pdfs == "made")
    files |= tender_pages(compliance, catalogue, [own.revision, *revisions.values()], setting.pdfs != "none")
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
