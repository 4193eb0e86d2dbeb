"""HTML tables and Excel 2003 XML, which ERP systems export under the name .xls."""

import re
from html.parser import HTMLParser

from reldossier.read.tables.encodings import Reading
from reldossier.read.tables.grid import HEAD_ROWS, MOST_COLUMNS, Grid, Merge, check_size

_MARKUP = re.compile(
    r"\s*<(?:\?xml|!doctype|!--|html|table|meta|head|body|style|div|workbook)", re.IGNORECASE
)


def is_markup(text: str) -> bool:
    return bool(_MARKUP.match(text))


def markup_grids(reading: Reading) -> list[Grid]:
    parser = _Tables()
    parser.feed(reading.text)
    return [_grid(name, rows, merges, reading) for name, rows, merges in parser.tables]


def _grid(name: str, rows: list[list[str]], merges: list[Merge], reading: Reading) -> Grid:
    return Grid(
        "HTML or XML table",
        rows[:HEAD_ROWS],
        lambda: iter([(range(1, len(rows) + 1), rows)]),
        sheet=name,
        encoding=reading.encoding,
        doubt=reading.doubt,
        merges=merges,
    )


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[tuple[str, list[list[str]], list[Merge]]] = []
        self.name = ""
        self.covered_until: dict[int, int] = {}
        self.open_cell: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, given = tag.removeprefix("ss:"), {key.removeprefix("ss:"): value or "" for key, value in attrs}
        if tag == "worksheet":
            self.name = given.get("name", "")
        elif tag == "table":
            self.tables.append((self.name or f"table {len(self.tables) + 1}", [], []))
            self.covered_until, self.open_cell = {}, None
        elif tag in ("tr", "row") and self.tables:
            self.tables[-1][1].append([])
            self.open_cell = None
        elif tag in ("td", "th", "cell") and self.tables and self.tables[-1][1]:
            self._start_cell(
                {key: int(value) for key, value in given.items() if re.fullmatch(r"\d{1,9}", value)}
            )
        elif tag == "br":
            self.handle_data("\n")
        elif tag == "comment":
            self.open_cell = None

    def _start_cell(self, given: dict[str, int]) -> None:
        _, rows, merges = self.tables[-1]
        row = rows[-1]
        before = min(given.get("index", 1) - 1, MOST_COLUMNS)
        while len(row) < before or self.covered_until.get(len(row), 0) >= len(rows):
            row.append("")
        self.open_cell = len(row)
        row.extend([""] * min(max(1, given.get("colspan", given.get("mergeacross", 0) + 1)), MOST_COLUMNS))
        check_size(len(rows), len(row))
        if (below := given.get("rowspan", given.get("mergedown", 0) + 1) - 1) > 0:
            merges.append((len(rows), len(rows) + below, self.open_cell))
            self.covered_until.update(dict.fromkeys(range(self.open_cell, len(row)), len(rows) + below))

    def handle_endtag(self, tag: str) -> None:
        if tag.removeprefix("ss:") in ("td", "th", "cell", "tr", "row", "table"):
            self.open_cell = None

    def handle_data(self, data: str) -> None:
        if self.open_cell is not None:
            self.tables[-1][1][-1][self.open_cell] += data
