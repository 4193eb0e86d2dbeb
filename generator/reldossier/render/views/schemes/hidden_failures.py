"""Failures that wait for a test to find them: PFDavg, the routine test and the self-check."""

from dataclasses import dataclass

from reldossier.compute.schemes.hidden_failures import FailureOnDemand, RoutineTest, SelfCheck
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.remarks import Notice, sentences


@dataclass(frozen=True)
class OnDemand:
    """`by_architecture` is PFDavg of 1oo1, 1oo2, 2oo2 and 2oo3."""

    inputs: str
    out_of_range: Notice | None
    by_architecture: tuple[str, ...]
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
    source = voice.t(f"schemes.rate_sources.{'predicted' if schemes.rate_is_predicted else 'stated'}")
    return HiddenFailures(
        pfd=_on_demand(schemes.pfd, source, subject) if schemes.pfd else None,
        routine_test=_routine(schemes.routine_test, source, voice) if schemes.routine_test else None,
        self_check=_checked(schemes.self_check, source, voice) if schemes.self_check else None,
    )


def optimum(test: RoutineTest, voice: Voice) -> str:
    least, interval = voice.n.number(test.least_unavailability, 3, "up"), voice.n.years(test.optimum_interval)
    return voice.t("schemes.routine.optimum", value=least, interval=interval)


def _on_demand(pfd: FailureOnDemand, source: str, subject: Subject) -> OnDemand:
    t, n, spec = subject.voice.t, subject.voice.n, pfd.spec
    inputs = t(
        "schemes.pfd.inputs",
        rate=n.rate(pfd.dangerous_rate),
        source=t("schemes.rate_sources.stated")
        if spec.dangerous_rate
        else t("schemes.pfd.all_dangerous", source=source),
        coverage=n.percent(spec.coverage),
        interval=n.hours(spec.proof_test_interval),
        mttr=n.hours(subject.results.about.mttr),
        beta=n.percent(spec.common_cause),
        detected=n.percent(pfd.common_cause_detected),
    )
    values = (pfd.one_of_one, pfd.one_of_two, pfd.two_of_two, pfd.two_of_three)
    share = pfd.common_share
    return OnDemand(
        inputs=inputs,
        out_of_range=_out_of_range(pfd, subject.voice),
        by_architecture=tuple(n.number(value, 3, "up") for value in values),
        common_cause=t("schemes.pfd.common", share=n.percent(share)) if share else t("schemes.pfd.no_common"),
    )


def _routine(test: RoutineTest, source: str, voice: Voice) -> Routine:
    t, n, spec = voice.t, voice.n, test.spec
    best = in_use = ""
    if test.optimum_interval:
        best = optimum(test, voice)
    elif spec.coverage == 1:
        best = t("schemes.routine.nothing_hidden")
    if test.unavailability:
        value = n.number(test.unavailability, 3, "up")
        in_use = t("schemes.routine.in_use", interval=n.years(spec.interval), value=value)
    return Routine(
        inputs=t(
            "schemes.routine.inputs",
            rate=n.rate(test.rate),
            source=source,
            coverage=n.percent(spec.coverage),
            outage=n.hours(spec.outage),
            mttr=n.hours(test.mttr),
        ),
        out_of_range=_out_of_range(test, voice),
        conclusion=sentences(best, in_use, t("schemes.routine.limits")),
        plotted=test if test.optimum_interval or test.unavailability else None,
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
