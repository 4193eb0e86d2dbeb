"""The compliance table of one product: required, offered, evidence and deviation."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reldossier.compute.claims import KINDS_OF_EVIDENCE
from reldossier.render.language.voice import Voice
from reldossier.render.views.claims import Tone
from reldossier.render.views.qualifications import qualifications
from reldossier.render.views.remarks import sentences
from reldossier.render.views.tender.cells import Cell, Line, asides, limit
from reldossier.render.views.tender.evidence import evidence_cell
from reldossier.render.views.tender.qualifiers import remarks_cell
from reldossier.render.views.tender.statement import named_in_full
from reldossier.results.product import Results
from reldossier.results.tender import Answer, Compliance

Key = Literal["clause", "text", "required", "offered", "evidence", "deviation", "remarks"]
_WIDTHS: dict[Key, int] = {
    "clause": 16,
    "text": 37,
    "required": 27,
    "offered": 27,
    "evidence": 64,
    "deviation": 27,
    "remarks": 66,
}
_DEVIATIONS = {"positive": "tender.exceeds", "none": "tender.complies", "negative": "tender.deviation"}


class Column(NamedTuple):
    """`share` is of the table's width, in per cent."""

    key: Key
    head: str
    share: int


@dataclass(frozen=True)
class Row:
    """`tone` is that of the deviation, whose cell begins with the verdict."""

    cells: Mapping[Key, Cell]
    tone: Tone


@dataclass(frozen=True)
class Table:
    """`notes` qualify the product, and no single clause."""

    caption: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    notes: tuple[str, ...]


def table_of(
    product: Results, compliance: Compliance, voice: Voice, date: datetime.date | None, stale_after: float
) -> Table:
    t = voice.t
    answers = [each for each in compliance.answers if each.product.id == product.id]
    confidence = voice.n.percent(product.about.confidence, digits=6)
    name = named_in_full(product, voice)
    has_bounds = any(each.decisive.observed or each.decisive.tested for each in answers)
    notes = [each.text for each in qualifications(product, voice, date, (), stale_after) if not each.bears_on]
    if product.prediction and product.is_draft:
        notes.insert(
            0, sentences(t("notices.draft_title"), t("notices.draft", count=product.prediction.unrated))
        )
    return Table(
        caption=t("tender.caption", name=name, confidence=confidence) if has_bounds else name,
        columns=_columns(compliance, voice),
        rows=tuple(_row(each, voice, date, stale_after) for each in answers),
        notes=tuple(notes),
    )


def general_notes(compliance: Compliance, voice: Voice) -> tuple[str, ...]:
    names = {each.name for each in compliance.answers}
    applies = {
        "tender.notes.verdicts": True,
        "tender.notes.mtbf": "mtbf" in names,
        "tender.notes.availability": "availability" in names,
        "tender.notes.prediction": any(each.decisive.predicted is not None for each in compliance.answers),
    }
    return tuple(voice.t(key) for key, said in applies.items() if said)


def _columns(compliance: Compliance, voice: Voice) -> tuple[Column, ...]:
    """The same for every product, so that their rows can be pasted into one form."""
    has_text = any(each.text for each in compliance.tender.spec.requirements)
    widths = {key: width for key, width in _WIDTHS.items() if has_text or key != "text"}
    shares = {key: 100 * width // sum(widths.values()) for key, width in widths.items()}
    shares["evidence"] += 100 - sum(shares.values())
    return tuple(
        Column(key, voice.t("tender.clause" if key == "clause" else f"tender.columns.{key}"), share)
        for key, share in shares.items()
    )


def _row(answer: Answer, voice: Voice, date: datetime.date | None, stale_after: float) -> Row:
    requirement = answer.requirement
    cells: dict[Key, Cell] = {
        "clause": (Line(requirement.clause),),
        "text": tuple(Line(each) for each in voice.text(requirement.text).splitlines() if each.strip()),
        "required": _required(answer, voice),
        "offered": _offered(answer, voice),
        "evidence": evidence_cell(answer, voice),
        "deviation": _deviation(answer, voice),
        "remarks": remarks_cell(answer, voice, date, stale_after),
    }
    return Row(cells, "bad" if answer.deviation == "negative" else "good")


def _required(answer: Answer, voice: Voice) -> Cell:
    t, kinds = voice.t, answer.requirement.evidence
    named = t.listed(t(f"tender.evidence.accepted.{kind}") for kind in dict.fromkeys(kinds))
    return (
        Line(t(f"claims.names.{answer.name}")),
        Line(limit(answer.name, answer.claim.target, voice), strong=True),
        *asides(None if set(kinds) == set(KINDS_OF_EVIDENCE) else t("tender.accepted", kinds=named)),
    )


def _offered(answer: Answer, voice: Voice) -> Cell:
    t, offered = voice.t, answer.offered
    if offered is None:
        return (Line(t("tender.not_offered")),)
    below = answer.deviation == "negative"
    return (
        Line(t(f"claims.names.{answer.name}")),
        Line(limit(answer.name, offered.target, voice), strong=True),
        *asides(
            t("tender.with_replacements") if offered.needs_replacements else None,
            t(f"claims.verdicts.{offered.verdict}") if below else None,
        ),
    )


def _deviation(answer: Answer, voice: Voice) -> Cell:
    t, claim = voice.t, answer.decisive
    by_choice = answer.deviation == "negative" and claim.is_met
    return (
        Line(t(_DEVIATIONS[answer.deviation]), strong=True),
        *asides(
            None if by_choice else t(f"claims.verdicts.{claim.verdict}"),
            t("tender.with_exclusions") if answer.rests_on_exclusions else None,
            t("tender.with_acceleration") if answer.rests_on_acceleration else None,
        ),
    )
