"""What all commands share: options, and how problems and tables reach the terminal."""

import contextlib
import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated

import typer

from reldossier.problems import InputError, Problem, SetupError

NOT_MET, BAD_INPUT = 1, 2
MOST_FOR_A_FILE = 200
Directory = Annotated[Path, typer.Option("-C", "--directory", metavar="DIR", help="The catalogue.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Users' text with nothing in it that a terminal would obey."""
    return _CONTROL.sub(" ", text)


def report(problems: Iterable[Problem], root: Path = Path()) -> None:
    """To standard error, with paths that an editor can follow from the working directory."""
    here = Path.cwd().resolve()
    base = root.resolve().relative_to(here) if root.resolve().is_relative_to(here) else root
    by_kind: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        by_kind.setdefault((problem.location.file, problem.severity), []).append(problem)
    for (file, severity), found in by_kind.items():
        if rest := found[MOST_FOR_A_FILE:]:
            message = f"{len(rest)} more {severity}s from here on; `reldossier check --json` lists them all"
            found[MOST_FOR_A_FILE:] = [rest[0]._replace(message=message)]
        for problem in found:
            location = problem.location._replace(file=os.path.normpath(base / file))
            print(printable(str(problem._replace(location=location))), file=sys.stderr)


@contextlib.contextmanager
def reporting(root: Path = Path()) -> Iterator[None]:
    """Turns bad input and a lacking machine into messages and exit status 2."""
    try:
        yield
    except InputError as refusal:
        report(refusal.problems, root)
        raise typer.Exit(BAD_INPUT) from None
    except BrokenPipeError:
        raise
    except (SetupError, OSError) as fault:
        print(f"reldossier: error: {printable(str(fault))}", file=sys.stderr)
        raise typer.Exit(BAD_INPUT) from None


def print_table(title: str, heads: Sequence[str], align: str, rows: Iterable[Sequence[str]]) -> None:
    """`align` has l or r for each column. No rows, no table."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for head, letter in zip(heads, align, strict=True):
        table.add_column(Text(head), justify="right" if letter == "r" else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row))
    if table.rows:
        console = Console(width=None if sys.stdout.isatty() else 160)
        if title:
            console.print(Text(printable(title), "bold"))
        console.print(table)
