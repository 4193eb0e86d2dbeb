"""The ranking of part types, and where their rates come from."""

from dataclasses import dataclass

from reldossier.compute.parts_summary import Amount, Basis, PartsSummary, TypeShare
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.basis import rated_under
from reldossier.render.views.parts.cells import shortened
from reldossier.render.views.parts.phrases import Phrase, paragraph
from reldossier.render.views.parts.statements import (
    PrintedTable,
    model_summary,
    provenance,
    said,
    stated_tables,
)


@dataclass(frozen=True)
class TypeRow:
    name: str
    quantity: str
    rate: str
    share: str
    cumulative: str


@dataclass(frozen=True)
class Types:
    """`pareto_alt` is None where there are too few types for a plot."""

    all_parts_note: str | None
    rows: tuple[TypeRow, ...]
    plotted: tuple[TypeShare, ...]
    pareto_alt: str | None
    connections: str | None


@dataclass(frozen=True)
class Origin:
    name: str
    meaning: str
    share: str


@dataclass(frozen=True)
class BasisView:
    """How the product, or one that it contains, was rated."""

    conditions: Phrase
    tables: tuple[PrintedTable, ...]


@dataclass(frozen=True)
class PartsView:
    """`guessed_share` is for the customer's edition, which has no table of guesses."""

    types: Types | None
    bases: tuple[BasisView, ...]
    origins: tuple[Origin, ...]
    rests_on: str | None
    remarks: tuple[str, ...]
    guessed_share: str | None


def view(subject: Subject) -> PartsView | None:
    parts, t, n = subject.results.parts, subject.voice.t, subject.voice.n
    if not (parts and parts.has_rows):
        return None
    guessed_share = t("parts.guessed_share", share=n.percent(parts.guessed_share))
    remarks = [
        each
        for basis in parts.bases
        for each in (*_caveats(subject.voice, basis), *provenance(subject.voice, basis))
    ]
    return PartsView(
        types=_types(subject, parts) if len(parts.types) > 1 else None,
        bases=tuple(_basis(subject.voice, basis) for basis in parts.bases),
        origins=tuple(
            Origin(t(f"parts.evidence.{code}"), _meaning(subject.voice, parts, code), n.percent(share))
            for code, share in parts.evidence
            if parts.rate
        ),
        rests_on=_rests_on(subject) if parts.bases else None,
        remarks=tuple(dict.fromkeys(remarks)),
        guessed_share=guessed_share if parts.guessed_share and not subject.internal else None,
    )


def connections_sentence(voice: Voice, connections: Amount) -> str:
    quantity, share = voice.n.count(connections.quantity), voice.n.percent(connections.share)
    return voice.t("parts.connections", quantity=quantity, share=share)


def _basis(voice: Voice, basis: Basis) -> BasisView:
    label = voice.t("format.labelled", label=basis.product, value="") if basis.product else ""
    conditions = paragraph(voice.t, model_summary(voice, basis.statements), rated_under(voice.t, basis))
    return BasisView(
        conditions=(label, conditions),
        tables=stated_tables(voice, basis),
    )


def _caveats(voice: Voice, basis: Basis) -> list[str]:
    return [said(voice, caveat) for each in basis.statements.values() for caveat in each.caveats]


def _meaning(voice: Voice, parts: PartsSummary, code: str) -> str:
    cited = [(name, basis) for basis in parts.bases for name, each in basis.citations.items() if each.remark]
    is_settled = code in ("one-source", "conflict") and cited and all(name in b.checks for name, b in cited)
    return voice.t("models.settled" if is_settled else f"parts.meanings.{code}")


def _rests_on(subject: Subject) -> str | None:
    studies, t, n = subject.results.studies, subject.voice.t, subject.voice.n
    if studies is None:
        return None
    shares = studies.rests_on
    return t("models.rests_on", defaults=n.percent(shares.defaults), single=n.percent(shares.single_source))


def _types(subject: Subject, parts: PartsSummary) -> Types:
    prediction, t, n = subject.results.prediction, subject.voice.t, subject.voice.n
    is_redundant = prediction and prediction.takes_redundancy_credit
    pareto_alt = t("parts.pareto_alt", share=n.percent(parts.types[0].share))
    return Types(
        all_parts_note=t("parts.all_parts", rate=n.rate(parts.rate)) if is_redundant else None,
        rows=tuple(
            TypeRow(
                name=_type_name(subject.voice, each),
                quantity=n.count(each.quantity),
                rate=n.rate(each.rate),
                share=n.percent(each.share),
                cumulative=n.percent(each.cumulative),
            )
            for each in parts.types
        ),
        plotted=parts.types,
        pareto_alt=pareto_alt if len(parts.types) > 2 else None,
        connections=connections_sentence(subject.voice, parts.connections) if parts.connections else None,
    )


def _type_name(voice: Voice, each: TypeShare) -> str:
    if each.others:
        return voice.t("parts.other_types", count=each.others)
    return shortened(voice.text(each.name)) or (each.item.id if each.item else voice.t("parts.unnamed"))
