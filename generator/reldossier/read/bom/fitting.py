"""Whether a row is fitted. An unclear mark leaves it fitted, which is the cautious side."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from reldossier.read.bom.designators import prefix_of
from reldossier.read.tables import Table
from reldossier.read.tables.schema import fold, read_data, words


class Mark(NamedTuple):
    """A sign that a row is not fitted; `clear` unless it could mean something else."""

    text: str
    clear: bool


@cache
def _data() -> dict[str, Any]:
    return dict(read_data("fitting.yaml"))


@cache
def pattern(template: str) -> re.Pattern[str]:
    """A pattern in which <name> stands for that entry of data/fitting.yaml."""
    return re.compile(
        re.sub(r"<(\w+)>", lambda name: "(?:" + _data()[name[1]].replace("\n", "") + ")", template),
        re.IGNORECASE,
    )


# The last kind touches a value, as in 10kDNP.
MARK = r"(?:(?<![a-z0-9])<marks>(?![a-z0-9])|<marks_zh>|(?<=\d[kmrfunp])dn[pi]$)"
_NANOFARADS = re.compile(r"[\d.,]+ ?nf(?:[ /,_]+[\d.]+ ?[v%])*", re.IGNORECASE)
_ALONE = rf"\W*{MARK}\W*"
_AT_AN_END = rf"^\W*{MARK}(?!\s*(?:if|for|when|on|in|unless)\b)|{MARK}\W*$|[(\[]{MARK}[)\]]"
_SHORT_AT_AN_END = r"^<short_marks>\s*[(/_ ,-]|[(/_ ,*@-]<short_marks>\)?$|[(/_]<short_marks>[)/_]"
_TRAILING = r"[(/_ ,-]<trailing_marks>\)?$"
_MAYBE_ON_A_PASSIVE = r"(?:^|[(/_ ,-])<unclear_values>\)?$| nc |^[\d.]+[kmr]\d*nc$"
_ANY_SIGN = rf"{MARK}|(?<![a-z])<short_marks>(?![a-z0-9])|^<lone_marks>$|{_TRAILING}|{_MAYBE_ON_A_PASSIVE}"


def marks(table: Table, designators: Sequence[tuple[str, ...]]) -> dict[int, Mark]:
    """The rows that carry a mark. A clear one wins."""
    found: dict[int, Mark] = {}
    for heading in table.headings:
        cells = table.cells[heading.position]
        if heading.name in ("fitted", "not_fitted"):
            signs = _column_marks(cells, heading.text, heading.name == "fitted")
        elif heading.name in ("value", "part", "part_number"):
            signs = _value_marks(table, cells, designators)
        else:
            signs = _remarks(cells, heading.name)
            if heading.name == "note":
                signs = (_on_a_passive(row, mark, designators[row]) for row, mark in signs)
        for row, mark in signs:
            if row not in found or (mark.clear and not found[row].clear):
                found[row] = mark
    if table.struck:
        telling = [table.columns[name].position for name in ("designators", "quantity") if name in table]
        for row, line in enumerate(table.lines):
            if any((line, position) in table.struck for position in telling):
                found.setdefault(row, Mark("struck out", False))
    return found


def is_fitted_column(header: str, cells: list[str]) -> bool:
    """Whether a column such as Place or Fit holds nothing but yes and no. FIT over 0 and 1 is a rate."""
    if fold(header) not in _data()["maybe_fitted"]:
        return False
    filled = {cell.lower() for cell in set(cells)} - {""}
    if not filled or (
        fold(header) == "fit" and filled <= {"0", "1"} and (header == "FIT" or "0" not in filled)
    ):
        return False
    known = {*words()["yes"], *words()["no"], *_data()["excluded"], "fit", "fitted", header.lower()}
    return all(cell in known or pattern(_ALONE).fullmatch(cell) for cell in filled)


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
        if pattern(_ALONE).fullmatch(plain) or plain in _data()["excluded"]:
            marked[cell] = Mark(cell, True)
        elif plain in words()["no" if says_fitted else "yes"]:
            marked[cell] = Mark(f"{title}: {cell}", True)
        elif plain not in (*words()["yes"], *words()["no"], *_data()["fitted"]) and (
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
    sign = pattern(rf"{MARK}|^<short_marks>$")
    for cell in [cell for cell in set(cells) if sign.search(cell)]:
        if pattern("<short_marks>").fullmatch(cell):
            if column in ("note", "description"):
                marked[cell] = Mark(cell, False)
            continue
        clear = (
            pattern(_AT_AN_END).search(cell) if column == "description" else pattern(_ALONE).fullmatch(cell)
        )
        marked[cell] = Mark(cell[:80], telling and bool(clear))
    return _rows_with(cells, marked)


def _value_marks(
    table: Table, cells: list[str], designators: Sequence[tuple[str, ...]]
) -> Iterator[tuple[int, Mark]]:
    sign = pattern(_ANY_SIGN)
    suspects = {cell for cell in set(cells) if sign.search(cell) and not _NANOFARADS.fullmatch(cell)}
    numbered = table.raw("part_number") if cells is table.raw("value") else cells
    for row, cell in enumerate(cells if suspects else ()):
        if cell in suspects:
            prefix = prefix_of(designators[row][0]) if designators[row] else ""
            clear = _is_clear(unicodedata.normalize("NFKC", cell), prefix, " ".join(table.row(row)))
            if clear is not None and not (cell.lower() == "n/a" and numbered[row]):
                yield row, Mark(cell[:80], clear)


def _is_clear(value: str, prefix: str, whole_row: str) -> bool | None:
    """True for a mark, False for what may be one, None for what is none."""
    if pattern(MARK).search(value):
        return not pattern(rf"{MARK}\s*(?:if|for|when|unless)\b|\bor\b|\?").search(value)
    passive = bool(pattern("<passive_prefixes>").fullmatch(prefix))
    if pattern("<lone_marks>").fullmatch(value):
        return True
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
