"""The schemes' state diagram, dependability against security, and the curves of hidden failures."""

import numpy as np
from matplotlib.axes import Axes

from reldossier.compute.exponential import reliability
from reldossier.compute.schemes.device import Device
from reldossier.compute.schemes.hidden_failures import RoutineTest, SelfCheck, tested_unavailability
from reldossier.compute.schemes.voting import Scheme
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.plots.canvas import ACCENT, GREY, INK, WIDTH, Canvas
from reldossier.results.schemes import SchemeResults

BOX = BOX_WIDTH, BOX_HEIGHT = 1.3, 0.42  # inches
TEETH = 5


def states(canvas: Canvas, results: SchemeResults, device: Device) -> None:
    """Above, one set and its four forced outages; below, each redundant scheme by the sets in service."""
    axes = canvas.diagram(2.7)
    single = results.compared["single"]
    axes.text(0.05, 2.42, canvas.t("schemes.names.single"), va="center")
    canvas.box(axes, (3.75, 2.42), (5.56, BOX_HEIGHT), _label(canvas, "in_service", single.availability))
    for place, (cause, index) in enumerate(device.outage.items()):
        x = 1.62 + 1.42 * place
        canvas.box(axes, (x, 1.72), BOX, _label(canvas, cause, index.value, index.is_bound), down=True)
        canvas.arrow(axes, (x - 0.08, 2.22), (x - 0.08, 1.92))
        canvas.arrow(axes, (x + 0.08, 1.92), (x + 0.08, 2.22))
    axes.plot([0, WIDTH], [1.33] * 2, color=GREY, linewidth=0.4)
    _chain(canvas, axes, "1oo2", results.compared["1oo2"], 0.93)
    _chain(canvas, axes, "2oo3", results.compared["2oo3"], 0.3)


def _chain(canvas: Canvas, axes: Axes, name: str, scheme: Scheme, y: float) -> None:
    first, *others = (state.probability for state in scheme.states)
    one_out = None if None in others else sum(filter(None, others))
    axes.text(0.05, y, canvas.t(f"schemes.names.{name}"), va="center")
    for place, (state, share) in enumerate((("all", first), ("one", one_out), (name, scheme.unavailability))):
        x = 1.62 + 2.13 * place
        canvas.box(axes, (x, y), BOX, _label(canvas, state, share), down=place == 2)
        if place:
            start, end = x - 2.13 + BOX_WIDTH / 2, x - BOX_WIDTH / 2
            canvas.arrow(axes, (start, y + 0.07), (end, y + 0.07))
            canvas.arrow(axes, (end, y - 0.07), (start, y - 0.07))


def _label(canvas: Canvas, state: str, share: float | None, is_bound: bool = False) -> str:
    figure = (
        f"≤ {canvas.n.probability(share, 'up', 3)}" if is_bound else canvas.n.probability(share, digits=3)
    )
    return f"{canvas.t(f'schemes.diagram.{state}')}\n{figure}"


def trade_off(canvas: Canvas, points: dict[str, tuple[float, float]]) -> None:
    axes = canvas.axes(2.3, left=1.05, top=0.25)
    missed, unwanted = zip(*points.values(), strict=True)
    canvas.log_scale(axes, "x", min(missed) / 3, min(1.5, max(missed) * 4))
    canvas.log_scale(axes, "y", min(unwanted) / 3, min(1.5, max(unwanted) * 4))
    looks = {"single": ("o", GREY), "1oo2": ("s", ACCENT), "2oo3": ("^", canvas.colour)}
    for name, point in points.items():
        marker, colour = looks[name]
        axes.plot(*point, marker, color=colour, markersize=7, label=canvas.t(f"schemes.names.{name}"))
    canvas.legend(axes)
    axes.set(xlabel=canvas.t("schemes.plot.missed"), ylabel=canvas.t("schemes.plot.unwanted"))


def routine_interval(canvas: Canvas, test: RoutineTest) -> None:
    axes = canvas.axes(2.0, left=0.95, top=0.25)
    optimum = test.optimum_interval if test.least_unavailability else None
    in_use = test.spec.interval if test.unavailability else None
    known = [interval for interval in (optimum, in_use) if interval]
    hours = np.geomspace(max(min(known) / 8, min(test.spec.outage, *known)), max(known) * 4, 80)
    curve = [min(1.0, tested_unavailability(test.spec, test.rate, test.mttr, each)) for each in hours]
    axes.plot(hours / HOURS_PER_YEAR, curve, color=canvas.colour)
    if optimum and test.least_unavailability:
        label = canvas.t("schemes.plot.optimum")
        axes.plot(optimum / HOURS_PER_YEAR, test.least_unavailability, "o", color=ACCENT, label=label)
    if in_use and test.unavailability:
        label = canvas.t("schemes.plot.in_use")
        axes.plot(in_use / HOURS_PER_YEAR, test.unavailability, "s", color=INK, label=label)
    canvas.log_scale(axes, "x", hours[0] / HOURS_PER_YEAR, hours[-1] / HOURS_PER_YEAR)
    canvas.log_scale(axes, "y", min(curve) / 1.5, max(curve) * 1.2)
    axes.set(xlabel=canvas.t("schemes.plot.interval"), ylabel=canvas.t("schemes.plot.unavailability"))
    canvas.legend(axes)


def saw_tooth(canvas: Canvas, check: SelfCheck) -> None:
    axes = canvas.axes(1.8, left=0.95, top=0.25)
    tooth = np.linspace(0, check.interval, 25)
    hours = np.concatenate([tooth + count * check.interval for count in range(TEETH)])
    checked = [reliability(check.rate, each) for each in tooth] * TEETH
    axes.plot(hours, checked, color=canvas.colour, label=canvas.t("schemes.plot.checked"))
    axes.axhline(
        check.mean_reliability, color=ACCENT, linestyle="--", linewidth=1, label=canvas.t("schemes.plot.mean")
    )
    unchecked = [reliability(check.rate, each) for each in hours]
    axes.plot(hours, unchecked, ":", color=GREY, label=canvas.t("schemes.plot.unchecked"))
    axes.set(xlim=(0, hours[-1]), xlabel=canvas.t("prediction.operating_hours"), ylabel="R(t)")
    canvas.legend(axes)
