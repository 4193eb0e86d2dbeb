"""`reldossier field`: how a fleet list and an event log are read."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from reldossier.cli.bom import Columns, Decimal, Encoding, Sheet, stated_options
from reldossier.cli.console import BAD_INPUT, AsJson, printable, report, reporting

if TYPE_CHECKING:
    from reldossier.read.field.preview import FieldPreview
    from reldossier.records.field import FieldData

AsOf = Annotated[
    str | None,
    typer.Option(metavar="DATE", help="The day up to which the records are complete; else their last date."),
]
DateOrder = Annotated[
    str | None, typer.Option(metavar="day-first|month-first", help="How to read dates such as 03/04/2024.")
]


def field(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="A fleet list, an event log or both, as exported.")
    ],
    as_json: AsJson = False,
    as_of: AsOf = None,
    date_order: DateOrder = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    columns: Columns = None,
) -> None:
    """Show how field records are read: each column's use, the rows left out, and the hours and failures."""
    from reldossier.read.field.preview import assign_roles, load_file, preview_field
    from reldossier.render.exports.results_file import as_json as to_json

    options = stated_options(sheet, encoding, decimal, columns)
    if len(files) > 2:
        raise typer.BadParameter("expected a fleet list and at most one event log", param_hint="FILE")
    if len(files) > 1 and (sheet or columns):
        raise typer.BadParameter("--sheet and --column are for one file at a time", param_hint="FILE")
    stated = field_keys(as_of, date_order)
    with reporting():
        roles = assign_roles(
            [load_file(file) for file in files], stated | dict.fromkeys(("fleet", "events"), options)
        )
        found = preview_field(roles, stated | dict.fromkeys(roles, options))
    if as_json:
        print(to_json(_as_data(found)), end="")
    else:
        _print(found)
    report(found.problems)
    if found.has_errors:
        raise typer.Exit(BAD_INPUT)


def field_keys(as_of: str | None, date_order: str | None) -> dict[str, Any]:
    return {key: value for key, value in {"as_of": as_of, "date_order": date_order}.items() if value}


def assumptions(found: "FieldPreview") -> list[str]:
    """What was taken for granted, to be said aloud."""
    said = {
        "as_of": f"as_of is taken as {found.spec.field.as_of}, the last date in the records; "
        "give the day up to which they are complete",
        "repairable": "The rows are lives that end in a failure, so the product is taken as not repairable",
    }
    return [said[key] for key in found.assumed]


def _totals(data: "FieldData", repairable: bool) -> dict[str, Any]:
    import numpy as np

    from reldossier.compute.field.exposure import devices, row_hours, spells

    failures = data.fleet.totals["failures"]
    return {
        "devices": int(devices(data.fleet)[1].sum()),
        "hours": float(row_hours(spells(data, repairable)).sum()),
        "failures": None if np.isnan(failures).any() else int(failures.sum()),
    }


def totals_line(data: "FieldData", repairable: bool) -> str:
    seen = _totals(data, repairable)
    failures = "not recorded" if seen["failures"] is None else seen["failures"]
    return f"Devices: {seen['devices']}, operating hours: {seen['hours']:.0f}, relevant failures: {failures}"


def _as_data(found: "FieldPreview") -> dict[str, Any]:
    return {
        "fleet": found.readings.get("fleet"),
        "events": found.readings.get("events"),
        "as_of": found.spec.field.as_of,
        "repairable": found.spec.repairable,
        "assumed": found.assumed,
        **(
            _totals(found.data, found.spec.repairable)
            if found.data
            else dict.fromkeys(("devices", "hours", "failures"))
        ),
        "errors": [each for each in found.problems if each.severity == "error"],
        "warnings": [each for each in found.problems if each.severity == "warning"],
    }


def _print(found: "FieldPreview") -> None:
    from reldossier.render.language.voice import Voice
    from reldossier.render.terminal.tables import reading_lines

    titles = {"fleet": "Fleet list", "events": "Event log"}
    for role, reading in found.readings.items():
        print(titles[role], end=" ")
        print(*map(printable, reading_lines(reading, Voice("en"))), "", sep="\n")
    for line in [
        *assumptions(found),
        *([totals_line(found.data, found.spec.repairable)] if found.data else []),
    ]:
        print(line)
    if "fleet" not in found.readings:
        print("Name the fleet list too, to see the hours and failures.")
