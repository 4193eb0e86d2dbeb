"""The difference between two states of a catalogue, as Markdown for a merge request."""

import math
import re
from typing import NamedTuple

from reldossier.compute.changes import Cause
from reldossier.records.catalogue import Catalogue
from reldossier.records.design import MAIN_ASSEMBLY
from reldossier.render.language.numbers import ABSENT, Numbers, Rounding
from reldossier.render.language.voice import Voice
from reldossier.render.language.wording import Wording
from reldossier.render.typesetting.templating import render_template
from reldossier.results.changes import Figure, ProductChange, TenderFlip

MOST_CAUSES, MOST_DESIGNATORS = 15, 6
_COUNTS = ("unrated", "devices", "failures", "accumulated")
_HIGH_IS_BAD = ("failure_to_trip", "unselective_trip", "switching_trip")


class Changes(NamedTuple):
    """`before` and `after` are commits; None is the working tree."""

    before: str | None
    after: str | None
    products: list[ProductChange]
    unchanged: int
    tenders: list[TenderFlip]


def changes_markdown(changes: Changes, catalogue: Catalogue) -> str:
    """Products whose verdicts flipped come first."""
    voice = Voice(catalogue.settings.languages[0], catalogue)
    ordered = sorted(
        changes.products, key=lambda each: (not (each.flips and each.state == "changed"), each.id)
    )
    text = render_template(
        "diff.md.j2",
        voice,
        changes=changes,
        products=[(change, _Speaker(change, voice)) for change in ordered],
        most_causes=MOST_CAUSES,
        total=math.fsum,
    )
    return re.sub(r"\n{3,}", "\n\n", _readable(text)).strip() + "\n"


def _readable(markdown: str) -> str:
    """This is also read as plain text, so escapes that a table cell does not need are taken back."""
    markdown = re.sub(r'<span class="long">(.*?)</span>', r"\1", markdown)
    markdown = re.sub(r"(?<=[^\W_])&#95;(?=[^\W_])", "_", markdown)
    return markdown.replace("| &#43;", "| +")


class _Speaker:
    """The wording of one product, which speaks of MTTF if it is not repairable."""

    def __init__(self, change: ProductChange, voice: Voice) -> None:
        self.t = Wording(voice.language, voice.root, change.repairable)
        self._n, self._change = Numbers(self.t), change

    def assembly(self, name: str) -> str:
        given = self._change.assemblies[name].get(self.t.language)
        return given or (self.t("terms.main_assembly") if name == MAIN_ASSEMBLY else name)

    def part(self, cause: Cause) -> str:
        places = [
            *cause.designators[:MOST_DESIGNATORS],
            *("…" if cause.designators[MOST_DESIGNATORS:] else ()),
        ]
        name = self.t.listed(filter(None, (cause.part, cause.detail)))
        return (
            f"{name} ({self.t.listed(places)})"
            if name and places
            else name or self.t.listed(places) or ABSENT
        )

    def signed(self, value: float, digits: int = 4) -> str:
        return f"{'+' if value > 0 else ''}{self._n.number(value, digits)}"

    def rows(self) -> list[tuple[Figure, str, str]]:
        """Rounded as the dossier rounds them. What that hides is left out, unless it is all there is."""
        rows = [(figure, *self._values(figure)) for figure in self._change.figures]
        return [row for row in rows if row[1] != row[2]] or rows

    def _values(self, figure: Figure) -> tuple[str, str]:
        pairs = zip((figure.before, figure.after), self._change.drafts, strict=True)
        old, new = (ABSENT if value is None else self._value(figure, value, draft) for value, draft in pairs)
        return old, new

    def _value(self, figure: Figure, value: float, draft: bool) -> str:
        n = self._n
        part, key = figure.name.split(".")
        limit = draft and part == "prediction"
        if key in _COUNTS:
            return n.count(value)
        if part == "claims":
            return n.target(figure.subject, value)
        if key in ("hours", "mttr"):
            return n.hours(value)
        if key == "failure_rate":
            return f"≥\u00a0{n.rate(value, 'down')}" if limit else n.rate(value)
        rounding: Rounding = "up" if limit or key in _HIGH_IS_BAD else "down"
        shown = n.mtbf(value, rounding) if key.startswith("mtbf") else n.availability(value, rounding)
        return f"≤\u00a0{shown}" if limit else shown
