"""What a reader finds in the PDFs."""

import io
import json
import re
import subprocess
import sys

import pytest
from pypdf import PdfReader

import reldossier
from conftest import PRODUCTS, figures, run, write_files
from reldossier.problems import InputError, Problems, SetupError
from reldossier.read.catalogue import catalogue_around, product_ids, read_catalogue
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Revision
from reldossier.render.documents.product_files import render_product, write_dossier
from reldossier.render.documents.tender import render_tender
from reldossier.render.typesetting import fonts, pdf
from reldossier.results.product import compute_results
from reldossier.results.tender import judge_tender

BOM = {"bom.csv": "assembly,part,quantity,failure_rate\nsupply,Diode,2,1\n"}
AWKWARD = ["<script>", "a|b", "{{ x }}", "$5 to $9", "=1+1", "*x* [y](z)", "&amp;", "1. one"]
ALL_PRODUCTS = sorted(path.parent.name for path in PRODUCTS.glob("*/product.yaml"))


def rendered(folder, problems=None, **settings):
    catalogue = catalogue_around(folder, Problems())
    object.__setattr__(catalogue, "settings", catalogue.settings.model_copy(update=settings))
    results = compute_results(reldossier.load_product(folder))
    files = render_product(results, catalogue, Revision(), Problems() if problems is None else problems)
    return {path.split("/", 2)[2]: data for path, data in files.items()}


def pages(data):
    text = subprocess.run(
        ["pdftotext", "-layout", "-", "-"], input=data, capture_output=True, check=True
    ).stdout
    return [" ".join(page.split()) for page in text.decode().split("\f")[:-1]]


def numbers(text):
    return [
        float(re.sub("[, ]", "", found))
        for pattern in (r"\d[\d,]*(?:\.\d+)?", r"(?<![\d.])\d{1,3}(?: \d{3})+")  # Chinese groups by spaces
        for found in re.findall(pattern, text)
    ]


@pytest.mark.parametrize("name", ALL_PRODUCTS)
def test_the_pdf_has_the_figures_of_the_results_file(name):
    language = "zh" if ALL_PRODUCTS.index(name) % 2 else "en"
    files = rendered(PRODUCTS / name, languages=(language,), editions=("internal",))
    results, data = json.loads(files["results.json"]), files[f"{name}.{language}.pdf"]
    text = pages(data)
    prediction, field = results["prediction"] or {}, results["field"] or {}
    floors = [prediction.get("mtbf"), field.get("mtbf_lower"), 100 * (prediction.get("availability") or 0)]
    for figure in filter(None, floors):
        assert any(figure * (1 - 2e-4) < shown <= figure for shown in numbers(text[1])), figure
    everywhere = numbers(" ".join(text))
    near = [each["failure_rate"] for each in [*prediction.get("assemblies", {}).values()]]
    near += [
        prediction.get("failure_rate"),
        prediction.get("failure_rate_without_derating"),
        field.get("hours"),
    ]
    for figure in filter(None, near):
        assert any(shown == pytest.approx(figure, rel=6e-4) for shown in everywhere), figure
    assert not re.search(r"\b(None|nan|inf)\b|\{\w+\}|&#|\*\*", " ".join(text).replace("None of", ""))
    marked = ["Made-up data" in page or "虚构数据" in page for page in text]
    assert marked == [results["made_up"]] * len(text)
    reader = PdfReader(io.BytesIO(data))
    assert reader.attachments["results.json"] == [files["results.json"]]
    assert reader.attachments[f"products_{name}_product.yaml"] == [
        (PRODUCTS / name / "product.yaml").read_bytes()
    ]
    assert b'pdfaid:part="3"' in reader.xmp_metadata.stream.get_data()
    sections = [
        entry for entry in reader.outline[1] if not isinstance(entry, list) and entry.title[1].isspace()
    ]
    assert len(sections) > 4
    in_order = subprocess.run(
        ["pdftotext", "-raw", "-f", "2", "-l", "2", "-", "-"], input=data, capture_output=True
    )
    contents = "".join(in_order.stdout.decode().split())
    for entry in sections if len(sections) > 6 else ():
        listed = f"{''.join(entry.title.split())}{reader.get_destination_page_number(entry) + 1}"
        assert listed in contents, "the contents give the page of the bookmark"
    assert (f"Page 2 of {len(text)}" if language == "en" else f"第2页，共{len(text)}页") in (
        text[1] if language == "en" else text[1].replace(" ", "")
    )


@pytest.mark.parametrize("name", ALL_PRODUCTS)
def test_no_english_sentence_is_left_in_chinese(name):
    folder = PRODUCTS / name
    results = compute_results(reldossier.load_product(folder))
    text = write_dossier(results, catalogue_around(folder, Problems()), Revision(), "zh", "customer").markdown
    body = re.sub(r"<[^>]*>|\{[^}]*\}", " ", text.partition("{#sources}")[0])
    assert re.findall(r"\b[a-z]{3,} [a-z]{3,} [a-z]{3,}\b", body) == []


