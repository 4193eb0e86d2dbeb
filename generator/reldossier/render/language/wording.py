"""Every sentence and label, from templates/wording/<language>.yaml."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from reldossier.problems import InputError, Location, Problems, did_you_mean
from reldossier.read.yaml_tree import read_yaml
from reldossier.records.catalogue import Catalogue
from reldossier.records.product import SourceFile
from reldossier.records.spec import LocatedMap
from reldossier.records.tender import Tender
from reldossier.records.text import Text
from reldossier.resources import TEMPLATES

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
Entries = dict[str, tuple[str, Location]]


class Wording:
    """Call it with a key and the values of its {placeholders}. The result is plain text.

    An entry with `one` and `other` is chosen by the value `count`. {MTBF} and {mtbf_name} are always known,
    and speak of MTTF for a product that is not repairable.
    """

    def __init__(self, language: str, root: Path | None = None, repairable: bool = True) -> None:
        self.language = language
        self._entries = load_entries(language, root)
        life = "mtbf" if repairable else "mttf"
        self._always = {"MTBF": life.upper(), "mtbf_name": self._entries[f"terms.{life}"][0]}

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
            return f"{value:,}".replace(",", self._entries["format.thousands"][0])
        if not isinstance(value, str):
            raise TypeError(f"{value!r} must be formatted before it goes into a sentence")
        return value


def check_wording(catalogue: Catalogue, tenders: Sequence[Tender], problems: Problems) -> None:
    """Reports the faults in the catalogue's own wording, for every language that it uses."""
    for language in sorted({*catalogue.settings.languages, *(tender.language for tender in tenders)}):
        try:
            load_entries(language, catalogue.root)
        except InputError as refusal:
            problems.extend(refusal.problems)


def load_entries(language: str, root: Path | None) -> Entries:
    """The built-in wording, with the catalogue's own file laid over it. A missing key is an error."""
    problems = Problems()
    entries = _built_in(language)
    name = f"templates/wording/{language}.yaml"
    if root and (root / name).is_file() and (root / "templates").resolve() != TEMPLATES:
        own = _parse(SourceFile(name, (root / name).read_bytes()))
        english = _built_in("en")
        for key in own.keys() - english.keys() - entries.keys():
            if not key.startswith("custom."):
                problems.error(own[key][1], f"unknown key {key!r}{did_you_mean(key, english)}")
        entries = {**entries, **own}
        missing = [key for key in english if key not in entries and not key.endswith(".one")]
        if missing:
            problems.error(
                Location(name), f"{len(missing)} keys have no translation: {', '.join(missing[:20])}"
            )
    problems.raise_errors()
    return entries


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
                entries[prefix + key] = value, tree.locations[key]
            else:
                problems.error(tree.locations[key], f"{key}: expected text; put quotes around it")

    if tree := read_yaml(source, problems):
        gather(tree, "")
    problems.raise_errors()
    return entries
