"""Lives and repair times against makers' published examples and calculations made apart from the code."""

import json
import math

import pytest
from pytest import approx

from conftest import dossier, errors, figures, run, write_files
from reldossier import load_product
from reldossier.compute import wear_out
from reldossier.records.service_life import Spell
from reldossier.render.language.voice import Voice
from reldossier.render.views.product_change import product_view
from reldossier.results.changes import compare
from reldossier.results.product import compute_results

YEAR = 8760
RATED = "prediction: {library: mil-hdbk-217f, environment: GB%s}\n"
BOM = "designators,value,rate_id\nC22,100uF,capacitor-cu\nC1,100nF,capacitor-cdr\n"
WET = "designators: C22, model: wet-capacitor, rated_life: 5000 h, rated_temperature: 105"


@pytest.fixture
def relay(product):
    def write(*rules, claim="20 y", conditions="", bom=BOM):
        listed = ", ".join(f"{{{rule}}}" for rule in rules)
        text = f"{RATED % conditions}claims: {{service_life: {claim}}}\nlife_limited: [{listed}]"
        return product(text, {"bom.csv": bom})

    return write


def messages(found):
    return " | ".join(each["message"] for each in found["warnings"])


@pytest.mark.parametrize(
    ("rule", "hours"),
    [
        (f"{WET}, temperature: 65, ripple: 1, rated_rise: 5", 80_000),
        (f"{WET}, temperature: 65, ripple: 0.5, rated_rise: 5", 103_747),
        (f"{WET}, temperature: 65, ripple: 1.2, rated_rise: 5", 58_971),
        ("model: wet-capacitor, rated_life: 1000, rated_temperature: 85, temperature: 20", 1000 * 2**4.5),
        ("model: polymer-capacitor, rated_life: 2000, rated_temperature: 105, temperature: 75", 63_246),
        ("model: relay, rated_cycles: 2e7, cycles_per_year: 2160000", 9.2593 * YEAR),  # Captron
        ("model: fan, rated_life: 75000, rated_temperature: 40, temperature: 60", 33_333),  # Jamicon
        ("model: flash, rated_cycles: 100000, cycles_per_year: 5110", 19.5695 * YEAR),  # TI
        (
            "model: cell, storage_life: 10 y, unpowered: 1, capacity: 225 mAh, current: 3 µA, "
            "usable_share: 1, self_discharge: 1 %",
            7.8864 * YEAR,
        ),
        ("model: cell, storage_life: 10 y, unpowered: 0", 10 * YEAR),
        (
            "model: optocoupler, rated_life: 1000, rated_temperature: 125, rated_current: 20 mA, "
            "current: 5 mA, temperature: 60, duty: 1",
            184_534,  # Avago
        ),
    ],
)
def test_check_values(relay, rule, hours):
    rule = rule if "designators" in rule else f"part: Thing, {rule}"
    bom = (
        "designators,part,failure_rate\nC22,,1\n"
        if "C22" in rule
        else "part,quantity,failure_rate\nThing,1,1\n"
    )
    assert figures(relay(rule, bom=bom))["service_life"]["life"] == approx(hours, rel=2e-5)


@pytest.mark.parametrize(("unpowered", "hours"), [(0.7, 37_142.9), (0.5, 43_800)])
def test_mitsubishis_battery(unpowered, hours):
    given = {
        "capacity": 26_000,
        "current": 1,
        "usable_share": 1,
        "self_discharge": 0,
        "storage_life": 5 * YEAR,
    }
    assert wear_out.cell({**given, "unpowered": unpowered}).hours == approx(hours, rel=1e-5)


def test_retention_follows_the_jesd218_points():
    given = {"rated_life": YEAR, "rated_temperature": 30, "activation_energy": 1.1}
    assert wear_out.flash(given, [Spell(1, 52)]).hours == approx(500, rel=0.02)


def test_cosels_mission_with_the_rise_around_the_part(relay):
    phases = ", ".join(f"{{share: 1/3, temperature: {each}}}" for each in (35, 45, 55))
    conditions = (
        f", method: part-stress, temperature: 40, stresses: [{{ambient_rise: 10}}], mission: [{phases}]"
    )
    found = figures(relay(WET.replace("5000", "1000"), conditions=conditions))
    assert found["service_life"]["life"] == approx(27_428.6, rel=1e-5)


