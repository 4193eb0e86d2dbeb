"""Units that stand beside the header: in a row of their own below it, or in a title above it."""

import re

from reldossier.read.tables.table import Table

_RATE_UNIT = re.compile(r"(?<![A-Za-z])FITs?(?![A-Za-z])|菲特|10\^?[-⁻][789⁷⁸⁹]|[Ee]-0?[789](?!\d)")


def take_unit_row(table: Table) -> None:
    cells = table.row(0) if len(table) else []
    units = {}
    for heading, cell in zip(table.headings, cells, strict=False):
        unit, kind = cell.strip("()[]（）"), table.schema.kind(heading.name)
        if not kind.unit or re.fullmatch(r"[-+\d.,eE]*", cell):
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
