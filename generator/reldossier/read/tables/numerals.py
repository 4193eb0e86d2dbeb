"""Decimal marks and thousands separators, which one cell alone cannot always tell apart."""

import re
import unicodedata
from collections.abc import Iterable

_LEADING = re.compile(r"([-+]?)([\d.,]*\d[.,]?)(.*)", re.DOTALL)
_SPACED_GROUP = re.compile(r"(?<=\d)[ '’_](?=\d{3}(?!\d))")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_OTHER = {".": ",", ",": "."}
_TIMES_TEN = re.compile(r"\s*[×xX*]\s*10(?:\^\(?([-+−]?\d+)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]+))")


def split(cell: str) -> tuple[str, str, str]:
    """Sign, digits with their marks, and the rest. The digits are "" where the cell starts otherwise."""
    if not cell.isascii() or "^" in cell:
        cell = _TIMES_TEN.sub(lambda m: "e" + unicodedata.normalize("NFKC", m[1] or m[2]), cell)
        if re.match(r"[^/]*\d[⁻⁰¹²³⁴-⁹¼-¾]", cell):
            return "", "", cell
        cell = unicodedata.normalize("NFKC", cell).replace("−", "-").replace("。", ".")
    if text := re.fullmatch(r"""="(.*)"|'(.*)""", cell):  # how exports keep a spreadsheet from converting
        cell = text[1] or text[2] or ""
    match = _LEADING.fullmatch(_SPACED_GROUP.sub("", cell))
    return (match[1], match[2], match[3]) if match else ("", "", cell)


def shown_mark(digits: str) -> str | None:
    """The decimal mark that these digits prove: "" where they need none, None where it could be either."""
    if _EITHER.fullmatch(digits):
        return None
    if "." in digits and "," in digits:
        return max(".,", key=digits.rfind)
    mark = "." if "." in digits else "," if "," in digits else ""
    return _OTHER[mark] if mark and digits.count(mark) > 1 else mark


def shown_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that cells prove. Dates and lists of numbers prove nothing."""
    marks = set()
    for cell in cells:
        if not cell.isdigit():
            _, digits, rest = split(cell)
            mark = shown_mark(digits)
            if mark and not rest.startswith((" ,", ",", "-", ":")) and _is_sound(digits, mark):
                marks.add(mark)
    return marks


def _is_sound(digits: str, mark: str) -> bool:
    return bool(_GROUPED[mark].fullmatch(digits)) if _OTHER[mark] in digits else digits.count(mark) <= 1


def with_point(digits: str, mark: str) -> str:
    """The digits as Python reads them, given their decimal mark."""
    if not mark:
        return digits
    if not _is_sound(digits, mark):
        raise ValueError("expected a number with at most one decimal mark")
    return digits.replace(_OTHER[mark], "").replace(mark, ".")
