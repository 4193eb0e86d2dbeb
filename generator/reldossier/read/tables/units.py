"""Units that stand beside the header: in a row of their own below it, or in a title above it."""

import re

from reldossier.read.tables.header_units import multiplier_in
from reldossier.read.tables.table import Table

_RATE_UNIT = re.compile(r"(?<![A-Za-z])FITs?(?![A-Za-z])|菲特|10\^?[-⁻][789⁷⁸⁹]|[Ee]-0?[789](?!\d)")
_MULTIPLIED = re.compile(r"\b(?:thousands|millions)\b|['’]000|[千万萬][台只件套个]", re.IGNORECASE)


def take_unit_row(table: Table) -> None:
    cells = table.row(0) if len(table) else []
    units = {}
    for heading, cell in zip(table.headings, cells, strict=False):
        unit, kind = cell.strip("()[]（）"), table.schema.kind(heading.name)
        if kind.unit in (None, "count") or re.fullmatch(r"[-+\d.,eE]*", cell):
            if kind.figure and re.match(r"\d|[A-Za-z]+\d", cell):
                return
        elif kind.factor(unit) is not None:
            units[heading.position] = heading._replace(unit=unit)
    if units:
        table.headings = [units.get(heading.position, heading) for heading in table.headings]
        table.set_aside({0: "header"})


def check_rate_units(table: Table) -> None:
    """A wrong unit is a factor of a thousand or a million, so any sign of another one needs a decision."""
    for name, heading in table.columns.items():
        if table.schema.kind(name).unit != "rate" or heading.unit:
            continue
        cells = set(table.raw(name)) - {""}
        if not any(re.fullmatch(r"[-+\d.,eE]+", cell) for cell in cells):
            continue
        noted = next((line for line in table.skipped if _RATE_UNIT.search(line.text)), None)
        tiny = all(re.fullmatch(r"0[.,]00000\d+|\d(?:[.,]\d+)?[eE]-(?:0?[6-9]|1\d)", cell) for cell in cells)
        if noted or tiny:
            sign = (
                f"line {noted.location.line} names another unit"
                if noted
                else "these look like rates per hour"
            )
            table.problems.warning(
                table.header,
                f"{heading.text}: bare numbers are read as failures per 10⁶ h, but {sign}; "
                "put the unit in the header, as in (FIT), (1/h) or (1e-6/h)",
            )


def check_titled_multiplier(table: Table) -> None:
    """A title such as "单位：万台" does not say which column it is for."""
    counted = [each for each in table.columns.values() if table.schema.kind(each.name).unit == "count"]
    titles = [line for line in table.skipped if line.reason == "title" and _MULTIPLIED.search(line.text)]
    if titles and counted and all(multiplier_in(each.text) == 1 for each in counted):
        table.problems.warning(
            titles[0].location,
            f"this title names a multiplier, but {counted[0].text!r} is read as it stands; "
            "put the multiplier in the header, as in (thousands) or (万台)",
        )
