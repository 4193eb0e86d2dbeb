"""The products of a catalogue side by side."""

from collections.abc import Sequence

from reldossier.render.plots.canvas import ACCENT, GREY, INK, Canvas
from reldossier.render.site.cards import Card


def comparison(canvas: Canvas, cards: Sequence[Card]) -> None:
    t = canvas.t
    axes = canvas.named_rows([card.id + (" *" if card.made_up else "") for card in cards], top=0.45)
    predicted = [None if card.unrated else card.mtbf for card in cards]
    limits = [card.mtbf if card.unrated else None for card in cards]
    claimed = [next((claim.target for claim in card.claims if claim.name == "mtbf"), None) for card in cards]
    shown: list[float] = []

    def mark(label: str, values: Sequence[float | None], marker: str, colour: str, size: float = 5.5) -> None:
        if by_row := {row: value for row, value in enumerate(values) if value}:
            lives, rows = list(by_row.values()), list(by_row)
            axes.plot(lives, rows, marker, color=colour, markersize=size, mew=1.3, label=label)
            shown.extend(lives)

    mark(t("site.predicted"), predicted, "o", canvas.colour)
    mark(t("site.draft_limit"), limits, "<", GREY)
    mark(t("site.field_bound"), [card.field_lower for card in cards], ">", ACCENT)
    mark(t("site.test_bound"), [card.test_lower for card in cards], "s", GREY)
    mark(t("site.claimed"), claimed, "|", INK, size=11)
    canvas.log_scale(axes, "x", min(shown) / 1.5, max(shown) * 1.5)
    axes.grid(True, axis="y")
    axes.set_xlabel(t("site.life_axis"))
    canvas.legend(axes, 3)
