"""A product folder to a Product."""

import posixpath
import re

from reldossier.problems import InputError, Location, Problems, did_you_mean
from reldossier.read.design import read_design
from reldossier.read.field import read_field
from reldossier.read.files import Files, decode_text
from reldossier.read.lab_tests import read_lab_tests
from reldossier.read.scenarios import read_scenarios
from reldossier.read.validation import validate, with_defaults
from reldossier.read.yaml_tree import read_yaml
from reldossier.records.catalogue import Catalogue
from reldossier.records.design import Design
from reldossier.records.product import Product, ProductSpec
from reldossier.records.text import Text

DEEPEST_NESTING = 20
PRODUCT_ID = re.compile(r"\w([\w.+-]*[\w+])?")
_NOTES = re.compile(r"notes(\.customer)?(?:\.([a-z]{2,3}(?:-[a-z]{2,8})?))?\.md", re.IGNORECASE)


def read_product(catalogue: Catalogue, product_id: str) -> Product:
    """Raises InputError with every problem of the product and of those that it contains."""
    return _ProductReader(catalogue).product(product_id, ())


class _ProductReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.done: dict[str, Product | InputError] = {}

    def product(self, product_id: str, outer: tuple[str, ...]) -> Product:
        if product_id not in self.done:
            try:
                self.done[product_id] = self._read(product_id, (*outer, product_id))
            except InputError as refusal:
                self.done[product_id] = refusal
        outcome = self.done[product_id]
        if isinstance(outcome, InputError):
            raise outcome
        return outcome

    def _read(self, product_id: str, chain: tuple[str, ...]) -> Product:
        problems = Problems()
        files = Files(self.catalogue.root, problems)
        files.inputs.update({source.path: source for source in self.catalogue.inputs})
        top = self.catalogue.product_file(product_id)
        folder = posixpath.dirname(top.file)
        if not PRODUCT_ID.fullmatch(product_id):
            problems.error(
                top, f"found the folder name {product_id!r}; expected letters, digits, - _ . and +"
            )
        spec = self._spec(top, files)
        inner = self._contained(spec, chain, files)
        design = read_design(spec, folder, inner, files)
        field = read_field(spec, folder, design, files)
        lab_tests = read_lab_tests(spec, field, files)
        scenarios = read_scenarios(spec, design, files)
        _check_printed(spec, design, problems)
        notes = _read_notes(folder, files)
        if not (problems.has_errors or design or field or lab_tests or spec.schemes):
            problems.error(top, "nothing to report on; expected a BOM, field data, lab_tests or schemes")
        problems.raise_errors()
        for path in files.tables(folder) + files.tables(f"{folder}/field"):
            if path not in files.inputs and not path.lower().endswith(".txt"):
                problems.warning(Location(path), "this table is not read; name it in product.yaml or move it")
        for product in inner.values():
            files.inputs.update({source.path: source for source in product.inputs})
        return Product(
            id=product_id,
            spec=spec,
            design=design,
            field=field,
            lab_tests=lab_tests,
            scenarios=scenarios,
            notes=notes,
            contains=tuple(
                sorted({*inner, *(name for product in inner.values() for name in product.contains)})
            ),
            inputs=tuple(sorted(files.inputs.values())),
            tables=tuple(files.readings),
            warnings=tuple(problems),
        )

    def _spec(self, top: Location, files: Files) -> ProductSpec:
        source = files.read(top.file)
        tree = read_yaml(source, files.problems) if source else None
        if tree is None:
            raise InputError(files.problems)
        if self.catalogue.defaults:
            tree = with_defaults(tree, self.catalogue.defaults)
        spec = validate(ProductSpec, tree, files.problems)
        if spec is None and "name" not in tree:
            # The error stands; a stand-in lets the tables be checked in the same run.
            tree["name"], tree.locations["name"] = top.file, top
            spec = validate(ProductSpec, tree, files.problems)
        if spec is None:
            raise InputError(files.problems)
        return spec

    def _contained(self, spec: ProductSpec, chain: tuple[str, ...], files: Files) -> dict[str, Product]:
        found = {}
        for assembly in spec.assemblies.values():
            name, location = assembly.product, assembly.at("product")
            if name is None:
                continue
            siblings = files.listing(self.catalogue.products)
            if name in chain:
                cycle = " → ".join((*chain[chain.index(name) :], name))
                files.problems.error(
                    location, f"product: a cycle, in which a product contains itself: {cycle}"
                )
            elif len(chain) > DEEPEST_NESTING:
                files.problems.error(location, f"product: nested deeper than the limit of {DEEPEST_NESTING}")
            elif name not in siblings:
                hint = did_you_mean(name, siblings)
                files.problems.error(
                    location, f"product: found {name!r}; expected a sibling folder's name{hint}"
                )
            else:
                try:
                    found[name] = self.product(name, chain)
                    files.problems.extend(found[name].warnings)
                except InputError as refusal:
                    files.problems.extend(refusal.problems)
        return found


def _check_printed(spec: ProductSpec, design: Design | None, problems: Problems) -> None:
    known = [assembly.id for assembly in design.assemblies] if design else []
    for figure in spec.printed:
        if figure.assembly is not None and figure.assembly not in known:
            hint = did_you_mean(figure.assembly, known)
            message = f"assembly: found {figure.assembly!r}; expected an assembly's name{hint}"
            problems.error(figure.at("assembly"), message)


def _read_notes(folder: str, files: Files) -> dict[str, Text]:
    notes: dict[str, dict[str, str]] = {"internal": {}, "customer": {}}
    for name in files.listing(folder):
        if (match := _NOTES.fullmatch(name)) and (source := files.read(f"{folder}/{name}")):
            text = decode_text(source, files.problems) or ""
            notes["customer" if match[1] else "internal"][match[2] or ""] = text.strip()
    return {edition: Text.of(versions) for edition, versions in notes.items()}
