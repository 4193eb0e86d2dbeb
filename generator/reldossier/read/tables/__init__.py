"""One reader for every table: CSV, TSV, xlsx, xls, ods, HTML and aligned text, whatever the extension.

    table = read_table(source, load_schema("fleet"), options, problems)   # None after an error
    if table and "hours" in table:
        hours = table.durations("hours")         # list[float | None], an item for each row
        problems.warning(table.location(3), "...")

A schema is a file in data/columns/:

    what: a fleet list                   # for messages
    needs: [[hours, in_service]]         # a header has one column of each list
    ignore: [hours quoted]               # known other headers, never taken for misspellings
    patterns: ["pi_.+"]                  # further columns, which keep their own names
    columns:
      serial: {names: [serial number, 序列号]}    # the canonical name first, then these, the best first
      site: {names: [站名], merged: true}         # a merged cell holds for every row that it spans
      note: {twins: true}                         # note_zh is its Chinese twin
      hours: {names: [运行时间], figure: true, unit: duration, implies: {days: d}}

`figure` marks a column that changes a result: a near miss of its name gets a warning, and two columns that
claim it equally, or a cell such as #N/A, get an error. `unit` is duration, rate or a map of spellings to
factors, for headers such as "Downtime (min)". `implies` lists headers that are units themselves,
and `last_resort` those that are taken, with a warning, only where no other is there.
A header that has a word of `containing` in it adds to a column of text.
Headers that add a word of `sides` to a name, as "Top Designator" does, are joined into one column.

The accessors of Table (texts, wordings, numbers, counts, durations, rates, dates, flags, parsed) each give a
whole column. A blank, an absent column and a refused cell are None (or ""); each refusal is a located error,
and `table.refused` holds those rows. Titles, comments, totals and repeated headers are in `table.skipped`.
"""

from reldossier.problems import Location, Problems
from reldossier.read.tables.grid import TableError
from reldossier.read.tables.layout import lay_out
from reldossier.read.tables.schema import Schema, fold, load_schema
from reldossier.read.tables.table import Table, collector_paused
from reldossier.records.product import SourceFile
from reldossier.records.tables import TableOptions

__all__ = ["Schema", "Table", "TableOptions", "collector_paused", "fold", "load_schema", "read_table"]


def read_table(source: SourceFile, schema: Schema, options: TableOptions, problems: Problems) -> Table | None:
    """The table in a file, or None after an error. A table without rows is still true."""
    try:
        with collector_paused():
            return lay_out(source, schema, options, problems)
    except TableError as refusal:
        problems.error(Location(source.path, refusal.line, refusal.sheet), str(refusal))
        return None
