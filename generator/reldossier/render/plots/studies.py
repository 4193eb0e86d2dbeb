"""The predicted MTBF against temperature and by environment."""

from collections.abc import Sequence

from reldossier.compute.studies.conditions import Outcome
from reldossier.render.plots.canvas import ACCENT, GREY, Canvas


def temperature_curve(canvas: Canvas, curve: Sequence[Outcome], claimed: float | None) -> None:
    """The curve ends where a part passes its rating."""
    axes = canvas.axes(1.9, left=0.95, top=0.25)
    points = [(each.temperature or 0.0, each.mtbf) for each in curve if each.mtbf]
    axes.plot(*zip(*points, strict=True), color=canvas.colour)
    for each in curve:
        if each.is_baseline and each.mtbf:
            label = canvas.t("studies.baseline")
            axes.plot(each.temperature or 0.0, each.mtbf, "o", color=ACCENT, label=label, clip_on=False)
    if claimed:
        axes.axhline(claimed, color=GREY, linestyle="--", linewidth=1, label=canvas.t("claims.declared"))
    axes.set(
        xlim=(curve[0].temperature, curve[-1].temperature),
        ylim=(0, 1.08 * max(claimed or 0, *(hours for _, hours in points))),
        xlabel=canvas.t("studies.temperature.axis"),
        ylabel=canvas.t("terms.life_hours"),
    )
    canvas.legend(axes)


def environment_bars(canvas: Canvas, outcomes: Sequence[Outcome], claimed: float | None) -> None:
    axes = canvas.named_rows([each.environment or "" for each in outcomes], right=0.4, top=0.25)
    for row, each in enumerate(outcomes):
        if each.mtbf is None:
            axes.text(0, row, f" {canvas.t('studies.no_figure')}", va="center", color=GREY)
        elif each.is_baseline:
            axes.barh(row, each.mtbf, 0.62, color=ACCENT, label=canvas.t("studies.baseline"))
        else:
            axes.barh(row, each.mtbf, 0.62, color=canvas.colour)
    if claimed:
        axes.axvline(claimed, color=GREY, linestyle="--", linewidth=1, label=canvas.t("claims.declared"))
    longest = max([claimed or 1, *(each.mtbf or 0 for each in outcomes)])
    axes.set(xlim=(0, 1.05 * longest), xlabel=canvas.t("terms.life_hours"))
    if axes.get_legend_handles_labels()[0]:
        canvas.legend(axes)
