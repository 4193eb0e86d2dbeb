"""What a tender offers, and what a buyer finds in its three files."""

import io
import re
import shutil
import subprocess
import zipfile

import docx
import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

import reldossier
from conftest import PRODUCTS, REPOSITORY, run, write_files
from reldossier.problems import Problems
from reldossier.read.catalogue import product_ids, read_catalogue
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Revision
from reldossier.render.documents.tender import render_tender
from reldossier.render.views.tender import buyers_view
from reldossier.results.bidder import bidder_of, left_blank
from reldossier.results.product import compute_results
from reldossier.results.tender import judge_tender

# 10⁶ h over 2 × 1: a predicted MTBF of 500 000 h.
BOM = {"bom.csv": "part,quantity,failure_rate\nHushname,2,1\n"}
# χ²(0.9; 2)/2 = 2.3026, so these hours without a failure demonstrate 100 000 h, and little more.
FLEET = {"field/fleet.csv": "site,hours,failures\nOakmere,231000,0\n"}
# A alone: 2 × 10⁵/χ²(0.1; 40) = 6 884 h at most. Together: 2 × 2.1 × 10⁶/χ²(0.9; 44) = 74 509 h at least.
REVISIONS = {"field/fleet.csv": "revision,hours,failures\nA,100000,20\nB,2000000,1\n"}


def judged(root, name="t"):
    problems = Problems()
    catalogue = read_catalogue(root, problems)
    tenders = read_tenders(catalogue, product_ids(catalogue, problems), problems)
    problems.raise_errors()
    tender = next(each for each in tenders if each.id == name)
    results = {
        each: compute_results(reldossier.load_product(root / "products" / each)) for each in tender.products
    }
    return judge_tender(tender, results), catalogue


@pytest.fixture
def bid(product, tmp_path):
    """bid(the clause's keys, product.yaml, its files, the tender's other keys) gives it judged."""

    def write(clause, yaml="", files=BOM, more=""):
        product(yaml, files)
        head = f"buyer: Grid\nreference: T-1\nproducts: [relay]\n{more}\n"
        write_files(
            tmp_path, {"products/tenders/t.yaml": f"{head}requirements:\n- {{clause: 4.10, {clause}}}"}
        )
        return judged(tmp_path)

    return write


def rows(compliance, catalogue, language="en"):
    tables = buyers_view(compliance, catalogue, language, None).tables
    return [
        {key: " ".join(" ".join(line.text for line in cell).split()) for key, cell in row.cells.items()}
        for table in tables
        for row in table.rows
    ]


def files(compliance, catalogue, problems=None):
    revisions = {each.id: Revision() for each in compliance.products}
    made = render_tender(
        compliance, catalogue, revisions, Revision(), Problems() if problems is None else problems
    )
    return {path.removeprefix("tenders/"): data for path, data in made.items()}


def in_pdf(data):
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=data, capture_output=True, check=True).stdout
    return " ".join(text.decode().split())


def in_word(data):
    document = docx.Document(io.BytesIO(data))
    cells = [cell.text for table in document.tables for row in table.rows for cell in row.cells]
    return [*cells, *(paragraph.text for paragraph in document.paragraphs)]


def in_excel(data):
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [
        cell for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python() for cell in row
    ]


