"""One commit in a product's history: its headline figures, and why they moved."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views.product_change import ProductView, product_view
from reldossier.render.views.site.headline import Figure, headline
from reldossier.results.changes import ProductChange
from reldossier.results.product import Results

MOST_CAUSES, MOST_FIGURES = 3, 3
# These have a column, follow from one that has, or are named as its cause.
_SAID_ELSEWHERE = (
    "prediction.mtbf",
    "prediction.failure_rate",
    "field.hours",
    "field.failures",
    "field.mtbf",
)


@dataclass(frozen=True)
class Moved:
    figure: Figure | None
    change: str | None = None


@dataclass(frozen=True)
class Step:
    """`mtbfs` are the predicted one, and the bounds from field and test."""

    mtbfs: tuple[Moved, Moved, Moved]
    verdicts: tuple[str, ...] = ()
    causes: tuple[str, ...] = ()

    def as_earliest(self) -> "Step":
        predicted, field, test = (Moved(each.figure) for each in self.mtbfs)
        return Step((predicted, field, test))


def step_view(before: Results | None, after: Results, change: ProductChange | None, voice: Voice) -> Step:
    now = headline(after, voice)
    if before is None or change is None:
        return Step((Moved(now.predicted), Moved(now.field), Moved(now.test)))
    then = headline(before, voice)
    mtbfs = (
        _moved(then.predicted, now.predicted, voice),
        _moved(then.field, now.field, voice),
        _moved(then.test, now.test, voice),
    )
    view = product_view(change, voice)
    verdicts = tuple(
        voice.t("site.history.moved", name=row.subject, before=row.before, after=row.after)
        for flip, row in zip(change.flips, view.flips, strict=True)
        if flip.on in ("verdict", "lab_test")
    )
    causes = (*_causes(view, len(change.causes), voice), *_other_figures(view, voice))
    if not (verdicts or causes):
        moved = any(each.change for each in mtbfs)
        causes = ((view.files if moved else None) or voice.t("site.history.same"),)
    return Step(mtbfs, verdicts, causes)


def _moved(then: Figure | None, now: Figure | None, voice: Voice) -> Moved:
    if then and now and then.value and now.value and then.shown != now.shown:
        return Moved(now, voice.n.change(now.value / then.value - 1))
    return Moved(now)


def _causes(view: ProductView, count: int, voice: Voice) -> Iterator[str]:
    t = voice.t
    for row in view.causes[:MOST_CAUSES]:
        where = t.listed(each for each in (row.part, row.assembly) if each != ABSENT)
        what = (
            row.why
            if row.assembly == t("diff.whole_product")
            else t("format.labelled", label=where, value=row.why)
        )
        yield what if row.effect == ABSENT else t("site.history.effect", cause=what, effect=row.effect)
    if count > MOST_CAUSES:
        yield t("diff.smaller", count=count - MOST_CAUSES)
    for each in view.field_causes:
        what = t("format.labelled", label=each.why, value=each.change)
        yield (
            what if each.effect == ABSENT else t("site.history.field_effect", cause=what, effect=each.effect)
        )


def _other_figures(view: ProductView, voice: Voice) -> Iterator[str]:
    t = voice.t
    said = {view.t(f"diff.figures.{name}") for name in (*_SAID_ELSEWHERE, "field.mtbf_lower")}
    rows = [row for row in view.figures if row.name not in said and row.before != row.after]
    for row in rows[:MOST_FIGURES]:
        yield t("site.history.moved", name=row.name, before=row.before, after=row.after)
    if rest := rows[MOST_FIGURES:]:
        yield t("site.history.more_figures", count=len(rest))
