"""The operating hours that a fleet list states for each device."""

import numpy as np

from reldossier.read.field.rows import report
from reldossier.read.tables import Table
from reldossier.records.field import Floats
from reldossier.records.values import HOURS_PER_YEAR

LONGEST_SERVICE = 60 * HOURS_PER_YEAR
_BEYOND_DATES = 1.5
_LONG_SERVICE = 30 * HOURS_PER_YEAR


def stated_hours(table: Table, count: Floats, span: Floats) -> Floats:
    """NaN where they must come from dates, which hold `span`. A failure in an interval gets its middle."""
    _check_whose_hours(table, count, span)
    each = np.array(table.durations("hours"), float)
    together = np.array(table.durations("total_hours"), float) / np.maximum(count, 1)
    if "total_hours" in table:
        _name_impossible_age(table, together, "total_hours")
    after, by = failure_intervals(table)
    hours = np.where(np.isnan(each), together, each)
    return np.where(np.isnan(by), np.where(np.isnan(hours), after, hours), (np.nan_to_num(after) + by) / 2)


def failure_intervals(table: Table) -> tuple[Floats, Floats]:
    """The ages `failed_after` and `failed_by`."""
    after, by = (np.array(table.durations(name), float) for name in ("failed_after", "failed_by"))
    report(
        table,
        after > by,
        lambda row: f"failed_by: found {by[row]:.12g} h; expected {after[row]:.12g} h or more",
    )
    return after, by


def _check_whose_hours(table: Table, count: Floats, span: Floats) -> None:
    """A row's total hours beside its count would be multiplied by that count again."""
    if "hours" not in table:
        return
    heading, hours = table.columns["hours"], np.array(table.durations("hours"), float)
    most = np.fmin(_BEYOND_DATES * span + 24, LONGEST_SERVICE)
    impossible = (hours > most) & (count > 1)
    long = impossible | ((hours > _LONG_SERVICE) & (count > 1) & np.isnan(span))
    if heading.basis == "stated" or not long.any():
        _name_impossible_age(table, hours, "hours")
        return
    row, header = int(np.nanargmax(np.where(long, hours, 0))), heading.text
    as_total = (
        impossible.any() and not (hours / np.maximum(count, 1) > most).any() and "total_hours" not in table
    )
    table.problems.warning(
        table.location(row),
        f"{heading.text}: {hours[row]:.12g} h would be {hours[row] / HOURS_PER_YEAR:.0f} years for each "
        "device, "
        f"{'so the column is read as the hours of all devices of a row' if as_total else 'and is read so'}; "
        f"state {table.yaml_to_read(header, 'total_hours')} if it is for all of them, or `hours` if for each",
    )
    if as_total:
        table.read_as(heading, "total_hours")


def _name_impossible_age(table: Table, hours: Floats, name: str) -> None:
    rows = np.flatnonzero(hours > LONGEST_SERVICE)
    if len(rows):
        row = int(rows[0])
        table.problems.warning(
            table.location(row),
            f"{table.columns[name].text}: this gives one device {hours[row] / HOURS_PER_YEAR:.0f} years of "
            "service; check the unit, and if the hours are those of many devices, give them as "
            "`total_hours` beside a `count`",
        )
