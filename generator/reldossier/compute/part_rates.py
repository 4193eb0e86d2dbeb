"""The failure rate of one BOM row."""

import math
from functools import lru_cache
from typing import NamedTuple

from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.rating import Method, Named, Rating, Terms


class RowRate(NamedTuple):
    """rate = quantity × base × every factor × credit, where the credit is S^k, or 1 without derating.

    `inputs`, such as ("temperature", 60.0), explain the factors; their wording is under `stress.inputs`.
    """

    part: Part
    base: float
    factors: Named
    credit: float
    rate: float
    method: Method = "parts-count"
    inputs: Named = ()
    defaults: tuple[str, ...] = ()

    @property
    def summands(self) -> tuple[Named, ...]:
        """Those inputs whose products add up to the base rate, if it is such a sum."""
        inputs, named = dict(self.inputs), self.part.rating.summands if self.part.rating else ()
        return tuple(tuple((name, inputs[name]) for name in each) for each in named if each[0] in inputs)


def row_rate(part: Part, settings: PredictionSpec) -> RowRate | None:
    """None where there is no rate for the environment, or the temperature is beyond the part's rating."""
    row, rating = part.row, part.rating
    if rating:
        found = _terms(rating, settings.temperature, settings.environment)
        method, defaults = rating.method, rating.defaults
    else:
        found = None if row.failure_rate is None else (Terms(row.failure_rate, ()), 1)
        method, defaults = "stated", ()
    if found is None:
        return None
    (base, factors, inputs), product = found
    if row.factors:
        factors += row.factors
        product = math.prod([value for _, value in factors])
    # A formula already responds to the stress, so the derating credit is never taken on top of it.
    credit = 1.0 if row.derating is None or method == "part-stress" else row.derating**row.derating_exponent
    rate = row.quantity * base * product * credit
    return RowRate(part, base, factors, credit, rate, method, inputs, defaults)


@lru_cache(maxsize=4096)
def _terms(rating: Rating, temperature: float | None, environment: str | None) -> tuple[Terms, float] | None:
    """With the product of the factors."""
    terms = rating.terms(temperature, environment)
    return None if terms is None else (terms, math.prod(value for _, value in terms.factors))
