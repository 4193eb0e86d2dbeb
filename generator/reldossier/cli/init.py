"""`reldossier init`: a new catalogue."""

import shlex
import sys
from pathlib import Path
from typing import Annotated

import typer

from reldossier.cli.console import printable, reporting


def init(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="Its folder. Files that are there stay.")],
) -> None:
    """Start a catalogue, with an example product and pipelines."""
    from reldossier.publish.starter import start_catalogue

    with reporting(directory):
        started = start_catalogue(directory)
    for path, lines in started.lacking.items():
        print(printable(f"reldossier: note: add to {directory / path}: {', '.join(lines)}"), file=sys.stderr)
    for path in started.written:
        print(printable(f"wrote {directory / path}"))
    for path in started.kept:
        print(printable(f"kept  {directory / path}"))
    quoted = f'"{directory}"' if sys.platform == "win32" else shlex.quote(str(directory))
    print(printable(f"Next: reldossier build -C {quoted}"))
