"""Failures that the fleet list itself dates, as an event log: return dates, intervals and Nevada tables."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from reldossier.read.field.rows import serial_key
from reldossier.read.field.shapes import MONTH_OF_AGE, RETURNS, period_labels
from reldossier.read.field.times import calendar_hours, day_of, month_marks, read_times
from reldossier.read.tables import Table, load_schema
from reldossier.read.tables.contents import is_number
from reldossier.read.tables.dates import DateStyle
from reldossier.read.tables.headers import Heading
from reldossier.read.tables.schema import header_words
from reldossier.records.field import FieldSpec, Floats, Indices

_HOURS_IN_A_MONTH = 730


@dataclass(frozen=True, eq=False)
class OwnLog:
    """`row` is the fleet's, for each row of `table`."""

    table: Table
    row: Indices


def nevada_columns(table: Table) -> list[Heading]:
    return [heading for heading in table.headings if heading.name == RETURNS]


def dating_columns(table: Table) -> list[Heading]:
    return [
        *nevada_columns(table),
        *(table.columns[name] for name in ("returned", "failed_by") if name in table),
    ]


def with_nevada_dates(table: Table, spec: FieldSpec) -> FieldSpec:
    """Beside months of return, lots that are all dated the 1st are the shipments of a month."""
    cells = {cell for name in ("shipped", "in_service") for cell in table.raw(name)} - {""}
    if not nevada_columns(table) or spec.fleet.dates or not month_marks(cells, DateStyle.of(cells)):
        return spec
    quarterly = "Q" in period_labels(sorted(cells))[0]
    fleet = spec.fleet.model_copy(update={"dates": "quarter" if quarterly else "month"})
    return spec.model_copy(update={"fleet": fleet})


def end_of_record(table: Table, spec: FieldSpec) -> float:
    """as_of, unless a Nevada table stops before it. NaN without either."""
    as_of = calendar_hours(spec.as_of) if spec.as_of else np.nan
    labels = period_labels([each.text for each in nevada_columns(table) if each.names_a_period])
    style = DateStyle.of(labels, spec.date_order)
    try:
        last = max((calendar_hours(style.parse(label).end) for label in labels), default=np.nan)
    except ValueError:  # the log gives this its error
        return as_of
    if last < as_of:
        table.problems.warning(
            table.header,
            f"the returns in this table end on {day_of(last)}, so the hours end there too and not at as_of; "
            "move as_of, or add the later periods",
        )
    return float(np.fmin(as_of, last))


def repeated_returns(table: Table, spec: FieldSpec) -> OwnLog | None:
    """A device that came back twice stands in two rows. Takes the later rows out, and gives the whole log."""
    if "returned" not in table or "serial" not in table or "failures" in table:
        return None
    came_back = ~np.isnan(read_times(table, "returned", spec.date_order).start)
    identity = zip(
        map(serial_key, table.raw("serial")), table.raw("shipped"), table.raw("in_service"), strict=True
    )
    first: dict[tuple[str, str, str], int] = {}
    owner = np.array(
        [first.setdefault(key, row) if key[0] else row for row, key in enumerate(identity)], np.intp
    )
    again = (owner != np.arange(len(table))) & (came_back | came_back[owner])
    if not again.any():
        return None
    rows = np.flatnonzero(came_back).tolist()
    log = _derived(table, rows, {})
    table.set_aside(dict.fromkeys(np.flatnonzero(again).tolist(), "repeat"))
    return OwnLog(log, (np.cumsum(~again) - 1)[owner[rows]])


def own_log(table: Table, spec: FieldSpec, count: Floats, failures: Floats, starts: Floats) -> OwnLog:
    """Stated `failures` without a date or an interval go by their row's hours."""
    if nevada_columns(table):
        return _nevada_log(table, starts)
    dated = ~np.isnan(read_times(table, "returned", spec.date_order).start) | np.array(
        [hours is not None for hours in table.durations("failed_by")], bool
    )
    failed = np.where(dated & ~(failures > 0), count, np.nan_to_num(failures))
    rows = np.flatnonzero(failed > 0).tolist()
    columns = {Heading(0, "count", "count"): [f"{failed[row]:.0f}" for row in rows]}
    if "hours" in table:
        ages = [
            table.raw("hours")[row] if failed[row] == count[row] and not dated[row] else "" for row in rows
        ]
        # Beside the last inspection, a failed row's hours are the age at which it was found failed.
        name = "failed_by" if "failed_after" in table and "failed_by" not in table else "hours"
        columns[table.columns["hours"]._replace(name=name, basis="stated")] = ages
    log = _derived(table, rows, columns)
    if "received" in log:
        log.cells[log.columns["received"].position] = [
            table.raw("returned")[row] if dated[row] else "" for row in rows
        ]
    return OwnLog(log, np.array(rows, np.intp))


def _derived(table: Table, rows: Sequence[int], columns: dict[Heading, list[str]]) -> Table:
    names = {
        "returned": "received",
        **{name: name for name in ("serial", "finding", "note", "failed_after", "failed_by")},
    }
    copied = {
        table.columns[own]._replace(name=name): [table.raw(own)[row] for row in rows]
        for own, name in names.items()
        if own in table
    }
    return table.derived(load_schema("events"), rows, copied | columns)


def _nevada_log(table: Table, starts: Floats) -> OwnLog:
    across = nevada_columns(table)
    labels = period_labels([each.text for each in across])
    ages = [_month_of_age(each) for each in across]
    rows, counts, dates, after, by = [], [], [], [], []
    for row in range(len(table)):
        for heading, label, age in zip(across, labels, ages, strict=True):
            if not is_number(cell := table.cells[heading.position][row]) or not cell.strip("0.,"):
                continue
            rows.append(row)
            counts.append(cell)
            # With a month 0, the months are the calendar's, from that of shipment.
            by_age = age is not None and (0 not in ages or np.isnan(starts[row]))
            dates.append("" if by_age else label if age is None else _months_later(starts[row], age))
            after.append(str(max((age or 0) - 1, 0) * _HOURS_IN_A_MONTH) if by_age else "")
            by.append(str((age or 0) * _HOURS_IN_A_MONTH) if by_age else "")
    _check_not_cumulative(table, across)
    span = f"{across[0].text} … {across[-1].text}"
    columns = {"count": counts, "received": dates, "failed_after": after, "failed_by": by}
    log = table.derived(
        load_schema("events"), rows, {Heading(0, span, name): cells for name, cells in columns.items()}
    )
    return OwnLog(log, np.array(rows, np.intp))


def _month_of_age(heading: Heading) -> int | None:
    match = MONTH_OF_AGE.fullmatch(header_words(heading.text))
    return int(next(filter(None, match.groups()))) if match else None


def _months_later(start: float, months: int) -> str:
    day = datetime.date.fromordinal(int(start // 24))
    years, month = divmod(day.month - 1 + months, 12)
    return f"{day.year + years}-{month + 1:02}"


def _check_not_cumulative(table: Table, across: list[Heading]) -> None:
    rows = zip(*(table.cells[each.position] for each in across), strict=True)
    steps = [
        later - earlier
        for row in rows
        for earlier, later in pairwise(int(cell) for cell in row if cell.isdecimal())
    ]
    if len(steps) >= 10 and min(steps) >= 0 and sum(step > 0 for step in steps) >= 5:
        table.problems.warning(
            table.header,
            "the returns never fall from one period to the next, as if they were running totals; each cell "
            "is counted as the returns of its own period, so check that it is",
        )
