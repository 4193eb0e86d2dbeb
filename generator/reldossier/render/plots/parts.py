"""The Pareto plot of part types."""

from collections.abc import Sequence

from reldossier.compute.parts_summary import TypeShare
from reldossier.render.plots.canvas import Canvas


def pareto(canvas: Canvas, types: Sequence[TypeShare]) -> None:
    canvas.pareto([_name(canvas, each) for each in types], [each.share for each in types])


def _name(canvas: Canvas, each: TypeShare) -> str:
    if each.others:
        return canvas.t("parts.other_types", count=each.others)
    return canvas.text(each.name) or (each.item.id if each.item else canvas.t("parts.unnamed"))
