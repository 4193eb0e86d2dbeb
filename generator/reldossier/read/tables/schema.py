"""The columns that a kind of table may have, and the headers that stand for them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

import yaml

from reldossier.records.values import unit_factors
from reldossier.resources import DATA

LAST_RESORT = 10_000  # the rank of a header that may mean something else
_POWER_OF_TEN = re.compile(r"(?:1?[x*·])?(?:10\^?|1?e)-0?(\d)(?:/?(?:h|hrs?|hours?|小时)|·?h\^?-1)?")
_PER_HOURS = re.compile(r"(?:1?/|per)(?:10\^?|1e\+?0?)(\d)(?:h|hrs?|hours?|小时)")
_PER_MILLION = re.compile(r"(?:/|per|每)(?:million|m|百万)(?:h|hrs?|hours?|小时)")
_DUTY_UNITS = {"h/d": 1 / 24, "h/week": 1 / 168, "h/month": 1 / 730, "h/y": 1 / 8760}


def read_data(name: str) -> Any:
    """A YAML file of data/, with every scalar as text."""
    return yaml.load((DATA / name).read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def fold(text: str) -> str:
    """Text without case, width, spaces or punctuation, for comparing names."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).casefold()))


@cache
def words() -> dict[str, Any]:
    return dict(read_data("tables.yaml"))


@lru_cache(maxsize=4096)
def header_words(header: str) -> str:
    """In lower case, with single spaces between the words of ShipDate or ship_date."""
    apart = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", unicodedata.normalize("NFKC", header))
    return " ".join(re.sub(r"[_.:-]", " ", apart).casefold().split())


def cue_pattern(cues: Iterable[str]) -> re.Pattern[str]:
    """Finds any of the cues in `header_words`: whole words, `ship*` a word's start, `id$` the end."""
    forms = []
    for cue in cues:
        stem = cue.rstrip("*$")
        start = r"(?<![a-z\d])" if stem[0].isascii() and stem[0].isalnum() else ""
        whole = stem[-1].isascii() and stem[-1].isalnum() and not cue.endswith("*")
        forms.append(
            start + re.escape(stem) + ("$" if cue.endswith("$") else r"(?![a-z\d])" if whole else "")
        )
    return re.compile("|".join(sorted(forms, key=len, reverse=True)) or "(?!)")


_NO_CUE = cue_pattern(())


@dataclass(frozen=True)
class ColumnKind:
    """The keys of a column in data/columns/, which the README there explains."""

    figure: bool = False
    merged: bool = False
    twins: bool = False
    unit: str | Mapping[str, str] | None = None
    implies: Mapping[str, str] = field(default_factory=dict)
    containing: tuple[str, ...] = ()
    sides: tuple[str, ...] = ()
    holds: tuple[str, ...] = ()
    cues: re.Pattern[str] = _NO_CUE
    vague_cues: re.Pattern[str] = _NO_CUE
    not_with: re.Pattern[str] = _NO_CUE
    told_by: str = ""
    cells_suffice: bool = False
    yields: bool = False
    only_if_stated: bool = False
    means: str = ""
    instead: Mapping[str, str] = field(default_factory=dict)

    def factor(self, unit: str) -> float | None:
        """What a header's unit multiplies the bare numbers below it by; None for an unknown unit."""
        plain = "".join(unicodedata.normalize("NFKC", unit).lower().replace("−", "-").split())
        plain = plain.removeprefix("in") if plain.startswith("in") else plain
        if not plain:
            return 1.0
        if self.unit == "rate":
            return _rate_factor(re.sub(r"^(failures?|f(?=/)|次)", "", plain).replace("×", "x"))
        if self.unit == "duration":
            return unit_factors("duration").get(plain)
        if self.unit == "duty" and plain in _DUTY_UNITS:
            return _DUTY_UNITS[plain]
        if isinstance(self.unit, Mapping):
            return float(Fraction(self.unit[plain])) if plain in self.unit else None
        return 0.01 if plain in ("%", "percent") else None


