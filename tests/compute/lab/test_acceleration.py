"""Accelerated tests and life tests: published factors, what turns on them, and input that cannot be true."""

import csv
import json
import math

import pytest
from pytest import approx
from scipy.stats import chi2

from conftest import SHARED, dossier, errors, figures, needs_shared, run, write_files
from reldossier import load_product
from reldossier.compute.lab.acceleration import arrhenius
from reldossier.problems import Problems
from reldossier.read.catalogue import read_catalogue
from reldossier.read.tenders import read_tenders
from reldossier.render.language.voice import Voice
from reldossier.render.views.tender import tender_view
from reldossier.results.product import compute_results
from reldossier.results.tender import judge_tender

HEAT = "temperature: 85, use_temperature: 40, activation_energy: 0.7"
OVEN = f"acceleration: {{{HEAT}}}"
LIFE = "kind: life, samples: 20, duration: 1000 h"
MTBF = "kind: mtbf, target: 100000 h, reject_at: 3, samples: 20"
PLAN = "plan mtbf --target 100000 --temperature 85 --use-temperature 40"
BOM = {"bom.csv": "part,quantity,failure_rate\nDiode,1,5\n"}


def factor(energy):
    return math.exp(energy * 11604.518 * 45 / (313.15 * 358.15))


def published(name):
    return list(csv.DictReader((SHARED / "life" / name).read_text().splitlines()))


@pytest.fixture
def tested(product):
    return lambda test, more="", files=None: product(f"lab_tests:\n  - {{{test}}}\n{more}", files)


@pytest.fixture
def judged(tested):
    return lambda *arguments: figures(tested(*arguments))["lab_tests"][0]


@needs_shared
def test_published_factors():
    rows = published("alt_arrhenius_factors.csv")
    found = [
        arrhenius(*(float(row[key]) for key in ("activation_ev", "test_celsius", "use_celsius")))
        for row in rows
    ]
    assert found == approx([259.18, 128.00, 77.65, 7.953, 88.29574589], rel=1e-4)
    assert found == approx([float(row["published_factor"]) for row in rows], rel=0.01)


@needs_shared
@pytest.mark.parametrize(("place", "expected"), [(0, (49.91190, 39_219_611)), (1, (8.22999, 120_633))])
def test_published_demonstrations(judged, place, expected):
    row = published("alt_single_stress_demonstrations.csv")[place]
    failures = ", ".join(["{at: 1}"] * int(row["failures"]))
    test = judged(
        f"kind: life, samples: {row['samples']}, duration: {row['hours_each']}, replaced: true, "
        f"failures: [{failures}], acceleration: {{temperature: {row['test_celsius']}, "
        f"use_temperature: {row['use_celsius']}, activation_energy: {row['activation_ev']}}}",
        f"confidence: {row['confidence']}",
    )
    assert (test["acceleration_factor"], test["lower"]) == approx(expected, rel=1e-5)


def test_a_life_test_has_a_bound_and_no_verdict(judged):
    plain, hot = judged(LIFE), judged(f"{LIFE}, {OVEN}")
    assert (plain["verdict"], plain["acceleration_factor"], plain["lower"]) == (
        None,
        1,
        approx(8686, abs=0.5),
    )
    assert hot["lower"] == approx(226_098, abs=1)
    assert hot["acceleration"]["without"]["lower"] == approx(plain["lower"])
    assert hot["acceleration"]["at_lower_energy"]["lower"] == approx(plain["lower"] * factor(0.5))
    assert hot["acceleration"]["equivalent_age"] == approx(1000 * factor(0.7))


def test_a_life_test_that_its_last_failure_ended(judged):
    test = judged(f"kind: life, samples: 2, duration: 900, failures: [{{at: 100}}, {{at: 400}}], {OVEN}")
    assert test["lower"] == approx(2 * 500 * factor(0.7) / chi2.ppf(0.9, 4))
    assert test["acceleration"]["equivalent_age"] == approx(400 * factor(0.7))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (f"{HEAT}, humidity: 85 %, use_humidity: 50, humidity_exponent: 3", factor(0.7) * 1.7**3),
        ("temperature: 85 °C, use_temperature: 40, activation_energy: 0.3 eV", factor(0.3)),
        ("factor: 12, source: Report 7", 12),
    ],
)
def test_failures_are_on_the_clock_of_the_test(tested, keys, expected):
    folder = tested(f"{LIFE}, failures: [{{at: 640 h}}], acceleration: {{{keys}}}")
    test = figures(folder)["lab_tests"][0]
    assert (test["acceleration_factor"], test["accumulated"]) == approx((expected, 19_640 * expected))
    assert "19,640\u00a0h of test" in dossier(folder)
    assert "不计加速" in dossier(folder, "zh", "customer")


def test_a_verdict_and_a_claim_that_turn_on_the_assumption(tested):
    folder = tested(f"{MTBF}, duration: 1100 h, {OVEN}", "claims: {mtbf: 100000 h}")
    results, text = figures(folder), dossier(folder, edition="customer")
    test, claim = results["lab_tests"][0], results["claims"]["mtbf"]
    found = test["acceleration"]
    assert (test["verdict"], found["at_lower_energy"]["verdict"]) == ("accept", "continue")
    assert (claim["verdict"], claim["verdict_at_lower_energy"]) == ("demonstrated", "open")
    assert 22_000 * factor(found["least_activation_energy"]) / math.log(10) == approx(100_000)
    assert "verdict depends on the assumed acceleration" in text
    assert "The verdict on the declared MTBF depends" in text
    assert "too short to say anything about wear-out" in text


