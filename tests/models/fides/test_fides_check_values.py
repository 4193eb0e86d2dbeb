"""Rates in FIT from other implementations of FIDES, each through a real product folder.

Sets A and C are from github.com/rveen/fides, B from rveen/fitcalc and D from JochiSt/ReliabilityCalc.
"""

import csv
import json
from pathlib import Path

import pytest

from conftest import figures
from reldossier.models.fides.formulas import induced

CASES = list(csv.DictReader(Path(__file__).with_name("check-values.csv").read_text("utf-8").splitlines()))
KEYS = "hours powered temperature humidity swing cycles cycle_duration peak vibration application"
CAR = [
    (720, False, 14, 70, 10, 30, 24, 19, 0.01, 3.09),
    (7532, False, 14, 70, 10, 335, 22.5, 19, 0.01, 3.09),
    (117, True, 32, 50, 22, 670, 0.2, 32, 2, 4.8),
    (58, True, 32, 60, 18, 1340, 0.04, 32, 2, 4.8),
    (201, True, 85, 30, 53, 335, 0.6, 85, 1, 4.8),
    (131, True, 60, 30, 28, 30, 4.4, 60, 2, 4.8),
]
QUIET = [(8750, True, 20, 10, 20, 2, 24, 20, 0, 1.8), (10, False, 20, 10, 20, 2, 5, 20, 0, 1.8)]
TOLERANCES = {"A": 1e-6, "B": 1e-6, "C": 1e-5, "D": 2e-4}


def phases(rows, pollution):
    return [dict(zip(KEYS.split(), row, strict=True), pollution=pollution) for row in rows]


PROFILES = {
    "car-sealed": phases(CAR, 0),
    "car-open": phases(CAR, 12),
    "quiet": phases(QUIET, 1),
    "cabinet": "cabinet",
}


def stresses(row, inputs):
    renamed = {"rise": "temperature_rise", "n": "elements", "package": "package_group", "layers": "planes"}
    coded = {
        "mount": lambda x: ("mounting", {"1": "press-fit", "6": "through-hole"}[x]),
        "pi_class": lambda x: ("track_width", {"1": 500, "2": 310, "3": 210, "4": 150}[x]),
        "pi_techno": lambda x: ("vias", {"0.25": "through", "0.5": "blind"}[x]),
        "t_rated": lambda x: ("value", f"{x} °C"),
        "pins": lambda x: ("points", x) if row == "pcb" else ("value", f"{x} pins"),
    }
    pairs = (each.split() for each in filter(None, inputs.split(";")))
    return dict(coded[key](value) if key in coded else (renamed.get(key, key), value) for key, value in pairs)


@pytest.mark.parametrize("case", CASES, ids=[case["case"] for case in CASES])
def test_a_published_rate(product, case):
    fides = {"life_profile": PROFILES[case["profile"]], "placement": 1}
    expected, stated = float(case["fit"]), stresses(case["row"], case["inputs"])
    if case["case"].startswith("D"):
        # That program follows the 2009 edition, whose Csensitivity of a board is 6.5 for today's 5.55.
        fides["part_manufacturing"] = 1.19572
        expected *= (5.55 / 6.5) ** (0.511 * 1.118415)  # ln(1.8 × 1.7)
    prediction = {"method": "fides", "fides": fides, "stresses": [stated] if stated else []}
    yaml = f"prediction: {json.dumps(prediction, ensure_ascii=False)}"
    results = figures(product(yaml, {"bom.csv": f"quantity,rate_id\n1,{case['row']}\n"}))
    tolerance = TOLERANCES[case["case"][0]]
    assert results["prediction"]["failure_rate"] * 1000 == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize(("placement", "published"), [(1.6, 2.39), (1.8, 2.65)])
def test_the_overstress_factor_is_that_of_pelca(placement, published):
    assert induced(placement, 1, 1.7, 5.5) == pytest.approx(published, abs=0.005)
