"""Whether each event is held against the product, and why not."""

from functools import cache

import numpy as np

from reldossier.read.exclusions import parse_cause, recognised_cause
from reldossier.read.field.vocabulary import Vocabulary, meanings
from reldossier.read.tables import Table, fold
from reldossier.read.tables.schema import words
from reldossier.read.tables.table import yaml_text
from reldossier.records.exclusions import Cause
from reldossier.records.field import Event, Flags, Indices
from reldossier.records.text import Text


def read_relevance(table: Table, kind: Indices, vocabulary: Vocabulary) -> tuple[Flags, tuple[Text, ...]]:
    """A stated `relevant` decides. Otherwise a return counts, unless its finding excuses it.

    Also gives each event's note, which for an excused one is its finding.
    """
    stated = np.array(table.parsed("relevant", _yes_or_no), float)
    name = _finding_column(table, vocabulary)
    cells = table.raw(name)
    excuses = {cell for cell in set(cells) if cell and vocabulary.excuses(cell)}
    is_return = np.isin(kind, (Event.FAILURE, Event.NO_FAULT_FOUND))
    excused = is_return & np.fromiter(map(excuses.__contains__, cells), bool, len(cells))
    unconfirmed = is_return & (np.array(table.flags("confirmed"), float) == 0)
    relevant = np.where(
        np.isnan(stated), (kind != Event.NO_FAULT_FOUND) & ~excused & ~unconfirmed, stated == 1
    )
    if "relevant" not in table:
        _name_arguable(table, name, relevant & is_return, vocabulary)
    notes = table.wordings("note")
    findings = table.wordings(name) if not relevant.all() and name != "note" else notes
    for row in np.flatnonzero(~relevant).tolist():
        # A note that is the finding itself keeps its translations.
        if not notes[row] or (excused[row] and str(findings[row]) != str(notes[row])):
            notes[row] = findings[row]
    return relevant, tuple(notes)


def read_causes(
    table: Table, kind: Indices, relevant: Flags, notes: tuple[Text, ...], vocabulary: Vocabulary
) -> tuple[Cause, ...]:
    """The column decides, then `field: excluded_as:`, and then what the finding or the note says."""
    stated = table.parsed("excluded_as", parse_cause)
    causes: list[Cause] = ["not-stated"] * len(table)
    findings, written, codes = (table.raw(name) for name in ("finding", "note", "event"))
    unconfirmed, recognised = table.flags("confirmed"), cache(recognised_cause)
    for row in np.flatnonzero(~relevant).tolist():
        cells = (findings[row], written[row], codes[row])
        no_fault = kind[row] == Event.NO_FAULT_FOUND or unconfirmed[row] is False
        own = stated[row] or next(filter(None, map(vocabulary.cause, cells)), None)
        causes[row] = own or ("no-fault-found" if no_fault else recognised(notes[row], Text.of(cells[0])))
    counted = [row for row, cause in enumerate(stated) if cause and relevant[row]]
    for row in counted[:1]:
        table.problems.warning(
            table.location(row),
            "excluded_as: found a cause, but the event counts; write no under `relevant`, or clear the cause",
        )
    return tuple(causes)


def _yes_or_no(cell: str) -> bool:
    for answer in ("yes", "no"):
        if cell.lower() in words()[answer] or meanings("relevance").get(fold(cell)) == answer:
            return answer == "yes"
    raise ValueError("expected yes or no")


def _finding_column(table: Table, vocabulary: Vocabulary) -> str:
    """The best-named column that has a known finding. Another that disagrees with it is named."""
    rivals = sorted(
        (each for each in table.headings if each.name in ("finding", "note")),
        key=lambda each: (each.name == "note", each.rank),
    )
    excused = {each: set(filter(vocabulary.excuses, set(table.cells[each.position]))) for each in rivals}
    telling = [each for each in rivals if excused[each]]
    if not telling:
        return "finding" if "finding" in table else "note"
    best = table.columns.get("finding") or telling[0]
    if best.basis != "stated" and not any(table.cells[best.position]):
        best = telling[0]
    table.columns["finding"] = best
    for other in telling:
        pairs = zip(table.cells[other.position], table.cells[best.position], strict=True)
        row = next(
            (
                row
                for row, (its, own) in enumerate(pairs)
                if its in excused[other] and own not in excused.get(best, ())
            ),
            None,
        )
        if row is not None and best.basis != "stated" and "relevant" not in table:
            table.problems.warning(
                table.location(row),
                f"{other.text!r} says {table.cells[other.position][row][:60]!r}, but findings are read from "
                f"{best.text!r}, so this return counts; state {table.yaml_to_read(other.text, 'finding')}, "
                "or name the other column there",
            )
    return "finding"


def _name_arguable(table: Table, name: str, counted: Flags, vocabulary: Vocabulary) -> None:
    if name != "finding":
        return
    cells = table.raw(name)
    first: dict[str, int] = {}
    for row in np.flatnonzero(counted).tolist():
        first.setdefault(cells[row], row)
    if arguable := [finding for finding in first if vocabulary.is_arguable(finding)]:
        shown = ", ".join(yaml_text(finding) for finding in arguable[:5])
        table.problems.warning(
            table.location(first[arguable[0]]),
            f"{table.columns[name].text}: returns with a finding such as {arguable[0][:60]!r} count as "
            f"failures; if they are not the product's fault, state `field: {{not_relevant: [{shown}]}}`, "
            f"and if they are, `field: {{event_codes: {{{yaml_text(arguable[0])}: failure}}}}`",
        )
