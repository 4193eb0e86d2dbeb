"""The FMEDA against published figures and a trip channel that was calculated apart from the code."""

import csv
import fnmatch
import io
import math
from collections import defaultdict

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pytest import approx

from conftest import SHARED, dossier, errors, figures, needs_shared, run
from reldossier.compute.fmeda import Sums, architectural_limits, pfd_limit
from reldossier.models.mil_hdbk_217f.table import handbook
from reldossier.parts.failure_modes import shares_of
from reldossier.records.fmeda import EFFECTS

CLASSES = (
    *("safe_detected", "safe_undetected", "dangerous_detected", "dangerous_undetected"),
    *("no_effect", "no_part", "alarm"),
)
BOM = {
    "bom.csv": """
    designators,part,rate_id,failure_rate
    K1,G2RL,relay-general,49 FIT
    Q1,BSS84,transistor-si-fet,14 FIT
    U1,MCU,ic-mos-cpu-32,190 FIT
    R1-R4,10k,resistor-rm,3.7 FIT
    H1,=1+1,opto-emitter,0.47 FIT
    """
}
D, S = "effect: failure-to-trip", "effect: spurious-trip"
CHANNEL = f"""
mttr: 8 h
schemes:
  pfd: {{proof_test_interval: 1 y, common_cause: 0.02}}
  routine_test: {{outage: 4 h}}
fmeda:
  severity: {{failure-to-trip: I, spurious-trip: II}}
  effects:
    - {{designators: K1, mode: fails-to-operate, {D}}}
    - {{designators: K1, mode: spurious-operation, {S}}}
    - {{designators: K1, {D}, coverage: 0.9, diagnostic: {{en: Supervision, zh: 监视}}}}
    - {{mode: drift, effect: no-effect}}
    - {{type: transistor, mode: [short, output-low], {S}}}
    - {{type: transistor, {D}, coverage: 0.9, diagnostic: Read-back}}
    - {{part: MCU, mode: stuck-low, {D}, coverage: 0.9, diagnostic: Watchdog}}
    - {{part: MCU, mode: stuck-high, {S}, coverage: 0.9, diagnostic: Watchdog}}
    - {{part: MCU, {D}, coverage: 0.99, diagnostic: Watchdog}}
    - {{designators: R1-R4, mode: open, {D}, coverage: 0.6, diagnostic: Read-back}}
    - {{designators: R1-R4, mode: short, {S}}}
    - {{type: led, effect: no-part}}
"""


def rules(*effects, more=""):
    return f"fmeda: {{{more}effects: [{', '.join(f'{{{each}}}' for each in effects)}]}}"


def messages(found):
    return " | ".join(each["message"] for each in found["warnings"])


def test_the_trip_channel(product):
    found = figures(product(CHANNEL, BOM))
    fmeda, schemes = found["fmeda"], found["schemes"]
    fits = [1000 * fmeda[name] for name in CLASSES]
    assert fits == approx([13.5446, 25.2050, 186.5554, 34.7871, 7.708, 0.47, 0], abs=1e-4)
    assert (fmeda["safe_failure_fraction"], fmeda["diagnostic_coverage"]) == approx(
        (0.86625, 0.84284), abs=1e-5
    )
    assert (fmeda["unassessed_share"], fmeda["draft"], found["warnings"]) == (0, False, [])
    assert schemes["pfd"]["1oo1"] == approx(1.5414e-4, rel=1e-4)
    assert schemes["routine_test"]["optimum_interval"] == approx(math.sqrt(8 / 34.7871e-9), rel=1e-5)
    assert [fmeda["hardware_limit"][key] for key in ("by_pfd", "by_architecture", "sil")] == [3, 1, 1]
    critical = {each["part"]: each["value"] for each in fmeda["criticality"][0]["largest"]}
    assert critical["G2RL"] == approx(317.64, abs=0.005)
    assert fmeda["largest_undetected"][0]["value"] == approx(0.049 * (0.55 + 0.019))


@pytest.mark.parametrize(
    ("rates", "fraction", "coverage"),
    [
        ((0, 247.99, 6.90, 79.20), 0.762938, 0.080139),
        ((1967.36, 0.128515, 1967.36, 0.128515), 0.999967, 0.999935),
    ],
    ids=["Turck IM18-DI03", "Rockwell 5034-IB8S"],
)
def test_published_fractions(rates, fraction, coverage):
    sums = Sums(*rates)
    assert (sums.safe_failure_fraction, sums.diagnostic_coverage) == approx((fraction, coverage), abs=1e-6)


def test_published_criticality_with_stated_shares(product):
    more = "mission_time: 1 h, modes: [{shares: {a: 0.3, b: 0.2, c: 0.5}, source: Book}], "
    text = rules(f"mode: [a, b], {D}, probability: 0.5, severity: II", "effect: no-effect", more=more)
    (found,) = figures(product(text, {"bom.csv": "part,quantity,failure_rate\nThing,1,7\n"}))["fmeda"][
        "criticality"
    ]
    assert (found["severity"], found["criticality"]) == ("II", approx(1.75))


