"""Each row's failure modes, and the effect that the worksheet or the first matching rule gives each."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from reldossier.parts.members import Member, first_phrase, index_of, members_of, select
from reldossier.parts.worksheet_entries import Entries
from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.worksheet import Entry
from reldossier.records.bom import BomRow
from reldossier.records.design import Design
from reldossier.records.fmeda import (
    FailureModes,
    FmedaSpec,
    Judgement,
    Mode,
    ModesRule,
    SharesBasis,
    SplitRow,
)
from reldossier.records.parts import PartType
from reldossier.records.text import NO_TEXT, Text
from reldossier.resources import shipped_yaml

UNSPLIT = "unsplit"
MOST_COVERAGE_OF_AN_IC = 0.99


class Shares(NamedTuple):
    """`by_mode` adds up to 1."""

    distribution: str
    basis: SharesBasis
    by_mode: Mapping[str, float]
    source: Text = NO_TEXT


def _data() -> Any:
    return shipped_yaml(Path(__file__).with_name("failure_modes.yaml"))


def _normalised(shares: Mapping[str, float]) -> dict[str, float]:
    total = math.fsum(shares.values())
    return {mode: share / total for mode, share in shares.items() if share}


def _built_in(name: str, basis: SharesBasis) -> Shares:
    return Shares(name, "unsplit" if name == UNSPLIT else basis, _normalised(_data()["distributions"][name]))


@cache
def shares_of(type: PartType) -> Shares:
    types = _data()["types"]
    like, _, name = types.get(first_phrase(type, types), UNSPLIT).rpartition(" ")
    return _built_in(name, "analogy" if like else "handbook")


def split_by_mode(
    design: Design, spec: FmedaSpec, sheet: Sequence[Entry], problems: Problems
) -> FailureModes:
    members = members_of(design)
    index = index_of(members, problems)
    stated = [_stated(rule, problems) for rule in spec.modes]
    matches = [select(rule, index) for rule in (*spec.modes, *spec.effects)]
    judge = _Judge(spec, Entries(sheet, index.rows, problems), problems)
    rows: list[SplitRow] = []
    shares_used = set()
    for position, row, numbers in index.share_out(matches):
        member = members[position]
        own = [number for number in numbers if number < len(stated)]
        shares = (stated[own[0]] if own else None) or shares_of(member.type)
        shares_used.update(own[:1])
        effects = [number - len(stated) for number in numbers[len(own) :]]
        rows += judge.rows(member, row, shares, effects)
    for number, rule in enumerate(spec.modes):
        if matches[number].rows and number not in shares_used:
            problems.warning(rule.at(), "this rule has no effect, as earlier rules take all of its parts")
    judge.report_unused()
    return FailureModes(spec, tuple(rows))


def _stated(rule: ModesRule, problems: Problems) -> Shares | None:
    known = _data()["distributions"]
    if rule.shares:
        if not rule.source:
            problems.warning(rule.at("shares"), "stated shares have no `source`")
        return Shares("", "stated", _normalised(rule.shares), rule.source)
    if rule.distribution in known:
        return _built_in(rule.distribution or "", "handbook")._replace(source=rule.source)
    if rule.distribution:
        hint = did_you_mean(rule.distribution, known) or f"; expected one of {', '.join(known)}"
        problems.error(rule.at("distribution"), f"distribution: found {rule.distribution!r}{hint}")
    return None


class _Judge:
    """Gives modes their effects, and keeps track of the rules that had a say. Rules go by their numbers."""

    def __init__(self, spec: FmedaSpec, entries: Entries, problems: Problems) -> None:
        self.spec, self.entries, self.problems = spec, entries, problems
        self._named = [{mode.casefold() for mode in rule.mode} for rule in spec.effects]
        self._judgements = [rule.judgement for rule in spec.effects]
        self._offered: list[set[str]] = [set() for _ in spec.effects]
        self._used: set[int] = set()

    def rows(self, member: Member, row: BomRow, shares: Shares, rules: Sequence[int]) -> Iterator[SplitRow]:
        """The row, split where the worksheet judges its designators differently."""
        for number in rules:
            self._offered[number].update(map(str.casefold, shares.by_mode))
        alike: dict[tuple[Mode, ...], list[str]] = {}
        for designator in row.designators or ("",):
            entries = self.entries.of(row, designator, shares.by_mode)
            modes = tuple(
                Mode(mode, share, self._judgement(member, mode, rules, entries.get(mode)))
                for mode, share in shares.by_mode.items()
            )
            alike.setdefault(modes, []).append(designator)
        for modes, names in alike.items():
            fraction = len(names) / len(member.row.designators) if row.designators else 1.0
            own = row._replace(
                designators=tuple(filter(None, names)), quantity=member.row.quantity * fraction
            )
            yield SplitRow(
                own, member.position, fraction, shares.distribution, shares.basis, shares.source, modes
            )

    def _judgement(
        self, member: Member, mode: str, rules: Sequence[int], entry: Entry | None
    ) -> Judgement | None:
        number = next((n for n in rules if not self._named[n] or mode.casefold() in self._named[n]), None)
        # A worksheet is written with the rules' effects in it; where those still stand, the rule speaks.
        if entry and (number is None or not entry.repeats(self._judgements[number])):
            return self._checked(member, entry.judgement, entry.location)
        if number is None:
            return None
        self._used.add(number)
        return self._checked(member, self._judgements[number], self.spec.effects[number].at("coverage"))

    def _checked(self, member: Member, judgement: Judgement, location: Location) -> Judgement:
        if member.type.family == "ic" and judgement.coverage > MOST_COVERAGE_OF_AN_IC:
            message = f"coverage: found {judgement.coverage:g} for an IC; above 0.99 it is hard to justify"
            self.problems.warning(location, message)
        return judgement

    def report_unused(self) -> None:
        sets = [*_data()["distributions"].values(), *(rule.shares or () for rule in self.spec.modes)]
        known = {mode.casefold() for shares in sets for mode in shares}
        for number, (rule, offered) in enumerate(zip(self.spec.effects, self._offered, strict=True)):
            absent = [mode for mode in rule.mode if mode.casefold() not in offered]
            for mode in absent:
                theirs = f"; the modes of these parts are {', '.join(sorted(offered))}" if offered else ""
                if mode.casefold() not in known:
                    hint = did_you_mean(mode, offered or known) or theirs
                    self.problems.error(rule.at("mode"), f"mode: found the unknown mode {mode!r}{hint}")
                elif offered:
                    self.problems.warning(rule.at("mode"), f"mode: no part of this rule has {mode!r}{theirs}")
            if offered and not absent and number not in self._used:
                message = "this rule has no effect, as earlier rules or the worksheet take all of its modes"
                self.problems.warning(rule.at(), message)
        self.entries.report_unused()
