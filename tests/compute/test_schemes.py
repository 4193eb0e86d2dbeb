"""Protection schemes against check values and an enumeration of states; PFDavg and routine tests."""

import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from conftest import dossier, errors, figures
from reldossier.compute.schemes.device import Index, describe_device
from reldossier.compute.schemes.hidden_failures import failure_on_demand, routine_test, self_check
from reldossier.compute.schemes.voting import one_of_two, single, two_of_three
from reldossier.records.schemes import DeviceSpec, FlawsSpec, PfdSpec, RoutineTestSpec

EXAMPLE = """
schemes:
  in_zone_share: 0.3
  device:
    outage: {random: 0.004, spurious: 0.001, failure_to_trip: 0.002, unselective: 0.003}
    failure_to_trip: 0.02
    unselective_in_zone: 0.005
    unselective_out_of_zone: 0.01
    per_year: {random: 0.5, spurious: 0.05}
"""
RATIOS = ("failure_to_trip", "unselective_in_zone", "unselective_out_of_zone")
KEYS = ("availability", *RATIOS, "reliability", "soundness")
CAUSES = ("random", "spurious", "failure_to_trip", "unselective")
PFD = "pfd: {dangerous_rate: 5, coverage: 0, proof_test_interval: %s, common_cause: 2 %%}"


def test_check_values(product):
    found = figures(product(EXAMPLE))
    expected = {
        "single": (0.99, 0.02, 0.005, 0.01, 0.9855, 0.975645),
        "1oo2": (0.9999, 0.000788119, 0.00987649, 0.019704, 0.983008, 0.982910),
        "2oo3": (0.999702, 0.00231388, 7.32868e-5, 0.000292176, 0.999079, 0.998782),
    }
    for name, values in expected.items():
        assert tuple(float(f"{found['schemes'][name][key]:.6g}") for key in KEYS) == values
    assert found["schemes"]["1oo2"]["per_year"] == approx({"random": 0.01, "spurious": 0.099})
    assert found["schemes"]["2oo3"]["per_year"] == approx({"random": 0.0297, "spurious": 0.0002997})
    assert found["warnings"] == []


shares = st.floats(1e-4, 0.24)
outages = st.fixed_dictionaries(dict.fromkeys(CAUSES, shares))
devices = st.fixed_dictionaries({"outage": outages, **dict.fromkeys(RATIOS, shares)})


def at_least(count, chances):
    """The probability that so many independent events happen, by listing every outcome."""
    return sum(
        math.prod(chance if happens else 1 - chance for chance, happens in zip(chances, outcome, strict=True))
        for outcome in itertools.product((True, False), repeat=len(chances))
        if sum(outcome) >= count
    )


def enumerated(sets, votes, in_zone):
    """Every combination of five states a set, and in each every combination of trips."""
    sums = dict.fromkeys(KEYS, 0.0)
    for states in itertools.product((None, *CAUSES), repeat=len(sets)):
        pairs = list(zip(sets, states, strict=True))
        weight = math.prod(own["outage"].get(state, 1 - sum(own["outage"].values())) for own, state in pairs)
        working = [own for own, state in pairs if state is None]
        if len(working) >= votes:
            missed = 1 - at_least(votes, [1 - own["failure_to_trip"] for own in working])
            inside, outside = (at_least(votes, [own[name] for own in working]) for name in RATIOS[1:])
            right = (1 - missed - inside) * in_zone + (1 - outside) * (1 - in_zone)
            for key, value in zip(KEYS, (1, missed, inside, outside, right, right), strict=True):
                sums[key] += weight * value
    return {key: value / (sums["availability"] if key in KEYS[1:5] else 1) for key, value in sums.items()}


@given(devices, devices, st.floats(0, 1))
def test_formulas_agree_with_enumeration(first, second, in_zone):
    a, b = (describe_device(DeviceSpec.model_validate(each), None) for each in (first, second))
    share, flaws = Index(in_zone, "stated"), FlawsSpec()
    for scheme, sets, votes in (
        (single(a, share), [first], 1),
        (one_of_two(a, None, flaws, share), [first, first], 1),
        (one_of_two(a, b, flaws, share), [first, second], 1),
        (two_of_three(a, flaws, share), [first] * 3, 2),
    ):
        assert {key: getattr(scheme, key) for key in KEYS} == approx(enumerated(sets, votes, in_zone))
        assert sum(state.probability for state in scheme.states) == approx(scheme.availability)
        for cause in CAUSES:
            enough = votes if cause in ("spurious", "unselective") else len(sets) - votes + 1
            assert scheme.outage[cause] == approx(at_least(enough, [own["outage"][cause] for own in sets]))


