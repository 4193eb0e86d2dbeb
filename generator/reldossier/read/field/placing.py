"""Each event's place within the service of its row."""

import dataclasses

import numpy as np

from reldossier.read.field.log import Log
from reldossier.read.field.rows import report
from reldossier.read.field.service import Service, names_of
from reldossier.read.field.times import day_of, whole_days
from reldossier.records.field import Flags

_AGE_AGAINST_DATE = 0.2  # a stated age below this share of what the dates give is something else


def check_ages_against_dates(log: Log, service: Service) -> Log:
    """A column of workshop hours must not pass for the device's age."""
    table, events = log.table, log.events
    row, span = events.row, service.end - service.start
    pace = np.divide(service.gross, span, out=service.duty.copy(), where=span > 0)
    by_date = (events.time - service.start[row] - service.blur[row]) * pace[row]
    both = (by_date > 30 * 24) & ~np.isnan(events.age)
    belied = both & (events.age < _AGE_AGAINST_DATE * by_date)
    if "hours" not in table or not 2 * belied.sum() > both.sum():
        return log
    heading, first = table.columns["hours"], int(np.flatnonzero(belied)[0])
    header, kept = heading.text, heading.basis == "stated"
    table.problems.warning(
        table.location(first),
        f"{heading.text}: found {events.age[first]:.12g} h, but the dates give an age of "
        f"{by_date[first]:.0f} h, "
        f"{'and the column is used as stated' if kept else 'so ages are taken from the dates'}; if it is "
        f"the time out of service, state {table.yaml_to_read(header, 'downtime')}; if the devices run only "
        "part of the time, `field: {duty: 1/3}` with your own share; or else "
        f"{table.yaml_to_ignore(header)}",
    )
    if kept:
        return log
    table.leave_unread(heading, "in-doubt")
    age = np.where(np.isnan(events.time), events.age, np.nan)
    return log.changed(age=age, age_from=age, age_to=age)


def came_after_removal(log: Log, service: Service) -> Flags:
    row = log.events.row
    removed = service.withdrawn[row] == service.record_end[row]
    return np.asarray(log.arrived & removed & (whole_days(log.events.time) > service.record_end[row]))


def check_in_service(log: Log, service: Service, as_of: float) -> None:
    table, events, fleet = log.table, log.events, service.table
    row, names = events.row, names_of(fleet)
    sound, untied = ~np.isin(row, list(fleet.refused)), service.untied[row]
    day, end = whole_days(events.time), np.where(untied, as_of, service.record_end[row])

    def where(event: int) -> str:
        name = names[row[event]]
        return (
            "the fleet"
            if untied[event]
            else f"{repr(name) if name else 'the device'} ({fleet.file}:{fleet.lines[row[event]]})"
        )

    def too_late(event: int) -> str:
        cause = "as_of; move as_of or mend the date" if end[event] == as_of else "its out_of_service"
        if end[event] != as_of and events.is_removal[event] and "date" in table:
            header = table.columns["date"].text
            cause += f"; if this is the day of its return, state {table.yaml_to_read(header, 'received')}"
        return (
            f"date: found {day_of(day[event])}, outside the service of {where(event)}; "
            f"expected at the latest {day_of(end[event])}, which is {cause}"
        )

    last_moment = np.where(log.until > events.time, log.until - 1, day)
    earliest = np.where(untied, service.earliest[~service.untied].min(), service.earliest[row])
    report(
        table,
        sound & (last_moment < whole_days(earliest)),
        lambda event: (
            f"date: found {day_of(day[event])}, outside the service of {where(event)}; "
            f"expected {day_of(earliest[event])}, its in_service, or later"
        ),
    )
    report(table, sound & (day > end) & ~came_after_removal(log, service), too_late)
    report(table, sound & service.later[row], lambda event: f"{where(event)} enters service only after as_of")
    oldest = (service.earlier(service.gross) + service.gross)[row]
    slack = np.where(np.isnan(service.stated[row]), 24 + service.blur[row], 0)
    youngest = np.where(events.age_to > events.age_from, events.age_from, events.age)
    report(
        table,
        sound & ~untied & (youngest > oldest * (1 + 1e-9) + slack),
        lambda event: (
            f"hours: found an age of {events.age[event]:.12g} h, outside the service of {where(event)}; "
            f"expected at most {oldest[event]:.12g} h"
        ),
    )


def at_removal(log: Log, service: Service) -> Log:
    """A return that arrives after its device was removed is dated to the removal."""
    late, removed = came_after_removal(log, service), service.record_end[log.events.row]
    moved = log.changed(time=np.where(late, removed, log.events.time))
    return dataclasses.replace(moved, until=np.where(late, removed, log.until))


def after_warranty(log: Log, service: Service) -> Flags:
    """An event that may have fallen within the warranty counts."""
    events, row = log.events, log.events.row
    by_date = whole_days(events.time) > service.warranty_end[row] + service.blur[row]
    by_date |= (log.until > events.time) & (events.time >= service.warranty_end[row] + service.blur[row])
    shortened = ~np.isnan(service.warranty_age[row]) | (service.warranty_end[row] < service.record_end[row])
    by_age = shortened & (events.age_from > (service.earlier(service.gross) + service.gross)[row])
    return np.where(np.isnan(events.time) | np.isnan(service.warranty_end[row]), by_age, by_date)


def narrowed(log: Log, service: Service) -> Log:
    """Fits each event's period to the time in which its row was observed.

    The devices of one month start all through it, and leave their warranty all through a later one. Events
    in those two stretches say no more of their age than that they fell there.
    """
    row = log.events.row
    start, end, blur = service.start[row], service.end[row], service.blur[row]
    first, last = log.events.time, log.until
    opening = (blur > 0) & (first < start + blur) & (last >= start - blur)
    closing = (blur > 0) & (service.warranty_end[row] == end) & (last > end - blur)
    first, last = np.where(closing, np.minimum(first, end - blur), first), np.where(closing, end, last)
    first, last = np.where(opening, start, first), np.where(opening, np.maximum(last, start + blur), last)
    wide = (last > first) & ~np.isnan(end - start)
    first, last = (np.where(wide, np.clip(each, start, end), each) for each in (first, last))
    return dataclasses.replace(log.changed(time=first), until=last)
