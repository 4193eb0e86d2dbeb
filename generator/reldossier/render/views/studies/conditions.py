"""The prediction at other temperatures, in other environments, and over a mission."""

from collections.abc import Sequence
from dataclasses import dataclass

from reldossier.compute.studies.conditions import Mission, Outcome, Response
from reldossier.render.language.numbers import Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import Phrase, paragraph, separated, worded
from reldossier.render.views.prediction.limits import claimed, life_rounding
from reldossier.render.views.studies.cells import conditions
from reldossier.results.studies import Studies

LIKE_ENVIRONMENTS = (("GB", "GF", "GM"), ("GB", "GF", "GM", "NS", "NU"))
"""The first of these that holds the product's own is shown."""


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
    rate = n.rates(each.failure_rate for each in studies.temperature)
    cases = tuple(_case(subject, n.number(each.temperature), each, rate) for each in studies.temperature)
    return ByTemperature(
        intro=paragraph(
            t,
            t("studies.temperature.intro"),
            t("studies.temperature.fixed", share=n.share(fixed)) if fixed else None,
            t("studies.temperature.overstressed") if _has_gaps(studies.curve) else None,
        ),
        heads=(t("studies.temperature.axis"), *(case.label for case in cases)),
        align="l" + "r" * len(cases),
        cases=cases,
        plotted=studies.curve,
    )


def _by_environment(subject: Subject, studies: Studies) -> ByEnvironment:
    t, n, fixed = subject.voice.t, subject.voice.n, studies.response.fixed_in_environment
    # A ground product is not shown on ships, in aircraft or in missiles; the results file has them all.
    like = next((codes for codes in LIKE_ENVIRONMENTS if studies.response.environment in codes), None)
    shown = tuple(each for each in studies.environment if like is None or each.environment in like)
    rate = n.rates(each.failure_rate for each in shown)
    return ByEnvironment(
        intro=paragraph(
            t,
            t("studies.environment.held") if studies.temperature else t("studies.environment.implied"),
            t("studies.environment.fixed", share=n.share(fixed)) if fixed else None,
            t("studies.environment.empty") if _has_gaps(shown) else None,
        ),
        cases=tuple(
            _case(subject, worded(t, "parts.environments", each.environment or ""), each, rate)
            for each in shown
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
    rate = n.rates(phase.failure_rate for phase in mission.phases)
    phases = tuple(
        PhaseRow(
            name=voice.text(phase.name) or str(number),
            conditions=conditions(voice, phase.temperature, phase.environment),
            share=n.share(phase.share),
            rate=rate(phase.failure_rate),
            life=_life(subject, phase.mtbf),
        )
        for number, phase in enumerate(mission.phases, start=1)
    )
    return MissionTable(phases, rate(mission.failure_rate), _life(subject, mission.mtbf))


def _has_gaps(outcomes: Sequence[Outcome]) -> bool:
    return not all(each.mtbf for each in outcomes)


def _case(subject: Subject, label: str, outcome: Outcome, rate: Column) -> Case:
    return Case(label, rate(outcome.failure_rate), _life(subject, outcome.mtbf), outcome.is_baseline)


def _life(subject: Subject, mtbf: float | None) -> str:
    voice = subject.voice
    return voice.n.life(mtbf, life_rounding(subject.results)) if mtbf else voice.t("studies.no_figure")
