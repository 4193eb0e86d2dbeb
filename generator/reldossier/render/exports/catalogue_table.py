"""The home page's table as a workbook. Figures are numbers, rounded down; users' text stays text."""

import io
import math
from collections.abc import Iterator
from typing import NamedTuple

from reldossier.render.exports.office import HEAD_COLOUR, moment, writable
from reldossier.render.language.voice import Voice
from reldossier.render.views.claims import ClaimCells
from reldossier.render.views.site.headline import Figure
from reldossier.render.views.site.index import Home, ProductRow


class Cell(NamedTuple):
    """`head` is a key under `site.sheet` in the wording."""

    head: str
    value: str | float | None
    width: int = 14


def catalogue_xlsx(home: Home, voice: Voice) -> bytes:
    import xlsxwriter

    rows = [list(_cells(product, voice)) for product in home.products]
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": moment(None)})
        sheet = book.add_worksheet()
        top = {"text_wrap": True, "valign": "top"}
        head = book.add_format(top | {"bold": True, "bg_color": f"#{HEAD_COLOUR}"})
        text, number = book.add_format(top), book.add_format(top | {"num_format": "#,##0"})
        for column, cell in enumerate(rows[0]):
            sheet.set_column(column, column, cell.width)
            sheet.write_string(0, column, voice.t(f"site.sheet.{cell.head}"), head)
        for line, cells in enumerate(rows, 1):
            for column, (_, value, _) in enumerate(cells):
                if isinstance(value, str):
                    # XlsxWriter would take <r>…</r> for markup of its own.
                    sheet.write_string(line, column, writable(value).replace("</r>", "</r> "), text)
                elif value is not None:
                    sheet.write_number(line, column, value, number)
        sheet.autofilter(0, 0, len(rows), len(rows[0]) - 1)
        sheet.freeze_panes(1, 1)
    return output.getvalue()


def _cells(product: ProductRow, voice: Voice) -> Iterator[Cell]:
    card, shown, t = product.card, product.headline, voice.t
    joined = t("format.clause_separator").join
    yield Cell("product", voice.text(card.name), 36)
    yield Cell("id", card.id, 20)
    yield Cell("family", voice.text(card.family), 22)
    yield Cell("remarks", joined((*product.tags, *(() if card.repairable else (t("site.sheet.mttf"),)))), 18)
    for name, figure in (("predicted", shown.predicted), ("field", shown.field), ("test", shown.test)):
        yield Cell(name, _whole_hours(figure))
        yield Cell(f"{name}_basis", joined(filter(None, (figure.basis, *figure.marks))) if figure else "", 40)
    others = filter(None, (*shown.other_tests, shown.availability, shown.service_life))
    yield Cell("others", joined(_in_words(each, voice) for each in others), 46)
    yield Cell("verdicts", joined(_verdicts(product, voice)), 56)
    for name, date in (("field", card.field_as_of), ("test", card.tested_on), ("dossier", card.date)):
        yield Cell(f"{name}_date", voice.n.date(date) if date else "")


def _whole_hours(figure: Figure | None) -> int | None:
    return math.floor(figure.value * (1 + 1e-14)) if figure and figure.value else None


def _in_words(figure: Figure, voice: Voice) -> str:
    value = voice.t.listed(filter(None, (figure.shown, figure.basis, *figure.marks)))
    return voice.t("format.labelled", label=figure.label, value=value)


def _verdicts(product: ProductRow, voice: Voice) -> Iterator[str]:
    t, cells = voice.t, ClaimCells(voice)
    for claim in product.claims:
        said = (cells.verdict(claim.verdict), cells.caveat(claim.name, claim.rate_rejected), claim.caveat)
        label = f"{claim.label} {cells.sign(claim.name)} {claim.target}"
        yield t("format.labelled", label=label, value=t.listed(filter(None, said)))
    for test in product.tests:
        yield t("format.labelled", label=test.kind, value=test.verdict_words)
