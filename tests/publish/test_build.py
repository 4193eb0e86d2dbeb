"""What a build does again, and that its result is that of a clean build."""

import json
import os
import shutil
import subprocess

import pytest

from catalogues import BOM, RELDOSSIER, catalogue, commit, contents, differing, fresh_copy, rebuilt, relay
from conftest import run, write_files
from reldossier.publish.cache import ledger
from reldossier.publish.site import files as site

TENDER = """
buyer: Made-up grid
reference: T-1
made_up: true
products: [b]
requirements:
  - {clause: "4.1", mtbf: 200000 h}
"""


@pytest.fixture(autouse=True)
def blank_plots(monkeypatch):
    """Plots take most of the time, and have tests of their own."""
    monkeypatch.setattr(
        "reldossier.render.plots.canvas.draw", lambda *_: b'<svg xmlns="http://www.w3.org/2000/svg"/>'
    )


@pytest.fixture
def root(tmp_path):
    panel = {"products/panel/product.yaml": "name: Panel\nassemblies: {inner: {product: a, quantity: 2}}\n"}
    root = catalogue(tmp_path / "catalogue", relay("a"), relay("b"), panel)
    commit(root)
    assert rebuilt(root) == ["a", "b", "panel"]
    return root


def pages(root):
    return contents(root / "docs" / "catalogue")


def assert_equals_clean_build(root):
    clean = fresh_copy(root, root.with_name("clean"))
    rebuilt(clean)
    assert differing(pages(root), pages(clean)) == []


def test_a_change_rebuilds_the_product_and_those_that_contain_it(root):
    commit(root, relay("a", rate=20))
    assert rebuilt(root) == ["a", "panel"]
    assert json.loads(pages(root)["products/panel/results.json"])["prediction"]["mtbf"] == 25_000
    assert_equals_clean_build(root)


def test_content_decides_and_file_times_do_not(root):
    bom = root / "products/b/bom.csv"
    before = bom.stat()
    os.utime(root / "products/a/bom.csv", (1, 1))
    assert rebuilt(root) == []
    bom.write_text(f"{BOM}Coil,1,40\n")
    os.utime(bom, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert rebuilt(root) == ["b"]


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"README.md": "Unrelated"}, []),
        ({"products/a/notes.md": "A new file"}, ["a", "panel"]),
        ({"products/b/field/fleet.csv": "hours,failures\n1000,0\n"}, ["b"]),
        (relay("c"), ["c"]),
        ({"products/catalogue.yaml": "defaults: {mttr: 3 h}"}, ["a", "b", "panel"]),
        ({"templates/wording/en.yaml": "terms: {assembly: Board}"}, ["a", "b", "panel"]),
    ],
)
def test_what_each_kind_of_commit_touches(root, files, expected):
    commit(root, files)
    assert rebuilt(root) == expected
    assert_equals_clean_build(root)


def test_a_file_outside_the_folder_touches_only_its_users(root):
    commit(
        root,
        {
            "boards/cpu.csv": f"{BOM}CPU,1,1\n",
            **relay("b", yaml="assemblies: {cpu: {bom: ../../boards/cpu.csv}}"),
        },
    )
    rebuilt(root)
    commit(root, {"boards/cpu.csv": f"{BOM}CPU,1,2\n"})
    assert rebuilt(root) == ["b"]


def test_another_version_of_the_tool_rebuilds_everything(root, monkeypatch):
    monkeypatch.setattr(ledger, "tool_digest", lambda: "another")
    assert rebuilt(root) == ["a", "b", "panel"]


def test_committing_changes_the_mark_on_the_page(root):
    write_files(root, relay("b", rate=20))
    rebuilt(root)
    assert b"not committed" in pages(root)["products/b/b.en.md"]
    revision = commit(root)
    assert rebuilt(root) == ["b"]
    assert f"{revision} of 2026-03-04".encode() in pages(root)["products/b/b.en.md"]


@pytest.mark.parametrize("damage", [b"", b"\xff\x00 not what was here"])
def test_a_damaged_cache_and_damaged_pages_are_rebuilt(root, damage):
    good = pages(root)
    for path in [*(root / ".reldossier").rglob("*"), root / "docs/catalogue/products/a/a.en.md"]:
        if path.is_file():
            path.write_bytes(damage)
    assert rebuilt(root) == ["a", "b", "panel"]
    assert differing(pages(root), good) == []


def test_a_removed_product_disappears_even_without_the_cache(root):
    for folder in ("products/b", ".reldossier"):
        shutil.rmtree(root / folder)
    rebuilt(root)
    assert not (root / "docs/catalogue/products/b").exists()
    assert b"Relay b" not in pages(root)["home.inc"]


