"""Factors, defaults and edges of categories that no published rate reaches, from the guide's equations."""

import math

import pytest
from pytest import approx

import reldossier
from conftest import errors, figures

# Πinduced is 1 throughout. In still air only the thermal term remains.
STILL = {
    "hours": 8760,
    "powered": "true",
    "temperature": 40,
    "humidity": 0,
    "swing": 0,
    "cycles": 0,
    "cycle_duration": 0,
    "peak": 40,
    "vibration": 0,
    "pollution": 0,
    "application": 1,
}
# The reference of each other mechanism, at which its factor is 1.
CYCLED = {"powered": "false", "swing": 20, "cycles": 730, "cycle_duration": 2}
SHAKEN = {"powered": "false", "vibration": 0.5}
DAMP = {"powered": "false", "temperature": 20, "humidity": 70}


def arrhenius(energy, temperature=40, reference=20):
    return math.exp(11604 * energy * (1 / (reference + 273) - 1 / (temperature + 273)))


def air(temperature):
    return {"temperature": temperature, "peak": temperature}


@pytest.fixture
def board(product):
    def write(bom, stresses="", phase=None):
        listed = ", ".join(f"{key}: {value}" for key, value in (STILL | (phase or {})).items())
        fides = (
            f"placement: 1, ruggedising: 1, process: 1, part_manufacturing: 1, life_profile: [{{{listed}}}]"
        )
        rules = f", stresses: [{{{stresses}}}]" if stresses else ""
        return product(f"prediction: {{method: fides, fides: {{{fides}}}{rules}}}", {"bom.csv": bom})

    return write


@pytest.fixture
def fit(board):
    def of(rate_id, stresses="", phase=None, description=""):
        folder = board(f"quantity,rate_id,description\n1,{rate_id},{description}\n", stresses, phase)
        return 1000 * figures(folder)["prediction"]["failure_rate"]

    return of


@pytest.mark.parametrize(
    ("rate_id", "value", "description", "phase", "expected"),
    [
        ("k-relay", "SPST 1A", "", {}, 1.1 * (0.29 * 1.8 + 0.55 * 1.5 * 0.3 / 8)),
        ("k-relay", "SPDT 2A", "", {}, 1.1 * (0.29 * 1.2 + 0.55 * 3 * 1.2 * 0.3 / 8)),
        ("k-relay", "SPST 2A", "", air(70), 1.1 * (0.348 * arrhenius(0.25, 70, 40) + 0.198 / 8)),
        ("k-relay", "SPST 2A", "", air(1), 1.1 * (0.348 + 0.198 / 8)),
        ("k-relay", "SPST 2A", "", air(-22), 1.1 * (0.348 * arrhenius(0.25, 74, 40) + 0.198 / 8)),
        ("k-relay", "DPDT 2A", "", CYCLED, 1.1 * 0.02 * 3),
        ("k-relay", "DPDT 2A", "Hermetic", CYCLED, 1.1 * 0.02),
        ("k-relay", "3PDT 1A", "", SHAKEN, 1.1 * 0.05 * 4.25 * 1.5 * 3),
        ("k-relay", "4PDT 2A", "Silver contacts", SHAKEN, 1.1 * 0.05 * 5.5),
        ("k-relay", "DPST 2A", "", DAMP, 1.1 * 0.09 * 3),
        ("s-toggle", "DPDT 2A", "", {}, 0.85 * (0.21 * 1.11 + 0.59 * 0.56 * 3 * 1.2 * 0.3 / 8)),
        ("s-toggle", "DPDT 2A", "", CYCLED, 0.85 * 0.02 * 0.56 * 3 * 3),
        ("s-toggle", "3PST 1A", "", SHAKEN, 0.85 * 0.06 * 1.11 * 4.25 * 1.5 * 3),
    ],
)
def test_each_mechanism_of_a_relay_and_a_switch(fit, rate_id, value, description, phase, expected):
    assert fit(rate_id, f"value: {value}", phase, description) == approx(expected)


CONTACT = 0.1 * 0.58 * arrhenius(0.1) * 0.2
LAYERS = 0.0005 * 0.2 * math.sqrt(4) * 100 / 2


