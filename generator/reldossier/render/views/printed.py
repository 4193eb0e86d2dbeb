"""The figures of an earlier report against the recomputed ones."""

from dataclasses import dataclass

from reldossier.compute.reconciliation import Reconciled
from reldossier.compute.type_shares import type_called
from reldossier.render.views import Subject


@dataclass(frozen=True)
class PrintedRow:
    label: str
    printed: str
    recomputed: str
    gap: str
    reason: str


@dataclass(frozen=True)
class Printed:
    intro: str
    with_reasons: bool
    rows: tuple[PrintedRow, ...]


def view(subject: Subject) -> Printed:
    """The customer edition has no row that names a part, and only the reasons that are meant for it."""
    t, figures = subject.voice.t, subject.results.printed
    rows = tuple(_row(each, subject) for each in figures if subject.internal or each.figure != "type_share")
    return Printed(
        intro=t("printed.intro") if subject.internal else t("printed.intro_customer"),
        with_reasons=any(row.reason for row in rows),
        rows=rows,
    )


def _label(row: Reconciled, subject: Subject) -> str:
    voice, t, parts = subject.voice, subject.voice.t, subject.results.parts
    part = voice.text(type_called(parts.lines, row.part)) if parts and row.part else ""
    if row.assembly:
        figure = t(f"printed.of_assembly.{row.figure}", part=part)
        return t("format.labelled", label=figure, value=voice.assembly(row.assembly))
    return t(f"printed.figures.{row.figure}", part=part)


def _row(row: Reconciled, subject: Subject) -> PrintedRow:
    voice, t, n = subject.voice, subject.voice.t, subject.voice.n
    unexplained = t("printed.unexplained") if subject.internal and not row.agrees else ""
    return PrintedRow(
        label=_label(row, subject),
        printed=n.fixed(row.printed, row.decimals),
        recomputed=n.fixed(row.recomputed, row.shown_decimals),
        gap=t("printed.agrees") if row.agrees else n.gain(row.gap, 2),
        reason=voice.text(row.reason or row.customer_reason) or unexplained,
    )
