"""One reader for every table: CSV, TSV, xlsx, xls, ods, HTML, KiCad XML and aligned text.

    table = read_table(source, load_schema("fleet"), options, problems)   # None after an error
    if table and "hours" in table:
        hours = table.durations("hours")         # list[float | None], an item for each row
        problems.warning(table.location(3), "...")

A schema is a file in data/columns/; the README there explains its keys.

The accessors of Table (texts, wordings, numbers, counts, durations, rates, flags, parsed) each give a
whole column. A blank, an absent column and a refused cell are None (or ""); each refusal is a located error,
and `table.refused` holds those rows. Titles, comments, totals and repeated headers are in `table.skipped`.
"""

from collections.abc import Callable

from reldossier.problems import Location, Problems
from reldossier.read.tables.accounting import Probes
from reldossier.read.tables.grid import TableError
from reldossier.read.tables.layout import lay_out
from reldossier.read.tables.schema import Schema, fold, load_schema
from reldossier.read.tables.table import Table, collector_paused
from reldossier.records.product import SourceFile
from reldossier.records.tables import TableOptions

__all__ = ["Schema", "Table", "TableOptions", "collector_paused", "fold", "load_schema", "read_table"]


def read_table(
    source: SourceFile,
    schema: Schema,
    options: TableOptions,
    problems: Problems,
    probes: Probes | None = None,
    reshape: Callable[[Table], Table] = lambda table: table,
) -> Table | None:
    """The table in a file, or None after an error. A table without rows is still true.

    `probes` tell the kinds of content that only this schema names. `reshape` may change the table
    before the unread ones get their warnings.
    """
    try:
        with collector_paused():
            return lay_out(source, schema, options, problems, probes or {}, reshape)
    except TableError as refusal:
        problems.error(Location(source.path, refusal.line, refusal.sheet), str(refusal))
        return None
