"""The ranking of part types, and where their rates come from."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.parts_summary import Amount, Basis, PartsSummary, TypeShare
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.basis import rated_under
from reldossier.render.views.parts.cells import shortened
from reldossier.render.views.parts.phrases import Phrase, paragraph
from reldossier.render.views.parts.statements import (
    PrintedTable,
    caveats,
    model_summary,
    only_choice,
    provenance,
    said,
    stated_tables,
)

MOST_COLUMNS = 8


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
    within: tuple[PrintedTable, ...]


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
    """With a single origin, `origins` is empty and `only_origin` a sentence."""

    types: Types | None
    bases: tuple[BasisView, ...]
    origins: tuple[Origin, ...]
    only_origin: str | None
    rests_on: str | None
    remarks: tuple[str, ...]


def view(subject: Subject) -> PartsView | None:
    parts, voice, t, n = subject.results.parts, subject.voice, subject.voice.t, subject.voice.n
    if not (parts and parts.has_rows):
        return None
    origins = tuple(
        Origin(t(f"parts.evidence.{code}"), _meaning(voice, parts, code), n.share(share))
        for code, share in parts.evidence
        if parts.rate
    )
    only = origins[0] if len(origins) == 1 else None
    return PartsView(
        types=_types(subject, parts) if len(parts.types) > 1 else None,
        bases=tuple(basis_view(voice, basis) for basis in parts.bases),
        origins=() if only else origins,
        only_origin=t("parts.only_origin", meaning=only.meaning) if only else None,
        rests_on=_rests_on(subject) if parts.bases else None,
        remarks=tuple(dict.fromkeys(each for basis in parts.bases for each in _remarks(voice, basis))),
    )


def connections_sentence(voice: Voice, connections: Amount) -> str:
    quantity, share = voice.n.count(connections.quantity), voice.n.share(connections.share)
    return voice.t("parts.connections", quantity=quantity, share=share)


def basis_view(voice: Voice, basis: Basis) -> BasisView:
    label = voice.t("format.labelled", label=basis.product, value="") if basis.product else ""
    conditions = paragraph(
        voice.t,
        model_summary(voice, basis.statements),
        rated_under(voice.t, basis),
        only_choice(voice, basis),
    )
    return BasisView(
        conditions=(label, conditions),
        tables=stated_tables(voice, basis),
    )


def _remarks(voice: Voice, basis: Basis) -> list[str]:
    details = [said(voice, remark) for each in basis.statements.values() for remark in each.remarks]
    return [*caveats(voice, basis), *details, *provenance(voice, basis)]


def _meaning(voice: Voice, parts: PartsSummary, code: str) -> str:
    cited = [(name, basis) for basis in parts.bases for name, each in basis.citations.items() if each.remark]
    is_settled = code in ("one-source", "conflict") and cited and all(name in b.checks for name, b in cited)
    return voice.t("models.settled" if is_settled else f"parts.meanings.{code}")


def _rests_on(subject: Subject) -> str | None:
    studies, t, n = subject.results.studies, subject.voice.t, subject.voice.n
    if studies is None:
        return None
    shares = studies.rests_on
    return t("models.rests_on", defaults=n.share(shares.defaults), single=n.share(shares.single_source))


def _types(subject: Subject, parts: PartsSummary) -> Types:
    prediction, t, n = subject.results.prediction, subject.voice.t, subject.voice.n
    is_redundant = prediction and prediction.takes_redundancy_credit
    pareto_alt = t("parts.pareto_alt", share=n.share(parts.types[0].share))
    rate = n.rates([sum(each.rate for each in parts.types), *(each.rate for each in parts.types)])
    return Types(
        all_parts_note=t("parts.after_redundancy") if is_redundant else None,
        rows=tuple(
            TypeRow(
                name=_type_name(subject.voice, each),
                quantity=n.count(each.quantity),
                rate=rate(each.rate),
                share=n.share(each.share),
                cumulative=n.share(each.cumulative),
            )
            for each in parts.types
        ),
        plotted=parts.types,
        pareto_alt=pareto_alt if len(parts.types) > 2 else None,
        connections=connections_sentence(subject.voice, parts.connections) if parts.connections else None,
        within=tuple(_within_assemblies(subject, parts)),
    )


def _within_assemblies(subject: Subject, parts: PartsSummary) -> Iterator[PrintedTable]:
    """Types down and assemblies across. A bought-in item would only have all of itself."""
    prediction, voice, t = subject.results.prediction, subject.voice, subject.voice.t
    types = [each for each in parts.types if not each.item]
    held = {name for each in types for name in each.within}
    names = [name for name, _ in prediction.ranked if name in held] if prediction else []
    if not (names and prediction and len(prediction.assemblies) > 1):
        return
    width = math.ceil(len(names) / math.ceil(len(names) / MOST_COLUMNS))
    for start in range(0, len(names), width):
        shown = names[start : start + width]
        rows = tuple(
            (_type_name(voice, each), *(voice.n.share(each.within.get(name)) for name in shown))
            for each in types
            if each.within.keys() & shown
        )
        heads = (t("parts.type"), *map(voice.assembly, shown))
        if len(rows) > 1:
            yield PrintedTable(t("parts.within_table"), heads, "l" + "r" * len(shown), rows)


def _type_name(voice: Voice, each: TypeShare) -> str:
    if each.others:
        return voice.t("parts.other_types", count=each.others)
    return shortened(voice.text(each.name)) or (each.item.id if each.item else voice.t("parts.unnamed"))
