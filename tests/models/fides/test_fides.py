"""FIDES as a user meets it."""

import math
import re
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

import reldossier
from conftest import PRODUCTS, SHARED, dossier, errors, figures, needs_shared, write_files
from reldossier.compute.part_rates import row_rate
from reldossier.models.fides.tables import type_rows

CABINET = "prediction:\n  method: fides\n  temperature: 40\n  fides: {life_profile: cabinet}\n"
HEAD = "designators,value,footprint,description\n"
MIXED = HEAD + "C1 C2,100nF/50V,0603,X7R\nU1,LM358,SOIC-8,\nJ1,,PinHeader_2x05,Header\nR1,10k,0603,\n"
# Only the steady terms remain: no cycles, vibration, humidity or pollution. Πinduced is 1.
STILL = """prediction:
  method: fides
  fides:
    placement: 1
    ruggedising: 1
    process: 1
    part_manufacturing: 1
    life_profile:
      - {hours: 8760, powered: true, temperature: 40, humidity: 0, swing: 0, cycles: 0, cycle_duration: 0,
         peak: 40, vibration: 0, pollution: 0, application: 1}
"""


def parts(folder):
    return [part for each in reldossier.load_product(folder).design.assemblies for part in each.parts]


def fit(folder):
    return figures(folder)["prediction"]["failure_rate"] * 1000


def warnings(folder):
    return [each["message"] for each in figures(folder)["warnings"]]


def arrhenius(energy):
    return math.exp(11604 * energy * (1 / 293 - 1 / 313))


@pytest.mark.parametrize(
    ("row", "section"),
    [
        ("C1,100nF/50V,0603,X7R", "c-cer2-1"),
        ("C1,220nF/50V,0603,X7R", "c-cer2-2"),
        ("C1,1nF/50V,0603,C0G", "c-cer1-1"),
        ("C1,2.2nF/50V,0603,NP0", "c-cer1-2"),
        ("C1,100nF/50V,0805,X7R soft termination", "c-flex-x7r-1"),
        ("C1,100uF/16V,,Polymer aluminium capacitor", "c-alu-solid"),
        ("C1,100nF/310VAC,,Film capacitor X2", "c-film-pp"),
        ("R1,4k7,0603,1%", "r-thick-smd"),
        ("R1,4k7,0603,0.1%", "r-thin-smd-low"),
        ("R1,47k,0603,Thin film resistor", "r-thin-smd-mid"),
        ("R1,1M,0603,Resistor 0.05%", "r-thin-smd-high"),
        ("R1,1R 2W,2512,", "r-film-power"),
        ("FB1,600R@100MHz,0603,", "l-multilayer"),
        ("T1,230V 250VA,,Mains transformer", "t-high-power"),
        ("D1,1N4148W,SOD-123,", "d-signal / smd-signal"),
        ("D1,SS56,D_SMC,Schottky rectifier 5A", "d-rectifier-power / smd-c-lead"),
        ("D1,SMDJ24A,DO-214AB,TVS diode", "d-tvs-power / smd-c-lead"),
        ("RV1,14D471K,,Varistor", "d-tvs / tht-power"),
        ("Q1,2N7002,SOT23,N-channel MOSFET", "q-mos / smd-signal"),
        ("Q1,IRF540,TO-220-3,N-channel MOSFET", "q-mos-power / tht-power"),
        ("Q1,IRLR024,Package_TO_SOT_SMD:TO-252-2,MOSFET", "q-mos-power / smd-power"),
        ("D1,WHITE,LED_0603,LED", "led-white / led-standard"),
        ("U1,STM32F407,LQFP-144,", "ic-processor / lqfp"),
        ("U1,STM32G0,Package_DFN_QFN:QFN-48_6x6mm_P0.4mm,Microcontroller", "ic-processor / qfn-fine"),
        ("U1,74HC14,SOIC127P600X175-14N,", "ic-digital / so"),
        ("U1,LM358,VSSOP-8,", "ic-analogue / tssop"),
        ("U1,AMS1117-3.3,SOT-223,", "ic-analogue / smd-medium"),
        ("U1,PC817,DIP-4,", "opto-phototransistor / pdip"),
        ("Y1,8MHz,HC-49U,Crystal", "x-crystal-tht"),
    ],
)
def test_the_row_and_package_are_read_from_the_text(product, row, section):
    assert parts(product(CABINET, {"bom.csv": f"{HEAD}{row}\n"}))[0].rating.section == section


