"""Files in Git LFS, where git-lfs is not installed: git then knows only their pointers."""

import hashlib
import re
from pathlib import Path

from reldossier.publish.cache.fingerprints import walk
from reldossier.publish.git.command import git
from reldossier.read.files import LFS_POINTER

_LARGEST_POINTER = 1024  # bytes, by the specification of Git LFS
_DIGEST = re.compile(r"^oid sha256:([0-9a-f]{64})$", re.MULTILINE)


def committed_digest(root: Path, object_id: str) -> str | None:
    """The SHA-256 of the file that a committed pointer stands for; None for any other blob."""
    if int(git(root, "cat-file", "-s", object_id)) > _LARGEST_POINTER:
        return None
    return _digest(git(root, "cat-file", "blob", object_id))


def fill_pointers(checkout: Path, root: Path) -> None:
    """With the content from the working tree or from git's store. One that neither has stays a pointer."""
    for path, entry in walk(checkout, follow_links=False):
        if entry.is_symlink() or entry.stat().st_size > _LARGEST_POINTER:
            continue
        if wanted := _digest(Path(entry).read_bytes().decode(errors="replace")):
            store = root / git(root, "rev-parse", "--git-common-dir") / "lfs" / "objects"
            for place in (root / path, store / wanted[:2] / wanted[2:4] / wanted):
                if place.is_file() and hashlib.sha256(data := place.read_bytes()).hexdigest() == wanted:
                    Path(entry).write_bytes(data)
                    break


def _digest(text: str) -> str | None:
    match = _DIGEST.search(text) if text.startswith(LFS_POINTER.decode()) else None
    return match[1] if match else None
