"""The returns to expect in the coming months."""

from matplotlib.ticker import MaxNLocator

from reldossier.compute.field.returns import Returns
from reldossier.render.plots.canvas import PALE, Canvas


def coming_months(canvas: Canvas, returns: Returns) -> None:
    axes, totals = canvas.axes(2.1, top=0.25), returns.months
    months = range(len(totals) + 1)
    lows, highs = [0, *(each.low for each in totals)], [0, *(each.high for each in totals)]
    axes.fill_between(months, lows, highs, color=PALE, label=canvas.t("outlook.returns.band"))
    if returns.next_12_months.expected is not None:
        expected = [0, *(each.expected or 0 for each in totals)]
        label = canvas.t("outlook.returns.expected")
        axes.plot(months, expected, "o-", color=canvas.colour, markersize=3, clip_on=False, label=label)
    axes.set_xticks(months)
    axes.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10], integer=True))
    axes.set(
        xlim=(0, len(totals)),
        ylim=(0, 1.05 * max(highs[-1], returns.next_12_months.expected or 0, 1)),
        xlabel=canvas.t("outlook.returns.months"),
        ylabel=canvas.t("outlook.returns.total"),
    )
    canvas.legend(axes)
