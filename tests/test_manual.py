"""The manual against the product."""

import re
import shlex
import shutil

import markdown
import pytest

from conftest import PRODUCTS, REPOSITORY, figures, run, write_files

MANUAL = {path.name: path.read_text("utf-8") for path in (REPOSITORY / "docs/manual").glob("*.md")}
KEYED_BY_THE_USER = ("assemblies", "claims", "causes", "by_default")


def keys(value, parent=""):
    if isinstance(value, dict):
        for key, item in value.items():
            yield from () if parent in KEYED_BY_THE_USER else (key,)
            yield from keys(item, key)
    elif isinstance(value, list):
        for item in value:
            yield from keys(item, parent)


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", MANUAL[page], re.DOTALL)


def html(path):
    return markdown.markdown(path.read_text("utf-8"), extensions=["toc", "tables", "fenced_code"])


def test_every_key_of_the_results_file_is_in_the_manual():
    published = {key for path in PRODUCTS.glob("*/product.yaml") for key in keys(figures(path.parent))}
    named = {
        word
        for page in MANUAL.values()
        for code in re.findall(r"`([^`\n]+)`", page)
        for word in re.findall(r"\w+", code)
    }
    assert published - named == set()


def test_every_page_is_in_the_navigation_of_both_sites():
    own, starter = (
        (REPOSITORY / path).read_text("utf-8") for path in ("mkdocs.yml", "templates/site/mkdocs.yml")
    )
    assert starter.replace("catalogue/manual/", "manual/") == own
    assert set(re.findall(r"manual/(\S+)", own)) == MANUAL.keys()


def test_the_first_examples_work_together(tmp_path):
    def example(page, language="yaml", index=0):
        return blocks(page, language)[index]

    write_files(
        tmp_path,
        {
            "products/catalogue.yaml": example("catalogue.md"),
            "products/feeder/product.yaml": example("products.md"),
            "products/feeder/bom.csv": "Designator,Value,Footprint\nR1,10k,R0603\n",
            "products/tenders/first.yaml": example("tenders.md"),
            "templates/wording/en.yaml": example("catalogue.md", index=1),
            "templates/dossier.md.j2": example("catalogue.md", "jinja"),
        },
    )
    outcome = run("generate", "--no-pdf", "--jobs", 1, "-C", tmp_path)
    assert outcome.exit_code == 0, outcome.stderr
    page = (tmp_path / "docs/catalogue/products/feeder/feeder.en.md").read_text("utf-8")
    assert ("In brief" in page, "Five years from delivery." in page) == (True, True)


def test_every_link_leads_to_a_page_and_a_heading():
    pages = {path: html(path) for path in [REPOSITORY / "README.md", *REPOSITORY.glob("docs/manual/*.md")]}
    broken = []
    for path, text in pages.items():
        for address in re.findall(r'(?:href|src)="(?!https?:)([^"]+)"', text):
            name, _, anchor = address.partition("#")
            target = (path.parent / name).resolve() if name else path
            if not target.is_file() or (anchor and f'id="{anchor}"' not in pages[target]):
                broken.append(f"{path.name}: {address}")
    assert broken == []


def test_the_index_links_every_page():
    assert {"index.md", *re.findall(r"\(([\w-]+\.md)", MANUAL["index.md"])} == MANUAL.keys()


@pytest.fixture
def follow(tmp_path, monkeypatch):
    """Runs a block of a page's commands beside the exports that it names, and gives what they print."""
    write_files(tmp_path, {"export.csv": "Designator,Value,Footprint\nR1,10k,R0603\nU1,XQ77,SOIC-8\n"})
    shutil.copytree(PRODUCTS / "feeder-terminal/field", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def commands(page, index):
        printed = ""
        for program, *arguments in map(shlex.split, blocks(page, "sh")[index].splitlines()):
            if program == "cd":
                monkeypatch.chdir(*arguments)
            elif arguments != ["build"]:  # too slow here; the tests of publish/ cover it
                outcome = run(*arguments)
                assert outcome.exit_code == 0, outcome.stderr
                printed += outcome.stdout + outcome.stderr
        return printed.replace("\N{NO-BREAK SPACE}", " ")

    return commands


def replace_in(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def test_the_page_on_a_bid_ends_with_a_claim_that_is_met_and_nothing_blank(follow, tmp_path):
    page, folder = "mtbf-for-a-bid.md", tmp_path / "demo/products/my-board"
    model, offer = blocks(page, "yaml")
    follow(page, 0)
    shutil.rmtree(folder.with_name("example-relay"))
    replace_in(folder / "product.yaml", "prediction:\n", model)
    assert "Open decisions: 1" in follow(page, 1)
    replace_in(folder / "product.yaml", 'name: "my-board"\n', offer)
    checked = follow(page, 2)
    assert ("warning:" in checked, "note:" in checked) == (False, False), checked
    assert figures(folder)["claims"]["mtbf"]["verdict"] == "predicted"


def test_the_pages_on_returns_and_on_a_tender_say_what_happens(follow, tmp_path, monkeypatch):
    page, tender, products = "a-years-returns.md", "answering-a-tender.md", tmp_path / "demo/products"
    run("init", "demo")
    monkeypatch.chdir("demo")
    shutil.rmtree(products / "example-relay")
    assert "holds 2 models" in follow(page, 0)
    added = blocks(page, "yaml")[0].removeprefix("field:\n")
    replace_in(products / "feeder/product.yaml", "  as_of: 2026-10-01\n", f"  as_of: 2026-10-01\n{added}")
    printed = follow(page, 1)
    for figure in ("5,273 devices", "111 failures in 78,696,552 h", "708,970 h", "625,770 h"):
        assert figure in printed and figure in MANUAL[page]
    assert ("Demonstrated" in printed, "warning:" in printed) == (True, False)

    write_files(products, {"tenders/grid-2026.yaml": blocks(tender, "yaml")[0]})
    assert re.findall(r"warning: clause ([\d.]+)", follow(tender, 0)) == ["4.2.2"]
