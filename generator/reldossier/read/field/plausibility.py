"""Field records that can be read, but are hard to believe."""

import datetime

import numpy as np

from reldossier.read.field.rows import report, report_repeats
from reldossier.read.field.service import Service, names_of
from reldossier.read.field.times import calendar_hours, day_of
from reldossier.read.tables import Table
from reldossier.read.tables.selection import selected_heading
from reldossier.read.tables.table import yaml_text
from reldossier.records.values import HOURS_PER_YEAR

# Published reports state a few per cent more hours than their own dates allow.
HOURS_BEYOND_DATES = 1.1
_EARLY = calendar_hours(datetime.date(1971, 1, 1))  # takes in 1970-01-01, which stands for "no date"
_EARLY_AS_NUMBER = calendar_hours(datetime.date(1995, 1, 1))
_LONE_LEAD = 10 * HOURS_PER_YEAR


def check_service(service: Service, as_of: float) -> None:
    table, span = service.table, service.end - service.start
    report(
        table,
        service.later,
        lambda row: (
            f"in_service: {day_of(service.earliest[row])} is after as_of, {day_of(as_of)}, so this row is "
            "left out; mend the date, move as_of or remove the row"
        ),
        warning=True,
    )
    report(
        table,
        service.stated > HOURS_BEYOND_DATES * (span + service.blur) + 24,
        lambda row: (
            f"{(table.columns.get('hours') or table.columns.get('total_hours') or table.headings[0]).text}: "
            f"found {service.stated[row]:.12g} h, and used it, but its dates hold only {span[row]:.0f} h; "
            "expected the hours of one device. Mend the hours or the dates, or name the column "
            "`total_hours`"
        ),
        warning=True,
    )
    _check_early_starts(service)
    if not all(names_of(table)) and "first_serial" not in table:
        # Bare lives tie all the time; a repeated site, date or batch is more likely a slip.
        named = np.array(table.raw("site"), bool) | np.array(table.raw("note"), bool)
        report_repeats(table, named | ~np.isnan(service.start) | (service.count > 1))


def _check_early_starts(service: Service) -> None:
    table, start = service.table, service.start
    later_ones = np.sort(start[~np.isnan(start)])[1:]
    lone = start < later_ones[0] - _LONE_LEAD if len(later_ones) >= 5 else np.zeros(len(table), bool)
    for name, rows in (("shipped", service.from_shipment), ("in_service", ~service.from_shipment)):
        cells = table.raw(name)
        early = rows & (start < _EARLY_AS_NUMBER)
        for row in np.flatnonzero(early | (rows & lone)).tolist():
            as_number = len(cells[row]) == 5 and cells[row].isdigit() and early[row]
            if as_number or start[row] < _EARLY or lone[row]:
                header = table.columns[name].text
                cure = f"if it is a quantity, state {table.yaml_to_read(header, 'count')}"
                table.problems.warning(
                    table.location(row),
                    f"{header}: {cells[row]!r} is read as {day_of(start[row])}, which may be before the "
                    f"product was made; {cure if as_number else 'check the date'}",
                )
                break


def check_one_model(table: Table) -> None:
    """An export often covers every product of the company."""
    chosen = [selected_heading(table, header) for header in table.options.select]
    if "model" not in table or any(each and each.name == "model" for each in chosen):
        return
    models = sorted({cell.casefold(): cell for cell in sorted(set(table.raw("model")) - {""})}.values())
    if len(models) > 1:
        header = table.columns["model"].text
        shown = ", ".join(repr(model[:40]) for model in models[:6]) + (" …" if len(models) > 6 else "")
        table.problems.warning(
            table.header,
            f"the column {table.columns['model'].text!r} holds {len(models)} models ({shown}), and all are "
            "counted as this product; state "
            f"{table.yaml(f'select: {{{yaml_text(header)}: [{yaml_text(models[0])}]}}')} with those that "
            f"are, or {table.yaml_to_ignore(header)} if all are",
        )
