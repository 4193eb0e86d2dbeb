"""Rows of which a note leaves out some designators, as "NF(R2 R5)" does."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from reldossier.read.bom.designators import matching, split_designators
from reldossier.read.bom.fitting import Mark, marked_headings
from reldossier.read.bom.vocabulary import MARK, pattern
from reldossier.read.tables import Table
from reldossier.records.bom import BomRow

_NAME = r"[A-Za-z]{1,5}\d+[A-Za-z]?"
_NAMES = re.compile(
    rf"(?<![A-Za-z\d]){_NAME}(?:(?: ?[-~–] ?|\.\.+)(?:{_NAME}|\d+)|,\d+(?![\w.]))*(?![A-Za-z\d])"
)
_SIGN = rf"{MARK}|(?<![a-z\d])(?:<short_marks>|<leading_marks>)(?![a-z\d])"
_OWN_MARK = rf"([A-Za-z]+\d+) ?[(（](?:{MARK}|<short_marks>)[)）]"


class Omission(NamedTuple):
    """Designators that a note names beside a mark."""

    names: frozenset[str]
    mark: Mark


def omission_in(note: str, is_marked: bool = False) -> Omission | None:
    """Clear if its clauses with a mark hold nothing else. A DNP column `is_marked` by its header."""
    names: set[str] = set()
    clear = True
    text = re.sub(r"(?i)(?<![\w.])[\d.]+ ?nf\b", "nanofarads", unicodedata.normalize("NFKC", note))
    if pattern(r"\bpins?\b|<contacts>").search(text):  # there NC is not connected, or normally closed
        text = re.sub(r"(?i)\bn\W?c\b", "open", text)
    for clause in re.split(r"[;。\n]|\. ", text):
        if is_marked or pattern(f"{_SIGN}|<only_some>").search(clause):
            own = _names_in(clause)
            rest = pattern(f"{_SIGN}|<filler>").sub("", _NAMES.sub(" ", clause))
            clear = clear and bool(own) and not re.search(r"[\w?]", rest)
            names |= own
        elif names and _NAMES.fullmatch(clause.strip()):  # DNP: R2; R5
            names |= _names_in(clause)
    return Omission(frozenset(names), Mark(note[:80], clear)) if names else None


def _names_in(text: str) -> set[str]:
    try:
        return {name.upper() for each in _NAMES.findall(text) for name in split_designators(each)}
    except ValueError:  # a number such as A1-99999, and no range
        return set()


def find_omissions(
    table: Table, designators: Sequence[tuple[str, ...]], marked_lists: Sequence[int]
) -> dict[int, list[Omission]]:
    """By row, what notes say of its own designators. `marked_lists` have a mark among the designators."""
    found: dict[int, list[Omission]] = {}
    notes = [*_in_cells(table), *_in_lists(table, marked_lists), *_in_lines(table, designators)]
    for row, omission in notes:
        if own := frozenset(name for name in designators[row] if name.upper() in omission.names):
            is_contact = pattern("<contact_prefixes>\\d.*").fullmatch(min(own)) and re.search(
                r"(?i)\bn\W?c\b", omission.mark.text
            )
            mark = Mark(omission.mark.text, omission.mark.clear and not is_contact)
            found.setdefault(row, []).append(Omission(own, mark))
    return found


def _in_cells(table: Table) -> Iterator[tuple[int, Omission]]:
    sign = pattern(f"{_SIGN}|<only_some>")
    for heading in marked_headings(table):
        if heading.name in ("designators", "quantity", "item", "level", "footprint", "part_number"):
            continue
        cells, is_marked = table.cells[heading.position], heading.name == "not_fitted"
        notes = matching(
            cells, _NAMES.search if is_marked else lambda cell: _NAMES.search(cell) and sign.search(cell)
        )
        if said := {cell: each for cell in notes if (each := omission_in(cell, is_marked))}:
            yield from ((row, said[cell]) for row, cell in enumerate(cells) if cell in said)


def _in_lists(table: Table, rows: Sequence[int]) -> Iterator[tuple[int, Omission]]:
    """A single mark at the end of a list may be for all of it."""
    cells = table.raw("designators")
    for row in rows:
        own = list(pattern(_OWN_MARK).finditer(cells[row]))
        if own and own[0].end() < len(cells[row]):
            yield row, Omission(frozenset(each[1].upper() for each in own), Mark(cells[row][:80], True))


def _in_lines(table: Table, designators: Sequence[tuple[str, ...]]) -> Iterator[tuple[int, Omission]]:
    """Notes on lines of their own. They are unclear where several boards have such a designator."""
    texts = [line.text[:500] for line in table.skipped if line.reason in ("note", "comment", "title")]
    if not (notes := [each for each in map(omission_in, texts) if each]):
        return
    by_name = {name: each for each in notes for name in each.names}
    uses = Counter(name.upper() for names in designators for name in names)
    for row, names in enumerate(designators):
        for name in (name for name in map(str.upper, names) if name in by_name):
            text, clear = by_name[name].mark
            yield row, Omission(frozenset([name]), Mark(text, clear and uses[name] == 1))


class Split(NamedTuple):
    """The designators that a row loses, and the quantity that it keeps."""

    names: tuple[str, ...]
    mark: str
    quantity: float | None


def settle(omissions: Sequence[Omission], names: tuple[str, ...], quantity: float | None) -> Mark | Split:
    """A mark for the whole row, or how to split it. The quantity may leave out those parts already."""
    if unclear := next((each.mark for each in omissions if not each.mark.clear), None):
        return unclear
    mark = omissions[0].mark
    out = tuple(name for name in names if any(name in each.names for each in omissions))
    kept = len(names) - len(out)
    if not kept:
        return mark
    if quantity is None or quantity == kept:
        return Split(out, mark.text, quantity)
    if quantity % len(names) == 0:
        return Split(out, mark.text, quantity / len(names) * kept)
    return Mark(mark.text, False)


def with_omitted(rows: list[BomRow], by_line: Mapping[int, Split]) -> list[BomRow]:
    """Below each row that was split, one for the parts that are not fitted."""
    if not by_line:
        return rows
    whole = []
    for row in rows:
        whole.append(row)
        if split := by_line.get(row.location.line):
            quantity = row.quantity / len(row.designators) * len(split.names)
            whole.append(
                row._replace(
                    designators=split.names, quantity=quantity, fitted=False, not_fitted_mark=split.mark
                )
            )
    return whole