@pytest.mark.parametrize(
    ("rate_id", "stresses", "phase", "expected"),
    [
        ("k-relay", "load: lamp, value: SPST 2A", {}, 1.1 * (0.348 + 0.55 * 1.2 * 4 / 8)),
        ("j-pcb", "", {}, CONTACT * 6 * math.sqrt(10)),
        ("j-coaxial", "mounting: smd", {}, CONTACT * 0.7 * 10),
        ("j-pcb", "value: 4 pins, mounting: wrapped-wire", {}, CONTACT * 2 * 2),
        ("j-pcb", "value: 4 pins, mounting: wrapped-braid, matings: 2", {}, CONTACT * 3 * 2 * 17.52**0.25),
        ("pcb", "points: 100", SHAKEN, LAYERS * 4 * 0.25),
        ("pcb", "points: 100, track_width: 310, vias: micro", SHAKEN, LAYERS * 2),
        ("pcb", "points: 100, track_width: 125, vias: in-pad", SHAKEN, LAYERS * 5 * 2.5),
        ("pcb", "points: 100, track_width: 100", SHAKEN | air(115), LAYERS * 6 * 0.25 * math.e),
        ("x-crystal-smd", "value: 81 °C", {}, 0.79 * 0.16),
        ("x-crystal-smd", "value: 80 °C", {}, 0.79 * 0.16 * 5),
        ("x-crystal-smd", "", air(30), 0.79 * 0.16 * 5),
        ("x-oscillator-smd", "value: 85 °C, stress: 0.8", {}, 1.63 * 0.31 * 5),
        ("x-oscillator-smd", "value: 85 °C, stress: 0.79", {}, 1.63 * 0.31),
        ("r-network", "stress: 0.5", {}, 0.01 * 2 * 0.01 * arrhenius(0.15, 75)),
        ("ic-digital", "", {}, 0.021 * arrhenius(0.7, 50)),
        ("ic-digital", "ambient_rise: 15", {}, 0.021 * arrhenius(0.7, 65)),
        (
            "ic-digital",
            "dissipation: 0.2, package_group: so, value: 16 pins",
            {},
            0.021 * arrhenius(0.7, 40 + 0.2 * 400 * 16**-0.58 * 1.15),
        ),
        ("ic-digital", "package_group: so", DAMP, math.exp(-11.45) * 16**1.95),
        ("ic-processor", "", SHAKEN, math.exp(-12.9) * 64**0.92),
        ("ic-processor", "value: 121 pins", SHAKEN, math.exp(-11.8) * 121**0.92),
        ("ic-processor", "value: 208 pins", SHAKEN, math.exp(-11.8) * 208**0.92),
        ("ic-processor", "value: 32 pins", SHAKEN, math.exp(-12.56) * 32**0.92),
        ("opto-photodiode", "elements: 4", {}, 2 * 0.05 * arrhenius(0.4, 50)),
        ("led-colour", "value: 150 mA", SHAKEN, 0.0064),
        ("ic-fpga", "", SHAKEN, math.exp(-10.37) * 256**0.92),
        ("ic-processor", "", {}, 0.075 * arrhenius(0.7, 65)),
        ("ic-fpga", "", {}, 0.076 * arrhenius(0.7, 65)),
        ("q-bipolar-power", "", {}, 0.0478 * arrhenius(0.7, 80)),
        ("q-mos-power", "", {}, 5.6 * arrhenius(0.7, 80, 60)),
        ("q-igbt", "pi_pw: 2", {}, 1.12 * arrhenius(0.7, 80, 60)),
    ],
)
def test_factors_and_defaults(fit, rate_id, stresses, phase, expected):
    assert fit(rate_id, stresses, phase) == approx(expected)


def test_two_boards_share_the_pins_of_their_assembly(board):
    def rate(bom):
        found = figures(board(f"quantity,rate_id,footprint\n{bom}", phase=SHAKEN))
        return 1000 * found["prediction"]["failure_rate"]

    parts = "5,ic-digital,SOIC-20\n"
    assert rate(parts + "2,pcb,") - rate(parts) == approx(LAYERS)