@pytest.mark.parametrize(
    ("rate_id", "stresses", "expected"),
    [
        ("c-film-pp", "stress: 0.6", 0.02 * 2.5 * 0.18 * 2**6 * arrhenius(0.65)),
        ("fuse", "current: 0.4 A, value: 2 A", 0.5 * 0.13 * 0.25**1.5 * arrhenius(0.15)),
        ("k-relay", "stress: 0.5, load: inductive, value: DPDT 8A", 1.1 * (0.29 * 1.2 + 0.55 * 3 * 1.2 * 1)),
        ("s-toggle", "stress: 1, value: SPST 1A", 0.85 * (0.21 * 1.11 + 0.59 * 0.56 * 1.5 * 0.3)),
        ("r-network", "stress: 0, elements: 4", 0.01 * 2 * 0.01 * arrhenius(0.15)),
        # 20 K over the air: the reference of 60 °C.
        ("q-mos-power", "dissipation: 0.344827586, value: TO-220", 0.56 * 10),
    ],
)
def test_types_without_a_published_value_against_a_calculation_by_formula(
    product, rate_id, stresses, expected
):
    folder = product(
        f"{STILL}  stresses: [{{{stresses}}}]\n", {"bom.csv": f"quantity,rate_id\n1,{rate_id}\n"}
    )
    assert fit(folder) == pytest.approx(expected)


def test_the_weights_of_every_row_add_up_to_one():
    for row in filter(lambda row: row.lambda0, type_rows().values()):
        assert row.g_th + row.g_el + row.g_tcy + row.g_mech + row.g_rh + row.g_chem == pytest.approx(1), (
            row.id
        )


@pytest.fixture(scope="module")
def ratings(tmp_path_factory):
    bom = "quantity,rate_id\n" + "".join(f"1,{name}\n" for name in type_rows())
    files = {"product.yaml": f"name: All\n{CABINET}", "bom.csv": bom}
    return [part.rating for part in parts(write_files(tmp_path_factory.mktemp("c") / "products/all", files))]


def rate(rating, temperature):
    terms = rating.terms(temperature, None)
    return terms.base * math.prod(value for _, value in terms.factors)


@given(st.floats(-30, 100), st.floats(0, 20))
def test_no_rate_falls_as_the_temperature_rises_but_that_of_cold_contacts(ratings, temperature, step):
    for rating in ratings:
        if temperature >= 0 or rating.row.formula not in ("relay", "switch"):
            assert rate(rating, temperature + step) >= rate(rating, temperature) * (1 - 1e-12), rating.section


@given(st.floats(0, 1), st.floats(0, 1), st.floats(-30, 100))
def test_no_rate_falls_as_the_stress_rises(ratings, one, other, temperature):
    for rating in filter(lambda each: each.stress is not None, ratings):
        low, high = (rate(rating.at_stress(stress), temperature) for stress in sorted((one, other)))
        assert high >= low * (1 - 1e-12), rating.section


def test_splitting_a_row_changes_nothing(product):
    yaml = CABINET + "  count_boards: true\n"
    split = MIXED.replace("C1 C2,100nF/50V,0603,X7R", "C1,100nF/50V,0603,X7R\nC2,100nF/50V,0603,X7R")
    whole = fit(product(yaml, {"bom.csv": MIXED}))
    assert fit(product(yaml, {"bom.csv": split}, id="split")) == pytest.approx(whole, rel=1e-12)