def test_warnings_and_claims_count_for_products_that_are_not_rebuilt(root):
    write_files(root, {"products/a/spare.csv": BOM, **relay("b", yaml="claims: {mtbf: 200000 h}")})
    rebuilt(root)
    done = run("generate", "-C", root, "--no-pdf", "--strict")
    assert (done.exit_code, done.stdout[:22]) == (1, "Rebuilt 0; 3 unchanged")
    assert "spare.csv:1: warning: this table is not read" in done.stderr
    assert "product.yaml:2: warning: the claimed mtbf, 200000, is not met" in done.stderr


def test_a_tender_follows_its_own_products(root):
    commit(root, {"products/tenders/grid.yaml": TENDER})
    assert rebuilt(root) == ["tender grid"]
    assert run("generate", "-C", root, "--no-pdf", "--strict").exit_code == 1
    commit(root, relay("a", rate=2))
    assert rebuilt(root) == ["a", "panel"]
    commit(root, relay("b", rate=2))
    assert rebuilt(root, "--strict") == ["b", "tender grid"]


def test_the_site_equals_that_of_plain_mkdocs_though_pages_are_reused(root, monkeypatch):
    with (root / "mkdocs.yml").open("a") as config:
        config.write("site_url: https://example.invalid/\nvalidation: {anchors: warn}\nsite_dir: public\n")
    links = "[good](catalogue/products/a/a.en.md#record) [bad](catalogue/products/a/a.en.md#nowhere)"
    commit(
        root, {"docs/own.md": f'# Own\n\n{links}\n\n--8<-- "part.inc"\n', "docs/part.inc": "First wording"}
    )
    monkeypatch.setattr(site, "LEAST_PAGES_FOR_A_RUN", 1)
    assert run("build", "-C", root, "--no-pdf", "--jobs", 2).exit_code == 0

    reports, run_mkdocs = [], site.run_mkdocs
    monkeypatch.setattr(site, "run_mkdocs", lambda *order: reports.append(run_mkdocs(*order)) or reports[-1])
    assert run("build", "-C", root, "--no-pdf").exit_code == 0
    assert reports == []
    commit(root, {**relay("b", rate=20), "docs/part.inc": "Second wording"})
    done = run("build", "-C", root, "--no-pdf", "--strict")
    assert done.exit_code == 1
    assert (
        "own.md:1: warning: MkDocs" in done.stderr
        and "#nowhere" in done.stderr
        and "#record" not in done.stderr
    )
    (report,) = reports
    passed_over = [path for path in report["passed_over"] if path.endswith(".md")]
    assert [path.split("/")[2] for path in passed_over if "/products/" in path] == ["a", "panel"]
    assert "catalogue/manual/speed.md" in passed_over

    midnight = {"SOURCE_DATE_EPOCH": "1772582400"}  # 2026-03-04, the date of the last commit
    command = [RELDOSSIER[0], "-m", "mkdocs", "build", "--site-dir", root.with_name("plain")]
    subprocess.run(command, cwd=root, env=os.environ | midnight, check=True, capture_output=True)
    assert differing(contents(root / "public"), contents(root.with_name("plain"))) == [".reldossier-files"]


def test_a_new_title_in_the_navigation_reaches_the_unchanged_pages(root):
    with (root / "mkdocs.yml").open("a") as config:
        config.write("  - own.md\n")
    for title in ("First title", "Second title"):
        write_files(root, {"docs/own.md": f"# {title}"})
        assert rebuilt(root, command="build") == []
        assert title in (root / "site/catalogue/products/a/a.en.html").read_text("utf-8")


def test_the_same_bytes_in_any_folder_zone_and_locale_and_with_any_jobs(tmp_path):
    first = catalogue(tmp_path / "first", relay("a"), relay("b"))
    commit(first)
    second = fresh_copy(first, tmp_path / "另 一个")
    commit(second, {"README.md": "An unrelated commit"}, date="2026-09-09T09:00:00+0000")
    settings = (
        (first, "1", {"TZ": "Pacific/Kiritimati", "LC_ALL": "C", "PYTHONHASHSEED": "1"}),
        (second, "2", {"TZ": "America/Anchorage", "LC_ALL": "C.UTF-8", "PYTHONHASHSEED": "2"}),
    )
    builds = [
        subprocess.Popen([*RELDOSSIER, "generate", "-C", root, "--jobs", jobs], env=os.environ | variables)
        for root, jobs, variables in settings
    ]
    assert [build.wait() for build in builds] == [0, 0]
    assert pages(first)["products/a/a.en.pdf"].startswith(b"%PDF")
    assert differing(pages(first), pages(second)) == []
