"""What `diff` says of one product."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reldossier.compute.changes import WHOLE_PRODUCT, Cause, State
from reldossier.records.design import MAIN_ASSEMBLY
from reldossier.render.language.numbers import ABSENT, Numbers, Rounding
from reldossier.render.language.voice import Voice
from reldossier.render.language.wording import Wording
from reldossier.render.views.parts.statements import said
from reldossier.results.changes import FieldCause, Figure, Flip, ProductChange

MOST_CAUSES, MOST_DESIGNATORS = 15, 6
_COUNTS = ("unrated", "devices", "failures", "accumulated", "not_assessed")
_HIGH_IS_BAD = ("failure_to_trip", "unselective_trip", "switching_trip")
_VERDICT_WORDING = {"verdict": "claims.verdicts", "lab_test": "diff.tests"}


@dataclass(frozen=True)
class FlipRow:
    subject: str
    before: str
    after: str


@dataclass(frozen=True)
class FigureRow:
    name: str
    before: str
    after: str
    change: str


@dataclass(frozen=True)
class CauseRow:
    why: str
    part: str
    assembly: str
    effect: str


@dataclass(frozen=True)
class SmallerCauses:
    label: str
    effect: str


@dataclass(frozen=True)
class FieldCauseRow:
    why: str
    change: str
    effect: str


@dataclass(frozen=True)
class ProductView:
    """`t` is the product's own wording, which speaks of MTTF if it is not repairable."""

    t: Wording
    id: str
    name: str
    notes: tuple[str, ...]
    flips: tuple[FlipRow, ...]
    figures: tuple[FigureRow, ...]
    causes: tuple[CauseRow, ...]
    smaller_causes: SmallerCauses | None
    field_causes: tuple[FieldCauseRow, ...]
    files: str | None


def product_view(change: ProductChange, voice: Voice) -> ProductView:
    t = Wording(voice.language, voice.root, change.repairable)
    n = Numbers(t)
    figures = tuple(_figure(t, n, figure, change.drafts) for figure in change.figures)
    names_files = change.state == "changed" and change.files
    return ProductView(
        t=t,
        id=change.id,
        name=voice.text(change.name),
        notes=tuple(_notes(t, change)),
        flips=tuple(_flip(t, flip) for flip in change.flips),
        # What the dossier's rounding hides is left out, unless it is all there is.
        figures=tuple(row for row in figures if row.before != row.after) or figures,
        causes=tuple(
            _of_product(voice, cause) if cause.assembly == WHOLE_PRODUCT else _cause(t, n, change, cause)
            for cause in change.causes[:MOST_CAUSES]
        ),
        smaller_causes=_smaller_causes(t, n, change.causes[MOST_CAUSES:]),
        field_causes=tuple(_field_cause(t, n, cause) for cause in change.field_causes),
        files=t("diff.files", files=t.listed(change.files)) if names_files else None,
    )


def judged(t: Wording, on: str, code: str | None) -> str:
    """A verdict in words. `on` is what was judged, as in Flip."""
    return ABSENT if code is None else t(f"{_VERDICT_WORDING.get(on, 'claims.outcomes')}.{code}")


def _notes(t: Wording, change: ProductChange) -> Iterator[str]:
    if change.state != "changed":
        yield t(f"diff.states.{change.state}")
    elif not (change.figures or change.flips or change.causes):
        yield t("diff.same_figures")
    if change.made_up:
        yield t("diff.made_up")


def _flip(t: Wording, flip: Flip) -> FlipRow:
    subject = flip.subject if flip.on == "lab_test" else t(f"claims.names.{flip.subject}")
    return FlipRow(
        subject=t(f"diff.flips.{flip.on}", subject=subject),
        before=judged(t, flip.on, flip.before),
        after=judged(t, flip.on, flip.after),
    )


