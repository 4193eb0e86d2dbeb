"""`--keep-going`: sound products are published, and the others keep their last good dossiers."""

import json
import shutil

import pytest

from catalogues import catalogue, contents, differing, rebuilt, relay
from conftest import run, write_files

MARK = b"out of date"
PANEL = {"products/panel/product.yaml": "name: Panel\nassemblies: {inner: {product: a, quantity: 2}}\n"}
TENDER = "buyer: Made-up grid\nreference: T-1\nproducts: [a]\nrequirements: [{clause: '1', mtbf: 1000 h}]\n"
SECRET = {"products/a/bom.csv": "part,part_number,quantity,failure_rate\nCoil,ZX-SECRET-77,1,10\n"}


@pytest.fixture(autouse=True)
def blank_plots(monkeypatch):
    monkeypatch.setattr(
        "reldossier.render.plots.canvas.draw", lambda *_: b'<svg xmlns="http://www.w3.org/2000/svg"/>'
    )


@pytest.fixture
def root(tmp_path):
    root = catalogue(tmp_path, relay("a") | SECRET, relay("b"), PANEL, {"products/tenders/grid.yaml": TENDER})
    rebuilt(root)
    return root


def keep_going(root, command="generate"):
    done = run(command, "-C", root, "--no-pdf", "--jobs", 1, "--keep-going")
    assert done.exit_code == 2, done.stderr
    return done


def pages(root):
    return contents(root / "docs" / "catalogue")


def mtbf(root, name):
    return json.loads(pages(root)[f"products/{name}/results.json"])["prediction"]["mtbf"]


def marked(root):
    found = pages(root)
    return [name for name in ("a", "b", "panel") if MARK in found[f"products/{name}/{name}.en.md"].lower()]


def test_a_broken_product_and_all_that_rests_on_it_are_kept_and_marked(root):
    good = pages(root)
    write_files(root, relay("a", rate=-1) | relay("b", rate=20))
    done = keep_going(root)
    assert "products/a/bom.csv:2: error:" in done.stderr
    assert "marked as out of date: a, panel, tender grid\n" in done.stdout
    assert [mtbf(root, name) for name in ("a", "b", "panel")] == [100_000, 50_000, 50_000]
    assert marked(root) == ["a", "panel"]

    first = pages(root)
    keep_going(root)
    assert differing(pages(root), first) == []

    write_files(root, SECRET | relay("b"))
    rebuilt(root, "--keep-going")
    assert differing(pages(root), good) == []


def test_a_container_is_held_back_by_an_error_that_only_the_contained_product_meets(root):
    write_files(root, relay("a", rate=0))
    keep_going(root)
    keep_going(root)
    assert (marked(root), mtbf(root, "panel")) == (["a", "panel"], 50_000)


def test_a_broken_tender_or_a_lost_product_file_holds_back_nothing_else(root):
    (root / "products/b/product.yaml").unlink()
    write_files(root, {"products/tenders/grid.yaml": "buyer: [", **relay("a", rate=20)})
    assert "marked as out of date: b, tender grid\n" in keep_going(root).stdout
    assert (marked(root), mtbf(root, "a")) == (["b"], 50_000)


def test_what_contained_a_deleted_product_is_kept(root):
    shutil.rmtree(root / "products/a")
    done = keep_going(root, "build")
    assert "marked as out of date: panel\n" in done.stdout
    assert not (root / "site/catalogue/products/a").exists()
    assert MARK in (root / "site/catalogue/products/panel/panel.en.html").read_bytes().lower()


def test_a_product_that_never_was_good_is_left_out(root):
    write_files(root, relay("new", rate=-1))
    assert "no earlier dossier for these settings: new\n" in keep_going(root).stdout
    assert not any("new" in path.split("/") for path in pages(root))


@pytest.mark.parametrize("settings", ["site: public", "editions: [customer]"])
def test_a_dossier_for_other_readers_is_never_kept(root, settings):
    assert any(b"ZX-SECRET-77" in data for data in pages(root).values())
    write_files(root, {"products/catalogue.yaml": settings, "products/a/product.yaml": "name: ["})
    done = keep_going(root, "build")
    assert "no earlier dossier for these settings: a, panel, tender grid\n" in done.stdout
    assert (root / "site/catalogue/products/b/b.en.html").is_file()
    assert not any(b"ZX-SECRET-77" in data for data in (contents(root / "site") | pages(root)).values())


def test_an_error_in_the_settings_still_stops_everything(root):
    good = pages(root)
    write_files(root, {"products/catalogue.yaml": "site: open", **relay("b", rate=20)})
    keep_going(root)
    assert differing(pages(root), good) == []
