"""All that a reader could get out of a finished file: text, labels, metadata and attachments."""

import base64
import html
import io
import json
import re
import zipfile
from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import Self

from reldossier.records.product import SourceFile
from reldossier.results.strings import strings_in

_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8")
_MARKUP = (".html", ".htm", ".xml", ".svg", ".rels", ".md", ".inc")
_EMBEDDED_SVG = re.compile(r"data:image/svg\+xml;base64,([\w+/=]+)")
_EMBEDDED = re.compile(r"data:[\w/+]+;base64,[\w+/=]+")
_STYLE = re.compile(r"<style\b.*?</style>", re.DOTALL)
_PRINTED_BY_STYLE = re.compile(r"content:([^;}]*)")
_TAG = re.compile(r"<[a-zA-Z/?][^<>]*>")
_ATTRIBUTE = re.compile(r"([\w:-]+)=\"([^\"]*)\"")
_LAYOUT = re.compile(
    r"d|r|x|y|class|style|transform|points|viewBox|width|height|clip-path|font-family|xmlns.*"
    r"|s?q?ref|spans|rgb|w:rsid.*|w14:.*|w:panose1|w:[uc]sb\d|Type|ContentType"
)


class UnreadableError(Exception):
    """A kind of file that cannot be searched."""


class Pdf(bytes):
    """A PDF that knows what it was made from. Reading it back would be slow, and break words at line ends."""

    sources: Sequence[SourceFile]

    @classmethod
    def of(cls, data: bytes, markup: str, attachments: Sequence[SourceFile]) -> Self:
        pdf = cls(data)
        pdf.sources = [SourceFile("document.html", markup.encode()), *attachments]
        return pdf


def readable_text(path: str, data: bytes) -> str:
    """With the file's name. Raises UnreadableError rather than pass over any file but a picture."""
    return f"{path}\n{_content(PurePosixPath(path).suffix.lower(), data)}"


def _content(suffix: str, data: bytes) -> str:
    if isinstance(data, Pdf):
        return "\n".join(readable_text(*source) for source in data.sources)
    if data.startswith(_PICTURES):
        return ""
    try:
        if data.startswith(b"PK\x03\x04"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                return "\n".join(readable_text(name, archive.read(name)) for name in archive.namelist())
        if data.startswith(b"%PDF"):
            raise ValueError("a PDF that `render_pdf` did not make")
        text = data.decode("utf-8-sig")
        if suffix == ".json":
            return html.unescape("\n".join(held.text for held in strings_in(json.loads(text))))
    except (ValueError, RuntimeError, zipfile.BadZipFile) as fault:
        raise UnreadableError(f"a {suffix} file cannot be searched for withheld names: {fault}") from None
    return _without_tags(text) if suffix in _MARKUP else text


def _without_tags(markup: str) -> str:
    """Twice over, as a tag may stand between two words or, in a word processor's file, within one."""
    plots = [base64.b64decode(each).decode(errors="replace") for each in _EMBEDDED_SVG.findall(markup)]
    markup = "\n".join([_EMBEDDED.sub("", markup), *(_EMBEDDED.sub("", plot) for plot in plots)])
    markup = _STYLE.sub(lambda style: " ".join(_PRINTED_BY_STYLE.findall(style[0])), markup)
    attributes = {value for name, value in set(_ATTRIBUTE.findall(markup)) if not _LAYOUT.fullmatch(name)}
    return html.unescape("\n".join([_TAG.sub("\n", markup), _TAG.sub("", markup), *sorted(attributes)]))
