"""The numbered things of one document: sections, tables, figures and formulas. Templates call these."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

from markupsafe import Markup

from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.drawings import formula_svg, plot_svg
from reldossier.render.typesetting.escaping import attribute, inline
from reldossier.render.typesetting.pictures import framed
from reldossier.render.typesetting.templating import render_template
from reldossier.render.views.remarks import Labelled

Counted = Literal["section", "appendix", "subsection", "table", "figure", "formula"]
DENSE_FROM_COLUMNS = 7
_SPACE_BETWEEN_CHINESE_SENTENCES = re.compile(r"(?<=。)[ \n](?=[\w“（])")
_CHINESE_LEAD_IN = re.compile(r"\*\*([^*\n]+。)\*\* ")
_GLOSSARY = "\x02"
_NOT_READ = re.compile(r"!\[.*?\]\(.*?\)")
_REFERENCE = re.compile(" ?\x01([\\w-]+)\x01")
# The customer edition has these without a heading of their own.
_CHAPTER_OF = {
    **dict.fromkeys(("field-mtbf", "field-availability", "field-operations"), "field"),
    **dict.fromkeys(("constant-rate", "not-counted"), "field"),
    **dict.fromkeys(("predicted-availability", "derating-credit"), "prediction"),
}


class Heading(NamedTuple):
    level: int
    number: str
    title: str
    anchor: str


class Document:
    """`images` maps the Markdown's paths to their SVG. `prefix` keeps a tender's annexes apart.

    Unless it `draws`, only the words of plots and formulas are written.
    """

    def __init__(self, voice: Voice, prefix: str = "", draws: bool = True) -> None:
        self.voice, self.prefix, self.draws = voice, prefix, draws
        self.headings: list[Heading] = []
        self.images: dict[str, bytes] = {}
        self._counts: Counter[Counted] = Counter()
        self._section = ""
        self._glossary: tuple[str, Sequence[Labelled]] = ("", ())

    def markdown(self, template: str, **values: Any) -> str:
        calls = (
            self.section,
            self.subsection,
            self.appendix,
            self.table,
            self.figure,
            self.formula,
            self.see,
            self.picture,
            self.glossary,
        )
        text = render_template(template, self.voice, **{call.__name__: call for call in calls}, **values)
        numbers = {heading.anchor: heading.number for heading in self.headings}

        def link(match: re.Match[str]) -> str:
            chapter = _CHAPTER_OF.get(match[1].removeprefix(self.prefix), "")
            anchor = match[1] if match[1] in numbers else self.prefix + chapter
            if anchor not in numbers:
                return ""
            label = self.voice.t("format.section", number=numbers[anchor])
            # With the space outside the link, WeasyPrint can break a full line after its first word.
            return f"[ {label}](#{anchor})"

        text = _REFERENCE.sub(link, text.replace(_GLOSSARY, self._terms_used_in(text)))
        # Markdown needs the space after a bold lead-in; as a tag, the lead-in needs none.
        text = _CHINESE_LEAD_IN.sub(r"<strong>\1</strong>", _SPACE_BETWEEN_CHINESE_SENTENCES.sub("", text))
        return re.sub(r"\n{3,}", "\n\n", text).strip() + "\n"

    def section(self, anchor: str, title: str) -> Markup:
        return self._top(anchor, title, self._next("section"))

    def appendix(self, anchor: str, title: str, searchable: bool = True) -> Markup:
        """A lettered section. Long lists are kept out of the site's search."""
        letter = chr(ord("A") - 1 + int(self._next("appendix")))
        return self._top(anchor, title, letter, "" if searchable else " data-search-exclude")

    def subsection(self, anchor: str, title: str) -> Markup:
        return self._heading(3, f"{self._section}.{self._next('subsection')}", title, anchor)

    def see(self, anchor: str) -> Markup:
        """A link to a section by its number; else to its chapter, or nothing."""
        return Markup(f"\x01{self.prefix}{anchor}\x01")

    def table(
        self, caption: str | None, heads: Sequence[str], align: str, caller: Callable[[], str]
    ) -> Markup:
        """Around Markdown rows, in a call block. `align` has l or r for each column. No rows, no table."""
        rows = [row for row in caller().splitlines() if row.strip()]
        if not rows:
            return Markup()
        rules = [{"l": ":--", "r": "--:"}[letter] for letter, _ in zip(align, heads, strict=True)]
        lines = [f"| {' | '.join(map(inline, heads))} |", f"|{'|'.join(rules)}|", *rows]
        dense = " .dense" if len(heads) >= DENSE_FROM_COLUMNS else ""
        above = f"{self._caption('table', caption)}\n{{: .table-caption{dense}}}\n\n" if caption else ""
        return Markup("\n\n" + above + "\n".join(lines) + "\n\n")

    def figure(self, plot: str, caption: str, alternative: str, *data: Any) -> Markup:
        """`plot` is module.function under render/plots. `alternative` says what the picture shows."""
        if not self.draws:
            return inline(f"{caption} {alternative}")
        svg, function = plot_svg(plot, self.voice, *data), plot.partition(".")[2]
        image = f"![{attribute(alternative)}]({self._image(function, svg)}){{.plot}}"
        return Markup(
            f"\n\n{image}\n{{: .figure}}\n\n{self._caption('figure', caption)}\n{{: .figure-caption}}\n\n"
        )

    def formula(self, latex: str, spoken: str) -> Markup:
        """A numbered formula. `spoken` is the same in plain text, for readers who cannot see it."""
        if not self.draws:
            return inline(spoken)
        image = f"![{attribute(spoken)}]({self._image('formula', formula_svg(latex))})"
        return Markup(f"\n\n{image} <span>({self._next('formula')})</span>\n{{: .formula}}\n\n")

    def picture(self, data: bytes, alternative: str) -> Markup:
        """A user's PNG, JPEG or SVG, without a number or a caption."""
        if not self.draws:
            return Markup()
        image = f"![{attribute(alternative)}]({self._image('photo', framed(data))})"
        return Markup(f"\n\n{image}\n{{: .photo}}\n\n")

    def glossary(self, title: str, terms: Sequence[Labelled]) -> Markup:
        """A paragraph with those of the terms that the finished document uses."""
        self._glossary = title, terms
        return Markup(_GLOSSARY)

    def _terms_used_in(self, text: str) -> str:
        (title, terms), t = self._glossary, self.voice.t
        words = set(re.findall(r"[A-Za-z]+", _NOT_READ.sub("", text)))
        used = [
            t("format.labelled", label=each.label, value=each.value) for each in terms if each.label in words
        ]
        listed = t("format.clause_separator").join(used) + t("format.full_stop")
        return f"**{inline(title)}** {inline(listed)}" if used else ""

    def _top(self, anchor: str, title: str, number: str, extra: str = "") -> Markup:
        self._section, self._counts["subsection"] = number, 0
        return self._heading(2, number, title, anchor, extra)

    def _heading(self, level: int, number: str, title: str, anchor: str, extra: str = "") -> Markup:
        anchor = self.prefix + anchor
        self.headings.append(Heading(level, number, title, anchor))
        return Markup(f"\n\n{'#' * level} {number}\u2002{inline(title)} {{#{anchor}{extra}}}\n\n")

    def _caption(self, kind: Counted, caption: str) -> str:
        label = self.voice.t(f"format.{kind}", number=self.prefix + self._next(kind))
        return f"**{inline(label)}**\u2002{inline(caption)}"

    def _next(self, kind: Counted) -> str:
        self._counts[kind] += 1
        return str(self._counts[kind])

    def _image(self, stem: str, svg: bytes) -> str:
        path = f"figures/{stem.replace('_', '-')}-{hashlib.sha256(svg).hexdigest()[:10]}.svg"
        self.images[path] = svg
        return path