@pytest.mark.parametrize(
    ("claim", "replaceable", "verdict", "replacements"),
    [("25 y", "true", "predicted", 1), ("30 y", "true", "predicted", 1), ("31 y", "true", "predicted", 2),
     ("25 y", "false", "not-met", None), ("15 y", "false", "predicted", 0)],
)  # fmt: skip
def test_the_ceiling_and_the_schedule(relay, claim, replaceable, verdict, replacements):
    folder = relay(
        f"{WET.replace('5000', '10000')}, temperature: 50, replaceable: {replaceable}", claim=claim
    )
    found = figures(folder)
    life = found["service_life"]
    assert (life["life"], life["parts"][0]["uncapped"] / YEAR) == (15 * YEAR, approx(51.66, abs=0.005))
    assert (found["claims"]["service_life"]["verdict"], life["groups"][0]["replacements"]) == (
        verdict,
        replacements,
    )
    assert ("only with replacements" in dossier(folder)) == bool(replacements)


def test_no_life_is_met_until_every_candidate_is_assessed_or_dismissed(relay):
    bom = BOM + "K1,G2RL,relay-general\nK2,AQY,relay-solid-state\nU1 U2,TLP185,opto-isolator\n"
    rule = f"{WET}, temperature: 65"
    found = figures(relay(rule, claim="5 y", bom=bom))
    assert (found["service_life"]["not_assessed"], found["claims"]["service_life"]["verdict"]) == (3, "open")
    assert [
        (each["file"][-7:], each["line"]) for each in found["warnings"] if "life of" in each["message"]
    ] == [
        ("bom.csv", 4),
        ("bom.csv", 6),
    ]
    done = figures(relay(rule, "type: [relay, optocoupler], dismissed: Rarely used", claim="5 y", bom=bom))
    assert (done["service_life"]["dismissed"], done["claims"]["service_life"]["verdict"]) == (3, "predicted")
    assert done["prediction"] == found["prediction"]


@pytest.mark.parametrize(
    ("rule", "lacks"), [(WET, "temperature"), (f"{WET}, temperature: 60, ripple: 1", "rated_rise")]
)
def test_ratings_have_no_defaults(relay, rule, lacks):
    found = figures(relay(rule))
    assert (found["service_life"]["life"], found["service_life"]["not_assessed"]) == (None, 1)
    assert f"wet-capacitor needs {lacks};" in messages(found)


def test_a_broad_rule_takes_only_the_parts_that_suit_it_and_yields_to_a_narrow_one(relay):
    broad = WET.replace("designators: C22", "type: capacitor") + ", temperature: 65"
    bom = BOM.replace("C22,", "C22 C23,")
    parts = figures(relay(broad, "designators: C23, life: 3 y, source: Test", bom=bom))["service_life"][
        "parts"
    ]
    assert [(each["designators"], each["life"]) for each in parts] == [(["C23"], 3 * YEAR), (["C22"], 80_000)]


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (f"{WET}, temperature: 110", "reaches 110 °C; expected at most its rated 105 °C"),
        ("designators: C22, life: 10 y", "a stated life needs its `source`"),
        ("designators: C22, dismissed: true", "expected the reason"),
        (f"{WET}, duty: 1", "duty: this has no effect beside `model: wet-capacitor`"),
        ("designators: C22, model: relay, rated_cycles: 1, cycles_per_year: 1", "is of the kind capacitor"),
        ("part: X, model: cell, current: 3", "expected a current with its unit"),
    ],
)
def test_impossible_input(relay, rule, message):
    (error,) = errors(relay(rule))
    assert error.startswith("products/relay/product.yaml:3: error:")
    assert message in error


def test_a_contained_products_parts_count(relay, product):
    relay(f"{WET}, temperature: 65")
    product(RATED % "", {"bom.csv": BOM}, id="bare")
    text = "claims: {service_life: 5 y}\nassemblies: {a: {product: relay}, b: {product: bare}}"
    life = figures(product(text, id="panel"))["service_life"]
    assert (life["life"], life["not_assessed"], life["groups"][0]["assembly"]) == (80_000, 1, "a")


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_customer_edition_names_no_part(relay, language):
    folder = relay(f"{WET}, temperature: 65, source: ACME-KXJ, replaceable: true")
    internal, customer = (dossier(folder, language, edition) for edition in ("internal", "customer"))
    assert [(name in internal, name in customer) for name in ("C22", "ACME", "9.13")] == [
        (True, False),
        (True, False),
        (True, True),
    ]


