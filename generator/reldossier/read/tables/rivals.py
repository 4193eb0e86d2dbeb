"""Several headers for one column."""

from reldossier.read.tables.schema import LAST_RESORT
from reldossier.read.tables.table import Table


def choose_columns(table: Table) -> None:
    """Of several headers for one column the best is taken, unless it has nothing below it."""
    for heading in sorted(table.headings, key=lambda each: (not any(table.cells[each.position]), each.rank)):
        chosen = table.columns.setdefault(heading.name, heading) if heading.name else heading
        if heading.rank >= LAST_RESORT:
            if chosen is heading:
                message = (
                    f"{heading.name} is read from {heading.text!r}, which may mean something else; "
                    f"state `columns: {{{heading.name}: {heading.text}}}` to confirm it"
                )
                table.problems.warning(table.header, message)
            continue
        ours, theirs = table.cells[chosen.position], table.cells[heading.position]
        if (
            chosen is heading
            or not table.schema.kind(heading.name).figure
            or not any(theirs)
            or ours == theirs
        ):
            continue
        if chosen.rank == heading.rank:
            message = (
                f"the columns {chosen.text!r} and {heading.text!r} both hold {heading.name}; "
                f"rename one, or state `columns: {{{heading.name}: HEADER}}`"
            )
            table.problems.error(table.header, message)
        elif chosen.rank > 0 or any(other and not own for own, other in zip(ours, theirs, strict=True)):
            message = (
                f"{heading.name} is read from {chosen.text!r}, and {heading.text!r} is not read; "
                f"state `columns: {{{heading.name}: HEADER}}` to settle it"
            )
            table.problems.warning(table.header, message)
