"""A public site holds customer material alone, and nothing from an earlier build."""

import shutil
import subprocess
import sys

import pytest

from catalogues import catalogue, commit, contents, differing, fresh_copy, git, rebuilt, relay
from conftest import run, write_files

FILES = {
    **relay("a"),
    **relay("b"),
    "products/a/field/fleet.csv": "serial,site,hours,failures\nFD-20931,Oakmere,9000,1\n",
    "products/tenders/bid.yaml": "buyer: Quillon Grid\nreference: QG-7\nproducts: [a]\n"
    "requirements: [{clause: 1, mtbf: 9000000}]\n",
}
PUBLIC = {"products/catalogue.yaml": "site: public\n"}
INSIDE = ("Oakmere", "Quillon", "QG-7", "Coil", "Needs attention", "attention.en", "manual/")


def held(folder):
    everything = b" ".join(path.encode() + data for path, data in contents(folder).items())
    return [words for words in INSIDE if words.encode() in everything]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Once internal, then built by MkDocs alone, and now public."""
    root = catalogue(tmp_path_factory.mktemp("public"), FILES)
    rebuilt(root)
    write_files(root, {"docs/catalogue/products/a/old.pdf": b"%PDF Oakmere"})
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q"], cwd=root, check=True)
    assert held(root / "site") == list(INSIDE)
    commit(root, PUBLIC | {"site/CNAME": "relays.example.invalid", "site/scan.txt": "Mine"})
    rebuilt(root, command="build")
    return root


@pytest.fixture
def root(built, tmp_path):
    return shutil.copytree(built, tmp_path / "catalogue")


def test_the_rest_goes_to_a_folder_that_git_ignores(built):
    assert held(built / "site") == []
    assert held(built / "internal-site") == list(INSIDE)
    assert "internal-site" not in (built / ".gitignore").read_text()
    assert git(built, "status", "--porcelain") == ""


def test_what_was_there_is_set_aside_and_the_site_is_that_of_a_clean_build(built, tmp_path):
    aside = contents(built / ".reldossier/set-aside")
    assert aside["site-1/scan.txt"] == b"Mine"
    assert aside["site-1/catalogue/products/a/old.pdf"] == aside["catalogue-1/products/a/old.pdf"]
    clean = fresh_copy(built, tmp_path / "clean")
    rebuilt(clean, command="build")
    assert differing(contents(built / "site"), contents(clean / "site")) == ["CNAME"]


def test_an_idle_build_renders_nothing_and_has_no_warning(root):
    done = run("build", "--no-pdf", "-C", root)
    assert "Rebuilt 0; 3 unchanged; claims" in done.stdout
    assert "Not for publishing:" in done.stdout


def test_own_pages_and_other_products_are_searched(root):
    own = {"docs/news.md": "# News\nAt Oakmere.", "docs/scan.pdf": b"%PDF-1.4"}
    write_files(root, own | relay("b", yaml="description: Follows FD-20931."))
    for _ in ("rendered", "from the cache"):
        said = run("build", "--no-pdf", "--jobs", 1, "-C", root).stderr
        assert "docs/news.md:1: warning: the public site's news.html holds 'Oakmere'" in said
        assert "b/product.yaml:1: warning: the public site's catalogue/products/b/b.en.html holds" in said
        assert "docs/scan.pdf:1: warning: this file goes on the public site, and cannot be searched" in said


def test_the_internal_site_goes_when_the_site_is_internal_again(root):
    write_files(root, {"products/catalogue.yaml": "site: internal", "internal-site/mine.txt": "Mine"})
    rebuilt(root)
    assert contents(root / "internal-site").keys() == {"mine.txt", ".gitignore", ".reldossier-files"}
    assert (root / "docs/catalogue/attention.en.md").is_file()


def test_the_public_site_may_not_be_built_into_the_internal_one(root):
    with (root / "mkdocs.yml").open("a") as settings:
        settings.write("site_dir: internal-site\n")
    done = run("build", "--no-pdf", "-C", root)
    assert (done.exit_code, "expected a folder apart from internal-site/" in done.stderr) == (2, True)
