"""Field records on their own, read as a new product would have them."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np
from pydantic import ValidationError

from reldossier.problems import InputError, Location, Problem, Problems, has_errors
from reldossier.read.field import read_fleet_table, read_log_table
from reldossier.read.field.fleet import field_data
from reldossier.read.field.own_log import history_owners, nevada_columns
from reldossier.read.field.times import read_times
from reldossier.read.field.vocabulary import Vocabulary
from reldossier.read.files import Files
from reldossier.read.tables import Table, collector_paused
from reldossier.read.tables.reading import reading_of
from reldossier.read.validation import describe
from reldossier.records.field import FieldData
from reldossier.records.product import ProductSpec, SourceFile
from reldossier.records.spec import NOWHERE
from reldossier.records.tables import TableReading

Role = Literal["fleet", "events"]
_ROLES: tuple[Role, Role] = ("fleet", "events")
_DATES = ("shipped", "in_service", "returned", "date", "received")
_OF_A_LOG = ("event", "ticket", "finding", "date", "received", "downtime")


@dataclass(frozen=True)
class FieldPreview:
    """`spec` holds what was stated, and the keys that `assumed` names. A lone log has no `data`."""

    sources: Mapping[Role, SourceFile]
    readings: Mapping[Role, TableReading]
    spec: ProductSpec
    assumed: tuple[str, ...]
    data: FieldData | None
    problems: tuple[Problem, ...]

    @property
    def has_errors(self) -> bool:
        return has_errors(self.problems)


def load_file(file: Path) -> SourceFile:
    problems = Problems()
    source = Files(file.resolve().parent, problems).read(file.resolve().name, Location(str(file)))
    if source is None:
        raise InputError(problems)
    return SourceFile(str(file), source.data)


def assign_roles(sources: Sequence[SourceFile], stated: Mapping[str, Any]) -> dict[Role, SourceFile]:
    """Of two files, the one that reads more like a log is the log."""
    spec = _spec(stated)

    def like_a_log(source: SourceFile) -> float:
        fleet, log = (
            read_fleet_table(source, spec, Problems()),
            read_log_table(source, spec.field.events[0], spec, Problems()),
        )
        if fleet is None or log is None:
            return 100 * ((fleet is None) - (log is None))
        if nevada_columns(fleet) and (len(sources) == 1 or "count" in fleet):
            return -10
        dated = [any(log.raw(name)) and all(log.raw(name)) for name in ("date", "received")]
        starts = "in_service" in fleet or "shipped" in fleet or "status" in fleet
        return (
            sum(name in log for name in _OF_A_LOG) / 10
            + 2 * any(dated) * ("shipped" not in fleet or "shipped" in log)
            - starts
        )

    if len(sources) == 1:
        return {"events" if like_a_log(sources[0]) > 0.5 else "fleet": sources[0]}
    fleet, log = sorted(sources, key=like_a_log)
    return {"fleet": fleet, "events": log}


def preview_field(sources: Mapping[Role, SourceFile], stated: Mapping[str, Any]) -> FieldPreview:
    """`stated` holds keys of `field:`. Raises InputError if a file holds no such table."""
    problems, spec = Problems(), _spec(stated, repairable=False)
    with collector_paused():
        fleet = read_fleet_table(sources["fleet"], spec, Problems()) if "fleet" in sources else None
        spec = _spec(stated, repairable=not (fleet and _lists_lives(fleet, spec)))
        fleet = read_fleet_table(sources["fleet"], spec, problems) if "fleet" in sources else None
        log = (
            read_log_table(sources["events"], spec.field.events[0], spec, problems)
            if "events" in sources
            else None
        )
        tables: dict[Role, Table] = {
            role: table for role, table in zip(_ROLES, (fleet, log), strict=True) if table
        }
        if len(tables) < len(sources):
            raise InputError(problems)
        assumed: tuple[str, ...] = () if spec.repairable else ("repairable",)
        if (
            spec.field.as_of is None
            and fleet
            and not nevada_columns(fleet)
            and (day := _latest_day(list(tables.values()), spec))
        ):
            spec, assumed = _spec({**stated, "as_of": day}, spec.repairable), (*assumed, "as_of")
        data = field_data(fleet, [log] if log else [], spec, None, log_refused=False)
    readings = {role: reading_of(table) for role, table in tables.items()}
    return FieldPreview(sources, readings, spec, assumed, data, tuple(problems))


def _spec(field: Mapping[str, Any], repairable: bool = True) -> ProductSpec:
    try:
        return ProductSpec.model_validate({"name": "preview", "repairable": repairable, "field": dict(field)})
    except ValidationError as refusal:
        raise InputError(Problem("error", NOWHERE, describe(error)) for error in refusal.errors()) from None


def _lists_lives(fleet: Table, spec: ProductSpec) -> bool:
    """Ages that end in a failure or a suspension are those of devices that are not repaired."""
    statuses = set(map(Vocabulary(spec.field).status, set(fleet.raw("status"))))
    ages_alone = "hours" in fleet and ("failed" in statuses or "censored" in fleet or "has_failed" in fleet)
    return "failed_by" in fleet or (ages_alone and not history_owners(fleet, spec.field))


def _latest_day(tables: Sequence[Table], spec: ProductSpec) -> datetime.date | None:
    """The records reach at least this far. A month of returns is taken to be whole."""
    latest = -np.inf
    for table in tables:
        for name in _DATES:
            of_events = name not in ("shipped", "in_service")
            times = read_times(table, name, spec.field.date_order, of_events=of_events)
            latest = np.fmax.reduce(times.end if of_events else times.start, initial=latest)
    return datetime.date.fromordinal(int(latest // 24)) if np.isfinite(latest) else None
