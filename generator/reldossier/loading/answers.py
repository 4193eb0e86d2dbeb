"""An answer as a rule: which rows it names, and the file with the rule in it."""

import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from reldossier.loading.yaml_edit import CannotEdit, on_one_line, with_item
from reldossier.parts.selection import RowIndex, is_wild
from reldossier.problems import InputError, Problems
from reldossier.read.files import Files
from reldossier.read.yaml_tree import read_yaml
from reldossier.records.bom import BomRow
from reldossier.records.catalogue import Catalogue
from reldossier.records.product import SourceFile
from reldossier.records.rules import PartRule

Rule = Mapping[str, Any]
_IN_PRODUCT = ("prediction", "rules")
_IN_CATALOGUE = ("defaults", *_IN_PRODUCT)
# Such as STM32F103 or 1N4148, but neither 100nF nor Conn_01x04, which other products use for other parts.
_PART_NUMBER = re.compile(
    r"(?=.{5})\d{0,2}[A-Z][A-Z0-9-]*\d{3}[A-Z0-9/.+#-]*|[A-Z]{2,}\d{2}[A-Z][A-Z0-9/.+#-]*"
)
_PLACEHOLDER = re.compile(r"\D*|.{0,3}")


class Selection(NamedTuple):
    """`is_part_number` if the keys would name the same part in any product."""

    keys: Rule
    is_part_number: bool


class Edit(NamedTuple):
    """`path` is relative to the catalogue. `before` is None for a file that is not there yet."""

    path: str
    before: bytes | None
    after: bytes
    catalogue: Catalogue
    """From which products load as if the file had been written."""


def selection_of(chosen: Sequence[BomRow], rows: Sequence[BomRow], *, by_place: bool) -> Selection | None:
    """Keys that name the chosen rows and no other fitted row; None if there are none.

    What a part is goes by its name, which outlives a renumbering; whether it is fitted goes `by_place`.
    """
    fitted = [row for row in rows if row.fitted]
    index, wanted = RowIndex(fitted, Problems()), set(map(id, chosen))
    # A rule on designators takes only those of a row, so each of them has to be named.
    names = {name.casefold() for row in chosen for name in row.designators}
    for selection in _selections(chosen, by_place):
        match = index.match(PartRule(**selection.keys, fitted=True))
        if {id(fitted[each]) for each in match.rows} == wanted and match.designators in (None, names):
            return selection
    return None


def _selections(rows: Sequence[BomRow], by_place: bool) -> Iterator[Selection]:
    first = rows[0]
    assembly = {"assembly": _one_or_all([row.assembly for row in rows])}
    places = []
    if all(row.designators for row in rows):
        place = {"designators": _one_or_all([name for row in rows for name in row.designators])}
        places = [place, place | assembly]
    if by_place:
        yield from (Selection(keys, False) for keys in places)
    number = "" if _PLACEHOLDER.fullmatch(first.part_number) else first.part_number
    own_name = (name for name in (first.value, str(first.part)) if _PART_NUMBER.fullmatch(name))
    number = number or next(own_name, "")
    if number and not is_wild(number):
        yield Selection({"part": number}, not by_place)
    texts = (number, str(first.name), first.value, first.description, *first.other_numbers)
    names = [{"part": text} for text in dict.fromkeys(filter(None, texts))]
    footprint = {"footprint": first.footprint} if first.footprint else {}
    # A value alone, such as 10u, may come to name other parts in the next export.
    narrower = [name | footprint for name in names if footprint] + places
    narrower += [name | more for name in names for more in ({}, footprint | assembly, *places)]
    yield from (Selection(keys, False) for keys in (*narrower, *([footprint] if footprint else [])))


def _one_or_all(names: Sequence[str]) -> str | list[str]:
    distinct = list(dict.fromkeys(names))
    return distinct[0] if len(distinct) == 1 else distinct


def edit_with(rule: Rule, remark: str, catalogue: Catalogue, product_id: str | None) -> Edit:
    """For the product's file, or without one for the catalogue's. Nothing is written. Raises CannotEdit."""
    files = Files(catalogue.root, Problems())
    if product_id is None:
        path, keys = files.child(catalogue.products, "catalogue.yaml"), list(_IN_CATALOGUE)
    else:
        path, keys = catalogue.product_file(product_id).file, list(_IN_PRODUCT)
    source = files.read(path) if (catalogue.root / path).exists() else SourceFile(path, b"")
    if source is None:
        raise InputError(files.problems)
    edited = SourceFile(source.path, with_item(source.data, keys, rule, remark))
    before, after = (read_yaml(each, files.problems) for each in (source, edited))
    added = read_yaml(SourceFile(path, on_one_line(rule).encode()), files.problems)
    if before is None or after is None or after != _with_appended(before, keys, added):
        raise CannotEdit("the rule would change other keys too, as through an anchor or `<<`")
    others = (each for each in catalogue.inputs if each.path != edited.path)
    defaults = after["defaults"] if product_id is None else catalogue.defaults
    preview = replace(catalogue, inputs=(*others, edited), defaults=defaults)
    return Edit(source.path, source.data if source.path in files.inputs else None, edited.data, preview)


def _with_appended(tree: Any, keys: Sequence[str], item: object) -> Any:
    if not keys:
        return [*(tree or ()), item]
    return {**(tree or {}), keys[0]: _with_appended((tree or {}).get(keys[0]), keys[1:], item)}


def write(edit: Edit) -> None:
    """Whole or not at all, wherever it is interrupted. Raises CannotEdit or OSError."""
    target = (edit.catalogue.root / edit.path).resolve()
    if (target.read_bytes() if target.exists() else None) != edit.before:
        raise CannotEdit("it has just been changed by something else")
    if edit.before is not None and not os.access(target, os.W_OK):
        raise CannotEdit("it is read-only")
    with tempfile.TemporaryDirectory(prefix=".review-", dir=target.parent) as folder:
        draft = Path(folder, target.name)
        with draft.open("wb") as file:
            file.write(edit.after)
            file.flush()
            os.fsync(file.fileno())
        if edit.before is not None:
            shutil.copymode(target, draft)
        draft.replace(target)
