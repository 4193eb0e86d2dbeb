"""The manual against the product."""

import re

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
        return re.findall(rf"```{language}\n(.*?)```", MANUAL[page], re.DOTALL)[index]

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
