"""The changes that would help most, and the rate that each assembly may have."""

from dataclasses import dataclass

from reldossier.compute.studies.improvements import Budget, Improvement
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph, quality_level
from reldossier.render.views.prediction.limits import life_rounding
from reldossier.render.views.studies.cells import Alternative, Columns, columns, verdict
from reldossier.results.studies import Studies


@dataclass(frozen=True)
class ImprovementRow:
    name: str
    figures: Alternative


@dataclass(frozen=True)
class Improvements:
    intro: str
    columns: Columns
    rows: tuple[ImprovementRow, ...]


@dataclass(frozen=True)
class BudgetRow:
    assembly: str
    now: str
    budget: str
    to_go: str


@dataclass(frozen=True)
class BudgetTable:
    """A product of one assembly has no `rows`: they would repeat `intro`."""

    intro: str
    rows: tuple[BudgetRow, ...]


@dataclass(frozen=True)
class Advice:
    improvements: Improvements | None
    budget: BudgetTable | None


def view(subject: Subject) -> Advice | None:
    studies = subject.results.studies
    if not (studies and (studies.improvements or studies.budget)):
        return None
    return Advice(
        improvements=_improvements(subject, studies) if studies.improvements else None,
        budget=_budget(subject, studies.budget) if studies.budget else None,
    )


def improvement_name(voice: Voice, change: Improvement) -> str:
    t, subject = voice.t, voice.text(change.subject)
    if change.kind == "cooler" and not isinstance(change.to, str):
        return t("studies.advice.cooler", to=voice.n.number(change.to))
    if change.kind == "redundancy":
        return t("studies.advice.redundancy", name=voice.assembly(subject))
    if change.kind == "part":
        return t("studies.advice.part", name=subject)
    family = subject if t.has(f"studies.families.{subject}") else "other"
    key = f"studies.advice.{change.kind}{'_to' if change.to else ''}"
    return t(key, family=t(f"studies.families.{family}"), to=quality_level(t, str(change.to or "")))


def budget_sentence(subject: Subject, budget: Budget) -> str:
    t, n = subject.voice.t, subject.voice.n
    return t(
        "studies.budget.draft" if subject.results.is_draft else "studies.budget.excess",
        allowed=n.rate(budget.allowed, "down"),
        excess=n.rate(budget.excess, "up"),
        cut=n.percent(budget.cut, "up"),
    )


def _improvements(subject: Subject, studies: Studies) -> Improvements:
    results, t, n = subject.results, subject.voice.t, subject.voice.n
    has_pair = any(change.kind == "redundancy" for change in studies.improvements)
    rate = n.rates(change.failure_rate for change in studies.improvements)
    return Improvements(
        intro=paragraph(t, t("studies.advice.intro"), _pair_assumption(subject) if has_pair else None),
        columns=columns(t, t("studies.advice.head"), judged=bool(studies.budget) and not results.is_draft),
        rows=tuple(
            ImprovementRow(
                improvement_name(subject.voice, change),
                Alternative(
                    rate=rate(change.failure_rate),
                    life=n.life(change.mtbf, life_rounding(results)),
                    change=n.gain(change.gain),
                    verdict=verdict(t, change.meets_claim),
                ),
            )
            for change in studies.improvements
        ),
    )


def _pair_assumption(subject: Subject) -> str:
    about, t = subject.results.about, subject.voice.t
    if about.mttr and about.repairable:
        return t("studies.advice.pair_repaired", time=subject.voice.n.hours(about.mttr))
    return t("studies.advice.pair")


def _budget(subject: Subject, budget: Budget) -> BudgetTable:
    cell = subject.voice.n.rates(rate for _, *rates in budget.rows for rate in rates)
    rows = tuple(
        BudgetRow(subject.voice.assembly(name), cell(rate), cell(allowed, "down"), cell(to_go, "up"))
        for name, rate, allowed, to_go in budget.rows
    )
    return BudgetTable(budget_sentence(subject, budget), rows if len(rows) > 1 else ())
