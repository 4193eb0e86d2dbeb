"""The columns of a company's library that the models read, as columns.yaml lists them."""

import math
import re
import statistics
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from reldossier.read.tables import Table
from reldossier.read.tables.contents import is_number, mostly
from reldossier.records.values import parse_number
from reldossier.resources import shipped_yaml

COLUMNS = Path(__file__).with_name("columns.yaml")
_MEASURE = re.compile(r"[-+]?[\d.,]+(e-?\d+)?\s*(fits?|fpmh|ev|°c|℃)", re.IGNORECASE)
PROBES = {"numbers": mostly(lambda cell: is_number(cell) or _MEASURE.fullmatch(cell))}
# Per 10⁶ h. Few part types fail as often, so a table whose median lies above it is likely to be in FIT.
_IMPLAUSIBLE_MEDIAN = 0.2


def constants_of(table: Table, method: str) -> list[dict[str, float]]:
    """For each row, the numbers that it states."""
    columns = {name: _numbers(table, name) for name in _read_under(table, method, "constants")}
    return [
        {name: value for name, cells in columns.items() if (value := cells[row]) is not None}
        for row in range(len(table))
    ]


def labels_of(table: Table, method: str) -> list[dict[str, str]]:
    """For each row, the words that it states, in lower case."""
    columns = {name: table.texts(name) for name in _read_under(table, method, "labels")}
    return [
        {name: cells[row].lower() for name, cells in columns.items() if cells[row].strip("-–—/")}
        for row in range(len(table))
    ]


def warn_of_use(table: Table, method: str) -> None:
    """Of figures that this method leaves unread, and of rates whose unit is in doubt."""
    data = shipped_yaml(COLUMNS)
    for name, heading in list(table.columns.items()):
        own = data["columns"].get(name, {}).get("method", method)
        if own == method:
            continue
        if table.schema.kind(name).figure and any(table.raw(name)):
            table.problems.warning(
                table.header,
                f"the column {heading.text!r} is read only under `method: {own}`; state that method, "
                f"or {table.yaml_to_ignore(heading.text)}",
            )
        table.leave_unread(heading, "in-doubt" if table.schema.kind(name).figure else "no-bearing")
    if (
        method in data["printed_in_fit"]
        and "failure_rate" in table
        and not table.columns["failure_rate"].unit
    ):
        cells = zip(table.raw("failure_rate"), table.rates("failure_rate", math.isfinite), strict=True)
        bare = [rate for cell, rate in cells if rate and re.fullmatch(r"[\d.,]+", cell)]
        if bare and statistics.median(bare) >= _IMPLAUSIBLE_MEDIAN:
            table.problems.warning(
                table.header,
                "the rates have no unit, and are taken per 10⁶ h, which makes them very high; "
                "head the column 'failure_rate (FIT)' or 'failure_rate (1e-6/h)'",
            )


def _read_under(table: Table, method: str, group: str) -> Iterable[str]:
    data = shipped_yaml(COLUMNS)
    return (n for n in data[group] if n in table and data["columns"][n].get("method", method) == method)


def _numbers(table: Table, name: str) -> list[float | None]:
    unit = table.schema.kind(name).unit
    if unit == "rate":
        return table.rates(name)
    least, most = shipped_yaml(COLUMNS)["columns"][name].get("range", (0, math.inf))
    expected = f"a number from {least:g} to {most:g}" if most < math.inf else f"a number of {least:g} or more"
    if not isinstance(unit, dict) or not any(cell[-1:].isalpha() or "℃" in cell for cell in table.raw(name)):
        return table.numbers(name, lambda x: least <= x <= most, expected)
    suffix = re.compile(rf"\s*({'|'.join(unit)})$", re.IGNORECASE)

    def with_unit(cell: str) -> float:
        number = parse_number(suffix.sub("", unicodedata.normalize("NFKC", cell)))
        if not least <= number <= most:
            raise ValueError(f"expected {expected}")
        return number

    return table.parsed(name, with_unit)
