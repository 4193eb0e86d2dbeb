"""The event log: what happened, and to which row of the fleet."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from reldossier.problems import did_you_mean
from reldossier.read.field.dates import day_of, read_times
from reldossier.read.field.rows import report, report_repeats, serial_key
from reldossier.read.field.service import Service
from reldossier.read.tables import Table, fold
from reldossier.read.tables.schema import read_data, words
from reldossier.records.design import Design
from reldossier.records.field import EVENTS, Event, Events, FieldSpec, Flags, Floats, Indices

_LONGER_THAN_ANY_TIME = 1e8


@cache
def _meanings(group: str) -> dict[str, str]:
    entries = read_data("field_words.yaml")[group]
    return {fold(word): meaning for meaning, names in entries.items() for word in (meaning, *names)}


def read_log(table: Table, service: Service | None, spec: FieldSpec, design: Design | None) -> Events | None:
    """Times and ages are as stated. Without a fleet the cells are still checked."""
    kind = _kinds(table, spec.event_codes)
    relevant = _relevant(table, kind)
    kind[kind == Event.NO_FAULT_FOUND] = Event.FAILURE
    time = read_times(table, "date", spec.date_order)
    age = np.array(table.durations("hours"), float)
    count = np.nan_to_num(np.array(table.counts("count", 1), float), nan=1)
    downtime = np.array(table.durations("downtime"), float)
    in_zone = _in_zone(table, kind)
    report(
        table, np.isnan(time) & np.isnan(age), lambda _: "found neither date nor hours; expected one of them"
    )
    assemblies = _assemblies(table, design)
    report_repeats(table, np.ones(len(table), bool))
    if service is None:
        return None
    row = _rows(table, service, time, age)
    notes = tuple(table.wordings("note"))
    events = Events(row, kind, count, relevant, in_zone, time, age, age, age, downtime, assemblies, notes)
    _check_in_service(table, service, events)
    return events


def _kinds(table: Table, codes: Mapping[str, str]) -> Indices:
    # Codes such as F+ and F- differ only in punctuation, so they are not folded.
    own = {serial_key(code): event for code, event in codes.items()}

    def parse(cell: str) -> int:
        label = own.get(serial_key(cell)) or _meanings("events").get(fold(cell))
        if label is None:
            hint = did_you_mean(cell, [*EVENTS, *codes]) or f": {', '.join(EVENTS)}."
            raise ValueError(f"expected an event{hint} Map a code of your own in `field: event_codes:`")
        return EVENTS.get(label, Event.FAILURE).value

    kinds = np.array(table.parsed("event", parse), float)
    report(table, np.isnan(kinds), lambda _: f"event: found nothing; expected one of {', '.join(EVENTS)}")
    return np.asarray(np.nan_to_num(kinds), np.intp)


def _relevant(table: Table, kind: Indices) -> Flags:
    def parse(cell: str) -> bool:
        for answer in ("yes", "no"):
            if cell.lower() in words()[answer] or _meanings("relevance").get(fold(cell)) == answer:
                return answer == "yes"
        raise ValueError("expected yes or no")

    stated = np.array(table.parsed("relevant", parse), float)
    return np.asarray(np.where(np.isnan(stated), kind != Event.NO_FAULT_FOUND, stated == 1))


def _in_zone(table: Table, kind: Indices) -> Flags:
    def parse(cell: str) -> bool:
        if fold(cell) not in _meanings("zones"):
            raise ValueError("expected internal or external")
        return _meanings("zones")[fold(cell)] == "internal"

    zone = np.array(table.parsed("zone", parse), float)
    better = {Event.CORRECT_TRIP: Event.CORRECT_RESTRAINT, Event.SPURIOUS_TRIP: Event.UNSELECTIVE_TRIP}

    def message(row: int) -> str:
        event = Event(kind[row])
        fault = "no fault" if event == Event.SPURIOUS_TRIP else "an internal fault"
        hint = f"write the event as {better[event].label}, or " if event in better else ""
        cell = table.raw("zone")[row]
        return f"zone: found {cell!r}, but a {event.label} is counted as {fault}; {hint}clear the zone"

    internal = np.isin(kind, (Event.CORRECT_TRIP, Event.FAILURE_TO_TRIP))
    report(
        table, (internal & (zone == 0)) | ((kind == Event.SPURIOUS_TRIP) & (zone >= 0)), message, warning=True
    )
    return np.asarray(zone == 1)


def _assemblies(table: Table, design: Design | None) -> tuple[str, ...]:
    """Ids where the design knows the name. Other names, such as firmware, stay as typed."""
    assemblies = design.assemblies if design else ()
    known = {name: each.id for each in assemblies for _, name in each.spec.name.versions}
    known |= {each.id: each.id for each in assemblies}
    folded = {fold(name): assembly for name, assembly in known.items()}
    cells = table.texts("assembly")
    ids = {cell: known.get(cell) or folded.get(fold(cell)) for cell in set(cells) if fold(cell)}
    for cell in sorted(cell for cell, assembly in ids.items() if assembly is None)[:200]:
        if hint := did_you_mean(cell, known):
            message = (
                f"assembly: found {cell!r}, which is no assembly of this product{hint} Rename or clear it"
            )
            table.problems.warning(table.location(cells.index(cell)), message)
    names = {cell: assembly or cell for cell, assembly in ids.items()}
    return tuple(names.get(cell, "") for cell in cells)


def _rows(table: Table, service: Service, time: Floats, age: Floats) -> Indices:
    """The fleet's row for each event: of several spells, the one that holds its date or age."""
    serials = table.texts("serial")
    lone = 0 if len(service.table) == 1 else -1
    numbers = {each: service.numbers.get(serial_key(each), -1) if each else lone for each in set(serials)}
    device = np.fromiter(map(numbers.__getitem__, serials), np.intp, len(serials))
    report(table, device < 0, lambda row: _unknown_serial(serials[row], service))
    device = np.maximum(device, 0)
    rows = device.copy()
    moved = np.flatnonzero(np.bincount(service.device)[device] > 1)
    if len(moved):
        order, gross = service.order, service.gross
        offset = service.device[order] * _LONGER_THAN_ANY_TIME
        own = device[moved] * _LONGER_THAN_ANY_TIME
        ends = np.nan_to_num(service.end[order], nan=_LONGER_THAN_ANY_TIME - 1)
        by_date = np.searchsorted(offset + ends, own + np.floor(time[moved] / 24) * 24)
        by_age = np.searchsorted(offset + (service.earlier(gross) + gross)[order], own + age[moved])
        last = np.searchsorted(offset, own, "right") - 1
        rows[moved] = order[np.minimum(np.where(np.isnan(time[moved]), by_age, by_date), last)]
    return rows


