"""Marks on the fields of result records that say who may see them."""

from dataclasses import MISSING, field
from typing import Any


def detail(default: object = MISSING) -> Any:
    """Drawn in dossiers, but no key of the results file: curves, long tables, intermediate values."""
    return field(default=default, metadata={"published": False})


def withheld(blank: object = None, *, published: bool = False) -> Any:
    """Names parts, sites or serials, or quotes notes. The customer edition holds `blank` in its place."""
    return field(metadata={"published": published, "blank": blank})


def keyed(key: str) -> Any:
    """Published under a key that is no Python name, such as 1oo2."""
    return field(metadata={"key": key})
