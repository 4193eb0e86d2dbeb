"""Finds columns by the look of their cells, where the header does not say what they hold."""

import re

from reldossier.read.bom.fitting import is_fitted_column
from reldossier.read.tables import Table
from reldossier.read.tables.headers import Heading

_SAMPLE = 200
_NAME = r"[A-Z]{1,5}\$?\d{1,4}[A-Z]?"
_LIST = re.compile(rf"{_NAME}(?:[\s,;~-]+{_NAME})*,?")
_USUAL = re.compile(r"(?:[CDJLPQRUX]|IC|LED|SW)\d{1,3}(?![A-Za-z\d-])")


def name_columns(table: Table) -> None:
    _find_designators(table)
    for heading in list(table.headings):
        cells = table.cells[heading.position]
        if heading.rank < 0:
            continue
        if "fitted" not in table.options.columns and is_fitted_column(heading.text, cells):
            _rename(table, heading, "fitted")
        elif heading.name == "item" and "part" not in table and "part" not in table.options.columns:
            sample = [cell for cell in cells[:_SAMPLE] if cell]
            if 2 * sum(bool(re.search(r"[^\W\d]{2}.*[^\W\d]$|\w \w", cell)) for cell in sample) > len(sample):
                _rename(table, heading, "part")


def _rename(table: Table, heading: Heading, name: str) -> None:
    table.headings[heading.position] = heading._replace(name=name, unit="")
    table.columns.clear()
    table.choose_columns()


def _find_designators(table: Table) -> None:
    """Eagle heads them "Part". Where a quantity column is there, their number must agree with it."""
    if "designators" in table or "designators" in table.options.columns:
        return
    for heading in table.headings:
        if heading.rank >= 0 and heading.name in ("", "part", "item") and _holds_designators(table, heading):
            _rename(table, heading, "designators")
            return


def _named_freely(table: Table, cells: list[str]) -> bool:
    """Beside a column of values, names such as C1_M2, RESET and +12V that each stand once."""
    single = all(" " not in cell.replace(", ", ",") for cell in cells) and len(set(cells)) == len(cells)
    return "value" in table and single and 4 * sum(bool(_USUAL.match(cell)) for cell in cells) > len(cells)


def _holds_designators(table: Table, heading: Heading) -> bool:
    pairs = zip(table.cells[heading.position][:_SAMPLE], table.raw("quantity"), strict=False)
    filled = [(cell, quantity) for cell, quantity in pairs if cell]
    if "quantity" not in table and heading.name == "part" and _named_freely(table, [c for c, _ in filled]):
        return True
    lists = [(cell, quantity) for cell, quantity in filled if _LIST.fullmatch(cell)]
    if len(lists) <= 0.6 * len(filled) or 3 * sum(bool(_USUAL.match(cell)) for cell, _ in lists) < len(lists):
        return False
    if "quantity" not in table:
        return True
    counts = [(len(re.findall(_NAME, cell)), quantity) for cell, quantity in lists]
    return any(count > 1 for count, _ in counts) and sum(str(n) == q for n, q in counts) > 0.7 * len(counts)
