"""Where the files that ship with the package are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def _shipped(in_wheel: str, in_checkout: str) -> Path:
    installed = _PACKAGE / in_wheel
    return installed if installed.is_dir() else _PACKAGE.parents[1] / in_checkout


DATA = _PACKAGE / "data"
TEMPLATES = _shipped("templates", "templates")
MANUAL = _shipped("manual", "docs/manual")
