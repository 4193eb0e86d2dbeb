"""Making a folder hold exactly the generated files, beside whatever others have put there."""

import contextlib
import os
import shutil
from collections.abc import Iterable
from pathlib import Path

from reldossier.problems import SetupError
from reldossier.publish.cache.fingerprints import file_digest, walk
from reldossier.publish.cache.store import Tree, read_sealed, remove, sealed
from reldossier.publish.site.swap import recover, swap
from reldossier.publish.workspace import Workspace

MANIFEST = ".reldossier-files"
"""Lists what was generated. It lies in the folder itself, so that it outlives the cache."""
_OF_THE_HOST = (".git", "CNAME", ".nojekyll")
"""No build makes these, and publishing may depend on them."""


def install(tree: Tree, target: Path, role: str, workspace: Workspace, public: bool = False) -> Tree:
    """Returns the files of others that the folder holds. The folder changes in one step or not at all.

    In a `public` folder, any file of others may be left from an earlier build, so all are set aside.
    """
    target = target.resolve()
    if target.is_file():
        raise SetupError(f"{target} is a file; move it, as a folder of that name is generated")
    target.parent.mkdir(parents=True, exist_ok=True)
    new, old = _staging_places(target, role, workspace)
    recover(target, old)
    present = {
        path: ("" if entry.is_symlink() or not entry.is_file() else file_digest(entry.path) or "")
        for path, entry in walk(target, follow_links=False)
        if path != MANIFEST
    }
    listed = read_sealed(target / MANIFEST)
    remembered = (workspace.cache.note(role) or {}).get("written", {})
    foreign = {
        path: content
        for path, content in present.items()
        if path not in (listed or ()) and content not in (remembered.get(path), tree.get(path))
    }
    in_the_way = _colliding(foreign, tree) | {path for path in foreign if public and not _is_hosts(path)}
    empty = [folder for folder in _empty_folders(target) if not public or _is_hosts(folder)]
    kept = {path: content for path, content in foreign.items() if path not in in_the_way}
    if present != tree | kept or listed != sorted(tree):
        try:
            remove(new)
            remove(old)
            _stage(tree, present, kept, target, new, workspace)
            _make_empty(empty, new)
            _set_aside(in_the_way, target, workspace)
            swap(new, target, old)
        finally:
            remove(new)
            if target.exists():
                remove(old)
    if remembered != tree:
        workspace.cache.keep_note(role, {"written": tree})
    return kept


def _staging_places(target: Path, role: str, workspace: Workspace) -> tuple[Path, Path]:
    """A rename cannot cross file systems."""
    if workspace.folder.stat().st_dev == target.parent.stat().st_dev:
        return workspace.scratch / role, workspace.folder / f"former-{role}"
    new, old = (target.with_name(f".{target.name}.reldossier-{age}") for age in ("new", "old"))
    return new, old


def _is_hosts(path: str) -> bool:
    return path.partition("/")[0] in _OF_THE_HOST


def _empty_folders(target: Path) -> list[str]:
    return [
        Path(place).relative_to(target).as_posix()
        for place, folders, files in os.walk(target)
        if not folders and not files
    ]


def _make_empty(folders: Iterable[str], new: Path) -> None:
    """Others' empty folders matter too: a .git folder is broken without them."""
    for folder in folders:
        with contextlib.suppress(OSError):
            (new / folder).mkdir(parents=True, exist_ok=True)


def _folders_of(paths: Iterable[str]) -> set[str]:
    folders: set[str] = set()
    for path in paths:
        while (path := path.rpartition("/")[0]) and path not in folders:
            folders.add(path)
    return folders


def _colliding(foreign: Tree, tree: Tree) -> set[str]:
    folders = _folders_of(tree)
    return {
        path
        for path in foreign
        if path in tree or path in folders or not _folders_of([path]).isdisjoint(tree)
    }


def _stage(tree: Tree, present: Tree, kept: Tree, target: Path, new: Path, workspace: Workspace) -> None:
    new.mkdir()
    for folder in sorted(_folders_of(tree | kept)):
        os.mkdir(f"{new}/{folder}")
    for path, content in (tree | kept).items():
        if present.get(path) == content:
            _carry(f"{target}/{path}", f"{new}/{path}")
        else:
            shutil.copyfile(workspace.cache.path(content), f"{new}/{path}")
    (new / MANIFEST).write_bytes(sealed(sorted(tree)))
    if target.exists():
        shutil.copymode(target, new)


def _carry(source: str, destination: str) -> None:
    """A hard link costs no space, and keeps the file's time for web servers and rsync."""
    try:
        os.link(source, destination, follow_symlinks=False)
    except (OSError, NotImplementedError):
        shutil.copy2(source, destination, follow_symlinks=False)


def _set_aside(paths: set[str], target: Path, workspace: Workspace) -> None:
    if not paths:
        return
    number = 1
    while (place := workspace.folder / "set-aside" / f"{target.name}-{number}").exists():
        number += 1
    for path in paths:
        (place / path).parent.mkdir(parents=True, exist_ok=True)
        _carry(f"{target}/{path}", f"{place}/{path}")
    named = min(paths) + (f" and {len(paths) - 1} more" if len(paths) > 1 else "")
    workspace.observer.remark(f"{target} held {named}, which this build did not make; moved to {place}")
