"""The laboratory tests: the formulas that they use, each test's verdict, and its risks."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.lab.course import Verdict
from reldossier.compute.lab.verdicts import (
    EnduranceResult,
    GradeShown,
    LabTestResult,
    LifeResult,
    RunResult,
    SuccessResult,
)
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.lab_tests.acceleration import Sensitivity, sensitivity, turning, wear_out
from reldossier.render.views.lab_tests.phrases import Phrases, anchored, deciding_in_test
from reldossier.render.views.remarks import Labelled, sentences
from reldossier.render.views.weights import Finding, Weight

_PAPERS = {
    "mtbf": "c",
    "success-ratio": "c",
    "availability": "c",
    "fixed-time": "e",
    "grade": "e",
    "life": "e",
}


@dataclass(frozen=True)
class Risks:
    """What a test's plan can and cannot tell apart, in words and as a plot."""

    text: str
    plot: Literal["lab_tests.endurance", "lab_tests.success"]
    caption: str
    alternative: str


@dataclass(frozen=True)
class JudgedTest:
    """A life test and a verification from field data have no plan, and so no `risks`."""

    result: LabTestResult
    anchor: str
    title: str
    verdict: Verdict | None
    verdict_words: str
    reason: str
    caption: str
    circumstances: tuple[Labelled, ...]
    risks: Risks | None
    sensitivity: Sensitivity | None
    ages: str | None
    criteria: tuple[Labelled, ...]
    lists_failures: bool


@dataclass(frozen=True)
class LabTests:
    intro: str
    shows_life: bool
    shows_arrhenius: bool
    shows_peck: bool
    shows_rate: bool
    shows_success: bool
    tests: tuple[JudgedTest, ...]
    findings: tuple[Finding, ...]
    sources: tuple[str, ...]


def view(subject: Subject) -> LabTests:
    voice, tests = subject.voice, anchored(subject.results.lab_tests)
    kinds = [test.kind for test in tests.values()]
    models = {test.acceleration.model for test in tests.values() if test.acceleration}
    papers = [_PAPERS[kind] for kind in kinds] + [
        test.criteria.paper for test in tests.values() if test.criteria
    ]
    papers += ["e" for test in tests.values() if test.standard_conditions]
    return LabTests(
        intro=voice.t("lab.intro") if subject.internal else _in_brief(kinds, voice),
        shows_life=any(test.exposure for test in tests.values()),
        shows_arrhenius="arrhenius" in models,
        shows_peck="peck" in models,
        shows_rate="grade" in kinds,
        shows_success="success-ratio" in kinds,
        tests=tuple(_judged(test, anchor, voice) for anchor, test in tests.items()),
        findings=tuple(
            Finding(_finding(test, voice), anchor, weight=_weight(test)) for anchor, test in tests.items()
        ),
        sources=tuple(voice.t(f"sources.paper_{paper}") for paper in papers),
    )


def _in_brief(kinds: list[str], voice: Voice) -> str:
    """The method, in place of its formulas."""
    return sentences(
        voice.t("lab.brief.run") if set(kinds) - {"success-ratio", "availability"} else None,
        voice.t("lab.brief.trials") if "success-ratio" in kinds else None,
        voice.t("lab.brief.not_pooled") if len(kinds) > 1 else None,
    )


def _judged(test: LabTestResult, anchor: str, voice: Voice) -> JudgedTest:
    phrases = Phrases(voice)
    return JudgedTest(
        result=test,
        anchor=anchor,
        title=phrases.title(test),
        verdict=test.verdict,
        verdict_words=phrases.verdict(test),
        reason=sentences(phrases.reason(test), deciding_in_test(test, voice)),
        caption=voice.t("lab.life_table" if isinstance(test, LifeResult) else "lab.table"),
        circumstances=tuple(_circumstances(test, voice)),
        risks=_risks(test, voice) if isinstance(test, EnduranceResult | SuccessResult) else None,
        sensitivity=sensitivity(test, voice),
        ages=_ages(test, voice) if isinstance(test, LifeResult) else None,
        criteria=tuple(_criteria(test, voice)),
        lists_failures=isinstance(test, RunResult | SuccessResult),
    )


