"""A tender's statement and compliance table as a Word document, for pasting into the buyer's forms."""

import datetime
import io
import zipfile
from collections.abc import Sequence
from typing import Any

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.table import _Cell as WordCell
from docx.text.paragraph import Paragraph

from reldossier.render.exports.office import HEAD_COLOUR, NOTICE_COLOUR, TONE_COLOURS, moment, writable
from reldossier.render.language.voice import Voice
from reldossier.render.views.covers import Cover
from reldossier.render.views.remarks import sentences
from reldossier.render.views.tender import TenderView
from reldossier.render.views.tender.cells import Line
from reldossier.render.views.tender.statement import Statement
from reldossier.render.views.tender.table import Table

_SHORT_SIDE, _LONG_SIDE, _MARGIN = 210, 297, 18  # mm, of A4
_IN_TABLES, _ASIDE = 8.5, 8  # points
_LONGEST_PROPERTY = 255
_LONGEST_UNSPLIT = 25  # characters for each per cent of the table's width: a page of Chinese


def tender_docx(view: TenderView, cover: Cover, voice: Voice, date: datetime.date | None) -> bytes:
    document = docx.Document()
    _set_up(document, cover, voice, date)
    _heading(document, view.statement.title, view)
    _statement(document, view.statement)
    wide = document.add_section()
    wide.orientation, wide.page_width, wide.page_height = WD_ORIENT.LANDSCAPE, Mm(_LONG_SIDE), Mm(_SHORT_SIDE)
    _heading(document, view.title, view)
    _say(document.add_paragraph(), view.statement.identity, size=_IN_TABLES)
    for table in view.tables:
        _table(document, table)
    for note in view.notes:
        _say(document.add_paragraph(), note, size=_ASIDE).paragraph_format.keep_with_next = True
    blanks = (
        voice.t("format.labelled", label=each.label, value=each.value or "_" * 18)
        for each in view.statement.countersigning
    )
    _say(document.add_paragraph(), "\u2003\u2003".join(blanks)).paragraph_format.space_before = Mm(8)
    return _repeatable(document)


def _set_up(document: Document, cover: Cover, voice: Voice, date: datetime.date | None) -> None:
    """Also takes out what python-docx's own template says of itself."""
    properties = document.core_properties
    properties.title = writable(cover.title)[:_LONGEST_PROPERTY]
    properties.author = properties.last_modified_by = writable(cover.organisation)[:_LONGEST_PROPERTY]
    properties.comments = ""
    properties.created = properties.modified = moment(date)
    links = document.part.package.rels
    for key in [key for key, link in links.items() if link.reltype == RELATIONSHIP_TYPE.THUMBNAIL]:
        del links[key]
    # Told that Latin text is Chinese, a word processor breaks lines within numbers.
    latin = "en-GB" if voice.language.partition("-")[0] in ("en", "zh") else voice.language
    for name, size, chinese in (("Normal", 10, "SimSun"), ("Heading 1", 15, "SimHei")):
        style = document.styles[name]
        style.font.size = Pt(size)
        properties_of_runs = style.element.get_or_add_rPr()
        properties_of_runs.get_or_add_rFonts().attrib.clear()
        style.font.name = "Arial"
        properties_of_runs.rFonts.set(qn("w:eastAsia"), chinese)
        properties_of_runs.append(_element("lang", val=latin, eastAsia="zh-CN"))
        style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(0), Pt(5)
        style.paragraph_format.line_spacing = 1
    document.styles["Heading 1"].font.color.rgb = RGBColor.from_string(voice.colour.removeprefix("#"))
    page = document.sections[0]
    page.page_width, page.page_height = Mm(_SHORT_SIDE), Mm(_LONG_SIDE)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(_MARGIN)
    page.footer_distance = Mm(9)
    footer = page.footer.paragraphs[0]
    _say(footer, " · ".join(filter(None, (cover.title, cover.reference, *cover.marks, " "))), size=_ASIDE)
    number = _element("fldSimple", instr="PAGE")
    number.append(_say(footer, "1", size=_ASIDE).runs[-1].element)
    footer._p.append(number)


def _heading(document: Document, title: str, view: TenderView) -> None:
    document.add_heading(writable(title), 1)
    for notice in view.notices:
        _say(document.add_paragraph(), sentences(notice.title, notice.text), bold=True, colour=NOTICE_COLOUR)


