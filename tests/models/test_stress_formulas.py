"""Whole rates against MIL-HDBK-217F's formulas, unrounded, and on both sides of their steps."""

import math

import pytest
from pytest import approx

from conftest import figures

JOINT = (
    "surface_mount: {distance: 740, height: 5, board_expansion: 15, package_expansion: 7, package_rise: 10,"
    " leads: gull-wing, cycles: 0.03, design_life: 20 y}"
)
# At 25 °C in GB, with commercial quality and no rise, πT and πE are 1.
COLD = "temperature_rise: 0"
RELAY = 0.0059 * math.exp((0.4 / 0.8) ** 2) * 3
BIPOLAR = 0.00074 * 1.5 * 0.045 * math.exp(3.1 * 0.5) * 8
LOAD = "stress: 0.4, pi_f: 3, operations:"
# A 128 Kbit EEPROM in a plastic DIP-28, without the wear of writing, and B1 of that wear.
MEMORY = 0.0034 * 0.1 + 3.6e-4 * 28**1.08 * 0.5
B1 = (131072 / 16000) ** 0.5 * math.exp(-0.15 / 8.617e-5 * (1 / 298 - 1 / 333))

CASES = [
    ("ic-mos-prom-256k", "128Kbit DIP-28", f"{COLD}, write_cycles: 1000", (MEMORY + 0.0068 * B1) * 10),
    (
        "ic-mos-prom-256k",
        "128Kbit DIP-28",
        f"{COLD}, write_cycles: 900000, beyond_tables: accept",
        (MEMORY + 3.4 * B1) * 10,
    ),
    ("board-pth", "", "holes: 100, hand_holes: 10, planes: 2", 0.000017 * (100 + 10 * 14) * 2),
    ("board-pth", "", "holes: 100, hand_holes: 0, planes: 3", 0.000017 * 100 * 0.65 * 3**0.63 * 2),
    ("board-smt", "", JOINT, 0.13e6 * 0.03 * (740 / 3.25 * abs(15 * 7 - 7 * 17) / 1e6) ** 2.26 / 3.5 / 5000),
    ("relay-general", "SPST", f"{LOAD} 5", RELAY * 2.9),
    ("relay-general", "SPST", f"{LOAD} 1000", RELAY * 2.9 * 100),
    ("relay-general", "SPST", f"{LOAD} 1001", RELAY * 2.9 * 10.01**2),
    ("relay-general", "SPST", f"{LOAD} 2000, quality: mil-spec", RELAY * 1.5 * 200),
    ("transistor-bipolar", "0.1W", f"{COLD}, stress: 0.5, application: linear", BIPOLAR * 0.43),
    ("transistor-bipolar", "0.5W", f"{COLD}, stress: 0.5, application: linear", BIPOLAR * 0.5**0.37),
    ("transistor-si-fet", "1W", f"{COLD}, application: linear", 0.012 * 1.5 * 8),
    ("transistor-si-fet", "2W", COLD, 0.012 * 2 * 8),
    ("transistor-si-fet", "250W", COLD, 0.012 * 10 * 8),
    ("thyristor", "16A", f"{COLD}, stress: 0.3", 0.0022 * 16**0.4 * 0.1 * 8),
    ("thyristor", "16A", f"{COLD}, stress: 0.6", 0.0022 * 16**0.4 * 0.6**1.9 * 8),
    ("diode-general", "", f"{COLD}, stress: 0.2", 0.0038 * 0.054 * 8),
    ("capacitor-csr", "10uF", "stress: 0.6, series_resistance: 0.1", 0.0004 * 10**0.23 * 2 * 3.3 * 10),
    ("opto-display", "4 digits", COLD, 4 * 0.00043 * 8),
    ("connector-rectangular", "", "current: 0 A, matings: 60", 0.046 * 4 * 2),
]


@pytest.mark.parametrize(("rate_id", "value", "stresses", "expected"), CASES)
def test_rate(product, rate_id, value, stresses, expected):
    yaml = f"""
        prediction:
          library: mil-hdbk-217f
          environment: GB
          method: part-stress
          temperature: 25
          stresses: [{{{stresses}}}]
    """
    folder = product(yaml, {"bom.csv": f"part,quantity,rate_id,value\nX,3,{rate_id},{value}\n"})
    assert figures(folder)["prediction"]["failure_rate"] == approx(3 * expected, rel=1e-9, abs=0)
