"""The cause of an exclusion: as stated, or recognised from what the author wrote."""

import re
from functools import cache

from reldossier.read.tables import fold
from reldossier.read.tables.schema import cue_pattern, header_words, read_data
from reldossier.records.exclusions import CAUSES, Cause
from reldossier.records.text import Text

_LONGEST_READ = 300


@cache
def _names() -> dict[str, Cause]:
    names = read_data("exclusion_words.yaml")["names"]
    return {fold(name): cause for cause in CAUSES for name in (cause, *names[cause])}


@cache
def _patterns() -> tuple[dict[Cause, re.Pattern[str]], re.Pattern[str]]:
    words = read_data("exclusion_words.yaml")
    return {cause: cue_pattern(cues) for cause, cues in words["cues"].items()}, cue_pattern(words["doubts"])


def parse_cause(cell: str) -> Cause:
    if fold(cell) not in _names():
        raise ValueError(f"expected one of {', '.join(CAUSES)}")
    return _names()[fold(cell)]


def recognised_cause(*texts: Text) -> Cause:
    """A buyer reads it, so text that names two causes, or denies or doubts one, gives none."""
    cues, doubts = _patterns()
    written = " ; ".join(header_words(each[:_LONGEST_READ]) for text in texts for _, each in text.versions)
    found = [cause for cause, pattern in cues.items() if pattern.search(written)]
    if len(found) != 1 or doubts.search(cues[found[0]].sub(" ", written)):
        return "not-stated"
    return found[0]
