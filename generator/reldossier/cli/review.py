"""`reldossier review`: the open decisions on a product's parts."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from reldossier.cli.console import AsJson, print_table, printable, report, reporting
from reldossier.cli.next_command import command_line


def review(
    folder: Annotated[Path, typer.Argument(metavar="PRODUCT_DIR", help="A product's folder.")],
    as_json: AsJson = False,
    only_list: Annotated[bool, typer.Option("--list", help="Ask nothing, even on a terminal.")] = False,
) -> None:
    """List the open decisions on parts, the largest effect first.

    On a terminal, go through them and write each answer as a rule.
    """
    from reldossier.cli.reviewing import Review
    from reldossier.read.catalogue import root_around
    from reldossier.render.exports import results_file
    from reldossier.render.language.voice import Voice
    from reldossier.render.terminal.decisions import as_data, decisions_table, standing

    folder = folder.parent if folder.name == "product.yaml" else folder
    whole = Path(os.path.abspath(folder))
    root, voice = root_around(whole), Voice("en")
    with reporting(root):
        under_review = Review(whole)
    state = under_review.state
    report(state.product.warnings, root)
    if as_json:
        figures = {"mtbf": state.prediction and state.prediction.mtbf, "guesses": state.guesses}
        decisions = [as_data(each, whole.name) for each in state.decisions]
        print(results_file.as_json({"id": whole.name, **figures, "decisions": decisions}), end="")
        return
    if state.prediction is None or state.guesses is None:
        print("Open decisions: 0; this product has no parts list")
        return
    asks = state.decisions and not only_list and sys.stdin.isatty() and sys.stdout.isatty()
    if not asks:
        print_table(*decisions_table(state.decisions, voice))
    print(*standing(state.prediction, state.guesses, voice), sep="\n")
    if asks:
        from reldossier.cli.questions import go_through

        with reporting(root):
            go_through(under_review, voice)
    if under_review.state.decisions and not asks:
        print(printable(f"To answer them, run on a terminal: {command_line('review', folder)}"))
    elif under_review.state.decisions:
        print(printable(f"To go on: {command_line('review', folder)}"))
    elif whole.parent.name == "products":
        here = root if folder.is_absolute() else Path(os.path.relpath(root))
        print(printable(f"Next: {command_line('build', catalogue=here)}"))
