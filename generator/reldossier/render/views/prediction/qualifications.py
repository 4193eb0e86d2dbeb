"""What a buyer must know before relying on a predicted figure."""

from collections.abc import Iterator

from reldossier.compute.parts_summary import PartsSummary
from reldossier.compute.prediction import Prediction
from reldossier.render.views import Subject
from reldossier.render.views.parts.decisions import joints_and_boards
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.parts.statements import caveats, limits_of_sources
from reldossier.render.views.prediction.limits import life_rounding


def qualifications(subject: Subject, prediction: Prediction, parts: PartsSummary) -> Iterator[str]:
    voice, t = subject.voice, subject.voice.t
    yield t("brief.not_a_life")
    yield paragraph(t, t("parts.never_covered"), joints_and_boards(t, parts) if parts.has_rows else None)
    yield from _credits(subject, prediction)
    if assumed := paragraph(t, *_assumed(subject, parts)):
        yield assumed
    for basis in parts.bases:
        yield from caveats(voice, basis)
    yield from limits_of_sources(voice, parts.bases)


def _credits(subject: Subject, prediction: Prediction) -> Iterator[str]:
    t, n, rounding = subject.voice.t, subject.voice.n, life_rounding(subject.results)
    if prediction.takes_derating_credit:
        yield t("brief.derating", mtbf=n.mtbf(prediction.mtbf_without_derating, rounding))
    if prediction.takes_redundancy_credit:
        yield t("brief.all_parts", mtbf=n.mtbf(prediction.mtbf_all_parts, rounding))


def _assumed(subject: Subject, parts: PartsSummary) -> Iterator[str]:
    t, n, studies = subject.voice.t, subject.voice.n, subject.results.studies
    if parts.guessed_share:
        yield t("parts.guessed_share", share=n.share(parts.guessed_share))
    if basis := studies.part_stress if studies else None:
        if basis.with_defaults:
            yield t("brief.defaults", share=n.share(basis.with_defaults))
        if basis.beyond_tables:
            yield t(f"{basis.wordings[0]}.beyond", share=n.share(basis.beyond_tables))
