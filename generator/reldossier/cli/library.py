"""`reldossier library`: the blank table for a licence holder's rates."""

import os
import re
from pathlib import Path
from typing import Annotated

import typer

from reldossier.cli.console import printable, report, reporting
from reldossier.problems import Problems, SetupError, did_you_mean

Output = Annotated[
    Path | None,
    typer.Option("-o", "--output", metavar="FILE", help="A new CSV file. Default: PRODUCT_DIR/MODEL.csv."),
]


def library(
    model: Annotated[str, typer.Argument(metavar="MODEL", help="The standard; any other word lists them.")],
    folder: Annotated[Path, typer.Argument(metavar="PRODUCT_DIR", help="A product's folder.")],
    output: Output = None,
) -> None:
    """Write a blank rate library, with a row for each part type that a product needs."""
    from reldossier.loading.blank_library import load_blank_library
    from reldossier.read.catalogue import root_around
    from reldossier.read.tables.table import yaml_text
    from reldossier.render.exports.parts_table import inert_csv

    name = _known(model)
    folder = folder.parent if folder.name == "product.yaml" else folder
    path, whole, problems = output or folder / f"{name}.csv", Path(os.path.abspath(folder)), Problems()
    if path.suffix.lower() != ".csv":
        raise typer.BadParameter("expected a file name that ends in .csv", param_hint="--output")
    with reporting(root_around(whole)):
        blank = load_blank_library(name, whole, problems)
        try:
            with path.open("xb") as file:
                file.write(inert_csv(blank.headers, blank.rows))
        except FileExistsError:
            raise SetupError(f"{path} exists, and is left as it is; name a new file with --output") from None
    report(problems, root_around(whole))
    cited = yaml_text(Path(os.path.relpath(path, folder)).as_posix())
    lines = (
        f"Wrote {path}, with rows to fill in for {blank.form.title}: {len(blank.rows)}.",
        "The parts of a row that is left blank stay unrated. State in product.yaml:",
        "prediction:",
        *(f"  {line}" for line in (f"library: {cited}", *blank.form.settings)),
    )
    print(*map(printable, lines), sep="\n")


def _known(model: str) -> str:
    """The model's name, which may be written with other punctuation, or without a single letter in it."""
    from reldossier.models import library_forms
    from reldossier.read.tables import fold

    names = list(library_forms())
    for name in names:
        if fold(model) in (fold(name), fold(re.sub(r"-[a-z]-", "", name))):
            return name
    expected = f"expected one of {', '.join(names)}{did_you_mean(model, names)}"
    raise typer.BadParameter(f"found {printable(model)!r}; {expected}", param_hint="MODEL")
