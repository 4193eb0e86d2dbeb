"""What a fleet list says of each row's fate: failed, still running, withdrawn or a spare."""

import dataclasses
from dataclasses import dataclass

import numpy as np

from reldossier.read.field.log import Log
from reldossier.read.field.rows import report
from reldossier.read.field.service import Service
from reldossier.read.field.times import whole_days
from reldossier.read.field.totals import Totals
from reldossier.read.field.vocabulary import Vocabulary
from reldossier.read.tables import Table
from reldossier.read.tables.table import yaml_text
from reldossier.records.field import Flags, Floats, LeftOut, Status
from reldossier.records.product import ProductSpec


@dataclass(frozen=True, eq=False)
class Fates:
    failed: Floats
    """1 or 0, and NaN where the list does not tell."""
    withdrawn: Flags
    spare: Flags


def read_fates(table: Table, vocabulary: Vocabulary) -> Fates:
    cells = table.raw("status")
    known = {cell: vocabulary.status(cell) for cell in set(cells)}
    for cell in sorted(cell for cell, status in known.items() if cell and not status)[:20]:
        table.problems.warning(
            table.location(cells.index(cell)),
            f"{table.columns['status'].text}: {cell!r} is not understood; state `field: {{statuses: "
            f"{{{yaml_text(cell)}: running}}}}`, or failed, withdrawn or spare",
        )

    def rows(*wanted: Status) -> Flags:
        return (
            np.array([known[cell] in wanted for cell in cells], bool)
            if "status" in table
            else np.zeros(len(cells), bool)
        )

    failed, seen = np.full(len(table), np.nan), set(known.values())
    if seen & {"failed", "survived"}:
        # Where only failures are marked, a blank is the other kind.
        unmarked = ~np.array(cells, bool) & (seen <= {"failed", None})
        failed[rows("survived", "running", "withdrawn", "spare") | unmarked] = 0
        failed[rows("failed")] = 1
    if "has_failed" in table:
        marks = np.array(table.flags("has_failed"), float)
        failed = np.fmax(failed, marks if (marks == 0).any() else np.nan_to_num(marks))
    failed = np.fmax(failed, 1 - np.array(table.flags("censored"), float))
    return Fates(failed, rows("withdrawn"), rows("spare"))


def end_at_last_sign(
    service: Service, fates: Fates, log: Log | None, stated: Totals, product: ProductSpec
) -> tuple[Service, dict[LeftOut, Flags], int]:
    """Devices that are out of service since an unknown day get hours only up to their last event.

    Also gives the rows that thus have neither hours nor failures, and the number of devices in the others.
    """
    table = service.table
    last, failures = np.full(len(table), np.nan), np.nan_to_num(stated["failures"])
    if log:
        np.fmax.at(last, log.events.row, log.until)
        failures = np.bincount(log.events.row, log.events.count * log.events.is_removal, len(table)).astype(
            float
        )
        message = (
            "this row is marked as failed, but the log has no failure of it, and only the log is counted"
        )
        report(
            table, (fates.failed == 1) & (failures == 0) & service.running, lambda _: message, warning=True
        )
        has_events = np.bincount(log.events.row, minlength=len(table)) > 0
    else:
        has_events = failures > 0
    failed_undated = (fates.failed == 1) & (not product.repairable) & np.isnan(last)
    gone = fates.withdrawn | fates.spare | failed_undated
    unknown = gone & np.isnan(service.stated) & np.isnan(service.withdrawn) & ~service.later
    unknown &= ~(has_events & np.isnan(last) & bool(log))  # events with an age keep the row's hours
    unknown &= product.repairable | (failures < service.count) | np.isnan(last)
    _name_unknown_ends(table, unknown, Vocabulary(product.field))
    end = np.where(unknown, np.fmin(np.fmax(whole_days(last), service.start), service.end), service.end)
    unseen: dict[LeftOut, Flags] = {
        "withdrawn": unknown & ~has_events & fates.withdrawn,
        "spare": unknown & ~has_events & fates.spare,
    }
    ended = int(service.count[unknown & has_events].sum())
    return dataclasses.replace(service, end=end, running=service.running & ~gone), unseen, ended


def _name_unknown_ends(table: Table, unknown: Flags, vocabulary: Vocabulary) -> None:
    name = next((name for name in ("status", "has_failed", "censored") if name in table), "status")
    cells = table.raw(name)
    by_word: dict[str, list[int]] = {}
    for row in np.flatnonzero(unknown).tolist():
        by_word.setdefault(cells[row], []).append(row)
    for word, rows in by_word.items():
        if not vocabulary.states(word):
            table.problems.warning(
                table.location(rows[0]),
                f"{table.columns[name].text}: {word!r} stands in {len(rows)} of the rows without an end of "
                "service, so their failures count, and their hours only up to their last event; give "
                f"`out_of_service`, or state `field: {{statuses: {{{yaml_text(word)}: "
                f"{vocabulary.status(word) or 'failed'}}}}}` to accept that",
            )
