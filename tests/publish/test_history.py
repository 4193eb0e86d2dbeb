"""A dossier's revision is the last commit that touched its inputs."""

import datetime
import os
from hashlib import sha256

import pytest

from catalogues import commit, git, relay
from conftest import run, write_files
from reldossier.publish.git.history import read_history
from reldossier.records.catalogue import Revision
from reldossier.records.product import SourceFile


def revision(root, name="a"):
    folder = root / "products" / name
    inputs = [SourceFile(path.relative_to(root).as_posix(), path.read_bytes()) for path in folder.iterdir()]
    return read_history(root).revision(inputs, [f"products/{name}"])


@pytest.fixture(params=["at the top", "in a folder of the repository"])
def root(request, tmp_path):
    git(tmp_path, "init", "--initial-branch=main")
    return tmp_path if request.param == "at the top" else tmp_path / "目 录"


def test_an_unrelated_commit_changes_nothing_and_the_date_is_the_committers(root):
    first = commit(root, relay("a") | relay("继电器"), date="2026-03-04T23:30:00-0800")
    second = commit(root, relay("继电器", rate=2), date="2026-05-06T00:30:00+0800")
    commit(root, {"README.md": "Unrelated"}, date="2026-07-08T12:00:00+0000")
    assert revision(root) == Revision("committed", first, datetime.date(2026, 3, 4))
    assert revision(root, "继电器") == Revision("committed", second, datetime.date(2026, 5, 6))
    assert read_history(root).date_of("products") == datetime.date(2026, 5, 6)


@pytest.mark.parametrize(
    "edit", [relay("a", rate=2), {"products/a/notes.md": "New"}, {"products/a/ignored.csv": ""}]
)
def test_edited_new_and_ignored_inputs_are_uncommitted(root, edit):
    commit(root, relay("a") | relay("b") | {".gitignore": "ignored.csv"})
    write_files(root, edit)
    assert (revision(root), revision(root, "b").state) == (Revision("uncommitted"), "committed")


def test_taking_an_input_away_is_a_change(root):
    commit(root, relay("a") | {"products/a/notes.md": "Soon gone"})
    (root / "products/a/notes.md").unlink()
    assert revision(root).state == "uncommitted"
    removal = commit(root)
    assert revision(root).commit == removal


def test_a_merge_counts_only_where_it_brings_inputs_together(root):
    commit(root, relay("a") | relay("b"))
    git(root, "switch", "-c", "side")
    side = commit(root, relay("a", rate=2) | relay("b", rate=2))
    git(root, "switch", "main")
    commit(root, {"products/a/notes.md": "Meanwhile"})
    git(root, "merge", "side", "-m", "Merge")
    assert revision(root).commit == git(root, "rev-parse", "HEAD")[:12]
    assert revision(root, "b").commit == side


def test_converted_line_endings_are_no_change(root):
    first = commit(root, {"products/a/bom.csv": b"part\r\nCoil\r\n", ".gitattributes": "* text eol=crlf"})
    assert revision(root).commit == first


def test_a_shallow_clone_knows_only_what_it_has_seen_change(tmp_path):
    origin = tmp_path / "origin"
    commit(origin, relay("a") | relay("b"))
    commit(origin, {"README.md": "Unrelated"})
    last = commit(origin, relay("b", rate=2))
    git(tmp_path, "clone", "--depth=2", origin.as_uri(), "clone")
    assert (revision(tmp_path / "clone"), revision(tmp_path / "clone", "b").commit) == (
        Revision("shallow"),
        last,
    )


def test_without_a_repository_a_commit_or_git(tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    write_files(tmp_path, relay("a"))
    assert revision(tmp_path) == Revision("no-git")
    git(tmp_path, "init")
    assert revision(tmp_path) == Revision("uncommitted")
    monkeypatch.setenv("PATH", "")
    assert revision(tmp_path) == Revision("no-git")
    assert "git cannot be run" in read_history(tmp_path).lacking


def test_the_users_way_of_showing_merges_does_not_hide_one(root):
    commit(root, relay("a"))
    git(root, "config", "log.diffMerges", "dense-combined")
    git(root, "switch", "--create", "side")
    changed = commit(root, relay("a", rate=2))
    git(root, "switch", "main")
    commit(root, {"README.md": "Unrelated"})
    git(root, "merge", "--no-edit", "side")
    assert revision(root).commit == changed


def test_a_folder_that_git_refuses_fails_a_strict_build(tmp_path, monkeypatch):
    commit(tmp_path, relay("a"))
    # git's own switch for tests, since only an administrator can give a folder to another user.
    monkeypatch.setenv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    done = run("generate", "--strict", "--no-pdf", "--jobs", 1, "-C", tmp_path)
    assert (done.exit_code, "safe.directory" in done.stderr) == (1, True)
    page = (tmp_path / "docs/catalogue/products/a/a.en.md").read_text("utf-8")
    assert "The git history could not be read" in page


def test_large_file_storage_without_its_program(root):
    path = "products/a/bom.csv"
    data = relay("a")[path].encode()
    pointer = f"version https://git-lfs.github.com/spec/v1\noid sha256:{sha256(data).hexdigest()}\n"
    first = commit(root, relay("a") | {path: f"{pointer}size {len(data)}\n"})
    assert "only a pointer of Git LFS" in run("check", "-C", root).stderr
    write_files(root, {path: data})
    assert revision(root).commit == first
    assert run("diff", "HEAD", "HEAD", "-C", root).exit_code == 0
    write_files(root, relay("a", rate=16))
    assert revision(root).state == "uncommitted"
    digest = sha256(data).hexdigest()
    store = root / git(root, "rev-parse", "--git-dir") / "lfs/objects"
    write_files(store, {f"{digest[:2]}/{digest[2:4]}/{digest}": data})
    said = run("diff", "-C", root).stdout
    assert "100,000" in said and "62,500" in said
