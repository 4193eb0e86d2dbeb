"""The declaration and the customer edition, as a buyer reads them."""

import base64
import datetime
import io
import json
import re

import pytest
from PIL import Image
from pypdf import PdfReader

import reldossier
from conftest import PRODUCTS, dossier, errors, run, write_files
from reldossier.problems import Problems
from reldossier.read.catalogue import catalogue_around
from reldossier.records.catalogue import Revision
from reldossier.render.documents.dossier import declaration_body, edition_documents, write_dossier
from reldossier.render.exports.results_file import plain
from reldossier.results.product import compute_results

BOM = {"bom.csv": "part,quantity,failure_rate\nDiode,2,1\n"}
RELAY = PRODUCTS / "numerical-relay"
EXAMPLES = sorted(path.parent.name for path in PRODUCTS.glob("*/product.yaml"))
COMMITTED = Revision("committed", "a" * 40, datetime.date(2026, 12, 1))
OPTIONAL = {"studies": "by-temperature", "outlook": "outlook", "schemes": "schemes"}


def written(folder, language="en", **options):
    catalogue, results = (
        catalogue_around(folder, Problems()),
        compute_results(reldossier.load_product(folder)),
    )
    options.setdefault("draws", False)
    return write_dossier(results, catalogue, COMMITTED, language, "customer", **options), catalogue


def words(markup):
    return " ".join(re.sub(r"<[^>]*>", " ", markup).replace("&nbsp;", " ").split())


def declared(folder):
    return words(str(declaration_body(*written(folder))))


def page_counts(folder, language):
    documents = edition_documents(*written(folder, language, draws=True), [], Problems())
    return {name.split(".")[1]: len(PdfReader(io.BytesIO(data)).pages) for name, data in documents.items()}


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_has_a_short_edition_and_a_declaration_of_one_page(name):
    pages = page_counts(PRODUCTS / name, "en" if EXAMPLES.index(name) % 2 else "zh")
    assert (pages["declaration"], pages["customer"] <= 8) == (1, True)


@pytest.mark.parametrize("text", ["Feeder Protection WITH MANY WORDS ", "馈线保护测控装置", "W"])
def test_long_names_and_many_tests_leave_the_declaration_on_one_page(product, text):
    long = (text * 300)[:300]
    keys = ("name", "model", "manufacturer", "address", "description", "failure_definition")
    test = f"{{kind: mtbf, name: {long[:80]}, target: 1000, reject_at: 3, samples: 10, duration: 600}}"
    yaml = "".join(f"{key}: {long}\n" for key in keys) + f"lab_tests: [{', '.join([test] * 9)}]\n"
    folder = product(
        yaml + "mttr: 1\nclaims: {mtbf: 1000, availability: 0.9, mttr: 2, service_life: 9 y}", BOM
    )
    assert page_counts(folder, "en")["declaration"] == 1


def test_the_declaration_gives_the_mtbf_in_hours_years_and_fit(product):
    text = declared(product("model: X-1\naddress: 2 Mill Lane\nclaims: {mtbf: 400000}", BOM))
    # 2 per 10⁶ h; 500,000 / 8,760 = 57.08
    for expected in (
        "Predicted 500,000 57.0 2,000",
        "Model: X-1",
        "2 Mill Lane",
        "meets the declared values",
    ):
        assert expected in text


@pytest.mark.parametrize(
    ("claims", "row", "expected"),
    [
        ("{mtbf: 600000}", "", "We do not declare that the product meets"),
        ("{mtbf: 400000, correct_trip: 0.9}", "", "We make no declaration for the other values"),
        ("{}", "", "the figures above apply to the product named"),
        ("{mtbf: 400000}", "Widget,1,\n", "declares nothing and is not for signature"),
    ],
)
def test_it_declares_no_more_than_the_evidence_shows(product, claims, row, expected):
    text = declared(product(f"claims: {claims}", {"bom.csv": BOM["bom.csv"] + row}))
    assert (expected in text, "meets the declared" in text, "Signature" in text) == (True, False, not row)


