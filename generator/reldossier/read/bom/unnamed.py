"""Finds the designators by their look, where no header says which column holds them."""

import re

from reldossier.read.tables import Table
from reldossier.read.tables.headers import Heading

_SAMPLE = 200
_NAME = r"[A-Z]{1,5}\$?\d{1,4}[A-Z]?"
_LIST = re.compile(rf"{_NAME}(?:[\s,;~-]+{_NAME})*,?")
_USUAL = re.compile(r"(?:[CDJLPQRUX]|IC|LED|SW)\d{1,3}\b")


def find_designators(table: Table) -> None:
    """Eagle heads them "Part". Where a quantity column is there, their number must agree with it."""
    if "designators" in table or "designators" in table.options.columns:
        return
    for heading in table.headings:
        if heading.rank >= 0 and heading.name in ("", "part", "item") and _holds_designators(table, heading):
            taken = heading._replace(name="designators")
            table.headings[heading.position] = taken
            table.columns.clear()
            table.choose_columns()
            return


def _holds_designators(table: Table, heading: Heading) -> bool:
    pairs = zip(table.cells[heading.position][:_SAMPLE], table.raw("quantity"), strict=False)
    filled = [(cell, quantity) for cell, quantity in pairs if cell]
    lists = [(cell, quantity) for cell, quantity in filled if _LIST.fullmatch(cell)]
    if len(lists) <= 0.6 * len(filled) or 3 * sum(bool(_USUAL.match(cell)) for cell, _ in lists) < len(lists):
        return False
    if "quantity" not in table:
        return True
    counts = [(len(re.findall(_NAME, cell)), quantity) for cell, quantity in lists]
    return any(count > 1 for count, _ in counts) and sum(str(n) == q for n, q in counts) > 0.7 * len(counts)
