"""The gains, budgets, shares and limits of the design studies, against values worked out here."""

import math

import pytest
from pytest import approx

from conftest import dossier, figures

STRESS = (
    "prediction:\n  library: mil-hdbk-217f\n  environment: GF\n  method: part-stress\n  temperature: %s\n"
)
HEAD = "assembly,part,quantity,rate_id,stress,temperature_rise,failure_rate,derating\n"
DIODE = "a,Diode,1,diode-general,0.7,0,,\n"


def diode(temperature=25, stress=0.7):
    return 0.0038 * math.exp(-3091 * (1 / (temperature + 273) - 1 / 298)) * stress**2.43 * 8 * 6


def stated(assembly, name, rate):
    return f"{assembly},{name},1,,,,{rate},\n"


@pytest.fixture
def board(product):
    return lambda yaml, *rows, id="relay": product(yaml, {"bom.csv": HEAD + "".join(rows)}, id)


def studies(folder):
    return figures(folder)["studies"]


def words(folder):
    return dossier(folder).replace("\u00a0", " ")


def test_the_budget_of_each_assembly(board):
    text = words(board("claims: {mtbf: 12500 h}", stated("a", "Coil", 40), stated("b", "Lamp", 60)))
    assert "must fall by 20 per 10⁶ h (20.0 %), to 80." in text
    assert "| b | 60.00 | 48.00 | 12.00 |\n| a | 40.00 | 32.00 | 8.00 |" in text


def test_the_gain_of_the_two_best_changes_of_a_kind(board):
    rows = (stated("a", name, rate) for name, rate in (("Coil", 20), ("Lamp", 50), ("Fan", 30)))
    found = studies(board("claims: {mtbf: 12500 h}", *rows))["improvements"]
    assert [(each["subject"], each["gain"], each["meets_claim"]) for each in found] == [
        ("Lamp", approx(100 / 75 - 1), True),
        ("Fan", approx(100 / 85 - 1), False),
    ]


@pytest.mark.parametrize(("rate", "advised"), [(1.9, ["Lamp"]), (2.1, ["Lamp", "Fan"])])
def test_a_gain_below_one_percent_is_not_advised(board, rate, advised):
    found = studies(board("", stated("a", "Lamp", 100 - rate), stated("a", "Fan", rate)))
    assert [each["subject"] for each in found["improvements"]] == advised


def test_advice_weighs_every_copy_and_doubles_nothing_twice(board):
    yaml = "assemblies: {a: {quantity: 10}, b: {redundancy: {need: 1, of: 2, common_cause: 0}}}"
    others = (stated("b", f"Lamp {number}", 3) for number in range(5))
    found = studies(board(yaml, stated("a", "Coil", 1), *others))["improvements"]
    assert [(each["kind"], each["subject"], each["failure_rate"]) for each in found[:2]] == [
        ("part", "Coil", approx(5 + 15 / 1.5)),
        ("redundancy", "a", approx(9 / 1.5 + 1 + 15 / 1.5)),
    ]
    assert [each["kind"] for each in found[2:]] == ["part"]


@pytest.mark.parametrize(("temperature", "cooled"), [(34, []), (35, [25])])
def test_cooling_is_advised_down_to_25_degrees(board, temperature, cooled):
    found = studies(board(STRESS % temperature, DIODE))["improvements"]
    assert [each["to"] for each in found if each["kind"] == "cooler"] == cooled


def test_advice_on_a_family_covers_each_of_its_rows(board):
    found = studies(board(STRESS % 25, DIODE, "a,Other,2,diode-general,0.9,0,,\n"))["improvements"]
    by_kind = {each["kind"]: each for each in found}
    assert by_kind["stress"]["failure_rate"] == approx(diode(25, 0.35) + 2 * diode(25, 0.45))
    assert by_kind["quality"]["to"] == "lower"


def test_a_better_relay_also_leaves_the_commercial_cycling_factor(board):
    """πQ falls from 2.9 to 1.5, and πCYC at 5 operations an hour from 1 to 0.5."""
    found = figures(board(STRESS % 25 + "  stresses: [{operations: 5}]", "a,Relay,1,relay-general,0.4,,,\n"))
    (better,) = (each for each in found["studies"]["improvements"] if each["kind"] == "quality")
    assert better["failure_rate"] == approx(found["prediction"]["failure_rate"] * 1.5 / 2.9 * 0.5)


def test_the_change_availability_and_verdict_of_scenarios(board):
    scenarios = "scenarios: {two: {assemblies: {a: {quantity: 2}}}, three: {assemblies: {a: {quantity: 3}}}}"
    yaml = f"mttr: 10 h\nclaims: {{mtbf: 10000 h}}\n{scenarios}"
    folder = board(yaml, stated("a", "Coil", 25), stated("b", "Lamp", 50))
    found = studies(folder)["scenarios"]
    assert [(each["change"], each["availability"], each["meets_claim"]) for each in found] == [
        (approx(-0.25), approx(10000 / 10010), True),
        (approx(-0.4), approx(8000 / 8010), False),
    ]
    assert "λ from 25 to 75" in words(folder)


