"""Rate libraries: the built-in ones, and a company's own tables."""

import csv
import fnmatch
import posixpath
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

from reldossier.problems import Location, did_you_mean
from reldossier.read.files import TABLE_SUFFIXES, Files
from reldossier.read.tables import Table, TableOptions, load_schema, read_table
from reldossier.read.tables.schema import read_data
from reldossier.records.parts import COMMERCIAL, ENVIRONMENTS, HANDBOOK, NO_RATE, LibraryEntry, RateSettings
from reldossier.records.text import Text
from reldossier.records.values import MILLION
from reldossier.resources import DATA


def key_of(name: str) -> str:
    """Ids and part numbers are compared without case and spaces; 4.7K and 47K stay apart."""
    return "".join(name.casefold().split())


@dataclass
class Library:
    """`wildcards` holds part numbers with * or ?; `covered` the handbook's ids that an entry stands for."""

    name: str
    by_id: dict[str, LibraryEntry] = field(default_factory=dict)
    by_name: dict[str, LibraryEntry] = field(default_factory=dict)
    by_number: dict[str, LibraryEntry] = field(default_factory=dict)
    wildcards: dict[str, LibraryEntry] = field(default_factory=dict)
    covered: dict[str, LibraryEntry] = field(default_factory=dict)

    def add(self, entry: LibraryEntry, covers: str = "") -> None:
        self.by_id.setdefault(key_of(entry.id), entry)
        for pattern in covers.lower().replace(",", " ").split():
            for rate_id in fnmatch.filter(built_in(HANDBOOK).by_id, pattern):
                self.covered.setdefault(rate_id, entry)

    def numbered(self, number: str) -> LibraryEntry | None:
        key = key_of(number)
        matching = (entry for pattern, entry in self.wildcards.items() if fnmatch.fnmatchcase(key, pattern))
        return self.by_number.get(key) or next(matching, None)


@cache
def built_in_names() -> dict[str, str]:
    """Each name with the work that the library is taken from."""
    return dict(read_data("rates/libraries.yaml"))


def _rows(name: str) -> Iterator[dict[str, str]]:
    return csv.DictReader((DATA / "rates" / f"{name}.csv").read_text("utf-8").splitlines())


@cache
def quality_groups() -> dict[str, dict[str, float]]:
    """The handbook's factors by group and level. A commercial part takes the last level of its group."""
    groups: dict[str, dict[str, float]] = {}
    for row in _rows("quality-factors"):
        groups.setdefault(row["quality_group"], {})[row["level"]] = float(row["pi_q"])
    return groups


def _everywhere(rate: float) -> dict[str, float]:
    return dict.fromkeys(("", *ENVIRONMENTS), rate)


@cache
def built_in(name: str) -> Library:
    library = Library(name)
    for row in _rows(name):
        rates = {code: float(row[code]) for code in ENVIRONMENTS if row.get(code)}
        doubted = row.get("agreement") in ("one-source", "conflict")
        entry = LibraryEntry(
            library=name,
            id=row["id"],
            description=Text.of({"en": row["description"], "zh": row["description_zh"]}),
            rates=_everywhere(float(row["failure_rate"])) if "failure_rate" in row else rates,
            quality_factors={"b1": float(row["b1"])}
            if "b1" in row
            else quality_groups().get(row.get("quality_group", ""), {}),
            evidence=row["agreement"] if doubted else row.get("basis", "paper"),
            source=Text.of(f"{built_in_names()[name]}, {row['section']}"),
            family=row["family"],
        )
        library.add(entry, row.get("covers", ""))
        if name != HANDBOOK:
            library.by_name.update({key_of(text): entry for _, text in entry.description.versions})
    return library


def read_libraries(settings: RateSettings, files: Files) -> list[Library] | None:
    """In the order given; None if one of them cannot be read."""
    found = [
        _named(name, settings.at("library", index), files) for index, name in enumerate(settings.library)
    ]
    return None if None in found else [library for library in found if library]


def _named(name: str, location: Location, files: Files) -> Library | None:
    if name.lower() in built_in_names():
        return built_in(name.lower())
    if not name.lower().endswith(TABLE_SUFFIXES):
        files.problems.error(
            location,
            f"library: found {name!r}; expected {', '.join(built_in_names())} or a table's file name"
            + did_you_mean(name, built_in_names()),
        )
        return None
    source = files.named(name, location)
    table = read_table(source, load_schema("library"), TableOptions(), files.problems) if source else None
    if table and not len(table):
        files.problems.error(table.header, "found no rates below this header; expected at least one")
    return _company_library(table) if table else None


def _company_library(table: Table) -> Library:
    library = Library(posixpath.basename(table.file))
    ids, numbers, covers = table.texts("id"), table.texts("part_number"), table.texts("covers")
    descriptions, sources = table.wordings("description"), table.wordings("source")
    first: dict[tuple[str, str], int] = {}
    for row, (rates, factors) in enumerate(zip(_rates(table), _quality_factors(table), strict=True)):
        name = ids[row] or numbers[row]
        if not name or key_of(name) == NO_RATE:
            if rates:
                table.problems.error(
                    table.location(row), "expected an id other than 'none', or a part_number"
                )
            continue
        for key in [("part_number", numbers[row])] if numbers[row] else [("id", ids[row])]:
            if (earlier := first.setdefault((key[0], key_of(key[1])), row)) != row:
                message = (
                    f"{key[0]}: {key[1]!r} is repeated from line {table.lines[earlier]}; expected it once"
                )
                table.problems.error(table.location(row), message)
        known = built_in(HANDBOOK).by_id.get(key_of(name))
        description = descriptions[row] or (known.description if known else Text.of(name))
        family = known.family if known else ""
        entry = LibraryEntry(library.name, name, description, rates, factors, "company", sources[row], family)
        if numbers[row]:
            by_number = library.wildcards if {"*", "?"} & set(numbers[row]) else library.by_number
            by_number[key_of(numbers[row])] = entry
        else:
            library.by_id[key_of(name)] = entry
            library.by_name.update({key_of(text): entry for _, text in descriptions[row].versions})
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
