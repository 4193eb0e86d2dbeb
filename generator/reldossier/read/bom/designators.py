"""Designator lists and ranges: C1-C6, C1..C6, C1~6 and C1,4,5."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache

LONGEST_RANGE = 10_000

DESIGNATOR = re.compile(r"[\w$#/.]*?[A-Za-z][_$-]?(?:\d+[\w.-]*(?::[A-Za-z\d]{1,2})?|\?)", re.ASCII)
_PLAIN_LIST = re.compile(r"[A-Za-z]+\d+(?:(?:, ?| )[A-Za-z]+\d+)*", re.ASCII)
_DASH = re.compile(r"(?<=\d)\s*(?:\.{2,3}|[-~–—‐−〜至到]+|\s(?:to|thru)\s)\s*(?=[A-Za-z]*\d)")
_SEPARATORS = re.compile(r"[\s,;、]+|(?<=\d)[/&+.](?=[A-Za-z]+\d)")
_RANGE = re.compile(r"(.*?)(\d{1,9})[-~](\1|)(\d{1,9})")
_BUS = re.compile(r"(?<=[A-Za-z])\[(\d+)(?:\.\.|[-:~])(\d+)\]")
_COLON = re.compile(r"(?<![\w:])([A-Za-z]+)(\d+):(?=\1\d)")
_SPACED = re.compile(r"(?:(?:^|[,;] *)[A-Z]{1,3} +\d+)+")
_ZEROS = str.maketrans("123456789", "0" * 9)
_STEM = re.compile(r"(.*\D)\d+")
_PREFIX = re.compile(r"(?:.*[/.:]|\d+|A\d+-?(?=[A-Za-z]+\d))?([A-Za-z]+)(?:-?[\d?]|_)")


def split_designators(cell: str, quantity: float | None = None) -> tuple[str, ...]:
    """Each designator. J1-2 stays one name where only that agrees with the quantity."""
    if _PLAIN_LIST.fullmatch(cell):
        return tuple(cell.replace(",", " ").split())
    text = unicodedata.normalize("NFKC", cell).lstrip("> ")  # KiCad's field table puts > before a group
    text = _COLON.sub(r"\1\2~", _BUS.sub(r"\1~\2", text))
    if _SPACED.fullmatch(text):
        text = text.replace(" ", "")
    tokens = [token for token in _SEPARATORS.split(_DASH.sub(_dash, text)) if token.strip("-—/~&")]
    if not any(DESIGNATOR.fullmatch(token[:60].partition("~")[0]) for token in tokens):
        return tuple(
            name.strip() for name in re.split("[,;、]", " ".join(cell.split())) if name.strip(" -—/~")
        )
    names: list[str] = []
    for token in tokens:
        stem = _STEM.fullmatch(names[-1][:60]) if names and re.fullmatch(r"\d+([-~]\d+)?", token) else None
        names.extend(_expanded(stem[1] + token if stem else token))
        if len(names) > 10 * LONGEST_RANGE:
            raise ValueError(f"expected at most {10 * LONGEST_RANGE} designators in one cell")
    if quantity == len(tokens) != len(names) and not any(
        re.search(r"~|\d-[A-Za-z]", each) for each in tokens
    ):
        return tuple(tokens)
    return tuple(names)


def count_of(cell: str) -> int:
    """How many designators a cell lists; 0 for one that is refused."""
    try:
        return len(split_designators(cell)) if cell else 0
    except ValueError:
        return 0


def shapes_of(cells: Sequence[str]) -> set[str]:
    """With every digit as 0, the cells of a long list are only a few different ones to search."""
    return set("\n".join(cells).translate(_ZEROS).split("\n"))


def matching(cells: Sequence[str], finds: Callable[[str], object]) -> set[str]:
    """The different cells in which something is found that does not depend on the value of any digit."""
    different = list(set(cells))
    shapes = "\0".join(different).translate(_ZEROS).split("\0")
    if len(shapes) != len(different):
        return set(filter(finds, different))
    found = set(filter(finds, set(shapes)))
    return {cell for cell, shape in zip(different, shapes, strict=True) if shape in found} if found else set()


def _dash(match: re.Match[str]) -> str:
    return "-" if match[0] == "-" else "~"


def _expanded(token: str) -> list[str]:
    match = _RANGE.fullmatch(token) if len(token) < 60 else None
    if not match or not match[1] or int(match[4]) <= int(match[2]):
        return [token]
    first, last = int(match[2]), int(match[4])
    if last - first >= LONGEST_RANGE:
        raise ValueError(f"the range {token} is longer than the limit of {LONGEST_RANGE} designators")
    return [f"{match[1]}{number:0{len(match[2])}}" for number in range(first, last + 1)]


def is_broken_range(name: str) -> bool:
    """Whether a name looks like a range that could not be written out, such as C6-C1 or R1~C4."""
    return bool(re.search(r"\d(?:~[A-Za-z]*|[A-Za-z]?-[A-Za-z]+)\d|\d{3}-\d\d$", name))


def prefix_of(name: str) -> str:
    """The letters that say what kind of part a designator names; "" for a mere name."""
    name = name[:60]
    stem = name.rstrip("0123456789")
    return _stem_prefix(stem + "1" if stem != name else name)


@lru_cache(maxsize=4096)
def _stem_prefix(name: str) -> str:
    match = _PREFIX.match(name)
    return match[1].upper() if match else ""
