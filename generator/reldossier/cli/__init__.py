"""The command line. Commands import the heavy libraries late, to keep --help quick."""

import gc
import io
import sys

import typer

from reldossier.cli import (
    bom,
    build,
    check,
    diff,
    field,
    fmeda,
    init,
    library,
    new,
    plan,
    results,
    review,
    serve,
)
from reldossier.version import VERSION

app = typer.Typer(
    help="Reliability dossiers, PDFs and a catalogue site from product folders.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    init.init,
    new.new,
    check.check,
    results.results,
    review.review,
    bom.bom,
    field.field,
    fmeda.fmeda,
    library.library,
    build.generate,
    build.build,
    serve.serve,
    diff.diff,
):
    app.command()(command)
app.add_typer(plan.app, name="plan")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"reldossier {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(
        False, "--version", callback=_show_version, is_eager=True, help="Show the version."
    ),
) -> None:
    pass


def main() -> None:
    gc.set_threshold(100_000)  # at the default, collections during imports slow every command
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # JSON and Markdown are UTF-8 whatever the locale.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    app(prog_name="reldossier")
