"""The open decisions, each with its effect and its likely answers. Rates are per 10⁶ h."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.open_rows import OpenRow, Option, open_rows
from reldossier.compute.shifts import Response, Site
from reldossier.records.decisions import Question
from reldossier.records.parts import Part


class Answer(NamedTuple):
    """`part` is rated as the answer has it, and `failure_rate` is then the product's."""

    rate_id: str
    part: Part
    failure_rate: float
    confirms: bool


@dataclass(frozen=True)
class OpenDecision:
    """`least` and `most` are the product's failure rate, with all else as it stands.

    `effect` is the larger of their distances from the present rate. A part without a rate has neither an
    effect nor a most, as nothing limits them.
    """

    question: Question
    product: str
    rows: tuple[OpenRow, ...]
    least: float
    most: float | None
    effect: float | None

    @property
    def parts(self) -> list[Part]:
        return [row.part for row in self.rows]

    @property
    def designators(self) -> list[str]:
        return [name for row in self.rows for name in row.part.row.designators]

    @property
    def quantity(self) -> float:
        return sum(row.part.row.quantity for row in self.rows)


def open_decisions(rated: RatedDesign) -> list[OpenDecision]:
    """Those without a limit first, by their number of parts; then the largest effect first."""
    groups: defaultdict[Hashable, list[OpenRow]] = defaultdict(list)
    for row in open_rows(rated):
        groups[row.subject].append(row)
    response = Response(rated)
    found = [_decision(rows, response) for rows in groups.values()]
    return sorted(found, key=lambda each: (0, -each.quantity) if each.effect is None else (1, -each.effect))


def _decision(rows: Sequence[OpenRow], response: Response) -> OpenDecision:
    question, product = rows[0].question, rows[0].site.product
    if question == "no-rate":
        return OpenDecision(question, product, tuple(rows), response.rate, None, None)
    down = _change(rows, response, lambda row: row.rate * (row.leeway.least - 1))
    up = _change(rows, response, lambda row: row.rate * (row.leeway.most - 1))
    least, most = max(0.0, response.rate + down), response.rate + up
    return OpenDecision(question, product, tuple(rows), least, most, max(abs(down), abs(up)))


def likely_answers(decision: OpenDecision, rated: RatedDesign) -> list[Answer]:
    """The present guess first. Of types that a model rates by one row and at one rate, one is enough."""
    leeway, response = decision.rows[0].leeway, Response(rated)
    distinct: dict[Hashable, Answer] = {}
    for option in filter(None, (leeway.confirmed, *leeway.others)):
        rate_id, part = option.candidate
        rate = response.rate + _change_to(rate_id, option, decision.rows, response)
        confirms = option is leeway.confirmed and math.isclose(option.ratio or 0, 1)
        distinct.setdefault((part.entry, option.each), Answer(rate_id, part, rate, confirms))
    return list(distinct.values())


def rate_without(decision: OpenDecision, rated: RatedDesign) -> float:
    """The product's failure rate if these parts do not count."""
    response = Response(rated)
    return max(0.0, response.rate + _change(decision.rows, response, lambda row: -row.rate))


def _change_to(rate_id: str, first: Option, rows: Sequence[OpenRow], response: Response) -> float:
    """Rows of one part number may be stressed differently, so each takes its own figure for the id."""

    def amount(row: OpenRow) -> float:
        options = filter(None, (row.leeway.confirmed, *row.leeway.others))
        own = next((each for each in options if each.candidate.rate_id == rate_id), first)
        return own.each * row.part.row.quantity if own.ratio is None else row.rate * (own.ratio - 1)

    return _change(rows, response, amount)


def _change(rows: Sequence[OpenRow], response: Response, amount: Callable[[OpenRow], float]) -> float:
    shift: defaultdict[Site, float] = defaultdict(float)
    for row in rows:
        shift[row.site] += amount(row)
    return response.change(shift)