def test_flaws_of_principle(product):
    # Of 1000 faults both are blind to 2, the first to 8 more and the second to 18 more. Of those that they
    # can see, the first misses 10 of 990 and the second 49 of 980.
    more = "  second_device: {failure_to_trip: 0.069}\n  flaws: {both: 0.002, first: 0.008, second: 0.018}"
    found = figures(product(EXAMPLE + more))["schemes"]
    first, second = 10 / 990, 49 / 980
    both_miss = (2 + 8 * second + 18 * first + 972 * first * second) / 1000
    assert found["1oo2"]["states"][0]["failure_to_trip"] == approx(both_miss)
    assert found["2oo3"]["states"][0]["failure_to_trip"] == approx(0.01 + 0.99 * at_least(2, [first] * 3))


def test_an_index_that_is_left_out_is_unknown_and_not_zero(product):
    folder = product(EXAMPLE.replace("    unselective_in_zone: 0.005\n", ""))
    found = figures(folder)
    pair = found["schemes"]["1oo2"]
    assert (pair["unselective_in_zone"], pair["reliability"], pair["soundness"]) == (None, None, None)
    assert pair["failure_to_trip"] == approx(0.000788119)
    assert "state `unselective_in_zone` under schemes.device" in found["warnings"][0]["message"]
    assert "cannot be computed" in dossier(folder)


FIELD = {
    "field/fleet.csv": "serial,hours\nA,8660\nB,8740\nC,8760\n",
    "field/events.csv": "serial,hours,event,downtime\n"
    "A,10,failure,60\nA,20,failure-to-trip,40\nA,30,correct-trip,\nB,40,failure,20\n"
    + "B,50,correct-trip,\n" * 4
    + "C,60,correct-restraint,\n" * 10,
}


def test_indices_from_the_field(product):
    found = figures(product("schemes: {}", FIELD))["schemes"]
    alone, device = found["single"], found["inputs"]["device"]
    assert alone["availability"] == approx(1 - (100 / 8760 + 20 / 8760 + 0) / 3)
    assert alone["failure_to_trip"] == approx((1 / 2 + 0 / 4) / 2)  # C met no internal fault, and drops out
    assert alone["unselective_in_zone"] == approx(1 - 0.1 ** (1 / 6))
    assert alone["unselective_out_of_zone"] == approx(1 - 0.1 ** (1 / 10))
    assert alone["per_year"] == approx({"random": 2 / 3, "spurious": math.log(10) / 3})
    assert (device["failure_to_trip"]["basis"], device["unselective_in_zone"]["basis"]) == ("field", "bound")
    assert all(share > 0 for share in alone["outage"].values())
    assert found["inputs"]["in_zone_share"]["value"] == 6 / 16


def test_a_fleet_that_saw_nothing_is_not_perfect(product):
    files = {**FIELD, "field/events.csv": "serial,hours,event\nC,60,correct-restraint\n"}
    found = figures(product("schemes: {in_zone_share: 0.3}", files))
    assert [found["schemes"]["single"][key] for key in KEYS] == [None, None, None, approx(0.9), None, None]
    assert len(found["warnings"]) == 3
    folder = product("mttr: 10 h\nschemes: {in_zone_share: 0.3, device: {failure_to_trip: 0.01}}", files)
    alone = figures(folder)["schemes"]["single"]
    assert alone["availability"] == approx(1 - math.log(10) * 10 / 26160)
    assert alone["failure_to_trip"] == 0.01
    assert "置信上限" in dossier(folder, "zh")


@pytest.mark.parametrize(
    ("rate", "coverage", "years", "beta", "architecture", "published"),
    [
        (0.5, 0, 1, 0.02, "one_of_one", 2.2e-3),
        (0.5, 0.9, 1, 0.02, "one_of_one", 2.2e-4),
        (0.5, 0.9, 1, 0.02, "one_of_two", 4.5e-6),
        (0.5, 0.9, 1, 0.1, "one_of_two", 2.2e-5),
        (0.5, 0.9, 1, 0.02, "two_of_three", 4.6e-6),
        (2.5, 0.9, 1, 0.02, "two_of_three", 2.7e-5),
        (5, 0, 1, 0.02, "one_of_two", 1.1e-3),
        (5, 0.6, 1, 0.02, "one_of_two", 2.8e-4),
        (25, 0.99, 10, 0.02, "one_of_one", 1.1e-2),
    ],
)
def test_pfd_against_a_transcription_of_iec_61508_6(rate, coverage, years, beta, architecture, published):
    spec = PfdSpec(coverage=coverage, proof_test_interval=years * 8760, common_cause=beta)
    assert float(f"{getattr(failure_on_demand(spec, rate, 8), architecture):.2g}") == published


