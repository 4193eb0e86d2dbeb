"""Field statistics against published answers."""

import csv
import math

import numpy as np
import pytest
from pytest import approx

import reldossier
from conftest import PRODUCTS, SHARED, dossier, figures, needs_shared
from reldossier.compute.bounds import mean_life
from reldossier.compute.field.outlook import combine
from reldossier.results.product import compute_results


def rows(name):
    with (SHARED / "life" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def field(folder):
    return compute_results(reldossier.load_product(folder)).field


def lives(product, name, time="hours"):
    lines = [
        f"{row[time]},{row['count']},{row['count'] if row['event'] == 'failure' else 0}" for row in rows(name)
    ]
    return product("repairable: false", {"field/fleet.csv": "\n".join(["hours,count,failures", *lines])})


def systems(product, histories, unit="h"):
    """`histories` holds system, age and whether the row ends the system's record."""
    fleet = [f"{system},{age} {unit}" for system, age, ends in histories if ends]
    events = [f"{system},{age} {unit},failure" for system, age, ends in histories if not ends]
    files = {"fleet": ["serial,hours", *fleet], "events": ["serial,hours,event", *events]}
    return product("", {f"field/{name}.csv": "\n".join(lines) for name, lines in files.items()})


def test_pmh_check_values():
    seen = field(PRODUCTS / "pmh-42-13")
    assert (seen.devices, seen.hours, seen.failures, seen.mtbf, seen.mttr) == (3, 46240, 0, None, None)
    assert seen.mtbf_lower == approx(20081.8, abs=0.05)
    assert seen.availability == approx(0.99518, abs=5e-6)
    assert (seen.correct_operation.count, seen.correct_operation.of) == (24, 24)
    assert seen.correct_operation.bound == approx(0.90852, abs=5e-6)
    assert (seen.switching_trip.of, seen.switching_trip.bound) == (42, approx(0.05335, abs=5e-6))
    assert (seen.failure_to_trip.value, seen.failure_to_trip.bound) == (None, None)
    assert seen.comparison.verdict == "pessimistic"
    assert seen.comparison.decisive.expected == approx(3.54, abs=0.005)
    assert seen.comparison.decisive.probability == approx(0.029, abs=5e-4)


def test_pgl_check_values():
    seen = figures(PRODUCTS / "pgl-64")["field"]
    assert (seen["hours"], seen["failures"], seen["mtbf"]) == (77662, 1, 77662)
    assert seen["mtbf_lower"] == approx(19966.0, abs=0.05)
    assert seen["mtbf_interval"] == approx([16371.0, 1514077], rel=5e-6)
    assert (seen["correct_operation"]["count"], seen["correct_operation"]["of"]) == (11, 11)
    assert seen["availability"] is seen["mttr"] is None


def test_nist_cases(product):
    def case(failures, confidence):
        files = {"field/fleet.csv": f"hours,failures\n800,{failures}"}
        return figures(product(f"confidence: {confidence}", files))["field"]

    assert case(2, 0.9)["mtbf_interval"] == approx([127, 2251], abs=0.5)
    assert case(0, 0.95)["mtbf_lower"] == approx(267, abs=0.5)


@pytest.mark.parametrize(("confidence", "lower"), [(0.9, 495), (0.8, 600), (0.5, 901), (0.1, 1897)])
def test_nist_gamma_prior(confidence, lower):
    combined = combine(1400 / 2, 2, 1909, 2, confidence)
    assert (combined.lower, combined.mtbf) == approx((lower, 827), abs=0.5)


@needs_shared
def test_nist_factors():
    for row in rows("nist_mtbf_factors"):
        percent, failures = int(row["two_sided_confidence_pct"]), int(row["failures"])
        bounds = mean_life(max(failures, 1), failures, (1 + percent / 100) / 2)
        tolerance = 1e-3 if (percent, failures) == (60, 500) else 1e-4  # the handbook's one inexact row
        assert bounds.lower == approx(float(row["published_lower_factor"]), abs=tolerance)
        assert not failures or bounds.upper == approx(float(row["published_upper_factor"]), abs=tolerance)


@needs_shared
def test_nist_growth_test(product):
    seen = field(
        systems(product, [(1, row["hours"], row["event"] == "end") for row in rows("nist_growth_test")])
    )
    assert (seen.trend.beta, seen.trend.mtbf_at_oldest) == approx((0.537229, 279.21), rel=2e-5)
    assert (seen.ageing.test.statistic, seen.ageing.test.freedom) == (approx(37.23, abs=0.005), 20)
    assert 1 - seen.ageing.test.probability / 2 == approx(0.989, abs=5e-4)
    assert seen.constant_rate == "early-failures"


@needs_shared
def test_bearing_cage(product):
    seen = field(lives(product, "bearing_cage"))
    assert (seen.devices, seen.hours, seen.failures) == (1703, 1014146, 6)
    assert (seen.weibull.shape, seen.weibull.scale) == approx((2.035319, 11792.178), rel=1e-6)
    assert seen.weibull.log_likelihood == approx(-76.43690, abs=1e-5)
    assert seen.weibull.b10 == approx(3903, abs=0.5)
    assert seen.constant_rate == "wear-out"


@needs_shared
def test_fans(product):
    seen = field(lives(product, "generator_fans"))
    assert (seen.hours, seen.mtbf) == (344440, approx(28703.33))
    assert seen.mtbf_interval == approx((17716, 49744), abs=0.5)
    assert (seen.weibull.shape, seen.weibull.scale) == approx((1.058446, 26296.85), rel=1e-6)
    assert seen.constant_rate == "no-trend"


@needs_shared
def test_heavy_censoring(product):
    folder = lives(product, "electronics_heavy_censoring", "time")
    seen = field(folder)
    assert (seen.weibull.shape, seen.weibull.log_likelihood) == approx((0.153745, -144.61676), abs=1e-5)
    assert (seen.constant_rate, seen.weibull.b10) == ("early-failures", None)
    assert "has no meaning as a life" in dossier(folder)


@needs_shared
def test_valve_seats(product):
    histories = [(row["engine"], row["days"], row["event"] == "end") for row in rows("valve_seats")]
    seen = field(systems(product, histories, "d"))
    assert (seen.devices, seen.failures, seen.hours) == (41, 48, 25363 * 24)
    by_day = {point.age / 24: (point.mean, point.standard_error) for point in seen.ageing.mean_counts}
    published = {
        98: (0.146, 0.055),
        298: (0.463, 0.110),
        404: (0.684, 0.136),
        586: (1.014, 0.174),
        653: (1.543, 0.312),
    }
    for day, pair in published.items():
        assert by_day[day] == approx(pair, abs=5e-4)


@needs_shared
def test_crows_three_systems(product):
    histories = [(row["system"], row["hours"], row["event"] == "end") for row in rows("crow_three_systems")]
    trend = field(systems(product, histories)).trend
    assert (trend.beta, trend.scale**-trend.beta) == approx((0.615336, 0.460547), abs=1e-6)
    failures = [each for each in histories if not each[2]]
    lasts = {system: (system, age, True) for system, age, _ in failures}
    trend = field(systems(product, [*failures, *lasts.values()])).trend
    assert (trend.beta, trend.scale**-trend.beta) == approx((0.625868, 0.443089), abs=1e-6)


@needs_shared
def test_backblaze(product):
    models = rows("backblaze_afr_2020")
    assert len(models) == 34
    for row in models:
        files = {"field/fleet.csv": f"hours,failures\n{row['drive_years']} y,{row['failures']}"}
        seen = figures(product("confidence: 0.95", files))["field"]
        rates = 100 * 8760 / np.array([seen["mtbf"] or math.inf, seen["mtbf_interval"][0]])
        assert rates == approx(
            [float(row["published_afr_pct"]), float(row["published_upper_pct"])], abs=0.005
        )
