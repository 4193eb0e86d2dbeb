"""Seeded simulations: how often the 90 % bounds hold the truth, and how often the trend test cries wolf."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

from reldossier.compute.bounds import mean_life, proportion
from reldossier.compute.field.ageing import check_ageing
from reldossier.compute.field.exposure import Ages, Histories

RUNS = 400
ABOUT_NINETY = 0.9 - 2 * math.sqrt(0.9 * 0.1 / RUNS)


def singly(hours):
    return Ages(np.asarray(hours, float), np.ones(len(hours)))


def fit_weibull(ends, failures, confidence):
    histories = Histories(ends, failures, np.arange(len(failures.hours)))
    return check_ageing(histories, len(failures.hours), False, confidence).weibull


def repairable_fleet(random, beta):
    """40 devices of mixed ages, each with (t/1000)^beta failures by age t."""
    ends = random.uniform(200, 1000, 40)
    owner = np.repeat(np.arange(40), random.poisson((ends / 1000) ** beta))
    return Histories(singly(ends), singly(ends[owner] * random.random(len(owner)) ** (1 / beta)), owner)


@pytest.mark.parametrize("expected", [0.5, 3, 40])
def test_exact_bounds(expected):
    random = np.random.default_rng(1)
    lives = [mean_life(expected, count, 0.9) for count in random.poisson(expected, RUNS).tolist()]
    shares = [proportion(count, 100, 0.9) for count in random.binomial(100, expected / 100, RUNS).tolist()]
    assert np.mean([each.lower <= 1 for each in lives]) > ABOUT_NINETY
    assert np.mean([(each.upper or math.inf) >= 1 for each in lives]) > ABOUT_NINETY
    assert np.mean([each.upper >= expected / 100 for each in shares]) > ABOUT_NINETY


@pytest.mark.parametrize("beta", [1, 2])
def test_repairable_fleets(beta):
    random, held, rejected = np.random.default_rng(2), [], []
    for _ in range(RUNS):
        fleet = repairable_fleet(random, beta)
        ageing = check_ageing(fleet, len(fleet.owner), True, 0.9)
        low, high = ageing.power_law.beta_interval
        at_700 = [point for point in ageing.mean_counts if point.age <= 700][-1]
        held.append((low <= beta <= high, at_700.low <= 0.7**beta <= at_700.high))
        rejected.append(ageing.rejects_constant_rate)
    assert min(np.mean(held, axis=0)) > ABOUT_NINETY
    assert np.mean(rejected) < 1 - ABOUT_NINETY if beta == 1 else np.mean(rejected) > 0.8


def test_censored_weibull():
    random, held = np.random.default_rng(3), []
    for _ in range(RUNS):
        lives, watched = 1000 * random.weibull(1.5, 60), random.uniform(100, 700, 60)
        fit = fit_weibull(singly(np.minimum(lives, watched)), singly(lives[lives <= watched]), 0.9)
        intervals = (fit.shape_interval, fit.scale_interval, fit.b10_interval)
        truths = (1.5, 1000, 1000 * (-math.log(0.9)) ** (1 / 1.5))
        held.append([low <= truth <= high for (low, high), truth in zip(intervals, truths, strict=True)])
    assert min(np.mean(held, axis=0)) > ABOUT_NINETY


def test_weibull_fit_and_b10_bound_against_a_general_optimiser():
    failed, running = [310, 520, 640, 880, 990], [700] * 6 + [1000] * 9
    fit = fit_weibull(singly(failed + running), singly(failed), 0.9)
    shape, _, scale = stats.weibull_min.fit(stats.CensoredData(failed, right=running), floc=0)
    assert (fit.shape, fit.scale) == approx((shape, scale), rel=1e-4)

    def misfit(shape):
        life = stats.weibull_min(shape, scale=fit.b10_interval[0] / (-math.log(0.9)) ** (1 / shape))
        return -life.logpdf(failed).sum() - life.logsf(running).sum()

    least = optimize.minimize_scalar(misfit, bounds=(0.3, 10)).fun
    assert 2 * (fit.log_likelihood + least) == approx(stats.norm.ppf(0.95) ** 2, rel=2e-3)
