"""The ranking of part types, and where their rates come from."""

from dataclasses import dataclass

from reldossier.compute.parts_summary import Amount, Basis, PartsSummary, TypeShare
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.basis import rated_under
from reldossier.render.views.parts.cells import shortened
from reldossier.render.views.parts.phrases import Phrase
from reldossier.render.views.parts.statements import PrintedTable, said, stated_tables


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
    caveats: tuple[str, ...]


@dataclass(frozen=True)
class PartsView:
    """`guessed_share` is for the customer's edition, which has no table of guesses."""

    types: Types | None
    bases: tuple[BasisView, ...]
    origins: tuple[Origin, ...]
    remarks: tuple[str, ...]
    guessed_share: str | None


def view(subject: Subject) -> PartsView | None:
    parts, t, n = subject.results.parts, subject.voice.t, subject.voice.n
    if not (parts and parts.has_rows):
        return None
    guessed_share = t("parts.guessed_share", share=n.percent(parts.guessed_share))
    remarks = {each.remark for basis in parts.bases for each in basis.citations.values() if each.remark}
    return PartsView(
        types=_types(subject, parts) if len(parts.types) > 1 else None,
        bases=tuple(_basis(subject.voice, basis) for basis in parts.bases),
        origins=tuple(
            Origin(t(f"parts.evidence.{code}"), t(f"parts.meanings.{code}"), n.percent(share))
            for code, share in parts.evidence
            if parts.rate
        ),
        remarks=tuple(map(t, sorted(remarks))),
        guessed_share=guessed_share if parts.guessed_share and not subject.internal else None,
    )


def connections_sentence(voice: Voice, connections: Amount) -> str:
    quantity, share = voice.n.count(connections.quantity), voice.n.percent(connections.share)
    return voice.t("parts.connections", quantity=quantity, share=share)


def _basis(voice: Voice, basis: Basis) -> BasisView:
    label = voice.t("format.labelled", label=basis.product, value="") if basis.product else ""
    models = basis.statements.values()
    caveats = [words for each in models for words in (*each.caveats, each.provenance) if words]
    return BasisView(
        conditions=(label, rated_under(voice.t, basis)),
        tables=stated_tables(voice, basis),
        caveats=tuple(said(voice, each) for each in caveats),
    )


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
