"""MTBF as predicted, observed and claimed; and as observed by year, site and revision."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from matplotlib.axes import Axes

from reldossier.compute.bounds import Estimate
from reldossier.compute.field.breakdown import Group, Period
from reldossier.compute.prediction import Prediction
from reldossier.render.plots.canvas import ACCENT, GREY, INK, Canvas
from reldossier.results.field import FieldResults


class _Predicted(NamedTuple):
    name: str
    least: float
    most: float


def mtbf(canvas: Canvas, field: FieldResults, prediction: Prediction | None, claim: float | None) -> None:
    observed = {canvas.t("terms.field"): field.evidence["mtbf"]}
    if field.uncounted and field.uncounted.removals:
        observed[canvas.t("field.plots.removals")] = field.uncounted.mtbr
    predicted = _predicted(canvas, prediction) if prediction and prediction.mtbf else []
    axes = canvas.named_rows([*(each.name for each in predicted), *observed], top=0.25)
    lives = [claim, *(life for each in predicted for life in (each.least, each.most))]
    low, high = _limits(observed.values(), lives)
    canvas.log_scale(axes, "x", low, high)
    for row, each in enumerate(predicted):
        axes.plot([each.least, each.most], [row, row], "s-", color=GREY)
    _draw_rows(canvas, axes, list(observed.values()), len(predicted), high)
    if claim:
        axes.axvline(claim, color=ACCENT, linestyle="--", linewidth=1, label=canvas.t("field.plots.claimed"))
    axes.set_xlabel(canvas.t("terms.life_hours"))
    canvas.legend(axes)


def _predicted(canvas: Canvas, prediction: Prediction) -> list[_Predicted]:
    name = canvas.t("field.plots.draft" if prediction.unrated else "terms.prediction")
    headline = prediction.mtbf or 0.0
    rows = [_Predicted(name, headline, prediction.mtbf_high or headline)]
    for key, life, shown in (
        ("no_derating", prediction.mtbf_without_derating, prediction.takes_derating_credit),
        ("all_parts", prediction.mtbf_all_parts, prediction.takes_redundancy_credit),
    ):
        if shown and life:
            rows.append(_Predicted(canvas.t(f"field.plots.{key}"), life, life))
    return rows


def groups(canvas: Canvas, named: Sequence[tuple[str, Group]], whole: float | None) -> None:
    shown = [(name, group.mtbf) for name, group in named if group.hours]
    axes = canvas.named_rows([name for name, _ in shown], top=0.25)
    estimates = [estimate for _, estimate in shown]
    low, high = _limits(estimates, [whole])
    canvas.log_scale(axes, "x", low, high)
    _draw_rows(canvas, axes, estimates, 0, high)
    if whole:
        axes.axvline(whole, color=ACCENT, linestyle="--", linewidth=1, label=canvas.t("field.plots.fleet"))
    axes.set_xlabel(canvas.t("terms.life_hours"))
    canvas.legend(axes)


def years(canvas: Canvas, periods: Sequence[Period]) -> None:
    axes = canvas.axes(2.0, left=0.95, bottom=0.3, top=0.25)
    low, high = _limits([each for period in periods for each in (period.mtbf, period.cumulative)], [])
    canvas.log_scale(axes, "y", low, high)
    places = range(len(periods))
    for place, period in enumerate(periods):
        own = period.mtbf
        axes.plot(
            [place, place], [own.lower or low, own.upper or high], "_-", color=canvas.colour, markevery=[0]
        )
        axes.plot(place, own.upper or high, "_" if own.upper else "^", color=canvas.colour, clip_on=False)
    for values, style, colour, key in (
        ([period.mtbf.value for period in periods], "o", canvas.colour, "in_year"),
        ([period.cumulative.value for period in periods], "-", ACCENT, "cumulative"),
        ([period.cumulative.lower for period in periods], "--", ACCENT, "cumulative_lower"),
    ):
        lives = [value or float("nan") for value in values]
        axes.plot(places, lives, style, color=colour, linewidth=1.1, label=canvas.t(f"field.plots.{key}"))
    axes.set_xticks(places, [f"{'≤ ' * (each.first < each.last)}{each.last}" for each in periods])
    axes.set(xlim=(-0.5, len(periods) - 0.5), ylabel=canvas.t("terms.life_hours"))
    axes.grid(False, axis="x")
    canvas.legend(axes)


def _limits(estimates: Iterable[Estimate], others: Iterable[float | None]) -> tuple[float, float]:
    lives = [life for each in estimates for life in (each.lower, each.value, each.upper) if life]
    lives += [life for life in others if life]
    return min(lives) / 1.5, max(lives) * 2


def _draw_rows(canvas: Canvas, axes: Axes, estimates: Sequence[Estimate], first: int, high: float) -> None:
    """A bar from bound to bound. Without a failure it runs on to the edge and ends in an arrow."""
    for row, each in enumerate(estimates, first):
        label = canvas.t("field.plots.bounds") if row == first else None
        ends = [each.lower or high, each.upper or high]
        axes.plot(ends, [row, row], "|-", color=canvas.colour, markevery=[0], markersize=7, label=label)
        axes.plot(ends[1], row, "|" if each.upper else ">", color=canvas.colour, markersize=7, clip_on=False)
    points = [(each.value, row) for row, each in enumerate(estimates, first) if each.value]
    if points:
        axes.plot(*zip(*points, strict=True), "o", color=INK, label=canvas.t("summary.estimate"))
