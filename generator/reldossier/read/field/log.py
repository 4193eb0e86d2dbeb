"""The event log: what happened, and when."""

import dataclasses
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np

from reldossier.problems import did_you_mean
from reldossier.read.field.findings import read_causes, read_relevance
from reldossier.read.field.rows import report, report_repeats
from reldossier.read.field.stated_hours import failure_intervals
from reldossier.read.field.times import read_times
from reldossier.read.field.vocabulary import Vocabulary, meanings
from reldossier.read.tables import Table, fold
from reldossier.records.design import Design
from reldossier.records.field import EVENTS, Event, Events, FieldSpec, Flags, Floats, Indices, LogOptions
from reldossier.records.tables import Precision


@dataclass(frozen=True, eq=False)
class Log:
    """An item for each row of `table`. An event happened from its `time` to `until`, equal for a day."""

    table: Table
    events: Events
    until: Floats
    arrived: Flags
    """Dated by its arrival at the maker's, which may be after the device was removed."""
    precision: Precision

    def changed(self, **columns: Any) -> "Log":
        return dataclasses.replace(self, events=dataclasses.replace(self.events, **columns))

    def only(self, kept: Flags, table: Table) -> "Log":
        """`table` is what is left of this one's."""
        return Log(table, chosen(self.events, kept), self.until[kept], self.arrived[kept], self.precision)


def chosen(events: Events, rows: Flags) -> Events:
    columns: dict[str, Any] = {
        name: column[rows] if isinstance(column, np.ndarray) else tuple(compress(column, rows.tolist()))
        for name, column in vars(events).items()
    }
    return Events(**columns)


def read_log(table: Table, spec: FieldSpec, design: Design | None, *, own: bool = False) -> Log:
    """Times and ages are as stated, and no event has its row yet. `own` is a log made from the fleet list."""
    if "count" in table:
        table.set_aside({row: "zero" for row, count in enumerate(table.counts("count")) if count == 0})
    vocabulary = Vocabulary(spec)
    kind = _kinds(table, spec, vocabulary)
    relevant, notes = read_relevance(table, kind, vocabulary)
    causes = read_causes(table, kind, relevant, notes, vocabulary)
    kind[kind == Event.NO_FAULT_FOUND] = Event.FAILURE
    happened, received = (
        read_times(table, name, spec.date_order, stated_precision(table), of_events=True)
        for name in ("date", "received")
    )
    times = happened.filled_from(received)
    after, by = failure_intervals(table)
    exact = np.array(table.durations("hours"), float)
    age_from, age_to = np.where(np.isnan(by), exact, np.nan_to_num(after)), np.where(np.isnan(by), exact, by)
    events = Events(
        row=np.full(len(table), -1, np.intp),
        kind=kind,
        count=np.nan_to_num(np.array(table.counts("count"), float), nan=1),
        relevant=relevant,
        in_zone=_in_zone(table, kind),
        time=times.start,
        age=(age_from + age_to) / 2,
        age_from=age_from,
        age_to=age_to,
        downtime=np.array(table.durations("downtime"), float),
        assembly=_assemblies(table, design),
        note=notes,
        excluded_as=causes,
        serial=tuple(table.raw("serial")),
    )
    if not own:
        undated = np.isnan(events.time) & np.isnan(events.age)
        report(table, undated, lambda _: "found neither date nor hours; expected one of them")
    arrived = events.is_removal & (np.isnan(happened.start) | _are_returns(table))
    return Log(table, events, times.end, arrived, times.precision)


def stated_precision(table: Table) -> Precision | None:
    return table.options.dates if isinstance(table.options, LogOptions) else None


def warn_of_repeats(log: Log) -> None:
    """Returns without a serial that are dated by month are alike all the time."""
    report_repeats(log.table, (log.until == log.events.time) | np.isnan(log.until) | ("serial" in log.table))


def _kinds(table: Table, spec: FieldSpec, vocabulary: Vocabulary) -> Indices:
    """Without a column for it, every row is a failure."""

    def parse(cell: str) -> int:
        if (event := vocabulary.event(cell)) is None:
            hint = did_you_mean(cell, [*EVENTS, *spec.event_codes]) or f": {', '.join(EVENTS)}."
            raise ValueError(f"expected an event{hint} Map a code of your own in `field: event_codes:`")
        return event.value

    kinds = np.array(table.parsed("event", parse), float)
    if "event" in table:
        report(table, np.isnan(kinds), lambda _: f"event: found nothing; expected one of {', '.join(EVENTS)}")
    return np.asarray(np.nan_to_num(kinds), np.intp)


def _are_returns(table: Table) -> Flags:
    if "event" not in table:
        return np.ones(len(table), bool)
    returns = {cell for cell in set(table.raw("event")) if fold(cell) in meanings("returns")}
    return np.fromiter(map(returns.__contains__, table.raw("event")), bool, len(table))


def _in_zone(table: Table, kind: Indices) -> Flags:
    def parse(cell: str) -> bool:
        if fold(cell) not in meanings("zones"):
            raise ValueError("expected internal or external")
        return meanings("zones")[fold(cell)] == "internal"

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
