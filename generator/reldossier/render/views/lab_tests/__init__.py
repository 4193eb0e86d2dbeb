"""The laboratory tests: the formulas that they use, each test's verdict, and its risks."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.lab.course import Verdict
from reldossier.compute.lab.verdicts import EnduranceResult, LabTestResult, SuccessResult
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.lab_tests.phrases import Phrases, anchored
from reldossier.render.views.remarks import Labelled, Remark, sentences


@dataclass(frozen=True)
class Risks:
    """What a test's plan can and cannot tell apart, in words and as a plot."""

    text: str
    plot: Literal["lab_tests.endurance", "lab_tests.success"]
    caption: str
    alternative: str


@dataclass(frozen=True)
class JudgedTest:
    """A verification from field data has no plan, and so no `risks`."""

    result: LabTestResult
    anchor: str
    title: str
    verdict: Verdict
    verdict_words: str
    reason: str
    circumstances: tuple[Labelled, ...]
    risks: Risks | None


@dataclass(frozen=True)
class LabTests:
    shows_life: bool
    shows_rate: bool
    shows_success: bool
    tests: tuple[JudgedTest, ...]
    findings: tuple[Remark, ...]
    sources: tuple[str, ...]


def view(subject: Subject) -> LabTests:
    voice, tests = subject.voice, anchored(subject.results.lab_tests)
    kinds = [test.kind for test in tests.values()]
    return LabTests(
        shows_life="mtbf" in kinds or "fixed-time" in kinds,
        shows_rate="grade" in kinds,
        shows_success="success-ratio" in kinds,
        tests=tuple(_judged(test, anchor, voice) for anchor, test in tests.items()),
        findings=tuple(Remark(_finding(test, voice), anchor) for anchor, test in tests.items()),
        sources=tuple(
            voice.t("sources.paper_e") if kind in ("fixed-time", "grade") else voice.t("sources.paper_c")
            for kind in kinds
        ),
    )


def _judged(test: LabTestResult, anchor: str, voice: Voice) -> JudgedTest:
    phrases = Phrases(voice)
    return JudgedTest(
        result=test,
        anchor=anchor,
        title=phrases.title(test),
        verdict=test.verdict,
        verdict_words=phrases.verdict(test),
        reason=phrases.reason(test),
        circumstances=tuple(_circumstances(test, voice)),
        risks=_risks(test, voice) if isinstance(test, EnduranceResult | SuccessResult) else None,
    )


def _circumstances(test: LabTestResult, voice: Voice) -> Iterator[Labelled]:
    if test.date:
        yield Labelled(voice.t("lab.rows.date"), voice.n.date(test.date))
    if test.conditions:
        yield Labelled(voice.t("lab.rows.conditions"), voice.text(test.conditions))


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


def _reservations(test: EnduranceResult, voice: Voice) -> Iterator[str]:
    yield voice.t("lab.ages", length=Phrases(voice).amount(test.plan.unit, test.length))
    if test.advised_failures:
        least, most = test.advised_failures
        if not least <= test.plan.accept_at_most <= most:
            yield voice.t("lab.advised_failures", least=least, most=most)
    if test.advised_samples:
        least, _ = test.advised_samples
        if test.samples < least:
            yield voice.t("lab.few_samples", least=least)


def _finding(test: LabTestResult, voice: Voice) -> str:
    t, phrases = voice.t, Phrases(voice)
    grade = test.grade if isinstance(test, EnduranceResult) and test.verdict == "accept" else None
    return sentences(
        t("lab.finding", name=phrases.title(test), verdict=t(f"summary.tests.{test.verdict}")),
        phrases.reason(test),
        t("lab.set_aside", count=test.set_aside) if test.set_aside else None,
        t("lab.grade_finding", grade=grade.name, due=phrases.maintenance(grade)) if grade else None,
    )