UNITS = """
assemblies:
  a: {failure_rate: 2.4, source: x, repair_time: {find: 10 min, swap: 20 min}}
  b: {failure_rate: 3.1, source: x, repair_time: 1 h}
  c: {failure_rate: 0.9, source: x, repair_time: 45 min,
      redundancy: {need: 1, of: 3, repair: 8, common_cause: 0}}
  d: {failure_rate: 0.3, source: x%s}
"""


@pytest.mark.parametrize("text", [UNITS % ", repair_time: 4 h", UNITS % "" + "mttr: 4 h\n"])
def test_the_rolled_up_mttr_feeds_the_availability(product, text):
    found = figures(product(text + "repair_spread: 0.5"))
    prediction = found["prediction"]
    assert (prediction["mttr"], found["repair"]["time_for_95_percent"]) == approx(
        (0.885294, 2.0739), rel=2e-5
    )
    # The three copies of c hardly ever take the product out.
    assert 1 - prediction["availability"] == approx((2.4 * 0.5 + 3.1 * 1 + 0.3 * 4) / 1e6, rel=1e-5)


def test_an_assembly_without_a_time_leaves_the_mttr_unknown(product):
    folder = product(UNITS % "" + "claims: {mttr: 9 h}")
    found = figures(folder)
    assert (found["prediction"]["mttr"], found["claims"]["mttr"]["verdict"]) == (None, "open")
    assert "'d' has no `repair_time`" in messages(found)
    assert "(MTTR) is unknown" in dossier(folder)


@pytest.mark.parametrize(
    ("claim", "shown", "verdict"), [("1 h", "1\xa0h", "predicted"), ("50 min", "50\xa0min", "not-met")]
)
def test_the_mttr_is_a_greatest_value(product, claim, shown, verdict):
    folder = product(UNITS % ", repair_time: 4 h" + f"claims: {{mttr: {claim}}}")
    assert figures(folder)["claims"]["mttr"]["verdict"] == verdict
    assert f"≤&nbsp;{shown} | 0.886\xa0h" in dossier(folder)


@pytest.mark.parametrize(("factor", "outcome"), [(1.001, "demonstrated"), (0.999, "open"), (0.04, "refuted")])
def test_the_fields_repairs_bear_on_the_mttr(product, factor, outcome):
    upper = 2 / -math.log(0.9)  # one exponential repair of 2 h; the lower bound is 2/ln 10
    fleet = "hours,failures,repair_hours\n100000,1,2\n"
    folder = product(f"claims: {{mttr: {upper * factor}}}", {"field/fleet.csv": fleet})
    assert figures(folder)["claims"]["mttr"]["field"] == outcome


def test_a_tender_requires_both(relay, tmp_path):
    folder = relay(f"{WET}, temperature: 65, replaceable: true", claim="5 y")
    with (folder / "product.yaml").open("a") as file:
        file.write("mttr: 2 h\n")
    clauses = "[{clause: '1', service_life: 25 y}, {clause: '2', mttr: 1 h}, {clause: '3', mttr: 2 h}]"
    write_files(
        tmp_path,
        {"products/tenders/t.yaml": f"buyer: B\nreference: R\nproducts: [relay]\nrequirements: {clauses}"},
    )
    printed = json.dumps(json.loads(run("check", "--strict", "--json", "-C", tmp_path).stdout))
    assert [f"clause {number}:" in printed for number in "123"] == [False, True, False]


def test_the_summary_says_why_wear_out_leaves_a_claim_open(product):
    fleet = "hours,failures\n" + "".join(f"{9000 + 100 * each},1\n" for each in range(20))
    folder = product("repairable: false\nclaims: {mtbf: 5000 h}", {"field/fleet.csv": fleet})
    assert "Because of the wear-out" in dossier(folder).split("Definitions and assumptions")[0]


def test_diff_shows_the_life_and_the_claims(relay):
    def state(temperature):
        folder = relay(f"{WET}, temperature: {temperature}", claim="8 y")
        return compute_results(load_product(folder)), figures(folder)

    (before, old), (after, new) = state(65), state(75)
    shown = product_view(compare(before, after, (old, new)), Voice("en"))
    assert [(row.before, row.after) for row in shown.figures] == [("9.13\xa0years", "4.56\xa0years")]
    assert (shown.flips[0].subject, shown.flips[0].after) == ("Service life claim", "Not met")
