"""Stresses in BOMs and product.yaml, and the design studies. Expected rates are worked out here."""

import json
import math
import shutil

import pytest

import reldossier
from conftest import PRODUCTS, dossier, errors, figures
from reldossier.render.exports.results_file import as_json
from reldossier.results.editions import for_customer
from reldossier.results.product import compute_results

COUNT = "prediction:\n  library: mil-hdbk-217f\n  environment: GF\n"
STRESS = COUNT + "  method: part-stress\n  temperature: 25\n"
HEADER = (
    "assembly,designators,quantity,rate_id,value,stress,dissipation,temperature_rise,failure_rate,derating\n"
)
DIODE = "a,D1,1,diode-general,,0.7,,0,,\n"
CAPACITORS = "a,C1-C4,4,capacitor-cdr,100nF/50V,,,,,\n"
STATED = "b,M1,1,,Module,,,,0.05,\n"


def diode(temperature=25, stress=0.7, pi_e=6, pi_q=8):
    return 0.0038 * math.exp(-3091 * (1 / (temperature + 273) - 1 / 298)) * stress**2.43 * pi_q * pi_e


def capacitor(stress, temperature=25):
    heat = math.exp(-0.35 / 8.617e-5 * (1 / (temperature + 273) - 1 / 298))
    return 0.002 * heat * 0.1**0.09 * ((stress / 0.6) ** 3 + 1) * 10 * 10


def rules(*items):
    return f"  stresses: [{', '.join(items)}]\n"


@pytest.fixture
def board(product):
    return lambda yaml, *rows, id="relay": product(yaml, {"bom.csv": HEADER + "".join(rows)}, id)


def rate(folder):
    return figures(folder)["prediction"]["failure_rate"]


def studies(folder):
    return figures(folder)["studies"]


def warnings(folder):
    return [each["message"] for each in figures(folder)["warnings"]]


def by(key, outcomes):
    return {each[key]: each["failure_rate"] for each in outcomes}


def test_columns_alone_give_the_handbooks_figure(board):
    results = figures(board(STRESS, DIODE))
    assert results["prediction"]["failure_rate"] == pytest.approx(0.07667, abs=5e-6)
    assert results["studies"]["part_stress"]["known_inputs"] == 1
    assert results["warnings"] == []


def test_the_derating_credit_is_not_stacked_on_a_model(board):
    prediction = figures(board(STRESS, "a,D1,1,diode-general,,,,0,,0.7\n", "a,R1,1,,,,,,3.2,0.5\n"))[
        "prediction"
    ]
    assert prediction["failure_rate"] == pytest.approx(diode() + 0.1)
    assert prediction["failure_rate_without_derating"] == pytest.approx(diode() + 3.2)


def test_shares_of_defaults_and_of_rates_that_are_kept(board):
    basis = studies(board(STRESS, DIODE, CAPACITORS, STATED, "b,H1,1,lamp-ac,,,,,,\n"))["part_stress"]
    parts = {"known_inputs": diode(), "with_defaults": 4 * capacitor(0.4), "stated": 0.05, "parts_count": 7.8}
    total = sum(parts.values())
    assert {name: basis[name] * total for name in parts} == pytest.approx(parts)
    assert basis["by_default"] == {"stress": pytest.approx(basis["with_defaults"])}


def test_the_narrower_rule_wins_and_splits_a_row(board):
    given = rules(
        "{designators: C2-C3, voltage: 40 V}", "{type: capacitor, stress: 0.2}", "{assembly: a, stress: 1}"
    )
    assert rate(board(STRESS + given, CAPACITORS)) == pytest.approx(2 * capacitor(0.8) + 2 * capacitor(0.2))


def test_a_column_overrules_a_type_but_not_a_designator(board):
    assert rate(board(STRESS + rules("{type: diode, stress: 0.5}"), DIODE)) == pytest.approx(diode())
    assert rate(board(STRESS + rules("{designators: d1, stress: 0.5}"), DIODE)) == pytest.approx(
        diode(25, 0.5)
    )


