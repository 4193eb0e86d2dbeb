"""How long each group of life-limited parts lasts, and when it is replaced."""

from collections.abc import Sequence

from reldossier.compute.service_life import Group
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.plots.canvas import ACCENT, GREY, INK, Canvas

MOST_MARKS = 60  # more would merge into one band
PALE_BAR = "#b9c4d0"


def timeline(canvas: Canvas, groups: Sequence[tuple[str, Group]], required: float | None) -> None:
    """The shortest life comes first. A bar that reaches the right edge goes on beyond it."""
    t = canvas.t
    axes = canvas.named_rows([label for label, _ in groups], top=0.25)
    lives = [group.life / HOURS_PER_YEAR for _, group in groups]
    claimed = required / HOURS_PER_YEAR if required else None
    end = 1.25 * claimed if claimed else 1.1 * min(lives[-1], 3 * lives[0], 100)
    axes.barh(
        range(len(lives)),
        [min(life, end) for life in lives],
        0.55,
        color=canvas.colour,
        label=t("life.plot.first"),
    )
    marks = []
    for row, (life, (_, group)) in enumerate(zip(lives, groups, strict=True)):
        if count := group.replacements:
            axes.barh(row, min((count + 1) * life, end) - life, 0.55, left=life, color=PALE_BAR)
            marks += [(number * life, row) for number in range(1, count + 1, 1 + count // MOST_MARKS)]
    if marks:
        axes.plot(*zip(*marks, strict=True), "D", color=ACCENT, label=t("life.plot.replacement"))
    if claimed:
        short = [(life, row) for row, life in enumerate(lives) if groups[row][1].replacements is None]
        if short:
            axes.plot(*zip(*short, strict=True), "X", color=INK, markersize=7, label=t("life.plot.end"))
        axes.axvline(claimed, color=GREY, linestyle="--", linewidth=1, label=t("life.plot.claimed"))
    axes.set(xlim=(0, end), xlabel=t("life.plot.axis"))
    canvas.legend(axes)
