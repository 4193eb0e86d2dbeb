"""The FMEDA worksheet as a workbook: to be filled in and read back, and as a download."""

import datetime
import io
from collections.abc import Iterator
from typing import Any

from reldossier.compute.fmeda import Line
from reldossier.read.worksheet import one_line, sheet_words
from reldossier.records.fmeda import SEVERITIES
from reldossier.render.language.voice import Voice
from reldossier.render.views.fmeda import mode_name
from reldossier.results.product import Results

FIT = 1000  # in one failure per 10⁶ h
TO_FILL_IN = ("effect", "coverage", "diagnostic", "severity", "probability", "note")
_MOST_DESIGNATORS = 1000  # in one cell, which holds 32 767 characters
_WIDTHS = {"assembly": 16, "designators": 24, "part": 22, "part_number": 20, "mode": 18, "mode_in_words": 20}
_WIDTHS |= {"rank": 7, "effect": 16, "diagnostic": 34, "note": 26, "undetected": 14, "basis": 40}
_NUMBER_FORMATS = {"share": "0.000", "rate": "0.000", "undetected": "0.000"}
_NO_DATE = datetime.datetime(1980, 1, 1)  # the clock would change the bytes

Cells = dict[str, str | float | None]


def worksheet_xlsx(results: Results, voice: Voice) -> bytes:
    """A line for every mode of every row, the rows with the largest rates first."""
    import xlsxwriter

    assert results.fmeda
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": _NO_DATE})
        sheet, headers = book.add_worksheet("FMEDA"), sheet_words("headers")
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        styles = {name: book.add_format(_style(name)) for name in headers}
        _write(sheet, 0, 0, _title(results, voice), book.add_format({"italic": True}))
        for column, (name, header) in enumerate(headers.items()):
            sheet.set_column(column, column, _WIDTHS.get(name, 11))
            _write(sheet, 1, column, voice.text(header), bold)
        rows = [cells for line in results.fmeda.lines for cells in _rows(line, voice)]
        for rank, cells in enumerate(rows, 1):
            for column, name in enumerate(headers):
                _write(sheet, rank + 1, column, rank if name == "rank" else cells.get(name), styles[name])
        last = len(rows) + 1
        effects = [voice.text(word) for word in sheet_words("effects").values()]
        for name, choices in (("effect", effects), ("severity", list(SEVERITIES))):
            column = list(headers).index(name)
            sheet.data_validation(2, column, last, column, {"validate": "list", "source": choices})
        sheet.autofilter(1, 0, last, len(headers) - 1)
        sheet.freeze_panes(2, 3)
    return output.getvalue()


def _title(results: Results, voice: Voice) -> str:
    made_up = f"{voice.t('notices.made_up_title')} " if results.made_up else ""
    return made_up + voice.t("fmeda.sheet.title", name=results.about.name)


def _style(name: str) -> dict[str, Any]:
    style: dict[str, Any] = {"bg_color": "#FFF8DC"} if name in TO_FILL_IN else {}
    return style | {
        "num_format": _NUMBER_FORMATS.get(name, "@" if name in ("diagnostic", "note") else "General")
    }


def _write(sheet: Any, row: int, column: int, cell: str | float | None, style: Any) -> None:
    """Text is written as text, whatever it looks like."""
    if cell is None or cell == "":
        sheet.write_blank(row, column, None, style)
    elif isinstance(cell, str):
        text = one_line(cell).encode("utf-8", "replace").decode()
        # XlsxWriter would take <r>…</r> for markup of its own.
        sheet.write_string(row, column, text + " " if text.endswith("</r>") else text, style)
    else:
        sheet.write_number(row, column, cell, style)


def _rows(line: Line, voice: Voice) -> Iterator[Cells]:
    split, row, judged = line.split, line.split.row, line.mode.judgement
    basis = voice.t(f"fmeda.sheet.bases.{split.basis}", name=split.distribution)
    cells: Cells = {
        "assembly": row.assembly,
        "part": voice.text(row.name),
        "part_number": row.part_number,
        "mode": line.mode.name,
        "mode_in_words": mode_name(voice, line.mode.name),
        "share": line.mode.share,
        "basis": voice.t("format.clause_separator").join(filter(None, (basis, voice.text(split.source)))),
    }
    if judged:
        cells |= {
            "effect": voice.text(sheet_words("effects")[judged.effect]),
            "coverage": judged.coverage or None,
            "diagnostic": voice.text(judged.diagnostic),
            "severity": judged.severity,
            "probability": judged.probability if judged.probability < 1 else None,
            "note": voice.text(judged.note),
        }
    for start in range(0, len(row.designators) or 1, _MOST_DESIGNATORS):
        names = row.designators[start : start + _MOST_DESIGNATORS]
        part = len(names) / len(row.designators) if names else 1.0
        yield cells | {
            "designators": ", ".join(names),
            "quantity": line.quantity * part,
            "rate": line.rate * part * FIT,
            "undetected": line.dangerous_undetected * part * FIT,
        }
