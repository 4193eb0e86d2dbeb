"""What stands out in the studies."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import Phrase
from reldossier.render.views.prediction.limits import claimed, life_rounding
from reldossier.render.views.studies.advice import budget_sentence, improvement_name
from reldossier.render.views.studies.derating import outcome_sentence
from reldossier.results.studies import Studies


@dataclass(frozen=True)
class Finding:
    """`anchor` is the section that says more."""

    words: Phrase
    anchor: str | None = None


@dataclass(frozen=True)
class Findings:
    findings: tuple[Finding, ...]


def view(subject: Subject) -> Findings:
    studies = subject.results.studies
    return Findings(tuple(_findings(subject, studies)) if studies else ())


def _findings(subject: Subject, studies: Studies) -> Iterator[Finding]:
    t, n, basis = subject.voice.t, subject.voice.n, studies.part_stress
    if basis and basis.with_defaults:
        yield Finding((t("studies.findings.defaults", share=n.share(basis.with_defaults)),), "part-stress")
    if basis and basis.beyond_tables:
        yield Finding((t(f"{basis.wordings[0]}.beyond", share=n.share(basis.beyond_tables)),))
    if studies.mission and studies.mission.mtbf:
        yield Finding((_mission(subject, studies.mission.mtbf),), "mission")
    if studies.derating and studies.derating.beyond:
        yield Finding((outcome_sentence(t, studies.derating),), "derating-check")
    if subject.results.is_draft:
        return
    if studies.budget:
        yield Finding((budget_sentence(subject, studies.budget),))
    if studies.improvements:
        best = studies.improvements[0]
        gain = t("studies.findings.best", gain=n.gain(best.gain))
        yield Finding((gain, improvement_name(subject.voice, best), t("studies.full_stop")), "improvements")


def _mission(subject: Subject, mtbf: float) -> str:
    t, target = subject.voice.t, claimed(subject.results, "mtbf")
    shown = subject.voice.n.mtbf(mtbf, life_rounding(subject.results))
    if subject.results.is_draft:
        return t("studies.findings.mission_draft", mtbf=shown)
    if target is not None and mtbf < target:
        return t("studies.findings.mission_short", mtbf=shown)
    return t("studies.findings.mission", mtbf=shown)
