"""The rows that have no rate, whose type is guessed, or that are left out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reldossier.compute.parts_summary import Line, PartsSummary
from reldossier.records.parts import Part
from reldossier.render.language.voice import Voice
from reldossier.render.language.wording import Wording
from reldossier.render.views import Subject
from reldossier.render.views.parts.cells import PartCell, file_name, part_cell, place_name
from reldossier.render.views.parts.phrases import Phrase, paragraph

MOST_LISTED = 40


@dataclass(frozen=True)
class UnratedRow:
    part: PartCell
    place: Phrase
    quantity: str
    why: str
    at: str


@dataclass(frozen=True)
class Unrated:
    intro: str
    rows: tuple[UnratedRow, ...]
    more: str | None


@dataclass(frozen=True)
class GuessRow:
    part: PartCell
    taken_as: str
    guess: str
    why: str
    rate: str
    at: str


@dataclass(frozen=True)
class Guesses:
    intro: str
    caption: str
    rows: tuple[GuessRow, ...]


@dataclass(frozen=True)
class LeftOutRow:
    part: PartCell
    quantity: str
    status: str
    why: str
    at: str


@dataclass(frozen=True)
class LeftOut:
    bullets: tuple[str, ...]
    rows: tuple[LeftOutRow, ...]
    more: str | None


@dataclass(frozen=True)
class Decisions:
    unrated: Unrated | None
    guesses: Guesses | None
    left_out: LeftOut

    @property
    def has_open_points(self) -> bool:
        return bool(self.unrated or self.guesses)


def view(subject: Subject) -> Decisions | None:
    parts, voice = subject.results.parts, subject.voice
    if not (parts and parts.has_rows):
        return None
    return Decisions(
        unrated=_unrated(voice, parts) if parts.unrated_lines else None,
        guesses=_guesses(voice, parts) if parts.guesses else None,
        left_out=_left_out(voice, parts),
    )


def _unrated(voice: Voice, parts: PartsSummary) -> Unrated:
    rows = tuple(
        UnratedRow(
            part=part_cell(voice, part),
            place=place_name(voice, line.place),
            quantity=voice.n.count(line.quantity),
            why=voice.t("parts.no_entry") if part.choice.reason else _reason(voice, part),
            at=_located(part),
        )
        for line in parts.unrated_lines[:MOST_LISTED]
        if (part := line.part)
    )
    return Unrated(voice.t("parts.unrated", count=parts.unrated), rows, _more(voice, parts.unrated_lines))


def _guesses(voice: Voice, parts: PartsSummary) -> Guesses:
    t, n = voice.t, voice.n
    rate = n.column((line.contribution for line in parts.guesses), 3)
    rows = tuple(
        GuessRow(
            part=part_cell(voice, part),
            taken_as=voice.text(part.entry.description),
            guess=t(f"parts.guesses.{part.choice.guess}"),
            why=_reason(voice, part),
            rate=rate(line.contribution),
            at=_located(part),
        )
        for line in parts.guesses
        if (part := line.part) and part.entry
    )
    intro = paragraph(t, t("parts.guessed_share", share=n.share(parts.guessed_share)), t("parts.overrule"))
    if len(rows) == parts.guessed_rows:
        return Guesses(intro, t("parts.guesses_table"), rows)
    return Guesses(intro, t("parts.largest_guesses", shown=len(rows), rows=parts.guessed_rows), rows)


def _left_out(voice: Voice, parts: PartsSummary) -> LeftOut:
    rows = tuple(
        LeftOutRow(
            part=part_cell(voice, part),
            quantity=voice.n.count(line.quantity),
            status=voice.t(f"parts.status.{line.evidence}"),
            why=_reason(voice, part) if part.row.fitted else part.row.not_fitted_mark,
            at=_located(part),
        )
        for line in parts.left_out[:MOST_LISTED]
        if (part := line.part)
    )
    return LeftOut(tuple(_omissions(voice, parts)), rows, _more(voice, parts.left_out))


def joints_and_boards(t: Wording, parts: PartsSummary) -> str:
    boards = t("parts.boards_counted") if parts.has_boards else t("parts.boards_left_out")
    return paragraph(t, t(f"parts.joints.{parts.joints}"), boards)


def _omissions(voice: Voice, parts: PartsSummary) -> Iterator[str]:
    t, n = voice.t, voice.n
    if parts.unrated:
        yield t("parts.unrated", count=parts.unrated)
    yield joints_and_boards(t, parts)
    if parts.not_fitted:
        yield t("parts.not_fitted", quantity=n.count(parts.not_fitted))
    if parts.by_design:
        yield t("parts.by_design", quantity=n.count(parts.by_design))
    if parts.skipped:
        kinds = (
            t("parts.skipped_count", kind=t(f"parts.skipped.{reason}"), lines=lines)
            for reason, lines in sorted(Counter(line.reason for line in parts.skipped).items())
        )
        yield t("parts.skipped_lines", kinds=t.listed(kinds))
    yield t("parts.never_covered")


def _more(voice: Voice, lines: Sequence[Line]) -> str | None:
    return voice.t("parts.more_rows", count=len(lines) - MOST_LISTED) if len(lines) > MOST_LISTED else None


def _reason(voice: Voice, part: Part) -> str:
    return voice.t(f"parts.reasons.{part.choice.reason or 'unknown'}", text=part.choice.matched)


def _located(part: Part) -> str:
    return f"{file_name(part.row.location)}:{part.row.location.line}"
