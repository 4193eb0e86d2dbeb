"""The block diagram, the degraded-operation and redundancy state diagrams, and the prediction's curves."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter

from reldossier.compute.exponential import inherent_availability, reliability
from reldossier.compute.prediction import AssemblyPrediction, Prediction
from reldossier.records.design import Degraded, Redundancy
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.numbers import Column
from reldossier.render.plots.canvas import ACCENT, GREY, INK, WIDTH, Canvas

MOST_BARS = 12
BLOCKS_IN_A_ROW = 4
MOST_BLOCKS = 48


def blocks(canvas: Canvas, prediction: Prediction) -> None:
    """Blocks in series, folded into rows. A stacked block has more than one copy."""
    shown = list(prediction.assemblies.items())
    rate = canvas.n.rates([prediction.failure_rate, *(each.failure_rate for _, each in shown)])
    labels = [
        (_block_label(canvas, name, assembly, rate), assembly) for name, assembly in shown[:MOST_BLOCKS]
    ]
    if len(shown) > MOST_BLOCKS:
        labels[-1] = canvas.t("plots.others", count=len(shown) - MOST_BLOCKS + 1), shown[0][1]
    rows = math.ceil(len(labels) / BLOCKS_IN_A_ROW)
    columns = math.ceil(len(labels) / rows)
    height = 0.14 + 0.15 * max(label.count("\n") + 1 for label, _ in labels)
    pitch, step = min(1.8, (WIDTH - 0.4) / columns), height + 0.24
    axes = canvas.diagram(rows * step)
    left = (WIDTH - pitch * columns) / 2
    path = [(left - 0.12, (rows - 0.5) * step)]
    for index, (label, assembly) in enumerate(labels):
        row, column = divmod(index, columns)
        x, y = left + pitch * (column + 0.5), (rows - row - 0.5) * step
        if row and not column:
            end, between = left + pitch * columns, y + step / 2
            path += [(end, y + step), (end, between), (left, between), (left, y)]
        path.append((x, y))
        if (assembly.degraded or assembly.redundancy) and "λ" in label:
            canvas.box(axes, (x + 0.04, y + 0.04), (pitch - 0.2, height), "")
        canvas.box(axes, (x, y), (pitch - 0.2, height), label)
    path.append((path[-1][0] + pitch / 2 + 0.12, path[-1][1]))
    axes.plot(
        *zip(*path, strict=True), "-o", color=INK, linewidth=0.9, zorder=1, markevery=[0, -1], markersize=3.5
    )


def _block_label(canvas: Canvas, name: str, assembly: AssemblyPrediction, rate: Column) -> str:
    lines = canvas.two_lines(canvas.assembly(name), 20)
    if group := assembly.redundancy:
        lines.append(canvas.t("prediction.k_of_n", need=group.need, of=group.of))
    if channels := assembly.degraded:
        lines.append(canvas.t("prediction.channels", count=channels.channels))
    return "\n".join([*lines, f"λ = {rate(assembly.failure_rate)}"])


def pareto(canvas: Canvas, prediction: Prediction) -> None:
    names = [canvas.assembly(name) for name, _ in prediction.ranked]
    shares = [prediction.assemblies[name].share or 0.0 for name, _ in prediction.ranked]
    if len(names) > MOST_BARS:
        kept = MOST_BARS - 1
        names[kept:] = [canvas.t("plots.others", count=len(names) - kept)]
        shares[kept:] = [sum(shares[kept:])]
    canvas.pareto(names, shares)


def degraded_states(canvas: Canvas, channels: Degraded) -> None:
    axes = canvas.diagram(1.35)
    size = (1.3, 0.5)
    canvas.box(axes, (1.0, 0.95), size, canvas.t("prediction.states.all_up"))
    canvas.box(axes, (3.35, 0.95), size, canvas.t("prediction.states.degraded", count=channels.tolerated))
    canvas.box(axes, (5.7, 0.95), size, canvas.t("prediction.states.down"), down=True)
    canvas.arrow(axes, (1.65, 1.03), (2.7, 1.03), "L")
    canvas.arrow(axes, (2.7, 0.87), (1.65, 0.87), "μ", above=False)
    canvas.arrow(axes, (4.0, 0.95), (5.05, 0.95), "Λ")
    axes.plot([1.0, 1.0, 5.7], [0.7, 0.25, 0.25], color=INK, linewidth=0.8)
    axes.text(3.35, 0.29, "Λ", ha="center", va="bottom", fontsize=8)
    canvas.arrow(axes, (5.7, 0.22), (5.7, 0.72))


def redundancy_states(canvas: Canvas, group: Redundancy) -> None:
    """The birth-death chain by copies up; a long one shows its two ends."""
    ups: list[int | None] = list(range(group.of, group.need - 2, -1))
    if len(ups) > 5:
        ups[2:-2] = [None]
    y = 0.85 if group.common_cause else 0.4
    axes = canvas.diagram(y + 0.4)
    pitch = min(2.0, WIDTH / len(ups))
    width = 0.55 * pitch
    centres = [WIDTH / 2 + pitch * (index - (len(ups) - 1) / 2) for index in range(len(ups))]
    for index, (x, up) in enumerate(zip(centres, ups, strict=True)):
        down = index == len(ups) - 1
        label = "…" if up is None else canvas.t("prediction.states.copies_up", count=up)
        canvas.box(axes, (x, y), (width, 0.5), canvas.t("prediction.states.down") if down else label, down)
        if not down:
            start, end = x + width / 2, x + pitch - width / 2
            canvas.arrow(axes, (start, y + 0.08), (end, y + 0.08), _times(up, "λ′"))
            if group.repair and index < len(ups) - 2:
                after = ups[index + 1]
                repairs = _times(after and group.of - after, "μ")
                canvas.arrow(axes, (end, y - 0.08), (start, y - 0.08), repairs, above=False)
    if group.common_cause:
        _common_cause_arcs(canvas, axes, centres, y - 0.25)


def _common_cause_arcs(canvas: Canvas, axes: Axes, centres: list[float], top: float) -> None:
    """From every working state straight to the failed one, joined below the chain."""
    *working, failed = centres
    low = top - 0.4
    for x in working:
        axes.plot([x, x, failed], [top, low, low], color=INK, linewidth=0.8)
        axes.text(x + 0.05, low + 0.04, "βλ", ha="left", va="bottom", fontsize=8)
    canvas.arrow(axes, (failed, low - 0.03), (failed, top + 0.02))


def _times(count: int | None, symbol: str) -> str:
    return "" if count is None else f"{count if count > 1 else ''}{symbol}"


def reliability_curve(canvas: Canvas, prediction: Prediction, after_one_year: str = "") -> None:
    """The figure for one year stands in the legend, where no curve can cross it."""
    axes = canvas.axes(1.9, top=0.25)
    last = min(prediction.reliability[-1][0], 3 * (prediction.mtbf or 0))
    hours = np.linspace(0, last, 60)
    low, high = prediction.failure_rate_range
    axes.plot(
        hours, [reliability(high, t) for t in hours], color=canvas.colour, label=f"λ = {canvas.n.rate(high)}"
    )
    if prediction.has_range:
        axes.plot(
            hours, [reliability(low, t) for t in hours], "--", color=GREY, label=f"λ = {canvas.n.rate(low)}"
        )
    if last >= HOURS_PER_YEAR:
        survival = reliability(high, HOURS_PER_YEAR)
        label = canvas.t(
            "prediction.after_year", value=after_one_year or canvas.n.probability(survival, "down")
        )
        axes.plot(HOURS_PER_YEAR, survival, "o", color=ACCENT, label=label)
    canvas.legend(axes)
    axes.set(xlim=(0, last), ylim=(0, 1.02), xlabel=canvas.t("prediction.operating_hours"), ylabel="R(t)")


def availability_curve(canvas: Canvas, prediction: Prediction, target: float | None) -> None:
    axes = canvas.axes(1.8, left=0.95, top=0.25)
    mttr, availability = prediction.availability_by_mttr[1]
    times = np.linspace(0, 2.5 * mttr, 30)
    axes.plot(
        times, [inherent_availability(prediction.mtbf or 0, time) for time in times], color=canvas.colour
    )
    axes.plot(mttr, availability, "o", color=ACCENT, label=canvas.t("prediction.stated_mttr"))
    if target:
        axes.axhline(target, color=GREY, linestyle="--", linewidth=1, label=canvas.t("claims.declared"))
    axes.yaxis.set_major_formatter(
        FuncFormatter(lambda value, _: canvas.n.percent(round(value, 13), digits=11))
    )
    axes.set(
        xlim=(0, times[-1]), xlabel=canvas.t("prediction.mttr_hours"), ylabel=canvas.t("terms.availability")
    )
    canvas.legend(axes)
