"""A product's field/ folder: the fleet list and the event log."""

import posixpath
from functools import partial

from reldossier.problems import Location, Problems
from reldossier.read.field.fleet import field_data
from reldossier.read.field.shapes import reshape_fleet, reshape_log
from reldossier.read.field.vocabulary import Vocabulary
from reldossier.read.files import Files
from reldossier.read.tables import Table, collector_paused, load_schema, read_table
from reldossier.records.design import Design
from reldossier.records.field import FieldData
from reldossier.records.product import ProductSpec, SourceFile


def read_field(spec: ProductSpec, folder: str, design: Design | None, files: Files) -> FieldData | None:
    """None for a product without a fleet list, and after an error."""
    problems, field = files.problems, spec.field
    fleet_file, log_file = (_find(name, spec, folder, files) for name in ("fleet", "events"))
    if fleet_file is None and log_file is None:
        return None
    if log_file and fleet_file is None and not field.fleet.file:
        message = (
            "found events but no fleet list; expected field/fleet.csv with the devices and their service"
        )
        problems.error(Location(log_file.path), message)
    with collector_paused():
        table = fleet_file and read_fleet_table(fleet_file, spec, problems)
        log = log_file and read_log_table(log_file, spec, problems)
        if table and not len(table):
            problems.error(table.header, "found no rows below the header; expected devices in service")
            table = None
        data = field_data(table, log, spec, design, log is None and bool(log_file or field.events.file))
        files.readings += [each.reading() for each in (table, log) if each]
        return data


def read_fleet_table(source: SourceFile, spec: ProductSpec, problems: Problems) -> Table | None:
    field = spec.field
    reshape = partial(reshape_fleet, spec=field, repairable=spec.repairable)
    return read_table(
        source, load_schema("fleet"), field.fleet, problems, Vocabulary(field).probes(), reshape
    )


def read_log_table(source: SourceFile, spec: ProductSpec, problems: Problems) -> Table | None:
    field = spec.field
    reshape = partial(reshape_log, spec=field)
    return read_table(
        source, load_schema("events"), field.events, problems, Vocabulary(field).probes(), reshape
    )


def _find(name: str, spec: ProductSpec, folder: str, files: Files) -> SourceFile | None:
    stated = getattr(spec.field, name).file
    if stated is None:
        return files.find_table(f"{folder}/field", name)
    cited_at = spec.field.at(name, "file")
    if posixpath.dirname(cited_at.file) == folder:
        return files.named(stated, cited_at)
    # A name among the catalogue's defaults holds for those products that have field data.
    path = posixpath.normpath(posixpath.join(folder, stated.replace("\\", "/")))
    if posixpath.basename(path) in files.listing(posixpath.dirname(path)):
        return files.read(path, cited_at)
    return files.find_table(f"{folder}/field", name)
