"""Problems that many rows of one table may share."""

import unicodedata
from collections.abc import Callable

import numpy as np

from reldossier.read.tables import Table
from reldossier.records.field import Flags

MOST_REPORTED = 20


def report(table: Table, rows: Flags, message: Callable[[int], str], *, warning: bool = False) -> None:
    """One problem for each marked row. After an error the row is refused, and gets no further problems."""
    found = [row for row in np.flatnonzero(rows).tolist() if row not in table.refused]
    tell = table.problems.warning if warning else table.problems.error
    for row in found[:MOST_REPORTED]:
        tell(table.location(row), message(row))
    if rest := found[MOST_REPORTED:]:
        tell(table.location(rest[0]), f"{message(rest[0])} (and so in {len(rest)} rows from here on)")
    if not warning:
        table.refused.update(found)


def report_repeats(table: Table, suspect: Flags) -> None:
    """Warns of suspect rows that equal an earlier one in every cell."""
    hashes = np.fromiter(map(hash, zip(*table.cells, strict=True)), np.int64, len(table))
    _, first, group = np.unique(hashes, return_index=True, return_inverse=True)
    earlier = first[group]
    repeated = suspect & (earlier != np.arange(len(table)))
    for row in np.flatnonzero(repeated).tolist():
        repeated[row] = table.row(row) == table.row(earlier[row])
    report(
        table,
        repeated,
        lambda row: (
            f"this row repeats line {table.lines[earlier[row]]}, and both are counted; if it was pasted "
            "twice, remove it; if not, tell them apart by a note or join them with a `count`"
        ),
        warning=True,
    )


def serial_key(serial: str) -> str:
    """Case and full-width forms do not matter; leading zeros and punctuation do."""
    return unicodedata.normalize("NFKC", serial).casefold()
