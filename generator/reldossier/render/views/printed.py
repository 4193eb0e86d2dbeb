"""The figures of an earlier report against the recomputed ones."""

from dataclasses import dataclass

from reldossier.compute.reconciliation import Reconciled
from reldossier.render.language.voice import Voice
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
    t = subject.voice.t
    return Printed(
        intro=t("printed.intro") if subject.internal else t("printed.intro_customer"),
        with_reasons=subject.internal,
        rows=tuple(_row(figure, subject.voice) for figure in subject.results.printed),
    )


def _row(row: Reconciled, voice: Voice) -> PrintedRow:
    t, n = voice.t, voice.n
    if row.assembly:
        figure = t(f"printed.of_assembly.{row.figure}")
        label = t("format.labelled", label=figure, value=voice.assembly(row.assembly))
    else:
        label = t(f"printed.figures.{row.figure}")
    return PrintedRow(
        label=label,
        printed=n.fixed(row.printed, row.decimals),
        recomputed=n.fixed(row.recomputed, row.shown_decimals),
        gap=t("printed.agrees") if row.agrees else n.change(row.gap),
        reason=voice.text(row.reason) or ("" if row.agrees else t("printed.unexplained")),
    )
