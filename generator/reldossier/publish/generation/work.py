"""Getting the stale jobs done: their tasks go to the workers, and the outcomes to the ledger."""

import contextlib
from collections.abc import Iterator, Sequence

from reldossier.publish.cache.ledger import Ledger
from reldossier.publish.generation.jobs import Job, Rendered, Task, do_task, joined, tasks_of
from reldossier.publish.generation.workers import spread
from reldossier.publish.workspace import Outcome, Workspace
from reldossier.render.documents.variants import Variant


def work_off(
    stale: Sequence[Job], ledger: Ledger, workspace: Workspace, jobs: int, failed: bool, keep_going: bool
) -> dict[Job, Rendered]:
    """Each outcome is recorded at once, so that a build that fails or is killed has not worked in vain."""
    setting, observer = ledger.setting, workspace.observer
    pool = workspace.residents.workers if workspace.residents else None
    tasks = {job: tasks_of(setting, job) for job in stale}
    shares: dict[Job, dict[Variant | None, Rendered]] = {job: {} for job in stale}
    done: dict[Job, Rendered] = {}

    def queue() -> Iterator[Task]:
        for job in stale:
            if keep_going or not failed:
                yield from tasks[job]
            elif job.kind == "product":
                yield from (task._replace(render=False) for task in tasks[job])

    observer.started(len(stale))
    processes = min(jobs, sum(map(len, tasks.values())))
    with contextlib.closing(spread(do_task, setting, queue(), processes, pool)) as outcomes:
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