def _figure(t: Wording, n: Numbers, figure: Figure, drafts: tuple[bool, bool]) -> FigureRow:
    was_draft, is_draft = drafts
    subject = t(f"claims.names.{figure.subject}") if figure.name == "claims.target" else figure.subject
    return FigureRow(
        name=t(f"diff.figures.{figure.name}", subject=subject),
        before=_value(n, figure, figure.before, was_draft),
        after=_value(n, figure, figure.after, is_draft),
        change=n.change(figure.change),
    )


def _value(n: Numbers, figure: Figure, value: float | None, draft: bool) -> str:
    """Rounded as the dossier rounds it."""
    if value is None:
        return ABSENT
    part, key = figure.name.split(".")
    limit = draft and part == "prediction"
    if key in _COUNTS:
        return n.count(value)
    if part == "claims":
        return n.target(figure.subject, value)
    if part == "service_life":
        return n.years(value, "down")
    if key == "dangerous_undetected":
        return n.rate(value)
    if part == "fmeda":
        return n.percent(value, "up" if key == "unassessed_share" else "down", 4)
    if key in ("hours", "mttr"):
        return n.hours(value)
    if key == "failure_rate":
        return f"≥\u00a0{n.rate(value, 'down')}" if limit else n.rate(value)
    rounding: Rounding = "up" if limit or key in _HIGH_IS_BAD else "down"
    shown = n.mtbf(value, rounding) if key.startswith("mtbf") else n.availability(value, rounding)
    return f"≤\u00a0{shown}" if limit else shown


def _cause(t: Wording, n: Numbers, change: ProductChange, cause: Cause) -> CauseRow:
    shown = n.count if cause.kind in ("added", "removed", "quantity") else n.rate
    why = t(f"diff.causes.{cause.kind}", before=shown(cause.before), after=shown(cause.after))
    unnamed = t("terms.main_assembly") if cause.assembly == MAIN_ASSEMBLY else cause.assembly
    return CauseRow(
        why=why + t("format.clause_separator") + t("diff.unrated") if cause.unrated else why,
        part=_part(t, cause),
        assembly=change.assemblies[cause.assembly].get(t.language) or unnamed,
        effect=_signed(n, cause.effect),
    )


def _of_product(voice: Voice, cause: Cause) -> CauseRow:
    t = voice.t
    before, after = _state(voice, cause.was), _state(voice, cause.now)
    why = t(f"diff.causes.{cause.kind}", before=before, after=after, keys=cause.detail)
    return CauseRow(
        why, ABSENT, t("diff.whole_product"), _signed(voice.n, cause.effect) if cause.effect else ABSENT
    )


def _state(voice: Voice, state: State) -> str:
    if state is None:
        return voice.t("diff.unstated")
    if isinstance(state, tuple):
        return voice.t("models.title_separator").join(said(voice, title) for title in state)
    return state if isinstance(state, str) else voice.t("diff.celsius", value=voice.n.number(state))


def _part(t: Wording, cause: Cause) -> str:
    more = ["…"] if len(cause.designators) > MOST_DESIGNATORS else []
    places = t.listed([*cause.designators[:MOST_DESIGNATORS], *more])
    name = t.listed(filter(None, (cause.part, cause.detail)))
    return f"{name} ({places})" if name and places else name or places or ABSENT


def _smaller_causes(t: Wording, n: Numbers, causes: Sequence[Cause]) -> SmallerCauses | None:
    if not causes:
        return None
    effect = math.fsum(cause.effect for cause in causes)
    return SmallerCauses(t("diff.smaller", count=len(causes)), _signed(n, effect))


def _field_cause(t: Wording, n: Numbers, cause: FieldCause) -> FieldCauseRow:
    why = t(f"diff.field_causes.{cause.name}_{'added' if cause.added > 0 else 'removed'}")
    return FieldCauseRow(why, _signed(n, cause.added, 9), n.change(cause.effect))


def _signed(n: Numbers, value: float, digits: int = 4) -> str:
    return f"{'+' if value > 0 else ''}{n.number(value, digits)}"
