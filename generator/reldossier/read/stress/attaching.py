"""One row at a time to its PartStress, with what the user has to know about it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields
from typing import Any

from reldossier.problems import Location, Problems
from reldossier.read.bom.quantities import warn_of_each
from reldossier.read.stress.facts import Layer, columns_of, facts_of, keys_taken, level_of
from reldossier.read.stress.handbook import model_of, usual_ambient
from reldossier.read.stress.inputs import STRESSED_BY, WARM, Facts, Overstressed, part_stress
from reldossier.read.stress.selection import is_own, precedence
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.stress import PartStress, StressRule

MOST_ERRORS = 100
_BEYOND = {
    "large-memory": "memories up to 1 Mbit",
    "large-logic": "logic up to 60 000 gates, and programmable logic up to 20 000",
    "large-processor": "processors up to 32 bits",
    "planes": "boards up to 18 planes",
    "write_cycles": "up to 500 000 write cycles",
}


class Attacher:
    """The last `changes` of the rules are a scenario's: they overrule all, and only they are checked."""

    def __init__(
        self, settings: PredictionSpec, rules: Sequence[StressRule], problems: Problems, changes: int = 0
    ) -> None:
        self.settings, self.rules, self.problems = settings, rules, problems
        self.modelled = settings.method == "part-stress"
        self.first_change = len(rules) - changes
        self.usual = usual_ambient(settings.environment) if self.modelled else 0.0
        self.temperature = self.usual if settings.temperature is None else settings.temperature
        self.layers = [rule.settings() for rule in rules]
        self.idle: dict[int, set[str]] = {}
        self.resolved: dict[Facts, PartStress] = {}
        self.shared: dict[tuple[Any, ...], PartStress] = {}
        self.by_row: dict[tuple[Any, ...], tuple[Facts, PartStress]] = {}
        self.doubts: defaultdict[str, list[tuple[Location, str]]] = defaultdict(list)
        self.errors = 0

    def part(self, part: Part, numbers: tuple[int, ...]) -> Part:
        """`numbers` are those of the rules that select the part."""
        row = part.row
        stated = (row.stress, row.dissipation, row.temperature_rise)
        if part.status not in ("rated", "unrated") or not (self.modelled or numbers or stated != (None,) * 3):
            return part
        texts = (row.value, row.description, row.footprint, row.part, row.symbol, row.part_number)
        key = (part.entry, part.family, part.quality, row.derating, stated, texts, numbers)
        if key not in self.by_row:
            facts = facts_of(part, self._layers(part, numbers), self.modelled)
            self._note_use(part, facts, numbers)
            try:
                self.by_row[key] = facts, self._stress(facts)
            except Overstressed as fault:
                self._error(part, numbers, f"is overstressed: {fault}")
                return part
        facts, stress = self.by_row[key]
        self._check(part, facts, stress, numbers)
        return Part(row, part.status, part.family, part.entry, facts.quality, stress, *part[6:])

    def report(self) -> None:
        for found in self.doubts.values():
            warn_of_each(self.problems, found)
        # A scenario is printed as written, so a change without effect would mislead.
        tell = self.problems.error if self.first_change < len(self.rules) else self.problems.warning
        for number, keys in () if self.problems.has_errors else self.idle.items():
            rule = self.rules[number]
            for key in sorted(keys) if is_own(rule) and self._is_reported(number) else ():
                reason = "no part that this rule selects takes it"
                if key == "quality":
                    reason = f"no part that this rule selects has the level {rule.quality!r}"
                elif key in ("voltage", "current") and self.modelled:
                    reason += ", or has a rating to set it against; give the rating as `value`"
                elif not self.modelled:
                    reason += " under `method: parts-count`"
                tell(rule.at(key), f"{key}: this has no effect, as {reason}")

    def _is_reported(self, number: int) -> bool:
        return self.first_change == len(self.rules) or number >= self.first_change

    def _layers(self, part: Part, numbers: tuple[int, ...]) -> list[Layer]:
        """Weakest first. The row's columns overrule rules for whole types or assemblies, and no others."""
        if not numbers:
            return [columns_of(part)]
        ranked = [((n >= self.first_change, *precedence(self.rules[n]), -n), self.layers[n]) for n in numbers]
        ranked.append(((False, False, False, True, True, True, 1), columns_of(part)))
        return [layer for _, layer in sorted(ranked, key=lambda pair: pair[0])]

    def _stress(self, facts: Facts) -> PartStress:
        if facts not in self.resolved:
            stress = part_stress(facts, self.usual)
            values = (getattr(stress, name) for name in _SCALARS)
            self.resolved[facts] = self.shared.setdefault((*values, *stress.inputs.items()), stress)
        return self.resolved[facts]

    def _note_use(self, part: Part, facts: Facts, numbers: tuple[int, ...]) -> None:
        for number in numbers:
            idle = self.idle.setdefault(number, self.layers[number].keys() & StressRule.model_fields.keys())
            if not idle:
                continue
            model = model_of(part.entry) if self.modelled else None
            taken = set(keys_taken(model, part.family, number < self.first_change))
            applied, rating = STRESSED_BY.get(part.family, ("", ""))
            if applied != "dissipation" and rating not in dict(facts.known):
                taken.discard(applied)
            if level_of(part, facts.model, self.rules[number].quality):
                taken.add("quality")
            idle -= taken

    def _check(self, part: Part, facts: Facts, stress: PartStress, numbers: tuple[int, ...]) -> None:
        if stress.model is None:
            return
        if self.temperature > stress.hottest:
            message = (
                f"is overstressed: with its rise of {stress.rise:.4g} K it is within its rating up to a "
                f"product temperature of {stress.hottest:.4g} °C, and that is {self.temperature:g} °C; "
                "if it is rated higher, say so as `value` under `stresses`"
            )
            self._error(part, numbers, message)
        environment = self.settings.environment or ""
        if part.entry and environment in part.entry.rates.keys() - stress.model.environment_factors.keys():
            self._error(part, numbers, f"has no part-stress model in the environment {environment}")
        if self.first_change < len(self.rules):
            return
        if stress.beyond and ("beyond_tables", "accept") not in facts.known:
            message = (
                f"lies beyond the handbook's tables ({_BEYOND[stress.beyond]}), so its rate may be too "
                "low; state the maker's failure_rate under `rules`, "
                "or `beyond_tables: accept` under `stresses`"
            )
            self.doubts["beyond"].append((part.row.location, f"{called(part)} {message}"))
        if "temperature_rise" in stress.defaults and stress.model.formula != "resistor":
            watts = dict(facts.known).get("dissipation", 0)
            if watts > WARM:
                message = f"dissipates {watts:g} W, and takes a default rise; state its temperature_rise"
                self.doubts["warm"].append((part.row.location, f"{called(part)} {message}"))

    def _error(self, part: Part, numbers: tuple[int, ...], message: str) -> None:
        self.errors += 1
        changes = [self.rules[number] for number in numbers if number >= self.first_change]
        if self.errors <= MOST_ERRORS:
            self.problems.error(
                changes[0].at() if changes else part.row.location, f"{called(part)} {message}"
            )


_SCALARS = tuple(field.name for field in fields(PartStress) if field.name != "inputs")


def called(part: Part) -> str:
    """How a message names a row."""
    row = part.row
    names = ", ".join(row.designators[:3])[:60] + (" …" if len(row.designators) > 3 else "")
    name = " ".join(str(row.name).split())[:60] or (part.entry.id if part.entry else "")
    return f"{names} ({name})" if names and name else names or (repr(name) if name else "this row")
