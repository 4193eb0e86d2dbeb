"""product.yaml and the notes beside it."""

import re

from reldossier.problems import InputError, Location, Problems, did_you_mean
from reldossier.read.files import Files, decode_text
from reldossier.read.validation import validate, with_defaults
from reldossier.read.yaml_tree import read_yaml
from reldossier.records.catalogue import Catalogue
from reldossier.records.design import Design
from reldossier.records.product import ProductSpec
from reldossier.records.text import Text

PRODUCT_ID = re.compile(r"\w([\w.+-]*[\w+])?")
_NOTES = re.compile(r"notes(\.customer)?(?:\.([a-z]{2,3}(?:-[a-z]{2,8})?))?\.md", re.IGNORECASE)


def read_spec(schema: type[ProductSpec], catalogue: Catalogue, top: Location, files: Files) -> ProductSpec:
    source = files.read(top.file)
    tree = read_yaml(source, files.problems) if source else None
    if tree is None:
        raise InputError(files.problems)
    if catalogue.defaults:
        tree = with_defaults(tree, catalogue.defaults)
    spec = validate(schema, tree, files.problems)
    if spec is None and "name" not in tree:
        # The error stands; a stand-in lets the tables be checked in the same run.
        tree["name"], tree.locations["name"] = top.file, top
        spec = validate(schema, tree, files.problems)
    if spec is None:
        raise InputError(files.problems)
    return spec


def check_printed(spec: ProductSpec, design: Design | None, problems: Problems) -> None:
    known = [assembly.id for assembly in design.assemblies] if design else []
    for figure in spec.printed:
        if figure.assembly is not None and figure.assembly not in known:
            hint = did_you_mean(figure.assembly, known)
            message = f"assembly: found {figure.assembly!r}; expected an assembly's name{hint}"
            problems.error(figure.at("assembly"), message)


def read_notes(folder: str, files: Files) -> dict[str, Text]:
    notes: dict[str, dict[str, str]] = {"internal": {}, "customer": {}}
    for name in files.listing(folder):
        if (match := _NOTES.fullmatch(name)) and (source := files.read(f"{folder}/{name}")):
            text = decode_text(source, files.problems) or ""
            notes["customer" if match[1] else "internal"][match[2] or ""] = text.strip()
    return {edition: Text.of(versions) for edition, versions in notes.items()}
