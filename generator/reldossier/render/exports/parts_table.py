"""The whole parts list as CSV, for attachment and download."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from reldossier.compute.parts_summary import Line
from reldossier.records.design import MAIN_ASSEMBLY
from reldossier.records.parts import Choice
from reldossier.render.language.wording import Wording
from reldossier.results.product import Results

COLUMNS = (
    *("product", "assembly", "designators", "part", "value", "part_number", "footprint", "status", "type"),
    *("quality", "quantity", "copies", "base"),
)
AFTER_FACTORS = (
    "derating",
    "derating_exponent",
    "rate",
    "inputs",
    "defaults",
    "origin",
    "source",
    "reason",
    "guess",
    "file",
    "sheet",
    "line",
)
# Also after a semicolon, where a spreadsheet set to that delimiter would start a cell.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-+=@－＋＝＠])""")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f]+")

Cells = dict[str, str | float | None]


def parts_csv(results: Results, t: Wording) -> bytes:
    """Every row, counted or not, and every skipped line. The rates add up to the all-parts rate."""
    lines = results.parts.lines if results.parts else ()
    factors = list({name: None for line in lines if line.terms for name in _factors(line)})
    output = io.StringIO()
    writer = csv.DictWriter(output, [*COLUMNS, *factors, *AFTER_FACTORS])
    writer.writerow({name: name if name in factors else t(f"parts.csv.{name}") for name in writer.fieldnames})
    for cells in _rows(results, t, t.language):
        writer.writerow({name: _inert(cell) for name, cell in cells.items()})
    return output.getvalue().encode("utf-8-sig", "replace")


def inert_csv(headers: Sequence[str], rows: Iterable[Mapping[str, str]]) -> bytes:
    """A table in which a spreadsheet takes no cell for a formula."""
    output = io.StringIO()
    writer = csv.DictWriter(output, headers)
    writer.writeheader()
    writer.writerows({name: _inert(cell) for name, cell in row.items()} for row in rows)
    return output.getvalue().encode("utf-8-sig", "replace")


def reason_of(choice: Choice, t: Wording) -> str:
    return t(f"parts.reasons.{choice.reason or 'unknown'}", text=choice.matched)


def _inert(cell: str | float | None) -> str:
    if isinstance(cell, str):
        return _FORMULA.sub(r"\1'", _CONTROLS.sub(" ", cell))
    return "" if cell is None else f"{cell:.12g}"


def _rows(results: Results, t: Wording, language: str) -> Iterator[Cells]:
    for line in results.parts.lines if results.parts else ():
        place = line.place
        unnamed = t("terms.main_assembly") if place.id == MAIN_ASSEMBLY else place.id
        cells: Cells = {
            "product": place.product.get(language),
            "assembly": place.name.get(language) or unnamed,
        }
        if line.terms or not line.part:
            cells |= {"status": t("parts.status.rated"), "origin": t(f"parts.evidence.{line.evidence}")}
            cells |= {"rate": line.rate, "source": line.source.get(language)}
        yield cells | (_part_cells(line, t, language) or {"quantity": line.quantity, "base": line.base})
    for (file, number, sheet), reason, text in results.parts.skipped if results.parts else ():
        status = t("parts.status.skipped", reason=t(f"parts.skipped.{reason}"))
        yield {"part": text, "status": status, "file": file, "sheet": sheet, "line": number}


def _part_cells(line: Line, t: Wording, language: str) -> Cells:
    if line.part is None:
        return {}
    part, row = line.part, line.part.row
    cells: Cells = {
        "designators": ", ".join(row.designators),
        "part": row.name.get(language),
        "value": row.value,
        "part_number": row.part_number,
        "footprint": row.footprint,
        "quantity": row.quantity,
        "copies": line.place.copies,
        "type": part.entry.id if part.entry else "",
        "quality": part.quality,
        "reason": reason_of(part.choice, t) if row.fitted else row.not_fitted_mark,
        "file": row.location.file,
        "sheet": row.location.sheet,
        "line": row.location.line,
    }
    if line.terms is None:
        return cells | {"status": t(f"parts.status.{line.evidence}")}
    if line.terms.credit != 1:
        cells |= {"derating": row.derating, "derating_exponent": row.derating_exponent}
    guess = t(f"parts.guesses.{part.choice.guess}") if part.choice.guess else ""
    if line.terms.inputs:
        cells["inputs"] = t.listed(
            f"{t(f'stress.inputs.{name}')} {value:.6g}" for name, value in line.terms.inputs
        )
        cells["defaults"] = t.listed(t(f"stress.keys.{name}") for name in line.terms.defaults)
    return cells | {"base": line.terms.base, "guess": guess, **_factors(line)}


def _factors(line: Line) -> dict[str, float]:
    """A row's own factor and the library's of the same name share a column."""
    factors: dict[str, float] = {}
    for name, value in line.terms.factors if line.terms else ():
        factors[name] = factors.get(name, 1.0) * value
    return factors
