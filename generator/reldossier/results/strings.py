"""Every string in a record, at any depth and whatever its type, so that new records need no code here."""

import dataclasses
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from reldossier.records.audience import is_withheld
from reldossier.records.spec import Spec
from reldossier.records.text import Text


class Held(NamedTuple):
    """`path` is the names of the fields that lead to the text. `is_prose` is true of a Text."""

    text: str
    path: tuple[str, ...]
    is_prose: bool
    withheld: bool


def strings_in(
    value: Any, passed_over: tuple[type, ...] = (), path: tuple[str, ...] = (), withheld: bool = False
) -> Iterator[Held]:
    """Records of the types `passed_over` are not entered."""
    if isinstance(value, str):
        yield Held(value, path, False, withheld)
    elif isinstance(value, Text):
        yield from (Held(wording, path, True, withheld) for _, wording in value.versions)
    elif not isinstance(value, (float, int, *passed_over)):
        for names, item, marked in _members(value):
            yield from strings_in(item, passed_over, path + names, withheld or marked)


def _members(value: Any) -> Iterator[tuple[tuple[str, ...], Any, bool]]:
    """Each with its field's name, if it has one, and whether that field is withheld."""
    if dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            yield (field.name,), getattr(value, field.name), is_withheld(field)
    elif isinstance(value, Spec):
        yield from (((name,), item, False) for name, item in value)
    elif isinstance(value, Mapping):
        yield from (((), item, False) for pair in value.items() for item in pair)
    elif isinstance(value, tuple | list | set | frozenset):
        yield from (((), item, False) for item in value)
