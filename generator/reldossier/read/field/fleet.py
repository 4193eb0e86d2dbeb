"""A fleet list and its log to FieldData."""

import dataclasses
from collections.abc import Sequence
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from reldossier.read.field import placing
from reldossier.read.field.joining import joined, joined_events
from reldossier.read.field.log import Log, chosen, read_log, warn_of_repeats
from reldossier.read.field.operating_time import downtime_within, end_at_failure, operating_hours, with_ages
from reldossier.read.field.own_log import (
    OwnLog,
    dating_columns,
    end_of_record,
    own_log,
    repeated_failures,
    with_nevada_dates,
)
from reldossier.read.field.plausibility import check_one_model, check_service
from reldossier.read.field.rows import report
from reldossier.read.field.service import (
    Service,
    names_of,
    read_service,
    set_empty_shipments_aside,
    within_warranty,
)
from reldossier.read.field.status import Fates, end_at_last_sign, read_fates
from reldossier.read.field.tickets import check_single_devices, one_for_each_ticket
from reldossier.read.field.times import PRECISIONS
from reldossier.read.field.totals import Totals, stated_totals, with_log, without_log
from reldossier.read.field.tying import UNTIED, set_other_models_aside, tie
from reldossier.read.field.vocabulary import Vocabulary
from reldossier.read.tables import Table
from reldossier.records.design import Design
from reldossier.records.field import Basis, Events, FieldData, FieldSpec, Flags, Fleet, Floats, LeftOut
from reldossier.records.product import ProductSpec
from reldossier.records.tables import SkipReason


def field_data(
    table: Table | None,
    log_tables: Sequence[Table],
    product: ProductSpec,
    design: Design | None,
    log_refused: bool,
) -> FieldData | None:
    """None after an error. Whatever can still be checked is checked."""
    logs = [_read_log_file(each, table, product.field, design) for each in log_tables]
    if table is None:
        return None
    check_one_model(table)
    _leave_own_dates_unread(table, log_tables)
    set_empty_shipments_aside(table)
    spec = with_nevada_dates(table, product.field)
    own = None if logs else repeated_failures(table, spec, product.repairable)
    as_of = end_of_record(table, spec)
    service = read_service(table, spec, as_of)
    check_service(service, as_of)
    logs, service = _tied(logs, service, spec)
    fates = read_fates(table, Vocabulary(spec))
    stated = stated_totals(table, np.where(bool(logs), np.nan, fates.failed * service.count))
    if not logs and (own or _dates_its_failures(table, product)):
        own = own or own_log(table, spec, service.count, stated["failures"], service.start)
        logs = [_read_own_log(own, spec, design, stated)]
    for log in logs:
        placing.check_in_service(log, service, as_of)
    if log_refused or any(log.table.refused for log in logs):
        return None
    return _exposed(_Records(service, fates, stated, logs, log_tables, as_of), product)


class _Records(NamedTuple):
    """The tables as they were read. `logs` may be made from the fleet list, and `log_tables` are files."""

    service: Service
    fates: Fates
    stated: Totals
    logs: list[Log]
    log_tables: Sequence[Table]
    as_of: float


def _exposed(records: _Records, product: ProductSpec) -> FieldData | None:
    """The hours in which failures were seen, and the events that fall in them."""
    table, stated = records.service.table, records.stated
    basis = _basis(records, product.field)
    service = within_warranty(records.service, product.field)
    split = [_counted(placing.at_removal(log, service), service, stated) for log in records.logs]
    log = joined([counted for counted, _ in split]) if split else None
    late = [events for _, events in split if events]
    service, unseen, ended = end_at_last_sign(service, records.fates, log, stated, product)
    totals, log, outages_cut = _totals(service, stated, log, product.repairable)
    if not product.repairable:
        service = end_at_failure(service, totals, log)
    hours = operating_hours(service, totals, log.events if log else None, product.repairable)
    blank = _without_failure_count(service, totals)
    reasons: dict[LeftOut, Flags] = {"later": service.later, "blank": blank, **unseen}
    if table.refused or (log and log.table.refused):
        return None
    kept = ~np.any(list(reasons.values()), axis=0)
    if not (hours * service.count)[kept].any():
        table.problems.error(
            table.header, "found no operating time in any row; expected some hours of service"
        )
        return None
    return FieldData(
        fleet=_fleet(service, hours, totals, kept, records.as_of),
        events=_renumbered(with_ages(log, service, hours, product.repairable), kept) if log else None,
        left_out=_left_out(reasons, service.count),
        skipped=_skipped(("total", "comment"), table, *records.log_tables),
        location=table.header,
        basis=dataclasses.replace(basis, outages_cut=outages_cut, ended_at_last_event=ended),
        after_warranty=_renumbered(joined_events(late), kept) if late else None,
        other_names=frozenset(
            cell
            for each in (table, *records.log_tables)
            for name in ("lot", "ticket", "site")
            for cell in set(each.raw(name))
        ),
    )


def _read_log_file(table: Table, fleet: Table | None, spec: FieldSpec, design: Design | None) -> Log:
    if fleet:
        set_other_models_aside(table, fleet)
    check_one_model(table)
    log = one_for_each_ticket(read_log(table, spec, design))
    warn_of_repeats(log)
    return log


def _tied(logs: list[Log], service: Service, spec: FieldSpec) -> tuple[list[Log], Service]:
    rows, last = [tie(log, service, spec) for log in logs], len(service.table)
    if any((row == UNTIED).any() for row in rows):
        service = service.with_untied_row()
    logs = [log.changed(row=np.where(row == UNTIED, last, row)) for log, row in zip(logs, rows, strict=True)]
    return [
        placing.check_ages_against_dates(check_single_devices(log, service), service) for log in logs
    ], service


