"""The fleet list: who was in service, from when to when."""

import dataclasses
from dataclasses import dataclass

import numpy as np

from reldossier.read.field.rows import report, serial_key
from reldossier.read.field.serials import SerialRanges, read_ranges
from reldossier.read.field.stated_hours import stated_hours
from reldossier.read.field.times import Times, day_of, read_times
from reldossier.read.tables import Table
from reldossier.records.field import FieldSpec, Flags, Floats, Indices


@dataclass(frozen=True, eq=False)
class Service:
    """The fleet's rows before downtime is known. Times are hours on the calendar."""

    table: Table
    count: Floats
    stated: Floats
    """Operating hours of each device, as far as its failures are seen."""
    start: Floats
    end: Floats
    """Where observation ends: at removal, at as_of or with the warranty."""
    blur: Floats
    """How far a device's own start may lie from `start`: half a month for a month's shipments."""
    earliest: Floats
    """From when on an event can be true: before `start`, for a device that is taken to wait in store."""
    withdrawn: Floats
    record_end: Floats
    """Removal or as_of, whatever the warranty."""
    warranty_end: Floats
    warranty_age: Floats
    """The stated hours at which the warranty ended, where it cut them short."""
    warranty_left: Floats
    duty: Floats
    running: Flags
    from_shipment: Flags
    later: Flags
    untied: Flags
    device: Indices
    order: Indices
    """Rows by device, then by start."""
    shipped: Times
    began: Times
    numbers: dict[str, int]
    """The device that has each serial, or else each lot."""
    ranges: SerialRanges

    @property
    def gross(self) -> Floats:
        """Hours of each device, without taking downtime off its dates."""
        return np.nan_to_num(
            np.where(np.isnan(self.stated), (self.end - self.start) * self.duty, self.stated)
        )

    def earlier(self, hours: Floats) -> Floats:
        """For each row, the hours of the same device in earlier spells."""
        before = np.zeros(len(hours))
        for place in np.flatnonzero(np.diff(self.device[self.order]) == 0).tolist():
            previous, row = self.order[place : place + 2]
            before[row] = before[previous] + hours[previous]
        return before

    def with_untied_row(self) -> "Service":
        """One more row, without devices or hours, for the events that belong to no other."""
        row = len(self.table)
        self.table.add_blank_row()
        own = {"count": 0, "stated": 0, "blur": 0, "duty": 1, "untied": True, "device": row, "order": row}
        longer = {
            field.name: np.append(column, own.get(field.name, False if column.dtype == bool else np.nan))
            for field in dataclasses.fields(self)
            if isinstance(column := getattr(self, field.name), np.ndarray)
        }
        shipped, began = (
            Times(np.append(each.start, np.nan), np.append(each.end, np.nan), each.precision)
            for each in (self.shipped, self.began)
        )
        return dataclasses.replace(self, shipped=shipped, began=began, **longer)  # type: ignore[arg-type]


def names_of(table: Table) -> list[str]:
    """Each row's serial, or else its lot."""
    serials = table.texts("serial")
    return (
        [own or lot for own, lot in zip(serials, table.texts("lot"), strict=True)]
        if "lot" in table
        else serials
    )


def set_empty_shipments_aside(table: Table) -> None:
    """Months with nothing shipped. Among shipments, a blank quantity says that too."""
    if "count" not in table:
        return
    shipments = "shipped" in table and not any(
        name in table for name in ("serial", "first_serial", "in_service", "hours")
    )
    counts, failures = table.counts("count"), table.counts("failures")
    batches = shipments and any(count and count > 1 for count in counts)
    returns = [table.cells[each.position] for each in table.headings if each.name in ("returns", "returned")]
    came_back = [
        bool(failures[row] or any(column[row].strip("0-") for column in returns)) for row in range(len(table))
    ]
    blank = np.array([count is None and batches for count in counts], bool)
    message = "this shipment has returns but no quantity, so it counts as one device; give its quantity"
    report(table, blank & np.array(came_back, bool), lambda _: message, warning=True)
    empty = (row for row, count in enumerate(counts) if count == 0 or blank[row])
    table.set_aside({row: "zero" for row in empty if not came_back[row] and row not in table.refused})


