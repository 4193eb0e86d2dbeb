"""Which rows a rule's selectors name."""

import fnmatch
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.bom.selectors import designator_patterns, part_of_row
from reldossier.read.rates.libraries import built_in
from reldossier.read.rates.rules import names_of
from reldossier.records.parts import FAMILIES, HANDBOOK, Part
from reldossier.records.scenarios import PartChange
from reldossier.records.stress import SELECTORS, StressRule

Index = dict[str, list[int]]
_NAMES: dict[str, Callable[[Part], Iterable[str]]] = {
    "designators": lambda part: part.row.designators,
    "part": lambda part: (*names_of(part.row), part.row.description),
    "type": lambda part: (part.family, part.entry.id if part.entry else part.choice.rate_id),
    "assembly": lambda part: (part.row.assembly,),
}


def precedence(rule: StressRule) -> tuple[bool, bool, bool, bool, bool]:
    """The narrower rule wins: designators, then part, a rate id, a family, an assembly."""
    by_id = any(name.lower() not in FAMILIES for name in rule.type)
    return bool(rule.designators), bool(rule.part), by_id, bool(rule.type), bool(rule.assembly)


def is_own(rule: StressRule) -> bool:
    """A catalogue's rule need not apply to every product."""
    return not rule.at().file.endswith("catalogue.yaml")


def select(
    parts: Sequence[Part], rules: Sequence[StressRule], problems: Problems
) -> Iterator[tuple[Part, tuple[int, ...]]]:
    """Each part with the numbers of its rules. A row is split where a rule names some of its designators."""
    selector = _Selector(parts, problems)
    taken: defaultdict[int, list[int]] = defaultdict(list)
    named: dict[int, set[str]] = {}
    for number, rule in enumerate(rules):
        rows, designators = selector.rows(rule)
        for index in rows:
            taken[index].append(number)
        if rule.designators:
            named[number] = designators
    for index, part in enumerate(parts):
        numbers = tuple(taken.get(index, ()))
        if len(part.row.designators) > 1 and not named.keys().isdisjoint(numbers):
            yield from _split(part, numbers, named, problems)
        else:
            yield part, numbers


def _split(
    part: Part, numbers: tuple[int, ...], named: dict[int, set[str]], problems: Problems
) -> Iterator[tuple[Part, tuple[int, ...]]]:
    row = part.row
    groups = defaultdict(list)
    for name in row.designators:
        groups[tuple(n for n in numbers if n not in named or name.casefold() in named[n])].append(name)
    if len(groups) == 1:
        yield part, numbers
        return
    for own, names in groups.items():
        yield part._replace(row=part_of_row(row, names, problems)), own


class _Selector:
    def __init__(self, parts: Sequence[Part], problems: Problems) -> None:
        self.parts, self.problems = parts, problems
        self.indexes: dict[str, Index] = {}

    @cached_property
    def fitted(self) -> set[int]:
        return {index for index, part in enumerate(self.parts) if part.status in ("rated", "unrated")}

    def rows(self, rule: StressRule) -> tuple[set[int], set[str]]:
        """The fitted rows that match every selector, and the designators that the rule names."""
        rows, known = self.fitted, True
        designators: set[str] = set()
        for key in SELECTORS:
            patterns = getattr(rule, key)
            if key == "designators":
                patterns = designator_patterns(patterns, rule.at(key), self.problems)
            if patterns:
                index = self._index(key)
                found = [self._matching(rule, key, pattern, index) for pattern in patterns]
                names = {name for each in found for name in each}
                rows = rows & {row for name in names for row in index[name]}
                designators = names if key == "designators" else designators
                known = known and bool(names)
        if known and not rows and is_own(rule) and self.parts:
            self._unmatched(rule, rule.at(), "no fitted part matches this rule; mend it or take it out")
        return rows, designators

    def _index(self, key: str) -> Index:
        if key not in self.indexes:
            index: Index = defaultdict(list)
            for number, part in enumerate(self.parts):
                for name in filter(None, _NAMES[key](part)):
                    index[name.casefold()].append(number)
            self.indexes[key] = dict(index)
        return self.indexes[key]

    def _matching(self, rule: StressRule, key: str, pattern: str, index: Index) -> list[str]:
        folded = pattern.casefold()
        wild = bool({"*", "?"} & set(folded))
        found = fnmatch.filter(index, folded.replace("[", "[[]")) if wild else [folded] * (folded in index)
        if found or not self.parts:
            return found
        types = [*FAMILIES, *index, *built_in(HANDBOOK).by_id] if key == "type" and not wild else []
        hint = did_you_mean(pattern, types)
        # A catalogue's rule may name a company's type that this product does not use.
        if types and folded not in types and (hint or is_own(rule)):
            message = f"type: found {pattern!r}; expected a family such as capacitor, or a rate id{hint}"
            self.problems.error(rule.at(key), message)
        elif is_own(rule):
            hint = did_you_mean(pattern, index) if key != "designators" and len(index) < 5000 else ""
            self._unmatched(rule, rule.at(key), f"{key}: no row of this product matches {pattern!r}{hint}")
        return found

    def _unmatched(self, rule: StressRule, location: Location, message: str) -> None:
        """A scenario is printed as written, so a change that reaches nothing would mislead."""
        (self.problems.error if isinstance(rule, PartChange) else self.problems.warning)(location, message)