def test_awkward_names_appear_as_typed(product):
    rows = "".join(f'"{name}","{name}",1,{rate}\n' for rate, name in enumerate(AWKWARD, 1))
    folder = product(
        f"name: {json.dumps(' '.join(AWKWARD))}",
        {
            "bom.csv": "assembly,part,quantity,failure_rate\n" + rows,
            "notes.md": "**Bold** <b>{{ x }}</b> ![a](b.png)",
        },
    )
    files = rendered(folder)
    text = pages(files["relay.en.pdf"])
    for name in AWKWARD:
        assert name in text[0]
        assert " ".join(text[2:]).count(name) > len(text[2:])  # more often than in the running header
    assert "Bold <b>{{ x }}</b> ![a](b.png)" in " ".join(text)
    assert PdfReader(io.BytesIO(files["relay.en.pdf"])).metadata.title.startswith(" ".join(AWKWARD))
    assert ">$5 to $9</text>" in "".join(data.decode() for path, data in files.items() if "pareto" in path)


def test_long_rows_and_many_assemblies_stay_on_the_page(product):
    designators = ",".join(f"C{number}" for number in range(1, 1501))
    rows = f'First,"{designators}",{"X" * 70},0.001\n' + "".join(
        f"Assembly {number} with a long and descriptive name,R1,Resistor,{number}\n"
        for number in range(1, 40)
    )
    data = rendered(product("", {"bom.csv": "assembly,designators,part,failure_rate\n" + rows}))[
        "relay.en.pdf"
    ]
    assert "C1500" in " ".join(pages(data))
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=data, capture_output=True, check=True)
    assert boxes.stderr == b""
    words = re.findall(r'xMax="([\d.]+)" yMax="([\d.]+)">([^<]*)', boxes.stdout.decode())
    assert max(float(x) for x, _, _ in words) < 541  # the margins are 20 mm, or 57 pt
    in_the_footer = {word for _, y, word in words if float(y) > 790 and not word.isdecimal()}
    assert in_the_footer == {"Internal", "edition", "Page", "of"}


SECRETS = [
    "QZX9911",
    "Hushname",
    "ZZPART",
    "Secretville",
    "密级变",
    "SNQ-7781",
    "whispered",
    "mumbled",
    "Supplierco",
    "RIGQ",
    "boardq",
]
SECRET_FILES = {
    "boardq.csv": "Designator,Quantity,Value,Description,MPN,DNP\n"
    "R1,1,10k,Resistor Hushname,QZX9911-A,\nC1,1,100nF,Capacitor Hushname,QZX9911-B,\n"
    "C2,1,1uF,Capacitor Hushname,QZX9911-C,DNP\nZZ1,1,ZZPART,,QZX9911-D,\n",
    "field/fleet.csv": "serial,site,site_zh,in_service\nSNQ-7781,Secretville,密级变,2020-01-01\n"
    "SNQ-7781B,Secretville East,密级变东,2021-01-01\n",
    "field/events.csv": "serial,date,event,downtime,relevant,note\n"
    "SNQ-7781,2021-05-20,failure,3,yes,whispered\n"
    "SNQ-7781B,2022-05-20,failure,3,no,whispered too\n",
    "notes.md": "It was mumbled.",
    "notes.customer.md": "Meant for the buyer.",
}
SECRET_YAML = """
mttr: 2 h
claims: {mtbf: 10000}
prediction: {library: mil-hdbk-217f, environment: GB, method: part-stress, temperature: 40}
assemblies:
  cpu: {bom: boardq.csv}
  display: {mtbf: 200000, source: Supplierco}
field: {as_of: 2025-01-01}
lab_tests:
  - {kind: mtbf, target: 10000, reject_at: 3, samples: 10, duration: 6000, replaced: true,
     failures: [{at: 100, sample: RIGQ1, note: whispered}, {at: 200, relevant: false, note: whispered}]}
printed: [{figure: mtbf, value: 5, reason: mumbled}]
"""


def everything_in(data):
    reader = PdfReader(io.BytesIO(data))
    attached = [name + b"".join(files).decode(errors="replace") for name, files in reader.attachments.items()]
    return " ".join(
        [
            *pages(data),
            *attached,
            str(reader.metadata),
            str(reader.outline),
            reader.xmp_metadata.stream.get_data().decode(),
        ]
    )


