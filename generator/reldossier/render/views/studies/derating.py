"""The derating limits, and the parts that are beyond them."""

from dataclasses import dataclass

from reldossier.compute.studies.derating import DeratingCheck
from reldossier.render.language.wording import Wording
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import NO_BREAK, Phrase, paragraph, separated
from reldossier.render.views.studies.cells import PlacedPart, placed_part

MOST_LISTED = 20


@dataclass(frozen=True)
class ExcessRow:
    part: PlacedPart
    kind: str
    stress: str
    limit: str


@dataclass(frozen=True)
class DeratingView:
    limits: Phrase
    outcome: str
    caption: str
    rows: tuple[ExcessRow, ...]


def view(subject: Subject) -> DeratingView | None:
    studies, t, n = subject.results.studies, subject.voice.t, subject.voice.n
    if not (studies and (check := studies.derating)):
        return None
    limits = (
        (t(f"studies.derating.kinds.{kind}"), NO_BREAK, n.number(limit)) for kind, limit in check.limits
    )
    unchecked = t("studies.derating.unchecked", count=check.unchecked) if check.unchecked else None
    caption = "table" if len(check.parts) <= MOST_LISTED else "table_cut"
    limit = n.column((each.limit for each in check.parts), 2)
    return DeratingView(
        limits=(*separated(limits, t("format.list_separator")), t("studies.full_stop")),
        outcome=paragraph(t, outcome_sentence(t, check), unchecked),
        caption=t(f"studies.derating.{caption}", count=MOST_LISTED),
        rows=tuple(
            ExcessRow(
                part=placed_part(subject.voice, each.source, each.product),
                kind=t(f"studies.derating.kinds.{each.kind}"),
                stress=n.fixed(each.stress, 3, "up"),
                limit=limit(each.limit),
            )
            for each in check.parts[:MOST_LISTED]
        ),
    )


def outcome_sentence(t: Wording, check: DeratingCheck) -> str:
    if check.beyond:
        return t("studies.derating.beyond", count=check.beyond, checked=check.checked)
    return t("studies.derating.within", count=check.checked)
