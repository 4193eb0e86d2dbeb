"""What is stated and marked of one part, and a note of all that had to be assumed."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, TypeVar

from reldossier.models.fides.tables import FOLDER
from reldossier.parts.facts import fact
from reldossier.records.parts import Description
from reldossier.records.text import Text
from reldossier.resources import shipped_yaml

Value = TypeVar("Value")
STAND_IN = "stand_in"
_LONGEST_TEXT = 300
_OHMS = {"": 1.0, "r": 1.0, "k": 1e3, "M": 1e6, "m": 1e-3}
_RESISTANCE = re.compile(
    r"(?<![\w.])(\d+(?:\.\d+)?)"
    r"(?: ?([RrKkMm])(\d*)(?: ?(?:[ΩΩ]|(?i:ohms?)))?| ?(?:[ΩΩ]|(?i:ohms?)))(?![a-zA-Z])"
)


def _words() -> Any:
    return shipped_yaml(FOLDER / "words.yaml")


@lru_cache(maxsize=1024)
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE | re.ASCII)


class Reading:
    """`assumed` gathers the names of the defaults, by their wording under `stress.keys`."""

    def __init__(self, description: Description) -> None:
        self.description, self.type = description, description.type
        self.stated = description.stresses.stated
        self.assumed: list[str] = []
        text = description.text
        names = str(Text(text.names)) if text.names else ""
        # KiCad puts its library, such as Package_DFN_QFN, before a colon.
        library, _, footprint = text.footprint.rpartition(":")
        own = (footprint, text.value, text.description, names, text.part_number, text.symbol, library)
        texts = (*description.stresses.notes, *own)
        self.texts = [each[:_LONGEST_TEXT].replace("_", " ") for each in texts if each]

    def assume(self, name: str, value: Value) -> Value:
        self.assumed.append(name)
        return value

    def known(self, name: str) -> Any:
        """A key of `stresses` or a common marking; None if there is none."""
        found = fact(self.description, name)
        return found and found.value

    def given(self, name: str, default: Value) -> Value:
        value: Value | None = self.known(name)
        return self.assume(name, default) if value is None else value

    def search(self, pattern: str) -> Iterator[re.Match[str]]:
        """Its match in each text that has one. The rules' notes come first."""
        return filter(None, map(_compiled(pattern).search, self.texts))

    def says(self, flag: str) -> bool:
        return any(self.search(_words()["flags"][flag]))

    def named(self, table: str) -> Any:
        """The first name of a table of words.yaml that the first text with any of them has."""
        return next(filter(None, (name_in(table, text) for text in self.texts)), None)

    def resistance(self) -> float | None:
        """In ohms."""
        if match := next(filter(None, map(_RESISTANCE.search, self.texts)), None):
            unit = match[2] or ""
            figure = f"{match[1]}.{match[3]}" if match[3] and "." not in match[1] else match[1]
            return float(figure) * _OHMS[unit if unit in "Mm" else unit.lower()]
        return None

    def contacts(self) -> int | None:
        """Of a connector."""
        for text in self.texts:
            for pattern in _words()["contacts"]:
                if (match := _compiled(pattern).search(text)) and (n := math.prod(map(int, match.groups()))):
                    return n
        count: int | None = self.known("pins") or self.named("contacts-by-name")
        return count


@lru_cache(maxsize=8192)
def name_in(table: str, text: str) -> Any:
    return next((name for name, pattern in _words()[table].items() if _compiled(pattern).search(text)), None)
