"""Where the files that ship with the package are."""

from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent


def _shipped(in_wheel: str, in_checkout: str) -> Path:
    installed = _PACKAGE / in_wheel
    return installed if installed.is_dir() else _PACKAGE.parents[1] / in_checkout


DATA = _PACKAGE / "data"
TEMPLATES = _shipped("templates", "templates")
MANUAL = _shipped("manual", "docs/manual")


@cache
def shipped_yaml(path: Path) -> Any:
    """A data file of the package, with numbers as numbers."""
    import yaml

    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
