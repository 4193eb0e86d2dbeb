"""`reldossier fmeda`: the worksheet of a product's failure modes."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from reldossier.cli.console import printable, report, reporting
from reldossier.problems import InputError, Problem, Problems, SetupError


def fmeda(
    folder: Annotated[Path, typer.Argument(metavar="PRODUCT_DIR", help="A product's folder.")],
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE", help="Left out, fmeda.xlsx in that folder."),
    ] = None,
    language: Annotated[str | None, typer.Option(help="Left out, the catalogue's first.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write a product's FMEDA worksheet as a workbook, to be filled in."""
    from reldossier import loading, models
    from reldossier.loading.analyses import unassessed_modes
    from reldossier.read.catalogue import catalogue_around, root_around
    from reldossier.read.worksheet import WORKSHEET
    from reldossier.render.exports.worksheet import worksheet_xlsx
    from reldossier.render.language.voice import Voice
    from reldossier.results.product import compute_results

    folder = Path(os.path.abspath(folder.parent if folder.name == "product.yaml" else folder))
    root, usual = root_around(folder), folder / f"{WORKSHEET}.xlsx"
    target = output or Path(os.path.relpath(usual))
    with reporting(root):
        _check_target(target, force)
        product = loading.load_folder(folder)
        if product.design is None:
            raise InputError(
                [Problem("error", product.spec.at(), "there is no BOM to write a worksheet for")]
            )
        catalogue = catalogue_around(folder, Problems(), models.Settings)
        languages = dict.fromkeys((*catalogue.settings.languages, "en", "zh"))
        if language is not None and language not in languages:
            raise SetupError(f"--language: found {language!r}; expected one of {', '.join(languages)}")
        found = compute_results(
            replace(product, failure_modes=product.failure_modes or unassessed_modes(product.design))
        )
        _save(target, worksheet_xlsx(found, Voice(language or next(iter(languages)), catalogue, found)))
    report(product.warnings, root)
    assert found.fmeda
    blank = sum(line.mode.judgement is None for line in found.fmeda.lines)
    print(printable(f"Wrote {target}: {len(found.fmeda.lines)} failure modes, {blank} without an effect."))
    named = product.spec.fmeda and product.spec.fmeda.worksheet and product.spec.fmeda.worksheet.file
    if Path(os.path.abspath(target)) == Path(os.path.abspath(folder / (named or usual))):
        print("Fill in the shaded columns and save it; it is read with the product.")
    else:
        print("Fill in the shaded columns, and name the file in product.yaml: `fmeda: {worksheet: FILE}`.")


def _check_target(target: Path, force: bool) -> None:
    if target.suffix.lower() != ".xlsx":
        raise SetupError(f"--output: found {str(target)!r}; expected a name that ends in .xlsx")
    if target.exists() and not force:
        raise SetupError(
            f"{target} exists; give another --output, or --force to write it anew. The effects that are "
            "read from it are kept; blank and unused lines, and columns of your own, are not"
        )


def _save(target: Path, data: bytes) -> None:
    """A write that fails leaves the earlier worksheet whole."""
    unfinished = target.with_name(f".{target.name}.new")
    try:
        unfinished.write_bytes(data)
        unfinished.replace(target)
    finally:
        unfinished.unlink(missing_ok=True)
