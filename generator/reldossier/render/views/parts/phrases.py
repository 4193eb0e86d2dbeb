"""Running text that is put together from wording, numbers and users' names."""

from collections.abc import Iterable

from reldossier.render.language.wording import Wording

Phrase = tuple[str, ...]
"""Pieces of plain text, which the macro `say` prints in a row. Each is escaped, and may break, on its own."""

NO_BREAK = "\u00a0"


def separated(items: Iterable[str | Phrase], separator: str) -> Phrase:
    pieces: list[str] = []
    for index, item in enumerate(items):
        if index:
            pieces.append(separator)
        pieces.extend((item,) if isinstance(item, str) else item)
    return tuple(pieces)


def paragraph(t: Wording, *sentences: str | None) -> str:
    """The sentences that there are, spaced as the language spaces them."""
    return t("parts.space").join(filter(None, sentences))


def quality_level(t: Wording, level: str) -> str:
    """The trade's name for a level of a library; a company's own stays as it is."""
    key = "parts.commercial" if level.lower() == "commercial" else f"parts.levels.{level.lower()}"
    return t(key) if t.has(key) else level


def worded(t: Wording, group: str, name: str) -> str:
    """The wording for a name that may also be a user's own, which then stays as it is."""
    return t(f"{group}.{name}") if t.has(f"{group}.{name}") else name