def test_the_printed_profile_moves_with_the_products_temperature(product):
    text = "prediction: {method: fides, temperature: 55, fides: {life_profile: cabinet}}"
    loaded = reldossier.load_product(product(text, {"bom.csv": "quantity,rate_id\n1,fuse\n"}))
    (table,) = loaded.design.statements["fides"].tables
    assert {(55, 35), (58, 55), (8712, 48)} <= {row[1:] for row in table.rows if isinstance(row[1], float)}


def test_a_warm_neighbour_raises_the_peak_of_a_powered_phase_alone(fit):
    powered, warmer = CYCLED | {"powered": "true"}, math.exp(1414 * (1 / 313 - 1 / 333))
    assert fit("pcb", "points: 100, ambient_rise: 20", CYCLED) == approx(3 * LAYERS)
    assert fit("pcb", "points: 100, ambient_rise: 20", powered) == approx(3 * LAYERS * warmer)


@pytest.mark.parametrize(
    ("rate_id", "stresses", "hottest"),
    [
        ("c-cer2-1", "value: 85 °C, temperature_rise: 10, ambient_rise: 5", 70),
        ("ic-digital", "value: 85 °C, temperature_rise: 30, ambient_rise: 5", 80),
        ("ic-digital", "temperature_rise: 100, ambient_rise: 5", 70),
    ],
)
def test_a_part_is_rated_up_to_its_limit_and_no_further(board, fit, rate_id, stresses, hottest):
    assert fit(rate_id, stresses, air(hottest)) > 0
    (error,) = errors(board(f"quantity,rate_id\n1,{rate_id}\n", stresses, air(hottest + 0.5)))
    assert "overstressed" in error


ROWS = {
    "R1,10k,,Metal film resistor 1W": "r-film-power",
    "R2,1R,,Wirewound resistor 1W": "r-wirewound-power",
    "R3,1R,,Wirewound resistor 0.5W": "r-wirewound",
    "R4,9k9,0603,Thin film 0.1%": "r-thin-smd-low",
    "R5,10k,0603,Thin film 0.1%": "r-thin-smd-mid",
    "R6,100k,0603,Thin film 0.1%": "r-thin-smd-high",
    "R7,9900R,0603,Thin film 0.1%": "r-thin-smd-low",
    "R8,0.1M,0603,Thin film 0.1%": "r-thin-smd-high",
    "C1,100nF,0603,X7R": "c-cer2-1",
    "C2,100nF/51V,0603,X7R": "c-cer2-2",
    "C3,10uF/16V,,Tantalum capacitor SMD": "c-tant-smd",
    "L1,10uH,,Wirewound inductor 1A": "l-wirewound-power",
    "L2,10uH,,Wirewound inductor 0.9A": "l-wirewound",
    "L3,600R,0603,Ferrite bead 2A": "l-multilayer",
    "L4,10uH,,Inductor 0.5A": "l-wirewound",
    "T1,,,Power transformer 100VA": "t-high-power",
    "T2,,,Power transformer 99VA": "t-low-power",
    "T3,,,Power transformer 0.1kVA": "t-high-power",
    "T4,,,Power transformer 0.0999kVA": "t-low-power",
    "D1,,,Diode 0.9A": "d-signal",
    "D2,,,Diode 1A": "d-rectifier",
    "D3,,,Diode 3A": "d-rectifier-power",
    "D4,,,Zener diode 1.5W": "d-zener-power",
    "D5,,,Zener diode 1.3W": "d-zener",
    "D6,,,TVS diode 3000W": "d-tvs-power",
    "D7,,,TVS diode 1500W": "d-tvs",
    "Q1,,,NPN transistor 5W": "q-bipolar-power",
    "Q2,,,NPN transistor 4W": "q-bipolar",
    "Q3,,SOT-23,NPN transistor": "q-bipolar",
}


def test_the_edges_of_the_categories(board):
    folder = board("\n".join(["designators,value,footprint,description", *ROWS]))
    (assembly,) = reldossier.load_product(folder).design.assemblies
    assert dict(zip(ROWS, (part.entry.id for part in assembly.parts), strict=True)) == ROWS