@pytest.mark.parametrize(
    ("safe", "dangerous", "sil", "printed"), [(90, 10, 2, "90"), (89.996, 10.004, 1, "89.99")]
)
def test_the_edge_of_a_sil(product, safe, dangerous, sil, printed):
    bom = f"part,quantity,failure_rate\nSafe,1,{safe} FIT\nOther,1,{dangerous} FIT\n"
    folder = product(rules(f"part: Safe, {S}", D), {"bom.csv": bom})
    assert figures(folder)["fmeda"]["hardware_limit"]["sil"] == sil
    assert f"(SFF) is {printed}\xa0%" in dossier(folder).replace("\\", "")


def test_the_limits_on_the_sil():
    assert [architectural_limits(each, "A") for each in (0.59, 0.6, 0.9, 0.99)] == [
        (1, 2, 3),
        (2, 3, 4),
        (3, 4, 4),
        (3, 4, 4),
    ]
    assert [architectural_limits(each, "B") for each in (0.59, 0.6, 0.9, 0.99)] == [
        (0, 1, 2),
        (1, 2, 3),
        (2, 3, 4),
        (3, 4, 4),
    ]
    assert [pfd_limit(each) for each in (0.1, 0.099, 1e-3, 9.9e-4, 1e-9)] == [0, 1, 2, 3, 4]


@needs_shared
def test_every_type_of_the_handbook_has_the_transcribed_shares():
    shares, patterns = defaultdict(dict), {}
    for row in csv.DictReader(io.StringIO((SHARED / "analyses/failure-modes.csv").read_text("utf-8"))):
        shares[row["distribution"]][row["mode"]] = float(row["share"])
        patterns |= dict.fromkeys(f"{row['ids']};{row['ids_by_analogy']}".split(";"), row["distribution"])
    for rate_id, type in handbook().types.types.items():
        for name in (name for pattern, name in patterns.items() if fnmatch.fnmatch(rate_id, pattern)):
            total = sum(shares[name].values())
            assert shares_of(type).by_mode == approx({mode: x / total for mode, x in shares[name].items()}), (
                rate_id
            )
    assert len(handbook().types.types) >= 209


SELECTORS = [
    "designators: R2",
    "designators: [K1, R1, R3]",
    "type: ic",
    "mode: open",
    "mode: short",
    "assembly: item",
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=25)
@given(
    st.lists(
        st.tuples(st.sampled_from(SELECTORS), st.sampled_from(EFFECTS), st.integers(0, 100)), max_size=6
    ),
    st.integers(1, 4),
    st.integers(1, 3),
)
def test_the_classes_add_up_to_the_rate_of_all_parts(product, chosen, copies, quantity):
    effects = [
        f"{rows}, effect: {effect}, coverage: {share} %, diagnostic: Test" for rows, effect, share in chosen
    ]
    structure = f"quantity: {quantity}, redundancy: {{need: 1, of: {copies}, repair: 8}}"
    assemblies = f"\nassemblies: {{main: {{{structure}}}, item: {{failure_rate: 2, {structure}}}}}"
    found = figures(product(rules(*effects) + assemblies, BOM))
    total = math.fsum(found["fmeda"][name] for name in CLASSES)
    assert total == approx(copies * quantity * 2.26827) == found["prediction"]["failure_rate_all_parts"]


def test_a_mode_without_a_rule_is_dangerous_and_undetected(product):
    folder = product(rules("designators: [U1, R1], effect: no-part"), BOM)
    fmeda = figures(folder)["fmeda"]
    assert (fmeda["dangerous_undetected"], fmeda["unassessed_share"]) == approx((0.07457, 74.57 / 268.27))
    assert "**Draft.** Modes with 27.8" in dossier(folder)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rules(f"designators: K1, mode: shrot, {D}"), "unknown mode 'shrot'; did you mean 'short'?"),
        (rules(f"{D}, coverage: 0.9"), "coverage: found 0.9 without a `diagnostic`"),
        (rules(D, more="modes: [{shares: {open: 0.5}}], "), "add up to 0.5; expected 1"),
        (rules(D, more="modes: [{distribution: lcdd}], "), "did you mean 'lcd'?"),
        ("schemes: {routine_test: {outage: 4}}\nmttr: 1", "the key 'coverage' is missing"),
    ],
)
def test_impossible_input(product, text, message):
    (error,) = errors(product(text, BOM))
    assert error.startswith("products/relay/product.yaml:1: error:")
    assert message in error


@pytest.mark.parametrize(
    ("effects", "message"),
    [
        ([f"designators: K9, {D}"], "no fitted part matches 'K9'"),
        ([f"designators: K1, mode: drift, {D}"], "no part of this rule has 'drift'"),
        ([D, f"designators: K1, {S}"], "earlier rules or the worksheet take all of its modes"),
        ([f"{D}, coverage: 1, diagnostic: Hope"], "found 1 for an IC"),
    ],
)
def test_doubtful_rules(product, effects, message):
    assert message in messages(figures(product(rules(*effects), BOM)))


