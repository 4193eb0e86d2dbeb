"""`reldossier generate` and `reldossier build`."""

import contextlib
import os
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reldossier.cli.console import BAD_INPUT, NOT_MET, Directory, printable, report, reporting

if TYPE_CHECKING:
    from reldossier.publish.build import Built, Goal

MOST_NAMED = 10
NoPdf = Annotated[bool, typer.Option("--no-pdf", help="Leave out the PDFs.")]
Jobs = Annotated[
    int | None,
    typer.Option("--jobs", "-j", min=1, metavar="N", help="Processes to use; by default one for each core."),
]
Strict = Annotated[bool, typer.Option("--strict", help="Fail on a warning, or a claim that is not met.")]
Publish = Annotated[
    bool, typer.Option("--publish", help="Refuse unless catalogue.yaml states who can read the site.")
]
KeepGoing = Annotated[
    bool,
    typer.Option("--keep-going", help="Go past products with errors, and keep their last good dossiers."),
]


def generate(
    directory: Directory = Path(),
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
    strict: Strict = False,
    keep_going: KeepGoing = False,
) -> None:
    """Write the Markdown pages and PDFs to docs/catalogue/."""
    _command(directory, "pages", no_pdf, jobs, strict, keep_going)


def build(
    directory: Directory = Path(),
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
    strict: Strict = False,
    publish: Publish = False,
    keep_going: KeepGoing = False,
) -> None:
    """Write the pages and PDFs, then the site."""
    _command(directory, "site", no_pdf, jobs, strict, keep_going, publish)


def _command(
    directory: Path,
    goal: "Goal",
    no_pdf: bool,
    jobs: int | None,
    strict: bool,
    keep_going: bool,
    publish: bool = False,
) -> None:
    started, jobs = time.monotonic(), processes(jobs)
    from reldossier.cli.progress import Commentary
    from reldossier.publish.build import build

    with reporting(directory), contextlib.closing(Commentary()) as commentary:
        built = build(
            directory, goal, commentary, pdf=not no_pdf, jobs=jobs, publish=publish, keep_going=keep_going
        )
    report([*built.warnings, *(built.shortfalls if strict else ()), *built.held_back.errors], directory)
    print(summary(built, time.monotonic() - started))
    for line in _closing_lines(built, goal):
        print(printable(line))
    if built.held_back.errors:
        raise typer.Exit(BAD_INPUT)
    if strict and (built.warnings or built.shortfalls):
        raise typer.Exit(NOT_MET)


def processes(jobs: int | None) -> int:
    """Call this before numpy is loaded: the jobs fill the cores, and its idle threads would spin."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from reldossier.publish.generation.workers import usable_cores

    return jobs or usable_cores()


def _closing_lines(built: "Built", goal: "Goal") -> Iterator[str]:
    if kept := built.held_back.out_of_date:
        yield f"Kept as they were, and marked as out of date: {', '.join(map(str, kept))}"
    if left_out := built.held_back.left_out:
        yield f"Left out, with no earlier dossier for these settings: {', '.join(map(str, left_out))}"
    shown = _from_here(built.folder)
    yield f"Site: {shown / 'index.html'}" if goal == "site" else f"Pages: {shown}"
    if built.internal_site:
        yield f"Not for publishing: {_from_here(built.internal_site) / 'index.html'}"
    if len(built.new_pdfs) <= MOST_NAMED:
        yield from (f"PDF: {_from_here(path)}" for path in built.new_pdfs)
        return
    inside = [path for path in built.new_pdfs if built.internal_site in path.parents]
    outside = [path for path in built.new_pdfs if built.internal_site not in path.parents]
    for paths in filter(None, (outside, inside)):
        folder = Path(os.path.commonpath([path.parent for path in paths]))
        yield f"PDFs: {len(paths)} in {_from_here(folder)}"


def _from_here(folder: Path) -> Path:
    return folder.relative_to(Path.cwd()) if folder.is_relative_to(Path.cwd()) else folder


def summary(built: "Built", seconds: float) -> str:
    names = [str(job) for job in built.rebuilt]
    listed = ", ".join(names[:MOST_NAMED]) + (", …" if names[MOST_NAMED:] else "")
    parts = [
        f"Rebuilt {len(names)} ({listed})" if names else "Rebuilt 0",
        f"{len(built.unchanged)} unchanged",
    ]
    if built.warnings:
        parts.append(f"warnings: {len(built.warnings)}")
    if built.shortfalls:
        parts.append(f"claims and requirements not met: {len(built.shortfalls)}")
    return printable(f"{'; '.join(parts)}; {seconds:.1f} s")
