"""Where the data and the prediction's methods come from. Each of the other chapters adds its own."""

import html
import re
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup

from reldossier.render.typesetting.escaping import inline
from reldossier.render.views import Subject

_SHORTEST_TITLE = 12
"""In letters. A shorter `source`, such as "Own data", may stand in a citation by chance."""


@dataclass(frozen=True)
class Sources:
    """`data` is the author's source, and `data_line` the sentence that names it."""

    general: tuple[str, ...]
    data: str
    data_line: str

    def once_each(self, bullets: Iterable[str]) -> list[Markup]:
        """Of the chapters' Markdown. A full citation of the data's source stands for it."""
        lines = list(dict.fromkeys(Markup(line) for line in bullets if line.strip()))
        if not self.data:
            return lines
        title = _letters(self.data)
        cited = [line for line in lines if len(title) >= _SHORTEST_TITLE and title in _letters(line)]
        lead, found, _ = self.data_line.partition(self.data)
        first = inline(lead) + cited[0].removeprefix("- ") if cited and found else inline(self.data_line)
        return [Markup("- ") + first, *(line for line in lines if line not in cited[:1])]


def view(subject: Subject) -> Sources:
    t, prediction = subject.voice.t, subject.results.prediction
    cited, data = [], subject.voice.text(subject.results.about.source)
    if prediction and prediction.takes_derating_credit:
        cited.append(t("sources.for_derating", source=t("sources.paper_a")))
    if prediction and any(each.degraded or each.similarity for each in prediction.assemblies.values()):
        cited.append(t("sources.paper_b"))
    return Sources(tuple(cited), data, t("sources.data", source=data))


def _letters(text: str) -> str:
    """Without markup, spaces, punctuation and asides, such as an author's institute."""
    return re.sub(r"<[^>]*>|[(（][^)）]*[)）]|\W", "", html.unescape(str(text))).casefold()
