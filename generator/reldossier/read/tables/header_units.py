"""Units and multipliers among the words of a header, as in "Days running" or "发货数量(万台)"."""

import re
from functools import cache

from reldossier.read.tables.schema import ColumnKind, cue_pattern, header_words, words


@cache
def _spellings(group: str) -> list[tuple[str, re.Pattern[str]]]:
    return [(meaning, cue_pattern(cues)) for meaning, cues in words()[group].items()]


def _named(group: str, header: str) -> list[str]:
    return [meaning for meaning, pattern in _spellings(group) if pattern.search(header_words(header))]


def multiplier_in(header: str) -> float:
    """1000 for "Units (thousands)"."""
    return max(map(float, _named("multipliers", header)), default=1.0)


def is_per_many(header: str) -> bool:
    """As "Qty per 1000 pcs" is, whose figures are to be divided."""
    return bool(
        re.search(r"(?:\bper|\bfor|/|每) ?(?:1000|thousand|million|k|[千万萬百])", header_words(header))
    )


def without_multiplier(unit: str) -> str:
    text = header_words(unit)
    for _, pattern in _spellings("multipliers"):
        text = pattern.sub("", text)
    return re.sub(r"\b(in|of)\b|[(),]", "", text).strip()


def unit_in(header: str, kind: ColumnKind) -> str:
    """The unit that a header's words name for such a column. Two of them are joined, and refused later."""
    if kind.unit == "rate":
        return "FIT" if re.search(r"(?<![A-Za-z])FITs?(?![A-Za-z])|菲特", header) else ""
    if kind.unit == "duty":
        return " and ".join(_named("duty_units", header))
    return " and ".join(_named("duration_units", header)) if kind.unit == "duration" else ""


def count_suffix(rest: str) -> float | None:
    """What follows the digits of a count: 1 for "pcs" or "台", 10 000 for "万台", None for anything else."""
    counted = without_multiplier(rest)
    return multiplier_in(rest) if rest.strip() and counted in ("", *words()["pieces"]) else None
