"""The life without replacement, the replacement schedule, and each part that wears out."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.service_life import Group, PartLife, ServiceLife, replacements
from reldossier.compute.wear_out import FAN_FACTOR
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.claims import AT_MOST
from reldossier.render.views.remarks import Notice, all_of, sentences
from reldossier.render.views.weights import Finding, Weight

LONGEST_SHOWN = 100 * HOURS_PER_YEAR  # beyond it, a model says only that the part is not the limit
MOST_DATES, MOST_PARTS, MOST_PLOTTED = 4, 60, 20
_TEMPERATURES = ("temperature", "temperature_rise")
_SHARES = ("ripple", "unpowered", "usable_share", "self_discharge", "duty")


class GroupRow(NamedTuple):
    assembly: str
    kind: str
    life: str
    action: str


class PartRow(NamedTuple):
    assembly: str
    part: str
    life: str
    basis: str


@dataclass(frozen=True)
class Life:
    """`plotted` pairs the groups of the timeline with their labels."""

    incomplete: Notice | None
    conclusion: str
    caption: str
    action_head: str
    groups: tuple[GroupRow, ...]
    plotted: tuple[tuple[str, Group], ...]
    required: float | None
    parts: tuple[PartRow, ...]
    more_parts: str | None
    models: tuple[str, ...]
    limits: str
    findings: tuple[Finding, ...]
    sources: tuple[str, ...]


def view(subject: Subject) -> Life:
    life, voice, t = subject.results.service_life, subject.voice, subject.voice.t
    assert life
    conclusion = sentences(_first_to_end(life, voice), _against_claim(subject, life))
    required = voice.n.target("service_life", life.required) if life.required else None
    more = len(life.parts) - MOST_PARTS
    plotted = life.groups[:MOST_PLOTTED] if subject.internal and len(life.groups) > 1 else ()
    incomplete = Notice(t("life.incomplete_title"), t("life.not_assessed", count=life.not_assessed))
    return Life(
        incomplete=incomplete if life.not_assessed else None,
        conclusion=conclusion,
        caption=t("life.schedule", required=required) if required else t("life.groups"),
        action_head=t("life.heads.replacement") if required else t("life.heads.replaceable"),
        groups=tuple(_group(each, life.required, voice) for each in life.groups),
        plotted=tuple((_label(each, voice), each) for each in plotted),
        required=life.required,
        parts=tuple(_part(each, voice) for each in life.parts[:MOST_PARTS]),
        more_parts=t("life.more_parts", count=more) if more > 0 else None,
        models=tuple(t(f"life.models.{model}") for model in life.models if subject.internal),
        limits=sentences(*_method(subject, life), *_limits(life, voice)),
        findings=(Finding(conclusion, "service-life", weight=_weight(subject)),) if life.life else (),
        sources=tuple(_sources(subject, life)),
    )


def _sources(subject: Subject, life: ServiceLife) -> Iterator[str]:
    """A customer is given the source, without the note on how its constants were obtained."""
    t = subject.voice.t
    for model in life.models:
        if not subject.internal and t.has(short := f"life.short_sources.{model}"):
            yield t(short)
        elif t.has(key := f"life.sources.{model}"):
            yield t(key)


def _method(subject: Subject, life: ServiceLife) -> Iterator[str]:
    """For a customer, in place of each model's rule."""
    if subject.internal or not life.models:
        return
    yield subject.voice.t("life.method")
    if life.profile:
        least, most = (subject.voice.n.number(each) for each in (life.profile[0], life.profile[-1]))
        yield subject.voice.t("life.over_profile", least=least, most=most)
    if "wet-capacitor" in life.models:
        yield subject.voice.t("life.ceiling")


def _weight(subject: Subject) -> Weight:
    claim = subject.results.claims.get("service_life")
    if claim and not claim.is_met:
        return Weight.DECISIVE
    return Weight.ACTION if claim and claim.needs_replacements else Weight.RESULT


def shortest_life(life: ServiceLife, voice: Voice) -> str:
    assert life.life
    return AT_MOST + voice.n.years(life.life, "up") if life.not_assessed else _years(life.life, voice)


def on_replacements(life: ServiceLife, required: float, voice: Voice) -> str:
    """For a life that is met only with them."""
    kinds = dict.fromkeys(
        voice.t("life.named_item", name=voice.assembly(each.assembly))
        if each.kind == "item"
        else voice.t(f"life.kinds_in_text.{each.kind}")
        for each in life.groups
        if replacements(each.life, required)
    )
    return voice.t(
        "life.verdicts.met-with-replacements",
        required=voice.n.target("service_life", required),
        kinds=all_of(voice.t, kinds),
        first=voice.n.years(life.life, "down"),
    )


