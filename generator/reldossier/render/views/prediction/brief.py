"""The prediction for a buyer: method and conditions, the result, two tables, and what qualifies it."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.parts_summary import PartsSummary
from reldossier.compute.prediction import Prediction
from reldossier.records.design import Redundancy
from reldossier.render.views import Subject
from reldossier.render.views.parts.basis import contained_models
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.parts.section import BasisView, basis_view
from reldossier.render.views.prediction.brief_tables import SummedTable, by_assembly, by_family
from reldossier.render.views.prediction.limits import life_rounding
from reldossier.render.views.prediction.qualifications import qualifications
from reldossier.render.views.prediction.rate_limit import limit_sentence
from reldossier.render.views.prediction.section import mttr_text, result_sentence
from reldossier.render.views.prediction.structures import repair_times

_SUPPLIED = ("company", "stated", "unsourced", "item")


@dataclass(frozen=True)
class Brief:
    """A table is None where it would have a single row."""

    method: str
    bases: tuple[BasisView, ...]
    structures: tuple[str, ...]
    result: tuple[str, ...]
    assemblies: SummedTable | None
    families: SummedTable | None
    limits: tuple[str, ...]


def view(subject: Subject) -> Brief | None:
    prediction, parts, t = subject.results.prediction, subject.results.parts, subject.voice.t
    if not (prediction and parts):
        return None
    return Brief(
        method=paragraph(
            t, t("brief.method"), _own_rates(subject, parts), *contained_models(subject.voice, parts.bases)
        ),
        bases=tuple(basis_view(subject.voice, basis) for basis in parts.bases),
        structures=tuple(_structures(subject, prediction)),
        result=tuple(filter(None, _result(subject, prediction, parts))),
        assemblies=by_assembly(subject, prediction, parts),
        families=by_family(subject, prediction, parts),
        limits=tuple(dict.fromkeys(qualifications(subject, prediction, parts))),
    )


def _own_rates(subject: Subject, parts: PartsSummary) -> str | None:
    """How much of the result comes from no published table."""
    t, own = subject.voice.t, sum(share for code, share in parts.evidence if code in _SUPPLIED)
    if own > 1 - 1e-9:
        return t("brief.all_own_rates")
    return t("brief.own_rates", share=subject.voice.n.share(own)) if own else None


def _result(subject: Subject, prediction: Prediction, parts: PartsSummary) -> Iterator[str]:
    t, n, rounding = subject.voice.t, subject.voice.n, life_rounding(subject.results)
    if subject.results.is_draft:
        yield paragraph(t, t("brief.draft"), t("parts.unrated", count=parts.unrated))
    if not prediction.mtbf:
        return
    availability = None
    if prediction.availability:
        availability = t(
            "brief.availability_draft" if subject.results.is_draft else "brief.availability",
            mttr=mttr_text(subject),
            value=n.availability(prediction.availability, rounding),
        )
    yield paragraph(t, result_sentence(subject, prediction), availability)
    yield limit_sentence(subject.results, subject.voice)


def _structures(subject: Subject, prediction: Prediction) -> Iterator[str]:
    """A sentence or two for each assembly that is more than the sum of its parts."""
    voice, t, n = subject.voice, subject.voice.t, subject.voice.n
    for key, each in prediction.assemblies.items():
        name = voice.assembly(key)
        if each.basis in ("stated", "similar"):
            yield t(f"brief.{each.basis}", name=name)
        if each.basis == "product":
            yield t("brief.product", name=name, rate=n.rate(each.item_rate))
        if channels := each.degraded:
            counted = channels.channels - channels.tolerated
            yield paragraph(
                t,
                t("brief.degraded", name=name, channels=channels.channels, tolerated=channels.tolerated),
                voice.text(channels.condition),
                t("brief.degraded_rate", counted=counted),
            )
        if group := each.redundancy:
            yield paragraph(
                t,
                t("brief.redundancy", name=name, need=group.need, of=group.of),
                _common_cause(subject, group),
                t("brief.repaired", time=n.hours(group.repair)) if group.repair else t("brief.not_repaired"),
                repair_times(subject, group.repair),
            )


def _common_cause(subject: Subject, group: Redundancy) -> str | None:
    t, n = subject.voice.t, subject.voice.n
    if group.common_cause:
        return t("brief.common_cause", share=n.percent(group.common_cause, digits=6))
    return t("structures.no_common_cause") if group.need < group.of else None
