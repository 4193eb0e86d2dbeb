"""The customer edition, made by taking data out, so that no template can let it slip."""

import dataclasses
from collections.abc import Mapping
from typing import Any, TypeVar

from reldossier.records.text import Text

Record = TypeVar("Record")


def for_customer(record: Record) -> Record:
    """A copy in which every field marked `withheld` holds its blank, at any depth."""
    value: Any = record
    if dataclasses.is_dataclass(value) and not isinstance(value, type | Text):
        changes = {
            field.name: field.metadata["blank"]
            if "blank" in field.metadata
            else for_customer(getattr(value, field.name))
            for field in dataclasses.fields(value)
            if field.init
        }
        value = dataclasses.replace(value, **changes)
    elif isinstance(value, Mapping):
        value = {key: for_customer(item) for key, item in value.items()}
    elif type(value) in (tuple, list):
        value = type(value)(map(for_customer, value))
    elif isinstance(value, tuple):
        value = type(value)(*map(for_customer, value))
    return value  # type: ignore[no-any-return]
