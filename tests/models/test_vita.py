"""VITA 51.1, against the standard's printed examples and figures worked out from its rules."""

import math
import shutil

import pytest

from conftest import PRODUCTS, dossier, errors, figures, write_files

HEAD = "designators,rate_id,value,quality,temperature_rise\n"
VITA = "adjustment: vita-51.1, pedigree: Plan QP-12"
STRESS = "method: part-stress, temperature: 40"


@pytest.fixture
def board(product):
    def write(rows, keys, environment="GB", more=""):
        yaml = f"prediction: {{library: mil-hdbk-217f, environment: {environment}, {keys}}}\n{more}"
        return product(yaml, {"bom.csv": HEAD + rows})

    return write


def rate(folder):
    return figures(folder)["prediction"]["failure_rate"]


def gain(board, row, method):
    return rate(board(row, f"{method}, {VITA}")) / rate(board(row, method))


def linear_ic(board, environment, junction):
    keys = f"method: part-stress, temperature: {junction}, {VITA}"
    return rate(board("U1,ic-mos-linear-100,14 pins hermetic,,0\n", keys, environment))


@pytest.mark.parametrize(
    ("environment", "junction", "printed", "within"),
    [
        ("GB", 50, 0.009514371, 1e-9),
        ("GF", 60, 0.024, 5e-4),
        ("NS", 60, 0.034, 5e-4),
        ("AIC", 75, 0.057, 5e-4),
    ],
)
def test_the_ics_of_appendices_g_and_h(board, environment, junction, printed, within):
    assert linear_ic(board, environment, junction) == pytest.approx(printed, abs=within)


def test_the_terms_of_appendix_h(board):
    # πE is 0.5 in GB and 2 in GF, and C1 is 0.01.
    benign, fixed = linear_ic(board, "GB", 50), linear_ic(board, "GF", 50)
    c2 = (fixed - benign) / 1.5
    assert (c2, (benign - 0.5 * c2) / 0.01) == pytest.approx((0.0048415, 0.7093641), abs=5e-8)


def test_the_ratios_by_which_appendix_h_moves_a_makers_rate(board):
    assert 0.002 * linear_ic(board, "AUF", 90) / linear_ic(board, "GB", 50) == pytest.approx(0.027691175)
    flying, benign = (rate(board("U1,ic-mos-linear-100,,,\n", VITA, code)) for code in ("AUF", "GB"))
    assert 0.002 * flying / benign == pytest.approx(0.027368421)


@pytest.mark.parametrize(
    ("row", "by_stress", "by_count"),
    [
        ("U1,ic-mos-digital-100,,,", 1 / 10, 1 / 10),
        ("U1,ic-mos-digital-100,,class-b-1,", 1, 1),
        ("U1,ic-mos-sram-1m,16 Mbit,class-b,", None, 1),
        ("D1,diode-zener,,,", 1 / 8, 1 / 8),
        ("D1,diode-general,,,", (0.5 / 0.7) ** 2.43 / 8, 1 / 8),
        ("U1,opto-isolator,,,", 1 / 8, 1 / 8),
        ("Q1,transistor-si-fet,,,", 0.1 / 8, 1 / 8),
        ("Q1,transistor-si-fet,JFET,,", 1 / 8, 1 / 8),
        ("Q1,,IGBT,,", 1 / 8, 1 / 8),
        ("R1,resistor-rm,,,", 0.1 / 10, 1),
        ("R1,resistor-rl,,,", 1 / 10, 1),
        ("C1,capacitor-cdr,,,", 0.1 / 10 * ((5 / 6) ** 3 + 1) / ((4 / 6) ** 3 + 1), 1),
        ("C1,capacitor-cc,,,", 0.46 / 10 * ((5 / 6) ** 3 + 1) / ((4 / 6) ** 3 + 1), 1),
        ("C1,capacitor-cu,,,", 1 / 10 * ((5 / 6) ** 5 + 1) / ((4 / 6) ** 5 + 1), 1),
        ("C1,capacitor-cwr,100nF,,", 0.1 / 10 * ((5 / 6) ** 17 + 1) / ((4 / 6) ** 17 + 1), 1),
        ("C1,capacitor-cwr,47nF,,", 1 / 10 * ((5 / 6) ** 17 + 1) / ((4 / 6) ** 17 + 1), 1),
        ("K1,relay-general,,,", 1.5 / 2.9, 1),
        ("K1,relay-solid-state,,,", 1 / 1.9, 1),
        ("J1,connector-rectangular,,,", 0.5 / 2, 1),
        ("Y1,crystal,,,", 1 / 2.1, 1),
        ("Z1,filter-lc,,,", 1 / 2.9, 1),
        ("T1,transformer-power,,,", 1, 1),
        ("F1,circuit-breaker,,,", 1, 1),
    ],
)
def test_each_method_gets_only_its_own_rules(board, row, by_stress, by_count):
    assert gain(board, row, "method: parts-count") == pytest.approx(by_count)
    if by_stress:
        assert gain(board, row, STRESS) == pytest.approx(by_stress)


