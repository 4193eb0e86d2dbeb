"""The history of a product's figures, which is put into its finished page."""

import datetime
from collections.abc import Sequence
from typing import NamedTuple

from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.templating import render_template
from reldossier.render.views.site.history import Step

MARK = "<!-- history -->"
"""Where an internal page takes its history. Users' text cannot hold it, as their < is escaped."""


class Row(NamedTuple):
    """Without a `step`, today's reldossier cannot read the product as it was at that commit."""

    commit: str
    date: datetime.date
    step: Step | None
    is_earliest: bool


def with_history(page: str, rows: Sequence[Row], is_cut: bool, voice: Voice) -> str:
    """`rows` begin with the newest. It `is_cut` where a shallow clone lacks earlier commits."""
    steps = [row.step for row in rows if row.step]
    columns = [place for place in range(3) if any(step.mtbfs[place].figure for step in steps)]
    labels = [
        next(figure.label for step in steps if (figure := step.mtbfs[place].figure)) for place in columns
    ]
    text = render_template(
        "site/history.md.j2", voice, rows=rows, columns=columns, labels=labels, is_cut=is_cut
    )
    return page.replace(MARK, text, 1)
