"""The failure rate of one BOM row."""

import math
from typing import NamedTuple

from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part


class RowRate(NamedTuple):
    """rate = quantity × base × every factor × credit, where the credit is S^k, or 1 without derating."""

    part: Part
    base: float
    factors: tuple[tuple[str, float], ...]
    credit: float
    rate: float


def row_rate(part: Part, settings: PredictionSpec) -> RowRate | None:
    """Parts count (paper A, formula 1). None where the library has no rate for the environment."""
    row = part.row
    base, factors = row.failure_rate, row.factors
    if base is None:
        base = part.entry.rates.get(settings.environment or "") if part.entry else None
        if base is None or part.entry is None:
            return None
        if part.quality:
            factors = (("pi_q", part.entry.quality_factors[part.quality]), *factors)
    credit = 1.0 if row.derating is None else row.derating**row.derating_exponent
    rate = row.quantity * base * math.prod(value for _, value in factors) * credit
    return RowRate(part, base, factors, credit, rate)
