"""`reldossier new`: a product folder from a parts list, field records or both."""

import re
import string
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from reldossier.cli.bom import Columns, Decimal, Encoding, Sheet, counts, stated_options
from reldossier.cli.console import Directory, printable, report, reporting
from reldossier.cli.field import AsOf, DateOrder, assumptions, field_keys, totals_line
from reldossier.cli.next_command import command_line
from reldossier.problems import Problems, SetupError
from reldossier.resources import DATA

if TYPE_CHECKING:
    from reldossier.compute.prediction import Prediction
    from reldossier.read.field.preview import FieldPreview, Role
    from reldossier.records.product import Product, ProductDefaults

EXAMPLE = "products/example-relay"


def new(
    product_id: Annotated[str, typer.Argument(metavar="ID", help="The name of the product's folder.")],
    file: Annotated[Path | None, typer.Option("--bom", metavar="FILE", help="A parts list.")] = None,
    fleet: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Shipments, or devices in service.")
    ] = None,
    events: Annotated[Path | None, typer.Option(metavar="FILE", help="Returns, or a log of events.")] = None,
    directory: Directory = Path(),
    as_of: AsOf = None,
    date_order: DateOrder = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    columns: Columns = None,
) -> None:
    """Start a product from exported files, which are copied unchanged.

    --sheet, --encoding, --decimal and --column are for the BOM, or without one, for the fleet list.
    """
    from reldossier.loading import load_catalogue, load_product
    from reldossier.loading.preview import preview
    from reldossier.read.field.preview import load_file, preview_field

    _check_arguments(product_id, file, fleet, events)
    options = stated_options(sheet, encoding, decimal, columns)
    given: dict[Role, Path | None] = {"fleet": fleet, "events": events}
    stated = field_keys(as_of, date_order) | ({"fleet": options} if options and not file else {})
    with reporting():
        copies = {f"bom{_suffix(file)}": preview(file, options).data} if file else {}
        sources = {role: load_file(path) for role, path in given.items() if path}
        records = preview_field(sources, stated) if fleet else None
    copies |= {f"field/{role}{_suffix(Path(each.path))}": each.data for role, each in sources.items()}
    folder = directory / "products" / product_id
    with reporting(directory):
        problems = Problems()
        catalogue = load_catalogue(directory, problems)
        problems.raise_errors()
        if product_id.casefold() in (entry.name.casefold() for entry in folder.parent.iterdir()):
            raise SetupError(f"{folder} is there already; choose another ID, or replace its files by hand")
        defaults = catalogue.settings.defaults
        if records and "as_of" in records.assumed and defaults.field.as_of:
            records = preview_field(sources, stated | {"as_of": defaults.field.as_of})
        text = _filled("head", name=f'"{product_id}"')
        text += _prediction_keys(options, defaults) if file else ""
        text += _field_keys(records, stated) if records else ""
        for name, data in {"product.yaml": text.encode(), **copies}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data)
            print(printable(f"wrote {folder / name}"))
        for line in assumptions(records) if records else ():
            print(line)
        product = load_product(catalogue, product_id)
    if product.design:
        print(counts([part for assembly in product.design.assemblies for part in assembly.parts]))
    if records and product.field:
        print(totals_line(product.field, product.spec.repairable))
    report(product.warnings, directory)
    _say_what_is_next(product, folder, directory)


def _say_what_is_next(product: "Product", folder: Path, directory: Path) -> None:
    from reldossier.compute.guess_range import guess_range
    from reldossier.compute.prediction import predict
    from reldossier.render.language.voice import Voice
    from reldossier.render.terminal.decisions import standing

    print(printable(f"For a declaration that you can sign, fill in the top of {folder / 'product.yaml'}"))
    if folder != directory / EXAMPLE and _is_untouched(directory / EXAMPLE):
        print(printable(f"The example is no longer needed, and can be deleted: {directory / EXAMPLE}"))
    build = command_line("build", catalogue=directory)
    prediction = predict(product.design, product.spec.mttr) if product.design else None
    guesses = guess_range(prediction.rated) if prediction and prediction.rated else None
    if prediction and guesses:
        print(*standing(prediction, guesses, Voice("en")), sep="\n")
        _suggest_a_claim(folder / "product.yaml", prediction)
    if guesses and guesses.open_decisions:
        print(printable(f"To settle them first: {command_line('review', folder)}"))
    print(printable(f"Next: {build}"))


