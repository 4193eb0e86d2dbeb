"""The history of a product's figures on its page."""

import html
import shutil

import pytest

from catalogues import catalogue, commit, contents, differing, fresh_copy, git, rebuilt, relay
from conftest import write_files
from reldossier.publish.git import trail

TITLE = "History of the figures"


def rows(root, name="a", folder="docs/catalogue"):
    text = (root / folder / f"products/{name}/{name}.en.md").read_text("utf-8")
    section = html.unescape(text).replace("\u00a0", " ").partition(TITLE)[2].partition("\n## ")[0]
    return [line for line in section.splitlines() if line.startswith("| <span")]


@pytest.fixture
def read(monkeypatch):
    """The product and commit of each reading of an earlier state."""
    calls, results_at = [], trail.results_at

    def counted(root, commit, name, *rest):
        calls.append((name, commit[:12]))
        return results_at(root, commit, name, *rest)

    monkeypatch.setattr(trail, "results_at", counted)
    return calls


@pytest.fixture
def root(tmp_path):
    claim = "claims: {mtbf: 60000}\n"
    root = catalogue(tmp_path / "catalogue", relay("a", 10, claim), relay("b"))
    commit(root)
    commit(root, relay("a", 20, claim))
    return root


def test_figures_verdicts_and_causes(root):
    rebuilt(root)
    new, old = rows(root)
    for words in ("50,000 h", "−50 %", "Coil", "λ 10 → 20", "λ +10 per", "→ Not met"):
        assert words in new
    assert ("100,000 h" in old, "earliest" in old, rows(root, "b")) == (True, True, [])


def test_only_a_new_commit_of_the_product_costs_anything(root, read, tmp_path):
    for rate in range(21, 26):
        last = commit(root, relay("a", rate))
    rebuilt(root)
    assert len(read) == len(rows(root)) == trail.MOST_COMMITS
    read.clear()
    commit(root, {"docs/news.md": "# News"})
    rebuilt(write_files(root, relay("a", 40)))
    assert read == []
    new = commit(root)
    rebuilt(root)
    assert read == [("a", last), ("a", new)]
    rebuilt(clean := fresh_copy(root, tmp_path / "clean"))
    assert differing(contents(root / "docs/catalogue"), contents(clean / "docs/catalogue")) == []


def test_a_commit_that_cannot_be_read_is_passed_over(root):
    commit(root, {"products/a/product.yaml": "name: ["})
    commit(root, relay("a", 40))
    rebuilt(root)
    mended, broken, *_ = rows(root)
    assert ("λ 20 → 40" in mended, "cannot be read" in broken) == (True, True)


def test_a_product_that_was_once_contained(root):
    commit(root, relay("a", 20, "assemblies: {inner: {product: b}}\n"))
    commit(root, relay("a", 20))
    rebuilt(root)
    assert "33,333 h" in rows(root)[1]


def test_a_catalogue_in_a_folder_of_the_repository(tmp_path):
    git(tmp_path, "init")
    root = catalogue(tmp_path / "catalogue", relay("a"))
    commit(root)
    commit(root, relay("a", 20))
    rebuilt(root)
    assert "λ 10 → 20" in rows(root)[0]


def test_a_shallow_clone_says_so_until_it_is_deepened(root, tmp_path):
    commit(root, relay("a", 40))
    git(tmp_path, "clone", "--depth=2", root.as_uri(), "shallow")
    rebuilt(clone := tmp_path / "shallow")
    page = clone / "docs/catalogue/products/a/a.en.md"
    assert (len(rows(clone)), "this shallow clone" in page.read_text("utf-8")) == (2, True)
    git(clone, "fetch", "--unshallow")
    rebuilt(clone)
    assert (len(rows(clone)), "this shallow clone" in page.read_text("utf-8")) == (3, False)


def test_without_git_there_is_none(root):
    shutil.rmtree(root / ".git")
    rebuilt(root)
    assert rows(root) == []


@pytest.mark.parametrize("settings", ["site: public", "editions: [customer]"])
def test_no_customer_page_has_one(root, settings):
    rebuilt(write_files(root, {"products/catalogue.yaml": settings}))
    everything = b" ".join(contents(root / "docs/catalogue/products").values())
    assert (TITLE.encode() in everything, b"Coil" in everything) == (False, False)
    if settings == "site: public":
        assert len(rows(root, folder=".reldossier/internal/docs/catalogue")) == 2
