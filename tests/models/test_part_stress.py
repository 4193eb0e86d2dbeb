"""The part-stress models against the handbook's examples, its Appendix A and another implementation."""

import math
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reldossier.compute.part_rates import row_rate
from reldossier.models import PredictionSpec, Rater
from reldossier.models.mil_hdbk_217f.constants import stress_models, usual_ambient
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, handbook
from reldossier.problems import Location, Problems
from reldossier.read.files import Files
from reldossier.records.bom import BomRow

# Appendix A's junction temperatures; its ambient ones are 20 K lower.
JUNCTION = {"GB": 50, "GF": 60, "GM": 65}


def rated(rate_id, environment="GB", temperature=25, value="", level="", **stresses):
    """One part, through the readers. `level` is its quality, and `stresses` a rule that selects it."""
    settings = PredictionSpec(
        library=HANDBOOK,
        environment=environment,
        method="part-stress",
        temperature=temperature,
        stresses=[stresses] if stresses else [],
    )
    problems = Problems()
    row = BomRow(Location("bom.csv", 2), 1.0, value=value, rate_id=rate_id, quality=level)
    (part,) = Rater(settings, Files(Path(), problems)).parts([row])
    problems.raise_errors()
    return row_rate(part, settings)


def term(name, *arguments, **stresses):
    row = rated(*arguments, **stresses)
    return {"base": row.base, **dict(row.inputs), **dict(row.factors)}[name]


def two_digits(value):
    return float(f"{value:.2g}")


def test_plastic_diode():
    row = rated("diode-general", "GF", 25, stress=0.7, temperature_rise=0)
    assert row.rate == pytest.approx(0.07667, abs=5e-6)
    assert dict(row.factors) == pytest.approx({"pi_t": 1, "pi_s": 0.7**2.43, "pi_q": 8, "pi_e": 6})
    assert (row.method, row.base, row.defaults) == ("part-stress", 0.0038, ())


def test_handbook_logic_example():
    row = rated("ic-mos-digital-1k", "AIC", 48, "24-pin glass DIP", temperature_rise=2.1, screening_points=80)
    assert row.rate == pytest.approx(0.1527, abs=5e-5)
    terms = {name: two_digits(value) for name, value in (*row.inputs, *row.factors)}
    assert [terms[name] for name in ("c1", "pi_t", "c2", "pi_e", "pi_q")] == [0.020, 0.29, 0.011, 4, 3.1]


def test_handbook_eeprom_example():
    value = "128Kbit, 28-pin glass DIP"
    row = rated("ic-mos-prom-256k", "AUC", 80, value, "class-b-1", temperature_rise=0, write_cycles=10_000)
    assert row.rate == pytest.approx(0.9335, abs=5e-5)
    assert two_digits(dict(row.inputs)["lambda_cyc"]) == 0.38


def test_handbook_dual_transistor_example():
    sides = [
        rated("transistor-bipolar", "NS", 55, "0.35W", "jan", application="linear", **side).rate
        for side in ({"stress": 0.5, "temperature_rise": 7}, {"stress": 0.3, "temperature_rise": 4})
    ]
    assert sum(sides) == pytest.approx(0.01138, abs=5e-6)


def test_handbook_capacitor_example():
    row = rated("capacitor-cq", "GF", 50, "0.015uF 400V", "mil-spec", voltage=200 + 50 * math.sqrt(2))
    assert row.rate == pytest.approx(0.04656, abs=5e-6)


def test_handbook_surface_mount_example():
    joint = {"distance": 740, "height": 5, "board_expansion": 15, "package_expansion": 7, "package_rise": 10}
    joint |= {"leads": "leadless", "cycles": 0.03, "design_life": "20 y"}
    assert rated("board-smt", "GF", surface_mount=joint).rate == pytest.approx(0.3652, abs=5e-5)
    assert rated("board-smt", "GF").method == "parts-count"


@pytest.mark.parametrize(("points", "factor"), [(80, 3.0875), (25, 5.48)])
def test_handbook_screening_examples(points, factor):
    assert term("pi_q", "ic-mos-cpu-8", screening_points=points) == pytest.approx(factor)


