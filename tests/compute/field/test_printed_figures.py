"""Figures of the field chapter that only a table or a plot shows, against scipy and plain arithmetic."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import reldossier
from reldossier.compute.bounds import mean_life, proportion
from reldossier.compute.field.chance import poisson_tails, share_differs
from reldossier.compute.field.exposure import Ages, at_risk
from reldossier.compute.field.intervals import alike, groups_of
from reldossier.compute.field.outlook import mtbf_for_availability
from reldossier.compute.field.recurrence import trend_statistic
from reldossier.results.product import compute_results

YEAR = 8760


@pytest.fixture
def results(product):
    def compute(fleet, events=None, yaml=""):
        files = {"field/fleet.csv": fleet} | ({"field/events.csv": events} if events else {})
        return compute_results(reldossier.load_product(product(yaml, files)))

    return compute


def triple(estimate):
    return estimate.value, estimate.lower, estimate.upper


@pytest.mark.parametrize("count", [0, 3, 10])
def test_a_ratio_has_the_bounds_of_clopper_and_pearson(count):
    exact = stats.binomtest(count, 10).proportion_ci(0.8)
    assert triple(proportion(count, 10, 0.9)) == approx((count / 10, exact.low, exact.high))


def test_a_mean_life_has_the_chi_square_bounds():
    expected = (250, 2000 / stats.chi2.ppf(0.9, 10), 2000 / stats.chi2.ppf(0.1, 8))
    assert triple(mean_life(1000, 4, 0.9)) == approx(expected)


@pytest.mark.parametrize("count", [0, 4])
def test_the_tails_of_a_count(count):
    assert poisson_tails(count, 2.5) == approx(
        (stats.poisson.cdf(count, 2.5), stats.poisson.sf(count - 1, 2.5))
    )


@pytest.mark.parametrize("comparisons", [1, 4])
@pytest.mark.parametrize("share", [0.1, 0.3, 0.55, 0.8])
def test_a_share_differs_where_the_binomial_test_says_so(comparisons, share):
    counts, level = np.arange(21), 0.05 / comparisons
    more, fewer = stats.binom.sf(counts - 1, 20, share) < level, stats.binom.cdf(counts, 20, share) < level
    expected = ["more" if high else "fewer" if low else None for high, low in zip(more, fewer, strict=True)]
    assert [share_differs(count, 20, share, comparisons) for count in range(21)] == expected


def test_the_mtbf_that_an_availability_needs():
    assert mtbf_for_availability(0.999, 2) == approx(1998)


def test_devices_at_risk_and_the_trend_of_one_device():
    ends = Ages(np.array([30.0, 10, 20]), np.array([1.0, 4, 2]))
    assert at_risk(ends, np.array([5.0, 10, 15, 25, 35])).tolist() == [7, 7, 3, 1, 0]
    failures = Ages(np.array([10.0, 50, 100]), np.ones(3))
    ended_by_time = trend_statistic(Ages(np.array([200.0]), np.ones(1)), failures)
    ended_by_failure = trend_statistic(Ages(np.array([100.0]), np.ones(1)), failures)
    assert ended_by_time == approx((2 * math.log(20 * 4 * 2), 6))
    assert ended_by_failure == approx((2 * math.log(10 * 2), 4))


def test_rows_are_merged_only_when_they_are_many_and_close():
    first, second = np.array([0.0, 0, 1, 1, 2, 2]), np.array([5.0, 6, 5, 6, 5, 5])
    assert groups_of(first, second).tolist() == [0, 1, 2, 3, 4, 4]
    assert len(set(alike([np.linspace(1000, 1001, 100)], [0.02]))) == 100
    ages = np.geomspace(100, 100 * math.e**2, 4000)
    assert len(set(alike([ages], [0.02]))) == approx(101, abs=1)


LOG = """hours,event,zone,count,downtime
    1,correct-trip,,40,
    2,correct-restraint,external,25,
    3,failure-to-trip,,1,10
    4,unselective-trip,external,2,20
    5,unselective-trip,internal,3,30
    6,spurious-trip,,4,40
    7,switching-trip,,5,50
    8,switching,,95,
    9,failure,,6,60
    10,planned-outage,,1,100
    11,correct-restraint,internal,7,
