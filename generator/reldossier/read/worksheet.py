"""A filled-in FMEDA worksheet to its entries."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.files import Files
from reldossier.read.tables import Table, TableOptions, fold, load_schema, read_table
from reldossier.read.tables.reading import reading_of
from reldossier.read.tables.schema import read_data
from reldossier.records.fmeda import EFFECTS, SEVERITIES, Effect, FmedaSpec, Judgement, Severity
from reldossier.records.product import SourceFile
from reldossier.records.text import Text

WORKSHEET = "fmeda"
"""The stem of the file that is read unless another is named."""
_BLANKS = re.compile(r"[\s\x00-\x1f\x7f\ufffe\uffff]+")
_JUDGED_BY = ("coverage", "diagnostic", "severity", "probability")


class Entry(NamedTuple):
    """A line that has an effect."""

    location: Location
    assembly: str
    designators: str
    part: str
    part_number: str
    mode: str
    judgement: Judgement

    def repeats(self, other: Judgement) -> bool:
        """Whether it says what `other` does, in one of its languages."""
        own = self.judgement
        return (
            own._replace(diagnostic=other.diagnostic, note=other.note) == other
            and _wordings(own.diagnostic) <= _wordings(other.diagnostic)
            and _wordings(own.note) <= _wordings(other.note)
        )


def one_line(text: str) -> str:
    return _BLANKS.sub(" ", text).strip()


def plain(text: str) -> str:
    """For comparing a cell with the name that it was written from."""
    return one_line(unicodedata.normalize("NFKC", text)).casefold()


@cache
def sheet_words(group: str) -> dict[str, Text]:
    """The `headers` or the `effects`, by their names."""
    return {name: Text.of(words) for name, words in read_data("worksheet.yaml")[group].items()}


def find_worksheet(spec: FmedaSpec | None, folder: str, files: Files) -> SourceFile | None:
    if spec and spec.worksheet and spec.worksheet.file:
        return files.named(spec.worksheet.file, spec.at("worksheet"))
    taken = set(files.inputs)
    found = files.find_table(folder, WORKSHEET)
    if found and spec is None and not read_table(found, load_schema("worksheet"), TableOptions(), Problems()):
        # Nothing asks for an FMEDA, so this is some other table of that name.
        if found.path not in taken:
            del files.inputs[found.path]
        return None
    if spec and spec.worksheet and not found:
        files.problems.error(
            spec.at("worksheet"), f"worksheet: no file is named, and there is no {WORKSHEET}.*"
        )
    return found


def read_worksheet(source: SourceFile, options: TableOptions | None, files: Files) -> list[Entry]:
    table = read_table(source, load_schema("worksheet"), options or TableOptions(), files.problems)
    if not table:
        return []
    names = [table.texts(name) for name in ("assembly", "designators", "part", "part_number", "mode")]
    entries = [
        Entry(table.location(row), assembly, designators, part, number, mode, judgement)
        for row, (judgement, assembly, designators, part, number, mode) in enumerate(
            zip(_judgements(table), *names, strict=True)
        )
        if judgement
    ]
    files.readings.append(reading_of(table))
    return entries


def _judgements(table: Table) -> list[Judgement | None]:
    effects, severities = table.parsed("effect", _effect), table.parsed("severity", _severity)
    coverages = table.numbers("coverage", lambda x: 0 <= x <= 1, "a share from 0 to 1, such as 0.9 or 90 %")
    probabilities = table.numbers("probability", lambda x: 0 < x <= 1, "a share above 0 and at most 1")
    diagnostics, notes = table.wordings("diagnostic"), table.wordings("note")
    judgements: list[Judgement | None] = [None] * len(table)
    for row, effect in enumerate(effects):
        if row in table.refused:
            continue
        if effect:
            coverage, probability = coverages[row] or 0.0, probabilities[row] or 1.0
            judged = Judgement(effect, coverage, diagnostics[row], severities[row], probability, notes[row])
            judgements[row] = judged
            for key, message in judged.faults():
                table.problems.error(table.location(row), f"{key}: {message}")
        elif filled := [name for name in _JUDGED_BY if name in table and table.raw(name)[row]]:
            table.problems.warning(
                table.location(row), f"{filled[0]}: this is not used, as the effect is blank"
            )
    return judgements


def _effect(cell: str) -> Effect:
    for effect in EFFECTS:
        if fold(cell) in (fold(word) for _, word in sheet_words("effects")[effect].versions):
            return effect
    raise ValueError(f"expected one of {', '.join(EFFECTS)}{did_you_mean(cell, EFFECTS)}")


def _severity(cell: str) -> Severity:
    written = unicodedata.normalize("NFKC", cell).upper().removesuffix("类").strip()
    for number, severity in enumerate(SEVERITIES, 1):
        if written in (severity, str(number)):
            return severity
    raise ValueError(f"expected one of {', '.join(SEVERITIES)}")


def _wordings(text: Text) -> set[str]:
    return {plain(wording) for _, wording in text.versions}
