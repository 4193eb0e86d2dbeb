"""What the customer edition withholds, and the search for it."""

import io
import json
import zipfile

import openpyxl
import pytest

from catalogues import contents, rebuilt
from conftest import dossier, run, write_files
from reldossier.render.documents import product_files as documents
from reldossier.render.documents.readable import UnreadableError, readable_text
from reldossier.results.leaks import Search

FLEET = "serial,site,hours,failures\nFD-20931,Oakmere,9000,1\n1200,Other,9000,0\n"
BASE = {
    "products/catalogue.yaml": "editions: [customer]\n",
    "products/a/product.yaml": "name: Feeder\n",
    "products/a/bom.csv": "Designator,Value,Footprint,MPN\nR1,10k,R0603,QZX9911-A\n",
    "products/a/field/fleet.csv": FLEET,
}
RATED = "name: Feeder\nprediction: {library: mil-hdbk-217f, environment: GB}\n"
BOARDS = (
    "Level,Part,Part number,Quantity,FIT\n1,,PCBA-2201,1,\n2,,RC0603-10K,3,2\n1,,PCBA-2202,1,\n"
    "2,,GRM188-104,3,2\n1,CPU-1,PCBA-2203,1,\n2,,GRM188-105,3,2\n"
)


def told(root, files, command=("check",)):
    done = run(*command, "-C", write_files(root, BASE | {"products/a/product.yaml": RATED} | files))
    assert done.exit_code == 0, done.stderr
    return [line.removeprefix(f"{root}/") for line in done.stderr.splitlines() if "withhold" in line]


def customer_files(root):
    rebuilt(root)
    return {path: data.decode() for path, data in contents(root / "docs/catalogue/products/a").items()}


@pytest.mark.parametrize(
    ("line", "place"),
    [
        ("lab_tests: [{kind: mtbf, name: Of FD-20931, TEST}]", "lab_tests.name holds 'FD-20931'"),
        ("lab_tests: [{kind: mtbf, conditions: At OAKMERE, TEST}]", "lab_tests.conditions holds 'OAKMERE'"),
        ("scenarios: {s: {name: As at Oakmere, environment: GF}}", "a scenario's name holds 'Oakmere'"),
        ("document: {prepared: The Oakmere team}", "document.prepared holds 'Oakmere'"),
        ("family: {en: Relays, zh: 采用QZX9911-A的装置}", "family holds 'QZX9911-A'"),
        ("description: Unit 1200 failed.", "description holds '1200'"),
    ],
)
def test_a_name_in_any_printed_key_is_told_with_its_line(tmp_path, line, place):
    line = line.replace("TEST", "target: 1000 h, reject_at: 3, samples: 10, duration: 600 h")
    assert told(tmp_path, {"products/a/product.yaml": RATED + line}) == [
        f"products/a/product.yaml:3: warning: {place}, which the customer edition should withhold"
    ]


def test_a_phase_of_the_mission(tmp_path):
    mission = RATED.replace("GB}", "GB, mission: [{name: Oakmere, share: 1, environment: GF}]}")
    (said,) = told(tmp_path, {"products/a/product.yaml": mission})
    assert "product.yaml:2: warning: studies.mission" in said


def test_a_tenders_remark(tmp_path):
    tender = (
        "buyer: B\nreference: T\nproducts: [a]\nrequirements:\n- {clause: 1, mtbf: 9e12, remark: Oakmere}"
    )
    (said,) = told(tmp_path, {"products/tenders/t.yaml": tender, "products/catalogue.yaml": "title: T"})
    assert said.startswith("products/tenders/t.yaml:5: warning: requirements.remark holds 'Oakmere'")


def test_the_names_of_a_contained_product(tmp_path):
    panel = "name: Panel\nassemblies: {relays: {product: a}}\ndescription: Like FD-20931.\n"
    (said,) = told(tmp_path, {"products/panel/product.yaml": panel})
    assert said.startswith("products/panel/product.yaml:3: warning: description holds 'FD-20931'")


def test_a_paragraph_of_the_internal_notes(tmp_path):
    words = "The second source of the coil cracks in the cold."
    files = {"products/a/notes.md": words, "products/a/product.yaml": f"{RATED}description: So. {words}"}
    assert len(told(tmp_path, files)) == 1


def test_words_and_figures_that_match_by_chance_are_not_told(tmp_path):
    yaml = f"{RATED}description: Other relays ran 1200 h beside FD-209310; see bom.csv.\n"
    assert told(tmp_path, {"products/a/product.yaml": yaml}, ("generate", "--no-pdf", "--jobs", 1)) == []


