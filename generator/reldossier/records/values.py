"""Numbers, durations and rates as people type them. A ValueError says what was expected."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import cache

import yaml

from reldossier.resources import DATA

HOURS_PER_YEAR = 8760.0
MILLION = 1e6
# Far beyond real use, and near enough to 1 that products and reciprocals stay finite.
LARGEST, SMALLEST = 1e15, 1e-15

_DECIMAL = r"(?:\d+(?:[.,]\d*)*|\.\d+)(?:[eE][-+]?\d+)?"
_PLAIN = re.compile(rf"([-+]?{_DECIMAL})()(.*)", re.ASCII | re.DOTALL)
_FRACTION = re.compile(rf"([-+]?{_DECIMAL})\s*/\s*({_DECIMAL})(.*)", re.ASCII | re.DOTALL)
_POWERS = {"百万": 1e6, "千万": 1e7, "万": 1e4, "萬": 1e4, "千": 1e3, "亿": 1e8}
_DIGIT_GROUPING = re.compile(r"(?<=\d)[ _'’](?=\d{3}(?!\d))")


@cache
def unit_factors(quantity: str) -> dict[str, float]:
    """Spelling to factor, for "duration" or "rate"."""
    units = yaml.load((DATA / "units.yaml").read_text("utf-8"), yaml.BaseLoader)[quantity]
    return {name: float(Fraction(unit["factor"])) for unit in units for name in unit["names"]}


def _decimal(digits: str) -> float:
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
        raise ValueError("expected a number without the comma, which could mark decimals or thousands")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        return float(digits.replace(",", ""))
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise ValueError("expected a number with at most one decimal mark") from None


def _scaled(text: str, factors: dict[str, float], expected: str) -> float:
    # NFKC would turn 10⁶ into 106.
    if re.match(r"[^/]*\d[⁻⁰¹²³⁴-⁹¼-¾]", text):
        raise ValueError(f"expected {expected}; write a power of ten as 1e6")
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").replace("⁄", "/").strip()
    for form in (_PLAIN, _FRACTION):
        match = form.fullmatch(_DIGIT_GROUPING.sub("", plain))
        unit = "".join(match[3].lower().split()) if match else ""
        power = next((name for name in _POWERS if unit.startswith(name)), "")
        if match and (factor := factors.get(unit.removeprefix(power), 0) * _POWERS.get(power, 1)):
            break
    else:
        raise ValueError(f"expected {expected}")
    divisor = _decimal(match[2]) if match[2] else 1.0
    value = _decimal(match[1]) / divisor * factor if divisor else math.inf
    if value != 0 and not SMALLEST <= abs(value) <= LARGEST:
        raise ValueError("expected a finite number between 1e-15 and 1e15 in size")
    return value + 0.0


def parse_number(text: str) -> float:
    """`0.5`, `1/3`, `90 %`, `10 000` or `1e-3`."""
    return float(f"{_scaled(text, {'': 1.0, '%': 0.01}, 'a number such as 0.5, 1/3 or 90 %'):.15g}")


def parse_duration(text: str) -> float:
    """Hours, from `2`, `2 h` or `15 y`."""
    return _scaled(text, unit_factors("duration"), "a duration such as 2 h, 30 d or 15 y")


def parse_rate(text: str) -> float:
    """Failures per 10⁶ h, from `0.12` or `120 FIT`."""
    return _scaled(text, unit_factors("rate"), "a failure rate such as 0.12 (per million hours) or 120 FIT")


def doubt_about_thousands(text: str) -> str | None:
    """In much of Europe, 100.000 is a hundred thousand."""
    if match := re.match(r"\s*([1-9]\d{0,2})\.(\d{3})(?![\d.,eE万萬千])", text):
        whole, digits = match.groups()
        decimals = digits[:2] if digits.endswith("0") else f"{digits}0"
        return (
            f"found {text!r}, which is read as {float(match[0]):g}; write {whole}{digits} if the point "
            f"marks thousands, or {whole}.{decimals} if not"
        )
    return None


def doubt_about_rate(text: str) -> str | None:
    """Hardly anything fails as seldom as 0.1 FIT, and much about as often as 10⁻⁵ in an hour."""
    if re.fullmatch(_DECIMAL, text.strip()) and 0 < parse_rate(text) < 1e-4:
        return (
            f"the bare {text} is read as failures per 10⁶ h, but looks like a rate per hour; "
            f"write `{text} /h` or `{text} /1e6h`"
        )
    return None
