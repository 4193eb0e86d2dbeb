"""The last good site stays whole, and only generated files are deleted."""

import errno
import shutil
import subprocess
import sys

import pytest

from catalogues import RELDOSSIER, catalogue, contents, differing, rebuilt, relay
from conftest import run, write_files
from reldossier.publish.generation.install import MANIFEST, install
from reldossier.publish.site import swap
from reldossier.publish.workspace import Observer, open_workspace

# A real build that stops dead, with no clean-up, when it is about to do something to a path for the nth time.
KILLED_BUILD = """
import os, signal, sys
from pathlib import Path
import reldossier

root, event, place, times = sys.argv[1:]
times = int(times)

def kill(seen, arguments):
    global times
    if seen == event and place in repr(arguments).replace("\\\\\\\\", "/") and not (times := times - 1):
        os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))

sys.addaudithook(kill)
reldossier.build_catalogue(root, pdf=False)
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = catalogue(tmp_path_factory.mktemp("built"), relay("a"))
    rebuilt(root, command="build")
    return root


@pytest.fixture
def root(built, tmp_path):
    return shutil.copytree(built, tmp_path / "catalogue")


def test_bad_input_is_all_reported_and_changes_nothing(root):
    before = contents(root / "site"), contents(root / "docs")
    write_files(root, relay("a", rate=20) | relay("b", rate=-1) | relay("c", yaml="mtr: 2 h"))
    done = run("build", "-C", root, "--no-pdf", "--jobs", 1)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "b/bom.csv:2: error:" in done.stderr
    assert "c/product.yaml:2: error: unknown key 'mtr'; did you mean 'mttr'?" in done.stderr
    assert (contents(root / "site"), contents(root / "docs")) == before


def test_a_broken_mkdocs_yml_is_located(root):
    before = contents(root / "site")
    (root / "mkdocs.yml").write_text("site_name: x\ntheme: a: b\n")
    done = run("build", "-C", root, "--no-pdf")
    assert done.exit_code == 2
    assert "mkdocs.yml:2: error: MkDocs" in done.stderr
    assert contents(root / "site") == before


def test_a_folder_that_is_no_catalogue_is_not_written_to(tmp_path):
    assert run("build", "-C", tmp_path).exit_code == 2
    assert list(tmp_path.iterdir()) == []


def test_killed_builds_leave_the_site_whole_and_the_next_ones_recover(root):
    before = contents(root / "site")
    write_files(root, relay("a", rate=20))
    for moment in (
        ("os.rename", "cache/files", "2"),
        ("os.link", "/pages/", "3"),
        ("os.link", "/site/", "20"),
    ):
        killed = subprocess.run([sys.executable, "-c", KILLED_BUILD, root, *moment], capture_output=True)
        assert (killed.returncode != 0, killed.stderr) == (True, b"")
        assert differing(contents(root / "site"), before) == []
    both = [subprocess.Popen([*RELDOSSIER, "build", "--no-pdf", "-C", root]) for _ in range(2)]
    assert [build.wait() for build in both] == [0, 0]
    after = contents(root / "site")
    assert b"50,000" in after["catalogue/products/a/a.en.html"]
    assert len(after) == len(before)
    assert not (root / ".reldossier" / "scratch").exists()


class Listener(Observer):
    def __init__(self):
        self.remarks = []

    def remark(self, text):
        self.remarks.append(text)


def put(root, files):
    listener = Listener()
    with open_workspace(root, listener) as workspace:
        install(workspace.cache.put_all(files), root / "site", "site", workspace)
    return listener.remarks


def held(root):
    return {path: data for path, data in contents(root / "site").items() if path != MANIFEST}


@pytest.fixture(params=["in one step", "by two renames"])
def swapping(request, monkeypatch):
    if request.param == "by two renames":
        monkeypatch.setattr(swap, "_exchange", lambda *_: False)


def test_only_generated_files_are_deleted(tmp_path, swapping):
    put(tmp_path, {"old/page.html": b"old", "gone/page.html": b"old", "index.html": b"1"})
    own = {"CNAME": b"mine", "old/scan.pdf": b"mine", ".git/HEAD": b"mine"}
    write_files(tmp_path / "site", own)
    (tmp_path / "site/.git/refs").mkdir()
    assert put(tmp_path, {"index.html": b"2"}) == []
    assert held(tmp_path) == {"index.html": b"2", **own}
    assert (tmp_path / "site/.git/refs").is_dir()
    assert not (tmp_path / "site/gone").exists()


def test_a_file_of_others_that_is_in_the_way_is_set_aside(tmp_path):
    write_files(tmp_path / "site", {"index.html": b"mine", "assets": b"mine too"})
    (remark,) = put(tmp_path, {"index.html": b"generated", "assets/a.css": b""})
    assert contents(tmp_path / ".reldossier/set-aside/site-1") == {
        "index.html": b"mine",
        "assets": b"mine too",
    }
    assert "set-aside" in remark


def test_a_lost_manifest_is_made_up_for_by_the_cache(tmp_path):
    put(tmp_path, {"old.html": b"old"})
    (tmp_path / "site" / MANIFEST).write_bytes(b"damaged")
    put(tmp_path, {"new.html": b"new"})
    assert held(tmp_path) == {"new.html": b"new"}


def test_a_full_disk_leaves_the_site_whole(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    put(tmp_path, {"same.html": b"same", "index.html": b"1"})
    with monkeypatch.context() as patch, pytest.raises(OSError, match="No space"):
        patch.setattr(shutil, "copyfile", full)
        put(tmp_path, {"same.html": b"same", "index.html": b"2"})
    assert held(tmp_path) == {"same.html": b"same", "index.html": b"1"}
    put(tmp_path, {"index.html": b"2"})
    assert held(tmp_path) == {"index.html": b"2"}


def test_a_kill_between_two_renames_loses_nothing(tmp_path):
    put(tmp_path, {"index.html": b"1"})
    write_files(tmp_path / "site", {"CNAME": b"mine"})
    (tmp_path / "site").rename(tmp_path / ".reldossier" / "former-site")
    put(tmp_path, {"index.html": b"2"})
    assert held(tmp_path) == {"index.html": b"2", "CNAME": b"mine"}


def test_the_site_is_staged_with_the_usual_rights(tmp_path):
    """Windows passes a folder's rights on to all that is made in it, and they move with the site."""
    with open_workspace(tmp_path, Observer()) as workspace:
        assert workspace.scratch.stat().st_mode == workspace.folder.stat().st_mode
