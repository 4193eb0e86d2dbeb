"""Capacitance, frequency, ratings, pins and the like, from the text of a BOM row."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from reldossier.resources import shipped_yaml

Reader = Callable[[str], Any]
_TABLES = Path(__file__).with_name("markings.yaml")

# A figure starts a word, so that 1N4148W is no power and BAT54A no current.
_START = r"(?<![a-z\d.])(?<!\d,)"
_NUMBER = r"([1-9]\d{0,2},\d{3}(?!\d)|\d{1,7}(?:[.,]\d{1,7})?|\.\d{1,7})"
_END = r"(?![a-z\d])"
_MICROFARADS = {"p": 1e-6, "n": 1e-3, "u": 1.0, "m": 1e3, "": 1e6}


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE | re.ASCII)


def _search(pattern: str, text: str) -> re.Match[str] | None:
    return _compiled(pattern).search(text)


def _figure(digits: str) -> float:
    return float(digits.replace(",", "" if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) else "."))


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text[:400]).replace("μ", "u").replace("⁄", "/").replace("_", " ")
    return _compiled(r"(\d[unp]f|\d[unp](?=\d[\d.]*v)|\d[av](?=\d[\d.]*[av]))").sub(r"\1 ", text)


def _capacitance(text: str) -> float | None:
    if match := _search(rf"{_START}(?:{_NUMBER} ?(?:(mfd)|([pnum]?)f)|{_NUMBER} ?([pnu])){_END}", text):
        unit = "u" if match[2] else (match[3] or match[5] or "").lower()
        digits = match[1] or match[4]
        # 104F and 0805F are a code or a size with a tolerance letter; real farads are written small.
        if unit or _figure(digits) < 100:
            return _figure(digits) * _MICROFARADS[unit]
    if match := _search(rf"{_START}(\d{{0,3}})([pnu])(\d\d?)f?{_END}", text):
        return float(f"{match[1]}.{match[3]}") * _MICROFARADS[match[2].lower()]
    if match := _search(r"^([1-9]\d)([1-7])[jkmz]?(?:$|[ /,-])", text):
        return int(match[1]) * math.pow(10, int(match[2]) - 6)
    return None


def _voltage(text: str) -> float | None:
    """As a peak value."""
    if match := _search(rf"{_START}(\d)v(\d){_END}", text):
        return float(f"{match[1]}.{match[2]}")
    if match := _search(rf"(?:{_START}|(?<=\b[ad]c)){_NUMBER} ?(k?)v(?:olts?)? ?(ac|dc|~)?{_END}", text):
        alternating = (match[3] or "").lower() in ("ac", "~") or text[: match.start()].lower().endswith("ac")
        return _figure(match[1]) * (1000 if match[2] else 1) * (math.sqrt(2) if alternating else 1)
    return None


def _power(text: str) -> float | None:
    if match := _search(rf"{_START}([13])/([1-9]\d?) ?w(?:atts?)?{_END}", text):
        return int(match[1]) / int(match[2])
    match = _search(rf"{_START}(?<!ic-|op-|so-)(?!0\d){_NUMBER} ?(m?)w(?:atts?)?{_END}", text)
    return _figure(match[1]) / (1000 if match[2] else 1) if match else None


def _current(text: str) -> float | None:
    # In G5V-1A and G5NB-1A-E, 1A is a contact form.
    match = _search(rf"{_START}(?<![a-uw-z\d]-){_NUMBER} ?(m?)a(?:mps?)?{_END}", text)
    return _figure(match[1]) / (1000 if match[2] else 1) if match else None


def _frequency(text: str) -> float | None:
    if match := _search(rf"{_START}(\d{{1,3}})m(\d{{1,6}})(?:hz)?{_END}", text):
        return float(f"{match[1]}.{match[2]}")
    match = _search(rf"{_START}(\d{{1,9}}(?:[.,]\d{{1,7}})?) ?(mhz|khz|hz|m|k){_END}", text)
    return (
        float(match[1].replace(",", ".")) / {"m": 1, "k": 1e3, "h": 1e6}[match[2][0].lower()]
        if match
        else None
    )


def _temperature(text: str) -> float | None:
    """The highest rating named. A lower figure, or one after @, is a condition of measurement."""
    text = _compiled(r"(h|hrs?|hours) ?@").sub(
        " ", text
    )  # But an electrolytic's life is given at its rating.
    found = _compiled(
        r"(?<![\d.@=])(?<![@=] )(\d{2,3}) ?(?:° ?c|deg ?c|度)|(?<![\w.])(85|105|125)c\b"
    ).findall(text)
    return max((figure for pair in found if 60 <= (figure := float("".join(pair))) <= 300), default=None)


def _bits(text: str) -> float | None:
    if match := _search(rf"{_START}(\d{{1,4}}) ?([kmg]) ?[x×*] ?(\d\d?)(?!\d)", text):
        width = int(match[3])
    elif match := _search(rf"{_START}(\d{{1,4}}) ?([kmg])i?[- ]?(bits?|bytes?|b|位|字节){_END}", text):
        width = 8 if match[3] in ("B", "字节") or match[3].lower().startswith("byte") else 1
    elif match := _search(r"(?:^| )(\d{1,3})([mg])(?:$| )", text):
        width = 1
    else:
        return None
    return int(match[1]) * math.pow(1024, 1 + "kmg".index(match[2].lower())) * width


def _word_bits(text: str) -> int | None:
    """A processor's word, and not that of its converters or timers."""
    match = _search(
        rf"{_START}(8|16|32|64)[- ]?(?:bits?|位)(?!.{{0,3}}(?:[ad]/?[da]c?\b|timer|pwm|conv|定时))", text
    )
    return int(match[1]) if match else None


