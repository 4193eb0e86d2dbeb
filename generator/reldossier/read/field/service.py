"""The fleet list: who was in service, from when to when."""

from dataclasses import dataclass

import numpy as np

from reldossier.read.field.dates import calendar_hours, day_of, read_times
from reldossier.read.field.rows import report, report_repeats, serial_key
from reldossier.read.tables import Table
from reldossier.records.field import FieldSpec, Flags, Floats, Indices

# Published reports state a few per cent more hours than their own dates allow.
HOURS_BEYOND_DATES = 1.1


@dataclass(frozen=True, eq=False)
class Service:
    """The fleet's rows before downtime is known. `numbers` maps the key of a serial to its device."""

    table: Table
    count: Floats
    stated: Floats
    start: Floats
    end: Floats
    running: Flags
    from_shipment: Flags
    later: Flags
    device: Indices
    numbers: dict[str, int]
    order: Indices
    """Rows by device, then by start."""

    @property
    def gross(self) -> Floats:
        """Hours of each device, without taking downtime off its dates."""
        return np.nan_to_num(np.where(np.isnan(self.stated), self.end - self.start, self.stated))

    def earlier(self, hours: Floats) -> Floats:
        """For each row, the hours of the same device in earlier spells."""
        before = np.zeros(len(hours))
        for place in np.flatnonzero(np.diff(self.device[self.order]) == 0).tolist():
            previous, row = self.order[place : place + 2]
            before[row] = before[previous] + hours[previous]
        return before


def read_service(table: Table, spec: FieldSpec) -> Service:
    count = np.nan_to_num(np.array(table.counts("count", 1), float), nan=1)
    stated = np.array(table.durations("hours"), float)
    start, withdrawn = (_days(table, name, spec) for name in ("in_service", "out_of_service"))
    from_shipment = np.isnan(start) & np.isnan(stated)
    if from_shipment.any():
        start = np.where(from_shipment, _days(table, "shipped", spec), start)
    as_of = calendar_hours(spec.as_of) if spec.as_of else np.nan
    _check_dates(table, spec, stated, start, withdrawn)
    later = (start > as_of) & np.isnan(stated)
    end = np.fmin(withdrawn, as_of)
    end = np.where(start > end, start, end)
    serials = table.texts("serial")
    numbers: dict[str, int] = {}
    device = np.array(
        [numbers.setdefault(serial_key(each), row) if each else row for row, each in enumerate(serials)],
        np.intp,
    )
    running = np.isnan(withdrawn) | (withdrawn > as_of)
    order = np.lexsort((withdrawn, start, device))
    service = Service(table, count, stated, start, end, running, from_shipment, later, device, numbers, order)
    _check_overlap(service, withdrawn)
    _check_plausible(service, as_of)
    return service


def _days(table: Table, name: str, spec: FieldSpec) -> Floats:
    return np.floor(read_times(table, name, spec.date_order) / 24) * 24


def _check_dates(table: Table, spec: FieldSpec, stated: Floats, start: Floats, withdrawn: Floats) -> None:
    report(
        table,
        np.isnan(stated) & np.isnan(start),
        lambda _: "found neither hours nor in_service; expected one of them (0 hours for a device in store)",
    )
    report(
        table,
        withdrawn < start,
        lambda row: f"out_of_service: found {day_of(withdrawn[row])}; expected {day_of(start[row])} or later",
    )
    open_ended = np.flatnonzero(np.isnan(stated) & ~np.isnan(start) & np.isnan(withdrawn)).tolist()
    open_ended = [row for row in open_ended if row not in table.refused]
    if open_ended and spec.as_of is None:
        if not spec.states("as_of"):
            message = (
                "this service has no end; state the day up to which the records are complete, "
                "as in `field: {as_of: 2026-06-30}` in product.yaml"
            )
            table.problems.error(table.location(open_ended[0]), message)
        table.refused.update(open_ended)


def _check_overlap(service: Service, withdrawn: Floats) -> None:
    table, order = service.table, service.order
    previous = np.full(len(table), -1)
    again = np.diff(service.device[order]) == 0
    previous[order[1:][again]] = order[:-1][again]
    follows = (previous >= 0) & ~np.isin(previous, list(table.refused))
    serials = table.raw("serial")
    report(
        table,
        follows & ~(withdrawn[previous] <= service.start),
        lambda row: (
            f"serial: the service of {serials[row]!r} overlaps that on line {table.lines[previous[row]]}; "
            "expected one row for a serial, or spells of which each is out_of_service before the next begins"
        ),
    )
    report(
        table,
        follows & (service.count != service.count[previous]),
        lambda row: (
            f"count: found {service.count[row]:.0f} for {serials[row]!r}; expected the "
            f"{service.count[previous[row]]:.0f} of line {table.lines[previous[row]]}, or a serial of its own"
        ),
    )


def _check_plausible(service: Service, as_of: float) -> None:
    table, span = service.table, service.end - service.start
    report(
        table,
        service.later,
        lambda row: (
            f"in_service: {day_of(service.start[row])} is after as_of, {day_of(as_of)}, so this row is left "
            "out; mend the date, move as_of or remove the row"
        ),
        warning=True,
    )
    report(
        table,
        service.stated > HOURS_BEYOND_DATES * span + 24,
        lambda row: (
            f"hours: found {service.stated[row]:.12g}, and used it, but its dates hold only "
            f"{span[row]:.0f} h; expected the hours of one device. Mend the hours or the dates"
        ),
        warning=True,
    )
    if "serial" not in table or not all(table.raw("serial")):
        # Bare lives tie all the time; a repeated site, date or batch is more likely a slip.
        named = np.array(table.raw("site"), bool) | np.array(table.raw("note"), bool)
        report_repeats(table, named | ~np.isnan(service.start) | (service.count > 1))
