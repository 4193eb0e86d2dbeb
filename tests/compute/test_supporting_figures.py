"""Figures that stand beside a limit, a range, a life or a worksheet, against plain arithmetic."""

import math

import pytest
from pytest import approx
from scipy import optimize, stats

import reldossier
from reldossier.compute import wear_out
from reldossier.compute.fmeda import architectural_limits
from reldossier.compute.lab.acceleration import doubts, energy_for, factor_of, lower_energy
from reldossier.compute.repair import observed_mttr, percentile
from reldossier.records.acceleration import AccelerationSpec
from reldossier.records.service_life import Spell
from reldossier.results.product import compute_results

HEAT = {"temperature": 85, "use_temperature": 40, "activation_energy": 0.7, "source": "Made up"}
DAMP = {"humidity": 85, "use_humidity": 50, "humidity_exponent": 3}
PER_EV = (1 / 313.15 - 1 / 358.15) / 8.617333e-5


@pytest.fixture
def results(product):
    return lambda yaml, files=None: compute_results(reldossier.load_product(product(yaml, files)))


def test_the_energy_that_a_factor_needs_allows_for_the_humidity():
    spec = AccelerationSpec.model_validate(HEAT | DAMP)
    assert factor_of(spec) == approx(1.7**3 * math.exp(0.7 * PER_EV))
    assert energy_for(spec, 50) == approx(math.log(50 / 1.7**3) / PER_EV)
    assert energy_for(spec, 4) is None


def test_a_test_at_the_temperature_of_use_rests_on_no_energy():
    assert lower_energy(AccelerationSpec.model_validate(HEAT | DAMP | {"temperature": 40})) is None


@pytest.mark.parametrize(
    ("changed", "keys"),
    [({}, []), ({"temperature": 175}, ["temperature"]), ({"activation_energy": 1.3}, ["activation_energy"])],
)
def test_only_an_unusual_factor_or_energy_is_doubted(changed, keys):
    assert [each.key for each in doubts(AccelerationSpec.model_validate(HEAT | changed))] == keys


@pytest.mark.parametrize("timed", [[(1.0, 2.0)], [(0.2, 0.5), (0.8, 8.0)], [(0.99, 0.5), (0.01, 8.0)]])
def test_the_time_for_95_percent_of_repairs(timed):
    def done(hours):
        return sum(
            share * stats.lognorm.cdf(hours, 0.6, scale=mean / math.exp(0.18)) for share, mean in timed
        )

    assert percentile(timed, 0.6) == approx(optimize.brentq(lambda hours: done(hours) - 0.95, 0.1, 100))


def test_the_bounds_of_an_observed_mttr():
    found = observed_mttr(4, 10, 0.9)
    assert (found.value, found.lower, found.upper) == approx((2.5, *20 / stats.chi2.ppf([0.9, 0.1], 8)))


def test_a_fan_and_a_cool_capacitor():
    rated = {"rated_life": 75_000, "rated_temperature": 40}
    assert wear_out.fan(rated, [Spell(1, 60)]).hours == approx(33_333, abs=1)
    assert wear_out.wet_capacitor(rated, [Spell(1, 25)]).hours == 75_000


def test_the_life_models_that_were_used(results):
    rule = "{designators: K1, model: relay, rated_cycles: 100000, cycles_per_year: 4000}"
    life = results(f"life_limited: [{rule}]", {"bom.csv": "designators,failure_rate\nK1,1"}).service_life
    assert (life.life, life.models) == (approx(25 * 8760), ("relay",))


@pytest.mark.parametrize(
    ("fraction", "type_a", "type_b"),
    [
        (0.0, (1, 2, 3), (0, 1, 2)),
        (0.599, (1, 2, 3), (0, 1, 2)),
        (0.6, (2, 3, 4), (1, 2, 3)),
        (0.899, (2, 3, 4), (1, 2, 3)),
        (0.9, (3, 4, 4), (2, 3, 4)),
        (0.989, (3, 4, 4), (2, 3, 4)),
        (0.99, (3, 4, 4), (3, 4, 4)),
    ],
)
def test_every_cell_of_route_1h(fraction, type_a, type_b):
    assert [architectural_limits(fraction, each) for each in "AB"] == [type_a, type_b]


def test_the_worksheet_ranks_rows_and_counts_their_copies(results):
    bom = "designators,assembly,failure_rate\nY1 Y2,main,1\nY3 Y4 Y5,main,3\nY6,main,4\nY7,main,0.5"
    yaml = "assemblies: {main: {quantity: 2}}\nfmeda: {effects: [{designators: Y7, effect: failure-to-trip}]}"
    found = results(yaml, {"bom.csv": bom}).fmeda
    assert [(line.quantity, line.rate) for line in found.lines] == [(6, 18), (2, 8), (4, 4), (2, 1)]
    assert (found.dangerous_detected, found.dangerous_undetected) == (0, 31)
    (ranked,) = found.criticality
    assert [each.share for each in ranked.largest] == approx([18 / 31, 8 / 31, 4 / 31])


@pytest.mark.parametrize(
    ("structure", "copies"), [("quantity: 3", 3), ("redundancy: {need: 1, of: 2, common_cause: 0}", 2 / 3)]
)
def test_the_deviation_of_a_rate_and_the_share_without_one(results, structure, copies):
    yaml = (
        "prediction: {method: telcordia, library: own.csv, temperature: 40,"
        " telcordia: {issue: 4, quality_level: II, environment_factor: 1}}\n"
        f"assemblies: {{main: {{{structure}}}}}"
    )
    files = {
        "own.csv": "id,failure_rate (FIT),sigma (FIT),activation_energy\na,5,2,0\nb,15,,0\n",
        "bom.csv": "rate_id,quantity,assembly\na,1000,main\nb,1000,main\n",
    }
    limit = results(yaml, files).prediction.limit
    assert (limit.sigma, limit.without_sigma) == approx((2 * copies, 0.75))
    assert limit.rate == approx(copies * stats.gamma.ppf(0.9, 100, scale=0.2))
    repaired = yaml.replace(structure, "redundancy: {need: 1, of: 2, repair: 8 h, common_cause: 0}")
    assert [each.is_approximate for each in (limit, results(repaired, files).prediction.limit)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("rows", "ends", "open_ended"),
    [
        ("F1,1A,\nF2,1A,maybe", (0.01, 0.02), False),
        ("F2,1A,maybe", (0, 0.01), False),
        ("F1,1A,\nBT1,CR2032,", (0.01, 0.01), True),
    ],
)
def test_the_range_of_the_guesses_at_its_edges(results, rows, ends, open_ended):
    """A fuse has 0.010 in MIL-HDBK-217F, appendix A."""
    yaml = "prediction: {library: mil-hdbk-217f, environment: GB, quality: none}"
    found = results(yaml, {"bom.csv": f"Designator,Value,DNP\n{rows}"}).guesses
    assert found.failure_rate_range == approx(ends)
    assert (found.open_ended, found.has_spread) == (open_ended, ends[0] < ends[1])
