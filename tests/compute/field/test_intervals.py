"""Failures known only to an interval, and the returns that follow from a fit."""

import csv
import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, optimize, stats

from conftest import SHARED, dossier, figures, needs_shared
from reldossier.compute.field.ageing import check_ageing, trend_test
from reldossier.compute.field.exposure import Ages, Histories
from reldossier.compute.field.intervals import Intervals, hours_within
from reldossier.compute.field.power_law import likelihood_of
from reldossier.compute.field.returns import MONTH, Experience, Population, expected_within, forecast


def table(name):
    """from, to and count; `to` is None for survivors."""
    with (SHARED / "life" / f"{name}.csv").open(encoding="utf-8") as file:
        return [tuple(float(cell) if cell else None for cell in row) for row in list(csv.reader(file))[1:]]


def lives(rows):
    after, by, count = np.array([row for row in rows if row[1] is not None and row[2]], float).T
    ends = Ages(*np.array([(row[0], row[2]) for row in rows], float).T)
    intervals = Intervals(after, by, count) if (by > after).any() else None
    return Histories(ends, Ages((after + by) / 2, count), np.zeros(len(by), int), intervals)


def repairs(ends, rows):
    """`ends` holds age and count; `rows` hold from, to, count and the place of their owner in `ends`."""
    after, by, count, owner = np.array(rows, float).T
    ages = Ages((after + by) / 2, count)
    return Histories(Ages(*np.array(ends, float).T), ages, owner.astype(int), Intervals(after, by, count))


def ageing(histories, repairable=False, confidence=0.9):
    return check_ageing(histories, int(histories.failures.count.sum()), repairable, confidence)


def devices(count, age, starts=0, ends=math.inf, duty=1):
    return Population(
        *(np.array(each, float) for each in np.broadcast_arrays(count, age, duty, starts, ends))
    )


def from_fit(histories, repairable=False, not_relevant=0):
    seen, failures = ageing(histories, repairable), int(histories.failures.count.sum())
    return Experience(1, failures, failures + not_relevant, seen.oldest, repairable, seen.fit)


NEVADA_SURVIVORS = [(3, None, 89), (2, None, 134), (1, None, 146)]
NEVADA_RETURNS = {1: 9, 2: 7, 3: 5}


def test_nevada_on_whole_months_and_its_forecast():
    whole = lives([*((age, age, count) for age, count in NEVADA_RETURNS.items()), *NEVADA_SURVIVORS])
    fit = ageing(whole).weibull
    assert (fit.shape, fit.scale) == approx((2.492775, 6.695053), rel=1e-6)
    next_month = [
        expected_within(1, devices([count], age), from_fit(whole), 0.9) for age, _, count in NEVADA_SURVIVORS
    ]
    assert [each.expected for each in next_month] == approx([11.762, 11.041, 5.789], abs=5e-4)
    assert [each.beyond_data for each in next_month] == approx([1, 0, 0])


def test_nevada_with_each_return_spread_over_its_month():
    fit = ageing(
        lives([*((age - 1, age, n) for age, n in NEVADA_RETURNS.items()), *NEVADA_SURVIVORS])
    ).weibull
    assert (fit.shape, fit.scale) == approx((1.393701, 15.35112), rel=1e-6)
    # The life table: 9 of 390, then 7 of 235, then 5 of 94.
    surviving = np.cumprod([381 / 390, 228 / 235, 89 / 94])
    assert np.array(fit.points) == approx(np.array([[1, 2, 3], 1 - surviving]).T)


@needs_shared
def test_compressors_and_their_forecast():
    rows = table("warranty_compressors")
    fit = ageing(lives(rows)).weibull
    assert (fit.shape, fit.scale, fit.log_likelihood) == approx((1.264937, 398.062, -551.8561), rel=2e-6)
    ages, _, counts = zip(*(row for row in rows if row[1] is None), strict=True)
    fleet = devices([*counts, *[1000] * 5], [*ages, *[0] * 5], [*[0] * 12, *range(5)])
    expected = [expected_within(months, fleet, from_fit(lives(rows)), 0.9).expected for months in range(1, 6)]
    assert expected == approx([13.1073, 27.4930, 43.1798, 60.1892, 78.5416], abs=1e-4)


@needs_shared
def test_turbine_cracks():
    seen = ageing(lives(table("turbine_cracks_inspections")))
    fit = seen.weibull
    assert (fit.shape, fit.scale, fit.b10, fit.log_likelihood) == approx(
        (1.48477, 2182.00, 479.3174, -309.631), rel=4e-6
    )
    assert (seen.verdict, seen.in_intervals, seen.oldest) == ("wear-out", 94, 1932)