def test_the_customer_edition_holds_none_of_the_withheld_strings(product):
    folder = product(SECRET_YAML, SECRET_FILES)
    internal = everything_in(rendered(folder)["relay.en.pdf"])
    assert [secret for secret in SECRETS if secret not in internal] == []
    files = rendered(folder, editions=("customer",), languages=("en", "zh"))
    customer = " ".join(
        everything_in(data) if path.endswith(".pdf") else data.decode() for path, data in files.items()
    )
    assert [secret for secret in SECRETS if secret in customer] == []
    assert "Meant for the buyer." in customer
    assert json.loads(files["results.json"])["prediction"] == figures(folder)["prediction"]


def test_a_withheld_name_in_the_authors_prose_gets_a_warning(product, tmp_path):
    product(SECRET_YAML + "description: Tried at Secretville.\n", SECRET_FILES)
    assert "should withhold" not in run("check", "-C", tmp_path).stderr
    write_files(tmp_path, {"products/catalogue.yaml": "editions: [customer]"})
    assert "description holds 'Secretville'" in run("check", "-C", tmp_path).stderr


TENDER = """
buyer: Example Grid
reference: T-1
products: [relay]
requirements:
  - {clause: 4.10, mtbf: 400000}
"""


def test_a_tender_lists_deviations_and_fails_a_strict_check(product, tmp_path):
    product("", {"bom.csv": "part,quantity,failure_rate\nHushname,2,1\n"})
    write_files(tmp_path, {"products/tenders/t.yaml": TENDER})
    assert run("check", "--strict", "-C", tmp_path).exit_code == 0
    more = "  - {clause: 4.11, mtbf: 600000, remark: Sorry.}\n"
    more += "  - {clause: 4.12, mtbf: 1000, evidence: [field]}\n"
    write_files(tmp_path, {"products/tenders/t.yaml": TENDER + more})
    outcome = run("check", "--strict", "-C", tmp_path)
    assert outcome.exit_code == 1
    assert re.findall(r"t.yaml:(\d): warning: clause ([\d.]+)", outcome.stderr) == [
        ("6", "4.11"),
        ("7", "4.12"),
    ]

    problems = Problems()
    catalogue = read_catalogue(tmp_path, problems)
    [tender] = read_tenders(catalogue, product_ids(catalogue, problems), problems)
    compliance = judge_tender(
        tender, {"relay": compute_results(reldossier.load_product(tmp_path / "products/relay"))}
    )
    data = render_tender(compliance, catalogue, {"relay": Revision()}, Revision(), problems)[
        "tenders/t.en.pdf"
    ]
    _, statement, table, annex, *_ = pages(data)
    assert ("4.10" in table, "4.10" in statement.split("Deviations")[1]) == (True, False)
    assert ("Clause 4.11" in statement, "Sorry." in table) == (True, True)
    assert "Annex 1: Test relay" in annex
    assert "Hushname" not in everything_in(data)


def test_a_tender_names_the_likely_product(product, tmp_path):
    product("", BOM)
    write_files(tmp_path, {"products/tenders/t.yaml": TENDER.replace("[relay]", "[relai]")})
    outcome = run("check", "-C", tmp_path)
    assert outcome.exit_code == 2
    assert (
        "t.yaml:3: error: products: found 'relai'; expected a product of the catalogue; did you mean 'relay'?"
        in outcome.stderr
    )


def test_a_character_without_a_font_is_named_and_never_a_box(product):
    problems = Problems()
    data = rendered(product("name: 继电保护装置 ±5% 10µF \U0010fffd", BOM), problems)["relay.en.pdf"]
    assert "[U+10FFFD]" in pages(data)[0]
    assert ["[U+10FFFD]" in problem.message for problem in problems] == [True]
    with pytest.raises(SetupError, match="fonts-noto-cjk"):
        fonts.stand_ins({"继"})


def test_a_missing_pango_names_the_cure(monkeypatch, tmp_path, capsys):
    write_files(tmp_path, {"weasyprint.py": "print('banner')\nraise OSError('cannot load library')"})
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    with pytest.raises(SetupError, match=r"apt-get install libpango-1\.0-0"):
        pdf.load_weasyprint()
    assert capsys.readouterr().out == ""


def test_the_renderer_fetches_nothing(product, tmp_path):
    folder = product("", BOM)
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'
    other = (
        write_files(tmp_path, {"other.svg": svg.format(""), "products/catalogue.yaml": "logo: logo.svg"})
        / "other.svg"
    )
    write_files(
        tmp_path, {"products/logo.svg": svg.format(f'<image width="9" height="9" href="{other.as_uri()}"/>')}
    )
    with pytest.raises(InputError, match=r"catalogue.yaml:1: error: .*names no other file"):
        rendered(folder)
    write_files(tmp_path, {"products/logo.svg": "not a picture"})
    with pytest.raises(InputError, match="cannot be drawn"):
        rendered(folder)
