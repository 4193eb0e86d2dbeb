"""Bytes to text. A legacy code page is told by header words first, and by its likely characters second."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from reldossier.read.tables.grid import TableError

_MARKS = (
    (b"\xef\xbb\xbf", "utf-8"),
    (b"\xff\xfe\0\0", "utf-32-le"),
    (b"\xff\xfe", "utf-16-le"),
    (b"\xfe\xff", "utf-16-be"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_WESTERN = re.compile(r"[\xa0°±µ×÷®™©²³¼½¾–—‘’“”„…•·€£§«»º]{1,2}|[À-ÖØ-öø-ÿŠšŽžŒœ]|[äöü]ß|ç[ãõ]|é[ée]")
_TECHNICAL = re.compile(r"[Ωμ±°℃×Φφ]+")
_CONTROLS = re.compile(r"[\x01-\x08\x0e-\x19]")
# The bytes of symbols and everyday characters in each double-byte code page.
_EVERYDAY = {
    "gb18030": ("gb2312", re.compile(rb"[\xa1-\xa3\xa6\xb0-\xd7].", re.DOTALL)),
    "big5": ("cp950", re.compile(rb"[\xa1-\xc6].", re.DOTALL)),
}
_CODECS = {"gbk": "gb18030", "gb2312": "gb18030", "big5": "cp950"}
_BY_HEADER_ONLY = ("cp932", "cp949", "windows-1251", "windows-1250")
_SAMPLE = 2000


class Reading(NamedTuple):
    encoding: str
    text: str
    doubt: str = ""


def readings(data: bytes, stated: str | None, has_header: Callable[[str], bool]) -> list[Reading]:
    """The texts that the bytes may be, the likeliest first. `has_header` finds header words beyond ASCII."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if known := marked or stated or _wide(data):
        return [Reading(known, _checked(_decode(data, known)))]
    try:
        return [Reading("utf-8", _checked(data.decode()))]
    except UnicodeDecodeError as fault:
        _refuse_damaged_utf8(data, fault)
    found = []
    for name in ("windows-1252", "gb18030", "big5"):
        try:
            text = _checked(data.decode(_CODECS.get(name, name)))
        except UnicodeDecodeError:
            continue
        found.append((_likelihood(text, name), name, text))
    proven = list(_proven(data, has_header))
    if not found and proven:
        return proven
    if not found:
        _checked(data.decode("latin-1"))
        raise TableError("the encoding is not UTF-8, UTF-16, GBK, Big5 or Windows-1252; state `encoding`")
    found.sort(key=lambda each: -each[0])
    rival = found[1][0] if len(found) > 1 else 0.0
    sure = found[0][0] >= 0.7 and (found[0][0] > rival or found[0][1] == "windows-1252")
    return [Reading(name, text, "" if sure else _doubt(name, text)) for _, name, text in found] + proven


def _proven(data: bytes, has_header: Callable[[str], bool]) -> Iterator[Reading]:
    """Japanese, Korean, Cyrillic and Central European text."""
    for name in _BY_HEADER_ONLY:
        if has_header(data[: 4 * _SAMPLE].decode(name, "replace")):
            with suppress(UnicodeDecodeError):
                text = _checked(data.decode(name))
                yield Reading(name, text, _doubt(name, text))


def _decode(data: bytes, encoding: str) -> str:
    codec = _CODECS.get(encoding, encoding)
    try:
        return data.decode(codec).lstrip("\ufeff")
    except UnicodeError as fault:
        line = data.count(b"\n", 0, getattr(fault, "start", 0)) + 1
        message = f"found bytes that are not {encoding}; correct `encoding`, or save the file as UTF-8"
        raise TableError(message, line) from None


def _wide(data: bytes) -> str | None:
    """UTF-16 without a mark shows in the zero bytes of its digits and delimiters."""
    head = data[:4096].rstrip(b"\0")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) * 20 <= len(head):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _checked(text: str) -> str:
    text = text.rstrip("\0\x1a")
    if "\0" in text or len(_CONTROLS.findall(text, 0, 4096)) > 20:
        raise TableError("this is neither text nor a workbook; save the table as CSV or xlsx")
    return text.replace("\xa0", " ").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _refuse_damaged_utf8(data: bytes, fault: UnicodeDecodeError) -> None:
    text = data.decode(errors="replace")
    sound = len(re.findall("[\u0800-\ufffc]", text[:1_000_000]))
    if sound > 3 * text.count("\ufffd"):
        message = "this line is not UTF-8 although the rest is; save the whole file as UTF-8"
        raise TableError(message, data.count(b"\n", 0, fault.start) + 1)


def _likelihood(text: str, encoding: str) -> float:
    """The share of the characters beyond ASCII that are usual in that code page."""
    runs = [match[0] for match, _ in zip(_NOT_ASCII.finditer(text), range(_SAMPLE), strict=False)]
    if encoding in _EVERYDAY:
        codec, everyday = _EVERYDAY[encoding]
        usual = sum(bool(everyday.match(each.encode(codec, "ignore"))) for run in runs for each in run[:50])
        # In the other code page these bytes are everyday characters, but far less likely ones in a table.
        usual += sum(bool(_TECHNICAL.fullmatch(run)) for run in runs)
    else:
        usual = sum(len(run) for run in runs if _WESTERN.fullmatch(run))
    return usual / max(1, sum(len(run[:50]) for run in runs))


def _doubt(encoding: str, text: str) -> str:
    sample = _NOT_ASCII.search(text)
    shown = sample[0][:20] if sample else ""
    return (
        f"the encoding is unclear; it is read as {encoding}, which gives {shown!r}. "
        "State `encoding`, or save the file as UTF-8"
    )
