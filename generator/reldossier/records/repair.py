"""Repair times in product.yaml."""

import math
from typing import Annotated

from pydantic import PlainValidator

from reldossier.records.spec import numeric
from reldossier.records.values import parse_duration, parse_number

_EXPECTED = "expected a duration above 0, such as 30 min, or steps as in {find: 10 min, swap: 20 min}"


def _repair_time(value: object) -> float:
    steps = list(value.values()) if isinstance(value, dict) else [value]
    if not steps or any(isinstance(step, bool) or not isinstance(step, str | int | float) for step in steps):
        raise ValueError(_EXPECTED)
    hours = [parse_duration(str(step)) for step in steps]
    if min(hours) <= 0:
        raise ValueError(_EXPECTED)
    return math.fsum(hours)


RepairTime = Annotated[
    float, PlainValidator(_repair_time, json_schema_input_type=float | str | dict[str, float | str])
]
"""Hours: one duration, or the sum of named steps."""
RepairSpread = Annotated[
    float, numeric(parse_number, lambda x: 0.01 <= x <= 3, "the standard deviation of ln t, from 0.01 to 3")
]
