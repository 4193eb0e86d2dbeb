"""What the home page, its workbook and the list of what needs attention say."""

import html
import math
import shutil

import openpyxl
import pytest
from scipy.stats import chi2, gamma

from catalogues import catalogue, commit, rebuilt, relay
from conftest import PRODUCTS, write_files

LIFE = "{kind: life, samples: 10, duration: 1000 h, failures: []"
GRADE = (
    "{kind: grade, grade: W, purpose: qualify, accept_at_most: 0, samples: 10, operations: 1000000, "
    "failures: [], date: DATE}"
)
FILES = {
    "products/catalogue.yaml": "editions: [internal, customer]\n",
    "products/aged/product.yaml": f"""
        name: =1+1
        lab_tests:
          - {LIFE}}}
          - {LIFE}, acceleration: {{factor: 5, source: Our study}}}}
        """,
    "products/limit/product.yaml": """
        name: Limit
        prediction:
          {method: telcordia, library: own.csv, temperature: 40,
           telcordia: {issue: 4, quality_level: II, environment_factor: 1}}
        """,
    "products/limit/own.csv": "id,failure_rate (FIT),sigma (FIT),activation_energy\nbig,5000,2000,0.15\n",
    "products/limit/bom.csv": "rate_id,quantity\nbig,1\n",
    "products/late/product.yaml": f"name: Late\nlab_tests: [{GRADE.replace('DATE', '2025-01-10')}]\n",
    "products/soon/product.yaml": f"name: Soon\nlab_tests: [{GRADE.replace('DATE', '2026-01-10')}]\n",
    **relay("fleet"),
    "products/fleet/field/fleet.csv": "site,revision,hours,failures\n"
    "Oakmere,A,100000,30\nBirchley,B,200000,1\nElmford,B,200000,1\n",
}


def page(root, name):
    return html.unescape((root / "docs/catalogue" / name).read_text("utf-8")).replace("\u00a0", " ")


def line_of(text, words):
    (line,) = [line for line in text.splitlines() if words in line]
    return line


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    root = catalogue(tmp_path_factory.mktemp("pages"), FILES)
    commit(root)  # on 2026-03-04
    rebuilt(root)
    return root


def test_the_best_test_is_shown_and_marked_as_accelerated(root):
    bound = math.floor(2 * 50_000 / chi2.ppf(0.9, 2))
    row = line_of(page(root, "home.inc"), "<small>aged</small>")
    assert (f"≥ {bound:,} h" in row, "accelerated test, factor 5" in row) == (True, True)


def test_the_limit_is_shown_where_claims_are_judged_on_it(root):
    limit = 1e9 / gamma.ppf(0.9, 6.25, scale=800)  # mean 5000 FIT, σ 2000 FIT
    row = line_of(page(root, "home.inc"), "<small>limit</small>")
    assert f">{math.floor(limit / 10) * 10:,} h<" in row
    assert ("lower limit at 90 %" in row, "Telcordia" in row, "40 °C" in row) == (True, True, True)


def test_the_workbook_holds_numbers_and_keeps_text_as_text(root):
    heads, *rows = openpyxl.load_workbook(root / "docs/catalogue/products.en.xlsx").active.rows
    aged = dict(zip((head.value for head in heads), rows[0], strict=True))
    assert (aged["Product"].value, aged["Product"].data_type) == ("=1+1", "s")
    assert aged["Test MTBF, lower bound, h"].value == math.floor(2 * 50_000 / chi2.ppf(0.9, 2))
    assert ("accelerated" in aged["Test evidence"].value, len(rows)) == (True, 5)


def test_a_test_is_overdue_by_the_last_commit_and_not_by_the_clock(root):
    text = page(root, "attention.en.md")
    assert "Overdue" in line_of(text, "due by 2025-07-10")
    assert "Overdue" not in line_of(text, "due by 2026-07-10")


def test_a_site_and_a_revision_that_fail_too_often(root):
    text = page(root, "attention.en.md")
    assert "30 failures in 100,000 h, against 2 failures in 400,000 h" in line_of(text, "Oakmere")
    assert ("revision A has" in text, "revision B" in text, "Birchley" in text) == (True, False, False)
    assert "Failures in the field: 32, where the prediction expects 5" in text


def test_beside_customer_pages_no_site_is_named(root, tmp_path):
    copy = shutil.copytree(root, tmp_path / "copy")
    rebuilt(write_files(copy, {"products/catalogue.yaml": "editions: [customer]\n"}))
    assert "Oakmere" not in page(copy, "attention.en.md")
    assert "internal-banner" not in page(copy, "products/fleet/fleet.en.md")


def test_the_example_relay_has_parts_an_assembly_and_decisions_to_look_at(tmp_path):
    shutil.copytree(PRODUCTS / "numerical-relay", tmp_path / "products/numerical-relay")
    rebuilt(tmp_path)
    text = page(tmp_path, "attention.en.md")
    assert "0.556 of the rating" in line_of(text, "C22")  # 250 V on 450 V
    assert "#field-breakdown" in line_of(text, "Display module")
    assert "reldossier review" in line_of(text, "#part-decisions")
    card = page(tmp_path, "products/numerical-relay/numerical-relay.en.md").partition('class="folds"')[0]
    assert "98.693 %" in line_of(card, "| Correct-operation rate |")  # 703 of 708, with all events counted


def test_a_template_of_the_first_release_still_unpacks_a_claim(tmp_path):
    template = "{% for name, target, code in cards[0].claims %}{{ code }}{% endfor %}"
    files = relay("a", yaml="claims: {mtbf: 50000}") | {"templates/site/attention.md.j2": template}
    rebuilt(write_files(tmp_path, files))
    assert page(tmp_path, "attention.en.md") == "predicted"