def test_the_fields_wrong_operations_stand_beside_the_prediction(product):
    fleet = "hours,failures,spurious_trips,switching_trips\n2000000,3,1,0\n"
    fmeda = figures(product(CHANNEL, {**BOM, "field/fleet.csv": fleet}))["fmeda"]
    assert fmeda["spurious_trip"] == approx(
        {"predicted": 0.0387496, "count": 1, "observed": 0.5, "observed_upper": 7.7794 / 4}, rel=1e-4
    )
    assert fmeda["failure_to_trip"]["count"] is None


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_customer_edition_names_no_part(product, language):
    folder = product(CHANNEL, BOM)
    customer = dossier(folder, language, "customer")
    assert [name in customer for name in ("86.62", "G2RL", "K1", "Watchdog")] == [True, False, False, False]
    assert "K1 G2RL" in dossier(folder, language)


def edit(path, change):
    """`change` gets each line's cells by their headers."""
    book = openpyxl.load_workbook(path)
    headers = [cell.value for cell in book.active[2]]
    for row in book.active.iter_rows(min_row=3):
        change(dict(zip(headers, row, strict=True)))
    book.save(path)


def test_the_worksheet_is_written_filled_in_and_read_back(product):
    folder = product("", BOM)
    assert "18 failure modes, 18 without an effect" in run("fmeda", folder).stdout
    rows = list(openpyxl.load_workbook(folder / "fmeda.xlsx").active.iter_rows(min_row=3))
    assert list(dict.fromkeys(row[2].value for row in rows)) == ["U1", "K1", "R1, R2, R3, R4", "Q1", "H1"]
    assert (rows[-1][3].value, rows[-1][3].data_type) == ("=1+1", "s")

    def fill(line):
        line["Effect"].value = "no-part"
        if line["Designators"].value == "K1":
            line["Effect"].value, line["Coverage"].value, line["Diagnostic"].value = "拒动", "90 %", "Test"
        if line["Part"].value == "10k":
            line["Designators"].value = "R1-R3"

    edit(folder / "fmeda.xlsx", fill)
    fmeda = figures(folder)["fmeda"]
    assert (fmeda["dangerous_detected"], fmeda["dangerous_undetected"]) == approx((0.0441, 0.0049 + 0.0037))
    assert run("fmeda", folder).exit_code == 2
    assert run("fmeda", folder, "--force").exit_code == 0
    assert figures(folder)["fmeda"]["dangerous_detected"] == approx(0.0441)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_a_worksheet_as_written_changes_nothing_and_has_the_same_bytes(product, language):
    odd = ",<r><t>x</t></r>,,1 FIT,1\n,Total *,,2 FIT,1\n,#N/A,,3 FIT,1\n"
    bom = "designators,part,rate_id,failure_rate,quantity\n" + "".join(
        f"{x.strip()},\n" for x in BOM["bom.csv"].split("\n")[2:-1]
    )
    folder = product(CHANNEL + "    - {effect: alarm, note: '=A1'}", {"bom.csv": bom + odd})
    before = figures(folder)
    run("fmeda", folder, "--language", language)
    first, after = (folder / "fmeda.xlsx").read_bytes(), figures(folder)
    assert (after["fmeda"], after["warnings"]) == (before["fmeda"], before["warnings"])
    assert after["tables"][-1]["rows"] == openpyxl.load_workbook(folder / "fmeda.xlsx").active.max_row - 2
    run("fmeda", folder, "--language", language, "--force")
    assert (folder / "fmeda.xlsx").read_bytes() == first


def test_a_worksheets_faults_are_located(product):
    sheet = "designators,part,mode,effect,coverage\n"
    faulty = "K1,,melts,alarm,\nK1,,short,trips,\nQ1,,open,failure-to-trip,0.5\n"
    faulty += "Q1,,short,alarm,\nQ1,,short,no-part,\n"
    found = errors(product("", {**BOM, "fmeda.csv": sheet + faulty}))
    assert [each.split(":")[1] for each in found] == ["2", "3", "4", "6"]
    stale = messages(
        figures(product("", {**BOM, "fmeda.csv": sheet + "K7,,short,alarm,\nK1,Old,short,alarm,\n"}))
    )
    assert ("no fitted part is 'K7'" in stale, "was judged as 'Old'" in stale) == (True, True)


def test_the_sheet_is_a_download_of_the_internal_edition_alone(product, tmp_path):
    product(CHANNEL, BOM)
    for editions, expected in (("internal", ["relay.fmeda.en.xlsx"]), ("customer", [])):
        (tmp_path / "products/catalogue.yaml").write_text(f"languages: [en]\neditions: [{editions}]")
        assert run("generate", "--no-pdf", "--jobs", 1, "-C", tmp_path).exit_code == 0
        assert [path.name for path in (tmp_path / "docs").rglob("*fmeda*.xlsx")] == expected


def test_another_table_of_that_name_is_left_alone(product):
    found = figures(product("", {**BOM, "fmeda.csv": "Function,Risk\nTrip,High\n"}))
    assert (found["fmeda"], "this table is not read" in messages(found)) == (None, True)
