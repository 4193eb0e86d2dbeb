"""`--keep-going`: what the site shows of products and tenders whose present data has errors."""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePosixPath

from reldossier.problems import Problem
from reldossier.publish.cache.ledger import LastGood, Ledger
from reldossier.publish.generation.jobs import Job, Rendered, Setting
from reldossier.records.catalogue import Catalogue
from reldossier.render.site.cards import TenderCard
from reldossier.render.site.out_of_date import is_page, marked_page


def unreadable_jobs(catalogue: Catalogue, problems: Iterable[Problem]) -> list[Job]:
    """Those that did not get onto the lists of products and tenders, by the files of their errors."""
    jobs = []
    for path in (PurePosixPath(each.location.file) for each in problems if each.severity == "error"):
        if path.name == "product.yaml":
            jobs.append(Job("product", path.parent.name))
        elif path.parent == PurePosixPath(catalogue.products, "tenders"):
            jobs.append(Job("tender", path.stem))
    return list(dict.fromkeys(jobs))


def held_back(setting: Setting, jobs: Iterable[Job], done: Mapping[Job, Rendered]) -> list[Job]:
    """The jobs with errors, and those that rest on such a product, though they may not need what is wrong."""
    sound = {job: rendered for job, rendered in done.items() if rendered.card}
    broken = [job for job in jobs if job not in sound]
    folders = {f"{setting.catalogue.products}/{job.id}" for job in broken if job.kind == "product"}
    return [*broken, *(job for job, each in sound.items() if not folders.isdisjoint(each.whole.folders))]


def to_show(
    ledger: Ledger,
    jobs: Sequence[Job],
    done: Mapping[Job, Rendered],
    held: Sequence[Job],
    former: Mapping[Job, LastGood | None],
) -> dict[Job, Rendered]:
    """What is `held` back gives way to its state before this build, if it has one."""
    shown = {}
    for job in jobs:
        if job not in held:
            shown[job] = done[job]
        elif last_good := former.get(job) or ledger.last_good(job):
            ledger.restore(job, last_good)
            shown[job] = _marked(ledger.setting, last_good.rendered)
    return _without_bare_tenders(shown)


def _marked(setting: Setting, former: Rendered) -> Rendered:
    """Its warnings are of files that have changed since, so they are not told again."""
    assert former.card
    cache, catalogue = setting.cache, setting.catalogue
    pages = {
        path: marked_page(path, cache.read(content), catalogue)
        for path, content in former.files.items()
        if is_page(path)
    }
    card = dataclasses.replace(former.card, out_of_date=True)
    return Rendered((), bases=former.bases, files=former.files | cache.put_all(pages), card=card)


def _without_bare_tenders(shown: Mapping[Job, Rendered]) -> dict[Job, Rendered]:
    """A tender is shown only with all its products."""
    return {
        job: rendered
        for job, rendered in shown.items()
        if not isinstance(rendered.card, TenderCard)
        or all(Job("product", name) in shown for name in rendered.card.products)
    }