def test_check_reads_the_catalogues_own_wording(tmp_path):
    (said,) = told(tmp_path, {"templates/wording/en.yaml": "summary: {title: Seen at Oakmere}"})
    assert "a.en.md holds 'Oakmere'" in said


def test_a_build_reads_what_only_the_pdf_holds(tmp_path):
    cover = (
        '{% extends "builtin/pdf/dossier.html.j2" %}{% block cover %}<p title="Oakmere"></p>{% endblock %}'
    )
    (said,) = told(tmp_path, {"templates/pdf/dossier.html.j2": cover}, ("generate", "--jobs", 1))
    assert "a.customer.en.pdf holds 'Oakmere'" in said


def workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.properties.creator = "Oakmere"
    book.save(file)
    return file.getvalue()


def text_document():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "word/document.xml", "<w:p><w:r><w:t>Oak</w:t></w:r><w:r><w:t>mere</w:t></w:r></w:p>"
        )
    return file.getvalue()


@pytest.mark.parametrize(("name", "make"), [("a.xlsx", workbook), ("a.docx", text_document)])
def test_a_file_that_a_later_feature_adds_is_searched(tmp_path, monkeypatch, name, make):
    monkeypatch.setattr(documents, "edition_documents", lambda *_: {name: make()})
    (said,) = told(tmp_path, {}, ("generate", "--jobs", 1))
    assert f"{name} holds 'Oakmere'" in said


@pytest.mark.parametrize("data", [b"%PDF-1.7", b"\xd0\xcf\x11\xe0"])
def test_a_kind_of_file_that_cannot_be_searched_is_refused(data):
    with pytest.raises(UnreadableError):
        readable_text("a.bin", data)


@pytest.mark.parametrize(
    ("secret", "text", "found"),
    [
        ("FD-20931", "ＦＤ－２０９３１", True),
        ("FD-20931", "fd‑20931.", True),
        ("Oakmere East", "Oakmere\n East", True),
        ("密级变电站", "在密级\u200b变电站运行", True),
        ("密级变电站", "密级不同的变电站", False),
        ("North", "to the north", False),
        ("2024", "on 2024-05-01", False),
    ],
)
def test_spellings(secret, text, found):
    assert bool(Search([secret]).leaks({"text": text})) is found


def test_boards_are_called_by_their_place_and_not_by_their_part_numbers(tmp_path):
    yaml = """
        name: Feeder
        assemblies: {PCBA-2202: {name: Supply}, copy: {similar_to: {PCBA-2201: 0.5}}}
        scenarios: {twice: {assemblies: {PCBA-2201: {quantity: 2}}}}
        printed: [{figure: failure_rate, assembly: PCBA-2201, value: 0.006}]
        """
    (said,) = told(tmp_path, {"products/a/product.yaml": yaml, "products/a/bom.csv": BOARDS})
    assert "only numbers the assemblies PCBA-2201; name them" in said
    files = customer_files(tmp_path)
    assert [path for path, text in files.items() if "PCBA" in text] == []
    assert all(name in files["a.en.md"] for name in ("Assembly 3", "Supply", "CPU-1"))
    assemblies = json.loads(files["results.json"])["prediction"]["assemblies"]
    assert assemblies["assembly-3"]["failure_rate"] == pytest.approx(0.006)
    assert "PCBA-2201" in dossier(tmp_path / "products/a")


def test_the_file_name_of_a_rate_library(tmp_path):
    files = {
        "products/supplierco.csv": "id,failure_rate\ncoil,1\n",
        "products/a/product.yaml": "name: Feeder\nprediction: {library: ../supplierco.csv}\n",
        "products/a/bom.csv": "part,quantity,rate_id\nCoil,1,coil\n",
    }
    assert told(tmp_path, files) == []
    assert "supplierco" in dossier(tmp_path / "products/a")
    page = customer_files(tmp_path)["a.en.md"]
    assert ("supplierco" in page, "taken from the manufacturer's own failure rate" in page) == (False, True)


def test_the_results_file_holds_only_the_scenarios_of_the_text(tmp_path):
    scenarios = "scenarios: {rough: {environment: GF}, cheap: {parts: [{designators: R1, quantity: 2}]}}"
    told(tmp_path, {"products/a/product.yaml": RATED + scenarios + "\nsections: [scenarios]"})
    assert len(json.loads(customer_files(tmp_path)["results.json"])["studies"]["scenarios"]) == 1