def _circumstances(test: LabTestResult, voice: Voice) -> Iterator[Labelled]:
    if test.laboratory:
        yield Labelled(voice.t("lab.rows.laboratory"), voice.text(test.laboratory))
    if test.report:
        yield Labelled(voice.t("lab.rows.report"), test.report)
    if test.start:
        key = "lab.period" if test.date else "lab.since"
        period = voice.t(key, start=voice.n.date(test.start), end=voice.n.date(test.date))
        yield Labelled(voice.t("lab.rows.period"), period)
    elif test.date:
        yield Labelled(voice.t("lab.rows.date"), voice.n.date(test.date))
    if test.conditions:
        yield Labelled(voice.t("lab.rows.conditions"), voice.text(test.conditions))
    if standard := test.standard_conditions:
        yield Labelled(voice.t("lab.rows.atmosphere"), voice.t("lab.standard.atmosphere"))
        yield Labelled(voice.t("lab.rows.supply"), voice.t(f"lab.standard.supplies.{standard}"))
    if levels := test.monitoring:
        least, most = voice.n.count(levels.open_circuit_voltage), voice.n.count(levels.voltage_drop)
        yield Labelled(voice.t("lab.rows.monitoring"), voice.t("lab.monitoring", least=least, most=most))


def _criteria(test: LabTestResult, voice: Voice) -> Iterator[Labelled]:
    t, criteria = voice.t, test.criteria
    for key, names in (("ordinary", criteria.ordinary), ("fatal", criteria.fatal)) if criteria else ():
        listed = t("format.clause_separator").join(t(f"lab.criteria.names.{name}") for name in names)
        yield Labelled(t(f"lab.criteria.{key}"), listed)


def _ages(test: RunResult, voice: Voice) -> str | None:
    """An accelerated test speaks of its samples' equivalent age instead."""
    length = Phrases(voice).amount(test.unit, test.length)
    return None if test.acceleration else voice.t("lab.ages", length=length)


def _risks(test: EnduranceResult | SuccessResult, voice: Voice) -> Risks:
    t, plan, phrases = voice.t, test.plan, Phrases(voice)
    risks = t(
        "lab.risks",
        subject=t(f"lab.subjects.{plan.unit}"),
        target=phrases.level(plan, plan.target),
        beta=voice.n.percent(plan.consumer_risk),
        acceptable=phrases.level(plan, plan.acceptable),
        alpha=voice.n.percent(plan.producer_risk),
    )
    if isinstance(test, EnduranceResult):
        return Risks(
            sentences(risks, *_reservations(test, voice)), "lab_tests.endurance", t("lab.figure"), risks
        )
    if plan.required == test.accumulated:
        return Risks(risks, "lab_tests.success", t("lab.figure"), risks)
    # With too few trials the plan is not the one that was run, so its risks are not this test's.
    caption = t("lab.figure_too_few", required=phrases.amount("trials", plan.required))
    return Risks("", "lab_tests.success", caption, risks)


def _reservations(test: EnduranceResult, voice: Voice) -> Iterator[str | None]:
    yield _ages(test, voice)
    if test.least_samples and test.samples < test.least_samples:
        yield voice.t("lab.least_samples", least=test.least_samples)
    if test.advised_failures:
        least, most = test.advised_failures
        if not least <= test.plan.accept_at_most <= most:
            yield voice.t("lab.advised_failures", least=least, most=most)
    if test.advised_samples:
        least, _ = test.advised_samples
        if test.samples < least:
            yield voice.t("lab.few_samples", least=least)


def _weight(test: LabTestResult) -> Weight:
    turns = test.turns_on_exclusions or (test.acceleration and test.acceleration.turns_verdict)
    return Weight.DECISIVE if turns or test.verdict == "reject" else Weight.ACTION


def _finding(test: LabTestResult, voice: Voice) -> str:
    t, phrases = voice.t, Phrases(voice)
    grade = test.grade if isinstance(test, EnduranceResult) and test.verdict == "accept" else None
    name, found = phrases.title(test), test.acceleration
    if test.verdict:
        outcome = t("lab.finding", name=name, verdict=phrases.verdict(test))
        outcome = sentences(outcome, phrases.reason(test))
    else:
        outcome = t(
            "lab.life_finding", name=name, lower=voice.n.mtbf(test.lower), confidence=phrases.confidence(test)
        )
    return sentences(
        outcome,
        t("lab.acceleration.assumes", factor=voice.n.number(test.acceleration_factor)) if found else None,
        turning(found, voice) if found else None,
        wear_out(found, voice) if found and found.too_young else None,
        deciding_in_test(test, voice)
        or (t("lab.set_aside", count=test.set_aside) if test.set_aside else None),
        _maintenance_finding(grade, voice) if grade else None,
    )


def _maintenance_finding(grade: GradeShown, voice: Voice) -> str:
    key = "lab.followed.finding" if grade.followed_by else "lab.grade_finding"
    return voice.t(key, grade=grade.name, due=Phrases(voice).maintenance(grade))
