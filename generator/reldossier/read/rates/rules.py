"""The decisions in `prediction.rules`, applied to BOM rows."""

import fnmatch
import posixpath
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reldossier.problems import Problems
from reldossier.read.bom.selectors import designator_patterns, part_of_row
from reldossier.records.bom import BomRow
from reldossier.records.parts import PartRule


class Decision(NamedTuple):
    """For each question, the first matching rule that answers it."""

    rate: PartRule | None = None
    quality: PartRule | None = None
    fitted: PartRule | None = None


UNDECIDED = Decision()


class _Names:
    """Names with wildcards, compared without case. Brackets are plain text, as in part numbers."""

    def __init__(self, patterns: Iterable[str]) -> None:
        folded = {pattern.casefold() for pattern in patterns}
        self.exact = folded
        wild = [fnmatch.translate(each.replace("[", "[[]")) for each in folded if {"*", "?"} & set(each)]
        self.wild = re.compile("|".join(wild)) if wild else None

    def take(self, *texts: str) -> bool:
        """Whether one of the texts matches. Without patterns, all do."""
        return not self.exact or any(
            text in self.exact or (text and self.wild and self.wild.match(text))
            for text in map(str.casefold, texts)
        )


class _Matcher:
    def __init__(self, rule: PartRule, problems: Problems) -> None:
        self.rule, self.used = rule, False
        names = designator_patterns(rule.designators, rule.at("designators"), problems)
        self.designators, self.part = _Names(names), _Names(rule.part)
        self.footprint, self.assembly = _Names(rule.footprint), _Names(rule.assembly)

    def takes(self, row: BomRow) -> bool:
        return (
            self.assembly.take(row.assembly)
            and self.footprint.take(row.footprint)
            and (not self.part.exact or self.part.take(*names_of(row), row.description))
            and self.designators.take(*row.designators)
        )


def names_of(row: BomRow) -> list[str]:
    """What may be a row's part number, the likeliest first."""
    names = (
        row.part_number,
        *row.other_numbers,
        row.value,
        *(text for _, text in row.part.versions),
        row.symbol,
    )
    return [name for name in names if name]


def decide(
    rows: Sequence[BomRow], rules: Sequence[PartRule], problems: Problems
) -> list[tuple[BomRow, Decision]]:
    """Each row with its decision. A row is split where a rule names only some of its designators."""
    if not rules:
        return [(row, UNDECIDED) for row in rows]
    matchers = [_Matcher(rule, problems) for rule in rules]
    decided = [
        each for row in rows for each in _decide_row(row, [m for m in matchers if m.takes(row)], problems)
    ]
    for matcher in matchers if rows else ():
        rule = matcher.rule
        if not matcher.used and posixpath.basename(rule.at().file) == "product.yaml":
            problems.warning(
                rule.at(),
                "this rule decides nothing: no row matches it, or another rule or the row itself has decided",
            )
        if rule.failure_rate and not rule.source:
            problems.warning(rule.at("failure_rate"), "a stated figure has no `source`")
    return decided


def _decide_row(
    row: BomRow, matchers: list[_Matcher], problems: Problems
) -> Iterator[tuple[BomRow, Decision]]:
    groups: dict[tuple[_Matcher, ...], list[str]] = {}
    for name in row.designators if any(each.designators.exact for each in matchers) else ():
        groups.setdefault(tuple(each for each in matchers if each.designators.take(name)), []).append(name)
    if len(groups) < 2:
        yield row, _decision(row, matchers)
        return
    for group, names in groups.items():
        yield part_of_row(row, names, problems), _decision(row, group)


def _decision(row: BomRow, matchers: Sequence[_Matcher]) -> Decision:
    """What a row states itself is no guess, so no rule changes its rate or its quality."""
    if not matchers:
        return UNDECIDED
    unstated = row.failure_rate is None and not row.rate_id
    chosen = (
        next((each for each in matchers if unstated and (each.rule.rate_id or each.rule.failure_rate)), None),
        next((each for each in matchers if each.rule.quality and not row.quality), None),
        next((each for each in matchers if each.rule.fitted is not None), None),
    )
    for matcher in filter(None, chosen):
        matcher.used = True
    return Decision(*(matcher.rule if matcher else None for matcher in chosen))
