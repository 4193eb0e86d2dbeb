"""The size of type at which the declaration fills at most one page.

It is estimated from the text, on the cautious side, so that a PDF is laid out only once. The widths and
spaces are those of `.declaration` in styles/pdf.css.
"""

import math
import unicodedata

from reldossier.render.views.declaration import Declaration

SIZES = tuple(quarters / 4 for quarters in range(40, 19, -1))
"""From 10 down to 5 points."""
_PAGE_HEIGHT, _PAGE_WIDTH = 672.0, 482.0
"""In points, less a letterhead or an annex's title."""
_LINE = 1.32
_STAMP_HEIGHT = 92.0


def type_size(declaration: Declaration) -> str:
    """In points, for CSS."""
    size = next((size for size in SIZES if _height(declaration, size) <= _PAGE_HEIGHT), SIZES[-1])
    return f"{size:g}"


def _width(mark: str) -> float:
    """In em, with an allowance for the ends of lines."""
    if unicodedata.east_asian_width(mark) in "WF":
        return 1.02
    return 0.92 if mark in "MWmw%@" else 0.68 if mark.isupper() else 0.47 if mark.isascii() else 0.6


def _height(page: Declaration, size: float) -> float:
    def lines(text: str, share: float = 1.0, scale: float = 1.0) -> float:
        """In em, of text in a column of that share of the page's width."""
        width = sum(map(_width, text))
        return math.ceil(width * scale * size / (share * _PAGE_WIDTH - size)) * _LINE * scale

    row, table = 0.55, _LINE + 1.6
    height = lines(page.product, scale=1.55) + lines(page.description) + 1.6
    height += lines("    ".join(each.label + each.value for each in page.identity))
    height += sum(lines(each.title + each.text, 0.95) + 1.6 for each in page.notices)
    height += table * bool(page.lives) + sum(lines(each.label, 0.5) + row for each in page.lives)
    height += table * bool(page.declared)
    for each in page.declared:
        verdict = lines(f"xx{each.verdict}", 0.24) + sum(lines(aside, 0.24, 0.85) for aside in each.asides)
        height += max(lines(each.label, 0.21), lines(each.evidence, 0.41), verdict) + row
    height += table + sum(
        max(lines(each.label, 0.15), lines(each.value, 0.85)) + row for each in page.evidence
    )
    height += table * bool(page.notes) + sum(lines(note, 0.97, 0.9) + 0.2 for note in page.notes)
    height += lines(page.small_print, scale=0.85) + lines(page.statement, 0.95) + 2.5
    signing = sum(max(_LINE, lines(text, 0.48)) + 0.8 for text in (page.maker, page.address, page.signatory))
    return height * size + max(_STAMP_HEIGHT, (signing + 5.5) * size)