def test_local_air_adds_to_a_parts_own_rise(board):
    folder = board(
        STRESS + rules("{assembly: a, ambient_rise: 15}"), "a,D1,1,diode-general,,0.7,,,,\n", CAPACITORS
    )
    assert rate(folder) == pytest.approx(diode(25 + 15 + 20) + 4 * capacitor(0.4, 40))


def test_a_resistors_dissipation_overrules_the_stress_of_its_type(board):
    folder = board(STRESS + rules("{type: resistor, stress: 0.1}"), "a,R1,1,resistor-rm,1k 1/4W,,0.2,,,\n")
    assert rate(folder) == pytest.approx(0.0037 * 0.2**0.39 * 0.71 * math.exp(1.1 * 0.8) * 10 * 4)


@pytest.mark.parametrize(
    ("yaml", "row", "message"),
    [
        (STRESS, "a,D1,1,diode-general,,1.2,,,,\n", "bom.csv:2: error"),
        (STRESS, "a,R1,1,resistor-rm,1k 0.1W,,0.2,,,\n", "dissipation of 0.2 W is above its rating of 0.1 W"),
        (STRESS, "a,D1,1,diode-general,,0.5,,160,,\n", "up to a product temperature of 15 °C"),
        (
            STRESS.replace("25", "90"),
            "a,C1,1,capacitor-cu,10uF 85°C,,,,,\n",
            "C1 (10uF 85°C) is overstressed",
        ),
        (STRESS + rules("{voltage: 60}"), CAPACITORS, "voltage of 60 V is above its rating of 50 V"),
        (COUNT + rules("{voltage: 60}"), CAPACITORS, "is overstressed"),
        (STRESS + rules("{stress: 70}"), DIODE, "product.yaml:6: error: stress: found '70'"),
        (STRESS + rules("{type: diodes, stress: 0.5}"), DIODE, "did you mean 'diode'?"),
        (STRESS + rules("{type: diode}"), DIODE, "nothing is set"),
        (STRESS.replace("25", "313"), DIODE, "expected °C from -60 to 200"),
        (STRESS + "  mission: [{share: 0.5, temperature: 30}]", DIODE, "the shares add up to 0.5"),
        (STRESS + "  mission: [{share: 1, temperature: 180}]", DIODE, "beyond its temperature rating"),
        (COUNT + "scenarios: {hot: {temperature: 55}}", DIODE, "that needs `method: part-stress`"),
        (COUNT + "scenarios: {x: {environment: GM}}", STATED, "no rate of this product follows it"),
        (COUNT + "scenarios: {x: {environment: CL}}", "a,K1,1,relay-general,,,,,,\n", "has no rate in CL"),
        (COUNT + "scenarios: {x: {environment: XX}}", DIODE, "expected an environment's code"),
        (COUNT + "scenarios: {x: {quality: clas-b}}", DIODE, "has the level 'clas-b'"),
        (COUNT + "scenarios: {x: {parts: [{stress: 0.1}]}}", DIODE, "under `method: parts-count`"),
        (COUNT + "scenarios: {x: {parts: [{part: X, quantity: 2}]}}", DIODE, "no row of this product"),
        (COUNT + "scenarios: {x: {name: Nothing}}", DIODE, "the scenario 'x' is empty"),
        (COUNT + "scenarios: {x: {assemblies: {c: {quantity: 2}}}}", DIODE, "expected an assembly's name"),
        (
            COUNT + "scenarios: {x: {parts: [{rate_id: diode-genral}]}}",
            DIODE,
            "product.yaml:4: error: rate_id",
        ),
        (COUNT + "scenarios: {x: {parts: [{quantity: 0}]}}", DIODE, "leaves no part with a failure rate"),
        (STRESS + "scenarios: {x: {parts: [{voltage: 60}]}}", CAPACITORS, "product.yaml:6: error: C1, C2"),
    ],
)
def test_errors(board, yaml, row, message):
    (found,) = errors(board(yaml, row))
    assert message in found


