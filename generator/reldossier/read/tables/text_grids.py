"""Text to grids: delimited, aligned in columns, or a Markdown table."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import accumulate, islice, pairwise

from reldossier.read.tables.encodings import Reading
from reldossier.read.tables.grid import HEAD_ROWS, Chunk, Grid, TableError

DELIMITERS = ",;\t|，；"
LONGEST_CELL = 2**20
_CHUNK_ROWS = 1000  # few enough to stay in the processor's cache
_HEAD_CHARACTERS = 100_000
_LONGEST_ALIGNED = 2000
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_RULE = re.compile(r"^[ \t|:+]*[-=_]{3}[-=_ \t|:+]*$", re.MULTILINE)
_ALIGNED_CELL = re.compile(r"\S+(?: \S+)*")


def text_grids(reading: Reading) -> Iterator[Grid]:
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_CELL))
    text, delimiters = reading.text, DELIMITERS
    if declared := _DECLARED.match(text):
        text, delimiters = "\n" + text[declared.end() :], declared[1].replace('"', ",")
    start = text[:_HEAD_CHARACTERS]
    if _RULE.search(start):
        text = _RULE.sub("", text)
        start = text[:_HEAD_CHARACTERS]
    for delimiter in [each for each in delimiters if each in start] or delimiters[0]:
        yield Grid(
            "delimited text",
            list(islice(_reader(start, delimiter, strict=False), HEAD_ROWS)),
            partial(_delimited, text, delimiter),
            encoding=reading.encoding,
            delimiter=delimiter,
            doubt=reading.doubt,
        )
    lines = start.split("\n")[:HEAD_ROWS]
    for index, line in enumerate(lines):
        if len(line) <= _LONGEST_ALIGNED and not re.search(r'[\d,;|"\t]', line):
            for starts in _column_starts(line, lines[index + 1 :]):
                head = [_cut(each, starts) if each == line else [] for each in lines]
                chunks = partial(_aligned, text, starts)
                yield Grid("aligned text", head, chunks, encoding=reading.encoding, doubt=reading.doubt)


def _column_starts(header: str, below: list[str]) -> Iterator[list[int]]:
    """Two spaces part the headers. So may one, as in Eagle's "Qty Value", where the rows part there too."""
    wide = [0, *(cell.start() for cell in list(_ALIGNED_CELL.finditer(header))[1:])]
    if len(wide) > 1:
        yield wide
    rows = [line.expandtabs() for line in below[:30] if line.strip()]
    narrow = []
    for gap in re.finditer(r"(?<=\S) (?=\S)", header):
        pairs = [row[gap.start() : gap.end() + 1].ljust(2) for row in rows]
        crossing = sum(pair[0] != " " for pair in pairs)
        if sum(pair[0] == " " != pair[1] for pair in pairs) > 4 * crossing:
            narrow.append(gap.end())
    if narrow:
        yield sorted(wide + narrow)


def _reader(text: str, delimiter: str, strict: bool) -> "csv.Reader":  # type: ignore[name-defined]
    return csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict)


def _lines(text: str) -> io.TextIOWrapper:
    # StringIO would hold four bytes for each character.
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8", newline="\n")


def _delimited(text: str, delimiter: str) -> Iterator[Chunk]:
    reader, done = _reader(text, delimiter, strict=False), 0
    all_lines: list[str] = []
    try:
        while rows := list(islice(reader, _CHUNK_ROWS)):
            if reader.line_num - done == len(rows) and "\n" not in "".join(rows[-1]):
                yield range(done + 1, reader.line_num + 1), rows
            else:
                heights = [1 + "".join(row).count("\n") for row in rows]
                lines = list(accumulate(heights[:-1], initial=done + 1))
                all_lines = all_lines or list(_lines(text))
                _check_quotes(all_lines, delimiter, lines, heights)
                yield lines, rows
            done = reader.line_num
    except csv.Error:
        message = f"a cell is longer than the limit of {LONGEST_CELL} characters; is a quotation mark open?"
        raise TableError(message, reader.line_num) from None


def _check_quotes(lines: list[str], delimiter: str, starts: list[int], heights: list[int]) -> None:
    """A quotation mark that is never closed would swallow the rows after it."""
    for start, height in zip(starts, heights, strict=True):
        if height > 1:
            own = lines[start - 1 : start - 1 + height]
            try:
                next(
                    csv.reader(
                        (re.sub(r'" +(?=[,;\t\n])', '"', line) for line in own),
                        delimiter=delimiter,
                        skipinitialspace=True,
                        strict=True,
                    )
                )
            except csv.Error:
                message = 'a quotation mark on this line is not closed; inside quotes, write " as ""'
                raise TableError(message, start) from None


def _cut(line: str, starts: list[int]) -> list[str]:
    """Cells under their headers. A word that crosses a boundary goes to the column that holds most of it."""
    cuts = [0]
    for start in starts[1:]:
        left = line.rfind(" ", 0, start) + 1
        right = line.find(" ", start) % (len(line) + 1)
        crossed = left < start < right
        cuts.append(max(cuts[-1], start if not crossed else left if start - left <= right - start else right))
    return [line[first:last] for first, last in pairwise([*cuts, len(line)])]


def _aligned(text: str, starts: list[int]) -> Iterator[Chunk]:
    rows = [_cut(line.expandtabs(), starts) for line in text.split("\n")]
    yield range(1, len(rows) + 1), rows
