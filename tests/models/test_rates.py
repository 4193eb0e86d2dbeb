"""Handbook figures here are those of MIL-HDBK-217F Appendix A."""

import csv

import pytest

from conftest import PRODUCTS, SHARED, errors, figures, needs_shared, run, write_files
from reldossier.models.library.tables import built_in
from reldossier.records.rules import COMMON_ENVIRONMENTS

GB = "prediction:\n  library: mil-hdbk-217f\n  environment: GB\n"
BOARD = {"bom.csv": "Ref,Value,Footprint,MPN\nR1-R4,1k,0603,\nU1,,SOIC-8,ACME-77\n"}
RESISTOR, SMALL_IC = 0.0037 * 10, 0.033 * 10


def rate(folder):
    return figures(folder)["prediction"]["failure_rate"]


def warnings(folder):
    return [each["message"] for each in figures(folder)["warnings"]]


@needs_shared
def test_the_handbook_is_shipped_cell_for_cell():
    rows = list(csv.DictReader((SHARED / "handbook" / "parts-count.csv").read_text("utf-8").splitlines()))
    expected = {
        row["id"]: {code: float(row[code]) for code in COMMON_ENVIRONMENTS if row[code]} for row in rows
    }
    assert {name: entry.rates for name, entry in built_in("mil-hdbk-217f").by_id.items()} == expected


def test_every_built_in_row_has_a_source_and_a_chinese_name():
    for name in ("mil-hdbk-217f", "acheng-pmh-40", "acheng-pgl-64"):
        for entry in built_in(name).by_id.values():
            assert entry.source and not entry.description.get("zh").isascii()


@pytest.mark.parametrize(
    ("environment", "row", "expected"),
    [
        ("GB", "resistor-rm,", 3 * 0.0037 * 10),
        ("gf", "resistor-rlr,M", 3 * 0.016),
        ("GF", "relay-general,commercial", 3 * 0.12 * 2.9),
        ("GB", "ic-mos-cpu-32,Class B-1", 3 * 0.19 * 2),
        ("GB", "diode-zener,none", 3 * 0.0033),
        ("GB", "fuse,mil-spec", 3 * 0.010),
    ],
)
def test_a_row_is_quantity_times_rate_times_quality_factor(product, environment, row, expected):
    folder = product(GB.replace("GB", environment), {"bom.csv": f"quantity,rate_id,quality\n3,{row}"})
    assert (rate(folder), warnings(folder)) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("yaml", "row", "message"),
    [
        (
            GB.replace("GB", "CL"),
            "relay-general,",
            "bom.csv:2: error: mil-hdbk-217f gives no rate for relay-general",
        ),
        (GB, "resistor-rmm,", "did you mean 'resistor-rm'?"),
        (GB, "resistor-rm,jantx", "quality: found 'jantx'; for resistor-rm, expected commercial, s, r"),
        (GB.replace("GB", "XX"), "fuse,", "product.yaml:3: error: environment: found 'XX'"),
        (GB + "  quality: best", "fuse,", "product.yaml:4: error: quality: found 'best'"),
        ("prediction: {library: mil-hdbk-217f}", "fuse,", "the key 'environment' is missing"),
        ("prediction: {library: mil-hdbk-217}", "fuse,", "did you mean 'mil-hdbk-217f'?"),
        ("prediction: {library: ../../../rates.csv}", "fuse,", "the path leaves the catalogue"),
        ("prediction: {library: acheng-pgl-64, environment: GB}", "crystal,", "expected b1, none"),
        (GB + "  rules: [{designators: R1}]", "fuse,", "a rule that decides nothing"),
        ("", "fuse,", "it needs `prediction: {library: mil-hdbk-217f}`"),
    ],
)
def test_refusals(product, yaml, row, message):
    (found,) = errors(product(yaml, {"bom.csv": f"quantity,rate_id,quality\n1,{row}"}))
    assert message in found


def test_the_papers_libraries(product):
    bom = {"bom.csv": "名称,数量\n二极管,10\n螺丝接点,19\n"}
    assert rate(product("prediction: {library: acheng-pmh-40}", bom)) == pytest.approx(14 + 0.38)
    screened = "prediction: {library: acheng-pgl-64, environment: GB, quality: B1}"
    assert rate(product(screened, bom)) == pytest.approx(10 * 0.27 * 0.4 + 0.38)


