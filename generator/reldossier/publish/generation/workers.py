"""Work spread over processes. They are spawned, as on Windows and macOS, on every system."""

import contextlib
import gc
import multiprocessing
import os
import pickle
import signal
import threading
import uuid
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import lru_cache, partial
from itertools import islice
from typing import Any, TypeVar

from reldossier.problems import SetupError

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

MOST_PROCESSES = 61  # Windows cannot wait for more
_KILLED = "a worker was killed, perhaps for lack of memory; try fewer --jobs"


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def new_pool(processes: int) -> Executor:
    """Each process starts when there is work for it."""
    return ProcessPoolExecutor(min(processes, MOST_PROCESSES), multiprocessing.get_context("spawn"), _start)


def start_early(pool: Executor, work: Callable[..., Outcome], *arguments: object) -> Future[Outcome]:
    with _interrupts_held():
        return pool.submit(work, *arguments)


def result_of(pool: Executor, work: Callable[..., Outcome], *arguments: object) -> Outcome:
    try:
        return start_early(pool, work, *arguments).result()
    except BrokenProcessPool:
        raise SetupError(_KILLED) from None


def spread(
    work: Callable[[Shared, Task], Outcome],
    shared: Shared,
    tasks: Iterable[Task],
    jobs: int,
    pool: Executor | None = None,
) -> Generator[tuple[Task, Outcome], None, None]:
    """Outcomes as they come. `tasks` is drawn on late, so a task may depend on the outcomes so far.

    This process is one of the `jobs`, which saves loading the libraries once more. The others are those
    of `pool`, or new ones.
    """
    if jobs <= 1:
        yield from ((task, _with_rare_collections(work, shared, task)) for task in tasks)
        return
    waiting, jobs = iter(tasks), min(jobs, MOST_PROCESSES)
    running: dict[Future[Outcome], Task] = {}
    own: Future[Outcome] | None = None
    parcel = uuid.uuid4(), pickle.dumps(shared)
    try:
        with contextlib.nullcontext(pool) if pool else new_pool(jobs - 1) as others:
            while True:
                for task in islice(waiting, jobs - len(running)):
                    if own in running:
                        running[start_early(others, _run, work, parcel, task)] = task
                    else:
                        own = _in_a_thread(partial(_with_rare_collections, work, shared, task))
                        running[own] = task
                if not running:
                    return
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    yield running.pop(future), future.result()
    except Exception as fault:
        wait(running)
        if isinstance(fault, BrokenProcessPool):
            raise SetupError(_KILLED) from None
        raise


def _in_a_thread(call: Callable[[], Outcome]) -> Future[Outcome]:
    """Unlike a pool's thread, this one does not hold up the end of the program after Ctrl+C."""
    future: Future[Outcome] = Future()

    def run() -> None:
        try:
            future.set_result(call())
        except BaseException as fault:
            future.set_exception(fault)

    threading.Thread(target=run, daemon=True).start()
    return future


@contextlib.contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new worker inherits this, so Ctrl+C cannot make it print a traceback while it starts."""
    _mask_interrupts(True)
    try:
        yield
    finally:
        _mask_interrupts(False)


def _mask_interrupts(masked: bool) -> None:
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_BLOCK if masked else signal.SIG_UNBLOCK, {signal.SIGINT})


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    _mask_interrupts(False)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(work: Callable[[Any, Task], Outcome], parcel: tuple[uuid.UUID, bytes], task: Task) -> Outcome:
    return _with_rare_collections(work, _unpacked(*parcel), task)


@lru_cache(maxsize=1)
def _unpacked(_spreading: uuid.UUID, shared: bytes) -> Any:
    """Once for each call of `spread`: the copy may remember things that the next call must not rely on."""
    return pickle.loads(shared)


def _with_rare_collections(work: Callable[[Shared, Task], Outcome], shared: Shared, task: Task) -> Outcome:
    """The objects of a PDF live until it is written; the usual collections cost a quarter of the time.

    They are all still young at the end, so one small collection frees them, unless the task was huge.
    """
    usual, promotions = gc.get_threshold(), gc.get_stats()[1]["collections"]
    gc.set_threshold(700_000, 1, 1)
    try:
        return work(shared, task)
    finally:
        gc.collect(1 if gc.get_stats()[1]["collections"] == promotions else 2)
        gc.set_threshold(*usual)