def _unknown_serial(serial: str, service: Service) -> str:
    expected = f"expected a serial of {service.table.file}"
    if not serial:
        return f"serial: found nothing; {expected}"
    known = service.table.raw("serial")
    unpadded = [each for each in known if each and each.lstrip("0") == serial.lstrip("0")]
    if unpadded:
        return f"serial: found {serial!r}; {expected}; did you mean {unpadded[0]!r}? Leading zeros count"
    return f"serial: found {serial!r}; {expected}{did_you_mean(serial, known) if len(known) < 2000 else ''}"


def _check_in_service(table: Table, service: Service, events: Events) -> None:
    row, fleet = events.row, service.table
    sound = ~np.isin(row, list(fleet.refused))
    day, start, end = np.floor(events.time / 24) * 24, service.start[row], service.end[row]

    def where(event: int) -> str:
        serial = fleet.raw("serial")[row[event]]
        return f"{repr(serial) if serial else 'the device'} ({fleet.file}:{fleet.lines[row[event]]})"

    def too_late(event: int) -> str:
        cause = "as_of; move as_of or mend the date" if service.running[row[event]] else "its out_of_service"
        return (
            f"date: found {day_of(day[event])}, outside the service of {where(event)}; "
            f"expected at the latest {day_of(end[event])}, which is {cause}"
        )

    report(
        table,
        sound & (day < start),
        lambda event: (
            f"date: found {day_of(day[event])}, outside the service of {where(event)}; "
            f"expected {day_of(start[event])}, its in_service, or later"
        ),
    )
    report(table, sound & (day > end), too_late)
    report(table, sound & service.later[row], lambda event: f"{where(event)} enters service only after as_of")
    oldest = (service.earlier(service.gross) + service.gross)[row]
    report(
        table,
        sound & (events.age > oldest * (1 + 1e-9) + np.where(np.isnan(service.stated[row]), 24, 0)),
        lambda event: (
            f"hours: found an age of {events.age[event]:.12g} h, outside the service of {where(event)}; "
            f"expected at most {oldest[event]:.12g} h"
        ),
    )
