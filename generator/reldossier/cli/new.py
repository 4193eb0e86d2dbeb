"""`reldossier new`: a product folder from a parts list."""

from pathlib import Path
from typing import Annotated, Any

import typer

from reldossier.cli.bom import Columns, Decimal, Encoding, Sheet, counts, stated_options
from reldossier.cli.console import Directory, printable, report, reporting
from reldossier.problems import Problems, SetupError
from reldossier.resources import DATA

STARTING_VALUES = {"library": "mil-hdbk-217f", "environment": "GB", "quality": "commercial"}


def new(
    product_id: Annotated[str, typer.Argument(metavar="ID", help="The name of the product's folder.")],
    file: Annotated[Path, typer.Option("--bom", metavar="FILE", help="A parts list, as it was exported.")],
    directory: Directory = Path(),
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    columns: Columns = None,
) -> None:
    """Start a product from a BOM, which is copied unchanged."""
    from reldossier.loading import load_catalogue, load_product
    from reldossier.loading.preview import preview
    from reldossier.read.files import TABLE_SUFFIXES
    from reldossier.read.product import PRODUCT_ID

    if not PRODUCT_ID.fullmatch(product_id):
        raise typer.BadParameter(
            f"found {product_id!r}; expected letters, digits, - _ . and +", param_hint="ID"
        )
    options = stated_options(sheet, encoding, decimal, columns)
    with reporting():
        found = preview(file, options)
    folder = directory / "products" / product_id
    with reporting(directory):
        problems = Problems()
        catalogue = load_catalogue(directory, problems)
        problems.raise_errors()
        if product_id.casefold() in (entry.name.casefold() for entry in folder.parent.iterdir()):
            raise SetupError(f"{folder} is there already; choose another ID, or replace its BOM by hand")
        suffix = file.suffix.lower() if file.suffix.lower() in TABLE_SUFFIXES else ".txt"
        defaults = catalogue.settings.defaults.prediction
        inherited = {key for key in STARTING_VALUES if defaults.states(key)}
        folder.mkdir()
        (folder / f"bom{suffix}").write_bytes(found.data)
        (folder / "product.yaml").write_text(
            _product_file(product_id, options, inherited), "utf-8", newline="\n"
        )
    print(printable(f"wrote {folder / 'product.yaml'}"))
    print(printable(f"wrote {folder / f'bom{suffix}'}"))
    with reporting(directory):
        product = load_product(catalogue, product_id)
    assemblies = product.design.assemblies if product.design else ()
    print(counts([part for assembly in assemblies for part in assembly.parts]))
    report(product.warnings, directory)
    print("Next: reldossier build")


def _product_file(product_id: str, options: dict[str, Any], inherited: set[str]) -> str:
    """A key that catalogue.yaml sets for all products is left to it."""
    import string

    import yaml

    lines = {
        key: f"# {key}: is set in catalogue.yaml" if key in inherited else f"{key}: {value}"
        for key, value in STARTING_VALUES.items()
    }
    how = yaml.safe_dump({"bom": options}, allow_unicode=True, sort_keys=False) if options else ""
    template = string.Template((DATA / "new_product.yaml").read_text("utf-8"))
    text = template.substitute(lines, name=f'"{product_id}"', bom=how)
    # An empty `prediction:` would hide the catalogue's.
    return text.replace("\nprediction:", "\n# prediction:") if len(inherited) == len(lines) else text
