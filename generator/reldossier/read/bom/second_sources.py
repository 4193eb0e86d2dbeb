"""Rows that give another maker's number for the part above."""

from typing import Literal

from reldossier.read.bom.vocabulary import pattern
from reldossier.read.tables import Table

NAMING = ("part", "part_zh", "part_en", "value", "description", "rate_id", "symbol")
_PLACING = ("designators", "item")

Verdict = Literal["yes", "likely", "perhaps", "no"]
DOUBTS: dict[Verdict, str] = {
    "likely": "this row is taken for a second source of the part on line {line}, and is not counted",
    "perhaps": "this row may be a second source of the part on line {line}, but is counted",
}
ADVICE = "if it is one, mark it Alternate, and if not, give it a name of its own"


def second_source(table: Table, above: int, row: int, cells: list[str]) -> Verdict:
    """A second source is so called, or has another number but no name and no place of its own."""

    def cell(name: str, at: int = row) -> str:
        return table.cells[table.columns[name].position][at] if name in table else ""

    if any(map(pattern(r"[(\[]?<second_source>(?: (?:for|to) .*)?\W*").fullmatch, filter(None, cells))):
        return "yes"
    if cell("quantity") not in ("", cell("quantity", above)) or cell("failure_rate"):
        return "no"
    if not any(cell(name) and cell(name) != cell(name, above) for name in ("part_number", "supplier_number")):
        return "no"
    if any(cell(name) not in ("", cell(name, above)) for name in (*NAMING, "item", "level", "assembly")):
        return "no"
    is_named = any(cell(name, above) for name in NAMING)
    if cell("quantity"):
        # Without the name, a holder or a heat sink may share the place as well.
        if (cell("item") or cell("designators", above)) and any(map(cell, NAMING)):
            return "likely"
        return "perhaps" if not cell("designators") and any(cell(name, above) for name in _PLACING) else "no"
    if not cell("quantity", above):
        return "yes" if is_named and cell("designators", above) and not cell("designators") else "no"
    # In a list of nothing but numbers and quantities, a blank may as well be a slip.
    return "yes" if is_named or cell("designators", above) else "no"
