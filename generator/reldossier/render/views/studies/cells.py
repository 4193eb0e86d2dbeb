"""The cells and column heads that the studies share."""

from dataclasses import dataclass
from typing import Literal

from reldossier.records.parts import Part
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice
from reldossier.render.language.wording import Wording
from reldossier.render.views.parts.cells import PartCell, part_cell
from reldossier.render.views.parts.phrases import NO_BREAK, Phrase, separated, worded


@dataclass(frozen=True)
class PlacedPart:
    cell: PartCell
    place: str


@dataclass(frozen=True)
class Verdict:
    tone: Literal["good", "bad"]
    words: str


@dataclass(frozen=True)
class Alternative:
    """The figures of a design that is compared with the present one."""

    rate: str
    life: str
    change: str
    verdict: Verdict | None


@dataclass(frozen=True)
class Columns:
    """Of a table of alternatives. If it is `judged`, the last column says which meet the claims."""

    heads: tuple[str, ...]
    align: str
    judged: bool


def placed_part(voice: Voice, part: Part, product: Text) -> PlacedPart:
    return PlacedPart(part_cell(voice, part), voice.text(product) or voice.assembly(part.row.assembly))


def conditions(voice: Voice, temperature: float | None, environment: str | None) -> Phrase:
    """Environment and temperature, whichever there are."""
    known = [worded(voice.t, "parts.environments", environment)] if environment else []
    if temperature is not None:
        known.append(voice.t("studies.celsius", value=voice.n.number(temperature)))
    return separated(known, voice.t("format.list_separator"))


def verdict(t: Wording, meets_claim: bool | None) -> Verdict | None:
    if meets_claim is None:
        return None
    if meets_claim:
        return Verdict("good", t("claims.outcomes.met"))
    return Verdict("bad", t("claims.outcomes.not-met"))


def on_one_line(head: str) -> str:
    return head.replace(" ", NO_BREAK)


def columns(t: Wording, first_head: str, judged: bool) -> Columns:
    heads = (
        first_head,
        on_one_line(t("terms.rate")),
        on_one_line(t("terms.life_hours")),
        t("studies.change"),
    )
    if judged:
        return Columns((*heads, t("studies.claims")), "lrrrl", judged)
    return Columns(heads, "lrrr", judged)
