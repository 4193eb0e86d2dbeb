"""Whether a row is fitted. An unclear mark leaves it fitted, which is the cautious side."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reldossier.read.bom.designators import matching, prefix_of
from reldossier.read.bom.vocabulary import ALONE, MARK, listed, pattern
from reldossier.read.tables import Table
from reldossier.read.tables.headers import Heading
from reldossier.read.tables.schema import fold, words


class Mark(NamedTuple):
    """A sign that a row is not fitted; `clear` unless it could mean something else."""

    text: str
    clear: bool


_NANOFARADS = re.compile(r"[\d.,]+ ?nf(?:[ /,_]+[\d.]+ ?[v%])*", re.IGNORECASE)
_AT_AN_END = rf"^\W*{MARK}(?!\s*(?:if|for|when|on|in|unless)\b)|{MARK}\W*$|[(\[]{MARK}[)\]]"
_SHORT_AT_AN_END = r"^<short_marks>\s*[(/_ ,-]|[(/_ ,*@-]<short_marks>\)?$|[(/_]<short_marks>[)/_]"
_TRAILING = r"[(/_ ,-]<trailing_marks>\)?$"
_MAYBE_ON_A_PASSIVE = r"(?:^|[(/_ ,-])<unclear_values>\)?$| nc |^[\d.]+[kmr]\d*nc$"
_WRAPPING = r"^<leading_marks> ?[(\[（].+[)\]）]$"
_LEADING = r"^[(\[]?<leading_marks>[)\]]?[/_ :,-]+\S"
_BRACKETED = r"[(\[（]<leading_marks>[)\]）]$"
_MAYBE_RESERVED = r"^<maybe_reserved>(?: ?\(.*\))?$"
_MAYBE_LEADING = r"^<unclear_values> ?[(/_]"
# Within a word a sign can only start with d or n, as in 10kDNP; passing over the rest is quicker.
_MAY_START = r"(?!(?<=[a-z0-9])[a-ce-mo-z0-9])"
_SIGN_AT_START = f"<lone_marks>$|{_MAYBE_RESERVED}|{_WRAPPING}|{_LEADING}|{_MAYBE_LEADING}"
_SIGN_WITHIN = (
    rf"{MARK}|(?<![a-z])<short_marks>(?![a-z0-9])|<reserved>|{_TRAILING}|{_MAYBE_ON_A_PASSIVE}|{_BRACKETED}"
)


def marks(table: Table, designators: Sequence[tuple[str, ...]]) -> Iterator[tuple[int, Mark]]:
    """Every mark, with its row."""
    for heading in marked_headings(table):
        cells = table.cells[heading.position]
        if heading.name in ("fitted", "not_fitted"):
            yield from _column_marks(cells, heading.text, heading.name == "fitted")
        elif heading.name in ("value", "part", "part_number"):
            yield from _value_marks(table, cells, designators)
        elif heading.name == "note":
            yield from (_on_a_passive(row, mark, designators[row]) for row, mark in _remarks(cells, "note"))
        else:
            yield from _remarks(cells, heading.name)
    if table.struck:
        telling = [table.columns[name].position for name in ("designators", "quantity") if name in table]
        for row, line in enumerate(table.lines):
            if any((line, position) in table.struck for position in telling):
                yield row, Mark("struck out", False)


def marked_headings(table: Table) -> list[Heading]:
    """Any column may hold a mark, unless the author has set it aside."""
    ignored = set(map(fold, table.options.ignore))
    return [each for each in table.headings if each.name or fold(each.text) not in ignored]


def _on_a_passive(row: int, mark: Mark, names: tuple[str, ...]) -> tuple[int, Mark]:
    """A note of NC cannot mean normally closed on a resistor."""
    passive = names and pattern("<passive_prefixes>").fullmatch(prefix_of(names[0]))
    return row, Mark(mark.text, True) if passive and pattern("<short_marks>").fullmatch(mark.text) else mark


def _rows_with(cells: list[str], marked: dict[str, Mark]) -> Iterator[tuple[int, Mark]]:
    return ((row, marked[cell]) for row, cell in enumerate(cells if marked else ()) if cell in marked)


def _column_marks(cells: list[str], title: str, says_fitted: bool) -> Iterator[tuple[int, Mark]]:
    marked = {}
    for cell in set(cells) - {""}:
        plain = unicodedata.normalize("NFKC", cell).lower()
        if pattern(ALONE).fullmatch(plain) or plain in listed("excluded"):
            marked[cell] = Mark(cell, True)
        elif plain in words()["no" if says_fitted else "yes"]:
            marked[cell] = Mark(f"{title}: {cell}", True)
        elif plain not in (*words()["yes"], *words()["no"], *listed("fitted")) and (
            says_fitted or plain not in words()["nothing"]
        ):
            marked[cell] = Mark(f"{title}: {cell}", False)
    if says_fitted and any(cells) and not marked:
        marked[""] = Mark(f"{title}:", False)
    return _rows_with(cells, marked)


def _remarks(cells: list[str], column: str) -> Iterator[tuple[int, Mark]]:
    """A mark in a supplier's or a variant's column may only mean that someone else fits the part."""
    if column in ("designators", "quantity", "item", "level"):
        return iter(())
    telling = column in ("note", "description", "assembly", "footprint", "symbol")
    marked = {}
    sign = pattern(rf"{_MAY_START}(?:{MARK}|<reserved>|^(?:<short_marks>|<maybe_reserved>)$)")
    for cell in matching(cells, sign.search):
        if pattern("<short_marks>|<maybe_reserved>").fullmatch(cell):
            if column in ("note", "description"):
                marked[cell] = Mark(cell, False)
            continue
        clear = (
            pattern(_AT_AN_END).search(cell) if column == "description" else pattern(ALONE).fullmatch(cell)
        )
        marked[cell] = Mark(cell[:80], telling and bool(clear or _is_reserved(cell)))
    return _rows_with(cells, marked)


def _is_reserved(text: str) -> bool:
    """A note of "footprint only" may also mean that the part has no symbol."""
    return bool(pattern("<reserved>").match(text)) and not re.search(r"(?i)\bif\b|\?|footprint.only", text)


def _value_marks(
    table: Table, cells: list[str], designators: Sequence[tuple[str, ...]]
) -> Iterator[tuple[int, Mark]]:
    within, at_start = pattern(f"{_MAY_START}(?:{_SIGN_WITHIN})"), pattern(_SIGN_AT_START)
    signed = matching(cells, lambda cell: at_start.match(cell) or within.search(cell))
    suspects = {cell for cell in signed if not _NANOFARADS.fullmatch(cell)}
    numbered = table.raw("part_number") if cells is table.raw("value") else cells
    for row, cell in enumerate(cells if suspects else ()):
        if cell in suspects:
            prefix = prefix_of(designators[row][0]) if designators[row] else ""
            clear = _is_clear(unicodedata.normalize("NFKC", cell), prefix, " ".join(table.row(row)))
            if clear is not None and not (cell.lower() in ("n/a", "na") and numbered[row]):
                yield row, Mark(cell[:80], clear)


def _led_by_a_mark(value: str, prefix: str, passive: bool) -> bool | None:
    """NP on a capacitor may be non-polarised, and Ni is nickel."""
    if prefix in ("C", "") and re.search(r"(?i)(?<![a-z])np(?![a-z])", value):
        return False if pattern(_WRAPPING).search(value) else None
    if value.startswith("Ni") or (not passive and re.match(r"(?i)ni\W?(?:mh|cd)", value)):
        return None
    if pattern(_WRAPPING).search(value):
        return True
    if pattern(_LEADING).search(value) or pattern(_BRACKETED).search(value):
        return passive if passive or re.search(r"[(/_]", value) else None
    return False if passive and pattern(_MAYBE_LEADING).search(value) else None


def _is_clear(value: str, prefix: str, whole_row: str) -> bool | None:
    """True for a mark, False for what may be one, None for what is none."""
    if pattern(MARK).search(value):
        return not pattern(rf"{MARK}\s*(?:if|for|when|unless)\b|\bor\b|\?").search(value)
    passive = bool(pattern("<passive_prefixes>").fullmatch(prefix))
    if pattern("<lone_marks>").fullmatch(value):
        return True
    if pattern(f"<reserved>|{_MAYBE_RESERVED}").search(value):
        return _is_reserved(value)
    if (led := _led_by_a_mark(value, prefix, passive)) is not None:
        return led
    if passive and prefix != "C" and pattern(_TRAILING).search(value):
        return True
    value = re.sub(r"(?i)(?<![\w.])(\d*[.,]?\d+) ?nf", r"\1n", value)
    alone = pattern(r"\W*<short_marks>\W*").fullmatch(value)
    if not alone and not pattern(_SHORT_AT_AN_END).search(value):
        return False if passive and pattern(_MAYBE_ON_A_PASSIVE).search(value) else None
    if "nF" in value or (prefix == "C" and re.fullmatch(r"(?i)[\d.]+[_-]nf", value)):
        return False
    if not passive and re.search(r"(?i)n\W?c", value):
        if pattern("<contacts>").search(whole_row):
            return False if alone else None
        if pattern("<contact_prefixes>").fullmatch(prefix):
            return False
    return bool(alone or passive or re.search(r"(?i)[(/_]n\W?[cf]|^n\W?[cf]\.?[(/_]", value))
