"""A row's cells as the rules read them."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from reldossier.parts.recognition.families import Numbered, numbers_in
from reldossier.parts.recognition.languages import in_english
from reldossier.records.parts import RowText

_LONGEST_TEXT = 300
_CAMEL_CASE = re.compile(r"(?<=[A-Za-z][a-z])(?=[A-Z][a-z])")
_SPACES = re.compile(r"[\s_\\:]+")
# What follows these says what the part is for or comes with, not what it is.
_ASIDE = re.compile(r" (?:for|with|w/|without|incl\.?|für|mit|pour|avec|para|для|dla) .*")


class Texts(NamedTuple):
    """Each in order of trust. `own` are the names written for this part; `names` adds its library symbol."""

    own: tuple[str, ...]
    names: tuple[str, ...]
    number: str
    value: str
    footprint: str
    lines: tuple[str, ...]
    numbered: tuple[Numbered, ...]


def _folded(text: str) -> str:
    spaced = _CAMEL_CASE.sub(" ", unicodedata.normalize("NFKC", text[:_LONGEST_TEXT]))
    return _SPACES.sub(" ", spaced).strip().lower()


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Text as the patterns expect it."""
    return in_english(_folded(text))


def written_as(words: str, text: RowText) -> str:
    """The words that a rule matched; or, if they are a translation, the cell that they came from."""
    for cell in (text.description, *(name for _, name in text.names), text.symbol, text.value):
        if words in plain(cell):
            return words if words in cell.lower() or words in _folded(cell) else cell
    return words


def without_aside(text: str) -> str:
    return _ASIDE.sub("", text)


def texts_of(text: RowText) -> Texts:
    given = [plain(name) for _, name in text.names]
    number, description, symbol = plain(text.part_number), plain(text.description), plain(text.symbol)
    value, footprint = plain(text.value), plain(text.footprint)
    numbers = list(filter(None, (number, value, *given, symbol))) or [description]
    if description and " " not in description:
        numbers.append(description)
    own = tuple(filter(None, (*given, description)))
    names = (*own, symbol) if symbol else own
    lines = tuple(filter(None, (*names, value, number, footprint)))
    return Texts(own, names, numbers[0], value, footprint, lines, sum(map(numbers_in, numbers), ()))
