"""Running git, without changing the repository."""

import os
import subprocess
from pathlib import Path
from typing import NamedTuple

from reldossier.problems import SetupError

# A hook inherits these, and they would point git at another repository than the catalogue's.
_OF_THE_CALLER = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX", "GIT_COMMON_DIR")
# Whatever the user has set, the log must read the same.
_SETTINGS = ("log.follow=false", "log.showSignature=false", "log.diffMerges=separate")
_LINK_MODE = "120000"


class GitError(SetupError):
    """git is missing or refused; the message is its reason."""


class NoGitError(GitError):
    """git is not installed."""


class TreeEntry(NamedTuple):
    is_link: bool
    object_id: str


def git(root: Path, *arguments: str, given: bytes = b"", variables: dict[str, str] | None = None) -> str:
    environment = {name: value for name, value in os.environ.items() if name not in _OF_THE_CALLER}
    environment |= {
        "GIT_OPTIONAL_LOCKS": "0",
        "GIT_LITERAL_PATHSPECS": "1",
        "LC_ALL": "C",
        **(variables or {}),
    }
    try:
        done = subprocess.run(
            ["git", *(word for each in _SETTINGS for word in ("-c", each)), *arguments],
            cwd=root,
            env=environment,
            input=given,
            capture_output=True,
            check=False,
        )
    except OSError as fault:
        raise NoGitError(f"git cannot be run: {fault.strerror}") from None
    if done.returncode:
        raise GitError(
            done.stderr.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
        )
    return os.fsdecode(done.stdout).removesuffix("\n")


def tree_of(root: Path, commit: str) -> dict[str, TreeEntry]:
    """Each file under `root` in that commit, by its path from `root`."""
    files = {}
    for line in filter(None, git(root, "ls-tree", "-r", "-z", commit).split("\0")):
        about, _, path = line.partition("\t")
        mode, _, object_id = about.split()
        files[path] = TreeEntry(mode == _LINK_MODE, object_id)
    return files