def _elements(nouns: str) -> Reader:
    def read(text: str) -> int | None:
        match = _search(
            rf"{_START}(\d{{1,3}}(?:[, ]\d{{3}})+|\d{{2,7}}|\d(?= ?k)) ?(k?)[- ]?(?:{nouns})", text
        )
        return int(re.sub("[, ]", "", match[1])) * (1000 if match[2] else 1) if match else None

    return read


def _pins(text: str) -> int | None:
    for pattern in shipped_yaml(_TABLES)["pins"]:
        if (match := _search(pattern, text)) and len(match[1]) < 5 and 3 <= int(match[1]) <= 3000:
            return int(match[1])
    count: int | None = _by_pattern(shipped_yaml(_TABLES)["pins_of_package"], text)
    return count


def _package(text: str) -> str | None:
    """KiCad puts its library, such as Package_QFP, before a colon."""
    match = _search(shipped_yaml(_TABLES)["package"], text.rpartition(":")[2])
    return re.sub(r"(?<=[A-Z])[- ]?(?=\d)", "-", match[0].upper()) if match else None


def _by_pattern(table: dict[str, Any], text: str) -> Any:
    return next((value for pattern, value in table.items() if _search(pattern, text)), None)


def _named(table: str) -> Reader:
    return lambda text: next(
        (name for name, pattern in shipped_yaml(_TABLES)[table].items() if _search(pattern, text)), None
    )


def _counted(nouns: str) -> Reader:
    return lambda text: (
        int(match[1]) if (match := _search(rf"{_START}(\d\d?)[- ]?(?:{nouns})", text)) else None
    )


def _chip_power(text: str) -> float | None:
    usual = shipped_yaml(_TABLES)["usual_power"]["resistor"]
    match = _search(rf"(?<![\d.])({'|'.join(usual)})(?!\d| ?metric)", text)
    return usual[match[1].lower()] if match else None


_READERS: dict[str, Reader] = {
    "capacitance": _capacitance,
    "rated_voltage": _voltage,
    "rated_power": _power,
    "rated_current": _current,
    "rated_temperature": _temperature,
    "frequency": _frequency,
    "bits": _bits,
    "word_bits": _word_bits,
    "gates": _elements(r"gates\b|门"),
    "transistors": _elements(r"transistors\b"),
    "pins": _pins,
    "package": _package,
    "sealing": _named("sealing"),
    "dielectric": _named("dielectric"),
    "contacts": _named("contacts"),
    "characters": _counted("digits?|char|位"),
    "poles": _counted(r"poles?|p\b|极"),
    "planes": _counted("layers?|层"),
    "gauge": _counted("awg"),
    "chip_power": _chip_power,
    "package_power": lambda text: _by_pattern(shipped_yaml(_TABLES)["usual_power"]["fet"], text),
    "class_temperature": lambda text: _by_pattern(shipped_yaml(_TABLES)["usual_temperature"], text),
}


@lru_cache(maxsize=16384)
def _marking(name: str, text: str) -> Any:
    if name in _READERS:
        return _READERS[name](_plain(text)) or None
    pattern = shipped_yaml(_TABLES)["words"].get(name)
    return bool(pattern and _search(pattern, _plain(text))) or None


def read_marking(name: str, texts: Iterable[str]) -> Any:
    """From the first text that has it, or None. `name` is one of the readers, or a word of markings.yaml."""
    for text in texts:
        if text and (found := _marking(name, text)) is not None:
            return found
    return None
