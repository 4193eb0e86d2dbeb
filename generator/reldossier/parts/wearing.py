"""The parts that wear out, each with the rule of `life_limited` that assesses it and its temperatures."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from reldossier.parts.facts import fact
from reldossier.parts.members import Member, first_phrase, index_of, members_of, select
from reldossier.parts.selection import Match, is_wild
from reldossier.problems import Problems
from reldossier.records.bom import BomRow
from reldossier.records.design import Design
from reldossier.records.parts import PartType
from reldossier.records.service_life import (
    DISCHARGE,
    MODEL_KEYS,
    RETENTION,
    WRITING,
    Kind,
    LifeRule,
    Spell,
    WearingPart,
    WearingParts,
)
from reldossier.records.stress import StressSettings
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.resources import shipped_yaml

HOTTEST_FOR_THE_WET_RULE = 105


@cache
def wearing_kind(type: PartType) -> Kind | None:
    kinds: dict[str | None, Kind | None] = shipped_yaml(Path(__file__).with_name("wearing.yaml"))
    return kinds.get(first_phrase(type, filter(None, kinds)))


def find_wearing(
    design: Design, rules: Sequence[LifeRule], contained: Mapping[str, WearingParts], problems: Problems
) -> WearingParts:
    """`contained` holds, by product id, the parts of contained products under their own rules."""
    members, rules = members_of(design), sorted(rules, key=_breadth)
    index = index_of(members, problems)
    matches = [_narrowed(rule, select(rule, index), members, problems) for rule in rules]
    assemblies = {assembly.id: assembly for assembly in design.assemblies}
    parts, unopened, unknown = [], [], 0
    used: set[int] = set()
    for position, row, numbers in index.share_out(matches):
        member, rule = members[position], rules[numbers[0]] if numbers else None
        kind = wearing_kind(member.type) if member.part else "item"
        used.update(numbers[:1])
        if rule:
            parts.append(_assessed(member, row, kind, rule, design.settings, problems))
        elif kind == "item" and (inner := assemblies[row.assembly].inner):
            own = contained.get(assemblies[row.assembly].spec.product or "")
            own = own or find_wearing(inner, (), {}, problems)
            parts += (each._replace(row=each.row._replace(assembly=row.assembly)) for each in own.parts)
            unopened += [row.assembly] if own.unopened else []
            unknown += own.unknown
        elif kind == "item":
            unopened.append(row.assembly)
        elif kind:
            parts.append(WearingPart(row, kind))
        elif member.type.kind in ("", "other", "module"):
            unknown += 1
    for number, (rule, match) in enumerate(zip(rules, matches, strict=True)):
        if match.rows and number not in used:
            problems.warning(rule.at(), "this rule has no effect, as other rules take all of its parts")
    return WearingParts(tuple(parts), tuple(unopened), unknown)


def _breadth(rule: LifeRule) -> tuple[bool, ...]:
    """As in `stresses`, the narrower rule wins, and then the earlier."""
    return not rule.designators, not rule.part, not rule.type, not rule.assembly


def _narrowed(rule: LifeRule, match: Match, members: Sequence[Member], problems: Problems) -> Match:
    """A rule that does not name its parts one by one takes only those that wear out in its way."""
    names = (*rule.designators, *rule.part)
    if names and not any(map(is_wild, names)):
        return match
    kinds = {at: wearing_kind(members[at].type) if members[at].part else "item" for at in match.rows}
    if not rule.model:
        return match._replace(rows={at for at, kind in kinds.items() if kind} or match.rows)
    rows = {at for at, kind in kinds.items() if kind == MODEL_KEYS[rule.model].kind}
    if match.rows and not rows:
        message = f"model: none of these parts is known to suit {rule.model}; name them by their designators"
        problems.warning(rule.at("model"), message)
    return match._replace(rows=rows)


def _assessed(
    member: Member,
    row: BomRow,
    kind: Kind | None,
    rule: LifeRule,
    settings: StressSettings,
    problems: Problems,
) -> WearingPart:
    if not rule.model:
        return WearingPart(row, kind or "other", rule)
    suited = MODEL_KEYS[rule.model].kind
    if kind not in (None, "item", suited) and member.part:
        problems.error(
            rule.at("model"),
            f"model: found {rule.model}, but {member.part.on(row).called} is of the kind {kind}",
        )
    inputs, spells = rule.inputs(), _spells(member, rule, settings)
    if rule.model == "relay" and (hourly := _stress(member, "operations")):
        inputs.setdefault("cycles_per_year", hourly * HOURS_PER_YEAR)
    missing = _missing(rule, inputs)
    if "rated_temperature" not in inputs:
        spells = ()
    elif not spells:
        missing.append("temperature")
    if missing:
        message = f"model: {rule.model} needs {', '.join(missing)}; until then these parts are not assessed"
        problems.warning(rule.at("model"), message)
        return WearingPart(row, suited, rule)
    _check_use(rule, spells, settings, problems)
    if suited == "capacitor":
        _check_capacitor(member, rule, inputs["rated_temperature"], spells, problems)
    return WearingPart(row, suited, rule, inputs, spells)


def _missing(rule: LifeRule, inputs: Mapping[str, float]) -> list[str]:
    assert rule.model
    keys = MODEL_KEYS[rule.model]
    begun = [group for group in keys.groups if not inputs.keys().isdisjoint(group)]
    if rule.unpowered:
        begun = [DISCHARGE]
    needed = [*keys.ratings, *(key for group in begun for key in group)] or [*WRITING, *RETENTION]
    return [key for key in needed if key not in inputs]


def _stress(member: Member, key: str) -> float:
    return float(member.part.description.stresses.stated.get(key) or 0) if member.part else 0.0


def _air(settings: StressSettings) -> tuple[Spell, ...]:
    """Empty unless the product's temperature is known for all of the time."""
    phases = [
        (phase.share, settings.temperature if phase.temperature is None else phase.temperature)
        for phase in settings.mission
    ] or [(1.0, settings.temperature)]
    known = [Spell(share, temperature) for share, temperature in phases if temperature is not None]
    return tuple(
        Spell(spell.share * each.share, spell.temperature + each.kelvins)
        for spell in (known if len(known) == len(phases) else ())
        for each in settings.excursions
    )