@pytest.mark.parametrize(
    ("clause", "claim", "offered", "deviation", "shortfalls"),
    [
        ("mtbf: 4e5", None, 4e5, "none", 0),
        ("mtbf: 4e5", 4.5e5, 4.5e5, "positive", 0),
        ("mtbf: 4e5", 3e5, 4e5, "none", 0),
        ("mtbf: 4e5", 6e5, 4e5, "none", 0),
        ("mtbf: 6e5", 4.5e5, 4.5e5, "negative", 1),
        ("mtbf: 6e5", 5.5e5, None, "negative", 1),
        ("mtbf: 4e5, evidence: [field]", 3e5, None, "negative", 1),
        ("mtbf: 4e5, offered: {mtbf: 5e5}", None, 5e5, "positive", 0),
        ("mtbf: 4e5, offered: {mtbf: 4e5}", 4.5e5, 4e5, "none", 0),
        ("mtbf: 4e5, offered: {mtbf: 500001}", 4.5e5, 4e5, "none", 1),
        ("mtbf: 4e5, offered: {mtbf: 3e5}", None, 3e5, "negative", 1),
        ("mtbf: 7e5, offered: {mtbf: 6e5}", 4.5e5, None, "negative", 2),
    ],
)
def test_only_what_is_met_is_offered(bid, clause, claim, offered, deviation, shortfalls):
    compliance, catalogue = bid(clause, f"claims: {{mtbf: {claim}}}" if claim else "")
    [answer], [row] = compliance.answers, rows(compliance, catalogue, "zh")
    assert (answer.offered and answer.offered.target, answer.deviation) == (offered, deviation)
    assert re.sub(r"\D", "", row["offered"]) == (f"{offered:.0f}" if offered else "")
    assert row["deviation"].startswith(
        {"positive": "正偏离", "none": "无偏离", "negative": "负偏离"}[deviation]
    )
    assert len(compliance.shortfalls) == shortfalls


def test_a_claim_that_is_only_predicted_does_not_exceed_a_demonstrated_value(bid):
    [answer] = bid("mtbf: 1e5", "claims: {mtbf: 4e5}", BOM | FLEET)[0].answers
    assert (answer.claim.verdict, answer.offered.target, answer.deviation) == ("demonstrated", 1e5, "none")


def test_a_shorter_repair_time_is_the_better_one(bid):
    [stated] = bid("mttr: 4 h", "mttr: 2 h\nclaims: {mttr: 3 h}")[0].answers
    [chosen] = bid("mttr: 4 h, offered: {mttr: 3 h}", "mttr: 2 h")[0].answers
    [longer] = bid("mttr: 4 h, offered: {mttr: 5 h}", "mttr: 2 h")[0].answers
    assert [each.deviation for each in (stated, chosen, longer)] == ["none", "positive", "negative"]


def test_a_draft_offers_nothing(bid):
    compliance, catalogue = bid("mtbf: 10", files={"bom.csv": BOM["bom.csv"] + "Unheard-of,1,\n"})
    [row] = rows(compliance, catalogue)
    assert (row["offered"], "incomplete" in row["remarks"]) == ("No figure is offered.", True)


@pytest.mark.parametrize(
    ("revision", "deviation", "said"),
    [
        ("revision: A", "negative", "revision A alone"),
        ("revision: B", "none", "Revision B alone has one failure in 2,000,000 h"),
        ("revision: C", "none", "no separate figure for revision C"),
        ("", "none", "Revision A alone has 20 failures in 100,000 h"),
    ],
)
def test_the_fleet_does_not_carry_a_poor_revision(bid, revision, deviation, said):
    compliance, catalogue = bid("mtbf: 50000", revision, REVISIONS)
    assert compliance.answers[0].deviation == deviation
    assert said in rows(compliance, catalogue)[0]["remarks"]


def test_the_statement_says_of_a_clause_only_what_holds_for_all_its_rows(bid):
    history = "document: {history: [{revision: B, change: Clause 4.10 answered}]}"
    judgement = bid("mtbf: 4e5, mttr: 1 h, offered: {mtbf: 5e5}", "mttr: 2 h", more=history)
    statement = buyers_view(*judgement, "en", None).statement
    assert "Under clause 4.10 (MTBF) we offer a better value than is required." in statement.outcome
    assert ["MTTR" in each for each in statement.deviations] == [True]
    assert statement.facts[-1].value == "Clause 4.10 answered"


