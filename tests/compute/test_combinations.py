"""Features that meet in one product, against closed forms and a simulation."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from conftest import figures

MAKERS = (
    "rules: [{part: ADS*, failure_rate: 10 FIT, reference_temperature: 55, activation_energy: %s,"
    " source: Made up}]"
)
CONVERTER = {"bom.csv": "designators,part\nU1,ADS131M04\n"}
CAPACITOR = {"bom.csv": "designators,value,description\nC1,100uF/35V,Aluminium electrolytic capacitor\n"}
WET = (
    "life_limited: [{designators: C1, model: wet-capacitor, rated_life: 2000 h, rated_temperature: 105%s}]\n"
)


def arrhenius(energy, reference, temperature):
    return math.exp(energy / 8.617e-5 * (1 / (reference + 273.15) - 1 / (temperature + 273.15)))


def fides(*phases, more=""):
    """Each phase is its hours, its temperature and whether it is powered."""
    listed = ", ".join(
        f"{{hours: {hours}, powered: {str(powered).lower()}, temperature: {air}, peak: {air}, humidity: 30,"
        " swing: 0, cycles: 0, cycle_duration: 0, vibration: 0, pollution: 0, application: 1}"
        for hours, air, powered in phases
    )
    return f"prediction: {{method: fides, fides: {{life_profile: [{listed}]}}, {more}}}\n"


def fit(folder):
    return 1000 * figures(folder)["prediction"]["failure_rate"]


@pytest.mark.parametrize("energy", [0.7, 0])
def test_a_makers_rate_follows_each_powered_phase_of_a_life_profile(product, energy):
    more = f"{MAKERS % energy}, stresses: [{{designators: U1, temperature_rise: 5}}]"
    folder = product(fides((6000, 20, True), (2000, 70, True), (760, 10, False), more=more), CONVERTER)
    assert fit(folder) == approx(7.5 * arrhenius(energy, 55, 25) + 2.5 * arrhenius(energy, 55, 75))


def test_a_life_profile_gives_infineons_equivalent_temperature(product):
    phases = [(438, 30, True), (3504, 50, True), (4380, 70, True), (438, 105, True)]
    folder = product(fides(*phases, more=MAKERS % 0.5), CONVERTER)
    assert fit(folder) == approx(10 * arrhenius(0.5, 55, 67.5), rel=0.003)


@pytest.mark.parametrize("method", ["parts-count", "part-stress"])
def test_vita_leaves_a_makers_rate_alone(product, method):
    settings = (
        f"method: {method}, library: mil-hdbk-217f, environment: GM, temperature: 45, adjustment: vita-51.1,"
        f" pedigree: QP-12, {MAKERS % 0.7}, stresses: [{{designators: U1, temperature_rise: 20}}]"
    )
    assert fit(product(f"prediction: {{{settings}}}", CONVERTER)) == approx(10 * arrhenius(0.7, 55, 65))


def test_a_capacitor_ages_in_each_powered_phase_of_a_life_profile(product):
    text = fides((4380, 20, True), (4380, 70, True)) + WET % "" + "claims: {service_life: 10 y}"
    results = figures(product(text, CAPACITOR))
    assert results["service_life"]["life"] == approx(2000 / (0.5 / 2**6.5 + 0.5 / 2**3.5))
    assert results["claims"]["service_life"]["verdict"] == "not-met"


def test_a_mission_moves_the_whole_life_profile(product):
    mission = "mission: [{share: 0.75, temperature: 60}, {share: 0.25, temperature: 70}]"
    text = fides((4380, 50, True), (4380, 70, True), more=mission) + WET % ""
    ageing = 0.375 / 2**5.5 + 0.375 / 2**3.5 + 0.125 / 2**4.5 + 0.125 / 2**2.5
    assert figures(product(text, CAPACITOR))["service_life"]["life"] == approx(2000 / ageing)


def test_an_accelerated_test_shows_an_mtbf_but_no_service_life(product):
    text = f"""
        claims: {{mtbf: 100000 h, service_life: 5 y}}
        {WET % ", temperature: 65"}
        lab_tests:
          - {{kind: life, samples: 20, duration: 1000 h, failures: [{{at: 640 h}}],
             acceleration: {{temperature: 85, use_temperature: 25, activation_energy: 0.7, source: Made up}}}}
    """
    results = figures(product(text, {"bom.csv": "designators,value,failure_rate\nC1,100uF,1\n"}))
    hours = 19_640 * arrhenius(0.7, 25, 85)
    assert results["lab_tests"][0]["lower"] == approx(2 * hours / stats.chi2.ppf(0.9, 4), rel=1e-3)
    assert results["service_life"]["life"] == approx(32_000)
    assert [results["claims"][name]["verdict"] for name in ("mtbf", "service_life")] == [
        "demonstrated",
        "not-met",
    ]


@pytest.mark.parametrize("repair", [1000, 20_000, None])
def test_telcordias_limit_of_redundant_cards_against_a_simulation(product, repair):
    method = (
        "prediction: {method: telcordia, library: own.csv, temperature: 40,"
        " telcordia: {issue: 4, quality_level: II, environment_factor: 1}}\n"
    )
    library = {"own.csv": "id,failure_rate (FIT),sigma (FIT),activation_energy\na,5,2,0\nb,1.7,0.58,0\n"}
    product(method, library | {"bom.csv": "rate_id,quantity\na,1000\nb,500\n"}, id="card")
    pair = "need: 1, of: 2, common_cause: 0.05" + (f", repair: {repair} h" if repair else "")
    units = f"cards: {{product: card, repair_time: 4 h, redundancy: {{{pair}}}}}, rack: {{repair_time: 4 h}}"
    bom = {"bom.csv": "rate_id,quantity,assembly\nb,300,rack\n"}
    found = figures(product(f"{method}assemblies: {{{units}}}", library | bom))["prediction"]

    def whole(a, b):
        card = a + 0.5 * b
        alone = 0.95 * card
        return 2 * alone**2 / (3 * alone + (1e6 / repair if repair else 0)) + 0.05 * card + 0.3 * b

    draw = np.random.default_rng(1).gamma
    rates = whole(*(draw((mean / sd) ** 2, sd**2 / mean, 200_000) for mean, sd in ((5, 2), (1.7, 0.58))))
    assert found["failure_rate"] == approx(whole(5, 1.7))
    assert found["failure_rate_upper"] == approx(np.quantile(rates, 0.9), rel=0.01)
    assert 1 / found["availability_lower"] - 1 == approx(4e-6 * found["failure_rate_upper"])


FMEDA = """
    mttr: 8 h
    schemes: {pfd: {proof_test_interval: 1 y, common_cause: 0.02}}
    assemblies: {trip: {quantity: 3, redundancy: {need: 1, of: 2, repair: 8 h, common_cause: 0.02}}}
    fmeda:
      effects:
        - {designators: K1, effect: failure-to-trip, coverage: 0.9, diagnostic: Read-back}
        - {designators: K2-K5, effect: spurious-trip}
