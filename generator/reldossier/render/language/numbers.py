"""Numbers as text. Bounds are rounded outward, and nothing short of 100 % or above 0 prints as either."""

import datetime
import math
from collections.abc import Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from typing import Literal, Protocol

from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.wording import Wording

Rounding = Literal["nearest", "down", "up"]
ABSENT = "–"
_MODES = {"nearest": ROUND_HALF_EVEN, "down": ROUND_FLOOR, "up": ROUND_CEILING}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_WIDE = Context(prec=400)
_LEAST_DIGITS = 2  # of the smallest value in a column
_MOST_EXTRA_DECIMALS = 3  # that the smallest value may add to those of the largest
_MOST_DECIMALS = 7  # beyond these, powers of ten read better


class Column(Protocol):
    """Prints the values of one column of a table, all with the same decimals."""

    def __call__(self, value: float | None, rounding: Rounding = "nearest") -> str: ...


def _exact(value: float) -> Decimal:
    # 14 digits, so that 0.1 + 0.2 is not rounded up to 0.31, nor 99999.99999999999 down.
    exact = Decimal(f"{value:.14g}")
    return Decimal(repr(float(value))) if exact == 1 else exact


def _rounded(value: Decimal, decimals: int, rounding: Rounding) -> Decimal:
    return value.quantize(Decimal(1).scaleb(-decimals), _MODES[rounding], _WIDE)


def _is_round(value: float) -> bool:
    return _exact(value) == _rounded(_exact(value), 4, "nearest")


def _column_decimals(values: Iterable[float | None], digits: int) -> int:
    powers = [_exact(value).adjusted() for value in values if value and math.isfinite(value)]
    if not powers:
        return 0
    for_largest = digits - 1 - max(powers)
    for_smallest = min(_LEAST_DIGITS - 1 - min(powers), max(for_largest, 0) + _MOST_EXTRA_DECIMALS)
    return max(0, for_largest, for_smallest)


