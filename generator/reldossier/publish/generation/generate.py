"""Everything under docs/catalogue/: from the cache where it still stands, and rendered where not."""

import datetime
from collections.abc import Sequence
from typing import NamedTuple

from reldossier.problems import Location, Problem, Problems
from reldossier.publish.cache.fingerprints import digest_of
from reldossier.publish.cache.ledger import Ledger, note_names
from reldossier.publish.cache.store import Tree
from reldossier.publish.generation.jobs import SECRETS, Job, Pdfs, Rendered, Setting
from reldossier.publish.generation.last_good import held_back, to_show, unreadable_jobs
from reldossier.publish.generation.work import work_off
from reldossier.publish.git.history import read_history
from reldossier.publish.git.trail import history_notes, pages_with_history
from reldossier.publish.workspace import Observer, Workspace
from reldossier.read.catalogue import product_ids
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Catalogue
from reldossier.render.language.wording import check_wording
from reldossier.render.site.addresses import INSIDE
from reldossier.render.site.cards import Card, TenderCard
from reldossier.render.site.catalogue import render_site

_OWN_PAGES = "own pages"


class HeldBack(NamedTuple):
    """What a build that keeps going went past."""

    errors: list[Problem]
    out_of_date: list[Job]
    left_out: list[Job]


class Generated(NamedTuple):
    """`notes` names what the cache should keep. `date` is that of the last commit under products/.

    Beside a public site, `inside` holds the internal site's files, and `secrets` each product's.
    `new_pdfs` are the paths of the rebuilt PDFs; those for the internal site start with INSIDE.
    """

    files: Tree
    inside: Tree
    secrets: Tree
    cards: list[Card]
    rebuilt: list[Job]
    unchanged: list[Job]
    shortfalls: list[Problem]
    date: datetime.date | None
    notes: list[str]
    new_pdfs: list[str]
    held_back: HeldBack


def generate(
    catalogue: Catalogue, problems: Problems, workspace: Workspace, pdfs: Pdfs, jobs: int, keep_going: bool
) -> Generated:
    """Writes to the cache alone. Raises InputError with the problems of every product.

    To `keep_going`, it raises only for errors in what all products share, such as the settings.
    """
    found = Problems()
    setting, readable = _survey(catalogue, workspace, pdfs, problems, found)
    all_jobs = list(dict.fromkeys([*readable, *unreadable_jobs(catalogue, found)]))
    keep_going = keep_going and not problems.has_errors
    ledger = Ledger(setting)
    done = {job: rendered for job in readable if (rendered := ledger.fresh(job))}
    stale = [job for job in readable if job not in done]
    former = {job: ledger.last_good(job) for job in all_jobs if keep_going and job not in done}
    done |= work_off(stale, ledger, workspace, jobs, problems.has_errors or found.has_errors, keep_going)
    found.extend(problem for job in readable if job in done for problem in done[job].problems)
    problems.extend(problem for problem in found if not keep_going or problem.severity != "error")
    problems.raise_errors()
    held = held_back(setting, all_jobs, done)
    shown = to_show(ledger, all_jobs, done, held, former)
    outcomes = list(shown.values())
    _remark_on_revisions(setting, outcomes, workspace.observer)
    date = setting.history.date_of(catalogue.products)
    files = {path: content for rendered in outcomes for path, content in rendered.files.items()}
    products = {job.id: rendered for job, rendered in shown.items() if job.kind == "product"}
    files |= pages_with_history(setting, products, jobs)
    files |= _own_pages(ledger, outcomes, date)
    rebuilt = [job for job in stale if job not in held]
    return Generated(
        files={path: content for path, content in files.items() if not path.startswith((INSIDE, SECRETS))},
        inside=_under(INSIDE, files),
        secrets=_under(SECRETS, files),
        cards=[each.card for each in outcomes if isinstance(each.card, Card)],
        rebuilt=rebuilt,
        unchanged=[job for job in readable if job not in stale and job not in held],
        shortfalls=[problem for rendered in outcomes for problem in rendered.shortfalls],
        date=date,
        notes=[_OWN_PAGES, *(name for job in all_jobs for name in note_names(job)), *history_notes(products)],
        new_pdfs=[path for job in rebuilt for path in done[job].files if path.endswith(".pdf")],
        held_back=HeldBack(
            errors=[problem for problem in found if problem.severity == "error"],
            out_of_date=[job for job in held if job in shown],
            left_out=[job for job in held if job not in shown],
        ),
    )


def _survey(
    catalogue: Catalogue, workspace: Workspace, pdfs: Pdfs, of_all: Problems, of_one: Problems
) -> tuple[Setting, list[Job]]:
    """The problems of a single product or tender are kept apart from those that concern all."""
    ids = product_ids(catalogue, of_one)
    tenders = read_tenders(catalogue, ids, of_one)
    check_wording(catalogue, tenders, of_all)
    setting = Setting(catalogue, ids, read_history(catalogue.root), workspace.cache, pdfs)
    if setting.history.refused:
        of_all.warning(Location(catalogue.products), f"no dossier has a revision: {setting.history.lacking}")
    if tenders and catalogue.settings.site is None and "internal" not in catalogue.settings.editions:
        workspace.observer.remark(
            "the site shows the tenders; if outsiders can read it, state `site: public`"
        )
    return setting, [*(Job("product", name) for name in ids), *(Job("tender", each.id) for each in tenders)]


def _under(prefix: str, files: Tree) -> Tree:
    return {path.removeprefix(prefix): content for path, content in files.items() if path.startswith(prefix)}


def _own_pages(ledger: Ledger, outcomes: Sequence[Rendered], date: datetime.date | None) -> Tree:
    """Cached like a product, because the home page's plot alone would double the time of an idle build."""
    catalogue, cache, pdf = ledger.setting.catalogue, ledger.setting.cache, ledger.setting.pdfs != "none"
    cards = [each.card for each in outcomes if isinstance(each.card, Card)]
    tenders = [each.card for each in outcomes if isinstance(each.card, TenderCard)]
    key = digest_of(ledger.common, cards, tenders, date, pdf)
    note = cache.note(_OWN_PAGES)
    if note and note["key"] == key and cache.holds(note["files"].values()):
        return dict(note["files"])
    files = cache.put_all(render_site(catalogue, cards, tenders, date, pdf))
    cache.keep_note(_OWN_PAGES, {"key": key, "files": files})
    return files


def _remark_on_revisions(setting: Setting, outcomes: Sequence[Rendered], observer: Observer) -> None:
    states = [rendered.whole.revision.state for rendered in outcomes]
    if unknown := states.count("shallow") + states.count("no-git"):
        observer.remark(
            f"revision and date are unknown for {unknown} of {len(states)}: {setting.history.lacking}"
        )
    if uncommitted := states.count("uncommitted"):
        observer.remark(f"{uncommitted} of {len(states)} marked as resting on uncommitted data")
