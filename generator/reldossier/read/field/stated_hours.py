"""The operating hours that a fleet list states for each device."""

import numpy as np

from reldossier.read.field.rows import report
from reldossier.read.tables import Table, fold
from reldossier.read.tables.contents import is_number
from reldossier.read.tables.header_units import unit_in
from reldossier.records.field import Floats
from reldossier.records.values import HOURS_PER_YEAR

LONGEST_SERVICE = 60 * HOURS_PER_YEAR
_VAGUE = ("age", "time", "life", "役龄", "寿命")
_FEW_HOURS = 240  # twenty years, if they are months
_BEYOND_DATES = 1.5
_LONG_SERVICE = 30 * HOURS_PER_YEAR


def stated_hours(table: Table, count: Floats, span: Floats) -> Floats:
    """NaN where they must come from dates, which hold `span`. A failure in an interval gets its middle."""
    _check_it_is_an_age(table, span)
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


def _check_it_is_an_age(table: Table, span: Floats) -> None:
    """Stated hours win over dates, so "Age" in years or "Days since a visit" must not pass for them."""
    heading = table.columns.get("hours")
    if heading is None or heading.basis == "stated" or heading.unit == "cycles":
        return
    has_unit = bool(heading.unit or unit_in(heading.text, table.schema.kind("hours")))
    bare = not has_unit and all(is_number(cell) for cell in set(table.raw("hours")) if cell)
    hours = np.array(table.durations("hours"), float)
    dated = (span > 0) & (hours > 0)
    least_share = 0.5 if heading.basis == "content" else 0.05 if bare and fold(heading.text) in _VAGUE else 0
    if 2 * (dated & (hours < least_share * span)).sum() > dated.sum():
        table.problems.warning(
            table.header,
            f"the column {heading.text!r} is far below the hours that the dates give, and is not read; if "
            "it is the operating time, put its unit in the header and state "
            f"{table.yaml_to_read(heading.text, 'hours')}, and if not, {table.yaml_to_ignore(heading.text)}",
        )
        table.leave_unread(heading, "in-doubt")
    elif bare and np.fmax.reduce(hours, initial=0) <= _FEW_HOURS:
        table.problems.warning(
            table.header,
            f"the column {heading.text!r} names no unit, and is read as hours; put the unit in the header, "
            f"as in (months), or state {table.yaml_to_read(heading.text, 'hours')} to confirm it",
        )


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
