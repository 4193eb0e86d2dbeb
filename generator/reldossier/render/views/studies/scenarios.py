"""The author's scenarios beside the baseline, each with what it changes."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.studies.scenarios import ScenarioResult
from reldossier.records.design import Redundancy
from reldossier.records.scenarios import PartChange
from reldossier.render.language.numbers import Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import NO_BREAK, Phrase, quality_level, separated, worded
from reldossier.render.views.prediction.limits import life_rounding
from reldossier.render.views.studies.cells import Alternative, Columns, columns, conditions, verdict
from reldossier.render.views.studies.stress import unit_of

MOST_MOVED = 3


@dataclass(frozen=True)
class ScenarioRow:
    name: str
    changes: Phrase
    figures: Alternative


@dataclass(frozen=True)
class ScenariosView:
    columns: Columns
    baseline: Alternative
    rows: tuple[ScenarioRow, ...]
    leaves_contained_alone: bool


def shown_scenarios(subject: Subject) -> list[ScenarioResult]:
    studies = subject.results.studies
    return [each for each in studies.scenarios if subject.internal or each.open_name] if studies else []


def view(subject: Subject) -> ScenariosView | None:
    results, t, n = subject.results, subject.voice.t, subject.voice.n
    scenarios, prediction = shown_scenarios(subject), results.prediction
    if not (scenarios and prediction and results.studies):
        return None
    rate = n.rates([prediction.failure_rate, *(each.failure_rate for each in scenarios)])
    return ScenariosView(
        columns=columns(t, t("studies.scenarios.head"), judged=scenarios[0].meets_claim is not None),
        baseline=Alternative(
            rate=rate(prediction.failure_rate),
            life=n.life(prediction.mtbf, life_rounding(results)),
            change="",
            verdict=verdict(t, results.studies.baseline_meets_claim),
        ),
        rows=tuple(_row(subject, each, len(prediction.assemblies), rate) for each in scenarios),
        leaves_contained_alone=bool(results.about.contains) and not all(each.open_name for each in scenarios),
    )


def _row(subject: Subject, scenario: ScenarioResult, assemblies: int, rate: Column) -> ScenarioRow:
    voice, t, n = subject.voice, subject.voice.t, subject.voice.n
    clauses = list(_changes(voice, scenario))
    if len(scenario.moved) <= MOST_MOVED and assemblies > 1:
        clauses.extend(_moved(voice, name, before, after) for name, before, after in scenario.moved)
    return ScenarioRow(
        name=voice.text(scenario.name or scenario.open_name),
        changes=separated(clauses, t("format.clause_separator")),
        figures=Alternative(
            rate=rate(scenario.failure_rate),
            life=n.life(scenario.mtbf, life_rounding(subject.results)),
            change=n.gain(scenario.change),
            verdict=verdict(t, scenario.meets_claim),
        ),
    )


def _changes(voice: Voice, scenario: ScenarioResult) -> Iterator[str | Phrase]:
    if stated := conditions(voice, scenario.temperature, scenario.environment):
        yield stated
    if scenario.quality:
        yield voice.t("stress.keys.quality"), " ", quality_level(voice.t, scenario.quality)
    for part_change in scenario.changes:
        yield _part_change(voice, part_change)
    for name, change in scenario.structure:
        if change.quantity:
            yield voice.assembly(name), " ×", NO_BREAK, str(change.quantity)
        if change.redundancy:
            yield _redundancy(voice, name, change.redundancy)


def _part_change(voice: Voice, change: PartChange) -> Phrase:
    t, comma = voice.t, voice.t("format.list_separator")
    selected = [
        *map(voice.assembly, change.assembly),
        *(worded(t, "studies.families", name) for name in change.type),
    ]
    if named := change.part + change.designators:
        selected.append(t.listed(named))
    settings = (_setting(voice, key, value) for key, value in change.settings().items())
    return (
        *separated(selected or [t("studies.scenarios.all_parts")], comma),
        t("studies.colon"),
        *separated(settings, comma),
    )


def _setting(voice: Voice, key: str, value: object) -> Phrase:
    """A setting of several values, such as surface_mount, is only named."""
    shown: Phrase = ()
    if isinstance(value, int | float):
        shown = NO_BREAK, voice.n.number(value)
    elif key == "quality":
        shown = NO_BREAK, quality_level(voice.t, str(value))
    elif isinstance(value, str):
        shown = NO_BREAK, worded(voice.t, "stress.choices", value)
    return voice.t(f"stress.keys.{key}"), *shown, *unit_of(voice, key)


def _redundancy(voice: Voice, name: str, group: Redundancy) -> str:
    t, n = voice.t, voice.n
    repaired = t("structures.repaired", time=n.hours(group.repair))
    return t(
        "studies.scenarios.redundancy",
        name=voice.assembly(name),
        need=group.need,
        of=group.of,
        beta=n.number(group.common_cause or 0),
        repair=repaired if group.repair else t("studies.scenarios.no_repair"),
    )


def _moved(voice: Voice, name: str, before: float, after: float) -> str:
    return voice.t(
        "studies.scenarios.moved",
        name=voice.assembly(name),
        before=voice.n.rate(before),
        after=voice.n.rate(after),
    )