def test_a_rule_overrules_an_assembly_and_that_the_product(product):
    yaml = CABINET.replace("cabinet", "cabinet, placement: 1.3")
    yaml += "  rules: [{designators: C2, placement: 2.5}]\nassemblies: {io: {placement: 2}}\n"
    bom = "designators,value,assembly\nC1,100nF,io\nC2,100nF,io\nC3,100nF,cpu\nJ1,Header,io\n"
    folder = product(yaml, {"bom.csv": bom})
    placements = {part.row.designators[0]: part.rating.factors.placement for part in parts(folder)}
    assert placements == {"C1": 2, "C2": 2.5, "C3": 1.3, "J1": 1}
    assert "in the assembly “io” | 2, 2.5 |" in dossier(folder)


def test_each_board_follows_its_own_pins_and_joints_are_not_counted_again(product):
    bom = "designators,value,footprint,assembly\nU1,LM358,SOIC-8,a\nU2 U3,74HC595,SOIC-16,b\n"
    folder = product(CABINET + "  count_boards: true\n", {"bom.csv": bom})
    boards = [dict(part.rating.inputs.shown)["points"] for part in parts(folder) if part.family == "board"]
    assert (boards, len(parts(folder))) == ([8, 32], 4)
    assert "Solder joints are included in the rate of each part." in dossier(folder)


def test_a_named_handbook_gives_way_and_a_company_rate_stands(product):
    plain = fit(product(CABINET, {"bom.csv": MIXED}))
    yaml = CABINET + "  library: [own.csv, mil-hdbk-217f]\n  environment: GB\n"
    files = {"bom.csv": MIXED + "U9,ACME-7,,\n", "own.csv": "part_number,failure_rate\nACME-7,5 FIT\n"}
    assert fit(product(yaml, files, id="both")) == pytest.approx(plain + 5)


def test_a_life_profile_must_be_named(product):
    [missing] = errors(product("prediction: {method: fides}", {"bom.csv": MIXED}))
    assert "FIDES needs a life profile" in missing
    [unknown] = errors(product(CABINET.replace("cabinet", "rack"), {"bom.csv": MIXED}))
    assert "product.yaml:4" in unknown and "expected cabinet, or a list of phases" in unknown


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("humidity: 0", "humidity: 0.3", "per cent"),
        ("peak: 40", "peak: 30", "expected at least the temperature of 40"),
        ("peak: 40", "peak: 130", "FIDES holds from -55 to 125"),
        ("hours: 8760", "hours: 0", "above 0"),
        (", application: 1", "", "application"),
        ("process: 1", "process: 0.5", "from 1 to 8"),
    ],
)
def test_a_value_beyond_the_model_is_refused(product, old, new, message):
    [error] = errors(product(STILL.replace(old, new), {"bom.csv": MIXED}))
    assert message in error


def test_a_part_beyond_its_rating_is_refused(product):
    bom = HEAD + "C1,100uF/16V 85°C,,Aluminium electrolytic capacitor\n"
    [error] = errors(product(CABINET.replace("40", "84"), {"bom.csv": bom}))
    assert "is overstressed" in error and "82 °C" in error


def test_a_profile_states_the_temperature_and_one_that_differs_is_pointed_out(product):
    results = figures(product(STILL, {"bom.csv": MIXED}))
    assert results["warnings"] == []
    assert "product_temperature" not in results["studies"]["part_stress"]["by_default"]
    [warning] = warnings(product(STILL + "  temperature: 55\n", {"bom.csv": MIXED}))
    assert "every phase is moved by +15 K" in warning


def test_a_study_and_a_scenario_give_what_the_changed_product_gives(product):
    scenarios = "scenarios: {hot: {temperature: 55}, shielded: {parts: [{type: c-cer2-1, placement: 1}]}}\n"
    studies = figures(product(CABINET + scenarios, {"bom.csv": MIXED}))["studies"]
    hot = fit(product(CABINET.replace("40", "55"), {"bom.csv": MIXED}))
    shielded = fit(product(CABINET + "  stresses: [{type: c-cer2-1, placement: 1}]\n", {"bom.csv": MIXED}))
    assert [each["failure_rate"] * 1000 for each in studies["scenarios"]] == pytest.approx([hot, shielded])
    [tabled] = [each["failure_rate"] for each in studies["temperature"] if each["temperature"] == 55]
    assert tabled * 1000 == pytest.approx(hot)


