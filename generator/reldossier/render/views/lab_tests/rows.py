"""The table of one test: what was required, the plan, and what was shown."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.lab.plans import OPERATIONS_IN_A_RATE
from reldossier.compute.lab.verdicts import (
    AvailabilityResult,
    EnduranceResult,
    LabTestResult,
    RunResult,
    SuccessResult,
)
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.causes import causes_in_words
from reldossier.render.views.lab_tests.acceleration import assumption
from reldossier.render.views.lab_tests.phrases import Phrases
from reldossier.render.views.remarks import sentences


@dataclass(frozen=True)
class Row:
    """`at_least` is true where `value` is a least value."""

    label: str
    value: str
    at_least: bool = False


def view(subject: Subject, test: LabTestResult) -> tuple[Row, ...]:
    voice = subject.voice
    if isinstance(test, RunResult):
        plan = _plan(test, voice) if isinstance(test, EnduranceResult) else ()
        return (*plan, *_course(test, voice), *_shown(test, voice), *_with_excluded(test, voice))
    target = Row(voice.t("lab.rows.target"), voice.n.percent(test.target, digits=12), at_least=True)
    if isinstance(test, SuccessResult):
        return (target, *_trials(test, voice), *_with_excluded(test, voice))
    assert isinstance(test, AvailabilityResult)
    return (target, *_availability(test, voice), *_with_excluded(test, voice))


def _with_excluded(test: LabTestResult, voice: Voice) -> Iterator[Row]:
    t, n, again = voice.t, voice.n, test.with_excluded
    if again is None:
        return
    if again.lower is None:
        bound = t("lab.excluded.no_bound")
    elif isinstance(test, EnduranceResult) and test.grade:
        rate = t("lab.rate", value=Phrases(voice).grade_rate(OPERATIONS_IN_A_RATE / again.lower, "up"))
        bound = t("lab.excluded.upper", value=rate)
    else:
        bound = t("lab.excluded.lower", value=n.claimed("mtbf" if test.exposure else test.kind, again.lower))
    said = t(
        "lab.excluded.row", count=sum(again.causes.values()), causes=causes_in_words(again.causes, voice)
    )
    yield Row(t("lab.rows.excluded"), sentences(said, bound))


def _availability(test: AvailabilityResult, voice: Voice) -> Iterator[Row]:
    t, n = voice.t, voice.n
    yield Row(
        t("lab.rows.result"), t("lab.result", accumulated=n.hours(test.accumulated), count=test.failures)
    )
    if test.field.mttr is not None:
        origin = "observed" if test.field.mttr_observed else "stated"
        yield Row(t("lab.rows.mttr"), t(f"lab.mttr.{origin}", value=n.hours(test.field.mttr)))
    yield Row(t("lab.rows.estimate"), n.percent(test.estimate, "down", 6))
    yield Row(
        t("lab.rows.lower", confidence=Phrases(voice).confidence(test)), n.percent(test.lower, "down", 6)
    )


def _trials(test: SuccessResult, voice: Voice) -> Iterator[Row]:
    t, n, phrases = voice.t, voice.n, Phrases(voice)
    yield Row(t("lab.rows.plan"), t("lab.trial_rule"))
    result = t(
        "lab.trial_result",
        accumulated=phrases.amount("trials", test.accumulated),
        missed=test.failures_to_operate,
        unwanted=test.false_operations,
    )
    yield Row(t("lab.rows.result"), result)
    if test.estimate is not None:
        yield Row(t("lab.rows.estimate"), n.percent(test.estimate, "down", 5))
    lower = _no_bound(test, voice) if test.lower is None else n.percent(test.lower, "down", 5)
    yield Row(t("lab.rows.lower", confidence=phrases.confidence(test)), lower)


def _plan(test: EnduranceResult, voice: Voice) -> Iterator[Row]:
    t, n, plan, amount = voice.t, voice.n, test.plan, Phrases(voice).amount
    if grade := test.grade:
        purpose, rate = (
            t(f"lab.purposes.{grade.purpose}"),
            t("lab.rate", value=Phrases(voice).grade_rate(test.target)),
        )
        yield Row(t("lab.rows.target"), t("lab.grade_target", grade=grade.name, purpose=purpose, rate=rate))
    else:
        yield Row(t("lab.rows.target"), t("lab.life", value=n.target("mtbf", test.target)))
    origin = None
    if test.kind == "fixed-time":
        key = "lab.tabulated" if plan.number else "lab.computed"
        origin = t(key, number=plan.number or 0, ratio=n.number(plan.ratio))
    rule = t("lab.rule", required=amount(plan.unit, test.required, "up"), count=test.reject_at)
    yield Row(t("lab.rows.plan"), sentences(origin, rule))


def _course(test: RunResult, voice: Voice) -> Iterator[Row]:
    t, n, amount = voice.t, voice.n, Phrases(voice).amount
    samples = "lab.replaced" if test.replaced else "lab.not_replaced"
    yield Row(t("lab.rows.samples"), t(samples, count=test.samples, length=amount(test.unit, test.length)))
    accumulated = amount(test.unit, test.accumulated, "down")
    if found := test.acceleration:
        yield Row(t("lab.rows.acceleration"), assumption(found, voice))
        yield Row(t("lab.rows.source"), voice.text(found.source) or t("lab.acceleration.no_source"))
        in_test = n.hours(found.without.accumulated, "down")
        accumulated = t("lab.acceleration.hours", in_test=in_test, in_use=accumulated)
    yield Row(t("lab.rows.result"), t("lab.result", accumulated=accumulated, count=test.failures))


def _shown(test: RunResult, voice: Voice) -> Iterator[Row]:
    t, n, phrases = voice.t, voice.n, Phrases(voice)
    confidence, ending = phrases.confidence(test), ""
    if test.ended_by_failure and test.lower:
        ending = t("format.clause_separator") + t("lab.ended_by_failure")
    if isinstance(test, EnduranceResult) and (grade := test.grade):
        upper = grade.failure_rate_upper
        bound = t("lab.rate", value=phrases.grade_rate(upper, "up")) if upper else _no_bound(test, voice)
        yield Row(t("lab.rows.upper", confidence=confidence), bound + ending)
        if test.verdict == "accept":
            yield Row(t("lab.rows.maintenance"), phrases.maintenance(grade))
        return
    if test.estimate is not None:
        yield Row(t("lab.rows.estimate"), n.mtbf(test.estimate))
    bound = _no_bound(test, voice) if test.lower is None else n.mtbf(test.lower)
    yield Row(t("lab.rows.lower", confidence=confidence), bound + ending)


def _no_bound(test: LabTestResult, voice: Voice) -> str:
    return voice.t("lab.no_bound") if test.reason == "fatal" else ABSENT
