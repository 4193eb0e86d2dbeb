"""The words of data/fitting.yaml, as patterns and lists."""

import re
from functools import cache
from typing import Any

from reldossier.read.tables.schema import cue_pattern, header_words, read_data

# The last kind touches a value, as in 10kDNP. Looking ahead spares ASCII text the search for Chinese.
MARK = r"(?:(?<![a-z0-9])<marks>(?![a-z0-9])|(?=[^\0-\x7f])<marks_zh>|(?<=\d[kmrfunp])dn[pi]$)"
ALONE = rf"\W*{MARK}\W*"


@cache
def _data() -> dict[str, Any]:
    return dict(read_data("fitting.yaml"))


@cache
def pattern(template: str) -> re.Pattern[str]:
    """A pattern in which <name> stands for that entry."""
    return re.compile(
        re.sub(r"<(\w+)>", lambda name: "(?:" + _data()[name[1]].replace("\n", "") + ")", template),
        re.IGNORECASE,
    )


@cache
def listed(name: str) -> frozenset[str]:
    return frozenset(_data()[name])


@cache
def _cues(name: str) -> re.Pattern[str]:
    return cue_pattern(_data()[name])


def cued(name: str, header: str) -> bool:
    return bool(_cues(name).search(header_words(header)))
