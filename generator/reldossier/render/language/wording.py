"""Every sentence and label, from templates/wording/<language>.yaml."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from reldossier.problems import InputError, Location, Problems, did_you_mean
from reldossier.read.yaml_tree import read_yaml
from reldossier.records.catalogue import Catalogue
from reldossier.records.product import SourceFile
from reldossier.records.spec import LocatedMap
from reldossier.records.tender import Tender
from reldossier.records.text import Text
from reldossier.resources import DATA, TEMPLATES

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_MOST_NAMED = 10


class Entry(NamedTuple):
    pattern: str
    location: Location


Entries = dict[str, Entry]


class Wording:
    """Call it with a key and the values of its {placeholders}. The result is plain text.

    An entry with `one` and `other` is chosen by the value `count`. {MTBF} and {mtbf_name} are always known,
    and speak of MTTF for a product that is not repairable.
    """

    def __init__(self, language: str, root: Path | None = None, repairable: bool = True) -> None:
        self.language = language
        self._entries = load_entries(language, root)
        life = "mtbf" if repairable else "mttf"
        self._always = {"MTBF": life.upper(), "mtbf_name": self._entries[f"terms.{life}"].pattern}

    def has(self, key: str) -> bool:
        return key in self._entries

    def __call__(self, key: str, /, **values: Any) -> str:
        if key not in self._entries and "count" in values:
            key += ".one" if values["count"] == 1 and f"{key}.one" in self._entries else ".other"
        pattern, location = self._entries[key]
        known = {**self._always, **values}

        def fill(match: re.Match[str]) -> str:
            if match[1] not in known:
                problems = Problems()
                problems.error(location, f"{key}: found {match[0]}; expected one of {', '.join(known)}")
                raise InputError(problems)
            return self._shown(known[match[1]])

        return _PLACEHOLDER.sub(fill, pattern)

    def listed(self, items: Any) -> str:
        """Items as a list in running text."""
        return self("format.list_separator").join(map(self._shown, items))

    def _shown(self, value: object) -> str:
        if isinstance(value, Text):
            return value.get(self.language)
        if isinstance(value, int):
            return f"{value:,}".replace(",", self._entries["format.thousands"].pattern)
        if not isinstance(value, str):
            raise TypeError(f"{value!r} must be formatted before it goes into a sentence")
        return value


def check_wording(catalogue: Catalogue, tenders: Sequence[Tender], problems: Problems) -> None:
    """Reports the faults in the catalogue's own wording, for every language that it uses."""
    for language in sorted({*catalogue.settings.languages, *(tender.language for tender in tenders)}):
        try:
            problems.extend(_laid_over(language, catalogue.root).warnings)
        except InputError as refusal:
            problems.extend(refusal.problems)


def load_entries(language: str, root: Path | None) -> Entries:
    """The built-in wording, with the catalogue's own file laid over it. What neither has is in English."""
    return _laid_over(language, root).entries


class _Loaded(NamedTuple):
    entries: Entries
    warnings: Problems


def _laid_over(language: str, root: Path | None) -> _Loaded:
    warnings, entries = Problems(), _built_in(language)
    name = f"templates/wording/{language}.yaml"
    if not (root and (root / name).is_file() and (root / "templates").resolve() != TEMPLATES):
        return _Loaded(entries, warnings)
    own, english = _parse(SourceFile(name, (root / name).read_bytes())), _built_in("en")
    for key in sorted(own.keys() - english.keys() - entries.keys() - retired_keys()):
        if not key.startswith("custom."):
            warnings.warning(own[key].location, f"unknown key {key!r}{did_you_mean(key, english)}")
    entries = {**entries, **own}
    # A language need not have a singular: its `other` then serves for one as well.
    missing = [key for key in english if key not in entries and _plural(key) not in entries]
    if named := [key for key in missing if key == _plural(key)]:
        count = "1 key has" if len(named) == 1 else f"{len(named)} keys have"
        listed = ", ".join(named[:_MOST_NAMED]) + (", …" if len(named) > _MOST_NAMED else "")
        warnings.warning(Location(name), f"{count} no translation, so English is used: {listed}")
    return _Loaded({**entries, **{key: english[key] for key in missing}}, warnings)


def _plural(key: str) -> str:
    return key.removesuffix(".one") + ".other" if key.endswith(".one") else key


@lru_cache
def retired_keys() -> frozenset[str]:
    """Keys that an earlier release had, and that a catalogue's own file may therefore still hold."""
    lines = (DATA / "retired_wording.txt").read_text("utf-8").splitlines()
    return frozenset(line for line in lines if line and not line.startswith("#"))


@lru_cache
def _built_in(language: str) -> Entries:
    path = TEMPLATES / "wording" / f"{language}.yaml"
    return _parse(SourceFile(f"templates/wording/{path.name}", path.read_bytes())) if path.is_file() else {}


@lru_cache(maxsize=16)
def _parse(source: SourceFile) -> Entries:
    problems = Problems()
    entries: Entries = {}

    def gather(tree: LocatedMap, prefix: str) -> None:
        for key, value in tree.items():
            if isinstance(value, LocatedMap):
                gather(value, f"{prefix}{key}.")
            elif isinstance(value, str):
                entries[prefix + key] = Entry(value, tree.locations[key])
            else:
                problems.error(tree.locations[key], f"{key}: expected text; put quotes around it")

    if tree := read_yaml(source, problems):
        gather(tree, "")
    problems.raise_errors()
    return entries