def test_the_default_of_pi_pw_is_pointed_out_where_it_leads(product):
    files = {"bom.csv": MIXED + "Q1,IRF540,TO-220,MOSFET\n"}
    [warning] = warnings(product(CABINET, files))
    assert warning.startswith("Q1 (") and "ΠPW" in warning
    assert warnings(product(CABINET.replace("cabinet", "cabinet, pi_pw: 10"), files)) == []
    files["bom.csv"] += "U2-U400,LM358,SOIC-8,\n"
    assert warnings(product(CABINET, files)) == []


def test_a_mosfet_of_unknown_size_is_pointed_out(product):
    files = {"bom.csv": HEAD + "Q1,ACME60,,N-channel MOSFET\n"}
    [warning] = warnings(product(CABINET, files))
    assert "is taken as a MOSFET below 5 W" in warning
    assert warnings(product(CABINET + "  stresses: [{designators: Q1, value: 0.3 W}]\n", files)) == []


def test_stand_ins_are_labelled_and_a_display_stays_unrated(product):
    bom = HEAD + "RV1,14D471K,,Varistor\nK1,G2RL-1,,Relay\nDS1,,,7-segment LED display\n"
    folder = product(CABINET, {"bom.csv": bom})
    varistor, relay, display = parts(folder)
    assert "stand_in" in varistor.rating.defaults and "humidity_term" in relay.rating.defaults
    assert display.status == "unrated"
    assert "These substitutions are not part of FIDES" in dossier(folder)
    assert "their failure rates are approximate" in dossier(folder, edition="customer")


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_customer_sees_every_choice(language):
    text = dossier(PRODUCTS / "voltage-monitor", language, "customer")
    for printed in ("Πprocess | 3 |", "ΠPW | 3 |", "Πruggedising | 1.7", "| 45 | 25 |", "PA-7"):
        assert printed in text
    assert "compliant" not in text and "217F" not in text


def test_the_example_relay_has_about_90_000_h_with_all_parts_in_series(tmp_path):
    """An independent calculation, with other guesses at the diodes' ratings, gave 11 200 FIT."""
    folder = shutil.copytree(PRODUCTS / "numerical-relay", tmp_path / "products/relay")
    text = (folder / "product.yaml").read_text("utf-8")
    stresses = re.search(r"^  stresses:\n(?:    .*\n)+", text, re.MULTILINE)[0]
    assemblies = re.search(r"^assemblies:\n(?:  .*\n)+", text, re.MULTILINE)[0]
    for name, placement in {"cpu": 1, "analogue-input": 2, "binary-io": 2, "supply": 2.5}.items():
        assemblies = assemblies.replace(f"\n  {name}:\n", f"\n  {name}:\n    placement: {placement}\n")
    shutil.rmtree(folder / "field")
    write_files(
        folder, {"product.yaml": f"name: Relay\n{CABINET}  count_boards: true\n{stresses}{assemblies}"}
    )
    settings = reldossier.load_product(folder).design.settings
    rated = [part for part in parts(folder) if part.rating]
    total = sum(row_rate(part, settings).rate * (1 + (part.row.assembly == "supply")) for part in rated)
    assert total * 1000 == pytest.approx(11_200, rel=0.1)


@needs_shared
@pytest.mark.parametrize("name", ["altium_cp1252_voltage_card.csv", "kibom_semicolon_footer_mppt.csv"])
def test_an_unedited_export_is_rated_whole(product, name):
    folder = product(CABINET, {"bom.csv": (SHARED / "boms" / name).read_bytes()})
    assert {part.rating.wording for part in parts(folder) if part.is_counted} == {"fides"}
