"""Operating hours of each row, and the age and time of each event."""

import dataclasses

import numpy as np

from reldossier.read.field.dates import day_of
from reldossier.read.field.rows import report
from reldossier.read.field.service import Service
from reldossier.read.field.totals import Totals
from reldossier.read.tables import Table
from reldossier.records.field import Events, Floats

HALF_A_DAY = 12.0


def end_at_failure(service: Service, totals: Totals, events: Events | None, log: Table | None) -> Service:
    """Without repair, a row whose devices have all failed ends with the last of them."""
    table, count = service.table, service.count
    failures = np.nan_to_num(totals["failures"])
    so_far = service.earlier(failures)
    report(
        table,
        so_far + failures > count,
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
    end, all_failed = service.end, failures == count
    if events is None or log is None:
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
        last = np.full(len(table), -np.inf)
        with np.errstate(invalid="ignore"):
            np.maximum.at(last, events.row[events.is_failure], events.time[events.is_failure])
        ended = all_failed & np.isfinite(last)
        end = np.where(ended, np.floor(np.where(ended, last, 0) / 24) * 24, end)
        report(
            log,
            ended[events.row] & (events.time >= end[events.row] + 24),
            lambda event: (
                f"date: found {day_of(events.time[event])}, outside the service of a device that failed on "
                f"{day_of(end[events.row[event]])} and is not repairable"
            ),
        )
    return dataclasses.replace(service, end=end, running=service.running & ~all_failed)


def operating_hours(service: Service, totals: Totals, events: Events | None, repairable: bool) -> Floats:
    """Stated hours win; otherwise the days in service × 24, less downtime."""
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
    from_dates, span = np.isnan(service.stated), service.gross * service.count
    report(
        table,
        from_dates & (downtime > span) & (span > 0),
        lambda row: (
            f"found {downtime[row]:.12g} h of downtime; expected at most the {span[row]:.0f} h of this "
            "service (count downtime only up to as_of or out_of_service)"
        ),
    )
    return np.where(from_dates, np.maximum(span - downtime, 0) / service.count, service.stated)


def with_ages(events: Events, service: Service, hours: Floats, repairable: bool) -> Events:
    """Ages from dates and dates from ages. A spell's operating hours are spread evenly over its days."""
    row = events.row
    start, own, earlier = service.start[row], hours[row], service.earlier(hours)[row]
    span = service.end[row] - start
    duty = np.divide(own, span, out=np.ones(len(row)), where=span > 0)
    elapsed = np.floor(events.time / 24) * 24 - start
    # A failure on the first day happened some time during it.
    into = np.minimum(np.maximum(elapsed, HALF_A_DAY) * duty, np.where(np.isnan(span), np.inf, own))
    into[into > own] = np.nan
    if not repairable:
        lone = events.is_failure & (events.count == service.count[row])
        into = np.where(lone, own, into)
    age = np.where(np.isnan(events.age), earlier + into, np.minimum(events.age, earlier + own))
    by_age = start + np.divide(np.maximum(age - earlier, 0), duty, out=np.zeros(len(row)), where=duty > 0)
    return dataclasses.replace(
        events, age=age, age_from=age, age_to=age, time=np.where(np.isnan(events.time), by_age, events.time)
    )
