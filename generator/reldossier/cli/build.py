"""`reldossier generate` and `reldossier build`."""

import contextlib
import os
import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reldossier.cli.console import NOT_MET, Directory, printable, report, reporting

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


def generate(
    directory: Directory = Path(), no_pdf: NoPdf = False, jobs: Jobs = None, strict: Strict = False
) -> None:
    """Write the Markdown pages and PDFs to docs/catalogue/."""
    _command(directory, "pages", no_pdf, jobs, strict)


def build(
    directory: Directory = Path(),
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
    strict: Strict = False,
    publish: Publish = False,
) -> None:
    """Write the pages and PDFs, then the site."""
    _command(directory, "site", no_pdf, jobs, strict, publish)


def _command(
    directory: Path, goal: "Goal", no_pdf: bool, jobs: int | None, strict: bool, publish: bool = False
) -> None:
    started = time.monotonic()
    with reporting(directory):
        built = commented_build(directory, goal, no_pdf, jobs, publish)
    report([*built.warnings, *(built.shortfalls if strict else ())], directory)
    print(summary(built, time.monotonic() - started))
    shown = _from_here(built.folder)
    print(printable(f"Site: {shown / 'index.html'}" if goal == "site" else f"Pages: {shown}"))
    if built.internal_site:
        print(printable(f"Not for publishing: {_from_here(built.internal_site) / 'index.html'}"))
    if strict and (built.warnings or built.shortfalls):
        raise typer.Exit(NOT_MET)


def _from_here(folder: Path) -> Path:
    return folder.relative_to(Path.cwd()) if folder.is_relative_to(Path.cwd()) else folder


def commented_build(
    directory: Path, goal: "Goal", no_pdf: bool, jobs: int | None, publish: bool = False
) -> "Built":
    # The jobs fill the cores already, and idle threads of the linear algebra library spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from reldossier.cli.progress import Commentary
    from reldossier.publish import build
    from reldossier.publish.generation.workers import usable_cores

    with contextlib.closing(Commentary()) as commentary:
        return build.build(
            directory, goal, commentary, pdf=not no_pdf, jobs=jobs or usable_cores(), publish=publish
        )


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
