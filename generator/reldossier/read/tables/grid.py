"""Cells as text, before anything is known of their meaning."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

MOST_ROWS = 5_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 50_000_000
HEAD_ROWS = 200  # the header is looked for in these

Chunk = tuple[Sequence[int], list[list[str]]]
"""Line numbers, and the row that starts on each."""
Merge = tuple[int, int, int]
"""First line, last line and column of a cell that spans rows."""


class TableError(Exception):
    """The file cannot be read as a table."""

    def __init__(self, message: str, line: int = 1, sheet: str | None = None) -> None:
        super().__init__(message)
        self.line, self.sheet = line, sheet


@dataclass(frozen=True)
class Grid:
    """One way to see a file: a sheet, or text in one encoding with one delimiter.

    `head` is cheap; `chunks` reads every row, and is called only on the grid that is chosen.
    `doubt` is what to tell the user unless the header's own words prove the encoding.
    """

    kind: str
    head: list[list[str]]
    chunks: Callable[[], Iterator[Chunk]]
    sheet: str | None = None
    hidden: bool = False
    encoding: str | None = None
    delimiter: str | None = None
    doubt: str = ""
    merges: list[Merge] = field(default_factory=list)
    struck: frozenset[tuple[int, int]] = frozenset()  # line and column of each cell that is struck out


def check_size(rows: int, columns: int, sheet: str | None = None) -> None:
    for count, limit, what in (
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (rows * columns, MOST_CELLS, "cells"),
    ):
        if count > limit:
            raise TableError(f"the table is larger than the limit of {limit} {what}", sheet=sheet)
