"""LaTeX to SVG, which looks the same in the page and the PDF. The font has no Chinese."""

from functools import cache


@cache
def typeset(latex: str) -> bytes:
    import ziamath

    ziamath.config.svg2 = False
    ziamath.config.precision = 2
    return str(ziamath.Latex(latex, size=14).svg()).encode()
