"""Everything under docs/catalogue/: from the cache where it still stands, and rendered where not."""

import contextlib
import datetime
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reldossier.problems import Location, Problem, Problems
from reldossier.publish.cache.fingerprints import digest_of
from reldossier.publish.cache.ledger import Ledger, note_name
from reldossier.publish.cache.store import Tree
from reldossier.publish.generation.jobs import (
    SECRETS,
    Job,
    Rendered,
    Setting,
    Task,
    do_task,
    joined,
    tasks_of,
)
from reldossier.publish.generation.workers import spread
from reldossier.publish.git.history import read_history
from reldossier.publish.git.trail import history_notes, pages_with_history
from reldossier.publish.workspace import Observer, Outcome, Workspace
from reldossier.read.catalogue import product_ids
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Catalogue
from reldossier.render.documents.variants import Variant
from reldossier.render.language.wording import check_wording
from reldossier.render.site.addresses import INSIDE
from reldossier.render.site.cards import Card, TenderCard
from reldossier.render.site.catalogue import render_site

_OWN_PAGES = "own pages"


class Generated(NamedTuple):
    """`notes` names what the cache should keep. `date` is that of the last commit under products/.

    Beside a public site, `inside` holds the internal site's files, and `secrets` each product's.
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


def generate(
    catalogue: Catalogue, problems: Problems, workspace: Workspace, pdf: bool, jobs: int
) -> Generated:
    """Writes to the cache alone. Raises InputError with the problems of every product."""
    ids = product_ids(catalogue, problems)
    tenders = read_tenders(catalogue, ids, problems)
    check_wording(catalogue, tenders, problems)
    setting = Setting(catalogue, ids, read_history(catalogue.root), workspace.cache, pdf)
    if setting.history.refused:
        problems.warning(
            Location(catalogue.products), f"no dossier has a revision: {setting.history.lacking}"
        )
    if tenders and catalogue.settings.site is None and "internal" not in catalogue.settings.editions:
        workspace.observer.remark(
            "the site shows the tenders; if outsiders can read it, state `site: public`"
        )
    ledger = Ledger(setting)
    all_jobs = [*(Job("product", name) for name in ids), *(Job("tender", tender.id) for tender in tenders)]
    done = {job: rendered for job in all_jobs if (rendered := ledger.fresh(job))}
    unchanged, stale = list(done), [job for job in all_jobs if job not in done]
    done |= _work_off(stale, ledger, problems, workspace.observer, jobs)
    for rendered in done.values():
        problems.extend(rendered.problems)
    problems.raise_errors()
    outcomes = [done[job] for job in all_jobs]
    _remark_on_revisions(setting, outcomes, workspace.observer)
    date = setting.history.date_of(catalogue.products)
    files = {path: content for rendered in outcomes for path, content in rendered.files.items()}
    products = {job.id: done[job] for job in all_jobs if job.kind == "product"}
    files |= pages_with_history(setting, products, jobs)
    files |= _own_pages(ledger, outcomes, date)
    return Generated(
        {path: content for path, content in files.items() if not path.startswith((INSIDE, SECRETS))},
        _under(INSIDE, files),
        _under(SECRETS, files),
        [each.card for each in outcomes if isinstance(each.card, Card)],
        stale,
        unchanged,
        [problem for rendered in outcomes for problem in rendered.shortfalls],
        date,
        [
            _OWN_PAGES,
            *(note_name(job, with_pdf) for job in all_jobs for with_pdf in (True, False)),
            *history_notes(ids),
        ],
    )


def _under(prefix: str, files: Tree) -> Tree:
    return {path.removeprefix(prefix): content for path, content in files.items() if path.startswith(prefix)}


def _work_off(
    stale: Sequence[Job], ledger: Ledger, problems: Problems, observer: Observer, jobs: int
) -> dict[Job, Rendered]:
    """Each outcome is recorded at once, so that a build that fails or is killed has not worked in vain."""
    setting, failed = ledger.setting, problems.has_errors
    tasks = {job: tasks_of(setting, job) for job in stale}
    shares: dict[Job, dict[Variant | None, Rendered]] = {job: {} for job in stale}
    done: dict[Job, Rendered] = {}

    def queue() -> Iterator[Task]:
        for job in stale:
            if job.kind == "product" or not failed:
                yield from (task._replace(render=not failed) for task in tasks[job])

    observer.started(len(stale))
    processes = min(jobs, sum(map(len, tasks.values())))
    with contextlib.closing(spread(do_task, setting, queue(), processes)) as outcomes:
        for (job, variant, _), share in outcomes:
            shares[job][variant] = share
            failed = failed or share.failed
            if len(shares[job]) < len(tasks[job]):
                continue
            done[job] = rendered = joined(setting, job, [shares[job][task.variant] for task in tasks[job]])
            if rendered.card:
                ledger.record(job, rendered)
            outcome: Outcome = "refused" if rendered.failed else "rendered" if rendered.card else "checked"
            observer.finished(str(job), outcome)
    return done


def _own_pages(ledger: Ledger, outcomes: Sequence[Rendered], date: datetime.date | None) -> Tree:
    """Cached like a product, because the home page's plot alone would double the time of an idle build."""
    catalogue, cache, pdf = ledger.setting.catalogue, ledger.setting.cache, ledger.setting.pdf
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
