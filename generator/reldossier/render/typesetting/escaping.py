"""Users' text to Markdown and HTML in which it stays text."""

import re

from markdown_it import MarkdownIt
from markupsafe import Markup

# Character references mean the same to every Markdown dialect and to HTML; backslashes do not.
_REFERENCES = {ord(mark): f"&#{ord(mark)};" for mark in '&<>"\\`*_[]{}|#~^$'}
_BLANKS = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029]+")
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_BLOCK_MARK = re.compile(r"^[-+=:!?]|(?<=\d)[.)](?= )")
_LONG_WORD = re.compile(r"([!-~]{24,})")


def attribute(text: str) -> Markup:
    """For an HTML attribute or an image's alternative text."""
    escaped = _BLANKS.sub(" ", text).translate(_REFERENCES)
    mark = _BLOCK_MARK.search(escaped)
    if mark and (mark.start() == 0 or escaped[: mark.start()].isdecimal()):
        escaped = f"{escaped[: mark.start()]}&#{ord(mark[0])};{escaped[mark.end() :]}"
    return Markup(escaped)


def inline(text: str) -> Markup:
    """For running text and table cells. A word too long for a column may break anywhere."""
    pieces = _LONG_WORD.split(text)
    return Markup(
        "".join(
            f'<span class="long">{attribute(piece)}</span>' if index % 2 else attribute(piece)
            for index, piece in enumerate(pieces)
        )
    )


def prose(markdown: str) -> Markup:
    """An author's notes as HTML: their Markdown works; HTML, images and local links stay as typed."""
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.validateLink = lambda url: url.lower().startswith(("http://", "https://", "mailto:"))  # type: ignore[method-assign]
    tokens = parser.disable("image").parse(_CONTROLS.sub(" ", markdown))
    for token in tokens:
        if token.type in ("heading_open", "heading_close"):
            token.tag = "h4"
    return Markup(f'<div class="notes">\n{parser.renderer.render(tokens, parser.options, {})}</div>')