def _statement(document: Document, statement: Statement) -> None:
    facts = _grid(document, (44, 130))
    listed = [(each.label, [each.value]) for each in statement.facts]
    for label, values in [*listed, (statement.products_title, list(statement.products))]:
        name, value = facts.add_row().cells
        _fill(name, [Line(label)])
        _fill(value, [Line(each) for each in values])
    _say(document.add_paragraph(), statement.declaration).paragraph_format.space_before = Mm(4)
    for sentence in statement.outcome:
        _say(document.add_paragraph(), sentence)
    if statement.deviations:
        _say(document.add_paragraph(), statement.deviations_title, bold=True)
    for sentence in statement.deviations:
        _say(document.add_paragraph(style="List Bullet"), sentence)
    document.add_paragraph()
    signing = _grid(document, (44, 80, 50))
    for line in statement.signing:
        row = signing.add_row()
        row.height = Mm(10)
        for cell, text in zip(row.cells, (line.label, line.value), strict=False):
            _fill(cell, [Line(text)])
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            cell.paragraphs[0].paragraph_format.keep_with_next = True
    stamp = signing.cell(0, 2).merge(signing.cell(len(statement.signing) - 1, 2))
    stamp.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
    _say(stamp.paragraphs[0], statement.stamp).alignment = WD_ALIGN_PARAGRAPH.CENTER


def _table(document: Document, table: Table) -> None:
    caption = _say(document.add_paragraph(), table.caption, size=9, bold=True).paragraph_format
    caption.keep_with_next, caption.space_before = True, Mm(2)
    grid = _grid(document, [(_LONG_SIDE - 2 * _MARGIN) * each.share / 100 for each in table.columns])
    head = grid.add_row()
    head._tr.get_or_add_trPr().append(_element("tblHeader"))
    for cell, column in zip(head.cells, table.columns, strict=True):
        _fill(cell, [Line(column.head, strong=True)], _IN_TABLES)
        cell.paragraphs[0].paragraph_format.keep_with_next = True
        cell._tc.get_or_add_tcPr().append(_element("shd", val="clear", color="auto", fill=HEAD_COLOUR))
    for row in table.rows:
        added = grid.add_row()
        lengths = [sum(len(line.text) for line in row.cells[each.key]) / each.share for each in table.columns]
        # A verdict stays on one page with its remarks. But Word cuts off such a row if no page can hold it.
        if max(lengths) < _LONGEST_UNSPLIT:
            added._tr.get_or_add_trPr().append(_element("cantSplit"))
        for cell, column in zip(added.cells, table.columns, strict=True):
            colour = TONE_COLOURS[row.tone] if column.key == "deviation" else None
            _fill(cell, row.cells[column.key], _IN_TABLES, colour)
    for note in table.notes or ("",):
        _say(document.add_paragraph(), note, size=_ASIDE)


def _grid(document: Document, widths: Sequence[float]) -> Any:
    """A table without rows. python-docx gives no types for adding them."""
    grid = document.add_table(0, len(widths), "Table Grid")
    grid.autofit = False
    for column, width in zip(grid.columns, widths, strict=True):
        column.width = Mm(width)
    return grid


def _fill(
    cell: WordCell, lines: Sequence[Line], size: float | None = None, colour: str | None = None
) -> None:
    for place, line in enumerate(lines):
        paragraph = cell.add_paragraph() if place else cell.paragraphs[0]
        paragraph.paragraph_format.space_before = paragraph.paragraph_format.space_after = Pt(1.5)
        _say(
            paragraph, line.text, _ASIDE if line.aside else size, line.strong, colour if line.strong else None
        )


def _say(
    paragraph: Paragraph, text: str, size: float | None = None, bold: bool = False, colour: str | None = None
) -> Paragraph:
    font = paragraph.add_run(writable(text)).font
    font.bold, font.size = bold or None, Pt(size) if size else None
    if colour:
        font.color.rgb = RGBColor.from_string(colour)
    return paragraph


def _element(name: str, **attributes: str) -> Any:
    """For what python-docx has no property for."""
    return OxmlElement(f"w:{name}", {qn(f"w:{key}"): value for key, value in attributes.items()})


def _repeatable(document: Document) -> bytes:
    """python-docx stamps each member of the archive with the clock."""
    saved, output = io.BytesIO(), io.BytesIO()
    document.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return output.getvalue()
