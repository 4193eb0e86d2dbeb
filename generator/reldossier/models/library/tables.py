"""Rate libraries: the built-in ones, and a company's own tables."""

import posixpath
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import cast

from reldossier.models.mapping import Library, key_of
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, csv_rows, handbook, quality_groups
from reldossier.problems import Location, did_you_mean
from reldossier.read.files import TABLE_SUFFIXES, Files
from reldossier.read.tables import Table, TableOptions, load_schema, read_table
from reldossier.records.parts import Citation, Family, LibraryEntry, PartType
from reldossier.records.rules import COMMERCIAL, ENVIRONMENTS, NO_RATE, RateSettings
from reldossier.records.text import Text
from reldossier.records.values import MILLION
from reldossier.resources import shipped_yaml

_PAPERS = Path(__file__).with_name("papers.yaml")
_COLUMNS = Path(__file__).with_name("columns.yaml")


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
            citation=Citation(paper.get("cited", "")),
        )
        library.add(entry, row["covers"])
        library.add_names(entry, entry.description.versions)
    return library


def read_libraries(settings: RateSettings, files: Files) -> list[Library] | None:
    """In the order given; None if one of them cannot be read."""
    found = [
        _named(name, settings.at("library", index), files) for index, name in enumerate(settings.library)
    ]
    return None if None in found else [library for library in found if library]


def _named(name: str, location: Location, files: Files) -> Library | None:
    names = [HANDBOOK, *shipped_yaml(_PAPERS)]
    if name.lower() in names:
        return built_in(name.lower())
    if not name.lower().endswith(TABLE_SUFFIXES):
        files.problems.error(
            location,
            f"library: found {name!r}; expected {', '.join(names)} or a table's file name"
            + did_you_mean(name, names),
        )
        return None
    source = files.named(name, location)
    table = read_table(source, load_schema(str(_COLUMNS)), TableOptions(), files.problems) if source else None
    if table and not len(table):
        files.problems.error(table.header, "found no rates below this header; expected at least one")
    return _company_library(table) if table else None


def _company_library(table: Table) -> Library:
    library = Library(posixpath.basename(table.file), handbook().types)
    ids, numbers, covers = table.texts("id"), table.texts("part_number"), table.texts("covers")
    descriptions, sources = table.wordings("description"), table.wordings("source")
    constants = {
        name: table.rates(name) if table.schema.kind(name).unit == "rate" else table.numbers(name)
        for name in shipped_yaml(_COLUMNS)["constants"]
    }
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
            constants={key: value for key, cells in constants.items() if (value := cells[row]) is not None},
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
    for row, life in enumerate(lives):
        rates = {name: rate for name, column in columns.items() if (rate := column[row]) is not None}
        if life and "failure_rate" in rates:
            table.problems.error(
                table.location(row), "found both failure_rate and mtbf; expected one of them"
            )
        general = rates.pop("failure_rate", MILLION / life if life else None)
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