class Numbers:
    """Each method gives a dash for None. Round "down" what a claim needs high, "up" what it needs low."""

    def __init__(self, wording: Wording) -> None:
        self._t = wording
        self._marks = str.maketrans(
            {",": wording("format.thousands"), ".": wording("format.decimal"), "-": "−"}
        )

    def number(self, value: float | None, digits: int = 4, rounding: Rounding = "nearest") -> str:
        """To significant digits, without trailing zeros; as a power of ten when very small or large."""
        if value is None or not math.isfinite(value):
            return ABSENT
        exact = _exact(value)
        rounded = _rounded(exact, digits - 1 - exact.adjusted(), rounding).normalize()
        power = rounded.adjusted()
        if rounded and not -5 <= power < 12:
            return (
                f"{self._plain(rounded.scaleb(-power))}\u00a0×\u00a010{str(power).translate(_SUPERSCRIPTS)}"
            )
        return self._plain(rounded)

    def fixed(self, value: float | None, decimals: int, rounding: Rounding = "nearest") -> str:
        if value is None or not math.isfinite(value):
            return ABSENT
        return self._plain(_rounded(_exact(value), decimals, rounding))

    def column(self, values: Iterable[float | None], digits: int = 4) -> Column:
        """Even decimals: enough for `digits` of the largest value and, within reason, two of the smallest."""
        decimals = _column_decimals(values, digits)

        def cell(value: float | None, rounding: Rounding = "nearest") -> str:
            if decimals > _MOST_DECIMALS:
                return self.number(value, digits, rounding)
            return self._never_zero(value, decimals, rounding)

        return cell

    def rates(self, values: Iterable[float | None]) -> Column:
        """A column whose largest value has the digits that `rate` gives it."""
        known = [value for value in values if value]
        return self.column(known, 5 if max(known, default=0) >= 100 else 4)

    def probabilities(self, values: Iterable[float]) -> Column:
        """Even decimals: three, or more where the highest would otherwise print as 1."""
        distances = [(1 - _exact(value)).adjusted() for value in values if value < 1]
        decimals = max([3, *(-power for power in distances)])
        return lambda value, rounding="nearest": self._never_zero(value, decimals, rounding)

    def share(self, share: float | None, rounding: Rounding = "nearest") -> str:
        """A part of a whole, always to 0.1 %, so that a column of shares lines up."""
        if share is None or not math.isfinite(share):
            return ABSENT
        text = self._never_zero(100 * share, 1, rounding)
        if share < 1 - 1e-12 and text == self.fixed(100, 1):
            text = f">\u00a0{self.fixed(99.9, 1)}"
        return self._with_unit(text, "percent")

    def count(self, value: float | None) -> str:
        """An input or a count, with all its digits."""
        return self.number(value, 12)

    def rate(self, value: float | None, rounding: Rounding = "nearest") -> str:
        """Per 10⁶ h, without the unit."""
        return self.number(value, 5 if value and value >= 100 else 4, rounding)

    def life(self, value: float | None, rounding: Rounding = "down") -> str:
        """An MTBF in hours, without the unit: whole hours, and five digits at the most."""
        whole_digits = _exact(value).adjusted() + 1 if value and math.isfinite(value) else 0
        return self.number(value, min(5, max(3, whole_digits)), rounding)

    def mtbf(self, value: float | None, rounding: Rounding = "down") -> str:
        """`life` with its unit."""
        return self._with_unit(self.life(value, rounding), "hours")

    def hours(self, value: float | None, rounding: Rounding = "nearest") -> str:
        """A stated or accumulated time with its unit, keeping every whole hour."""
        whole_digits = _exact(value).adjusted() + 1 if value and math.isfinite(value) else 0
        return self._with_unit(self.number(value, max(4, whole_digits), rounding), "hours")

    def years(self, hours: float | None, rounding: Rounding = "nearest", digits: int = 3) -> str:
        """Hours, shown as years of 8760 h with the unit."""
        return self._with_unit(self.number(hours and hours / HOURS_PER_YEAR, digits, rounding), "years")

    def percent(self, share: float | None, rounding: Rounding = "nearest", digits: int = 3) -> str:
        """Near 100 %, the digits are those of the distance from it: 0.99996 is 99.996 %."""
        if share is None or not math.isfinite(share):
            return ABSENT
        if digits == 3 and 0.1 <= share <= 0.995:
            return self._with_unit(self.fixed(100 * share, 1, rounding), "percent")  # lines up in a column
        return self._with_unit(self._near_one(share, rounding, digits, 2), "percent")

    def probability(self, value: float | None, rounding: Rounding = "nearest", digits: int = 4) -> str:
        """`percent` as a plain fraction."""
        if value is None or not math.isfinite(value):
            return ABSENT
        return self._near_one(value, rounding, digits, 0)

    def availability(self, value: float | None, rounding: Rounding = "down") -> str:
        return self.percent(value, rounding, 5)

    def change(self, ratio: float | None) -> str:
        """A relative change with its sign."""
        if ratio is None or not math.isfinite(ratio):
            return ABSENT
        size = self.number(100 * ratio, 2 if abs(ratio) < 1 else 3)
        return self._with_unit(f"+{size}" if ratio > 0 else size, "percent")

    def gain(self, ratio: float | None, decimals: int = 1) -> str:
        """`change` for a column: always with the same decimals, unless they would hide it."""
        if ratio is None or not math.isfinite(ratio) or 0 < abs(100 * ratio) <= 0.5 * 10**-decimals:
            return self.change(ratio)
        return self._with_unit(f"{'+' if ratio > 0 else ''}{self.fixed(100 * ratio, decimals)}", "percent")

    def claimed(self, name: str, value: float | None, rounding: Rounding | None = None) -> str:
        """A figure in the unit of the claim called `name`, and rounded against it unless told otherwise."""
        if name == "mttr":
            return self._with_unit(self.number(value, 3, rounding or "up"), "hours")
        if name == "service_life":
            return self.years(value, rounding or "down")
        rounding = rounding or "down"
        return self.mtbf(value, rounding) if name == "mtbf" else self.percent(value, rounding, 5)

    def target(self, name: str, value: float) -> str:
        """A required value, with every digit that was stated."""
        if name == "service_life" and _is_round(value / HOURS_PER_YEAR):
            return self._with_unit(self.count(value / HOURS_PER_YEAR), "years")
        if name == "mttr" and not _is_round(value):
            return self._with_unit(self.count(value * 60), "minutes")
        if name in ("mtbf", "service_life", "mttr"):
            return self._with_unit(self.count(value), "hours")
        return self.percent(value, digits=12)

    def date(self, day: datetime.date | None) -> str:
        return day.isoformat() if day else ABSENT

    def _never_zero(self, value: float | None, decimals: int, rounding: Rounding) -> str:
        text = self.fixed(value, decimals, rounding)
        if value and value > 0 and text == self.fixed(0, decimals):
            return f"<\u00a0{self.fixed(10.0**-decimals, decimals)}"
        return text

    def _near_one(self, value: float, rounding: Rounding, digits: int, shift: int) -> str:
        exact = _exact(value)
        if not 0.9 < value < 1:
            return self.number(float(exact.scaleb(shift)), digits, rounding)
        decimals = max(digits, 1 - (1 - exact).adjusted())
        return self._plain(_rounded(exact, decimals, rounding).scaleb(shift).normalize())

    def _plain(self, value: Decimal) -> str:
        return f"{value or abs(value):,f}".translate(self._marks)

    def _with_unit(self, number: str, unit: str) -> str:
        key = "one_year" if unit == "years" and number == "1" else unit
        return number if number == ABSENT else self._t(f"format.{key}", value=number)
