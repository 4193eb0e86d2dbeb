"""What the words in the cells of field records mean, with the company's own codes."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from reldossier.read.field.rows import serial_key
from reldossier.read.tables import fold
from reldossier.read.tables.contents import Probe, is_date, mostly
from reldossier.read.tables.schema import cue_pattern, header_words, read_data, words
from reldossier.records.exclusions import Cause
from reldossier.records.field import EVENTS, Event, FieldSpec, Status

# "No fault found, sent back" opens with a finding; "no fault indication" does not.
_FIRST_PHRASE = re.compile(r"\s+[-–—]\s+|[,;:(（，；：。]|\.(?:\s|$)")
_REVERSAL = re.compile(r"\b(?:but|however|initially|later|then|replaced?|until)\b|但|后|更换", re.IGNORECASE)


@cache
def _groups() -> dict[str, Any]:
    return dict(read_data("field_words.yaml"))


@cache
def meanings(group: str) -> dict[str, str]:
    """Folded words of a group in field_words.yaml, each with what it means."""
    return {fold(word): meaning for meaning, names in _groups()[group].items() for word in (meaning, *names)}


@cache
def _arguable() -> re.Pattern[str]:
    return cue_pattern(_groups()["arguable"])


class Vocabulary:
    def __init__(self, spec: FieldSpec) -> None:
        # Codes such as F+ and F- differ only in punctuation, so they are not folded.
        self._codes = {
            serial_key(code): EVENTS.get(event, Event.FAILURE) for code, event in spec.event_codes.items()
        }
        self._statuses = {serial_key(word): status for word, status in spec.statuses.items()}
        self._not_relevant = set(map(serial_key, spec.not_relevant))
        self._causes = {serial_key(words): cause for words, cause in spec.excluded_as.items()}

    def event(self, cell: str) -> Event | None:
        own = self._codes.get(serial_key(cell))
        return own if own is not None else EVENTS.get(meanings("events").get(fold(cell), ""))

    def excuses(self, finding: str) -> bool:
        """Whether a finding makes its return not relevant."""
        return serial_key(finding) in self._not_relevant or self._finds_no_fault(finding)

    def cause(self, cell: str) -> Cause | None:
        """Of an exclusion, where the author has stated it or the workshop found no fault."""
        return self._causes.get(serial_key(cell), "no-fault-found" if self._finds_no_fault(cell) else None)

    def _finds_no_fault(self, finding: str) -> bool:
        if self.event(finding) == Event.NO_FAULT_FOUND:
            return True
        opening = self.event(_FIRST_PHRASE.split(finding, maxsplit=1)[0])
        return opening == Event.NO_FAULT_FOUND and not _REVERSAL.search(finding)

    def is_arguable(self, finding: str) -> bool:
        """Of the kind that many companies do not count, and of which this one has said nothing."""
        settled = serial_key(finding) in self._codes or self.excuses(finding)
        return not settled and bool(_arguable().search(header_words(finding[:200])))

    def status(self, cell: str) -> Status | None:
        known: Any = meanings("states").get(fold(cell))
        return self._statuses.get(serial_key(cell), known)

    def states(self, cell: str) -> bool:
        """Whether the author has said what this status means."""
        return serial_key(cell) in self._statuses

    def probes(self) -> Mapping[str, Probe]:
        return {
            "some events": lambda cells: any(self.event(cell) is not None for cell in cells),
            "events": self._are_events,
            "findings": lambda cells: any(map(self.excuses, cells)),
            "some states": lambda cells: any(map(self.status, cells)),
            "states": self._are_states,
            "yes or no": _are_yes_or_no,
            "codes": mostly(lambda cell: re.search(r"\d", cell) and len(cell) < 30 and not is_date(cell)),
        }

    def _are_events(self, cells: Sequence[str]) -> bool:
        kinds = set(map(self.event, cells))
        return None not in kinds and kinds != {Event.NO_FAULT_FOUND}

    def _are_states(self, cells: Sequence[str]) -> bool:
        """Single letters, such as C and S, may be anything unless an F stands among them."""
        found = set(map(self.status, cells))
        return None not in found and (max(map(len, cells)) > 1 or found == {"failed", "survived"})


def _are_yes_or_no(cells: Sequence[str]) -> bool:
    """In words. Ones and zeros are read as counts."""
    return all(cell.lower() in (*words()["yes"], *words()["no"]) and not cell.isdigit() for cell in cells)
