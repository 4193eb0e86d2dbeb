"""What the files for Word and Excel share."""

import datetime
import re

_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")
_NO_DATE = datetime.date(1980, 1, 1)
TONE_COLOURS = {"good": "166534", "open": "555555", "bad": "B91C1C"}
HEAD_COLOUR = "EEF1F4"
NOTICE_COLOUR = "B45309"


def writable(text: str) -> str:
    """On one line, and without the characters that XML cannot hold."""
    return _UNWRITABLE.sub(" ", text)


def moment(date: datetime.date | None) -> datetime.datetime:
    """For the file's properties, where the clock would change the bytes."""
    return datetime.datetime.combine(max(date or _NO_DATE, _NO_DATE), datetime.time())