APPENDIX_A = [
    ("ic-mos-digital-100", "16-pin hermetic", {}, 0.0057, 0.015, 0.027),
    ("ic-mos-linear-300", "18-pin hermetic", {}, 0.017, 0.041, 0.065),
    ("ic-mos-cpu-32", "128-pin hermetic", {}, 0.19, 0.34, 0.49),
    ("ic-mos-prom-1m", "40-pin hermetic", {}, 0.012, 0.038, 0.071),
    ("ic-mos-sram-256k", "24-pin hermetic", {}, 0.023, 0.053, 0.084),
    ("diode-general", "", {"stress": 0.7}, 0.0036, 0.028, 0.049),
    ("diode-transient-suppressor", "", {}, 0.0029, 0.023, 0.040),
    ("diode-zener", "", {}, 0.0033, 0.024, 0.039),
    ("thyristor", "1A", {"stress": 0.7}, 0.0025, 0.020, 0.034),
    ("transistor-bipolar", "0.5W", {"stress": 0.5, "application": "switching"}, 0.00015, 0.0011, 0.0017),
    ("transistor-bipolar-power", "100W", {"stress": 0.8, "application": "linear"}, 0.0057, 0.042, 0.069),
    ("transistor-si-fet", "", {"application": "switching"}, 0.014, 0.099, 0.16),
    ("opto-isolator", "", {}, 0.027, 0.070, 0.31),
    ("opto-emitter", "", {}, 0.00047, 0.0012, 0.0056),
    ("resistor-rcr", "", {"stress": 0.5, "dissipation": 0.5}, 0.0022, 0.011, 0.051),
    ("resistor-rlr", "1W", {"dissipation": 0.5}, 0.0037, 0.016, 0.070),
    ("resistor-rwr", "16W", {"stress": 0.5}, 0.0085, 0.038, 0.16),
    ("capacitor-cm", "3n", {"stress": 0.4}, 0.00057, 0.0088, 0.022),
    ("capacitor-ck", "2uF", {"stress": 0.4}, 0.0017, 0.026, 0.064),
    ("capacitor-csr", "150uF", {"stress": 0.4, "series_resistance": 0.7}, 0.0014, 0.017, 0.037),
    ("capacitor-cu", "6000uF", {"stress": 0.4}, 0.0013, 0.019, 0.047),
    ("transformer-power", "", {"temperature_rise": 0}, 0.053, 0.36, 0.77),
    ("relay-general", "SPST 85°C", {"stress": 0.5, "operations": 10, "pi_f": 5}, 0.049, 0.12, 1.0),
    ("circuit-breaker", "2 poles", {}, 0.68, 1.4, 10),
    ("connector-circular", "", {"matings": 0}, 0.0011, 0.0013, 0.011),
    ("connector-card-edge", "", {"matings": 0}, 0.044, 0.052, 0.45),
    ("board-pth", "", {"holes": 1000, "planes": 3}, 0.022, 0.045, 0.16),
    ("crystal", "50MHz", {}, 0.032, 0.096, 0.32),
    ("fuse", "", {}, 0.010, 0.020, 0.080),
]


@pytest.mark.parametrize("case", APPENDIX_A, ids=lambda case: case[0])
def test_appendix_a_rows(case):
    rate_id, value, stresses, *printed = case
    for (environment, junction), expected in zip(JUNCTION.items(), printed, strict=True):
        rate = rated(rate_id, environment, junction - 20, value, "none", **stresses).rate
        assert two_digits(rate) == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize("rate_id", sorted(stress_models().keys() - {"board-smt"}))
def test_defaults_give_the_parts_count_table(rate_id):
    """Checks every constant and environment factor against a table that was transcribed apart from them."""
    for environment, printed in handbook().by_id[rate_id].rates.items():
        rate = rated(rate_id, environment, usual_ambient(environment), level="none").rate
        assert rate == pytest.approx(printed, rel=0.13), environment


def test_quality_factors_are_those_of_parts_count_but_for_established_reliability():
    for rate_id, model in stress_models().items():
        table = dict(handbook().by_id[rate_id].quality_factors)
        table.pop("not-applicable", None)
        if "established-reliability" in table:
            table["established-reliability"] = 1
        assert table.items() <= model.quality_factors.items(), rate_id
    assert term("pi_q", "relay-general", quality="R") == 0.1


