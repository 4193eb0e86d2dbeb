"""Layouts other than a row for each record: months across the page, or the year in a column of its own."""

import re
from collections.abc import Sequence

from reldossier.read.field.times import month_marks
from reldossier.read.tables import Table, fold
from reldossier.read.tables.contents import is_number
from reldossier.read.tables.dates import DateStyle, looks_like_date, month_named
from reldossier.read.tables.headers import Heading
from reldossier.read.tables.schema import header_words, words
from reldossier.records.field import FieldSpec

RETURNS = "returns"
"""The name of each column of a Nevada table that counts the returns of one period."""
MONTH_OF_AGE = re.compile(r"(?:month|mo|m|mis) ?(\d{1,3})|(\d{1,3}) ?(?:months?|mis)|第(\d{1,3})个?月")
_STARTS = ("in_service", "shipped")
_DATES = (*_STARTS, "date", "received")
_PART_OF_YEAR = re.compile(r"\b(?:month|monat|quarter)\b|月份?$|季度")


def reshape_fleet(table: Table, spec: FieldSpec, repairable: bool) -> Table:
    _join_year_and_month(table)
    _leave_unusable(table, spec, repairable)
    for heading in table.headings if spec.warranty else ():
        if not heading.name and {"warranty", "warranty_end"}.intersection(heading.cues):
            table.leave_unread(heading, "no-bearing")
    across = _across(table)
    if not across:
        return table
    starts = [table.columns[name] for name in _STARTS if name in table]
    if starts and ("count" in table or not all(_years(table, each) for each in starts)):
        for heading in across:
            table.headings[heading.position] = heading._replace(name=RETURNS, basis="content")
        return table
    return _down_the_page(table, across, "shipped") if all(each.names_a_period for each in across) else table


def reshape_log(table: Table, spec: FieldSpec) -> Table:
    _join_year_and_month(table)
    _leave_unusable(table, spec, repairable=False)
    across = [heading for heading in _across(table) if heading.names_a_period]
    if not across:
        return table
    if (down := table.columns.get("received") or table.columns.get("date")) and not _years(table, down):
        table.read_as(down, "shipped")
    return _down_the_page(table, across, "received")


def _years(table: Table, heading: Heading) -> bool:
    cells = set(table.cells[heading.position][:1000]) - {""}
    return bool(cells) and all(re.fullmatch(r"(19|20)\d\d年?", cell) for cell in cells)


def _join_year_and_month(table: Table) -> None:
    years = next(
        (table.columns[name] for name in _DATES if name in table and _years(table, table.columns[name])), None
    )
    months = next(
        (each for each in table.headings if not each.name and _PART_OF_YEAR.search(header_words(each.text))),
        None,
    )
    if years is None or months is None or months.basis == "ignored":
        return
    mark = "Q" if re.search("quarter|季", header_words(months.text)) else ""
    joined, year = [], ""
    for own, part in zip(table.cells[years.position], table.cells[months.position], strict=True):
        year = own[:4] or year  # a merged cell names its year only once
        joined.append(f"{year}-{mark if part.isdigit() else ''}{month_named(part) or part}" if part else own)
    table.cells[years.position] = joined
    table.headings[months.position] = months._replace(name=years.name, basis="content")


def _leave_unusable(table: Table, spec: FieldSpec, repairable: bool) -> None:
    """A column that needs a setting which the product lacks is left for a warning, if there is another."""
    if spec.cycles_per_hour:
        table.hours_in["cycles"] = 1 / spec.cycles_per_hour
    ages = [table.columns[name] for name in ("hours", "failed_after", "failed_by") if name in table]
    in_cycles = [each for each in ages if each.unit == "cycles" and not spec.cycles_per_hour]
    unusable = [*in_cycles, *(each for each in ages if repairable and each.name != "hours")]
    usable = any(name in table for name in _DATES) or any(each not in unusable for each in ages)
    for heading in unusable:
        need = (
            "`field: {cycles_per_hour: 4}`, with your own figure"
            if heading in in_cycles
            else "`repairable: false`"
        )
        if usable and heading.basis != "stated" and fold(heading.text) != fold(heading.name):
            ignore = table.yaml_to_ignore(heading.text)
            table.problems.warning(
                table.header, f"the column {heading.text!r} is not read; state {need}, or {ignore}"
            )
            table.leave_unread(heading, "in-doubt")
        elif any(table.cells[heading.position]):
            table.problems.error(table.header, f"the ages under {heading.text!r} need {need}")
            table.hours_in["cycles"] = table.hours_in.get(
                "cycles", 1.0
            )  # so that the other cells are still checked


def _across(table: Table) -> list[Heading]:
    """The columns that each count one period. A column of their sums is set aside."""
    found = [
        heading
        for heading in table.headings
        if heading.basis in ("header", "content")
        and (heading.names_a_period or MONTH_OF_AGE.fullmatch(header_words(heading.text)))
        and all(
            is_number(cell) or cell.lower() in ("", *words()["nothing"])
            for cell in table.cells[heading.position]
        )
    ]
    for heading in table.headings if found else ():
        if not heading.name and heading.text.lower() in words()["totals"]:
            table.leave_unread(heading, "no-bearing")
    return found


def period_labels(headers: Sequence[str]) -> list[str]:
    """A workbook stores a month in a header as one of its days."""
    style = DateStyle.of(headers)
    days = month_marks(headers, style)
    if len(days) < len(headers) or any(style.parse(header).precision != "day" for header in headers):
        return list(headers)
    if len(days) > 1 and len({day.month % 3 for day in days}) == 1:
        return [f"{day.year}-Q{(day.month + 2) // 3}" for day in days]
    return [f"{day:%Y-%m}" for day in days]


def _down_the_page(table: Table, across: list[Heading], name: str) -> Table:
    """A row for each filled cell, with its period as the column `name` and its figure as the count."""
    year = next((each for each in table.headings if _years(table, each) and each not in across), None)
    if year is None and not all(looks_like_date(each.text) for each in across):
        return table
    labels = period_labels([each.text for each in across])
    rows, periods, counts = [], [], []
    for row in range(len(table)):
        for heading, label in zip(across, labels, strict=True):
            if is_number(cell := table.cells[heading.position][row]):
                month = month_named(label)
                rows.append(row)
                periods.append(f"{table.cells[year.position][row][:4]}-{month}" if year and month else label)
                counts.append(cell)
    span = f"{across[0].text} … {across[-1].text}"
    columns = {
        each._replace(name="", basis="no-bearing") if each.name == "count" else each: [
            table.cells[each.position][row] for row in rows
        ]
        for each in table.headings
        if each not in across and each != year
    }
    columns[Heading(0, span, name, basis="content")] = periods
    columns[Heading(0, span, "count", basis="content")] = counts
    tall = table.derived(table.schema, rows, columns)
    tall.skipped = table.skipped
    return tall
