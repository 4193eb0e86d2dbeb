"""A product folder through read, parts and models to a Product, with every problem found in one run."""

import posixpath
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from reldossier import models
from reldossier.loading.analyses import load_failure_modes, load_wearing
from reldossier.loading.trials import with_guesses_tried
from reldossier.problems import InputError, Problems, did_you_mean
from reldossier.read.catalogue import catalogue_around, read_catalogue
from reldossier.read.design import assemble, read_boms
from reldossier.read.field import read_field
from reldossier.read.files import Files
from reldossier.read.lab_tests import read_lab_tests
from reldossier.read.names import with_one_spelling
from reldossier.read.photo import read_photo
from reldossier.read.product import PRODUCT_ID, check_printed, read_notes, read_spec
from reldossier.read.scenarios import check_mission, check_scenarios, with_structure_changed
from reldossier.read.strays import name_product_strays
from reldossier.read.tables import collector_paused
from reldossier.records.catalogue import Catalogue
from reldossier.records.design import Design
from reldossier.records.product import Product, ProductSpec
from reldossier.records.scenarios import Scenario

DEEPEST_NESTING = 20


def load_catalogue(root: Path, problems: Problems) -> Catalogue:
    """The catalogue at `root`, whose defaults may hold every model's keys."""
    return read_catalogue(root, problems, schema=models.Settings)


def load_folder(folder: Path) -> Product:
    problems = Problems()
    catalogue = catalogue_around(folder, problems, models.Settings)
    problems.raise_errors()
    product = load_product(catalogue, folder.name)
    return replace(product, warnings=tuple(dict.fromkeys([*problems, *product.warnings])))


def load_product(catalogue: Catalogue, product_id: str) -> Product:
    """Raises InputError with every problem of the product and of those that it contains."""
    return _Loader(catalogue).product(product_id, ())


class _Loader:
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
        if not PRODUCT_ID.fullmatch(unicodedata.normalize("NFC", product_id)):
            problems.error(
                top, f"found the folder name {product_id!r}; expected letters, digits, - _ . and +"
            )
        spec = read_spec(models.ProductSpec, self.catalogue, top, files)
        inner = self._contained(spec, chain, files)
        rater = models.Rater(spec.prediction, files, spec.assemblies)
        design = self._design(spec, folder, inner, rater, files, is_contained=len(chain) > 1)
        field = read_field(spec, folder, design, files)
        lab_tests = read_lab_tests(spec, field, files)
        scenarios = _scenarios(spec, design, rater)
        wearing = load_wearing(spec, design, inner, problems)
        failure_modes = load_failure_modes(spec, design, folder, files)
        check_printed(spec, design, problems)
        notes, photo = read_notes(folder, files), read_photo(spec, files)
        if not (problems.has_errors or design or field or lab_tests or spec.schemes):
            problems.error(top, "nothing to report on; expected a BOM, field data, lab_tests or schemes")
        if problems.has_errors and not (design or field):
            name_product_strays(folder, files)  # one of them may be what is missing
        problems.raise_errors()
        for product in inner.values():
            files.inputs.update({source.path: source for source in product.inputs})
        name_product_strays(folder, files)
        return Product(
            id=product_id,
            spec=spec,
            design=design and with_guesses_tried(design, rater),
            field=field,
            lab_tests=lab_tests,
            scenarios=scenarios,
            notes=notes,
            contains=tuple(
                sorted({name for product in inner.values() for name in (product.id, *product.contains)})
            ),
            inner=tuple(inner.values()),
            inputs=tuple(sorted(files.inputs.values())),
            tables=tuple(files.readings),
            warnings=tuple(problems),
            wearing=wearing,
            failure_modes=failure_modes,
            photo=photo,
        )

    def _contained(self, spec: ProductSpec, chain: tuple[str, ...], files: Files) -> dict[str, Product]:
        found = {}
        for assembly in spec.assemblies.values():
            name, location = assembly.product, assembly.at("product")
            if name is None:
                continue
            siblings = {
                unicodedata.normalize("NFC", each): each for each in files.listing(self.catalogue.products)
            }
            if siblings.get(name) in chain:
                cycle = " → ".join((*chain[chain.index(siblings[name]) :], name))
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
                    found[name] = self.product(siblings[name], chain)
                    files.problems.extend(found[name].warnings)
                except InputError as refusal:
                    files.problems.extend(refusal.problems)
        return found

    @collector_paused()
    def _design(
        self,
        spec: ProductSpec,
        folder: str,
        inner: Mapping[str, Product],
        rater: models.Rater,
        files: Files,
        *,
        is_contained: bool,
    ) -> Design | None:
        lists = read_boms(spec, folder, files)
        lists = lists._replace(boms=with_one_spelling(lists.boms, spec.assemblies))
        check_mission(spec.prediction, files.problems)
        rows = lists.rows()
        parts = rater.parts(rows)
        if not (design := assemble(spec, lists, parts, inner, files.problems)):
            return None
        checks = self.catalogue.settings.constants_checked
        design = replace(design, statements=rater.statements(parts), checks=checks)
        return design if is_contained else models.with_alternatives(design, rows, rater)


@collector_paused()
def _scenarios(spec: ProductSpec, design: Design | None, rater: models.Rater) -> tuple[Scenario, ...]:
    check_scenarios(spec, design, rater.problems)
    if design is None:
        return ()
    scenarios = []
    for name, scenario in spec.scenarios.items():
        assemblies = models.with_parts_changed(design, scenario, rater)
        assemblies = with_structure_changed(assemblies, scenario, rater.problems)
        scenarios.append(Scenario(name, scenario, replace(design, assemblies=assemblies)))
    return tuple(scenarios)
