"""What counts as a failure, and what the figures assume."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.remarks import Labelled, sentences

ABBREVIATIONS = ("BOM", "FIT", "FMEDA", "MTBF", "MTBR", "MTTF", "MTTR", "PFD", "SFF", "SIL")


@dataclass(frozen=True)
class Basis:
    """`notes` is the author's Markdown. Of `abbreviations`, a document prints those that it uses."""

    failure_definition: str
    assumptions: tuple[str, ...]
    notes: str
    abbreviations: tuple[Labelled, ...]


def view(subject: Subject) -> Basis:
    results, t, text = subject.results, subject.voice.t, subject.voice.text
    about, failures = results.about, [each for test in results.lab_tests for each in test.listed]
    excludes = (results.field and results.field.uncounted) or any(not each.relevant for each in failures)
    return Basis(
        failure_definition=sentences(failure_definition(subject), t("basis.excluded") if excludes else None),
        assumptions=(*map(text, about.assumptions), *_assumed_by_the_methods(subject)),
        notes=text(about.notes or about.customer_notes),
        abbreviations=tuple(Labelled(term, t(f"abbreviations.terms.{term}")) for term in ABBREVIATIONS),
    )


def failure_definition(subject: Subject) -> str:
    return subject.voice.text(subject.results.about.failure_definition) or subject.voice.t("basis.failure")


def _assumed_by_the_methods(subject: Subject) -> Iterator[str]:
    results, t = subject.results, subject.voice.t
    yield t("basis.constant_rate")
    if prediction := results.prediction:
        yield t("basis.series" if prediction.takes_redundancy_credit else "basis.series_only")
        if results.repair and results.repair.mttr:
            yield t("basis.rolled_up_mttr", mttr=subject.voice.n.claimed("mttr", results.repair.mttr))
        elif results.about.mttr:
            yield t("basis.mttr", mttr=subject.voice.n.hours(results.about.mttr))
    if (prediction and prediction.availability) or (
        results.field and "availability" in results.field.evidence
    ):
        yield t("basis.availability")
    is_observed = results.field or any(test.evidence for test in results.lab_tests)
    if is_observed:
        yield t("basis.confidence", confidence=subject.confidence)
    yield t("basis.rounding" if prediction or is_observed else "basis.rounding_only")
