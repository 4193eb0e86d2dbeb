"""`reldossier results`: one product's figures."""

import os
from pathlib import Path
from typing import Annotated

import typer

from reldossier.cli.console import AsJson, print_table, printable, report, reporting
from reldossier.cli.next_command import command_line


def results(
    folder: Annotated[Path, typer.Argument(metavar="PRODUCT_DIR", help="A product's folder.")],
    as_json: AsJson = False,
) -> None:
    """Show one product's figures."""
    from reldossier import load_product
    from reldossier.read.catalogue import root_around
    from reldossier.render.exports import results_file
    from reldossier.render.language.voice import Voice
    from reldossier.render.terminal.decisions import standing
    from reldossier.render.terminal.product import terminal_report
    from reldossier.render.terminal.tables import reading_lines
    from reldossier.results.product import compute_results

    folder = folder.parent if folder.name == "product.yaml" else folder
    root = root_around(Path(os.path.abspath(folder)))
    with reporting(root):
        found = compute_results(load_product(folder))
    report(found.warnings, root)
    if as_json:
        print(results_file.as_json(found), end="")
        return
    lines, tables = terminal_report(found)
    if found.prediction and found.guesses and found.guesses.open_decisions:
        lines += standing(found.prediction, found.guesses, Voice("en"))
        lines[-1] += f"; to settle them: {command_line('review', folder)}"
    print(*map(printable, lines), "", sep="\n")
    for table in tables:
        print_table(*table)
    for reading in found.tables:
        print(*map(printable, reading_lines(reading, Voice("en"))), sep="\n")
