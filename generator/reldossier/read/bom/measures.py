"""Units of measure: 0.3 m of wire or 5 g of glue is no count of parts."""

import re

from reldossier.read.bom.designators import count_of
from reldossier.read.bom.quantities import warn_of_each
from reldossier.read.bom.vocabulary import pattern
from reldossier.read.tables import Table
from reldossier.read.tables.header_units import count_suffix
from reldossier.records.tables import SkipReason

_MEASURED = r"(?:\d+ ?[x×] ?)?(\d[\d.,/]*|[.,]\d+) ?(<measures>)\.?"


def set_materials_aside(table: Table) -> None:
    """A measured row is left out, unless it has designators to count or a rate of its own."""
    if "quantity" not in table:
        return
    quantities, units, names = table.raw("quantity"), table.raw("unit"), table.raw("designators")
    in_cell = {cell: found for cell in set(quantities) if (found := pattern(_MEASURED).fullmatch(cell))}
    measures = (
        {unit for unit in set(units) if pattern(r"<measures>\.?").fullmatch(unit)}
        if "unit" in table
        else set()
    )
    rates, types = table.raw("failure_rate"), table.raw("rate_id")
    materials: dict[int, SkipReason] = {}
    doubts = []
    for row, (quantity, unit) in enumerate(
        zip(quantities, units, strict=True) if in_cell or measures else ()
    ):
        if quantity not in in_cell and (unit not in measures or not re.search("[1-9]", quantity)):
            continue
        amount = quantity if quantity in in_cell else f"{quantity} {unit}"
        if names[row].strip("-—/"):
            quantities[row] = str(count_of(names[row]))
        elif rates[row] or types[row]:
            quantities[row] = (
                in_cell[quantity][1]
                if quantity in in_cell and quantity.startswith(in_cell[quantity][1])
                else quantity
            )
            message = f"found {amount!r}, which is no count of parts; its rate counts {quantities[row]} times"
            doubts.append((table.location(row), message))
        else:
            materials[row] = "material"
            if not pattern("<materials>").search(" ".join(table.row(row))):
                message = (
                    f"found {amount!r}, which is no count of parts, so the row is left out as a material"
                )
                doubts.append(
                    (table.location(row), f"{message}; if it can fail, give it a quantity in pieces")
                )
    warn_of_each(table.problems, doubts)
    table.set_aside(materials)


def in_pieces(table: Table, quantities: list[float | None]) -> list[float | None]:
    """ERP systems may count in thousands: 0.002 KPCS is two parts."""
    units = table.raw("unit") if "unit" in table else []
    factors = {unit: factor for unit in set(units) if (factor := count_suffix(unit) or 1) > 1}
    if not factors:
        return quantities
    return [
        each and round(each * factors.get(unit, 1), 9) for each, unit in zip(quantities, units, strict=True)
    ]
