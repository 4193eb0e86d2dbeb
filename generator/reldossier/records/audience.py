"""Marks on the fields of result records that say who may see them."""

from dataclasses import MISSING, Field, field
from typing import Any


def detail(default: object = MISSING) -> Any:
    """Drawn in dossiers, but no key of the results file: curves, long tables, intermediate values."""
    return field(default=default, metadata={"published": False})


def withheld(blank: object = None, *, published: bool = False) -> Any:
    """Names parts, sites or serials, or quotes notes. The customer edition holds `blank` in its place.

    The codes and sentences that it holds are also searched for in the finished customer files.
    """
    return field(metadata={"published": published, "blank": blank})


def is_withheld(marked: Field[Any]) -> bool:
    return "blank" in marked.metadata


def keyed(key: str) -> Any:
    """Published under a key that is no Python name, such as 1oo2."""
    return field(metadata={"key": key})
