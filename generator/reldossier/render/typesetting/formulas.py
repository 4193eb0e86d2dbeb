"""LaTeX to SVG, which looks the same in the page and the PDF. The font has no Chinese."""

from functools import cache


@cache
def typeset(latex: str) -> bytes:
    from ziamath.config import config
    from ziamath.zmath import Latex

    config.svg2 = False
    config.precision = 2
    return str(Latex(latex, size=14).svg()).encode()
