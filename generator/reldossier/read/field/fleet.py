"""A fleet list and its log to FieldData."""

import dataclasses
from itertools import compress
from typing import Any

import numpy as np

from reldossier.read.field.log import read_log
from reldossier.read.field.operating_time import end_at_failure, operating_hours, with_ages
from reldossier.read.field.rows import report
from reldossier.read.field.service import Service, read_service
from reldossier.read.field.totals import Totals, stated_totals, with_log, without_log
from reldossier.read.tables import Table
from reldossier.records.design import Design
from reldossier.records.field import FieldData, Flags, Fleet, Floats
from reldossier.records.product import ProductSpec


def field_data(
    table: Table | None, log: Table | None, spec: ProductSpec, design: Design | None, log_refused: bool
) -> FieldData | None:
    """None after an error. Whatever can still be checked is checked."""
    service = read_service(table, spec.field) if table else None
    events = read_log(log, service, spec.field, design) if log else None
    if table is None or service is None:
        return None
    stated = stated_totals(table)
    if log_refused:
        return None
    totals = with_log(table, stated, events, log) if events and log else without_log(stated)
    if log and log.refused:
        return None
    if not spec.repairable:
        service = end_at_failure(service, totals, events, log)
    hours = operating_hours(service, totals, events, spec.repairable)
    blank = _without_failure_count(service, totals)
    if table.refused or (log and log.refused):
        return None
    kept = ~service.later & ~blank
    if not hours[kept].any():
        table.problems.error(
            table.header, "found no operating time in any row; expected some hours of service"
        )
        return None
    if events:
        events = with_ages(events, service, hours, spec.repairable)
        events = dataclasses.replace(events, row=(np.cumsum(kept) - 1)[events.row])
    reasons = {"later": service.later, "blank": blank}
    left_out = {reason: int(service.count[rows].sum()) for reason, rows in reasons.items() if rows.any()}
    skipped = sum(
        line.reason in ("total", "comment") for each in (table, log) if each for line in each.skipped
    )
    return FieldData(_fleet(service, hours, totals, kept), events, left_out, skipped, table.header)


def _without_failure_count(service: Service, totals: Totals) -> Flags:
    """Rows to leave out: their hours would count as free of failures, which nobody has said."""
    table, blank = service.table, np.isnan(totals["failures"])
    report(
        table,
        service.later & (totals["failures"] > 0),
        lambda _: "found failures in a row that enters service after as_of; mend the date or move as_of",
    )
    if blank.all():
        message = (
            "no failures are recorded, not even 0, so no MTBF is given; add a `failures` column, or an event "
            "log field/events.csv (its header alone says that nothing happened)"
        )
        if not table.refused:
            table.problems.warning(table.header, message)
        return ~blank
    blank &= ~service.later
    message = "failures: found a blank, which is not 0, so this row is left out; write the count, 0 for none"
    report(table, blank, lambda _: message, warning=True)
    return blank


def _fleet(service: Service, hours: Floats, totals: Totals, kept: Flags) -> Fleet:
    def texts(column: list[Any]) -> tuple[Any, ...]:
        return tuple(compress(column, kept.tolist()))

    table, span = service.table, service.end - service.start
    return Fleet(
        serial=texts(table.texts("serial")),
        site=texts(table.wordings("site")),
        revision=texts(table.texts("revision")),
        note=texts(table.wordings("note")),
        count=service.count[kept],
        hours=hours[kept],
        start=service.start[kept],
        end=service.end[kept],
        running=service.running[kept],
        duty=np.minimum(np.divide(hours, span, out=np.ones(len(span)), where=span > 0), 1)[kept],
        warranty_left=np.full(len(span), np.nan)[kept],
        untied=np.zeros(len(span), bool)[kept],
        from_dates=np.isnan(service.stated)[kept],
        from_shipment=service.from_shipment[kept],
        device=service.device[kept],
        earlier=service.earlier(np.where(kept, hours, 0))[kept],
        totals={name: column[kept] for name, column in totals.items()},
    )
