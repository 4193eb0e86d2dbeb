"""The cache: files by their digest, and notes that say which files belong to what.

Everything is checked when it is read, so a damaged part is only a part to be made again.
"""

import contextlib
import json
import os
import shutil
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from reldossier.publish.cache.fingerprints import digest, file_digest

Tree = dict[str, str]
"""Paths to the digests of their content."""


@dataclass
class Cache:
    folder: Path
    _sound: set[str] = field(default_factory=set)

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker checks files for itself."""
        return Cache, (self.folder,)

    def path(self, content: str) -> str:
        return f"{self.folder}/files/{content}"

    def holds(self, contents: Iterable[str]) -> bool:
        for content in contents:
            if content not in self._sound and file_digest(self.path(content)) != content:
                return False
            self._sound.add(content)
        return True

    def put(self, data: bytes) -> str:
        content = digest(data)
        if not self.holds([content]):
            _write_whole(Path(self.path(content)), data)
            self._sound.add(content)
        return content

    def put_all(self, files: Mapping[str, bytes]) -> Tree:
        return {path: self.put(data) for path, data in files.items()}

    def read(self, content: str) -> bytes:
        return Path(self.path(content)).read_bytes()

    def drawing(self, key: str, draw: Callable[[], bytes]) -> bytes:
        """The SVG under that key, drawn if it is not there. It stays while a note's `drawings` lists it."""
        path = self.folder / "drawings" / key
        svg = _unsealed(path)
        if svg is None:
            svg = draw()
            _write_whole(path, _with_seal(svg))
        return svg

    def note(self, name: str) -> Any:
        """What `keep_note` kept under that name, or None."""
        return read_sealed(self._note_path(name))

    def keep_note(self, name: str, note: Mapping[str, Any]) -> None:
        """The files that the note's `files` lists stay in the cache while the note does."""
        _write_whole(self._note_path(name), sealed(note))

    def prune(self, names: Iterable[str]) -> None:
        """Drops all other notes, and the files and drawings that no note lists."""
        wanted = {self._note_path(name) for name in names}
        notes = [read_sealed(path) or {} for path in wanted]
        contents = {content for note in notes for content in note.get("files", {}).values()}
        kept = {
            "notes": {path.name for path in wanted},
            "files": contents,
            "drawings": {key for note in notes for key in note.get("drawings", ())},
        }
        for kind, listed in kept.items():
            for name in _names_inside(self.folder / kind) - listed:
                remove(self.folder / kind / name)
        self._sound &= contents

    def _note_path(self, name: str) -> Path:
        return self.folder / "notes" / digest(os.fsencode(name))[:32]


def sealed(value: object) -> bytes:
    """JSON under a line with its digest."""
    return _with_seal(json.dumps(value, separators=(",\n", ": ")).encode() + b"\n")


def read_sealed(path: Path) -> Any:
    body = _unsealed(path)
    return None if body is None else json.loads(body)


def _with_seal(body: bytes) -> bytes:
    return digest(body).encode() + b"\n" + body


def _unsealed(path: Path) -> bytes | None:
    try:
        seal, _, body = path.read_bytes().partition(b"\n")
    except OSError:
        return None
    return body if digest(body).encode() == seal else None


def remove(path: Path) -> None:
    """What cannot go now is tried again by the next build."""
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path, ignore_errors=True)
    else:
        with contextlib.suppress(OSError):
            path.unlink()


def make_folder(path: Path) -> None:
    """For folders of our own: whatever else stands in its place is damage."""
    if not path.is_dir():
        with contextlib.suppress(OSError):
            path.unlink()
        path.mkdir(parents=True, exist_ok=True)


def _names_inside(folder: Path) -> set[str]:
    return set(os.listdir(folder)) if folder.is_dir() and not folder.is_symlink() else set()


def _write_whole(path: Path, data: bytes) -> None:
    make_folder(path.parent)
    if path.is_dir():
        remove(path)
    partial = path.with_name(f"{path.name}.{os.getpid()}")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    except OSError:
        remove(partial)
        # Another worker may have written the same file, and Windows will not replace one that is open.
        if file_digest(path) != digest(data):
            raise
