"""The decisions in `prediction.rules`, applied to BOM rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from reldossier.parts.selection import RowIndex
from reldossier.problems import Problems
from reldossier.records.bom import BomRow
from reldossier.records.rules import PartRule


@dataclass(frozen=True, eq=False)
class Decision:
    """The rules that select a row, and for each question the first of them that answers it."""

    rules: tuple[PartRule, ...] = ()
    rate: PartRule | None = None
    quality: PartRule | None = None
    fitted: PartRule | None = None


UNDECIDED = Decision()


def decide(
    rows: Sequence[BomRow], rules: Sequence[PartRule], problems: Problems
) -> Iterator[tuple[BomRow, Decision]]:
    """Each row as the rules leave it, with its decision."""
    if not rules:
        yield from ((row, UNDECIDED) for row in rows)
        return
    used: set[int] = set()

    @cache
    def decision(numbers: tuple[int, ...], states_rate: bool, states_quality: bool) -> Decision:
        """What a row states itself is no guess, so no rule changes its rate or its quality."""
        own = tuple(rules[number] for number in numbers)
        rate = next((each for each in own if not states_rate and (each.rate_id or each.failure_rate)), None)
        quality = next((each for each in own if each.quality and not states_quality), None)
        fitted = next((each for each in own if each.fitted is not None), None)
        for_models = (each for each in own if each.keys_beyond(PartRule) and not each.failure_rate)
        used.update(map(id, (rate, quality, fitted, *for_models)))
        return Decision(own, rate, quality, fitted)

    index = RowIndex(rows, problems)
    for _, row, numbers in index.share_out([index.match(rule) for rule in rules]):
        decided = decision(numbers, row.failure_rate is not None or bool(row.rate_id), bool(row.quality))
        yield _applied(row, decided), decided
    for rule in rules if rows else ():
        if id(rule) not in used and not rule.is_from_catalogue():
            problems.warning(
                rule.at(),
                "this rule decides nothing: no row matches it, or another rule or the row itself has decided",
            )
        if rule.failure_rate and not rule.source:
            problems.warning(rule.at("failure_rate"), "a stated figure has no `source`")


def _applied(row: BomRow, decision: Decision) -> BomRow:
    if decision.fitted:
        fitted = bool(decision.fitted.fitted)
        quantity = row.quantity or float(len(row.designators) * fitted)
        row = row._replace(
            fitted=fitted, not_fitted_mark="" if fitted else "fitted: false", quantity=quantity
        )
    if decision.rate and decision.rate.failure_rate:
        row = row._replace(failure_rate=decision.rate.failure_rate, source=decision.rate.source)
    return row
