"""The share of each part type in the predicted rate, and within each assembly (annex of paper B, 3.2)."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Literal, NamedTuple, TypeVar

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.part_lines import Line, Place, contribution_of, share_of
from reldossier.records.parts import Family, LibraryEntry
from reldossier.records.text import NO_TEXT, Text

MOST_TYPES = 12
Kind = Family | Literal["item", "similar"]
"""A family of parts, or an assembly that is rated as a whole. It names no part, so customers may see it."""
Key = TypeVar("Key", bound=Hashable)


class TypeShare(NamedTuple):
    """`item` is set for a bought-in item. `others` counts the types that a remainder row stands for.

    `within` has its share of each of the product's own assemblies that holds it.
    """

    name: Text
    item: Place | None
    quantity: float
    rate: float
    share: float
    cumulative: float
    others: int = 0
    within: Mapping[str, float] = {}


class FamilyShare(NamedTuple):
    family: Kind
    quantity: float
    rate: float
    share: float
    within: Mapping[str, float]


def ranked_types(lines: Iterable[Line], rated: RatedDesign) -> tuple[TypeShare, ...]:
    """A type is a library's row; for stated rates, the rows of one name."""
    total = rated.total.high
    ranked = _ranked(lines, _type_of) if total else []
    shown = len(ranked) if len(ranked) <= MOST_TYPES else MOST_TYPES - 1
    groups = [(_name(key), key if isinstance(key, Place) else None, own, 0) for key, own in ranked[:shown]]
    if rest := ranked[shown:]:
        groups.append((NO_TEXT, None, [line for _, own in rest for line in own], len(rest)))
    types, running = [], 0.0
    for name, item, own, others in groups:
        rate = contribution_of(own)
        running += rate
        shares = share_of(rate, total), share_of(running, total)
        types.append(TypeShare(name, item, _quantity(own), rate, *shares, others, _within(own, rated)))
    return tuple(types)


def ranked_families(lines: Iterable[Line], rated: RatedDesign) -> tuple[FamilyShare, ...]:
    total, families = rated.total.high, []
    for family, own in _ranked(lines, _family_of) if total else ():
        rate = contribution_of(own)
        families.append(FamilyShare(family, _quantity(own), rate, share_of(rate, total), _within(own, rated)))
    return tuple(families)


def type_names(lines: Iterable[Line]) -> list[str]:
    """In every language."""
    names = {_name(_type_of(line)) for line in lines if line.terms}
    return sorted({wording for name in names for _, wording in name.versions})


def type_called(lines: Iterable[Line], name: str) -> Text:
    """The type's name in all its languages."""
    return next((_name(_type_of(line)) for line in lines if name in type_names([line])), Text.of(name))


def rate_of_type(lines: Iterable[Line], name: str, assembly: str | None) -> float:
    """What a type adds to the product's rate, or through one of the product's own assemblies."""
    if assembly is not None:
        lines = (line for line in lines if line.place.id == assembly and not line.place.product)
    return contribution_of([line for line in lines if name in type_names([line])])


def _type_of(line: Line) -> LibraryEntry | Text | Place:
    return (line.part.entry or line.part.row.name) if line.part else line.place


def _name(key: LibraryEntry | Text | Place) -> Text:
    return key.description if isinstance(key, LibraryEntry) else key if isinstance(key, Text) else key.name


def _family_of(line: Line) -> Kind:
    if line.part is None:
        return "similar" if line.evidence == "similar" else "item"
    return "other" if line.part.family == "mechanical" else line.part.family


def _ranked(lines: Iterable[Line], key_of: Callable[[Line], Key]) -> list[tuple[Key, list[Line]]]:
    groups: defaultdict[Key, list[Line]] = defaultdict(list)
    for line in lines:
        groups[key_of(line)].append(line)
    return sorted(groups.items(), key=lambda group: -contribution_of(group[1]))


def _quantity(lines: Sequence[Line]) -> float:
    return math.fsum([line.quantity for line in lines])


def _within(lines: Sequence[Line], rated: RatedDesign) -> dict[str, float]:
    """An assembly that holds a product is left out: that product's own dossier breaks it down."""
    totals = {each.assembly.id: each.total.high for each in rated.assemblies if not each.inner}
    own = _ranked((line for line in lines if not line.place.product), lambda line: line.place.id)
    return {name: share_of(contribution_of(held), totals[name]) for name, held in own if totals.get(name)}
