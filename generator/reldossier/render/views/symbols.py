"""Symbols such as W_E in the built-in wording, split so that a template can set their subscripts."""

import re
from typing import NamedTuple

from reldossier.render.views import Subject

_SUBSCRIPT = re.compile(r"(?<=[A-Za-zβθλ])_([A-Za-z]+|\d)")


class Piece(NamedTuple):
    text: str
    subscript: str


def view(subject: Subject, sentence: str) -> tuple[Piece, ...]:
    """Not for a sentence that holds users' text, whose underscores are their own."""
    parts = [*_SUBSCRIPT.split(sentence), ""]
    return tuple(map(Piece, parts[::2], parts[1::2]))
