"""Which row of the fleet each event belongs to."""

import numpy as np

from reldossier.problems import did_you_mean
from reldossier.read.field.log import Log
from reldossier.read.field.rows import report, serial_key
from reldossier.read.field.service import Service, names_of
from reldossier.read.field.times import Times, day_of, read_times, whole_days
from reldossier.read.tables import Table
from reldossier.records.field import FieldSpec, Flags, Indices

UNTIED = -1
_LONGER_THAN_ANY_TIME = 1e8


def set_other_models_aside(log: Table, fleet: Table) -> None:
    """The events of devices that `select` took out of the fleet list go with them."""
    for name in ("serial", "lot"):
        if name in fleet and fleet.unselected and (name in log or "serial" in log):
            others = set(map(serial_key, fleet.unselected[fleet.columns[name].position]))
            others -= {"", *map(serial_key, fleet.raw(name))}
            cells = log.raw(name if name in log else "serial")
            log.set_aside({row: "unselected" for row, cell in enumerate(cells) if serial_key(cell) in others})


def tie(log: Log, service: Service, spec: FieldSpec) -> Indices:
    """By serial, range of serials, lot or date of shipment. UNTIED where none of them tells."""
    table, fleet = log.table, service.table
    device = np.full(len(table), UNTIED, np.intp)
    for name in ("serial", "lot"):
        if name in table:
            found = {cell: _device(cell, service) for cell in set(table.raw(name))}
            device = np.where(
                device < 0, np.fromiter(map(found.__getitem__, table.raw(name)), np.intp), device
            )
    _report_unknown(table, service, spec, device < 0)
    for name, times in (("shipped", service.shipped), ("in_service", service.began)):
        if name in table and name in fleet and (device < 0).any():
            device = np.where(device < 0, _by_date(table, name, times, service, spec, device < 0), device)
    if len(fleet) == 1:
        device[:] = 0
    return _spells(device, log, service)


def _device(name: str, service: Service) -> int:
    if not name:
        return UNTIED
    row = service.numbers.get(serial_key(name))
    row = service.ranges.row_of(name) if row is None else row
    return UNTIED if row is None or row < 0 else int(service.device[row])


def _report_unknown(table: Table, service: Service, spec: FieldSpec, untied: Flags) -> None:
    """Where the fleet list names every device, a name that it lacks is a slip or another product's."""
    fleet, names = service.table, names_of(table)
    in_ranges = {each.row for each in service.ranges.ranges}
    by_serial = all(serial or row in in_ranges for row, serial in enumerate(fleet.raw("serial")))
    by_lot = "lot" in table and all(fleet.raw("lot")) and not by_serial
    if not untied.any() or not (by_serial or by_lot) or spec.unknown_serials == "count":
        return
    names = table.raw("lot") if by_lot else names
    if (
        by_serial
        and not in_ranges
        and service.count.min() > 1
        and untied.all()
        and not _near_any(names, fleet)
    ):
        return  # the list's "serials" are those of batches
    cure = "`field: {unknown_serials: count}` counts such events at an unknown age"
    named = np.array([bool(name) and serial_key(name) not in service.numbers for name in names], bool)
    report(table, untied & named, lambda row: f"{_unknown_serial(names[row], service)} ({cure})")
    blank = untied & ~np.array(names, bool)
    if len(fleet) > 1 and blank.any() and ("serial" in table or "lot" in table):
        table.problems.warning(
            table.location(int(np.flatnonzero(blank)[0])),
            f"found no serial in {blank.sum()} of the rows; they are counted, but without their ages no "
            "life is fitted. Fill them in, or state `field: {unknown_serials: count}`",
        )


def _near_any(names: list[str], fleet: Table) -> bool:
    return any(did_you_mean(name, names_of(fleet)[:500]) for name in names[:20])


def _unknown_serial(serial: str, service: Service) -> str:
    expected, known = f"expected a serial of {service.table.file}", names_of(service.table)
    unpadded = [each for each in known if each and each.lstrip("0") == serial.lstrip("0")]
    if unpadded:
        return f"serial: found {serial!r}; {expected}; did you mean {unpadded[0]!r}? Leading zeros count"
    return f"serial: found {serial!r}; {expected}{did_you_mean(serial, known) if len(known) < 2000 else ''}"


def _by_date(
    table: Table, name: str, lots: Times, service: Service, spec: FieldSpec, untied: Flags
) -> Indices:
    """The shipment of that date. Of several, one serves only if they differ in nothing that is reported."""
    fleet, own = service.table, read_times(table, name, spec.date_order, of_events=True)
    first, last = whole_days(lots.start), np.maximum(lots.end, whole_days(lots.start) + 24)
    traits = list(
        zip(
            fleet.raw("site"),
            fleet.raw("revision"),
            service.start.tolist(),
            service.end.tolist(),
            strict=True,
        )
    )
    nameless = ~np.array(fleet.raw("serial"), bool) | (service.count > 1)
    sites, found = table.raw("site"), {}
    keys = list(zip(whole_days(own.start).tolist(), own.end.tolist(), sites, strict=True))
    asked = untied & ~np.isnan(own.start)
    for start, end, site in {keys[row] for row in np.flatnonzero(asked).tolist()}:
        rows = np.flatnonzero(
            nameless & (first < max(end, start + 1)) & (last > start) & (service.count > 0)
        ).tolist()
        rows = [row for row in rows if fleet.raw("site")[row] == site] or rows
        alike = len({str(traits[row]) for row in rows}) == 1
        found[start, end, site] = (
            max(rows, key=service.count.__getitem__) if alike else UNTIED if rows else None
        )
    missing = asked & np.array([found.get(key) is None for key in keys], bool) & nameless.any()
    for row in np.flatnonzero(missing)[:1].tolist():
        table.problems.warning(
            table.location(row),
            f"{table.columns[name].text}: no row of {fleet.file} has the date {day_of(own.start[row])} (and "
            f"so for {missing.sum()} returns in all); they are counted at an unknown age. If that list is "
            f"by month, state {fleet.yaml('dates: month')}",
        )
    return np.array(
        [UNTIED if (row := found.get(key)) is None else service.device[row] for key in keys], np.intp
    )


def _spells(device: Indices, log: Log, service: Service) -> Indices:
    """Of a device's several spells, the one that holds the event's date or age."""
    rows = device.copy()
    moved = np.flatnonzero(
        (device >= 0) & (np.bincount(service.device, minlength=len(service.device))[device] > 1)
    )
    if len(moved):
        order, gross, time = service.order, service.gross, whole_days(log.events.time[moved])
        offset = service.device[order] * _LONGER_THAN_ANY_TIME
        own = device[moved] * _LONGER_THAN_ANY_TIME
        ends = np.nan_to_num(service.record_end[order], nan=_LONGER_THAN_ANY_TIME - 1)
        by_date = np.searchsorted(offset + ends, own + time)
        by_age = np.searchsorted(
            offset + (service.earlier(gross) + gross)[order], own + log.events.age[moved]
        )
        first, last = np.searchsorted(offset, own), np.searchsorted(offset, own, "right") - 1
        place = np.minimum(np.where(np.isnan(time), by_age, by_date), last)
        # A return that arrives between two spells ended the earlier one.
        place -= log.arrived[moved] & (place > first) & (time < service.earliest[order[place]])
        rows[moved] = order[place]
    return rows
