"""Result records as JSON. A field's name is its key, unless it is marked as a detail."""

import dataclasses
import datetime
import json
import math
from collections.abc import Mapping
from typing import Any

from reldossier.problems import Problem
from reldossier.records.text import Text


def plain(value: Any) -> Any:
    """Dictionaries, lists and scalars; None stands for what is not finite."""
    if isinstance(value, Problem):
        file, line, sheet = value.location
        return {"file": file, "line": line, **({"sheet": sheet} if sheet else {}), "message": value.message}
    if isinstance(value, Text):
        return str(value) or None
    if dataclasses.is_dataclass(value):
        published = [field for field in dataclasses.fields(value) if field.metadata.get("published", True)]
        return {
            field.metadata.get("key", field.name): plain(getattr(value, field.name)) for field in published
        }
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    return value.isoformat() if isinstance(value, datetime.date) else value


def as_json(value: object) -> str:
    return json.dumps(plain(value), ensure_ascii=False, indent=2, allow_nan=False) + "\n"