def test_a_revision_judged_alone_is_also_judged_with_what_was_excluded(tmp_path):
    # The example's revision A has 24 failures in 2 379 081 h, and 6 events are excluded:
    # 2T/χ²(0.9; 50) = 75 326 h, and 2T/χ²(0.9; 62) = 62 092 h.
    folder = shutil.copytree(PRODUCTS / "numerical-relay", tmp_path / "products/relay")
    stated = (folder / "product.yaml").read_text("utf-8").replace("\nrevision: B", "\nrevision: A")
    clause = "requirements: [{clause: 1, mtbf: 70000, evidence: [field]}]"
    write_files(
        folder,
        {"product.yaml": stated, "../tenders/t.yaml": f"buyer: B\nreference: T\nproducts: [relay]\n{clause}"},
    )
    [row] = rows(*judged(tmp_path))
    assert ("75,326" in row["remarks"], "62,09" in row["remarks"]) == (True, True)
    assert "only with the exclusions" in row["deviation"]


def test_a_deciding_exclusion_stands_beside_its_verdict_and_in_the_statement():
    compliance, catalogue = judged(REPOSITORY, "example")
    [row] = [each for each in rows(compliance, catalogue) if each["clause"] == "4.2.3"]
    # Clopper-Pearson at 90 %, of 703 in 705 and of 703 in 708.
    assert all(words in row["remarks"] for words in ("99.24", "98.69", "setting error"))
    assert "only with the exclusions" in row["deviation"]
    outcome = buyers_view(compliance, catalogue, "en", None).statement.outcome
    assert any("4.2.3 depends on excluding" in sentence for sentence in outcome)


def test_a_prediction_comes_with_its_method_and_conditions():
    evidence = rows(*judged(REPOSITORY, "example"))[0]["evidence"]
    assert all(words in evidence for words in ("MIL-HDBK-217F", "GB", "40 °C", "31 failures"))


@pytest.mark.parametrize("name", sorted(path.stem for path in PRODUCTS.glob("tenders/*.yaml")))
def test_the_examples_have_no_deviation(name):
    assert judged(REPOSITORY, name)[0].shortfalls == []


def test_a_chinese_tender_in_all_three_files(bid):
    made = files(*bid("mtbf: 6e5, text: 应可靠", more="language: zh\nmade_up: true\nannexes: none"))
    assert sorted(made) == ["t.zh.docx", "t.zh.pdf", "t.zh.xlsx"]
    for text in (
        in_pdf(made["t.zh.pdf"]),
        *map("".join, (in_word(made["t.zh.docx"]), in_excel(made["t.zh.xlsx"]))),
    ):
        for words in (
            "技术偏离表",
            "招标要求",
            "投标响应",
            "负偏离",
            "盖章",
            "郑重声明",
            "应可靠",
            "虚构",
            "4.10",
        ):
            assert words in text.replace(" ", "")


def test_users_text_stays_text(bid):
    typed = ["=1+1", "{=A1}", "<b>x</b> *y* a|b", "http://example.invalid", "<r>z</r>", "0012"]
    clause = f"mtbf: 1, text: '{typed[0]}', remark: '{typed[1]}'"
    bidder = "name: '{}', address: '{}', signatory: '{}', position: '{}'".format(*typed[2:])
    made = files(*bid(clause, more=f'annexes: none\nproject: "a\\x01b"\nbidder: {{{bidder}}}'))
    for cells in (in_word(made["t.en.docx"]), in_excel(made["t.en.xlsx"])):
        assert {*typed, "4.10"} <= {cell.strip() for cell in cells}
    assert all(text in in_pdf(made["t.en.pdf"]) for text in typed)
    with zipfile.ZipFile(io.BytesIO(made["t.en.xlsx"])) as book:
        sheets = b"".join(book.read(name) for name in book.namelist() if "worksheets/" in name)
    assert not re.search(rb"<f[ >]|<hyperlink", sheets)


def test_a_long_clause_is_whole_in_every_file(bid):
    words = [f"w{number}x" for number in range(900)]
    made = files(*bid(f"mtbf: 1, text: {' '.join(words)}", more="annexes: none"))
    for text in (
        in_pdf(made["t.en.pdf"]),
        *map(" ".join, (in_word(made["t.en.docx"]), in_excel(made["t.en.xlsx"]))),
    ):
        assert re.findall(r"w\d+x", text) == words


