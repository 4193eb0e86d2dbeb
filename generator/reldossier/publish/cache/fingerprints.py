"""Digests of everything that a generated file depends on: content, never file times."""

import contextlib
import hashlib
import importlib.metadata
import os
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from reldossier.resources import DATA, MANUAL, TEMPLATES

_LIBRARIES = (
    "fonttools jieba jinja2 markdown markdown-it-py matplotlib mkdocs mkdocs-material numpy pillow pydantic "
    "pydyf pygments pymdown-extensions python-calamine pyyaml scipy weasyprint xlrd ziafont ziamath"
)


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest_of(*values: object) -> str:
    """For values whose repr is the same in every process: no sets, no plain objects."""
    return digest(ascii(values).encode())


def file_digest(path: str | Path) -> str | None:
    """None for a file that cannot be read."""
    try:
        with open(path, "rb", buffering=0) as file:
            return digest(file.read())
    except OSError:
        return None


def walk(folder: Path, follow_links: bool = True) -> Iterator[tuple[str, os.DirEntry[str]]]:
    """Everything but folders, by relative path with forward slashes. A link to a folder is entered once."""
    pending, entered = [("", str(folder))], set()
    while pending:
        prefix, place = pending.pop()
        try:
            entries = sorted(os.scandir(place), key=lambda entry: entry.name)
        except (FileNotFoundError, NotADirectoryError):
            continue
        for entry in entries:
            if not entry.is_dir(follow_symlinks=follow_links):
                yield prefix + entry.name, entry
            elif not entry.is_symlink() or entry.inode() not in entered:
                entered.add(entry.inode())
                pending.append((f"{prefix}{entry.name}/", entry.path))


def folder_digest(folder: Path) -> str:
    return digest_of(
        [(path, file_digest(entry.path)) for path, entry in walk(folder) if "__pycache__" not in path]
    )


@cache
def tool_digest() -> str:
    """The package's own files, its libraries' versions and the machine's fonts."""
    versions = {}
    for name in _LIBRARIES.split():
        with contextlib.suppress(importlib.metadata.PackageNotFoundError):
            versions[name] = importlib.metadata.version(name)
    package = DATA.parent
    outside = [folder for folder in (TEMPLATES, MANUAL) if not folder.is_relative_to(package)]
    return digest_of(sys.version_info[:2], versions, _fonts(), *map(folder_digest, (package, *outside)))


def _fonts() -> list[bytes]:
    """Any font may be the fallback for a rare character."""
    try:
        listed = subprocess.run(
            ["fc-list", "--format=%{postscriptname} %{fontversion}\n"], capture_output=True, check=False
        )
    except OSError:
        return []
    return sorted(set(listed.stdout.splitlines()))
