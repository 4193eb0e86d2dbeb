"""Finding any of very many withheld strings in a text."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

_WORD = re.compile(r"[a-z\d]+|[^\W_]")  # Chinese has no spaces, so each character counts as a word
_NUMBER = re.compile(r"[\d\W]+|[\d.]+e[-+]?\d+")
_UNIT = re.compile(
    r"[.,]\d|-\d\d-\d\d| ?(?:[%°年月次台]|小时|(?:h|hours|FIT|[km]?[VAW]|Hz|cycles|operations)\b)"
)
_UNSEEN = re.compile("[\u00ad\u200b-\u200d\u2060]")
_HYPHENS = re.compile("[\u2010-\u2015\u2212]")


class Leak(NamedTuple):
    """`secret` is spelt as in the data, and `found` as in the text."""

    secret: str
    found: str
    place: str


class Search:
    """Finds whole words, whatever their case, width or line breaks.

    The text is split into words once, and only secrets whose words are all there are looked for.
    """

    def __init__(self, secrets: Iterable[str]) -> None:
        self._words = {secret: _WORD.findall(_plain(secret).lower()) for secret in secrets}

    def forget(self, secrets: Iterable[str]) -> None:
        for secret in secrets:
            self._words.pop(secret, None)

    def leaks(self, texts: Mapping[str, str], numbers: bool = True) -> list[Leak]:
        """`texts` are by place. Without `numbers`, a serial such as 1200 is passed over: figures abound."""
        plain = {place: _plain(text) for place, text in texts.items()}
        present = {place: set(_WORD.findall(text.lower())) for place, text in plain.items()}
        anywhere = set().union(*present.values())
        likely = [secret for secret, words in self._words.items() if words and anywhere.issuperset(words)]
        return [
            Leak(secret, found, place)
            for secret in likely
            if numbers or not _NUMBER.fullmatch(secret)
            for place, text in plain.items()
            if present[place].issuperset(self._words[secret]) and (found := _find(_plain(secret), text))
        ]


def _plain(text: str) -> str:
    if not text.isascii():
        text = _HYPHENS.sub("-", _UNSEEN.sub("", unicodedata.normalize("NFKC", text)))
    return " ".join(text.split())


def _find(secret: str, text: str) -> str | None:
    before = r"(?<![a-z\d])" if secret[0].isascii() else ""
    after = r"(?![a-z\d])" if secret[-1].isascii() else ""
    matches = re.finditer(before + re.escape(secret) + after, text, re.IGNORECASE)
    return next((match[0] for match in matches if not _is_by_chance(secret, match)), None)


def _is_by_chance(secret: str, match: re.Match[str]) -> bool:
    """The word "north" is not the site North, nor is "1000 h" the serial 1000."""
    if _NUMBER.fullmatch(secret):
        return bool(_UNIT.match(match.string, match.end()))
    return secret.isalpha() and match[0].islower() and match[0] != secret