def test_shares_weigh_copies_redundancy_and_bought_in_items(board):
    board(STRESS % 25, DIODE, id="card")
    yaml = STRESS % 25 + (
        "assemblies:\n"
        "  a: {quantity: 2, redundancy: {need: 1, of: 2, common_cause: 0}}\n"
        "  b: {quantity: 4}\n"
        "  fan: {failure_rate: 0.1, quantity: 3}\n"
        "  slot: {product: card, quantity: 5}\n"
    )
    folder = board(yaml, DIODE, stated("b", "Lamp", 0.05), stated("fan", "Wire", 0.02))
    modelled, fixed = (2 / 1.5 + 5) * diode(), 4 * 0.05 + 3 * 0.1 + 0.02
    share = fixed / (modelled + fixed)
    basis = studies(folder)["part_stress"]
    assert (basis["stated"], basis["known_inputs"]) == approx((share, 1 - share))
    text = words(folder)
    assert f"{100 * share:.3g} % of the baseline rate. These do not vary" in text
    assert f"{100 * share:.3g} % of the baseline rate. These are held constant" in text


def test_an_estimate_from_similar_assemblies_follows_conditions_as_they_do(board):
    text = words(
        board(STRESS % 25 + "assemblies: {c: {similar_to: {a: 0.8}}}", DIODE, stated("a", "X", 0.05))
    )
    share = 100 * 0.05 / (diode() + 0.05)
    assert f"{share:.3g} % of the baseline rate. These do not vary" in text
    assert f"{share:.3g} % of the baseline rate. These are held constant" in text


def test_the_baseline_is_bold_in_the_table_of_temperatures(board):
    text = words(board(STRESS % 32, DIODE))
    assert "| Ambient temperature, °C | 25 | 32 | 40 | 55 | 70 | 85 |" in text
    lives = text.partition("| Ambient temperature, °C |")[2].splitlines()[3].split("|")[2:-1]
    assert ["**" in life for life in lives] == [False, True, False, False, False, False]


def test_the_share_beyond_the_tables_and_the_largest_default_first(board):
    rules = (
        "  stresses: [{part: Memory, value: 1 Gbit, beyond_tables: accept}]\nassemblies: {b: {quantity: 2}}"
    )
    rows = ("a,Diode,100,diode-general,,0,,\n", "b,Memory,1,ic-mos-dram-1m,,,,\n")
    found = figures(board(STRESS % 25 + rules, *rows))
    basis = found["studies"]["part_stress"]
    assert basis["beyond_tables"] == approx(1 - 100 * diode() / found["prediction"]["failure_rate"])
    assert next(iter(basis["by_default"])) == "stress"


def test_the_papers_derating_of_a_semiconductor_is_that_of_its_power(board):
    yaml = "prediction: {library: mil-hdbk-217f, environment: GF, derating_limits: {capacitor: 0.2}}"
    rows = ("a,Diode,1,diode-general,,,,0.9\n", "a,Capacitor,1,capacitor-cdr,,,,0.5\n")
    found = studies(board(yaml, *rows))["derating"]["parts"]
    assert [(each["kind"], each["stress"]) for each in found] == [
        ("capacitor", 0.5),
        ("semiconductor_power", 0.9),
    ]


def test_a_rate_that_just_meets_the_claim_needs_no_budget(board):
    assert studies(board("claims: {mtbf: 10000 h}", stated("a", "Coil", 100)))["budget"] is None


def test_the_largest_row_is_worked_out_first(board):
    text = words(board(STRESS % 25, DIODE, "a,Rectifier,2,diode-general,0.7,0,,\n"))
    table = text.partition("Calculation of the largest contributors")[2]
    assert table.index("Rectifier") < table.index("Diode")
    assert "Where no temperature is stated" not in text


def test_a_part_has_a_rate_at_its_rated_temperature_and_none_above(product):
    bom = "part,quantity,rate_id,value\nC,1,capacitor-cu,10uF 70°C\n"
    found = studies(product(STRESS % 25, {"bom.csv": bom}))["temperature"]
    assert [each["temperature"] for each in found if each["mtbf"] is None] == [85]


@pytest.mark.parametrize(("temperature", "environment"), [(45, "GF"), (25, "GM")])
def test_a_contained_product_under_one_other_condition_is_named(board, temperature, environment):
    board((STRESS % temperature).replace("GF", environment), DIODE, id="card")
    assert "keeps its own conditions" in words(board(STRESS % 25 + "assemblies: {b: {product: card}}", DIODE))


def test_a_contained_product_under_the_same_conditions_is_not_named(board):
    board(STRESS % 25, DIODE, id="card")
    assert "own conditions" not in words(board(STRESS % 25 + "assemblies: {b: {product: card}}", DIODE))


@pytest.mark.parametrize(("rate_id", "follows"), [("transformer-power", True), ("crystal", False)])
def test_only_a_model_with_a_temperature_factor_is_swept(board, rate_id, follows):
    assert bool(studies(board(STRESS % 25, f"a,X,1,{rate_id},,,,\n"))["temperature"]) == follows


def test_advice_finds_the_largest_of_many_parts_and_leaves_a_repaired_pair_alone(board):
    yaml = "mttr: 1 h\nassemblies: {a: {redundancy: {need: 1, of: 2, common_cause: 0}}}"
    others = (stated("b", f"Lamp {number}", 2) for number in range(5))
    found = studies(board(yaml, stated("a", "Coil", 90), *others))["improvements"]
    assert (found[0]["subject"], found[0]["failure_rate"]) == ("Coil", approx(45 / 1.5 + 10))
    assert [each["subject"] for each in found if each["kind"] == "redundancy"] == ["b"]