def _leave_own_dates_unread(table: Table, logs: Sequence[Table]) -> None:
    """Returns are counted from one table only."""
    if logs and (columns := dating_columns(table)):
        table.problems.warning(
            table.header,
            f"the column {columns[0].text!r} dates failures, but they are taken from {logs[0].file} alone; "
            f"check that it has them all, and state {table.yaml_to_ignore(columns[0].text)}",
        )
        for heading in columns:
            table.leave_unread(heading, "in-doubt")


def _dates_its_failures(table: Table, product: ProductSpec) -> bool:
    """A list of lives becomes a log only to set its ages against a warranty or an inspection."""
    counted = any(name in table for name in ("failures", "status", "has_failed", "censored"))
    lives = counted and not product.repairable and "hours" in table
    return bool(dating_columns(table)) or (lives and bool(product.field.warranty or "failed_after" in table))


def _read_own_log(own: OwnLog, spec: FieldSpec, design: Design | None, stated: Totals) -> Log:
    """The list's count of failures has gone into this log, and takes in returns that are not relevant."""
    log = read_log(own.table, spec, design, own=True).changed(row=own.row)
    logged = np.bincount(own.row, log.events.count, len(stated["failures"]))
    stated["failures"] = np.where(stated["failures"] > logged, stated["failures"], np.nan)
    return log


def _counted(log: Log, service: Service, stated: Totals) -> tuple[Log, Events | None]:
    """The events within the warranty, and those after it."""
    late = placing.after_warranty(log, service)
    if not late.any():
        return placing.narrowed(log, service), None
    events, rows = chosen(log.events, late), np.flatnonzero(~late).tolist()
    for name, column in stated.items():  # a row's totals take in what came later
        stated[name] = np.where(np.isin(np.arange(len(column)), events.row), np.nan, column)
    cells = {each: [log.table.cells[each.position][row] for row in rows] for each in log.table.headings}
    return placing.narrowed(
        log.only(~late, log.table.derived(log.table.schema, rows, cells)), service
    ), events


def _totals(
    service: Service, stated: Totals, log: Log | None, repairable: bool
) -> tuple[Totals, Log | None, int]:
    """An outage that runs past the end counts in full as a repair, and up to the end as downtime."""
    if log is None:
        return without_log(stated), None, 0
    totals = with_log(service.table, stated, log.events, log.table, service.untied)
    if not repairable:
        return totals, log, 0
    events, downtime = log.events, downtime_within(log, service)
    beyond = np.nan_to_num(events.downtime - downtime)
    totals["outage_hours"] = totals["outage_hours"] - np.bincount(
        events.row, beyond * events.is_outage, len(service.count)
    )
    return totals, log.changed(downtime=downtime), int((beyond > 0).sum())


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


def _basis(records: _Records, spec: FieldSpec) -> Basis:
    service, table, log_tables = records.service, records.service.table, records.log_tables
    duty = service.duty[np.isnan(service.stated)]
    units = {each.unit for own in (table, *log_tables) for each in own.columns.values()}
    late = (log.events.count[placing.came_after_removal(log, service)].sum() for log in records.logs)
    return Basis(
        warranty=spec.warranty,
        warranty_by_row="warranty_end" in table or "warranty" in table,
        commissioning_delay=spec.commissioning_delay if service.from_shipment.any() else None,
        duty=(float(duty.min()), float(duty.max())) if (duty < 1).any() else None,
        cycles_per_hour=spec.cycles_per_hour if "cycles" in units else None,
        starts=service.began.filled_from(service.shipped).precision if service.blur.any() else "day",
        events=max((log.precision for log in records.logs), key=PRECISIONS.index, default="day"),
        every_row_a_failure=any(len(each) and "event" not in each for each in log_tables),
        after_removal=int(sum(late)),
        joined_rows=_skipped(("ticket",), *log_tables),
        unselected_rows=_skipped(("unselected",), table, *log_tables),
    )


def _skipped(reasons: tuple[SkipReason, ...], *tables: Table) -> int:
    return sum(line.reason in reasons for table in tables for line in table.skipped)


def _left_out(reasons: dict[LeftOut, Flags], count: Floats) -> dict[LeftOut, int]:
    """Each device under the first reason that it has."""
    counts, seen = {}, np.zeros(len(count), bool)
    for reason, rows in reasons.items():
        counts[reason], seen = int(count[rows & ~seen].sum()), seen | rows
    return {reason: devices for reason, devices in counts.items() if devices}


def _renumbered(events: Events, kept: Flags) -> Events:
    return dataclasses.replace(events, row=(np.cumsum(kept) - 1)[events.row])


def _fleet(service: Service, hours: Floats, totals: Totals, kept: Flags, as_of: float) -> Fleet:
    def texts(column: list[Any]) -> tuple[Any, ...]:
        return tuple(compress(column, kept.tolist()))

    table, span = service.table, service.end - service.start
    from_dates = np.isnan(service.stated)
    pace = np.divide(hours, span, out=service.duty.copy(), where=span > 0)
    return Fleet(
        serial=texts(names_of(table)),
        site=texts(table.wordings("site")),
        revision=texts(table.texts("revision")),
        note=texts(table.wordings("note")),
        count=service.count[kept],
        hours=hours[kept],
        start=service.start[kept],
        end=np.where(service.start > as_of, as_of, service.end)[kept],
        running=service.running[kept],
        duty=np.minimum(pace, 1)[kept],
        warranty_left=service.warranty_left[kept],
        untied=service.untied[kept],
        from_dates=from_dates[kept],
        from_shipment=service.from_shipment[kept],
        device=service.device[kept],
        earlier=service.earlier(np.where(kept, hours, 0))[kept],
        totals={name: column[kept] for name, column in totals.items()},
    )
