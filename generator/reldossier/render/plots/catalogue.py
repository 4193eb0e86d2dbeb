"""The products of a catalogue side by side."""

from collections.abc import Sequence

from reldossier.render.plots.canvas import ACCENT, GREY, INK, Canvas
from reldossier.render.site.cards import Card


def comparison(canvas: Canvas, cards: Sequence[Card]) -> None:
    t = canvas.t
    names = [card.name.get(t.language) + (" *" if card.made_up else "") for card in cards]
    axes = canvas.named_rows(names, top=0.45)
    figures = [card.headlines[t.language].predicted for card in cards]
    judged = [(card, figure.value if figure else None) for card, figure in zip(cards, figures, strict=True)]
    predicted = [None if card.unrated else mtbf for card, mtbf in judged]
    limits = [mtbf if card.unrated else None for card, mtbf in judged]
    tested = [None if card.test_is_accelerated else card.test_lower for card in cards]
    accelerated = [card.test_lower if card.test_is_accelerated else None for card in cards]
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
    mark(t("site.test_bound"), tested, "s", GREY)
    mark(t("site.accelerated_bound"), accelerated, "x", GREY)
    mark(t("site.claimed"), claimed, "|", INK, size=11)
    canvas.log_scale(axes, "x", min(shown) / 1.5, max(shown) * 1.5)
    axes.grid(True, axis="y")
    axes.set_xlabel(t("site.life_axis"))
    canvas.legend(axes, 3)