def _suggest_a_claim(path: Path, prediction: "Prediction") -> None:
    """The commented claim becomes one that the prediction supports: its MTBF, cut to the first digit."""
    if prediction.mtbf and prediction.mtbf >= 1 and not prediction.unrated:
        digits = str(int(prediction.mtbf))
        claim = f"claims: {{mtbf: {digits[0].ljust(len(digits), '0')} h}}"
        path.write_bytes(path.read_bytes().replace(b"claims: {mtbf: 100000 h}", claim.encode()))


def _is_untouched(example: Path) -> bool:
    own, shipped = example / "product.yaml", DATA / "starter" / EXAMPLE / "product.yaml"
    return own.is_file() and own.read_bytes().splitlines() == shipped.read_bytes().splitlines()


def _check_arguments(product_id: str, bom: Path | None, fleet: Path | None, events: Path | None) -> None:
    from reldossier.read.product import PRODUCT_ID

    if not PRODUCT_ID.fullmatch(product_id):
        raise typer.BadParameter(
            f"found {product_id!r}; expected letters, digits, - _ . and +", param_hint="ID"
        )
    if re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", product_id, re.IGNORECASE):
        raise typer.BadParameter(f"Windows allows no folder called {product_id!r}", param_hint="ID")
    if events and not fleet:
        raise typer.BadParameter("events need the devices that they happened to", param_hint="--fleet")
    if not (bom or fleet):
        raise typer.BadParameter("expected a file to start from", param_hint="--bom or --fleet")


def _suffix(file: Path) -> str:
    from reldossier.read.files import MARKUP_SUFFIXES, TABLE_SUFFIXES

    return file.suffix.lower() if file.suffix.lower() in TABLE_SUFFIXES + MARKUP_SUFFIXES else ".txt"


def _filled(part: str, **values: str) -> str:
    return string.Template((DATA / "new_product" / f"{part}.yaml").read_text("utf-8")).substitute(values)


def _as_yaml(keys: dict[str, Any]) -> str:
    import yaml

    return yaml.safe_dump(keys, allow_unicode=True, sort_keys=False)


def _prediction_keys(options: dict[str, Any], defaults: "ProductDefaults") -> str:
    """A key that catalogue.yaml sets for all products is left to it."""
    from reldossier.models import STARTING_LIBRARY

    starting = {"library": STARTING_LIBRARY, "environment": "GB", "quality": "commercial"}
    inherited = {key for key in starting if defaults.prediction.states(key)}
    lines = {
        key: f"# {key}: is set in catalogue.yaml" if key in inherited else f"{key}: {value}"
        for key, value in starting.items()
    }
    return _filled("prediction", **lines, bom=_as_yaml({"bom": options}) if options else "")


def _field_keys(records: "FieldPreview", stated: dict[str, Any]) -> str:
    import textwrap

    field, as_of = records.spec.field, "# as_of: 2026-06-30"
    if "as_of" in records.assumed:
        as_of = f"as_of: {field.as_of}             # the last date in the records; they may reach further"
    elif "as_of" in stated:
        as_of = f"as_of: {field.as_of}"
    text = _filled(
        "field",
        repairable=""
        if records.spec.repairable
        else "\nrepairable: false  # the records are lives that end in a failure",
        as_of=as_of,
        date_order=f"date_order: {field.date_order}"
        if field.date_order
        else "# date_order: day-first       # or month-first, for dates such as 03/04/2024",
    )
    return text + (textwrap.indent(_as_yaml({"fleet": stated["fleet"]}), "  ") if "fleet" in stated else "")