def test_nothing_turns_on_an_acceleration_that_is_not_needed(tested):
    text = dossier(tested(f"kind: life, samples: 20, duration: 4000, {OVEN}", "claims: {mtbf: 30000 h}"))
    assert ("turns on" in text, "too short" in text, "up to 11.8" in text) == (False, False, True)


def test_a_tender_says_which_clause_turns_on_it(tested, tmp_path):
    results = compute_results(load_product(tested(f"{LIFE}, {OVEN}")))
    clauses = "[{clause: A1, mtbf: 200000 h}, {clause: A2, mtbf: 5000 h}]"
    bid = f"buyer: B\nreference: R\nproducts: [relay]\nrequirements: {clauses}"
    write_files(tmp_path, {"products/tenders/bid.yaml": bid})
    problems, voice = Problems(), Voice("en")
    [tender] = read_tenders(read_catalogue(tmp_path, problems), ["relay"], problems)
    view = tender_view(judge_tender(tender, {"relay": results}), voice, {"relay": voice})
    for row in view.tables[0].rows:
        assert "8,685\u00a0h without acceleration" in row.cells["remarks"][-1].text
    assert view.statement.outcome[-1].startswith("Compliance with clause A1 depends on the acceleration")


def test_what_is_still_needed_is_in_hours_of_test(tested):
    text = dossier(tested(f"{MTBF}, duration: 1000 h, acceleration: {{factor: 10, source: Report 7}}"))
    # (532 232.03 − 200 000)/10/20 = 1661.2
    assert "332,233\u00a0h of use, or 1,662\u00a0h of test on each" in text


def test_a_fatal_failure_speaks_against_the_claim_and_stays_out_of_the_combined_estimate(product):
    tests = f"lab_tests: [{{{LIFE}, failures: [{{at: 900, fatal: true}}], {OVEN}}}, {{{LIFE}, {OVEN}}}]"
    results = figures(product(f"{tests}\nclaims: {{mtbf: 1000}}\nfield: {{prior_weight: 1}}", BOM))
    assert (results["lab_tests"][0]["lower"], results["claims"]["mtbf"]["test"]) == (None, "rejected")
    assert results["outlook"]["combined"]["mtbf"] == approx(200_000 + 20_000 * factor(0.7))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("temperature: 85, use_temperature: 40", "activation_energy: found nothing, and it has no default"),
        ("temperature: 25, use_temperature: 40, activation_energy: 0.7", "colder than use"),
        ("temperature: 85, use_temperature: 40, activation_energy: 67", "activation_energy: found '67'"),
        (f"{HEAT}, humidity: 120, use_humidity: 50, humidity_exponent: 3", "humidity: found '120'"),
        (f"{HEAT}, humidity: 0.85, use_humidity: 50, humidity_exponent: 3", "humidity: found '0.85'"),
        (f"{HEAT}, humidity: 5, use_humidity: 85, humidity_exponent: 3", "drier than the 85 % of use"),
        (f"{HEAT}, humidity: 85, use_humidity: 50", "humidity_exponent: found nothing"),
        (f"{HEAT}, lower_activation_energy: 0.7", "expected less than 0.7 eV"),
        ("factor: 10", "factor: found no `source`"),
        ("factor: 0.5, source: R", "factor: found '0.5'"),
        ("factor: 10, source: R, temperature: 85", "temperature: found beside `factor`"),
    ],
)
def test_impossible_acceleration(tested, keys, message):
    (error,) = errors(tested(f"{LIFE}, acceleration: {{{keys}}}"))
    assert error.startswith("products/relay/product.yaml:2: error") and message in error


def test_a_use_temperature_at_odds_with_the_prediction(tested):
    folder = tested(f"{LIFE}, {OVEN}", "prediction: {temperature: 55}", BOM)
    said = [(each["line"], each["message"]) for each in figures(folder)["warnings"]]
    assert any(line == 2 and "the prediction is for 55 °C" in message for line, message in said)
    assert "whereas the prediction is for 55" in dossier(folder, edition="customer")


def test_a_plan_is_run_in_hours_of_test():
    command = f"{PLAN} --activation-energy 0.7"
    found = json.loads(run(*f"{command} --samples 20 --json".split()).stdout)
    required = 100_000 * chi2.ppf(0.9, 6) / 2
    assert (found["required"], found["duration"]) == (
        approx(required),
        math.ceil(required / factor(0.7) / 20),
    )
    assert found["at_lower_energy"]["test_hours"] == approx(required / factor(0.5))
    assert json.loads(run(*f"{command} --duration 1000 --json".split()).stdout)["samples"] == 21
    assert "acceleration factor of 26.03" in run(*command.split()).stdout


def test_a_plan_has_no_default_energy():
    done = run(*f"{PLAN} --humidity 85".split())
    assert done.exit_code == 2
    assert [line.split(": ")[2] for line in done.stderr.splitlines()] == [
        "--activation-energy",
        "--use-humidity",
        "--humidity-exponent",
    ]
