"""One return is one failure, however many rows or parts its repair took."""

import numpy as np

from reldossier.read.field.log import Log
from reldossier.read.field.rows import report, serial_key
from reldossier.read.field.service import Service
from reldossier.read.tables import fold
from reldossier.records.field import Flags

LONGEST_TICKET = 180 * 24.0
_COUNTS_OF_EVENTS = ("count", "numberofevents", "次数")


def one_for_each_ticket(log: Log) -> Log:
    """Rows with one ticket and one serial become the weightiest of them, at the first of their dates."""
    table, events = log.table, log.events
    if "ticket" not in table:
        return log
    tickets, serials = table.raw("ticket"), table.raw("serial")
    groups: dict[tuple[str, str], list[int]] = {}
    for row in np.flatnonzero(events.is_removal).tolist():
        if fold(tickets[row]).strip("0") not in ("", "na", "none", "无"):
            groups.setdefault((tickets[row], serial_key(serials[row])), []).append(row)
    kept, time, until, downtime = (
        np.ones(len(table), bool),
        events.time.copy(),
        log.until.copy(),
        events.downtime.copy(),
    )
    unsure = np.zeros(len(table), bool)
    for (_, serial), rows in groups.items():
        if len(rows) == 1 or np.fmax.reduce(time[rows]) - np.fmin.reduce(time[rows]) > LONGEST_TICKET:
            continue
        if not serial:
            unsure[rows[1]] = True
            continue
        best = max(rows, key=lambda row: (events.relevant[row], events.kind[row]))
        time[best], until[best] = np.fmin.reduce(time[rows]), np.fmin.reduce(until[rows])
        downtime[best] = np.fmax.reduce(downtime[rows])
        kept[rows] = False
        kept[best] = True
    for row in np.flatnonzero(unsure)[:1].tolist():
        ignore = table.yaml_to_ignore(table.columns["ticket"].text)
        table.problems.warning(
            table.location(row),
            f"{tickets[row]!r} has several rows without a serial, and each counts as a device of its own; "
            f"give the serials, or state {ignore} if that is right",
        )
    table.set_aside(dict.fromkeys(np.flatnonzero(~kept).tolist(), "ticket"))
    merged = Log(table, events, until, log.arrived, log.precision).changed(time=time, downtime=downtime)
    return merged.only(kept, table)


def check_single_devices(log: Log, service: Service) -> Log:
    """One device does not fail several times on one day."""
    table, events = log.table, log.events
    single = service.count[events.row] == 1
    if "serial" in table and not single.all():
        # A serial that the fleet list has beside a count is that of a batch.
        single |= np.array(
            [bool(each) and serial_key(each) not in service.numbers for each in table.raw("serial")], bool
        )
    once = single & events.is_removal & ~(log.until > events.time)
    _name_rows_of_one_day(log, once)
    many = once & (events.count > 1)
    heading = table.columns.get("count")
    if (
        not many.any()
        or heading is None
        or heading.basis == "stated"
        or fold(heading.text) in _COUNTS_OF_EVENTS
    ):
        return log
    row, header, of_parts = int(np.flatnonzero(many)[0]), heading.text, "part" in table
    taken = "it is taken as the number of parts used" if of_parts else "each is counted as a failure"
    table.problems.warning(
        table.location(row),
        f"{heading.text}: found {events.count[row]:.0f} for one device on one day, and {taken}; state "
        f"{table.yaml_to_ignore(header)} if it counts parts, or {table.yaml_to_read(header, 'count')} if "
        "failures",
    )
    return log.changed(count=np.where(many, 1.0, events.count)) if of_parts else log


def _name_rows_of_one_day(log: Log, once: Flags) -> None:
    table, serials = log.table, log.table.raw("serial")
    if "ticket" in table or "serial" not in table or not ("part" in table or "assembly" in table):
        return
    first: dict[tuple[str, float], int] = {}
    again = np.zeros(len(table), bool)
    for row in np.flatnonzero(once & log.events.is_failure & ~np.isnan(log.events.time)).tolist():
        earlier = first.setdefault((serials[row], log.events.time[row]), row)
        again[row] = earlier != row and table.row(earlier) != table.row(row)
    report(
        table,
        again,
        lambda row: (
            f"{serials[row]!r} has another failure at the same time, and both are counted; if they are one "
            "return, give them one number in a `ticket` column"
        ),
        warning=True,
    )
