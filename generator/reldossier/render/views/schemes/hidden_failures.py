"""Failures that wait for a test to find them: PFDavg, the routine test and the self-check."""

from dataclasses import dataclass

from reldossier.compute.schemes.hidden_failures import FailureOnDemand, RoutineTest, SelfCheck
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.remarks import Labelled, Notice, sentences
from reldossier.results.hidden_failures import Origin, Study


@dataclass(frozen=True)
class OnDemand:
    inputs: str
    out_of_range: Notice | None
    by_architecture: tuple[Labelled, ...]
    common_cause: str


@dataclass(frozen=True)
class Routine:
    """`plotted` is None where the curve has no point to mark."""

    inputs: str
    out_of_range: Notice | None
    conclusion: str
    plotted: RoutineTest | None
    alternative: str


@dataclass(frozen=True)
class Checked:
    conclusion: str
    plotted: SelfCheck


@dataclass(frozen=True)
class HiddenFailures:
    pfd: OnDemand | None
    routine_test: Routine | None
    self_check: Checked | None


def view(subject: Subject) -> HiddenFailures:
    schemes, voice = subject.results.schemes, subject.voice
    assert schemes
    pfd, test, check, origins = schemes.pfd, schemes.routine_test, schemes.self_check, schemes.origins
    if test and not (subject.internal or test.spec.interval):
        test = None  # only the optimum would be left, and that is advice that no buyer asked for
    return HiddenFailures(
        pfd=_on_demand(pfd, _source(origins.pfd, voice), subject) if pfd else None,
        routine_test=_routine(test, _source(origins.routine_test, voice), subject) if test else None,
        self_check=_checked(check, _source(origins.self_check, voice), voice) if check else None,
    )


def _source(origin: Origin, voice: Voice) -> str:
    return voice.t(f"schemes.rate_sources.{origin}")


def _on_the_fmeda(subject: Subject, study: Study) -> str | None:
    schemes, fmeda, t = subject.results.schemes, subject.results.fmeda, subject.voice.t
    assert schemes
    takes_coverage = study in schemes.origins.coverage_from_fmeda
    if not (fmeda and (takes_coverage or getattr(schemes.origins, study) == "fmeda")):
        return None
    return sentences(
        t("schemes.fmeda_coverage") if takes_coverage else None,
        t("schemes.fmeda_draft") if fmeda.draft else None,
    )


def optimum(test: RoutineTest, voice: Voice) -> str:
    least, interval = voice.n.number(test.least_unavailability, 3, "up"), voice.n.years(test.optimum_interval)
    return voice.t("schemes.routine.optimum", value=least, interval=interval)


def _on_demand(pfd: FailureOnDemand, source: str, subject: Subject) -> OnDemand:
    t, n, spec = subject.voice.t, subject.voice.n, pfd.spec
    schemes = subject.results.schemes
    assert schemes
    is_divided = spec.dangerous_rate or schemes.origins.pfd == "fmeda"
    inputs = t(
        "schemes.pfd.inputs",
        rate=n.rate(pfd.dangerous_rate),
        source=source if is_divided else t("schemes.pfd.all_dangerous", source=source),
        coverage=n.percent(spec.coverage, "down"),
        interval=n.hours(spec.proof_test_interval),
        mttr=n.hours(subject.results.about.mttr),
        beta=n.percent(spec.common_cause),
        detected=n.percent(pfd.common_cause_detected),
    )
    values = {
        "single": pfd.one_of_one,
        "1oo2": pfd.one_of_two,
        "2oo2": pfd.two_of_two,
        "2oo3": pfd.two_of_three,
    }
    share = pfd.common_share
    return OnDemand(
        inputs=sentences(inputs, _on_the_fmeda(subject, "pfd")),
        out_of_range=_out_of_range(pfd, subject.voice),
        by_architecture=tuple(
            Labelled(t(f"schemes.names.{name}"), n.number(value, 3, "up")) for name, value in values.items()
        ),
        common_cause=t("schemes.pfd.common", share=n.percent(share)) if share else t("schemes.pfd.no_common"),
    )


def _routine(test: RoutineTest, source: str, subject: Subject) -> Routine:
    voice = subject.voice
    t, n, spec = voice.t, voice.n, test.spec
    best = in_use = ""
    if test.optimum_interval and subject.internal:
        best = optimum(test, voice)
    elif spec.coverage == 1 and subject.internal:
        best = t("schemes.routine.nothing_hidden")
    if test.unavailability:
        value = n.number(test.unavailability, 3, "up")
        in_use = t("schemes.routine.in_use", interval=n.years(spec.interval), value=value)
    inputs = t(
        "schemes.routine.inputs",
        rate=n.rate(test.rate),
        source=source,
        coverage=n.percent(spec.coverage, "down"),
        outage=n.hours(spec.outage),
        mttr=n.hours(test.mttr),
    )
    return Routine(
        inputs=sentences(inputs, _on_the_fmeda(subject, "routine_test")),
        out_of_range=_out_of_range(test, voice),
        conclusion=sentences(best, in_use, t("schemes.routine.limits")),
        plotted=test if subject.internal and (test.optimum_interval or test.unavailability) else None,
        alternative=best or in_use,
    )


def _checked(check: SelfCheck, source: str, voice: Voice) -> Checked:
    conclusion = voice.t(
        "schemes.self_check.result",
        rate=voice.n.rate(check.rate),
        source=source,
        interval=voice.n.hours(check.interval),
        lowest=voice.n.probability(check.lowest_reliability, "down"),
        mean=voice.n.probability(check.mean_reliability, "down"),
    )
    return Checked(conclusion, check)


def _out_of_range(study: FailureOnDemand | RoutineTest, voice: Voice) -> Notice | None:
    if study.in_range:
        return None
    expected = voice.n.number(study.expected_failures, 3, "up")
    return Notice(voice.t("schemes.out_of_range_title"), voice.t("schemes.out_of_range", expected=expected))
