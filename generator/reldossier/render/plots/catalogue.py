"""The products of a catalogue side by side."""

from collections.abc import Sequence

from reldossier.render.plots.canvas import ACCENT, GREY, INK, Canvas
from reldossier.render.site.cards import Card


def comparison(canvas: Canvas, cards: Sequence[Card]) -> None:
    t = canvas.t
    axes = canvas.named_rows([card.id + (" *" if card.made_up else "") for card in cards], top=0.45)
    series = [
        (t("site.predicted"), "o", canvas.colour, [None if card.unrated else card.mtbf for card in cards]),
        (t("site.draft_limit"), "<", GREY, [card.mtbf if card.unrated else None for card in cards]),
        (t("site.field_bound"), ">", ACCENT, [card.field_lower for card in cards]),
        (t("site.test_bound"), "s", GREY, [card.test_lower for card in cards]),
        (
            t("site.claimed"),
            "|",
            INK,
            [{name: target for name, target, _ in card.claims}.get("mtbf") for card in cards],
        ),
    ]
    for label, marker, colour, values in series:
        if points := [(value, row) for row, value in enumerate(values) if value]:
            size = 11 if marker == "|" else 5.5
            axes.plot(*zip(*points, strict=True), marker, color=colour, markersize=size, mew=1.3, label=label)
    shown = [value for *_, values in series for value in values if value]
    canvas.log_scale(axes, "x", min(shown) / 1.5, max(shown) * 1.5)
    axes.grid(True, axis="y")
    axes.set_xlabel(t("site.life_axis"))
    canvas.legend(axes, 3)
