"""A command that works as it is printed."""

import os
import re
import shlex
from pathlib import Path


def command_line(verb: str, folder: Path | None = None, *, catalogue: Path = Path()) -> str:
    words = ["reldossier", verb]
    words += [_quoted(folder)] if folder else []
    words += ["-C", _quoted(catalogue)] if catalogue != Path() else []
    return " ".join(words)


def _quoted(path: Path) -> str:
    text = os.path.join(".", path) if str(path).startswith("-") else str(path)
    if os.name == "nt":
        return text if re.fullmatch(r"[\w.:\\/+-]+", text) else f'"{text}"'
    return shlex.quote(text)
