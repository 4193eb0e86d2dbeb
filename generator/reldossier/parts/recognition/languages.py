"""Part names in other languages, put into the English of words.yaml by the glossary in names.yaml."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from reldossier.read.tables.schema import read_data

# These languages join words into one, so their names count inside a word too.
_JOINING = ("de", "ja", "ko")
# Letters keep a digit that follows them, so that the start of a part number such as CMS06 is no word.
_WORD = re.compile(r"[a-z]{3,}\d|[^\W\d_]{3,}|[\u3040-\ud7af]{1,2}")
_ACCENTS = re.compile("[\u0300-\u036f]")


class _Glossary(NamedTuple):
    """The nth group of either pattern holds the names for the nth English term."""

    english: list[str]
    whole: re.Pattern[str]
    inside: re.Pattern[str]


def _unaccented(text: str) -> str:
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text))).replace(
        "ł", "l"
    )


@cache
def _glossary() -> _Glossary:
    terms = read_data(str(Path(__file__).with_name("names.yaml")))

    def pattern(joining: bool) -> re.Pattern[str]:
        groups = (
            "|".join(names for language, names in entry.items() if (language in _JOINING) == joining)
            for entry in terms.values()
        )
        return re.compile("|".join(f"({_unaccented(group) or '(?!)'})" for group in groups))

    return _Glossary(list(terms), pattern(joining=False), pattern(joining=True))


@lru_cache(maxsize=16384)
def _translated(word: str) -> str:
    glossary, bare = _glossary(), _unaccented(word)

    def english(match: re.Match[str]) -> str:
        return glossary.english[(match.lastindex or 1) - 1]

    if match := glossary.whole.fullmatch(bare):
        return english(match)
    parts, count = glossary.inside.subn(lambda match: f" {english(match)} ", bare)
    return parts if count else word


def in_english(text: str) -> str:
    """Lower-case text with each known name replaced. Other words stay as they are."""
    translated = _WORD.sub(lambda word: _translated(word[0]), text)
    return text if translated == text else " ".join(translated.split())
