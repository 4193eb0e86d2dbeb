"""`reldossier diff`: what a change does to the figures, and why."""

from pathlib import Path
from typing import Annotated

import typer

from reldossier.cli.console import Directory, reporting


def diff(
    before: Annotated[str, typer.Argument(metavar="[REV]", help="The earlier git revision.")] = "HEAD",
    after: Annotated[
        str | None, typer.Argument(metavar="[REV]", help="The later one; by default the working tree.")
    ] = None,
    directory: Directory = Path(),
) -> None:
    """Show what changed in the figures, and why, as Markdown."""
    from reldossier.publish.git.comparison import diff_markdown

    with reporting(directory):
        print(diff_markdown(directory, before, after), end="")
