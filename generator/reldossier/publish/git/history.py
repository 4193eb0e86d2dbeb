"""The commits that touched a document's inputs."""

import datetime
import hashlib
import posixpath
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from reldossier.publish.git.command import GitError, NoGitError, TreeEntry, git, tree_of
from reldossier.publish.git.large_files import committed_digest
from reldossier.read.files import TABLE_SUFFIXES
from reldossier.records.catalogue import Revision
from reldossier.records.product import SourceFile

# git's own abbreviation grows with the repository, which would change unrelated PDFs.
COMMIT_DIGITS = 12
_FORMAT = "%H %cs %P"
_UNSAFE = re.compile("dubious ownership|unsafe repository")


class Commit(NamedTuple):
    """`age` counts back from HEAD along first parents. `date` is in the committer's time zone."""

    age: int
    id: str
    date: datetime.date
    parents: int


@dataclass
class History:
    """`lacking` says what cannot be known, and why. `vanished` holds data files that are gone, by folder."""

    root: Path
    in_git: bool = False
    shallow: bool = False
    lacking: str = ""
    committed: dict[str, TreeEntry] = field(default_factory=dict)
    changes: dict[str, list[Commit]] = field(default_factory=dict)
    """The commits that touched each path, the newest first."""
    vanished: dict[str, list[str]] = field(default_factory=dict)
    refused: bool = False
    """There is a repository, but git would not read it."""

    def revision(self, inputs: Sequence[SourceFile], folders: Iterable[str]) -> Revision:
        """Taking a data file out of one of `folders` changes a dossier too, so that counts as well."""
        if not self.in_git:
            return Revision("unreadable" if self.refused else "no-git")
        gone = [path for folder in folders for path in self.vanished.get(folder, ())]
        sources = [source._replace(path=self._behind_links(source.path)) for source in inputs]
        if any(path in self.committed for path in gone) or not all(map(self._is_committed, sources)):
            return Revision("uncommitted")
        commit = self._last([*gone, *{source.path for source in (*inputs, *sources)}])
        if commit is None:
            return Revision("shallow")
        return Revision("committed", commit.id[:COMMIT_DIGITS], commit.date)

    def commits(self, main_file: str, inputs: Iterable[str], folders: Iterable[str]) -> list[Commit]:
        """Those that touched a document's inputs since its `main_file` was added, the newest first."""
        if main_file not in self.changes:
            return []
        paths = {name for path in inputs for name in (path, self._behind_links(path))}
        paths |= {path for folder in folders for path in self.vanished.get(folder, ())}
        added = self.changes[main_file][-1]
        return sorted({each for path in paths for each in self.changes.get(path, ()) if each <= added})

    def date_of(self, folder: str) -> datetime.date | None:
        """When anything under the folder was last committed."""
        if not self.changes:
            return None
        line = git(self.root, "log", "-1", f"--format={_FORMAT}", "HEAD", "--", folder)
        commit = self._certain(_commit(0, line)) if line else None
        return commit.date if commit else None

    def _last(self, paths: Sequence[str]) -> Commit | None:
        commit = min(self.changes[path][0] for path in paths if path in self.changes)
        if commit.parents > 1:
            # Only git can tell whether the merge changed these files or one of its sides did.
            commit = _commit(0, git(self.root, "log", "-1", f"--format={_FORMAT}", commit.id, "--", *paths))
        return self._certain(commit)

    def _certain(self, commit: Commit) -> Commit | None:
        """Where a shallow history ends, every file seems new."""
        return None if self.shallow and not commit.parents else commit

    def _behind_links(self, path: str) -> str:
        if path in self.committed and not self.committed[path].is_link:
            return path
        return (self.root / path).resolve().relative_to(self.root).as_posix()

    def _is_committed(self, source: SourceFile) -> bool:
        if source.path not in self.committed:
            return False
        object_id = self.committed[source.path].object_id
        blob = b"blob %d\0%b" % (len(source.data), source.data)
        if hashlib.new("sha1" if len(object_id) == 40 else "sha256", blob).hexdigest() == object_id:
            return True
        # Line endings or large-file storage may make the checkout differ from what git holds.
        try:
            if committed_digest(self.root, object_id) == source.sha256:
                return True
            stored = git(self.root, "hash-object", "--stdin", f"--path={source.path}", given=source.data)
            return stored == object_id
        except GitError:
            return False


def read_history(root: Path) -> History:
    """One pass over the log serves every product."""
    try:
        shallow = git(root, "rev-parse", "--is-shallow-repository") == "true"
    except NoGitError as fault:
        return History(root, lacking=str(fault))
    except GitError as fault:
        if "not a git repository" in str(fault):
            return History(root, lacking="this is not a git repository")
        cure = (
            "; if you trust its owner, add it to git's `safe.directory`" if _UNSAFE.search(str(fault)) else ""
        )
        return History(root, lacking=f"git refuses the folder: {fault}{cure}", refused=True)
    try:
        git(root, "rev-parse", "--verify", "HEAD")
    except GitError:  # nothing is committed yet
        return History(root, in_git=True)
    try:
        committed, changes = tree_of(root, "HEAD"), _changes(root)
    except GitError as fault:
        return History(root, lacking=f"git cannot read the history: {fault}", refused=True)
    vanished: dict[str, list[str]] = {}
    for path in changes:
        if _could_be_data(path) and not (root / path).exists():
            vanished.setdefault("/".join(path.split("/")[:2]), []).append(path)
    lacking = "the clone is shallow; `git fetch --unshallow` mends that" if shallow else ""
    return History(root, True, shallow, lacking, committed, changes, vanished)


def _changes(root: Path) -> dict[str, list[Commit]]:
    options = ("--first-parent", "-m", "--root", "--relative", "--no-renames", "--name-only", "-z")
    log = git(root, "log", *options, f"--format=%x01{_FORMAT}", "HEAD", "--", ".")
    changes: dict[str, list[Commit]] = {}
    for age, record in enumerate(f"\0{log}".split("\0\x01")[1:]):
        line, _, paths = record.partition("\0")
        commit = _commit(age, line)
        for path in filter(None, paths.removeprefix("\n").split("\0")):
            changes.setdefault(path, []).append(commit)
    return changes


def _commit(age: int, line: str) -> Commit:
    commit_id, date, *parents = line.split()
    return Commit(age, commit_id, datetime.date.fromisoformat(date), len(parents))


def _could_be_data(path: str) -> bool:
    name = posixpath.basename(path).lower()
    is_notes = name.startswith("notes.") and name.endswith(".md")
    return is_notes or (name.endswith(TABLE_SUFFIXES) and not name.startswith((".", "~$")))
