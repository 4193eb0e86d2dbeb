"""The difference between two states of a catalogue, as Markdown for a merge request."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.records.catalogue import Catalogue
from reldossier.render.language.voice import Voice
from reldossier.render.language.wording import Wording
from reldossier.render.typesetting.templating import render_template
from reldossier.render.views.product_change import FlipRow, ProductView, judged, product_view
from reldossier.results.changes import ProductChange, TenderFlip


class Changes(NamedTuple):
    """`before` and `after` are commits; None is the working tree."""

    before: str | None
    after: str | None
    products: list[ProductChange]
    unchanged: int
    tenders: list[TenderFlip]


@dataclass(frozen=True)
class TenderRow:
    tender: str
    clause: str
    product: str
    flip: FlipRow


@dataclass(frozen=True)
class ChangesView:
    title: str
    counts: str
    tenders: tuple[TenderRow, ...]
    products: tuple[ProductView, ...]


def changes_markdown(changes: Changes, catalogue: Catalogue) -> str:
    voice = Voice(catalogue.settings.languages[0], catalogue)
    text = render_template("diff.md.j2", voice, v=changes_view(changes, voice))
    return re.sub(r"\n{3,}", "\n\n", _readable(text)).strip() + "\n"


def changes_view(changes: Changes, voice: Voice) -> ChangesView:
    """Products whose verdicts flipped come first."""
    t = voice.t
    ordered = sorted(
        changes.products, key=lambda each: (not (each.flips and each.state == "changed"), each.id)
    )
    counts = t("diff.counts", changed=len(ordered), unchanged=changes.unchanged)
    return ChangesView(
        title=t("diff.title", before=changes.before, after=changes.after or t("diff.working_tree")),
        counts=counts if ordered or changes.tenders else t("diff.nothing"),
        tenders=tuple(_tender_row(t, flip) for flip in changes.tenders),
        products=tuple(product_view(change, voice) for change in ordered),
    )


def _tender_row(t: Wording, flip: TenderFlip) -> TenderRow:
    before, after = judged(t, "verdict", flip.before), judged(t, "verdict", flip.after)
    return TenderRow(
        flip.tender, flip.clause, flip.product, FlipRow(t(f"claims.names.{flip.name}"), before, after)
    )


def _readable(markdown: str) -> str:
    """This is also read as plain text, so escapes that a table cell does not need are taken back."""
    markdown = re.sub(r'<span class="long">(.*?)</span>', r"\1", markdown)
    markdown = re.sub(r"(?<=[^\W_])&#95;(?=[^\W_])", "_", markdown)
    return markdown.replace("| &#43;", "| +")