def test_a_company_library_is_shared_and_matched_by_part_number_or_id(product, tmp_path):
    write_files(
        tmp_path,
        {
            "products/catalogue.yaml": "defaults: {prediction: {library: [rates.csv, mil-hdbk-217f]}}",
            "products/rates.csv": "id,MPN,FIT,source\n,acme-7*,12,Data sheet\nresistor-rm,,0.5,Returns\n",
        },
    )
    assert rate(product("prediction: {environment: GB}", BOARD)) == pytest.approx(0.012 + 4 * 0.0005)


def test_a_library_in_the_handbooks_form(product):
    library = "id,quality_group,GB,GF1,covers\nchip,resistor,0.001,0.004,resistor-r*\n"
    files = {"bom.csv": "Ref,Value,Footprint\nR1,1k,0603", "own.csv": library}
    assert rate(product("prediction: {library: own.csv, environment: GF1}", files)) == pytest.approx(0.04)
    assert (
        "gives no rate for chip"
        in errors(product("prediction: {library: own.csv, environment: GM}", files))[0]
    )


def test_one_makers_figure_does_not_stand_for_a_whole_type(product):
    files = {**BOARD, "own.csv": "id,mpn,FIT\nresistor-rm,OTHER-1,0.1\n"}
    yaml = "prediction: {library: [own.csv, mil-hdbk-217f], environment: GB}"
    assert rate(product(yaml, files)) == pytest.approx(4 * RESISTOR + SMALL_IC)


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("{designators: R2-R3, fitted: false}", 2 * RESISTOR + SMALL_IC),
        ("{designators: R1, rate_id: resistor-rd}", 3 * RESISTOR + 0.1 + SMALL_IC),
        ("{designators: 'R*', quality: m}", 4 * 0.0037 + SMALL_IC),
        ("{part: 'acme*', failure_rate: 20 FIT, source: Data sheet}", 4 * RESISTOR + 0.02),
        ("{footprint: SOIC-8, rate_id: none}", 4 * RESISTOR),
    ],
)
def test_rules(product, rule, expected):
    folder = product(f"{GB}  rules: [{rule}]", BOARD)
    assert (rate(folder), warnings(folder)) == (pytest.approx(expected), [])


def test_a_products_rules_come_before_the_catalogues(product, tmp_path):
    common = (
        "[{designators: 'R*', rate_id: resistor-rd}, {part: ACME-77, rate_id: fuse}, {part: x, quality: m}]"
    )
    write_files(tmp_path, {"products/catalogue.yaml": f"defaults: {{prediction: {{rules: {common}}}}}"})
    folder = product(
        GB + "  rules: [{designators: R1, rate_id: none}, {designators: Z9, fitted: false}]", BOARD
    )
    assert rate(folder) == pytest.approx(3 * 0.1 + 0.01)
    assert [message[:25] for message in warnings(folder)] == ["this rule decides nothing"]


def test_a_part_without_a_rate_makes_a_draft_until_it_is_decided(product, tmp_path):
    bom = {"bom.csv": "Ref,Value\nR1,1k\nBZ1 BZ2,Buzzer\nK1,NC\n"}
    results = figures(product(GB + "claims: {mtbf: 1000 h}", bom))
    assert (results["prediction"]["unrated"], results["claims"]["mtbf"]["prediction"]) == (2, "unknown")
    assert [each["line"] for each in results["warnings"]] == [3, 4]
    assert run("check", "--strict", "-C", tmp_path).exit_code == 1
    product(
        GB + "  rules: [{part: Buzzer, failure_rate: 1, source: Maker}, {designators: K1, fitted: true}]", bom
    )
    assert run("check", "--strict", "-C", tmp_path).exit_code == 0


def test_boards_and_joints_are_added_only_when_asked_for(product):
    assert rate(product(GB, BOARD)) == pytest.approx(4 * RESISTOR + SMALL_IC)
    added = 0.022 * 2 + (4 * 2 + 8) * 0.000069
    assert rate(product(GB + "  count_boards: true", BOARD)) == pytest.approx(4 * RESISTOR + SMALL_IC + added)


def test_the_made_up_relay_needs_no_decision():
    results = figures(PRODUCTS / "numerical-relay")
    assert (results["made_up"], results["prediction"]["unrated"], results["warnings"]) == (True, 0, [])
