"""The rules of `stresses` and a scenario's changes: their rows, their order and their effect."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from reldossier.parts.facts import fact
from reldossier.parts.selection import Match, RowIndex, is_wild
from reldossier.parts.stresses import LOADS, POWER, SEMICONDUCTORS, Layer
from reldossier.problems import Problems, did_you_mean
from reldossier.records.bom import BomRow
from reldossier.records.parts import FAMILIES, Part
from reldossier.records.scenarios import PartChange
from reldossier.records.stress import PARTS_COUNT, StressRule

# A scenario's keys that change the row itself, and so always have an effect.
_ROW_KEYS = PartChange.model_fields.keys() - StressRule.model_fields.keys()
_STRESS_COLUMNS = ("stress", "dissipation", "temperature_rise")


class Strength(NamedTuple):
    """Compared field by field: a scenario's change wins, then the narrower rule, then the earlier."""

    is_change: bool = False
    by_designator: bool = False
    by_part: bool = False
    by_rate_id: bool = False
    by_type: bool = False
    by_assembly: bool = False
    earliness: int = 0


# A row's columns overrule rules for whole types or assemblies, and no others.
_COLUMNS = Strength(by_rate_id=True, by_type=True, by_assembly=True, earliness=1)


def _strength(rule: StressRule, number: int) -> Strength:
    return Strength(
        is_change=isinstance(rule, PartChange),
        by_designator=bool(rule.designators),
        by_part=bool(rule.part),
        by_rate_id=any(name.lower() not in FAMILIES for name in rule.type),
        by_type=bool(rule.type),
        by_assembly=bool(rule.assembly),
        earliness=-number,
    )


def _layer(rule: StressRule) -> Layer:
    layer = rule.settings()
    return {**layer, "stress": layer["derating"]} if "derating" in layer else layer


class StressRules:
    """Rules are known by their numbers. With a scenario's changes among them, only those are reported on."""

    def __init__(self, rules: Sequence[StressRule], problems: Problems) -> None:
        self.rules, self.problems = rules, problems
        self.in_scenario = any(isinstance(rule, PartChange) for rule in rules)
        self._strengths = [_strength(rule, number) for number, rule in enumerate(rules)]
        self._layers = [_layer(rule) for rule in rules]
        self._idle: dict[int, set[str]] = {}

    def select(self, parts: Sequence[Part], ids: Collection[str]) -> Iterator[tuple[Part, tuple[int, ...]]]:
        """Each part with the numbers of its rules. `ids` are the rate ids that are no misspelling."""
        if not self.rules:
            return ((part, ()) for part in parts)
        types = ((part.family, part.entry.id if part.entry else part.choice.rate_id) for part in parts)
        index = RowIndex([part.row for part in parts], self.problems, (filter(None, each) for each in types))
        counted = {position for position, part in enumerate(parts) if part.is_counted}
        matches = [index.match(rule) for rule in self.rules]
        for rule, match in zip(self.rules, matches, strict=True) if parts else ():
            match.rows.intersection_update(counted)
            self._report_misses(rule, match, index, ids)
        return (
            (parts[position] if row is parts[position].row else parts[position].on(row), numbers)
            for position, row, numbers in index.share_out(matches)
        )

    def changes(self, numbers: Sequence[int]) -> list[PartChange]:
        """A scenario's changes among these rules, the weakest first."""
        ranked = (self.rules[number] for number in sorted(numbers, key=self._strengths.__getitem__))
        return [rule for rule in ranked if isinstance(rule, PartChange)]

    def layers(self, row: BomRow, numbers: Sequence[int]) -> list[Layer]:
        """What the row and its rules state, the weakest first."""
        ranked = {self._strengths[number]: self._layers[number] for number in numbers}
        ranked[_COLUMNS] = {
            name: cell for name in _STRESS_COLUMNS if (cell := getattr(row, name)) is not None
        }
        derating = {} if row.derating is None else {"derating": row.derating}
        return [derating, *map(ranked.__getitem__, sorted(ranked))]

    def note_use(
        self, part: Part, numbers: Sequence[int], taken_by_models: Callable[[Part, StressRule], set[str]]
    ) -> None:
        """Strike off the keys that bear on this part's rate or, outside scenarios, on the derating check."""
        for number in numbers:
            rule = self.rules[number]
            if number not in self._idle:
                self._idle[number] = rule.settings().keys() - _ROW_KEYS
            if not self._idle[number]:
                continue
            taken, load = taken_by_models(part, rule), LOADS.get(part.family)
            if load and not isinstance(rule, PartChange):
                taken |= {"stress", "value", load.applied}
                taken |= {POWER.applied} if part.family in SEMICONDUCTORS else set()
                taken |= {"current"} if part.description.stresses.current_ratio is not None else set()
            if load and load is not POWER:
                own = part.description
                if load.applied not in own.stresses.stated or not fact(own, load.rating):
                    taken.discard(load.applied)
            self._idle[number] -= taken

    def report_idle_keys(self, method: str) -> None:
        # A scenario is printed as written, so a change without effect would mislead.
        tell = self.problems.error if self.in_scenario else self.problems.warning
        for number, keys in () if self.problems.has_errors else self._idle.items():
            rule = self.rules[number]
            if rule.is_from_catalogue() or isinstance(rule, PartChange) != self.in_scenario:
                continue
            for key in sorted(keys):
                reason = "no part that this rule selects takes it"
                if key == "quality":
                    reason = f"no part that this rule selects has the level {rule.quality!r}"
                elif method == PARTS_COUNT:
                    reason += f" under `method: {method}`"
                elif key in ("voltage", "current"):
                    reason += ", or has a rating to set it against; give the rating as `value`"
                tell(rule.at(key), f"{key}: this has no effect, as {reason}")

    def _report_misses(self, rule: StressRule, match: Match, index: RowIndex, ids: Collection[str]) -> None:
        tell = self.problems.error if isinstance(rule, PartChange) else self.problems.warning
        own = not rule.is_from_catalogue()
        for key, pattern in match.misses:
            names = index.names(key)
            types = [*FAMILIES, *names, *ids] if key == "type" and not is_wild(pattern) else []
            hint = did_you_mean(pattern, types)
            # A catalogue's rule may name a company's type that this product does not use.
            if types and pattern.casefold() not in types and (hint or own):
                message = f"type: found {pattern!r}; expected a family such as capacitor, or a rate id{hint}"
                self.problems.error(rule.at(key), message)
            elif own:
                hint = did_you_mean(pattern, names) if key != "designators" and len(names) < 5000 else ""
                tell(rule.at(key), f"{key}: no row of this product matches {pattern!r}{hint}")
        if own and not match.rows and not match.hopeless:
            tell(rule.at(), "no fitted part matches this rule; mend it or take it out")
