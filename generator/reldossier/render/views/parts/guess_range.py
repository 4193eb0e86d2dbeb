"""How far the open decisions can move the MTBF."""

from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph


@dataclass(frozen=True)
class Case:
    name: str
    rate: str
    life: str


@dataclass(frozen=True)
class Range:
    intro: str
    cases: tuple[Case, ...]
    method: str | None


def view(subject: Subject) -> Range | None:
    guesses, prediction = subject.results.guesses, subject.results.prediction
    if not (guesses and prediction and guesses.open_decisions):
        return None
    t, n = subject.voice.t, subject.voice.n
    opening = t("guess_range.open", count=guesses.open_decisions)
    caveats = [t("guess_range.open_ended")] if guesses.open_ended else []
    if guesses.partly_tried:
        caveats.append(t("guess_range.partly_tried", count=guesses.partly_tried))
    if not guesses.has_spread:
        return Range(paragraph(t, opening, *(caveats or [t("guess_range.no_spread")])), (), None)
    (least, most), (shortest, longest) = guesses.failure_rate_range, guesses.mtbf_range
    cases = (
        Case(t("guess_range.least"), n.rate(least), n.life(longest, "up")),
        Case(
            t("guess_range.present"),
            n.rate(prediction.failure_rate),
            n.life(prediction.mtbf, "up" if guesses.open_ended else "down"),
        ),
        Case(t("guess_range.most"), n.rate(most), n.life(shortest)),
    )
    method = [t("guess_range.method")]
    method += [t("guess_range.marks")] if guesses.has_marks else []
    method += [t("guess_range.by_type")] if guesses.by_type else []
    return Range(paragraph(t, opening, t("guess_range.intro"), *caveats), cases, paragraph(t, *method))