@needs_shared
def test_berksons_hours_give_the_maximum_likelihood_mean():
    intervals = lives(table("interval_berkson")).intervals
    known = intervals.count @ intervals.after
    assert (known + intervals.count @ hours_within(intervals, known, 200)) / 200 == approx(572.2742, abs=1e-4)


@pytest.mark.parametrize("exact", [True, False])
def test_the_curve_and_band_of_the_weibull_plot_against_a_general_optimiser(exact):
    spans = [(0, 400), (300, 600), (500, 700), (800, 900), (990, 990)]
    spans = [(by, by) for _, by in spans] if exact else spans
    fit = ageing(lives([*((*span, 1) for span in spans), (700, None, 6), (1000, None, 9)])).weibull

    def likelihood(shape, age, share):
        life = stats.weibull_min(shape, scale=age / (-math.log1p(-share)) ** (1 / shape))
        terms = [life.pdf(by) if after == by else life.cdf(by) - life.cdf(after) for after, by in spans]
        return np.log(terms).sum() + 6 * life.logsf(700) + 9 * life.logsf(1000)

    def profile(age, share):
        return -optimize.minimize_scalar(lambda shape: -likelihood(shape, age, share), bounds=(0.3, 9)).fun

    assert (fit.curve[0].age, fit.curve[-1].age) == approx((400, 1000))
    for point in (fit.curve[0], fit.curve[12]):
        assert point.share == approx(stats.weibull_min.cdf(point.age, fit.shape, scale=fit.scale))
        assert profile(point.age, point.share) == approx(fit.log_likelihood)
        assert point.low < point.share < point.high
        for edge in (point.low, point.high):
            assert 2 * (fit.log_likelihood - profile(point.age, edge)) == approx(2.7055, rel=2e-3)


def test_power_law_and_mean_count_over_intervals():
    # Two intervals that cover all: the later holds 2^β − 1 times as many failures as the earlier.
    seen = ageing(repairs([(200, 10)], [(0, 100, 5, 0), (100, 200, 15, 0)]), True)
    assert (seen.power_law.beta, seen.power_law.scale) == approx((2, 200 / math.sqrt(2)))
    assert seen.test.statistic == approx(2 * (5 * math.log(0.5) + 15 * math.log(1.5)))
    # Half of the second interval is watched on 10 devices, and half on 4.
    mixed = repairs([(150, 6), (200, 4)], [(0, 100, 5, 0), (100, 200, 2, 1), (120, 120, 1, 1)])
    counts = ageing(mixed, True).mean_counts
    assert [each.age for each in counts] == [100, 120, 200]
    assert [each.mean for each in counts] == approx([0.5, 0.5 + 0.04 + 0.1, 0.5 + 0.1 + 0.1 + 0.25])


def test_short_intervals_give_what_exact_ages_give():
    random = np.random.default_rng(5)
    ends = np.column_stack([random.uniform(500, 1000, 4000), random.integers(1, 4, 4000)])
    owner = random.integers(0, 4000, 9000)
    ages = ends[owner, 0] * random.random(9000) ** 0.8
    spread = repairs(ends, np.column_stack([ages * 0.999999, ages, np.ones(9000), owner]))
    exact, within = ageing(Histories(spread.ends, spread.failures, owner), True), ageing(spread, True)
    assert within.power_law.beta_interval == approx(exact.power_law.beta_interval, rel=1e-4)
    assert np.array(within.mean_counts) == approx(np.array(exact.mean_counts), rel=1e-3)


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([(0, 100, 9), (100, None, 50)], "ages-not-recorded"),
        ([(0, 100, 9)], "ages-not-recorded"),
        ([(90, 100, 9), (100, None, 50)], "wear-out"),
        ([(0, 1, 9), (100, None, 50)], "early-failures"),
        ([(0, 50, 4), (50, 100, 40)], "wear-out"),
    ],
)
def test_intervals_without_a_maximum_fit_nothing(rows, verdict):
    seen = ageing(lives(rows))
    assert (seen.verdict, seen.weibull) == (verdict, None)


def by_month(random, first_day, repairable):
    """Twelve monthly lots of 300 at a constant rate. Ages are in months, and only the month is recorded."""
    ends, rows = [], []
    for lot in range(12):
        shipped = lot + (np.zeros(300) if first_day else random.random(300))
        start = lot + (0 if first_day else 0.5)
        if repairable:
            owner = np.repeat(np.arange(300), random.poisson((12 - shipped) / 300))
            failed = random.uniform(shipped[owner], 12)
        else:
            failed = shipped + random.exponential(300, 300)
        months, counts = np.unique(np.floor(failed[failed < 12]), return_counts=True)
        rows += [(max(m - start, 0), m + 1 - start, n, lot) for m, n in zip(months, counts, strict=True)]
        ends.append((12 - start, 300 if repairable else 300 - counts.sum()))
    if repairable:
        return repairs(ends, rows)
    return lives([*(row[:3] for row in rows), *((age, None, count) for age, count in ends)])