PEER = [
    ("relay-general", "GB", "SPDT", {"stress": 0.5, "operations": 5, "pi_f": 3}, 189.2573),
    ("switch-toggle", "GM", "DPDT", {"stress": 0.3}, 6547.190),
    ("connector-rectangular", "GB", "22 AWG", {"current": "2 A", "matings": 1}, 253.3253),
    ("socket-ic", "GB", "DIP-16", {}, 2.064799),
    ("board-pth", "GB", "4 layers", {"holes": 500, "hand_holes": 10}, 31.41356),
    ("crystal", "NU", "10MHz", {}, 741.7928),
    ("opto-emitter", "GB", "", {"temperature_rise": 10}, 3.797758),
]


@pytest.mark.parametrize(("rate_id", "environment", "value", "stresses", "fit"), PEER)
def test_results_of_another_implementation(rate_id, environment, value, stresses, fit):
    assert 1000 * rated(rate_id, environment, 40, value, **stresses).rate == pytest.approx(fit, rel=5e-7)


@pytest.mark.parametrize(
    ("name", "rate_id", "temperature", "value", "stresses", "printed"),
    [
        ("pi_t", "ic-mos-cpu-8", 105, "", {}, 3.1),
        ("pi_t", "ic-mos-linear-100", 65, "", {}, 7.0),
        ("c2", "ic-mos-cpu-8", 25, "LQFP-64", {}, 0.032),
        ("pi_t", "resistor-rc", 70, "", {}, 2.8),
        ("pi_p", "resistor-rm", 25, "", {"dissipation": 0}, 0.068),
        ("pi_s", "resistor-rc", 25, "", {"stress": 0.9}, 3.4),
        ("pi_t", "capacitor-cdr", 70, "", {}, 6.0),
        ("pi_v", "capacitor-cm", 25, "", {"stress": 0.8}, 19),
        ("pi_v", "capacitor-cwr", 25, "", {"stress": 0.8}, 130),
        ("pi_l", "relay-general", 25, "", {"stress": 0.4, "load": "inductive"}, 2.7),
        ("pi_l", "switch-toggle", 25, "", {"stress": 0.4, "load": "lamp"}, 55),
        ("pi_a", "transistor-si-fet", 25, "5W", {}, 4),
        ("pi_cyc", "relay-general", 25, "", {"operations": 2000}, 400),
        ("pi_cyc", "relay-general", 25, "", {"operations": 0.5, "quality": "mil-spec"}, 0.1),
        ("temperature", "transformer-power", 25, "", {"temperature_rise": 50}, 80),
    ],
)
def test_printed_factors(name, rate_id, temperature, value, stresses, printed):
    assert two_digits(term(name, rate_id, "GB", temperature, value, **stresses)) == printed


def test_a_relay_rated_for_125_degrees():
    assert two_digits(0.0059 * term("pi_t", "relay-general", "GB", 40, "-55°C to 125°C")) == 0.0081


def _pairs(low, high):
    return st.tuples(st.floats(low, high), st.floats(low, high)).map(sorted)


@pytest.mark.parametrize("formula", sorted({model.formula for model in stress_models().values()}))
@given(data=st.data(), temperatures=_pairs(-40, 85), stresses=_pairs(0, 1))
def test_a_rate_never_falls_as_temperature_or_stress_rises(formula, data, temperatures, stresses):
    rate_id = data.draw(st.sampled_from([k for k, v in stress_models().items() if v.formula == formula]))
    (cool, warm), (low, high) = ([round(x, 6) for x in pair] for pair in (temperatures, stresses))
    row = rated(rate_id, "GF", cool, stress=low)
    assert 0 < row.rate <= rated(rate_id, "GF", warm, stress=low).rate
    assert row.rate <= rated(rate_id, "GF", cool, stress=high).rate
    assert row.rate == pytest.approx(row.base * math.prod(value for _, value in row.factors))


def test_no_dip_where_the_diodes_stress_factor_leaves_its_floor():
    assert rated("diode-general", stress=0.3001).rate >= rated("diode-general", stress=0.3).rate
