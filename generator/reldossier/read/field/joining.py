"""Several event logs as one."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from reldossier.problems import Location
from reldossier.read.field.log import Log
from reldossier.read.field.rows import report
from reldossier.read.field.times import PRECISIONS
from reldossier.read.tables import Table
from reldossier.records.field import Events


class _Joined(Table):
    """The lines of several tables, without their cells, for the messages that are still to come."""

    def __init__(self, tables: Sequence[Table]) -> None:
        self.problems, self.refused = tables[0].problems, set()
        self.columns = {name: heading for table in tables for name, heading in table.columns.items()}
        self._tables, self._starts = tables, np.cumsum([0, *map(len, tables)])

    def __len__(self) -> int:
        return int(self._starts[-1])

    def location(self, row: int) -> Location:
        number = int(np.searchsorted(self._starts, row, "right")) - 1
        return self._tables[number].location(row - int(self._starts[number]))


def joined_events(several: Sequence[Events]) -> Events:
    columns: dict[str, Any] = {}
    for name, first in vars(several[0]).items():
        parts = [getattr(each, name) for each in several]
        columns[name] = np.concatenate(parts) if isinstance(first, np.ndarray) else tuple(chain(*parts))
    return Events(**columns)


def joined(logs: Sequence[Log]) -> Log:
    if len(logs) == 1:
        return logs[0]
    _warn_of_overlap(logs)
    return Log(
        table=_Joined([log.table for log in logs]),
        events=joined_events([log.events for log in logs]),
        until=np.concatenate([log.until for log in logs]),
        arrived=np.concatenate([log.arrived for log in logs]),
        precision=max((log.precision for log in logs), key=PRECISIONS.index),
    )


def _warn_of_overlap(logs: Sequence[Log]) -> None:
    """Exports of adjoining years often share some rows."""
    earlier: dict[tuple[str, int, int, float], Location] = {}
    for log in logs:
        events = log.events
        when = np.where(np.isnan(events.time), events.age, events.time)
        keys = list(
            zip(
                log.table.raw("serial"), events.row.tolist(), events.kind.tolist(), when.tolist(), strict=True
            )
        )
        places = [earlier.get(key) for key in keys]

        def message(row: int, places: list[Location | None] = places) -> str:
            place = places[row] or Location("")
            return f"this event also stands in {place.file}:{place.line}, and both are counted; remove one"

        report(log.table, np.array([place is not None for place in places], bool), message, warning=True)
        earlier.update((key, log.table.location(row)) for row, key in enumerate(keys))