def test_both_bounds_stand_beside_a_verdict_that_exclusions_decide():
    # 703 of 705, and of 708 with the three setting errors.
    summary = words(written(RELAY, sections=())[0].markdown)
    for text in (summary, declared(RELAY)):
        row = text.partition("Correct-operation rate")[2].partition("Correct-trip rate")[0]
        assert re.search(r"99\.24.*98\.69.*only with exclusions", row)
        assert "setting error" in text
    assert "demonstrated" not in summary.partition("A value is")[0]


def test_old_field_data_is_said_in_the_summary_and_the_declaration(product, tmp_path):
    folder = product("field: {as_of: 2020-01-01}", {"field/fleet.csv": "hours,failures\n9000,1\n"})
    for text in (declared(folder), written(folder)[0].markdown.partition("{#basis}")[0]):
        assert "may not describe current production" in text
    write_files(tmp_path, {"products/catalogue.yaml": "stale_after: 10 y"})
    assert "may not describe" not in declared(folder)


@pytest.mark.parametrize(
    ("offered", "expected"),
    [
        ("A", "On its own, that does not demonstrate"),
        ("C", "name no device of the hardware revision offered"),
    ],
)
def test_the_fleet_does_not_speak_for_a_revision_that_is_worse_or_absent(product, offered, expected):
    fleet = {"field/fleet.csv": "revision,hours,failures\nA,10000,5\nB,900000,1\n"}
    assert expected in declared(product(f"revision: {offered}\nclaims: {{mtbf: 50000}}", fleet))


def test_sections_come_only_by_name_in_the_text_and_in_the_results():
    for chosen in ((), *((name,) for name in OPTIONAL)):
        edition, _ = written(RELAY, sections=chosen)
        results = plain(edition.results)
        for name, anchor in OPTIONAL.items():
            assert (f"{{#{anchor}}}" in edition.markdown, bool(results[name])) == (name in chosen,) * 2
        assert "outdoor" not in (edition.markdown + json.dumps(results)).lower()
        assert "{#field-breakdown}" not in edition.markdown
    edition, _ = written(RELAY, sections=("scenarios", "fleet"))
    assert ("outdoor" in edition.markdown, "{#field-breakdown}" in edition.markdown) == (True, True)
    assert ("{#by-temperature}" in edition.markdown, plain(edition.results)["studies"]["temperature"]) == (
        False,
        [],
    )


def test_a_product_chooses_before_the_catalogue_and_a_tender_before_both(product, tmp_path):
    write_files(tmp_path, {"products/catalogue.yaml": "defaults: {sections: [reconciliation]}"})
    yaml = "printed: [{figure: mtbf, value: 500000}]\n"
    assert "{#printed}" in written(product(yaml, BOM))[0].markdown
    assert "{#printed}" not in written(product(yaml, BOM), sections=())[0].markdown
    assert "{#printed}" not in written(product(yaml + "sections: []", BOM))[0].markdown
    assert "did you mean 'studies'" in errors(product("sections: [studie]", BOM))[0]


def test_a_catalogues_own_block_keeps_the_figures_of_a_section_that_was_not_chosen(product, tmp_path):
    block = (
        '{% extends "builtin/dossier.md.j2" %}{% block printed %}Rows: {{ r.printed | length }}{% endblock %}'
    )
    write_files(
        tmp_path, {"templates/dossier.md.j2": block, "templates/findings/parts.md.j2": "- Our finding."}
    )
    text = written(product("printed: [{figure: mtbf, value: 500000}]", BOM))[0].markdown
    assert ("Rows: 1" in text, "- Our finding." in text) == (True, True)


