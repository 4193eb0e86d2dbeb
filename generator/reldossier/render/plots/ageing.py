"""Failures against age: the mean cumulative function and the Weibull probability plot."""

import numpy as np
from matplotlib.ticker import FixedLocator, FuncFormatter

from reldossier.compute.field.recurrence import MeanCount
from reldossier.compute.field.weibull import Weibull
from reldossier.records.field import Floats
from reldossier.render.plots.canvas import ACCENT, GREY, PALE, Canvas
from reldossier.results.field import FieldResults

_SHARES = (*(10.0**power for power in range(-12, -1)), 0.1, 0.5, 0.9, 0.999)
_FINER_SHARES = (0.0003, 0.003, 0.03, 0.3)


def mean_cumulative(canvas: Canvas, field: FieldResults) -> None:
    axes = canvas.axes(2.2, top=0.25)
    oldest, counts = field.ageing.oldest, field.ageing.mean_counts
    origin = MeanCount(age=0, mean=0, standard_error=0, low=0, high=0)
    points = [origin, *counts, counts[-1]._replace(age=oldest)]
    ages, means = [each.age for each in points], [each.mean for each in points]
    lows, highs = [each.low for each in points], [each.high for each in points]
    # Failures that are spread over intervals make no steps.
    stepped = not field.ageing.in_intervals
    band, observed = canvas.t("field.plots.interval"), canvas.t("field.plots.observed")
    axes.fill_between(ages, lows, highs, step="post" if stepped else None, color=PALE, label=band)
    axes.plot(
        ages, means, drawstyle="steps-post" if stepped else "default", color=canvas.colour, label=observed
    )
    if field.mtbf:
        constant = canvas.t("field.plots.constant")
        axes.plot([0, oldest], [0, oldest / field.mtbf], "--", color=GREY, linewidth=1, label=constant)
    if field.trend:
        smooth = np.linspace(0, oldest, 80)
        fitted = (smooth / field.trend.scale) ** field.trend.beta
        axes.plot(smooth, fitted, color=ACCENT, linewidth=1, label=canvas.t("field.plots.power_law"))
    axes.set(xlim=(0, oldest), xlabel=canvas.t("field.plots.age"), ylabel=canvas.t("field.plots.mean_count"))
    axes.set_ylim(bottom=0)
    canvas.legend(axes)


def weibull(canvas: Canvas, fit: Weibull) -> None:
    """On these scales a Weibull life is a straight line. It is drawn only over the ages that were seen."""
    axes = canvas.axes(2.4, left=0.9, top=0.25)
    ages, fitted = np.array([each.age for each in fit.curve]), np.array([each.share for each in fit.curve])
    lows, highs = np.array([each.low for each in fit.curve]), np.array([each.high for each in fit.curve])
    seen, shares = [each.age for each in fit.points], np.array([each.share for each in fit.points])
    canvas.log_scale(axes, "x", ages[0] / 1.2, ages[-1] * 1.2)
    axes.fill_between(ages, _height(lows), _height(highs), color=PALE, label=canvas.t("field.plots.interval"))
    axes.plot(ages, _height(fitted), color=ACCENT, linewidth=1, label=canvas.t("field.plots.weibull"))
    axes.plot(
        seen,
        _height(shares),
        "o",
        color=canvas.colour,
        markersize=3.5,
        label=canvas.t("field.plots.observed"),
    )
    bottom = _height(np.array([shares[0]]))[0] - 1.5
    top = _height(np.array([max(shares[-1], highs[-1])]))[0] + 0.3
    ticks = np.array([*_SHARES, *(_FINER_SHARES if top - bottom < 7 else ())])
    axes.yaxis.set_major_locator(FixedLocator([tick for tick in _height(ticks) if bottom <= tick <= top]))
    axes.yaxis.set_major_formatter(
        FuncFormatter(lambda y, _: canvas.n.percent(round(-np.expm1(-np.exp(y)), 13)))
    )
    axes.set(
        ylim=(bottom, top), xlabel=canvas.t("field.plots.age"), ylabel=canvas.t("field.plots.share_failed")
    )
    canvas.legend(axes)


def _height(shares: Floats) -> Floats:
    return np.log(-np.log1p(-np.clip(shares, 1e-300, 0.99999)))