def test_the_files_hold_no_clock(bid):
    judgement = bid("mtbf: 1", more="annexes: none\ndocument: {date: 2026-03-04}")
    made = files(*judgement)
    assert made == files(*judgement)
    for name in ("t.en.docx", "t.en.xlsx"):
        with zipfile.ZipFile(io.BytesIO(made[name])) as archive:
            assert {member.date_time[0] for member in archive.infolist()} == {1980}
            assert set(re.findall(rb"\d{4}-\d\d-\d\d", archive.read("docProps/core.xml"))) == {b"2026-03-04"}


def test_a_withheld_name_in_the_wording_is_found(bid, tmp_path):
    write_files(
        tmp_path, {"templates/wording/en.yaml": "tender: {table: Oakmere}", "templates/tender.md.j2": "Ours"}
    )
    files(*bid("mtbf: 1", files=FLEET, more="annexes: none"), problems := Problems())
    [found] = problems
    assert re.match(r"tenders/t.en.(docx|xlsx) holds 'Oakmere'", found.message)


@pytest.mark.parametrize(
    ("annexes", "has_annex", "attached"),
    [("", True, ["relay.results.json"]), ("annexes: declarations", True, []), ("annexes: none", False, [])],
)
def test_annexes(bid, annexes, has_annex, attached):
    data = files(*bid("mtbf: 1", more=annexes))["t.en.pdf"]
    text = in_pdf(data)
    assert ("Annex 1: " in text, list(PdfReader(io.BytesIO(data)).attachments)) == (
        has_annex,
        attached,
    )
    numbers = re.findall(r"Table ([\d-]+)", text)
    assert (len(numbers), "Hushname" in text) == (len(set(numbers)), False)


def test_a_template_written_for_the_first_release_still_works(bid, tmp_path):
    own = """
        {% for answer in compliance.answers %}
        Ours: {{ voices[answer.product.id].t("claims.names." ~ answer.name) }} {{ answer.claim.verdict }}
        {% endfor %}
    """
    write_files(tmp_path, {"templates/tender.md.j2": own})
    assert "Ours: MTBF predicted" in in_pdf(files(*bid("mtbf: 1", more="annexes: none"))["t.en.pdf"])


def test_the_tender_chooses_its_annexes_sections(bid):
    chosen = [
        bid("mtbf: 1", "sections: [fleet]", more=more)[0]
        for more in ("", "sections: []", "sections: [outlook]")
    ]
    assert [each.products[0].about.sections for each in chosen] == [("fleet",), (), ("outlook",)]


def test_an_agent_does_not_sign_with_the_makers_address(bid):
    maker = "manufacturer: Works\naddress: Mill Lane\nrevision: B"
    for more, signing, blanks in (
        ("", ["Works", "Mill Lane"], 0),
        ("bidder: {name: Agent}", ["Agent", ""], 1),
    ):
        compliance, catalogue = bid("mtbf: 1", maker, more=more)
        assert list(map(str, bidder_of(compliance, catalogue.settings.organisation))) == signing
        assert len(list(left_blank(compliance, catalogue.settings.organisation))) == blanks


def test_check_tells_of_blanks_and_still_passes(bid, tmp_path):
    bid("mtbf: 1")
    outcome = run("check", "--strict", "-C", tmp_path)
    assert outcome.exit_code == 0
    assert "t.yaml:3: note: the statement leaves blank which revision of relay is offered" in outcome.stderr


@pytest.mark.parametrize(
    ("clause", "more", "message"),
    [
        (
            "mtbf: 1, offered: {mttr: 1 h}",
            "",
            "t.yaml:6: error: offered: found mttr, which clause '4.10' does not",
        ),
        (
            "mtbf: 1",
            "annexes: none\nsections: [fleet]",
            "t.yaml:5: error: sections: found beside `annexes: none`",
        ),
    ],
)
def test_keys_that_would_have_no_effect_are_refused(bid, tmp_path, clause, more, message):
    with pytest.raises(reldossier.InputError):
        bid(clause, more=more)
    assert message in run("check", "-C", tmp_path).stderr
