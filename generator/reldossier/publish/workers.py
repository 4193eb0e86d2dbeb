"""Work spread over processes. They are spawned, as on Windows and macOS, on every system."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from typing import Any, TypeVar

from reldossier.problems import SetupError

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

_shared: Any = None


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def spread(
    work: Callable[[Shared, Task], Outcome], shared: Shared, tasks: Iterable[Task], jobs: int
) -> Generator[tuple[Task, Outcome], None, None]:
    """Outcomes as they come. `tasks` is drawn on late, so a task may depend on the outcomes so far."""
    if jobs <= 1:
        yield from ((task, _with_rare_collections(work, shared, task)) for task in tasks)
        return
    waiting = iter(tasks)
    running: dict[Future[Outcome], Task] = {}
    # Windows cannot wait for more than 61 processes.
    jobs = min(jobs, 61)
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (shared,))
    try:
        while True:
            running |= {pool.submit(_run, work, task): task for task in islice(waiting, jobs - len(running))}
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), future.result()
    except BrokenProcessPool:
        raise SetupError("a worker was killed, perhaps for lack of memory; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(shared: object) -> None:
    global _shared
    _shared = shared
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # The workers fill the cores already.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(work: Callable[[Any, Task], Outcome], task: Task) -> Outcome:
    return _with_rare_collections(work, _shared, task)


def _with_rare_collections(work: Callable[[Shared, Task], Outcome], shared: Shared, task: Task) -> Outcome:
    """Laying out a PDF makes millions of objects that live to its end; looking them over is wasted."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000, 5, 5)
    try:
        return work(shared, task)
    finally:
        gc.set_threshold(*usual)
