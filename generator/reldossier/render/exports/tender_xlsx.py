"""A tender's compliance table and statement as a workbook. Every cell is text, so no formula is ever live."""

import datetime
import io
import math
import re
import unicodedata
from collections.abc import Sequence
from typing import Any

from reldossier.render.exports.office import HEAD_COLOUR, NOTICE_COLOUR, TONE_COLOURS, moment, writable
from reldossier.render.views.covers import Cover
from reldossier.render.views.remarks import Labelled, sentences
from reldossier.render.views.tender import TenderView
from reldossier.render.views.tender.table import Table

_TABLE_WIDTH = 170  # characters
_STATEMENT_WIDTHS = (26, 44, 28)
_LINE, _TALLEST = 14.5, 409  # points; the second is Excel's limit
_LONGEST_CELL = 32_000  # characters, of Excel's 32 767
_A4 = 9
_NOT_IN_A_SHEET_NAME = re.compile(r"[\[\]:*?/\\]")
Style = dict[str, Any]


def tender_xlsx(view: TenderView, cover: Cover, date: datetime.date | None) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        title, author = writable(cover.title), writable(cover.organisation)
        book.set_properties({"created": moment(date), "title": title, "author": author})
        widths = [_TABLE_WIDTH * column.share / 100 for column in view.tables[0].columns]
        _tables(_Sheet(book, view.title, widths, cover), view)
        _statement(_Sheet(book, view.statement.title, _STATEMENT_WIDTHS, cover), view)
    return output.getvalue()


class _Sheet:
    """Filled from the top. Rows are given their heights, since Excel fits none to merged cells."""

    def __init__(self, book: Any, name: str, widths: Sequence[float], cover: Cover) -> None:
        name = _NOT_IN_A_SHEET_NAME.sub(" ", writable(name))[:31].strip("' ")
        taken = {sheet.name.lower() for sheet in book.worksheets()}
        self.page = book.add_worksheet(name if name and name.lower() not in taken else None)
        self.row, self._book, self._widths = 0, book, widths
        for column, width in enumerate(widths):
            self.page.set_column(column, column, width)
        self.page.set_paper(_A4)
        self.page.set_margins(left=0.5, right=0.5, top=0.6, bottom=0.7)
        self.page.fit_to_pages(1, 0)
        self.page.hide_gridlines(2)
        self.page.set_footer(f"&L{writable(' · '.join(cover.marks))[:100].replace('&', '&&')}&R&P / &N")

    def cells(self, cells: Sequence[tuple[str, Style]], least: float = 0) -> None:
        """Text that is too long for one row goes on in the next, where Excel would hide or cut it."""
        pieces = [_pieces(text, width) for (text, _), width in zip(cells, self._widths, strict=False)]
        for place in range(max(map(len, pieces))):
            texts = [each[place] if place < len(each) else "" for each in pieces]
            for column, (text, (_, style)) in enumerate(zip(texts, cells, strict=True)):
                self._write(column, text, self._format(style))
            self._next(max(least, *map(_height, texts, self._widths)))

    def across(self, text: str, least: float = 0, **style: Any) -> None:
        for piece in _pieces(writable(text), sum(self._widths)):
            self.merged(self.row, 0, len(self._widths) - 1, piece, style)
            self._next(max(least, _height(piece, sum(self._widths))))

    def merged(self, top: int, left: int, right: int, text: str, style: Style) -> None:
        """Down to the current row."""
        form = self._format(style)
        self.page.merge_range(top, left, self.row, right, "", form)
        self._write(left, text, form, top)

    def gap(self) -> None:
        self._next(_LINE / 2)

    def _write(self, column: int, text: str, form: Any, row: int | None = None) -> None:
        # XlsxWriter would take <r>…</r> for markup of its own.
        text += " " if text.endswith("</r>") else ""
        self.page.write_string(self.row if row is None else row, column, text, form)

    def _format(self, style: Style) -> Any:
        """The quote prefix keeps a cell that begins with = as text after it is edited, too."""
        plain = {"font_size": 10, "text_wrap": True, "valign": "top", "quote_prefix": True}
        return self._book.add_format(plain | style)

    def _next(self, height: float) -> None:
        self.page.set_row(self.row, min(height, _TALLEST))
        self.row += 1


def _height(text: str, width: float) -> float:
    """An estimate on the tall side. Widths are in digits, of which a Chinese character takes two."""

    def lines(paragraph: str) -> int:
        length = sum(2 if unicodedata.east_asian_width(each) in "WF" else 0.9 for each in paragraph)
        return max(1, math.ceil(length / width))

    return _LINE * sum(map(lines, text.split("\n"))) + 4


def _pieces(text: str, width: float) -> list[str]:
    """Each fits one row. They are cut after a paragraph or a word, where there is one."""
    pieces = []
    while _height(text[:_LONGEST_CELL], width) > _TALLEST:
        end = min(len(text), _LONGEST_CELL)
        while _height(text[:end], width) > _TALLEST:
            end = end * 9 // 10
        end = next((at + 1 for mark in "\n。 " if (at := text.rfind(mark, end // 2, end)) > 0), end)
        pieces.append(text[:end].rstrip("\n"))
        text = text[end:]
    return [*pieces, text]


def _heading(sheet: _Sheet, title: str, view: TenderView) -> None:
    sheet.across(title, least=24, bold=True, font_size=14)
    for notice in view.notices:
        sheet.across(sentences(notice.title, notice.text), bold=True, font_color=f"#{NOTICE_COLOUR}")


def _tables(sheet: _Sheet, view: TenderView) -> None:
    sheet.page.set_landscape()
    _heading(sheet, view.title, view)
    sheet.across(view.statement.identity)
    for table in view.tables:
        sheet.gap()
        _table(sheet, table)
    sheet.gap()
    for note in view.notes:
        sheet.across(note, font_size=9)
    for line in view.statement.countersigning:
        sheet.across(f"{line.label}  {line.value or '_' * 30}", least=26, valign="bottom")


def _table(sheet: _Sheet, table: Table) -> None:
    sheet.across(table.caption, bold=True)
    head = {"bold": True, "border": 1, "bg_color": f"#{HEAD_COLOUR}"}
    sheet.cells([(writable(column.head), head) for column in table.columns])
    for row in table.rows:
        verdict = {"border": 1, "font_color": f"#{TONE_COLOURS[row.tone]}"}
        sheet.cells(
            [
                (
                    "\n".join(writable(line.text) for line in row.cells[column.key]),
                    verdict if column.key == "deviation" else {"border": 1},
                )
                for column in table.columns
            ]
        )
    for note in table.notes:
        sheet.across(note)


def _statement(sheet: _Sheet, view: TenderView) -> None:
    statement = view.statement
    _heading(sheet, statement.title, view)
    sheet.gap()
    for fact in (
        *statement.facts,
        *(Labelled(statement.products_title, each) for each in statement.products),
    ):
        sheet.cells([(writable(fact.label), {"bold": True}), (writable(fact.value), {})])
    sheet.gap()
    for sentence in (statement.declaration, *statement.outcome):
        sheet.across(sentence)
    if statement.deviations:
        sheet.across(statement.deviations_title, bold=True)
    for sentence in statement.deviations:
        sheet.across(sentence)
    sheet.gap()
    top, blank = sheet.row, {"bottom": 1, "valign": "bottom"}
    for line in statement.signing:
        sheet.cells([(writable(line.label), blank), (writable(line.value), blank)], least=26)
    sheet.row -= 1
    sheet.merged(top, 2, 2, writable(statement.stamp), {"border": 3, "align": "center", "valign": "vcenter"})
