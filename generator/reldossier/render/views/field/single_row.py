"""A table of one row, as running text."""

from collections.abc import Sequence

from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject

_STOPS = ".。"


def view(subject: Subject, caption: str, heads: Sequence[str], cells: Sequence[str]) -> str:
    t = subject.voice.t
    said = t("format.clause_separator").join(
        t("format.labelled", label=head, value=cell.rstrip(_STOPS))
        for head, cell in zip(heads, cells, strict=True)
        if cell and cell != ABSENT
    )
    return t("field.single_row", caption=caption.rstrip(_STOPS), cells=said)