""".replace("    ", "")


def test_every_index_and_frequency_of_one_log(results):
    field = results(f"count,hours\n50,{YEAR}", LOG).field
    indices = (field.correct_operation, field.correct_trip, field.failure_to_trip, field.unselective_trip)
    assert [(each.count, each.of) for each in (*indices, field.switching_trip)] == [
        (65, 80),
        (40, 55),
        (1, 51),
        (2, 27),
        (5, 100),
    ]
    assert field.correct_trip.bound == approx(stats.beta.ppf(0.1, 40, 16))
    assert field.switching_trip.bound == approx(stats.beta.ppf(0.9, 6, 95))
    for kind, count in {"correct": 65, "wrong": 15, "refused": 1, "false": 14, "spurious": 4}.items():
        found = field.frequencies[kind]
        assert (found.value, found.upper) == approx((2 * count, stats.chi2.ppf(0.9, 2 * count + 2)))


def test_outages_by_cause_and_the_availabilities_of_one_log(results):
    hours = 50 * YEAR
    field = results(f"count,hours\n50,{YEAR}", LOG).field
    years, period = (hours + 310) / YEAR, hours + 210
    causes = {"random": (6, 60), "spurious": (9, 90), "failure_to_trip": (1, 10), "unselective": (5, 50)}
    for cause, (count, down) in causes.items():
        found = field.protection.outage[cause]
        assert (found.per_year, found.probability) == approx((count / years, down / period))
    assert field.protection.in_zone_share.mean == approx(51 / 78)
    assert (field.mttr, field.availability) == approx((10, hours / (hours + 310)))
    worst = 22 / hours * 10 * stats.f.ppf(0.9, 44, 42)
    assert 1 / field.evidence["availability"].lower - 1 == approx(worst)


def test_outages_from_totals(results):
    fleet = f"count,hours,failures,spurious_trips,outages,outage_hours\n2,{YEAR},5,2,7,{YEAR / 2}"
    outage = results(fleet).field.protection.outage
    assert (outage["random"].per_year, outage["random"].probability) == approx((5 / 2.5, 0.2))
    assert (outage["spurious"].per_year, outage["spurious"].probability) == (approx(2 / 2.5), None)


def test_the_oldest_of_many_years_share_a_row(results):
    fleet = "serial,count,in_service,out_of_service\nA,2,2012-01-01,2021-01-01\nB,1,2020-01-01,"
    events = "serial,date\nA,2012-06-01\nA,2015-12-31\nA,2016-01-01\nB,2024-12-31"
    years = results(fleet, events, "field: {as_of: 2025-01-01}").field.breakdown.years
    assert [(each.first, each.last) for each in years] == [(2012, 2015), *((y, y) for y in range(2016, 2025))]
    days = [2 * 1461, 2 * 366, 730, 730, 730, 3 * 366, 365, 365, 365, 366]
    assert [each.hours / 24 for each in years] == approx(days)
    assert [each.failures for each in years] == [2, 1, 0, 0, 0, 0, 0, 0, 0, 1]


def test_sites_count_each_device_once_and_pool_the_smallest(results):
    rows = [f"D{n},S{n:02},{n},{100 * n},0,2020-01-01,2021-01-01" for n in range(1, 13)]
    moved = ["D12,S12,12,50,0,2021-01-01,2022-01-01", "D12,S11,12,50,1,2022-01-01,2023-01-01"]
    fleet = "\n".join(["serial,site,count,hours,failures,in_service,out_of_service", *rows, *moved])
    sites = results(fleet).field.breakdown.sites
    assert [each.devices for each in sites] == [4, 5, 6, 7, 8, 9, 10, 23, 12, 6]
    assert (sites[-1].pooled, sites[-1].hours) == (3, 1400)


def test_many_assemblies_keep_those_with_most_failures(results):
    names = [f"a{n:02}" for n in range(1, 15)]
    yaml = (
        "assemblies: {"
        + ", ".join(f"{name}: {{failure_rate: {name[1:].lstrip('0')}}}" for name in names)
        + "}"
    )
    events = "\n".join(["hours,assembly,count", *(f"1,{name},{int(name[1:])}" for name in names)])
    found = results("hours\n10", events, yaml).field.breakdown.assemblies
    assert [each.failures for each in found.rows] == [*range(14, 3, -1), 6]
    assert (found.rows[-1].pooled, found.rows[-1].share, found.unassigned) == (3, approx(6 / 105), 0)


@pytest.mark.parametrize(
    ("failures", "verdict"), [(4, "pessimistic"), (5, "consistent"), (15, "consistent"), (16, "optimistic")]
)
def test_a_prediction_is_doubted_beyond_five_per_cent_on_either_side(results, failures, verdict):
    """Of a Poisson count with mean 10, at most 4 has 2.9 % and at least 16 has 4.9 %."""
    yaml = "assemblies: {all: {failure_rate: 10}}\nclaims: {mtbf: 80000}"
    found = results(f"count,hours,failures\n100,10000,{failures}", yaml=yaml)
    assert (found.field.comparison.verdict, found.field.comparison.decisive.expected) == (verdict, approx(10))
    assert found.claims["mtbf"].margin == approx(0.25)


def test_the_points_of_the_weibull_plot_are_kaplan_meiers_at_mid_step(results):
    fleet = "count,hours,failures\n1,100,1\n2,150,0\n2,200,2\n1,300,1\n4,400,0"
    field = results(fleet, yaml="repairable: false").field
    surviving = [1, 9 / 10, 9 / 10 * 5 / 7, 9 / 10 * 5 / 7 * 4 / 5]
    assert [each.age for each in field.weibull.points] == [100, 200, 300]
    assert [each.share for each in field.weibull.points] == approx(
        [1 - (surviving[n] + surviving[n + 1]) / 2 for n in range(3)]
    )
    assert (field.weibull.horizon, field.ageing.at_age_zero, field.ageing.in_intervals) == (800, 0, 0)
    low, high = field.weibull.scale_interval

    def likeliest(scale):
        shapes = np.geomspace(0.1, 20, 4000)[:, None]
        failed = stats.weibull_min.logpdf([100, 200, 200, 300], shapes, scale=scale).sum(axis=1)
        return (failed - ((np.array([150, 400]) / scale) ** shapes) @ [2, 4]).max()

    drops = [2 * (likeliest(field.weibull.scale) - likeliest(end)) for end in (low, high)]
    assert drops == approx([stats.chi2.ppf(0.9, 1)] * 2, rel=0.03)


def test_a_long_weibull_plot_keeps_its_first_and_last_point(results):
    fleet = "\n".join(["hours,failures", *(f"{n},1" for n in range(1, 201))])
    points = results(fleet, yaml="repairable: false").field.weibull.points
    assert len(points) <= 120 and (points[0].age, points[-1].age) == (1, 200)
    assert [each.share for each in points] == approx([(each.age - 0.5) / 200 for each in points])


def test_the_points_of_inspected_devices_are_the_shares_found_failed(results):
    fleet = "count,failed_after,failed_by\n2,0,100\n3,100,200\n4,200,300\n11,300,"
    field = results(fleet, yaml="repairable: false").field
    assert np.array(field.weibull.points) == approx(np.array([(100, 0.1), (200, 0.25), (300, 0.45)]))
    assert field.ageing.in_intervals == 9


def test_the_band_of_the_mean_count_is_lognormal_on_the_poisson_variance(results):
    events = "serial,hours\nA,100\nB,200\nA,300\nB,400"
    last = results("serial,hours\nA,500\nB,500", events).field.ageing.mean_counts[-1]
    spread = math.exp(stats.norm.ppf(0.95) * math.sqrt(4 / 2**2) / 2)
    assert tuple(last) == approx((400, 2, 0, 2 / spread, 2 * spread))


def test_returns_month_by_month_and_beyond_the_oldest_age(results):
    events = "serial,hours,relevant\nA,10,yes\nA,20,yes\nB,30,no"
    fleet = "serial,count,hours,in_service\nA,10,8784,2024-01-01\nB,30,4416,2024-07-01"
    found = results(fleet, events, "field: {as_of: 2025-01-01}").outlook.returns
    monthly = 3 / (87_840 + 132_480) * 40 * 730
    assert [each.expected for each in found.months] == approx([monthly * n for n in range(1, 13)])
    assert found.next_12_months.beyond_data == approx(1 - 30 * (8784 - 4416) / (40 * YEAR))
    assert (found.devices, found.not_relevant) == (40, 1)


def test_a_failed_device_that_is_not_repaired_leaves_the_forecast(results):
    fleet = "serial,count,in_service\nA,1,2024-01-01\nL,10,2024-01-01"
    yaml = "repairable: false\nfield: {as_of: 2025-01-01}"
    found = results(fleet, "serial,date\nL,2024-01-11", yaml).outlook.returns
    assert found.devices == 10
    assert found.next_12_months.expected == approx(10 * -math.expm1(-365 / (3660 + 10)))


def test_events_that_are_not_counted_are_listed_or_else_grouped(results):
    fleet, yaml = "serial,in_service\nA,2024-01-01", "field: {as_of: 2025-01-01}"
    head = "serial,date,event,relevant,note,count\n"
    few = head + "A,2024-03-01,spurious-trip,no,Wiring,2\nA,2024-02-01,failure,no,Flood,1"
    found = results(fleet, few, yaml).field.uncounted
    assert (found.removals, found.wrong) == (3, 2)
    assert [(each.serial, str(each.date)) for each in found.listed] == [
        ("A", "2024-02-01"),
        ("A", "2024-03-01"),
    ]
    many = head + "\n".join(f"A,2024-03-{n:02},failure,no,Cause {n},{n}" for n in range(1, 19))
    assert [each.count for each in results(fleet, many, yaml).field.uncounted.reasons] == [
        *range(18, 3, -1),
        6,
    ]
