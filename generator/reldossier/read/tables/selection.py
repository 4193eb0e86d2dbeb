"""`select`: only the rows with given values."""

import unicodedata

from reldossier.problems import did_you_mean
from reldossier.read.tables.headers import Heading
from reldossier.read.tables.schema import fold
from reldossier.read.tables.table import Table


def _key(value: str) -> str:
    """Case, width and spacing do not matter. Punctuation does, as FD-1.0 is not FD-10."""
    return " ".join(unicodedata.normalize("NFKC", value).casefold().split())


def selected_heading(table: Table, header: str) -> Heading | None:
    """By its header in the file, or else by the name of its column."""
    by_text = (each for each in table.headings if each.text and fold(each.text) == fold(header))
    return next(by_text, None) or next((each for each in table.headings if each.name == header), None)


def select_rows(table: Table) -> None:
    """The other rows go to `table.unselected`, and count as skipped."""
    left_out: set[int] = set()
    for header, values in table.options.select.items():
        heading = selected_heading(table, header)
        if heading is None:
            hint = did_you_mean(header, [each.text for each in table.headings])
            table.problems.error(table.header, f"select: the header {header!r} is not here{hint}")
            continue
        cells, wanted = table.cells[heading.position], set(map(_key, values))
        keys = {cell: _key(cell) for cell in set(cells)}
        for value in (value for value in values if _key(value) not in keys.values() and len(table)):
            # A log may well have no row for a model that never came back.
            hint = did_you_mean(value, [cell for cell, key in keys.items() if key not in wanted][:2000])
            if hint or table.schema.needs_rows:
                table.problems.warning(table.header, f"select: no row has {value!r} under {header!r}{hint}")
        if "" in keys and "" not in wanted:
            table.problems.warning(
                table.location(cells.index("")),
                f"select: {heading.text!r} is blank in {cells.count('')} of the rows, which are left out; "
                'fill it in, or add "" to the values to keep them',
            )
        left_out.update(row for row, cell in enumerate(cells) if keys[cell] not in wanted)
    rows = sorted(left_out)
    table.unselected = [[column[row] for row in rows] for column in table.cells]
    table.set_aside(dict.fromkeys(rows, "unselected"))