def test_pfd_against_the_mean_of_the_exact_curve():
    found = failure_on_demand(PfdSpec(coverage=0, proof_test_interval=8760, common_cause=0), 0.5, 1e-9)
    down = [-math.expm1(-0.5e-6 * 8.76 * (step + 0.5)) for step in range(1000)]
    for figure, failed, sets in (
        (found.one_of_one, 1, 1),
        (found.one_of_two, 2, 2),
        (found.two_of_two, 1, 2),
        (found.two_of_three, 2, 3),
    ):
        exact = sum(at_least(failed, [each] * sets) for each in down) / 1000
        assert exact <= figure <= exact * 1.01


def test_pfd_outside_its_range(product):
    assert figures(product(f"mttr: 8 h\nschemes:\n  {PFD % '1 y'}"))["warnings"] == []
    folder = product(f"mttr: 8 h\nschemes:\n  {PFD % '30 y'}")
    found = figures(folder)
    assert (found["schemes"]["pfd"]["in_range"], found["schemes"]["pfd"]["2oo2"]) == (False, None)
    assert found["warnings"][0]["message"].startswith("pfd: found 1.31 expected failures")
    assert "Outside the equations" in dossier(folder)


@pytest.mark.parametrize(
    ("coverage", "years", "least", "at_six_years"),
    [(0, 0.30, 3.08e-3, 3.01e-2), (0.8, 0.68, 1.41e-3, 6.13e-3), (0.99, 3.02, 3.57e-4, 4.31e-4)],
)
def test_routine_test_interval(coverage, years, least, at_six_years):
    found = routine_test(RoutineTestSpec(coverage=coverage, outage=4, interval="6 y"), 1e6 / 876000, 48)
    assert found.optimum_interval / 8760 == approx(years, abs=0.005)
    assert (found.least_unavailability, found.unavailability) == approx((least, at_six_years), rel=0.004)


def test_a_perfect_self_test_has_no_optimum():
    assert routine_test(RoutineTestSpec(coverage=1, outage=4), 1, 48).optimum_interval is None


def test_saw_tooth_of_paper_a():
    found = self_check(76.4543, 8760)
    assert found.lowest_reliability == approx(0.5118, abs=5e-5)
    curve = [math.exp(-76.4543e-6 * (hour + 0.5)) for hour in range(8760)]
    assert found.mean_reliability == approx(sum(curve) / 8760)


def test_the_rate_comes_from_all_parts_of_the_prediction(product):
    yaml = "assemblies: {psu: {redundancy: {need: 1, of: 2, repair: 8 h}}}\nschemes: {self_check: 1000 h}"
    found = figures(product(yaml, {"bom.csv": "assembly,part,quantity,failure_rate\npsu,module,1,50\n"}))
    assert found["schemes"]["self_check"]["lowest_reliability"] == approx(math.exp(-0.1))
    assert found["schemes"]["single"] is None


def test_what_each_scheme_gains_and_loses(product):
    assert (
        "With 1oo2 instead of a single set, internal faults are missed less often, by a factor of 34; "
        "external faults cause a trip more often, by a factor of 2"
    ) in dossier(product(EXAMPLE))


@pytest.mark.parametrize(
    ("yaml", "line", "message"),
    [
        (EXAMPLE.replace("0.004", "0.999"), 4, "outage: found shares of time that sum to 1.005"),
        (EXAMPLE.replace("0.02", "0.999"), 6, "unselective_in_zone: found a sum of 1.004"),
        (EXAMPLE.replace("0.3", "30"), 2, "in_zone_share: found '30'; expected a share from 0 to 1"),
        (EXAMPLE + "  flaws: {both: 0.03}", 9, "flaws: found 0.03 of in-zone faults missed by principle"),
        (EXAMPLE + "  flaws: {first: 0.01}", 9, "flaws: found `first` or `second` without a second_device"),
        (EXAMPLE + "  pfd: {coverage: 0, proof_test_interval: 1}", 9, "the key 'common_cause' is missing"),
        (f"schemes:\n  {PFD % '1 y'}", 2, "pfd: needs the repair time; state the product's `mttr`"),
        ("schemes: {self_check: 1 h}", 1, "schemes: the key 'failure_rate' is missing"),
        ("schemes: {in_zone_share: 0.3}", 1, "schemes: found no `device`"),
    ],
)
def test_impossible_schemes(product, yaml, line, message):
    (found,) = errors(product(yaml))
    assert found.startswith(f"products/relay/product.yaml:{line}: error: {message}")
