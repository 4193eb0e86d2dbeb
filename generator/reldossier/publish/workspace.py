"""A catalogue's .reldossier/ folder, held by one build at a time."""

import contextlib
import uuid
from collections.abc import Iterator
from concurrent.futures import Executor
from pathlib import Path
from typing import Literal, NamedTuple

import filelock

from reldossier.publish.cache.store import Cache, make_folder, remove

WORKSPACE = ".reldossier"
Outcome = Literal["rendered", "refused", "checked"]


class Observer:
    """Told how a build goes. This one keeps silent."""

    def started(self, documents: int) -> None:
        """That many products and tenders are to be rendered."""

    def finished(self, name: str, outcome: Outcome) -> None:
        """One of them was rendered, refused, or only checked after another was refused."""

    def remark(self, text: str) -> None:
        """Something to know that is no fault of the input."""


class Residents(NamedTuple):
    """Processes that outlive a build, with their libraries loaded. Only a preview has them."""

    workers: Executor
    mkdocs: Executor


class Workspace(NamedTuple):
    """`scratch` is this build's alone: the workers of a killed build may still be writing to theirs."""

    folder: Path
    cache: Cache
    scratch: Path
    observer: Observer
    residents: Residents | None = None


@contextlib.contextmanager
def open_workspace(root: Path, observer: Observer, residents: Residents | None = None) -> Iterator[Workspace]:
    """The lock is the operating system's, so it ends with the process, however that ends."""
    folder = root / WORKSPACE
    make_folder(folder)
    lock = filelock.FileLock(folder / "lock")
    try:
        lock.acquire(timeout=0)
    except filelock.Timeout:
        observer.remark("waiting for another build of this catalogue")
        lock.acquire()
    try:
        (folder / ".gitignore").write_bytes(b"*\n")
        remove(folder / "scratch")
        for name in ("scratch", "cache"):
            make_folder(folder / name)
        # Not mkdtemp: on Windows the site, which is staged here, would inherit its owner-only rights.
        scratch = folder / "scratch" / uuid.uuid4().hex[:8]
        scratch.mkdir()
        yield Workspace(folder, Cache(folder / "cache"), scratch, observer, residents)
    finally:
        remove(folder / "scratch")
        lock.release()
