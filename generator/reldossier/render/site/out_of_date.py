"""Marking the last good page of a product or a tender whose present data has errors."""

import re

from reldossier.records.catalogue import Catalogue
from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.templating import render_template

_PAGE = re.compile(r"\.([^./]+)\.md$")
_TITLE = re.compile(r"^# .*\n", re.MULTILINE)


def is_page(path: str) -> bool:
    return _PAGE.search(path) is not None


def marked_page(path: str, page: bytes, catalogue: Catalogue) -> bytes:
    """The page with a notice under its title. It names no error, so a public site may show it."""
    named = _PAGE.search(path)
    assert named, "only pages are marked"
    notice = render_template("site/out_of_date.md.j2", Voice(named[1], catalogue))
    text = page.decode()
    place = title.end() if (title := _TITLE.search(text)) else len(text)
    return f"{text[:place]}\n{notice.strip()}\n\n{text[place:]}".encode()
