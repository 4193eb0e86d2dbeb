"""The product by each model that its data allows, beside the field."""

from dataclasses import dataclass

from reldossier.compute.studies.models import ByModel
from reldossier.records.design import MOST_COMPARED_ROWS
from reldossier.records.values import MILLION
from reldossier.render.language.numbers import ABSENT, Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.parts.statements import model_summary, model_title
from reldossier.results.product import Results


@dataclass(frozen=True)
class Row:
    name: str
    note: str
    rate: str
    life: str
    is_stated: bool = False


@dataclass(frozen=True)
class ModelsView:
    intro: str
    rows: tuple[Row, ...]


def view(subject: Subject) -> ModelsView | None:
    return compared(subject.results, subject.voice)


def compared(results: Results, voice: Voice) -> ModelsView | None:
    """None where there is no other model to show, as in the customer edition."""
    studies, t = results.studies, voice.t
    if studies and studies.is_too_large_to_compare:
        return ModelsView(t("models.too_large", most=MOST_COMPARED_ROWS), ())
    if not studies or len(studies.models) < 2:
        return None
    contained = t("models.contained_kept") if results.about.contains else None
    observed = results.field.failure_rate if results.field else None
    rate = voice.n.rates([observed, *(each.failure_rate for each in studies.models)])
    rows = [*(_model(voice, each, rate) for each in studies.models), *_field(results, voice, rate)]
    return ModelsView(paragraph(t, t("models.intro"), contained), tuple(rows))


def _model(voice: Voice, model: ByModel, rate: Column) -> Row:
    t, n, title = voice.t, voice.n, model_title(voice, model.statements)
    unrated = t("parts.unrated", count=model.unrated) if model.unrated else None
    return Row(
        name=t("models.stated", model=title) if model.is_stated else title,
        note=paragraph(t, model_summary(voice, model.statements), unrated),
        rate=f"≥\u00a0{rate(model.failure_rate, 'down')}" if unrated else rate(model.failure_rate),
        life=f"≤\u00a0{n.life(model.mtbf, 'up')}" if unrated else n.life(model.mtbf),
        is_stated=model.is_stated,
    )


def _field(results: Results, voice: Voice, column: Column) -> list[Row]:
    field, t, n = results.field, voice.t, voice.n
    if not (field and field.mtbf_lower and field.failures is not None):
        return []
    exposure = t("summary.exposure", count=field.failures, hours=n.hours(field.hours))
    bound = t("models.field_bound", confidence=n.percent(results.about.confidence, digits=6))
    rate = column(MILLION / field.mtbf) if field.mtbf else ABSENT
    return [
        Row(t("models.field"), exposure, rate, n.life(field.mtbf)),
        Row(bound, "", ABSENT, n.life(field.mtbf_lower)),
    ]