def _years(hours: float, voice: Voice) -> str:
    return f">\u00a0{voice.n.years(LONGEST_SHOWN)}" if hours > LONGEST_SHOWN else voice.n.years(hours, "down")


def _in_column(hours: float, voice: Voice) -> str:
    if not HOURS_PER_YEAR <= hours <= LONGEST_SHOWN:
        return _years(hours, voice)
    return voice.t("format.years", value=voice.n.fixed(hours / HOURS_PER_YEAR, 1, "down"))


def _label(group: Group, voice: Voice) -> str:
    kind = voice.t(f"life.kinds.{group.kind}")
    return voice.t("format.labelled", label=kind, value=voice.assembly(group.assembly))


def _first_to_end(life: ServiceLife, voice: Voice) -> str:
    if not life.groups:
        return voice.t(
            "life.all_dismissed" if life.dismissed and not life.not_assessed else "life.none_assessed"
        )
    first = life.groups[0]
    return voice.t(
        "life.first_to_end",
        life=shortest_life(life, voice),
        kind=voice.t(f"life.kinds_in_text.{first.kind}"),
        assembly=voice.assembly(first.assembly),
    )


def _against_claim(subject: Subject, life: ServiceLife) -> str | None:
    claim, voice = subject.results.claims.get("service_life"), subject.voice
    if claim is None:
        return None
    if claim.needs_replacements:
        return on_replacements(life, claim.target, voice)
    return voice.t(f"life.verdicts.{claim.prediction}", required=voice.n.target("service_life", claim.target))


def _group(group: Group, required: float | None, voice: Voice) -> GroupRow:
    t, n, count = voice.t, voice.n, group.replacements
    if required is None:
        action = t("life.yes") if group.replaceable else t("life.no")
    elif not count:
        action = t("life.cannot_replace") if count is None else t("life.lasts")
    elif count <= MOST_DATES:
        action = t(
            "life.at", ages=t.listed(_in_column(each * group.life, voice) for each in range(1, count + 1))
        )
    else:
        action = t("life.every", interval=n.years(group.life, "down"), count=count)
    return GroupRow(
        voice.assembly(group.assembly), t(f"life.kinds.{group.kind}"), _in_column(group.life, voice), action
    )


def _part(part: PartLife, voice: Voice) -> PartRow:
    t = voice.t
    if part.status == "not-assessed":
        basis = [t("life.basis.not_assessed")]
    elif part.status == "dismissed":
        basis = [t("life.basis.dismissed", reason=part.source)]
    else:
        basis = [t.listed(_inputs(part, voice)) if part.model else t("life.basis.stated")]
        basis += [t("life.basis.uncapped", life=_years(part.uncapped, voice))] if part.uncapped else []
        basis += [t("life.basis.source", source=part.source)] if part.source else []
    return PartRow(
        assembly=voice.assembly(part.assembly),
        part=" ".join(filter(None, (part.row.designator_runs, voice.text(part.part)))),
        life=_in_column(part.life, voice) if part.life else ABSENT,
        basis=t("format.clause_separator").join(basis),
    )


def _inputs(part: PartLife, voice: Voice) -> Iterator[str]:
    t, n = voice.t, voice.n
    defaults = {"factor_per_10k": FAN_FACTOR} if part.model == "fan" else {}
    inputs = {**part.inputs, **{key: value for key, value in defaults.items() if key not in part.inputs}}
    if "rated_life" in inputs:
        hours, rated = inputs.pop("rated_life"), inputs.pop("rated_temperature")
        life = n.years(hours) if part.model == "flash" else n.hours(hours)
        yield t(f"life.rated.{part.model}", life=life, temperature=n.number(rated))
        used = sorted({spell.temperature for spell in part.spells})
        low, high = n.number(used[0]), n.number(used[-1])
        yield t("life.used_at", value=low) if len(used) == 1 else t("life.used_between", low=low, high=high)
    for key, value in inputs.items():
        if key not in _TEMPERATURES:
            shown = n.percent(value, digits=4) if key in _SHARES else n.number(value, 6)
            yield t(f"life.inputs.{key}", value=n.years(value) if key == "storage_life" else shown)


def _limits(life: ServiceLife, voice: Voice) -> Iterator[str]:
    t = voice.t
    if life.dismissed:
        yield t("life.dismissed", count=life.dismissed)
    if life.unopened:
        yield t("life.unopened", assemblies=t.listed(map(voice.assembly, life.unopened)))
    if life.unknown:
        yield t("life.unknown", count=life.unknown)
    yield t("life.limits")
