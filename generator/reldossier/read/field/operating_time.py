"""Operating hours of each row, and the age and time of each event."""

import dataclasses

import numpy as np

from reldossier.read.field.log import Log
from reldossier.read.field.rows import report
from reldossier.read.field.service import Service
from reldossier.read.field.times import day_of, whole_days
from reldossier.read.field.totals import Totals
from reldossier.records.field import Events, Floats

HALF_A_DAY = 12.0
_HALF_A_YEAR = 4380.0


def middle(log: Log) -> Floats:
    return (log.events.time + log.until) / 2


def downtime_within(log: Log, service: Service) -> Floats:
    """Each event's downtime, as far as it lies before the end of its row's record.

    One that is longer than half a year and than its whole service stays as it is, and is refused later.
    """
    events, row = log.events, log.events.row
    # A device may be repaired on the day of its removal.
    last = service.end[row] + np.where(service.withdrawn[row] == service.end[row], 24, 0)
    left = np.maximum(last - middle(log), 0) * events.count
    unlikely = (events.downtime > _HALF_A_YEAR) & (
        events.downtime > (service.end - service.start)[row] * events.count
    )
    return np.where((events.downtime > left) & ~unlikely, left, events.downtime)


def end_at_failure(service: Service, totals: Totals, log: Log | None) -> Service:
    """Without repair, a row whose devices have all failed ends with the last of them."""
    table, count = service.table, service.count
    failures = np.nan_to_num(totals["failures"])
    so_far = service.earlier(failures)
    report(
        table,
        (so_far + failures > count) & (count > 0),
        lambda row: (
            f"found {so_far[row] + failures[row]:.0f} failures; expected at most {count[row]:.0f}, "
            "one for each device, as the product is not repairable"
        ),
    )
    report(
        table,
        so_far > 0,
        lambda _: "this serial failed in an earlier spell; expected no more service, as it is not repairable",
    )
    if failures.sum() > count.sum() and not table.refused:
        message = f"found {failures.sum():.0f} failures of {count.sum():.0f} devices that are not repairable"
        table.problems.error(table.header, f"{message}; expected at most one for each")
    end, all_failed = service.end, (failures == count) & (count > 0)
    if log is None:
        report(
            table,
            (failures > 0) & ~all_failed,
            lambda row: (
                f"failures: found {failures[row]:.0f} of {count[row]:.0f} devices, at unknown ages, so "
                "all get the row's hours and no life is fitted; give the failed ones rows of their own"
            ),
            warning=True,
        )
        report(
            table,
            all_failed & service.running & np.isnan(service.stated),
            lambda _: "found a failure but no end of service; expected the day of failure as out_of_service",
        )
    else:
        events, time = log.events, middle(log)
        last = np.full(len(table), -np.inf)
        with np.errstate(invalid="ignore"):
            np.maximum.at(last, events.row[events.is_failure], time[events.is_failure])
        ended = all_failed & np.isfinite(last)
        end = np.where(ended, np.fmax(np.fmin(whole_days(np.where(ended, last, 0)), end), service.start), end)
        report(
            log.table,
            ended[events.row] & ~events.is_failure & (events.time >= end[events.row] + 24),
            lambda event: (
                f"date: found {day_of(events.time[event])}, outside the service of a device that failed on "
                f"{day_of(end[events.row[event]])} and is not repairable"
            ),
        )
    return dataclasses.replace(service, end=end, running=service.running & ~all_failed)


def operating_hours(service: Service, totals: Totals, events: Events | None, repairable: bool) -> Floats:
    """Stated hours win; otherwise the days in service × 24, less downtime, times the duty."""
    table = service.table
    downtime = np.nan_to_num(
        np.where(np.isnan(totals["outage_hours"]), totals["repair_hours"], totals["outage_hours"])
    )
    if not repairable:
        # The time to replace a failed device comes after its life.
        downtime = np.maximum(downtime - np.nan_to_num(totals["repair_hours"]), 0)
    if events is not None:
        idle = ~events.is_outage
        downtime = downtime + np.bincount(events.row[idle], np.nan_to_num(events.downtime[idle]), len(table))
    from_dates, span = np.isnan(service.stated), np.nan_to_num(service.end - service.start) * service.count
    report(
        table,
        from_dates & (downtime > span) & (span > 0),
        lambda row: (
            f"found {downtime[row]:.12g} h of downtime; expected at most the {span[row]:.0f} h of this "
            "service (count downtime only up to as_of or out_of_service)"
        ),
    )
    return np.where(
        from_dates,
        np.maximum(span - downtime, 0) * service.duty / np.maximum(service.count, 1),
        service.stated,
    )


def with_ages(log: Log, service: Service, hours: Floats, repairable: bool) -> Events:
    """Ages from dates and dates from ages. A spell's operating hours are spread evenly over its days."""
    events, row = log.events, log.events.row
    start, own, earlier = service.start[row], hours[row], service.earlier(hours)[row]
    span = service.end[row] - start
    pace = np.divide(own, span, out=service.duty[row].copy(), where=span > 0)
    elapsed = whole_days(events.time) - start
    # A failure on the first day happened some time during it; one in store, at age 0.
    into = np.where(elapsed < 0, 0, np.maximum(elapsed, HALF_A_DAY)) * pace
    into = np.minimum(into, np.where(np.isnan(span), np.inf, own))
    into[into > own] = np.nan
    wide = (log.until > events.time) & ~np.isnan(span)
    if not repairable:
        lone = events.is_failure & (events.count == service.count[row])
        into, wide = np.where(lone, own, into), wide & ~(lone & ~np.isnan(service.stated[row]))
    stated = ~np.isnan(events.age)
    oldest = np.where(stated & (events.age_to > events.age_from) & (not repairable), np.inf, earlier + own)
    age_from, age_to = (
        np.where(stated, np.minimum(age, oldest), earlier + np.where(wide, (time - start) * pace, into))
        for age, time in ((events.age_from, events.time), (events.age_to, log.until))
    )
    age_from, age_to = (np.where(service.untied[row], np.nan, each) for each in (age_from, age_to))
    age = (age_from + age_to) / 2
    by_age = start + np.divide(np.maximum(age - earlier, 0), pace, out=np.zeros(len(row)), where=pace > 0)
    time = np.where(np.isnan(events.time), by_age, middle(log))
    return dataclasses.replace(events, age=age, age_from=age_from, age_to=age_to, time=time)
