"""Rate libraries: the built-in ones, and a company's own tables."""

import posixpath
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import cast

from reldossier.models.library.constants import COLUMNS, PROBES, constants_of, labels_of, warn_of_use
from reldossier.models.library.life_tests import tested_rates
from reldossier.models.library.relay_factors import FACTORS
from reldossier.models.mapping import Library, key_of
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, csv_rows, handbook, quality_groups
from reldossier.problems import Location, did_you_mean
from reldossier.read.files import TABLE_SUFFIXES, Files
from reldossier.read.tables import Table, TableOptions, load_schema, read_table
from reldossier.read.tables.reading import reading_of
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Citation, Family, LibraryEntry, PartType
from reldossier.records.rules import COMMERCIAL, ENVIRONMENTS, NO_RATE, LibraryTable
from reldossier.records.text import Text
from reldossier.records.values import MILLION
from reldossier.resources import shipped_yaml

_PAPERS = Path(__file__).with_name("papers.yaml")
# The apostrophe with which a blank table keeps a spreadsheet from running or converting a part number.
_TEXT_MARK = re.compile(r"""(^|;)'(?=\d|[\s"]*[-+=@－＋＝＠])""")


def _everywhere(rate: float) -> dict[str, float]:
    return dict.fromkeys(("", *ENVIRONMENTS), rate)


@cache
def built_in(name: str) -> Library:
    if name == HANDBOOK:
        return handbook()
    library, paper = Library(name, handbook().types), shipped_yaml(_PAPERS)[name]
    for row in csv_rows(_PAPERS.with_name(f"{name}.csv")):
        rates = {code: float(row[code]) for code in ENVIRONMENTS if row.get(code)}
        entry = LibraryEntry(
            library=name,
            id=row["id"],
            description=Text.of({"en": row["description"], "zh": row["description_zh"]}),
            rates=_everywhere(float(row["failure_rate"])) if "failure_rate" in row else rates,
            quality_factors={"b1": float(row["b1"])} if "b1" in row else {},
            evidence="paper",
            source=Text.of(f"{paper['work']}, {row['section']}"),
            type=library.types.types.get(row["id"]) or PartType(cast(Family, row["family"])),
            citation=Citation(paper["cited"]),
            constants={name: float(row[name]) for name in FACTORS if row.get(name)},
        )
        library.add(entry, row["covers"])
        library.add_names(entry, entry.description.versions)
    return library


def read_libraries(settings: PredictionSpec, files: Files) -> list[Library] | None:
    """In the order given; None if one of them cannot be read."""
    found = [
        _library(source, settings.at("library", index), settings.method, files)
        for index, source in enumerate(settings.library)
    ]
    return None if None in found else [library for library in found if library]


def is_built_in(source: str | LibraryTable) -> bool:
    return isinstance(source, str) and source.lower() in (HANDBOOK, *shipped_yaml(_PAPERS))


def _library(source: str | LibraryTable, location: Location, method: str, files: Files) -> Library | None:
    if isinstance(source, LibraryTable):
        return _own_table(source, location, method, files)
    if is_built_in(source):
        return built_in(source.lower())
    if not source.lower().endswith(TABLE_SUFFIXES):
        names = [HANDBOOK, *shipped_yaml(_PAPERS)]
        files.problems.error(
            location,
            f"library: found {source!r}; expected {', '.join(names)} or a table's file name"
            + did_you_mean(source, names),
        )
        return None
    return _own_table(TableOptions(file=source), location, method, files)


def _own_table(options: TableOptions, location: Location, method: str, files: Files) -> Library | None:
    source = files.named(options.file, location) if options.file else None
    table = read_table(source, load_schema(str(COLUMNS)), options, files.problems, PROBES) if source else None
    if table is None:
        return None
    if not len(table):
        files.problems.error(table.header, "found no rates below this header; expected at least one")
    warn_of_use(table, method)
    library = _company_library(table, method)
    files.readings.append(reading_of(table))
    return library


def _company_library(table: Table, method: str) -> Library:
    library = Library(posixpath.basename(table.file), handbook().types)
    ids, numbers = ([_TEXT_MARK.sub(r"\1", cell) for cell in table.texts(n)] for n in ("id", "part_number"))
    covers = table.texts("covers")
    descriptions, sources = table.wordings("description"), table.wordings("source")
    constants, labels = constants_of(table, method), labels_of(table, method)
    first: dict[tuple[str, str], int] = {}
    for row, (rates, factors) in enumerate(zip(_rates(table), _quality_factors(table), strict=True)):
        name = ids[row] or numbers[row]
        if not name or key_of(name) == NO_RATE:
            if rates:
                table.problems.error(
                    table.location(row), "expected an id other than 'none', or a part_number"
                )
            continue
        column, cell = ("part_number", numbers[row]) if numbers[row] else ("id", ids[row])
        if (earlier := first.setdefault((column, key_of(cell)), row)) != row:
            message = f"{column}: {cell!r} is repeated from line {table.lines[earlier]}; expected it once"
            table.problems.error(table.location(row), message)
        known = handbook().by_id.get(key_of(name))
        entry = LibraryEntry(
            library=library.name,
            id=name,
            description=descriptions[row] or (known.description if known else Text.of(name)),
            rates=rates,
            quality_factors=factors,
            evidence="company",
            source=sources[row],
            type=known.type if known else None,
            # What is left of a refused row would only echo its error.
            constants={} if row in table.refused else constants[row],
            labels={} if row in table.refused else labels[row],
        )
        if numbers[row]:
            by_number = library.wildcards if {"*", "?"} & set(numbers[row]) else library.by_number
            by_number[key_of(numbers[row])] = entry
        else:
            library.by_id[key_of(name)] = entry
            library.add_names(entry, descriptions[row].versions)
        # One maker's figure must not become the rate of a whole handbook type.
        if not (numbers[row] and known):
            library.add(entry, covers[row])
    return library


def _rates(table: Table) -> Iterable[dict[str, float]]:
    names = [name for name in (*ENVIRONMENTS, "failure_rate") if name in table]
    columns = {name: table.rates(name, lambda x: x > 0, "a failure rate above 0") for name in names}
    lives = table.durations("mtbf", lambda x: x > 0, "a duration above 0")
    tested = tested_rates(table)
    for row, life in enumerate(lives):
        rates = {name: rate for name, column in columns.items() if (rate := column[row]) is not None}
        if life and "failure_rate" in rates:
            table.problems.error(
                table.location(row), "found both failure_rate and mtbf; expected one of them"
            )
        if tested[row] and (life or rates):
            table.problems.error(
                table.location(row), "found both a rate and a life test; expected one of them"
            )
        general = rates.pop("failure_rate", MILLION / life if life else tested[row])
        yield (_everywhere(general) if general else {}) | rates


def _quality_factors(table: Table) -> Iterable[dict[str, float]]:
    def group(cell: str) -> dict[str, float]:
        if cell.lower() not in quality_groups():
            raise ValueError(f"expected one of {', '.join(quality_groups())}")
        return quality_groups()[cell.lower()]

    own = table.numbers("pi_q", lambda x: x > 0, "a factor above 0")
    for row, (factor, levels) in enumerate(zip(own, table.parsed("quality_group", group), strict=True)):
        if factor and levels:
            table.problems.error(
                table.location(row), "found both pi_q and quality_group; expected one of them"
            )
        yield {COMMERCIAL: factor} if factor else levels or {}