def _spells(member: Member, rule: LifeRule, settings: StressSettings) -> tuple[Spell, ...]:
    if rule.temperature is not None:
        return (Spell(1.0, rule.temperature),)
    rise = rule.temperature_rise
    if rise is None:
        # The ripple factor already allows for a capacitor's own heat.
        own_heat = _stress(member, "temperature_rise") if rule.ripple is None else 0.0
        rise = _stress(member, "ambient_rise") + own_heat
    return tuple(Spell(share, temperature + rise) for share, temperature in _air(settings))


def _check_use(rule: LifeRule, spells: Sequence[Spell], settings: StressSettings, problems: Problems) -> None:
    hottest_air = max((spell.temperature for spell in _air(settings)), default=None)
    if spells and rule.temperature is not None and hottest_air is not None and rule.temperature < hottest_air:
        problems.warning(
            rule.at("temperature"),
            f"temperature: found {rule.temperature:g} °C, but the product reaches {hottest_air:g} °C; "
            "state `temperature_rise` instead, and the part follows the product",
        )
    if rule.model == "flash" and not (rule.rated_cycles and rule.rated_life):
        what, keys = ("retention", RETENTION) if rule.rated_cycles else ("wear by writing", WRITING)
        problems.warning(rule.at("model"), f"model: the {what} is left out; state {', '.join(keys)}")


def _check_capacitor(
    member: Member, rule: LifeRule, rated: float, spells: Sequence[Spell], problems: Problems
) -> None:
    at_rating = rule.at("rated_temperature")
    if (hottest := max(spell.temperature for spell in spells)) > rated:
        problems.error(
            at_rating if rule.temperature is None else rule.at("temperature"),
            f"temperature: the capacitor reaches {hottest:g} °C; expected at most its rated {rated:g} °C",
        )
    if rule.model == "wet-capacitor" and rated > HOTTEST_FOR_THE_WET_RULE:
        problems.warning(
            at_rating,
            f"rated_temperature: the doubling of life for every 10 K is meant for parts rated up to "
            f"{HOTTEST_FOR_THE_WET_RULE} °C; state the maker's own `life` if there is one",
        )
    if rule.ripple and rule.ripple > 1:
        problems.warning(
            rule.at("ripple"), f"ripple: found {rule.ripple:g}, which is above the rated current"
        )
    marked = fact(member.part.description, "rated_temperature") if member.part else None
    if member.part and marked and marked.value < rated:
        problems.warning(
            at_rating,
            f"rated_temperature: found {rated:g} °C, but {member.part.called} is marked {marked.value:g} °C",
        )