def _rate_factor(unit: str) -> float | None:
    if power := _POWER_OF_TEN.fullmatch(unit) or _PER_HOURS.fullmatch(unit):
        return 10.0 ** (6 - int(power[1]))
    if _PER_MILLION.fullmatch(unit):
        return 1.0
    return unit_factors("rate").get(
        re.sub(r"^1/|^(?=h\^?-1)h.*", lambda m: "/" if m[0] == "1/" else "/h", unit)
    )


@dataclass(frozen=True, eq=False)
class Schema:
    """`names` maps a folded header to its column and its rank, 0 being the best."""

    what: str
    columns: Mapping[str, ColumnKind]
    names: Mapping[str, tuple[str, int]]
    needs: tuple[tuple[str, ...], ...]
    ignore: frozenset[str]
    patterns: tuple[re.Pattern[str], ...]
    stated_in: str
    bears: tuple[str, ...]
    quiet: re.Pattern[str]
    harmless: Mapping[str, re.Pattern[str]]
    adds_up: bool
    dates_across: bool
    needs_rows: bool
    never_quiet: re.Pattern[str]
    unlike: frozenset[str]
    example: str
    found_by: str
    parent_block: bool

    def is_quiet(self, header: str) -> bool:
        """Of no bearing on any figure, whatever its cells hold."""
        text = header_words(header)
        return fold(header) in self.ignore or bool(
            self.quiet.search(text) and not self.never_quiet.search(text)
        )

    def kind(self, name: str) -> ColumnKind:
        """A pattern's column is a figure; a twin is like the column that it is the twin of."""
        if name in self.columns:
            return self.columns[name]
        if any(pattern.fullmatch(name) for pattern in self.patterns):
            return ColumnKind(figure=True)
        return self.columns.get(name.rpartition("_")[0], ColumnKind())


@cache
def load_schema(name: str) -> Schema:
    """data/columns/<name>.yaml, or the data file at `name` if that ends in .yaml."""
    data = read_data(name if name.endswith(".yaml") else f"columns/{name}.yaml")
    columns, names = {}, {}
    for column, entry in data["columns"].items():
        entry = entry or {}
        columns[column] = _column_kind(entry)
        for rank, header in enumerate([column, *entry.get("names", ()), *columns[column].implies]):
            names[fold(header)] = column, rank
        names.update({fold(header): (column, LAST_RESORT) for header in entry.get("last_resort", ())})
    return Schema(
        what=data.get("what", "a table"),
        columns=columns,
        names=names,
        needs=tuple(map(tuple, data.get("needs", ()))),
        ignore=frozenset(map(fold, data.get("ignore", ()))),
        patterns=tuple(map(re.compile, data.get("patterns", ()))),
        stated_in=data.get("stated_in", "{}"),
        bears=tuple(data.get("bears", ())),
        quiet=cue_pattern([*words()["quiet"], *data.get("quiet", ())] if "bears" in data else ()),
        harmless={kind: cue_pattern(cues) for kind, cues in data.get("harmless", {}).items()},
        adds_up=data.get("adds_up") == "true",
        dates_across=data.get("dates_across") == "true",
        needs_rows=data.get("needs_rows") != "false",
        never_quiet=cue_pattern(data.get("never_quiet", ())),
        unlike=frozenset(map(fold, data.get("unlike", ()))),
        example=data.get("example", ""),
        found_by=data.get("found_by", ""),
        parent_block=data.get("parent_block") == "true",
    )


def _column_kind(entry: Mapping[str, Any]) -> ColumnKind:
    return ColumnKind(
        figure=entry.get("figure") == "true",
        merged=entry.get("merged") == "true",
        twins=entry.get("twins") == "true",
        unit=entry.get("unit"),
        implies={fold(header): unit for header, unit in entry.get("implies", {}).items()},
        containing=tuple(entry.get("containing", ())),
        sides=tuple(entry.get("sides", ())),
        holds=tuple(entry.get("holds", ())),
        cues=cue_pattern(entry.get("cues", ())),
        vague_cues=cue_pattern(entry.get("vague_cues", ())),
        not_with=cue_pattern(entry.get("not_with", ())),
        told_by=entry.get("told_by", ""),
        cells_suffice=entry.get("cells_suffice") == "true",
        yields=entry.get("yields") == "true",
        only_if_stated=entry.get("only_if_stated") == "true",
        means=entry.get("means", ""),
        instead=entry.get("instead", {}),
    )
