"""A failure rate from a maker's life test."""

from reldossier.read.tables import Table
from reldossier.records.values import MILLION

_COLUMNS = ("test_parts", "test_hours", "test_failures", "test_confidence", "test_temperature")


def tested_rate(part_hours: float, failures: int, confidence: float) -> float:
    """The upper limit per 10⁶ h at the test's temperature: χ²(C; 2r + 2) / (2·N·H)."""
    from scipy.special import gammaincinv

    return MILLION * float(gammaincinv(failures + 1, confidence)) / part_hours


def tested_rates(table: Table) -> list[float | None]:
    """For each row of a library, the rate of its life test at the test's temperature, if it states one."""
    rates: list[float | None] = [None] * len(table)
    if not any(name in table for name in _COLUMNS):
        return rates
    columns = zip(
        table.counts("test_parts", least=1),
        table.durations("test_hours", lambda x: x > 0, "a duration above 0"),
        table.counts("test_failures"),
        table.numbers("test_confidence", lambda x: 0.5 <= x <= 0.9999, "a number from 0.5 to 0.9999"),
        strict=True,
    )
    for row, (parts, hours, failures, confidence) in enumerate(columns):
        blank = [name for name in (*_COLUMNS, "activation_energy") if not table.raw(name)[row].strip("-–—/")]
        if row in table.refused or set(_COLUMNS) <= set(blank):
            continue
        if blank or not (parts and hours and confidence) or failures is None:
            lacking = ", ".join(blank) or "one of its figures"
            table.problems.error(table.location(row), f"the life test lacks {lacking}; none is assumed")
        elif failures > parts:
            message = f"test_failures: found {failures}; expected at most the {parts} parts"
            table.problems.error(table.location(row), message)
        else:
            rates[row] = tested_rate(parts * hours, failures, confidence)
    return rates
