"""A laboratory test against its decision limits, beside its plan's operating characteristic."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator

from reldossier.compute.lab.plans import Plan, trials_needed
from reldossier.compute.lab.verdicts import EnduranceResult, SuccessResult
from reldossier.render.plots.canvas import ACCENT, GREY, INK, Canvas

HEIGHT, TOP = 2.2, 0.3
MOST_STEPS = 200


def endurance(canvas: Canvas, test: EnduranceResult) -> None:
    plan, course, t = test.plan, test.course, canvas.t
    axes = _course_axes(
        canvas, plan, max(plan.required, course.accumulated), max(plan.reject_at, test.failures)
    )
    if test.acceleration:
        axes.set_xlabel(t("lab.acceleration.accumulated"))
    axes.plot([plan.required] * 2, [0, plan.reject_at], color=INK, linewidth=1, label=t("lab.plot.accept"))
    axes.plot([0, plan.required], [plan.reject_at] * 2, "--", color=ACCENT, label=t("lab.plot.reject"))
    steps = list(enumerate(course.counted, 1))[:: 1 + test.failures // MOST_STEPS]
    counts, times = zip((0, 0.0), *steps, (test.failures, course.accumulated), strict=True)
    axes.step(times, counts, where="post", color=canvas.colour, label=t("terms.test"))
    axes.plot(times[-1], counts[-1], "o", color=canvas.colour, clip_on=False)
    if course.fatal is not None:
        count = sum(time <= course.fatal for time in course.counted)
        axes.plot(course.fatal, count, "X", color=ACCENT, markersize=8, label=t("lab.plot.fatal"))
    _legend(axes)
    _characteristic(canvas, plan)


def success(canvas: Canvas, test: SuccessResult) -> None:
    """The limit is the fewest trials that show the target with each number of failures."""
    most = max(test.failures, test.plan.accept_at_most) + 2
    counts = sorted({round(count) for count in np.linspace(0, most, 30)})
    needed = [trials_needed(test.target, count, test.confidence) for count in counts]
    axes = _course_axes(canvas, test.plan, max(needed[-1], test.accumulated), most)
    label = canvas.t("lab.plot.least_trials")
    axes.plot(needed, counts, "s:", color=INK, linewidth=0.8, markersize=3, label=label)
    axes.plot(test.accumulated, test.failures, "o", color=canvas.colour, label=canvas.t("terms.test"))
    _legend(axes)
    _characteristic(canvas, test.plan)


def _course_axes(canvas: Canvas, plan: Plan, longest: float, most: int) -> Axes:
    axes = canvas.axes(HEIGHT, left=0.55, right=3.3, top=TOP)
    axes.set(
        xlim=(0, 1.06 * longest),
        ylim=(-0.04 * most, 1.12 * most),
        xlabel=canvas.t(f"lab.accumulated.{plan.unit}"),
        ylabel=canvas.t("lab.relevant_failures"),
    )
    axes.xaxis.set_major_locator(MaxNLocator(4 if longest < 1e8 else 3, steps=[1, 2, 2.5, 5, 10]))
    axes.yaxis.set_major_locator(MaxNLocator(6, integer=True))
    return axes


def _characteristic(canvas: Canvas, plan: Plan) -> None:
    axes = canvas.axes(HEIGHT, left=4.2, right=0.3, top=TOP)
    if plan.kind == "success-ratio":
        values = np.linspace(max(0.0, 1 - 1.6 * (1 - plan.target)), 1, 80)
        axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: canvas.n.percent(round(x, 13), digits=11)))
    else:
        values = np.linspace(0, 1.6 * max(plan.target, plan.acceptable), 120)[1:]
        axes.set_xlim(0, values[-1])
    axes.plot(values, [plan.acceptance(value) for value in values], color=canvas.colour)
    axes.plot(plan.target, plan.consumer_risk, "o", color=ACCENT, label=canvas.t("lab.plot.target"))
    axes.plot(plan.acceptable, 1 - plan.producer_risk, "s", color=GREY, label=canvas.t("lab.plot.acceptable"))
    axes.set(
        ylim=(0, 1.03), xlabel=canvas.t(f"lab.plot.true.{plan.unit}"), ylabel=canvas.t("lab.plot.chance")
    )
    axes.xaxis.set_major_locator(MaxNLocator(3, steps=[1, 2, 2.5, 5, 10]))
    _legend(axes)


def _legend(axes: Axes) -> None:
    axes.legend(
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=4,
        borderaxespad=0,
        columnspacing=0.9,
        handlelength=1.4,
        handletextpad=0.4,
    )
