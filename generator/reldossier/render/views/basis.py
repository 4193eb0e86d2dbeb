"""What counts as a failure, and what the figures assume."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.render.views import Subject


@dataclass(frozen=True)
class Basis:
    """`notes` is the author's Markdown."""

    description: str
    failure_definition: str
    assumptions: tuple[str, ...]
    notes: str


def view(subject: Subject) -> Basis:
    about, text = subject.results.about, subject.voice.text
    return Basis(
        description=text(about.description),
        failure_definition=text(about.failure_definition) or subject.voice.t("basis.failure"),
        assumptions=(*map(text, about.assumptions), *_assumed_by_the_methods(subject)),
        notes=text(about.notes or about.customer_notes),
    )


def _assumed_by_the_methods(subject: Subject) -> Iterator[str]:
    results, t = subject.results, subject.voice.t
    yield t("basis.constant_rate")
    if results.prediction:
        yield t("basis.series")
        if results.repair and results.repair.mttr:
            yield t("basis.rolled_up_mttr", mttr=subject.voice.n.claimed("mttr", results.repair.mttr))
        elif results.about.mttr:
            yield t("basis.mttr", mttr=subject.voice.n.hours(results.about.mttr))
    if results.field or any(test.evidence for test in results.lab_tests):
        yield t("basis.confidence", confidence=subject.confidence)
    yield t("basis.rounding")
    if not subject.internal:
        yield t("basis.customer")
