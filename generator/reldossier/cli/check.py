"""`reldossier check`: read and compute everything, and write nothing."""

from pathlib import Path
from typing import Annotated

import typer

from reldossier.cli.console import BAD_INPUT, NOT_MET, AsJson, Directory, report, reporting


def check(
    directory: Directory = Path(),
    strict: Annotated[
        bool, typer.Option("--strict", help="Fail on a warning, or a claim that is not met.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """List every problem of the catalogue, and note what the customer's documents go without."""
    from reldossier.render.exports import results_file
    from reldossier.survey import survey

    with reporting(directory):
        found = survey(directory)
    errors = [problem for problem in found.problems if problem.severity == "error"]
    warnings = [problem for problem in found.problems if problem.severity == "warning"]
    report([*found.problems, *found.shortfalls, *found.notes], directory)
    if as_json:
        listed = {
            "products": found.products,
            "errors": errors,
            "warnings": warnings,
            "not_met": found.shortfalls,
            "notes": found.notes,
        }
        print(results_file.as_json(listed), end="")
    else:
        counts = {"product": len(found.products), "error": len(errors), "warning": len(warnings)}
        counted = ", ".join(f"{each} {noun}{'' if each == 1 else 's'}" for noun, each in counts.items())
        print(f"{counted}; claims and requirements not met: {len(found.shortfalls)}")
    raise typer.Exit(BAD_INPUT if errors else NOT_MET if strict and (warnings or found.shortfalls) else 0)
