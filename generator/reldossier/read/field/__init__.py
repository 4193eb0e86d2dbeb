"""A product's field/ folder: the fleet list and the event logs."""

import posixpath
from functools import partial

from reldossier.problems import Location, Problems
from reldossier.read.field.fleet import field_data
from reldossier.read.field.shapes import reshape_fleet, reshape_log
from reldossier.read.field.vocabulary import Vocabulary
from reldossier.read.files import Files
from reldossier.read.tables import Table, collector_paused, load_schema, read_table
from reldossier.read.tables.reading import reading_of
from reldossier.records.design import Design
from reldossier.records.field import DatedTableOptions, FieldData, LogOptions
from reldossier.records.product import ProductSpec, SourceFile


def read_field(spec: ProductSpec, folder: str, design: Design | None, files: Files) -> FieldData | None:
    """None for a product without a fleet list, and after an error."""
    problems, field = files.problems, spec.field
    fleet_files = _find("fleet", field.fleet, field.at("fleet", "file"), folder, files)
    log_files = [
        (source, options)
        for number, options in enumerate(field.events)
        for source in _find("events", options, field.at("events", number, "file"), folder, files)
    ]
    _check_files(fleet_files, log_files, spec, problems)
    with collector_paused():
        table = read_fleet_table(fleet_files[0], spec, problems) if fleet_files and fleet_files[0] else None
        tried = [source and read_log_table(source, options, spec, problems) for source, options in log_files]
        logs = [log for log in tried if log]
        if table and not len(table):
            problems.error(table.header, "found no rows below the header; expected devices in service")
            table = None
        data = field_data(table, logs, spec, design, log_refused=len(logs) < len(tried))
        files.readings += [reading_of(each) for each in (table, *logs) if each]
        return data


def read_fleet_table(source: SourceFile, spec: ProductSpec, problems: Problems) -> Table | None:
    field = spec.field
    reshape = partial(reshape_fleet, spec=field, repairable=spec.repairable)
    return read_table(
        source, load_schema("fleet"), field.fleet, problems, Vocabulary(field).probes(), reshape
    )


def read_log_table(
    source: SourceFile, options: LogOptions, spec: ProductSpec, problems: Problems
) -> Table | None:
    reshape = partial(reshape_log, spec=spec.field)
    return read_table(
        source, load_schema("events"), options, problems, Vocabulary(spec.field).probes(), reshape
    )


def _find(
    stem: str, options: DatedTableOptions, cited_at: Location, folder: str, files: Files
) -> list[SourceFile | None]:
    """None stands for a file that is named and cannot be read."""
    if options.file is not None:
        paths = files.matching(folder, options.file)
        if paths:
            return [files.read(path, cited_at) for path in paths]
        if posixpath.dirname(cited_at.file) == folder:
            return [files.named(options.file, cited_at)]
    # A name among the catalogue's defaults holds for those products that have such a file.
    found = files.find_table(files.child(folder, "field"), stem)
    return [found] if found else []


def _check_files(
    fleets: list[SourceFile | None],
    logs: list[tuple[SourceFile | None, LogOptions]],
    spec: ProductSpec,
    problems: Problems,
) -> None:
    read = [(source.path, options.sheet, str(options.select)) for source, options in logs if source]
    if read and not fleets:
        message = (
            "found events but no fleet list; expected field/fleet.csv with the devices and their service"
        )
        problems.error(Location(read[0][0]), message)
    if len(fleets) > 1:
        problems.error(spec.field.at("fleet"), f"fleet: found {len(fleets)} files of this name; expected one")
    for path in {each[0] for each in read if read.count(each) > 1}:
        problems.error(spec.field.at("events"), f"events: {path!r} is named twice, and would count twice")
