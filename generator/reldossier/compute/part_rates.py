"""The failure rate of one BOM row."""

import math
from typing import Literal, NamedTuple

from reldossier.compute.stress import stress_terms
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.stress import PartStress

Method = Literal["stated", "parts-count", "part-stress"]


class RowRate(NamedTuple):
    """rate = quantity × base × every factor × credit, where the credit is S^k, or 1 without derating.

    `method` says where the base comes from: the row itself, a library's table, or a stress model. A stress
    model also gives `inputs`, such as ("temperature", 60.0), which explain the factors and do not multiply,
    and `defaults`, the names of the inputs that were assumed. An IC's base is c1·pi_t + c2·pi_e + lambda_cyc,
    and those terms are among its inputs. The wording of each name is under `stress.inputs`.
    """

    part: Part
    base: float
    factors: tuple[tuple[str, float], ...]
    credit: float
    rate: float
    method: Method = "parts-count"
    inputs: tuple[tuple[str, float], ...] = ()
    defaults: tuple[str, ...] = ()


def row_rate(part: Part, settings: PredictionSpec) -> RowRate | None:
    """None where there is no rate for the environment, or the temperature is beyond the part's rating."""
    if part.stress and part.stress.model:
        return _stress_rate(part, part.stress, settings)
    # Parts count (paper A, formula 1).
    row = part.row
    base, factors = row.failure_rate, row.factors
    method: Method = "stated"
    if base is None:
        method = "parts-count"
        base = part.entry.rates.get(settings.environment or "") if part.entry else None
        if base is None or part.entry is None:
            return None
        if part.quality:
            factors = (("pi_q", part.entry.quality_factors[part.quality]), *factors)
    credit = 1.0 if row.derating is None else row.derating**row.derating_exponent
    rate = row.quantity * base * math.prod([value for _, value in factors]) * credit
    return RowRate(part, base, factors, credit, rate, method)


def _stress_rate(part: Part, stress: PartStress, settings: PredictionSpec) -> RowRate | None:
    """The model already responds to the stress, so the derating credit is never taken on top of it."""
    temperature = stress.default_temperature if settings.temperature is None else settings.temperature
    terms = stress_terms(stress, temperature, settings.environment or "")
    if terms is None:
        return None
    factors = terms.factors + part.row.factors
    rate = part.row.quantity * terms.base * math.prod([value for _, value in factors])
    return RowRate(part, terms.base, factors, 1.0, rate, "part-stress", terms.inputs, stress.defaults)