@pytest.mark.parametrize("repairable", [True, False])
@pytest.mark.parametrize("first_day", [True, False])
def test_dates_by_month_show_a_false_trend_in_one_fleet_in_ten(first_day, repairable):
    random, runs = np.random.default_rng(6), 300
    fleets = (by_month(random, first_day, repairable) for _ in range(runs))
    tests = [trend_test(each, likelihood_of(each, repairable), repairable) for each in fleets]
    assert np.mean([each.probability < 0.1 for each in tests]) == approx(0.1, abs=0.045)


def test_returns_at_a_constant_rate_stop_with_the_warranty():
    fleet = devices([100, 50], 4000, starts=[0, 2 * MONTH], ends=[3 * MONTH, 24 * MONTH], duty=0.5)
    seen = forecast(fleet, Experience(1e5, 6, 10, 5000, True, None), 0.9)
    hours = 0.5 * MONTH * (100 * 3 + 50 * 10)
    year = seen.next_12_months
    assert (seen.basis, seen.devices, year.expected) == ("constant-rate", 150, approx(hours / 1e4))
    assert seen.in_warranty.expected == approx(0.5 * MONTH * (100 * 3 + 50 * 22) / 1e4)
    assert year.beyond_data == approx(1 - 150 * 1000 / hours)
    share = 1e5 / (1e5 + hours)
    assert (year.low, year.high) == (stats.nbinom.ppf(0.05, 10, share), stats.nbinom.ppf(0.95, 11, share))


def test_returns_before_the_first_and_of_devices_that_fail_once():
    none = expected_within(1000, devices([100], 10), Experience(1e5, 0, 0, 10, True, None), 0.9)
    assert (none.expected, none.low, none.high) == (None, 0, 4)  # geometric: 2⁻⁵ < 0.05 < 2⁻⁴
    once = expected_within(300, devices([10], 10), Experience(500, 5, 5, 10, False, None), 0.9)
    assert (once.expected, once.high) == (approx(10 * (1 - math.exp(-3))), 10)


def test_returns_that_are_not_relevant_follow_the_fit_in_proportion():
    seen = from_fit(repairs([(200, 10)], [(0, 100, 5, 0), (100, 200, 15, 0)]), True, not_relevant=10)
    failures = 10 * integrate.quad(lambda age: age / 1e4, 200, 300)[0]
    assert expected_within(100, devices([10], 200), seen, 0.9).expected == approx(1.5 * failures)


def test_the_prediction_range_of_a_fit_holds():
    random, held = np.random.default_rng(7), []
    for _ in range(150):
        life, age = 3000 * random.weibull(1.8, 400), np.repeat([300.0, 600, 800, 1000], 100)
        failed = life <= age
        rows = [(each, each, 1) for each in life[failed]] + [(each, None, 1) for each in age[~failed]]
        ages, counts = np.unique(age[~failed], return_counts=True)
        seen = expected_within(500, devices(counts, ages), from_fit(lives(rows)), 0.9)
        held.append(seen.low <= (~failed & (life <= age + 500)).sum() <= seen.high)
    assert np.mean(held) > 0.85


@needs_shared
def test_berkson_from_the_file_to_the_dossier(product):
    lines = (
        (SHARED / "life/interval_berkson.csv").read_text("utf-8").replace("from,to", "failed_after,failed_by")
    )
    folder = product("repairable: false", {"field/fleet.csv": lines})
    assert figures(folder)["field"]["mtbf"] == approx(572.2742, abs=1e-4)
    text = dossier(folder)
    assert "The ages of 200 failures are known only to an interval" in text
    assert "Ages are not rounded to whole months" in text


def test_returns_within_a_warranty_from_the_files(product):
    # The first lot is out of warranty, and the second has 184 days of it left.
    files = {
        "field/fleet.csv": "lot,shipped,count\nA,2022-01-01,100\nB,2024-07-04,50",
        "field/events.csv": "lot,date,event\nA,2022-05-10,failure\nB,2024-09-12,no-fault-found",
    }
    folder = product("field: {as_of: 2025-01-01, warranty: 365 d}", files)
    seen = figures(folder)["outlook"]["returns"]
    assert (seen["basis"], seen["devices"]) == ("constant-rate", 50)
    assert seen["in_warranty"]["expected"] == approx(2 * 50 * 184 / (100 * 365 + 50 * 181))
    assert seen["next_12_months"] == seen["in_warranty"]