@pytest.mark.parametrize(
    ("yaml", "row", "message"),
    [
        (
            STRESS,
            "a,U1,1,ic-mos-dram-1m,1 Gbit,,,,,\n",
            "beyond the handbook's tables (memories up to 1 Mbit)",
        ),
        (STRESS, "a,Q1,1,transistor-si-fet,,,3,,,\n", "dissipates 3 W"),
        (STRESS, STATED, "no part has a part-stress model"),
        (COUNT + "  method: part-stress\n", DIODE, "the handbook's 40 °C"),
        (COUNT + "  temperature: 55\n", DIODE, "parts count does not use it"),
        (COUNT + rules("{temperature_rise: 5}"), DIODE, "under `method: parts-count`"),
        (STRESS + rules("{designators: D7, stress: 0.5}"), DIODE, "no row of this product matches 'D7'"),
        (STRESS + rules("{load: lamp}"), DIODE, "load: this has no effect"),
        (STRESS + rules("{designators: D1, voltage: 5}"), DIODE, "give the rating as `value`"),
        (STRESS + rules("{quality: class-b}"), DIODE, "has the level 'class-b'"),
        (STRESS + "scenarios: {same: {temperature: 25 °C}}", DIODE, "the same figures as the baseline"),
    ],
)
def test_warnings(board, yaml, row, message):
    (found,) = warnings(board(yaml, row))
    assert message in found


def test_a_part_beyond_the_tables_stays_flagged_once_accepted(board):
    folder = board(STRESS + rules("{beyond_tables: accept}"), "a,U1,1,ic-mos-dram-1m,1 Gbit,,,,,\n")
    assert warnings(folder) == []
    assert studies(folder)["part_stress"]["beyond_tables"] == 1
    assert "outside the range of the handbook" in dossier(folder, edition="customer")


def test_sweeps_leave_stated_rates_alone_and_say_so(board):
    folder = board(STRESS, DIODE, STATED)
    found = studies(folder)
    assert by("temperature", found["temperature"]) == pytest.approx(
        {t: diode(t) + 0.05 for t in (25, 40, 55, 70, 85)}
    )
    assert by("environment", found["environment"])["NU"] == pytest.approx(diode(pi_e=19) + 0.05)
    assert "39.5\u00a0% of the baseline rate. These do not vary" in dossier(folder)


def test_no_figure_where_one_part_has_none(board):
    rows = (
        "a,C9,1,capacitor-cu,10uF 105°C,,,,,\n",
        "a,C10,1,capacitor-cu,10uF 60°C,,,,,\n",
        "a,K1,1,relay-general,,,,,,\n",
    )
    folder = board(STRESS, DIODE, *rows)
    found = studies(folder)
    assert [each["mtbf"] is None for each in found["temperature"]] == [False, False, False, True, True]
    assert [each["environment"] for each in found["environment"] if each["mtbf"] is None] == ["CL"]
    assert "No figure is given" in dossier(folder)


def test_parts_count_follows_only_the_environment(board):
    found = studies(board(COUNT, DIODE))
    assert found["temperature"] == []
    assert by("environment", found["environment"])["GM"] == pytest.approx(0.049 * 8)


def test_a_contained_product_moves_by_as_many_kelvins(board):
    board(STRESS.replace("25", "45"), DIODE, id="inner")
    folder = board(STRESS + "assemblies: {card: {product: inner, quantity: 2}}", DIODE)
    found = studies(folder)
    assert by("temperature", found["temperature"])[40] == pytest.approx(diode(40) + 2 * diode(60))
    assert by("environment", found["environment"])["GB"] == pytest.approx((diode(25) + 2 * diode(45)) / 6)
    assert found["part_stress"]["known_inputs"] == 1
    assert "keeps its own conditions: GF (ground, fixed), 45" in dossier(folder).replace("&#58;", ":")


