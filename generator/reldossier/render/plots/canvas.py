"""What a plot function draws on: one figure in the house style, with the document's wording."""

import io
import itertools
import logging
import math
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, Literal

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch
from matplotlib.text import Text as Label
from matplotlib.ticker import FixedLocator, FuncFormatter, MaxNLocator, NullLocator

from reldossier.render.language.voice import Voice
from reldossier.render.plots.svg import slim
from reldossier.render.typesetting.fonts import FAMILIES, stand_ins

WIDTH = 6.7  # inches: the text width of the PDF
LINE = 0.14  # inches from one line of a label to the next
INK, GREY, PALE, ACCENT = "#222222", "#6b7280", "#e8edf2", "#c2570c"
_STYLE: dict[Any, Any] = {
    "axes.axisbelow": True,
    "axes.edgecolor": GREY,
    "axes.linewidth": 0.6,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "font.size": 8.5,
    "grid.color": "#dde1e6",
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.5,
    "lines.markersize": 4.5,
    "svg.fonttype": "none",  # outlines would double the time of a PDF
    "svg.hashsalt": "reldossier",
    "text.parse_math": False,
    "xtick.bottom": False,
    "ytick.left": False,
}


class Canvas:
    """Margins are fixed, in inches, because tight layout doubles the cost of a plot."""

    def __init__(self, voice: Voice) -> None:
        self.t, self.n, self.text, self.assembly = voice.t, voice.n, voice.text, voice.assembly
        self.colour = voice.colour
        self.figure = Figure()

    def axes(
        self,
        height: float = 2.3,
        left: float = 0.75,
        bottom: float = 0.45,
        right: float = 0.25,
        top: float = 0.12,
    ) -> Axes:
        self.figure.set_size_inches(WIDTH, height)
        box = (left / WIDTH, bottom / height, 1 - (left + right) / WIDTH, 1 - (bottom + top) / height)
        axes = self.figure.add_axes(box)
        axes.grid(True)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
            axis.set_major_formatter(FuncFormatter(lambda value, _: self.n.number(round(value, 12), 9)))
        return axes

    def log_scale(self, axes: Axes, which: Literal["x", "y"], low: float, high: float) -> None:
        """A logarithmic axis from `low` to `high` with plain labels and no costly minor ticks."""
        axes.set(**{f"{which}scale": "log", f"{which}lim": (low, high)})
        first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
        steps = (1, 2, 5) if last - first <= 3 else (1,)
        ticks = [
            step * 10.0**power for power in range(first, last + 1, 1 + (last - first) // 8) for step in steps
        ]
        ticks = [tick for tick in ticks if low <= tick <= high]
        axis = axes.xaxis if which == "x" else axes.yaxis
        axis.set_major_locator(FixedLocator(ticks if len(ticks) > 1 else [low, high]))
        axis.set_minor_locator(NullLocator())
        axis.set_major_formatter(FuncFormatter(lambda value, _: self.n.number(value, 3)))

    def named_rows(self, names: Sequence[str], right: float = 0.25, top: float = 0.12) -> Axes:
        """Axes with one row for each name, the first at the top, at y = 0, 1, 2 …"""
        labels = [self.shortened(name, 40) for name in names]
        left = 0.25 + 0.068 * max(map(_columns, labels))
        axes = self.axes(0.55 + top + 0.21 * len(labels), left=left, right=right, top=top)
        axes.set_yticks(range(len(labels)), labels)
        axes.set_ylim(len(labels) - 0.4, -0.6)
        axes.grid(False, axis="y")
        return axes

    def pareto(self, names: Sequence[str], shares: Sequence[float]) -> None:
        """Ranked shares as bars, with their running sum as a line."""
        axes = self.named_rows(names, top=0.25)
        rows = range(len(names))
        axes.barh(rows, shares, 0.62, color=self.colour, label=self.t("plots.share"))
        running = list(itertools.accumulate(shares))
        axes.plot(
            running, rows, "o-", color=ACCENT, linewidth=1, markersize=3, label=self.t("plots.cumulative")
        )
        axes.set(xlim=(0, 1.02), xlabel=self.t("plots.share_of_rate"))
        axes.xaxis.set_major_formatter(
            FuncFormatter(lambda value, _: self.n.percent(round(value, 9), digits=6))
        )
        self.legend(axes)

    def legend(self, axes: Axes, columns: int = 4) -> None:
        """Above the plot, where it hides nothing. Leave a top margin of 0.25 for each line of it."""
        axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=columns, borderaxespad=0.3, borderpad=0.2)

    def diagram(self, height: float) -> Axes:
        """Blank axes whose coordinates are inches, from (0, 0) to (WIDTH, height)."""
        axes = self.axes(height, left=0, bottom=0, right=0, top=0)
        axes.set(xlim=(0, WIDTH), ylim=(0, height))
        axes.set_axis_off()
        return axes

    def box(
        self, axes: Axes, at: tuple[float, float], size: tuple[float, float], label: str, down: bool = False
    ) -> None:
        """A block or state centred at `at`. A state that is `down` has a dashed edge."""
        (x, y), (width, height) = at, size
        corner = (x - width / 2, y - height / 2)
        look: dict[str, Any] = (
            {"ec": ACCENT, "fc": "white", "ls": "--"} if down else {"ec": self.colour, "fc": PALE}
        )
        axes.add_patch(
            FancyBboxPatch(corner, *size, boxstyle="round,pad=0,rounding_size=0.04", zorder=2, **look)
        )
        # Line by line, so that each stays centred in whatever font the reader has.
        lines = label.splitlines()
        for index, line in enumerate(lines):
            baseline = y + LINE * ((len(lines) - 1) / 2 - index - 0.3)
            axes.text(x, baseline, line, ha="center", va="baseline", fontsize=8, zorder=3)

    def arrow(
        self,
        axes: Axes,
        start: tuple[float, float],
        end: tuple[float, float],
        label: str = "",
        above: bool = True,
    ) -> None:
        axes.add_patch(
            FancyArrowPatch(start, end, arrowstyle="-|>", mutation_scale=9, color=INK, linewidth=0.8)
        )
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2 + (0.04 if above else -0.04)
        axes.text(x, y, label, ha="center", va="bottom" if above else "top", fontsize=8)

    def two_lines(self, text: str, columns: int) -> list[str]:
        """Broken at a space where there is one; what is still too long is shortened."""
        text = " ".join(text.split())
        cut = next((end for end in range(len(text) + 1) if _columns(text[: end + 1]) > columns), None)
        if cut is None:
            return [text]
        space = text.rfind(" ", 1, cut + 1)
        cut = space if space > 0 else cut
        return [text[:cut], self.shortened(text[cut:], columns)]

    @staticmethod
    def shortened(text: str, columns: int) -> str:
        """At most that wide, a Chinese character counting as two. The cut is in the middle."""
        text = " ".join(text.split())
        if _columns(text) <= columns:
            return text
        head, tail = text[:columns], text[-(columns // 4) :]
        while _columns(head + tail) > columns - 2:
            head = head[:-1]
        return f"{head.rstrip()}…{tail}"


def draw(plot: Callable[..., None], voice: Voice, *data: Any) -> bytes:
    """The SVG that `plot(canvas, *data)` draws: the same bytes for the same data."""
    families, known = _fonts()
    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE | {"font.family": families})
        canvas = Canvas(voice)
        plot(canvas, *data)
        for axes in canvas.figure.axes:
            if axes.axison and type(axes.yaxis.get_major_locator()) is FixedLocator:
                ticks = list(axes.get_yticks())
                axes.set_yticks(
                    ticks, [_drawable(label.get_text(), known) for label in axes.get_yticklabels()]
                )
            legend = axes.get_legend()
            labels: list[Label] = [*axes.texts, *(legend.get_texts() if legend else ())]
            for label in [*labels, axes.xaxis.label, axes.yaxis.label]:
                label.set_text(_drawable(label.get_text(), known))
        output = io.BytesIO()
        FigureCanvasSVG(canvas.figure).print_svg(output, metadata={"Date": None, "Creator": None})  # type: ignore[no-untyped-call]
    return slim(output.getvalue())


def _drawable(text: str, known: frozenset[int]) -> str:
    return text.translate(stand_ins({each for each in text if ord(each) not in known and each != "\n"}))


def _columns(text: str) -> int:
    """Width in average letters."""
    return round(
        sum(
            2 if unicodedata.east_asian_width(each) in "WF" else 1.15 if each.isupper() else 0.9
            for each in text
        )
    )


@cache
def _fonts() -> tuple[list[str], frozenset[int]]:
    """The installed families, and the code points that they can draw."""
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    manager = font_manager.fontManager
    if FAMILIES[0] not in manager.get_font_names():
        # matplotlib's list of fonts may be older than the font's installation.
        for path in font_manager.findSystemFonts():
            if "notosanscjk" in path.lower():
                manager.addfont(path)
    families = [family for family in FAMILIES if family in manager.get_font_names()]
    fonts = (
        font_manager.get_font(manager.findfont(font_manager.FontProperties(family=[family])))
        for family in families
    )
    return families, frozenset(code for font in fonts for code in font.get_charmap() if code > 31)
