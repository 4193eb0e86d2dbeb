"""The factors that a user's library or a footprint sets, against the equations written out."""

import math

import pytest
from pytest import approx

import reldossier
from conftest import figures

TELCORDIA = "telcordia, telcordia: {issue: 4, quality_factor: 2, environment_factor: 1.5}"


def arrhenius(energy, reference, temperature):
    return math.exp(energy / 8.617e-5 * (1 / (reference + 273.15) - 1 / (temperature + 273.15)))


def iec(energy, reference, temperature):
    return math.exp(11605 * energy * (1 / (reference + 273) - 1 / (temperature + 273)))


@pytest.mark.parametrize(
    ("method", "cells", "stresses", "factor"),
    [
        ("iec-61709", {"reference_temperature": 55, "ea1": 0.4}, "ambient_rise: 5", iec(0.4, 55, 70)),
        ("iec-61709", {"reference_temperature": 25, "ea1": 0.4, "a": 1}, "", iec(0.4, 25, 50)),
        ("iec-61709", {"reference_temperature": 55, "ea1": 0.4}, "temperature_rise: 0", iec(0.4, 55, 50)),
        ("iec-61709", {"uref": 0.8, "c2": 2, "c3": 1.5, "fixed_factor": 3, "pi_q": 2}, "", 6),
        ("iec-61709", {"uref": 0.8, "c2": 2, "c3": 1.5}, "stress: 0.6", math.exp(1.5 * (0.36 - 0.64))),
        (
            TELCORDIA,
            {"activation_energy": 0.4},
            "temperature_rise: 10, ambient_rise: 5",
            3 * arrhenius(0.4, 40, 65),
        ),
        (TELCORDIA, {"stress_slope": 2.4, "power_curve": "C", "pi_q": 4}, "", 6),
        (
            TELCORDIA,
            {"stress_slope": 2.4, "power_curve": "C"},
            "stress: 0.7, dissipation: 0.2, value: 1 W",
            3 * math.exp(2.4 * 0.2 - 1.3 * 0.3),
        ),
        (
            TELCORDIA,
            {"reference_temperature": 55, "activation_energy": 0.7, "pi_q": 2},
            "ambient_rise: 15",
            2 * arrhenius(0.7, 55, 65),
        ),
    ],
)
def test_a_row_of_a_library_in_air_of_50_degrees(product, method, cells, stresses, factor):
    files = {
        "own.csv": f"id,failure_rate (FIT),{','.join(cells)}\n"
        f"transistor-bipolar,1000,{','.join(map(str, cells.values()))}\n",
        "bom.csv": "designators,rate_id\nQ1,transistor-bipolar\n",
    }
    rules = f", stresses: [{{{stresses}}}]" if stresses else ""
    folder = product(f"prediction: {{method: {method}, library: own.csv, temperature: 50{rules}}}", files)
    assert figures(folder)["prediction"]["failure_rate"] == approx(factor)


def test_the_working_of_a_generic_rate_shows_its_sigma(product):
    files = {
        "own.csv": "id,failure_rate (FIT),sigma (FIT),activation_energy\na,5,2,0\n",
        "bom.csv": "rate_id,quantity\na,1\n",
    }
    folder = product(f"prediction: {{method: {TELCORDIA}, library: own.csv, temperature: 40}}", files)
    ((part,),) = (each.parts for each in reldossier.load_product(folder).design.assemblies)
    assert dict(part.rating.terms(40, None).inputs)["sigma"] == approx(0.002)


def test_the_joints_of_parts_whose_pins_are_read_or_assumed(product):
    pins = {
        "ic-mos-cpu-32,": 16,
        "ic-mos-cpu-32,LQFP-100": 100,
        "connector-rectangular,": 10,
        "connector-rectangular,PinHeader_2x07": 14,
        "relay-general,": 6,
        "switch-toggle,": 4,
        "transistor-bipolar,": 3,
        "resistor-rm,": 2,
    }
    ids = dict.fromkeys(["board-pth", *(row.split(",")[0] for row in pins)])
    files = {
        "own.csv": "\n".join(["id,failure_rate", "connection-reflow,1", *(f"{each},1e-9" for each in ids)]),
        "bom.csv": "\n".join(["rate_id,footprint,quantity", *(f"{row},3" for row in pins)]),
    }
    folder = product("prediction: {library: own.csv, count_boards: true}", files)
    assert figures(folder)["prediction"]["failure_rate"] == approx(3 * sum(pins.values()))