"""
RELAYS = "designators,assembly,failure_rate\nK1-K4,trip,1\nK5,panel,2\n"


def test_the_fmeda_counts_every_copy_and_divides_a_row(product):
    results = figures(product(FMEDA, {"bom.csv": RELAYS}))
    found = results["fmeda"]
    rates = [found[name] for name in ("safe_undetected", "dangerous_detected", "dangerous_undetected")]
    assert rates == approx([20, 5.4, 0.6])
    assert found["safe_failure_fraction"] == approx(25.4 / 26)
    assert results["schemes"]["pfd"]["1oo1"] == approx(0.6e-6 * (4380 + 8) + 5.4e-6 * 8)
    assert found["hardware_limit"]["sil"] == 2


def test_an_unrated_part_leaves_the_fmeda_without_a_sil_or_a_pfd(product):
    results = figures(product(FMEDA, {"bom.csv": RELAYS + "ZZ9,panel,\n"}))
    assert (results["fmeda"]["dangerous_undetected"], results["fmeda"]["draft"]) == (approx(0.6), True)
    assert results["fmeda"]["hardware_limit"] is None and results["schemes"]["pfd"] is None


@pytest.mark.parametrize(
    ("as_of", "fleet", "seen", "next_year", "in_warranty"),
    [
        # In days at 8 h: A has had its 670, B has had 490 and has 180 left, and C starts in 30.
        (
            "as_of: 2025-01-01, ",
            "serial,count,shipped,failures\nA,1000,2022-01-01,6\nB,1000,2023-07-01,3\nC,1000,2024-12-02,0",
            8 * (670 + 490),
            8 * (180 + 335),
            8 * (180 + 670),
        ),
        ("", "count,hours,failures\n1000,1000,6\n1000,8000,3", 1000 + 5360, 2920, 5360 - 1000),
    ],
)
def test_returns_with_a_warranty_a_delay_and_a_duty(product, as_of, fleet, seen, next_year, in_warranty):
    text = f"field: {{{as_of}warranty: 2 y, commissioning_delay: 60 d, duty: 1/3}}"
    results = figures(product(text, {"field/fleet.csv": fleet}))
    assert results["field"]["hours"] == approx(1000 * seen)
    for key, hours in (("next_12_months", next_year), ("in_warranty", in_warranty)):
        found, chance = results["outlook"]["returns"][key], seen / (seen + hours)
        assert found["expected"] == approx(9 * hours / seen)
        assert (found["low"], found["high"]) == (
            stats.nbinom.ppf(0.05, 9, chance),
            stats.nbinom.ppf(0.95, 10, chance),
        )
