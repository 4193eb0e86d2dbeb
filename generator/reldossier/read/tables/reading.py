"""The record of how a table was read, for the dossier and the results file."""

from collections import Counter

from reldossier.read.tables.headers import Heading
from reldossier.read.tables.schema import fold
from reldossier.read.tables.table import Table
from reldossier.records.tables import ColumnReading, ColumnUse, TableReading


def reading_of(table: Table) -> TableReading:
    lines = set(table.lines) - {table.header.line}
    skipped = Counter(line.reason for line in table.skipped if line.location.line not in lines)
    return TableReading(
        file=table.file,
        sheet=table.sheet,
        format=table.kind,
        encoding=table.encoding,
        header_line=table.header.line,
        rows=len(lines),
        skipped=dict(sorted(skipped.items())),
        columns=tuple(_column(table, each) for each in table.headings if each.text),
    )


def _column(table: Table, heading: Heading) -> ColumnReading:
    kind = table.schema.kind(heading.name)
    outranked = kind.figure and heading.text != table.columns.get(heading.name, heading).text
    if heading.name and not outranked:
        is_unit = heading.unit and (heading.unit in table.hours_in or kind.factor(heading.unit))
        unit = heading.unit if is_unit else None
        return ColumnReading(heading.text, heading.name, heading.basis, unit, table.multiplier(heading))
    use: ColumnUse = heading.basis if heading.basis in ("ignored", "in-doubt") else "no-bearing"
    selects = fold(heading.text) in map(fold, table.options.select)
    return ColumnReading(heading.text, None, "selects" if selects else use, None, 1.0)
