"""What a cell of a tender's table holds."""

from typing import NamedTuple

from reldossier.compute.claims import GREATEST
from reldossier.render.language.voice import Voice
from reldossier.render.views.claims import AT_LEAST, AT_MOST


class Line(NamedTuple):
    """A paragraph of plain text: bold if it is `strong`, and in small type if it is an `aside`."""

    text: str
    strong: bool = False
    aside: bool = False


Cell = tuple[Line, ...]


def asides(*texts: str | None) -> Cell:
    return tuple(Line(text, aside=True) for text in texts if text)


def limit(name: str, value: float, voice: Voice) -> str:
    """A required or offered value, with its sign."""
    return (AT_MOST if name in GREATEST else AT_LEAST) + voice.n.target(name, value)
