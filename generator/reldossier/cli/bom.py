"""`reldossier bom`: how a parts list is read."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from reldossier.cli.console import AsJson, print_table, printable, report, reporting

if TYPE_CHECKING:
    from reldossier.loading.preview import Preview
    from reldossier.records.parts import Part

Sheet = Annotated[str | None, typer.Option(metavar="NAME", help="The workbook's sheet.")]
Encoding = Annotated[str | None, typer.Option(metavar="NAME", help="Such as gbk, big5 or windows-1252.")]
Decimal = Annotated[str | None, typer.Option(metavar="point|comma", help="The decimal mark.")]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", metavar="NAME=HEADER", help="Which header is which column; may be repeated."),
]
Ignore = Annotated[
    list[str] | None, typer.Option(metavar="HEADER", help="A column to leave unread; may be repeated.")
]
Select = Annotated[
    list[str] | None,
    typer.Option(metavar="HEADER=VALUE", help="Only the rows with this value; may be repeated."),
]
MOST_ROWS_IN_A_TABLE = 1000  # longer lists are printed as plain lines, which is far quicker


def bom(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A parts list, as it was exported.")],
    as_json: AsJson = False,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    columns: Columns = None,
    ignore: Ignore = None,
    select: Select = None,
) -> None:
    """Show how a BOM is read: encoding, header, columns, and each row's type with the reason."""
    import json

    from reldossier.loading.preview import preview

    with reporting():
        found = preview(file, stated_options(sheet, encoding, decimal, columns, ignore, select))
    if as_json:
        print(
            json.dumps(_as_data(found), ensure_ascii=False, indent=2 if len(found.parts) < 10_000 else None)
        )
    else:
        _print(found)
    report(found.warnings)


def stated_options(
    sheet: str | None,
    encoding: str | None,
    decimal: str | None,
    columns: list[str] | None,
    ignore: list[str] | None = None,
    select: list[str] | None = None,
) -> dict[str, Any]:
    """The options as the keys of `bom:` in product.yaml."""
    pairs = [each.partition("=") for each in columns or ()]
    if not all(equals for _, equals, _ in pairs):
        raise typer.BadParameter("expected NAME=HEADER, as in quantity=Menge", param_hint="--column")
    mapped = {name.strip(): header or None for name, _, header in pairs}
    selected: dict[str, list[str]] = {}
    for header, equals, value in (each.partition("=") for each in select or ()):
        if not equals:
            raise typer.BadParameter("expected HEADER=VALUE, as in Variant=A", param_hint="--select")
        selected.setdefault(header, []).append(value)
    given = {
        "sheet": sheet,
        "encoding": encoding,
        "decimal": decimal,
        "columns": mapped,
        "ignore": ignore,
        "select": selected,
    }
    return {key: value for key, value in given.items() if value}


def counts(parts: Sequence["Part"]) -> str:
    """One line on what the list holds."""
    fitted = [part for part in parts if part.row.fitted]
    amounts = {
        "fitted parts": fitted,
        "of them with an assumed type": [part for part in fitted if part.choice.guess and part.entry],
        "with no rate by design": [part for part in fitted if part.status == "no-rate-by-design"],
        "without a rate": [part for part in fitted if part.status == "unrated"],
    }
    told = ", ".join(
        f"{label}: {sum(part.row.quantity for part in own):.12g}" for label, own in amounts.items()
    )
    return f"Rows: {len(parts)}, not fitted: {len(parts) - len(fitted)}; {told}"


def _as_data(found: "Preview") -> dict[str, Any]:
    layout = found.layout
    return {
        "encoding": layout.encoding,
        "sheet": layout.header.sheet,
        "header_line": layout.header.line,
        "columns": {header: name or None for header, name in layout.columns},
        "rows": [
            {
                "line": part.row.location.line,
                "designators": part.row.designators,
                "quantity": int(part.row.quantity) if part.row.quantity % 1 == 0 else part.row.quantity,
                "fitted": part.row.fitted,
                "part": str(part.row.name),
                "rate_id": part.choice.rate_id or None,
                "failure_rate": part.row.failure_rate,
                "reason": part.choice.reason or None,
                "guess": part.choice.guess or None,
            }
            for part in found.parts
        ],
        "skipped": [{"line": at.line, "reason": reason, "text": text} for at, reason, text in found.skipped],
        "warnings": [
            {"file": at.file, "line": at.line, "message": message} for _, at, message in found.warnings
        ],
    }


def _print(found: "Preview") -> None:
    from reldossier.render.exports.parts_table import reason_of
    from reldossier.render.language.wording import Wording

    t, layout = Wording("en"), found.layout
    facts = {
        "Format": layout.kind,
        "Encoding": layout.encoding,
        "Delimiter": layout.delimiter and repr(layout.delimiter),
        "Sheet": layout.header.sheet,
        "Header": f"line {layout.header.line}",
        "Columns": ", ".join(f"{header} → {name}" for header, name in layout.columns if name),
        "Not read": ", ".join(header for header, name in layout.columns if not name),
    }
    for label, value in facts.items():
        if value:
            print(printable(f"{label + ':':<11}{value}"))
    rows = []
    for part in found.parts:
        row, choice = part.row, part.choice
        why = reason_of(choice, t) + (f". {t(f'parts.guesses.{choice.guess}')}" if choice.guess else "")
        taken = part.entry.id if part.entry else t(f"parts.status.{part.status}").lower()
        if row.fitted and row.failure_rate is not None:
            taken = f"{row.failure_rate:g} per 10⁶ h"
        cells = (row.designator_runs, f"{row.quantity:.12g}", str(row.name), taken)
        rows.append((str(row.location.line), *cells, why if row.fitted else row.not_fitted_mark))
    print()
    if len(rows) > MOST_ROWS_IN_A_TABLE:
        print("\n".join("\t".join(map(printable, cells)) for cells in rows))
    else:
        print_table("Parts", ("Line", "Designators", "Quantity", "Part", "Type", "Reason"), "rlrlll", rows)
    skipped = [(str(at.line), t(f"parts.skipped.{reason}"), text[:100]) for at, reason, text in found.skipped]
    print_table("Lines that are no parts", ("Line", "Kind", "Text"), "rll", skipped)
    print(counts(found.parts))