@pytest.mark.parametrize(
    ("rate_id", "size", "c1", "is_beyond"),
    [
        ("ic-mos-sram-1m", "4 Mbit", 0.124, False),
        ("ic-mos-prom-1m", "64 Mbit", 0.0544, False),
        ("ic-mos-rom-1m", "16 Mbit", 0.0208, False),
        ("ic-mos-dram-1m", "256 Mbit", 0.16, False),
        ("ic-mos-dram-1m", "1 Gbit", 0.16, True),
        ("ic-mos-dram-1m", "DDR3", 0.16, True),
    ],
)
def test_larger_memories(board, rate_id, size, c1, is_beyond):
    results = figures(board(f"U1,{rate_id},{size} 48 pins,,10\n", f"{STRESS}, {VITA}"))
    pi_t = 0.1 * math.exp(-0.6 / 8.617e-5 * (1 / 323 - 1 / 298))
    assert results["prediction"]["failure_rate"] == pytest.approx(c1 * pi_t + 3.6e-4 * 48**1.08 * 0.5)
    assert ["up to 256 Mbit" in each["message"] for each in results["warnings"]] == [True] * is_beyond


def test_a_bga_needs_the_adjustment(board):
    def keys(leads):
        joint = "distance: 740, height: 5, board_expansion: 15, package_expansion: 7, package_rise: 10"
        life = f"leads: {leads}, cycles: 0.03, design_life: 1 y"
        return f"{STRESS}, stresses: [{{surface_mount: {{{joint}, {life}}}}}]"

    row = "P1,board-smt,,,\n"
    leadless = rate(board(row, keys("leadless"), "GF"))
    assert rate(board(row, f"{keys('plastic-bga')}, {VITA}", "GF")) == pytest.approx(leadless / 100)
    assert "has plastic-bga leads" in errors(board(row, keys("plastic-bga"), "GF"))[0]


@pytest.mark.parametrize("pedigree", ["", ", pedigree: ' '"])
def test_the_pedigree_is_required(board, pedigree):
    (error,) = errors(board("U1,ic-mos-linear-100,,,\n", f"adjustment: vita-51.1{pedigree}"))
    assert "product.yaml:1" in error and "expected `pedigree`" in error


def test_a_catalogue_may_leave_the_pedigree_to_each_product(board, tmp_path):
    write_files(tmp_path, {"products/catalogue.yaml": "defaults: {prediction: {adjustment: vita-51.1}}"})
    row = "U1,ic-mos-linear-100,,,\n"
    assert "expected `pedigree`" in errors(board(row, "quality: commercial"))[0]
    assert rate(board(row, "pedigree: QP-12")) == pytest.approx(0.0095)
    assert rate(board(row, "adjustment: none")) == pytest.approx(0.095)


@pytest.mark.parametrize(
    ("row", "keys", "said"),
    [
        ("U1,ic-mos-linear-100,,,", "pedigree: QP-12", "does not use it"),
        ("R1,resistor-rm,,,", VITA, "no part"),
    ],
)
def test_a_key_without_effect_gets_a_warning_and_no_mention(board, row, keys, said):
    folder = board(row, keys)
    assert [said in each["message"] for each in figures(folder)["warnings"]] == [True]
    assert "VITA" not in dossier(folder, edition="customer")


def test_a_rule_withholds_it_from_single_parts_also_in_a_scenario(board):
    keys = f"{VITA}, rules: [{{designators: U2, known_pedigree: false}}]"
    swap = "scenarios: {other: {parts: [{designators: U2, rate_id: ic-mos-linear-300}]}}"
    folder = board('"U1,U2,U3",ic-mos-linear-100,,,\n', keys, more=swap)
    results = figures(folder)
    assert results["prediction"]["failure_rate"] == pytest.approx(0.0095 * (1 + 10 + 1))
    assert results["studies"]["scenarios"][0]["failure_rate"] == pytest.approx(0.0095 * 2 + 0.17)
    assert "rated with the handbook alone | 1 |" in dossier(folder, edition="customer")


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_customer_reads_the_pedigree_as_text(board, language):
    keys = f"{STRESS}, adjustment: vita-51.1, pedigree: 'Plan <b>QP</b> | 12'"
    text = dossier(board("J1,connector-rectangular,,,\n", keys), language, "customer")
    assert "ANSI/VITA 51.1" in text and "QP" in text and "<b>" not in text and "complian" not in text


def test_the_made_up_relay_in_series(tmp_path):
    """An independent calculation for its 884 parts, without the display, took these two sizes."""
    rules = "[{part: PCA9554*, rate_id: ic-mos-digital-10k}, {part: FT232R*, rate_id: ic-mos-digital-60k}]"
    write_files(tmp_path, {"products/catalogue.yaml": f"defaults: {{prediction: {{rules: {rules}}}}}"})
    results = figures(shutil.copytree(PRODUCTS / "numerical-relay", tmp_path / "products/relay"))
    assert 1e6 / (results["prediction"]["failure_rate_all_parts"] - 2.5) == pytest.approx(163_000, abs=500)