def test_sweeps_of_gathered_rows_agree_with_a_full_prediction(tmp_path):
    folder = shutil.copytree(PRODUCTS / "numerical-relay", tmp_path / "products" / "relay")
    before = studies(folder)
    text = (folder / "product.yaml").read_text("utf-8").replace("  temperature: 40 ", "  temperature: 55 ")
    (folder / "product.yaml").write_text(text, "utf-8")
    assert rate(folder) == pytest.approx(by("temperature", before["temperature"])[55], rel=1e-12)
    (folder / "product.yaml").write_text(text.replace("environment: GB", "environment: GF"), "utf-8")
    assert rate(folder) == pytest.approx(by("id", before["scenarios"])["outdoor"], rel=1e-12)


def test_a_mission_weights_rates_by_time(board):
    mission = "  mission: [{share: 75 %, temperature: 30}, {share: 1/4, temperature: 60, environment: gm}]"
    results = figures(board(STRESS + mission, DIODE))
    assert results["studies"]["mission"]["failure_rate"] == pytest.approx(
        0.75 * diode(30) + 0.25 * diode(60, pi_e=9)
    )
    assert results["prediction"]["failure_rate"] == pytest.approx(diode())


def test_the_derating_check_takes_only_known_stresses(board):
    rows = (
        DIODE,
        CAPACITORS,
        "a,K1,1,relay-general,,0.3,,,,\n",
        "a,Q1,1,transistor-bipolar,1W,0.2,0.6,30,,\n",
    )
    for method in (COUNT, STRESS):
        check = studies(board(method, *rows))["derating"]
        assert (check["checked"], check["unchecked"], check["beyond"]) == (3, 1, 2)
        listed = [(each["designators"], each["kind"], each["stress"]) for each in check["parts"]]
        assert listed == [(["Q1"], "semiconductor_power", 0.6), (["D1"], "semiconductor_voltage", 0.7)]
    own = studies(board(STRESS + "  derating_limits: {semiconductor_voltage: 0.7, relay: 0.25}", *rows))
    assert [each["designators"] for each in own["derating"]["parts"]] == [["K1"], ["Q1"]]


def test_the_annex_of_paper_b():
    results = figures(PRODUCTS / "zsy-1")
    assert results["prediction"]["assemblies"]["event-sequence"]["failure_rate"] == pytest.approx(
        10.286, abs=1e-3
    )
    assert results["studies"]["scenarios"][0]["assemblies"]["event-sequence"] == pytest.approx(
        11.422, abs=5e-4
    )


@pytest.mark.parametrize(
    ("scenario", "expected"),
    [
        ("{temperature: 55, environment: GB}", diode(55, pi_e=1) + 0.05),
        ("{quality: JANTX}", diode(pi_q=1) + 0.05),
        ("{parts: [{type: diode, derating: 0.5}]}", diode(stress=0.5) + 0.05),
        ("{parts: [{designators: M1, derating: 1/2}]}", diode() + 0.05 / 32),
        ("{parts: [{designators: D1, rate_id: diode-switching}]}", diode() / 3.8 + 0.05),
        ("{parts: [{designators: M1, rate_id: fuse}]}", diode() + 0.02),
        ("{parts: [{type: diode, failure_rate: 10 FIT}]}", 0.06),
        ("{parts: [{part: module, quantity: 0}, {type: diode, quantity: 3}]}", 3 * diode()),
        ("{parts: [{pi_q: 0.5}]}", diode(pi_q=0.5) + 0.025),
        ("{assemblies: {b: {quantity: 2}}}", diode() + 0.1),
        ("{assemblies: {b: {redundancy: {need: 1, of: 2, common_cause: 0}}}}", diode() + 0.05 / 1.5),
    ],
)
def test_scenarios(board, scenario, expected):
    folder = board(f"{STRESS}scenarios:\n  other: {scenario}", DIODE, STATED)
    results = figures(folder)
    assert results["studies"]["scenarios"][0]["failure_rate"] == pytest.approx(expected)
    assert results["prediction"]["failure_rate"] == pytest.approx(diode() + 0.05)
    assert results["warnings"] == []


