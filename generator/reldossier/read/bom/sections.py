"""Headings such as "Do not fit the parts below", which hold for the rows under them."""

import re
import sys
from bisect import bisect_right
from itertools import pairwise

from reldossier.read.bom.fitting import Mark
from reldossier.read.bom.partly import omission_in
from reldossier.read.bom.vocabulary import MARK, pattern
from reldossier.read.tables import Table

_LONGEST = 500  # patterns take long over more text


def under_headings(table: Table, ends: set[int]) -> dict[int, Mark]:
    """By line, the mark of the heading above it. A section runs to the next of the lines `ends`."""
    breaks = sorted(
        (line.location.line, line.text)
        for line in table.skipped
        if line.location.line in ends or (line.reason == "comment" and heading_mark(line.text))
    )
    found: dict[int, Mark] = {}
    for (start, text), (end, _) in pairwise([*breaks, (sys.maxsize, "")]):
        lines = table.lines[bisect_right(table.lines, start) : bisect_right(table.lines, end)]
        if heading := heading_mark(text):
            found.update(dict.fromkeys(lines, heading))
        elif (
            pattern(MARK).search(text)
            and not omission_in(text[:_LONGEST])
            and (lines or "above" in text.lower())
        ):
            message = f"found {text[:80]!r}, but not which parts it means; none is left out for it"
            table.problems.warning(
                table.at(start), f"{message}. Mark their rows, or state `fitted` in a rule"
            )
    return found


def heading_mark(text: str) -> Mark | None:
    """Clear if it says nothing but that the parts below are not fitted."""
    sign = pattern(f"{MARK}|<reserved>s?")
    if len(text) > _LONGEST or not sign.search(text) or omission_in(text) or "above" in text.lower():
        return None
    is_plain = not re.search(r"[^\W_]", pattern("<filler>").sub("", sign.sub("", text)))
    is_legend = len(sign.findall(text)) > 1 and re.search(r"=|\w: ?\w", text)
    if not is_plain and len(text) > 50 and not re.search(r"(?i)below|following|以下|下列", text):
        return None
    return Mark(text[:80], is_plain and not is_legend)
