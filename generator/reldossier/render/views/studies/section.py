"""Whether there are studies to show, and what introduces them."""

from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.studies.scenarios import shown_scenarios


@dataclass(frozen=True)
class StudiesView:
    """`intro` is None where no study varies the design or its conditions."""

    intro: str | None


def view(subject: Subject) -> StudiesView | None:
    studies, t = subject.results.studies, subject.voice.t
    if studies is None:
        return None
    varies_conditions = studies.temperature or studies.environment or studies.mission
    if varies_conditions or shown_scenarios(subject) or studies.improvements or studies.budget:
        draft = t("studies.draft") if subject.results.is_draft else None
        return StudiesView(paragraph(t, t("studies.intro"), draft))
    return StudiesView(intro=None) if studies.part_stress or studies.derating else None