def test_what_would_help_most(board):
    folder = board(STRESS.replace("25", "55") + "mttr: 2 h\nclaims: {mtbf: 10000000 h}", DIODE, STATED)
    found = studies(folder)
    rates = {(each["kind"], each["subject"]): each["failure_rate"] for each in found["improvements"]}
    alone = 0.9 * diode(55)
    assert rates["redundancy", "a"] == pytest.approx(
        2 * alone**2 / (3 * alone + 5e5) + 0.1 * diode(55) + 0.05
    )
    assert rates["stress", "diode"] == pytest.approx(diode(55, 0.35) + 0.05)
    assert rates["quality", "diode"] == pytest.approx(diode(55, pi_q=5.5) + 0.05)
    assert rates["cooler", None] == pytest.approx(diode(45) + 0.05)
    assert rates["part", "General-purpose diode"] == pytest.approx(diode(55) / 2 + 0.05)
    assert list(rates.values()) == sorted(rates.values())
    assert [each["meets_claim"] for each in found["improvements"]] == [each <= 0.1 for each in rates.values()]
    total = diode(55) + 0.05
    assert found["budget"]["excess"] == pytest.approx(total - 0.1)
    assert found["budget"]["assemblies"] == pytest.approx({"a": 0.1 * diode(55) / total, "b": 0.005 / total})
    assert "Reduction needed" in dossier(folder)
    assert "须降低" in dossier(folder, "zh")
    assert "&#60;" not in dossier(folder)


def test_the_budget_follows_the_stricter_claim(board):
    claims = "mttr: 10 h\nclaims: {mtbf: 1000 h, availability: 0.999}"
    assert studies(board(claims, "a,M1,1,,,,,,200,\n"))["budget"]["allowed"] == pytest.approx(1e6 / 9990)
    assert studies(board(claims, "a,M1,1,,,,,,100,\n"))["budget"] is None


def test_nothing_meets_a_claim_in_a_draft(board):
    yaml = STRESS + "claims: {mtbf: 1000 h}\nscenarios: {hot: {temperature: 55}}"
    folder = board(yaml, DIODE, "a,ZZ1,1,,Mystery,,,,,\n")
    assert studies(folder)["scenarios"][0]["meets_claim"] is None
    assert "in this section is an upper limit" in dossier(folder)


def test_the_customer_edition_names_no_parts_and_gives_no_advice(board):
    yaml = "claims: {mtbf: 1e9}\nsections: [studies, scenarios]\nscenarios:\n  hot: {temperature: 55}\n"
    yaml += "  SECRET: {parts: [{part: SECRET*, stress: 0.4}]}"
    folder = board(STRESS + yaml, "a,SECRET1,1,diode-general,SECRET,0.7,,,,\n", STATED)
    shown = for_customer(compute_results(reldossier.load_product(folder)))
    text = dossier(folder, edition="customer")
    assert "SECRET" not in text + as_json(shown) + repr(shown.studies)
    assert "Most effective improvements" not in text
    assert "| hot<br>" in text
    assert json.loads(as_json(shown))["studies"]["budget"] is None
    assert "SECRET" in dossier(folder)


def test_the_section_is_absent_when_it_has_nothing_to_say(board):
    assert "design studies" not in dossier(board("", STATED), edition="customer")


def test_the_numerical_relay():
    results = figures(PRODUCTS / "numerical-relay")
    assert results["warnings"] == []
    assert results["claims"]["mtbf"]["prediction"] == "met"
    assert len(results["studies"]["scenarios"]) == 2
    assert results["studies"]["models"][0]["adjustments"] == ["vita-51.1"]
    assert [each["change"] > 0 for each in results["studies"]["scenarios"]] == [False, True]