def read_service(table: Table, spec: FieldSpec, as_of: float) -> Service:
    """`as_of` is NaN where the records have no common end."""
    counts = table.counts("count")
    ranges, count = read_ranges(table, counts), np.array(counts, float)
    for each in ranges.ranges:
        count[each.row] = each.size if counts[each.row] is None else count[each.row]
    count = np.nan_to_num(count, nan=1)
    shipped, began = (
        read_times(table, name, spec.date_order, spec.fleet.dates) for name in ("shipped", "in_service")
    )
    withdrawn = read_times(table, "out_of_service", spec.date_order).middle()
    known = began.filled_from(shipped)
    stated = stated_hours(table, count, np.fmin(withdrawn, as_of) - known.start)
    from_shipment = np.isnan(began.start) & np.isnan(stated)
    dated = from_shipment | ~np.isnan(began.start)
    opening = np.where(dated, known.middle(as_of), np.nan)
    start = opening + from_shipment * (spec.commissioning_delay or 0)
    blur = np.nan_to_num(np.where(known.end > known.start, opening - known.start, 0))
    _check_dates(table, spec, as_of, stated, opening - blur, withdrawn)
    record_end = np.fmin(withdrawn, as_of)
    later = (opening > as_of) & np.isnan(stated)
    numbers, device = _devices(table, start, withdrawn)
    service = Service(
        table=table,
        count=count,
        stated=stated,
        start=start,
        end=np.where(start > record_end, start, record_end),
        blur=blur,
        earliest=opening - blur,
        withdrawn=withdrawn,
        record_end=record_end,
        warranty_end=_warranty_end(table, spec, shipped.filled_from(began).middle(as_of), device),
        warranty_age=np.full(len(table), np.nan),
        warranty_left=np.full(len(table), np.nan),
        duty=_duty(table, spec),
        running=np.isnan(withdrawn) | (withdrawn > as_of),
        from_shipment=from_shipment,
        later=later,
        untied=np.zeros(len(table), bool),
        device=device,
        order=np.lexsort((withdrawn, start, device)),
        shipped=shipped,
        began=began,
        numbers=numbers,
        ranges=ranges,
    )
    _check_overlap(service)
    return service


def _duty(table: Table, spec: FieldSpec) -> Floats:
    expected = (
        "a share of the time from 0 to 1, or up to 100 %; put any other unit in the header, as in (h/d)"
    )
    own = np.array(table.numbers("duty", lambda x: 0 <= x <= 1.003, expected), float)  # a leap year's hours
    return np.where(np.isnan(own), spec.duty or 1, np.minimum(own, 1))


def _warranty(table: Table, spec: FieldSpec) -> Floats:
    own = np.array(table.durations("warranty"), float)
    return np.where(np.isnan(own), spec.warranty or np.nan, own)


def _warranty_end(table: Table, spec: FieldSpec, handed_over: Floats, device: Indices) -> Floats:
    first = np.full(len(table), np.nan)
    np.fmin.at(first, device, handed_over)
    own = read_times(table, "warranty_end", spec.date_order).middle()
    return np.where(np.isnan(own), first[device] + _warranty(table, spec), own)


def within_warranty(service: Service, spec: FieldSpec) -> Service:
    """Ends each row's observation with its warranty. Stated hours are taken to be spread over their dates."""
    delay = spec.commissioning_delay or 0
    began = np.where(np.isnan(service.start), service.shipped.middle() + delay, service.start)
    covered, span = np.maximum(service.warranty_end - began, 0), service.record_end - began
    covered = np.where(np.isnan(covered), np.maximum(_warranty(service.table, spec) - delay, 0), covered)
    pace = np.divide(service.stated, span, out=service.duty.copy(), where=span > 0)
    cut = service.stated > covered * pace
    expired = cut | (service.warranty_end <= service.record_end)
    by_date = service.warranty_end - service.record_end
    by_hours = covered - service.stated / np.maximum(pace, 1e-9)
    return dataclasses.replace(
        service,
        stated=np.where(cut, covered * pace, service.stated),
        warranty_age=np.where(cut, covered * pace, np.nan),
        end=np.where(
            np.isnan(service.start),
            service.end,
            np.maximum(np.fmin(service.end, service.warranty_end), service.start),
        ),
        warranty_left=np.maximum(np.where(np.isnan(by_date), by_hours, by_date), 0),
        running=service.running & ~expired,
    )


def _devices(table: Table, start: Floats, withdrawn: Floats) -> tuple[dict[str, int], Indices]:
    """Rows of one name are spells of one device. A lot that left in several shipments names none of them."""
    numbers: dict[str, int] = {}
    device = np.array(
        [
            numbers.setdefault(serial_key(name), row) if name else row
            for row, name in enumerate(names_of(table))
        ],
        np.intp,
    )
    if "lot" in table:
        order = np.lexsort((withdrawn, start, device))
        overlapping = (np.diff(device[order]) == 0) & ~(withdrawn[order[:-1]] <= start[order[1:]])
        split = np.isin(device, device[order[1:]][overlapping]) & ~np.array(table.raw("serial"), bool)
        numbers = {name: -1 if split[row] else row for name, row in numbers.items()}
        device = np.where(split, np.arange(len(table)), device)
    return numbers, device


def _check_dates(
    table: Table, spec: FieldSpec, as_of: float, stated: Floats, start: Floats, withdrawn: Floats
) -> None:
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
    if open_ended and np.isnan(as_of):
        if not spec.states("as_of"):
            message = (
                "this service has no end; state the day up to which the records are complete, "
                "as in `field: {as_of: 2026-06-30}` in product.yaml"
            )
            table.problems.error(table.location(open_ended[0]), message)
        table.refused.update(open_ended)


def _check_overlap(service: Service) -> None:
    table, order = service.table, service.order
    previous = np.full(len(table), -1)
    again = np.diff(service.device[order]) == 0
    previous[order[1:][again]] = order[:-1][again]
    follows = (previous >= 0) & ~np.isin(previous, list(table.refused))
    serials = names_of(table)
    report(
        table,
        follows & ~(service.withdrawn[previous] <= service.start),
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