def test_what_is_not_stated_is_left_out_and_check_notes_it(product, tmp_path):
    folder = product("", BOM, id="folder-id")
    assert json.loads(run("check", "--json", "-C", tmp_path).stdout)["notes"] == []
    write_files(tmp_path, {"products/catalogue.yaml": "editions: [customer]"})
    done = run("check", "--strict", "-C", tmp_path)
    assert (done.exit_code, bool(re.search(r"yaml:1: note: .*address, model", done.stderr))) == (0, True)
    for data in edition_documents(*written(folder, draws=True), [], Problems()).values():
        text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)
        assert not re.search(
            r"folder-id|not assigned|not stated|\bgit\b|aaaaaaa|reldossier|Input 1|Contents", text
        )


def test_findings_are_few_and_end_in_a_conclusion():
    text = dossier(RELAY).partition("{#findings}")[2].partition("\n## ")[0]
    assert 5 <= text.count("\n- ") <= 6
    assert "**Conclusion.** The product meets all its declared values" in text


def test_only_the_sources_and_abbreviations_that_are_used_are_listed_once(product):
    text = dossier(product("", BOM), edition="customer")
    assert ("PMH" in text, "{#sources}" in text, "MTBF: mean" in text, "SIL" in text) == (
        False,
        False,
        True,
        False,
    )
    source = "source: 晏国华, 郑国顺. PMH—40系列母线差动保护屏可靠性预计与统计分析"
    derated = {"bom.csv": "part,quantity,failure_rate,derating\nDiode,2,1,0.5\n"}
    assert dossier(product(source, derated), edition="customer").count("母线差动保护屏") == 1


def test_a_photo_loses_its_metadata_and_is_not_interpolated(product):
    exif = Image.Exif()
    exif[0x010E], exif[0x0112] = "Secretville", 6  # a description, and a quarter turn
    Image.new("CMYK", (40, 20)).save(photo := io.BytesIO(), "JPEG", exif=exif)
    edition, catalogue = written(product("photo: a.jpg", BOM | {"a.jpg": photo.getvalue()}), draws=True)
    (svg,) = [data for path, data in edition.document.images.items() if "photo" in path]
    inner = base64.b64decode(re.search(rb'base64,([^"]*)', svg)[1])
    assert (b"Secretville" in inner, Image.open(io.BytesIO(inner)).size) == (False, (20, 40))
    data = edition_documents(edition, catalogue, [], Problems())["relay.customer.en.pdf"]
    assert re.findall(rb"/Interpolate (\w+)", data) == [b"false"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.png", "text"),
        ("a.gif", "GIF89a"),
        ("a.svg", "<svg"),
        ("a.svg", '<svg><image href="b.png"/></svg>'),
    ],
)
def test_a_bad_photo_gets_a_located_error(product, name, content):
    (error,) = errors(product(f"photo: {name}", BOM | {name: content}))
    assert "product.yaml:1: error: photo: found" in error


def test_chinese_has_its_own_grouping_per_cent_and_spacing():
    text = written(RELAY, "zh")[0].markdown
    assert ("100\u00a0000\u00a0h" in text, "99.98%" in text) == (True, True)
    assert re.findall(r"。(?:\*\*)? \w|\d\s%|声称|证据", text) == []


def test_one_edit_of_a_new_products_block_gives_a_declaration_to_sign(tmp_path):
    write_files(tmp_path, {"parts.csv": "part,quantity,failure_rate\nDiode,3,5\n"})
    run("init", tmp_path)
    assert "can be deleted" in run("new", "board", "--bom", tmp_path / "parts.csv", "-C", tmp_path).stdout
    path = tmp_path / "products/board/product.yaml"
    before, _, rest = path.read_text("utf-8").partition('name: "board"\n')
    block, _, after = rest.partition("\n\n")
    path.write_text(f"{before}name: Board\n{re.sub('(?m)^# ', '', block)}\n\n{after}", "utf-8")
    done = run("check", "--strict", "-C", tmp_path)
    assert (done.exit_code, done.stderr) == (0, "")
    # 15 per 10⁶ h is 66,666 h.
    assert re.search(r"≥ 60,000 h 66,666 h predicted ✓ .* meets the declared values", declared(path.parent))
