"""Noticing edits. Polling also works on network drives and in containers, where change events get lost."""

import os
import time
from collections.abc import Iterator
from pathlib import Path

from reldossier.publish.generation.install import MANIFEST
from reldossier.publish.git.command import GitError, git

PAUSE = 0.1


def edits(root: Path) -> Iterator[None]:
    """Yields at once, then whenever files have changed and come to rest. An edit during a build counts."""
    built = _look(root)
    yield
    last = built
    while True:
        started = time.monotonic()
        now = _look(root)
        pause = max(PAUSE, 5 * (time.monotonic() - started))
        if now == last and now != built:
            built = now
            yield
        last = now
        time.sleep(pause)


def _look(root: Path) -> dict[str, object]:
    """File times only prompt a build here; the build itself judges by content."""
    seen: dict[str, object] = {}
    for place, folders, files in os.walk(root):
        # Generated folders and Python environments hold no inputs.
        if place != str(root) and (MANIFEST in files or "pyvenv.cfg" in files):
            folders.clear()
            continue
        folders[:] = [name for name in folders if not name.startswith(".") and name != "node_modules"]
        for path in (os.path.join(place, name) for name in files if _could_be_input(name)):
            try:
                status = os.stat(path)
            except OSError:
                continue
            seen[path] = status.st_mtime_ns, status.st_ctime_ns, status.st_size
    try:
        seen["HEAD"] = git(root, "rev-parse", "HEAD")
    except GitError:
        seen["HEAD"] = None
    return seen


def _could_be_input(name: str) -> bool:
    """Not an editor's lock, nor the log that this command's own output may go to."""
    return not name.startswith((".", "~$")) and not name.endswith((".log", ".out", "~"))
