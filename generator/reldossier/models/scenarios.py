"""A scenario's changes to parts, rated as the baseline was."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from reldossier.models.base import level_among
from reldossier.models.rater import Rater
from reldossier.parts.stress_rules import StressRules
from reldossier.records.design import Assembly, Design
from reldossier.records.parts import Choice, Part
from reldossier.records.scenarios import PartChange, ScenarioSpec
from reldossier.records.text import NO_TEXT


def with_parts_changed(design: Design, scenario: ScenarioSpec, rater: Rater) -> tuple[Assembly, ...]:
    changes = scenario.changes()
    if not changes:
        return design.assemblies
    parts = [part for assembly in design.assemblies for part in assembly.parts]
    if not parts and not rater.problems.has_errors:
        message = "a scenario changes only the product's own BOM rows, and there are none"
        rater.problems.error(changes[0].at(), message)
    rules = StressRules([*design.settings.stresses, *changes], rater.problems)
    changed = (
        (_changed(part, rules.changes(numbers), rater), numbers)
        for part, numbers in rules.select(parts, rater.lookup.known_ids)
    )
    grouped = defaultdict(list)
    for part in rater.rated(changed, rules):
        grouped[part.row.assembly].append(part)
    return tuple(replace(assembly, parts=tuple(grouped[assembly.id])) for assembly in design.assemblies)


def _changed(part: Part, changes: Sequence[PartChange], rater: Rater) -> Part:
    """What the changes do to the row itself, the weakest first."""
    for change in changes:
        if change.rate_id or change.failure_rate:
            part = _swapped(part, change, rater)
    for change in changes:
        row = part.row
        if change.derating is not None:
            row = row._replace(derating=change.derating)
        if change.pi_q is not None:
            others = tuple((name, value) for name, value in row.factors if name != "pi_q")
            row, part = row._replace(factors=(("pi_q", change.pi_q), *others)), part._replace(quality="")
        if change.quantity is not None:
            row = row._replace(quantity=change.quantity)
        part = part.on(row)
    return part._replace(status="not-fitted") if changes and not part.row.quantity else part


def _swapped(part: Part, change: PartChange, rater: Rater) -> Part:
    """A new part has none of the old one's factors. It keeps the stresses and, in one family, the quality."""
    row = part.row._replace(
        failure_rate=change.failure_rate, rate_id=change.rate_id or "", factors=(), source=NO_TEXT
    )
    if change.rate_id is None:
        description = replace(part.description, rules=())
        return Part(row._replace(derating=None), "rated", description, Choice(reason="stated"))
    new = rater.lookup.part(row._replace(location=change.at("rate_id"), quality="")).on(row)
    # What a rule says of the place, and not of the old part's rate, holds for the new one too.
    kept = tuple(rule for rule in part.description.rules if not (rule.rate_id or rule.failure_rate))
    new = new._replace(description=replace(new.description, rules=kept))
    if new.choice.reason == "blank":
        message = f"rate_id: the row {change.rate_id!r} of {new.choice.matched} is left blank; give it a rate"
        rater.problems.error(change.at("rate_id"), message)
    if new.entry is None or new.family != part.family:
        return new
    return new._replace(quality=level_among(new.entry.quality_factors, new, [part.quality]) or new.quality)
