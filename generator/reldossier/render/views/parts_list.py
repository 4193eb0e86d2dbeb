"""The appendix that works out the rate of each BOM row."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from reldossier.compute.part_rates import RowRate
from reldossier.compute.parts_summary import Amount, Line
from reldossier.records.parts import LibraryEntry
from reldossier.render.language.numbers import Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.cells import PartCell, file_name, part_cell, place_name, shortened
from reldossier.render.views.parts.phrases import NO_BREAK, Phrase, paragraph, separated

LONGEST_SOURCE = 120


@dataclass(frozen=True)
class Origin:
    """The user's own `source`, or else a short `label` with the `marks` that the footnotes explain."""

    source: str = ""
    label: str = ""
    marks: str = ""


@dataclass(frozen=True)
class Working:
    """`base_terms` are what an integrated circuit's base rate is made of."""

    part: PartCell
    base_terms: Phrase
    factors: Phrase
    line: int


@dataclass(frozen=True)
class Row:
    """A bought-in item has no `working`."""

    origin: Origin
    quantity: str
    base: str
    rate: str
    working: Working | None


@dataclass(frozen=True)
class Group:
    """The rows of one assembly that come from one file."""

    place: Phrase
    file: Phrase
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Remainder:
    label: str
    quantity: str
    rate: str


@dataclass(frozen=True)
class Entry:
    id: str
    description: str
    evidence: str
    library: Phrase
    source: str


@dataclass(frozen=True)
class PartsList:
    intro: str
    groups: tuple[Group, ...]
    remainder: Remainder | None
    total: str
    has_guesses: bool
    has_models: bool
    has_base_terms: bool
    entries: tuple[Entry, ...]


def view(subject: Subject) -> PartsList | None:
    parts, voice, t = subject.results.parts, subject.voice, subject.voice.t
    if not (parts and parts.has_rows and parts.table):
        return None
    only_main = t("parts.list_main", shown=len(parts.table)) if parts.remainder else None
    prediction, all_parts = subject.results.prediction, None
    if prediction and prediction.takes_redundancy_credit:
        rates = voice.n.rate(parts.rate), voice.n.rate(prediction.failure_rate)
        all_parts = t("parts.list_all_parts", rate=rates[0], predicted=rates[1])
    rate = voice.n.rates([parts.rate, *(line.rate for line in parts.table)])
    # A reader multiplies the base rates out, so even the smallest keeps three digits.
    base = voice.n.column([min((line.base for line in parts.table if line.base), default=0)], 3)
    return PartsList(
        intro=paragraph(t, t("parts.list_intro"), all_parts, only_main, t("parts.list_csv")),
        groups=tuple(
            _group(voice, list(lines), rate, base) for _, lines in groupby(parts.table, _assembly_and_file)
        ),
        remainder=_remainder(voice, parts.remainder, rate) if parts.remainder else None,
        total=rate(parts.rate),
        has_guesses=parts.guessed_rows > 0,
        has_models="model" in dict(parts.evidence),
        has_base_terms=any(line.terms and line.terms.summands for line in parts.table),
        entries=tuple(_entry(voice, entry, evidence) for entry, evidence in parts.entries),
    )


def _assembly_and_file(line: Line) -> tuple[int, str | None]:
    return line.place.order, line.part.row.location.file if line.part else None


def _group(voice: Voice, lines: Sequence[Line], rate: Column, base: Column) -> Group:
    first = lines[0]
    file: Phrase = ()
    if first.part:
        at = first.part.row.location
        file = (file_name(at), " (", at.sheet, ")") if at.sheet else (file_name(at),)
    rows = (
        Row(
            origin=_origin(voice, line),
            quantity=_quantity(voice, line),
            base=base(line.base),
            rate=rate(line.rate),
            working=_working(voice, line.terms) if line.terms else None,
        )
        for line in lines
    )
    return Group(place_name(voice, first.place), file, tuple(rows))


def _origin(voice: Voice, line: Line) -> Origin:
    part, evidence = line.part, voice.t(f"parts.evidence.{line.evidence}")
    if part is None:
        return Origin(source=voice.text(line.source) or evidence)
    if part.entry is None:
        return Origin(source=shortened(voice.text(line.source), LONGEST_SOURCE), label=evidence)
    marks = ("\u00a0†" if part.choice.guess else "") + ("\u00a0‡" if line.evidence == "model" else "")
    return Origin(label=part.entry.id, marks=marks)


def _quantity(voice: Voice, line: Line) -> str:
    if line.part is None:
        return voice.n.count(line.quantity)
    copies = f" × {voice.n.count(line.place.copies)}" if line.place.copies > 1 else ""
    return voice.n.count(line.part.row.quantity) + copies


def _working(voice: Voice, terms: RowRate) -> Working:
    row = terms.part.row
    factors = [_factor(voice, name, value) for name, value in terms.factors]
    if terms.credit != 1:
        stress, exponent = voice.n.number(row.derating), voice.n.number(row.derating_exponent)
        factors.append(("S", NO_BREAK, stress, NO_BREAK, "(k", NO_BREAK, exponent, ")"))
    return Working(
        part=part_cell(voice, terms.part),
        base_terms=separated((_factor(voice, *term) for each in terms.summands for term in each), ", "),
        factors=separated(factors, ", "),
        line=row.location.line,
    )


def _factor(voice: Voice, name: str, value: float) -> Phrase:
    """As its model words it. Of the user's own columns, pi_x is πX, and pi_ageing is π(ageing)."""
    shown = (NO_BREAK, voice.n.number(value))
    if voice.t.has(f"stress.inputs.{name}"):
        return voice.t(f"stress.inputs.{name}"), *shown
    if name.startswith("pi_"):
        index = name.removeprefix("pi_")
        return "π", index.upper() if len(index) <= 3 else f"({index})", *shown
    return name.upper(), *shown


def _remainder(voice: Voice, rest: Amount, rate: Column) -> Remainder:
    label = voice.t("parts.remainder", count=rest.rows)
    return Remainder(label, voice.n.count(rest.quantity), rate(rest.rate))


def _entry(voice: Voice, entry: LibraryEntry, evidence: str) -> Entry:
    return Entry(
        id=entry.id,
        description=voice.text(entry.description),
        evidence=voice.t(f"parts.evidence.{evidence}"),
        library=(entry.library, ": " if entry.source else "") if entry.evidence == "company" else (),
        source=voice.text(entry.source),
    )
