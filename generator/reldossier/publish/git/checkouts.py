"""A catalogue as it stood at a git revision, written to a temporary folder."""

import os
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from reldossier.problems import SetupError
from reldossier.publish.git.command import GitError, git
from reldossier.publish.git.history import COMMIT_DIGITS
from reldossier.publish.git.large_files import fill_pointers


class State(NamedTuple):
    """`commit` is None for the working tree."""

    root: Path
    commit: str | None


def commits_of(root: Path, first: str, second: str | None) -> tuple[str, str | None]:
    """`A..B` is A against B, and `A...B` is B against the point where it left A, as in `git diff`."""
    try:
        git(root, "rev-parse", "--git-dir")
    except GitError as fault:
        raise SetupError(f"diff compares git revisions, and in {root}: {fault}") from None
    if second is None and ".." in first:
        since_fork = "..." in first
        start, end = (_commit(root, name or "HEAD") for name in first.split("..." if since_fork else "..", 1))
        try:
            return git(root, "merge-base", start, end) if since_fork else start, end
        except GitError:
            raise SetupError(f"the two sides of {first!r} have no commit in common{_shallow(root)}") from None
    return _commit(root, first), None if second is None else _commit(root, second)


def state_at(root: Path, commit: str | None, scratch: Path, only: Collection[str] | None = None) -> State:
    """Goes through an index of its own, so git's filters apply and the repository is not written to.

    `only` names the files to write, by their paths from `root`.
    """
    if commit is None:
        return State(root, None)
    scratch.mkdir()
    index = {"GIT_INDEX_FILE": str(scratch / "index")}
    plainly = ("-c", "core.splitIndex=false", "-c", "core.sparseCheckout=false", "-c", "core.fsmonitor=false")
    try:
        git(root, *plainly, "read-tree", commit, variables=index)
        which = ("--all",) if only is None else ("-z", "--stdin")
        prefix, listed = f"--prefix={scratch.as_posix()}/tree/", b"\0".join(map(os.fsencode, only or ()))
        git(root, *plainly, "checkout-index", prefix, *which, given=listed, variables=index)
        place = scratch / "tree" / git(root, "rev-parse", "--show-prefix")
        fill_pointers(place, root)
    except GitError as fault:
        raise SetupError(f"cannot read the files of {commit[:COMMIT_DIGITS]}: {fault}") from None
    # A catalogue that did not exist yet is an empty one.
    (place / "products").mkdir(parents=True, exist_ok=True)
    return State(place, commit[:COMMIT_DIGITS])


def _commit(root: Path, name: str) -> str:
    try:
        return git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{name}^{{commit}}")
    except GitError:
        raise SetupError(
            f"found {name!r}; expected a commit, branch or tag of this repository{_shallow(root)}"
        ) from None


def _shallow(root: Path) -> str:
    shallow = git(root, "rev-parse", "--is-shallow-repository") == "true"
    return ". The clone is shallow; `git fetch --unshallow` gets the rest" if shallow else ""
