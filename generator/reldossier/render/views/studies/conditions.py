"""The prediction at other temperatures, in other environments, and over a mission."""

from collections.abc import Sequence
from dataclasses import dataclass

from reldossier.compute.studies.conditions import Mission, Outcome, Response
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import Phrase, paragraph, separated, worded
from reldossier.render.views.prediction.limits import claimed, life_rounding
from reldossier.render.views.studies.cells import conditions
from reldossier.results.studies import Studies

USUAL_ENVIRONMENTS = ("GB", "GF", "GM", "NS", "NU")


@dataclass(frozen=True)
class Case:
    label: str
    rate: str
    life: str
    is_baseline: bool


@dataclass(frozen=True)
class ByTemperature:
    intro: str
    heads: tuple[str, ...]
    align: str
    cases: tuple[Case, ...]
    plotted: tuple[Outcome, ...]


@dataclass(frozen=True)
class ByEnvironment:
    intro: str
    cases: tuple[Case, ...]
    plotted: tuple[Outcome, ...]


@dataclass(frozen=True)
class PhaseRow:
    name: str
    conditions: Phrase
    share: str
    rate: str
    life: str


@dataclass(frozen=True)
class MissionTable:
    phases: tuple[PhaseRow, ...]
    rate: str
    life: str


@dataclass(frozen=True)
class ConditionsView:
    temperature: ByTemperature | None
    environment: ByEnvironment | None
    claimed_mtbf: float | None
    contained: Phrase
    mission: MissionTable | None


def view(subject: Subject) -> ConditionsView | None:
    studies = subject.results.studies
    if studies is None:
        return None
    varies_contained = (studies.temperature or studies.environment) and subject.results.about.contains
    return ConditionsView(
        temperature=_by_temperature(subject, studies) if studies.temperature else None,
        environment=_by_environment(subject, studies) if studies.environment else None,
        claimed_mtbf=claimed(subject.results, "mtbf"),
        contained=_contained(subject.voice, studies.response) if varies_contained else (),
        mission=_mission(subject, studies.mission) if studies.mission else None,
    )


def _by_temperature(subject: Subject, studies: Studies) -> ByTemperature:
    t, n, fixed = subject.voice.t, subject.voice.n, studies.response.fixed_in_temperature
    cases = tuple(_case(subject, n.number(each.temperature), each) for each in studies.temperature)
    return ByTemperature(
        intro=paragraph(
            t,
            t("studies.temperature.intro"),
            t("studies.temperature.fixed", share=n.percent(fixed)) if fixed else None,
            t("studies.temperature.overstressed") if _has_gaps(studies.curve) else None,
        ),
        heads=(t("studies.temperature.axis"), *(case.label for case in cases)),
        align="l" + "r" * len(cases),
        cases=cases,
        plotted=studies.curve,
    )


def _by_environment(subject: Subject, studies: Studies) -> ByEnvironment:
    t, n, fixed = subject.voice.t, subject.voice.n, studies.response.fixed_in_environment
    shown = studies.environment
    # A ground product is not shown in aircraft and missiles; the results file has them all.
    if studies.response.environment in USUAL_ENVIRONMENTS:
        shown = tuple(each for each in shown if each.environment in USUAL_ENVIRONMENTS)
    return ByEnvironment(
        intro=paragraph(
            t,
            t("studies.environment.held") if studies.temperature else t("studies.environment.implied"),
            t("studies.environment.fixed", share=n.percent(fixed)) if fixed else None,
            t("studies.environment.empty") if _has_gaps(shown) else None,
        ),
        cases=tuple(
            _case(subject, worded(t, "parts.environments", each.environment or ""), each) for each in shown
        ),
        plotted=shown,
    )


def _contained(voice: Voice, response: Response) -> Phrase:
    t = voice.t
    products = [
        (t("studies.contained_at", name=name), *conditions(voice, temperature, place), t("studies.full_stop"))
        for name, temperature, place in response.contained
    ]
    return separated([t("studies.contained"), *products], t("parts.space"))


def _mission(subject: Subject, mission: Mission) -> MissionTable:
    voice, n = subject.voice, subject.voice.n
    phases = tuple(
        PhaseRow(
            name=voice.text(phase.name) or str(number),
            conditions=conditions(voice, phase.temperature, phase.environment),
            share=n.percent(phase.share),
            rate=n.rate(phase.failure_rate),
            life=_life(subject, phase.mtbf),
        )
        for number, phase in enumerate(mission.phases, start=1)
    )
    return MissionTable(phases, n.rate(mission.failure_rate), _life(subject, mission.mtbf))


def _has_gaps(outcomes: Sequence[Outcome]) -> bool:
    return not all(each.mtbf for each in outcomes)


def _case(subject: Subject, label: str, outcome: Outcome) -> Case:
    rate = subject.voice.n.rate(outcome.failure_rate)
    return Case(label, rate, _life(subject, outcome.mtbf), outcome.is_baseline)


def _life(subject: Subject, mtbf: float | None) -> str:
    voice = subject.voice
    return voice.n.life(mtbf, life_rounding(subject.results)) if mtbf else voice.t("studies.no_figure")
