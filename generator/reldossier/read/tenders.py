"""products/tenders/*.yaml to Tenders."""

from collections.abc import Collection
from pathlib import PurePosixPath

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.catalogue import check_language
from reldossier.read.files import Files
from reldossier.read.product import PRODUCT_ID
from reldossier.read.validation import validate
from reldossier.read.yaml_tree import read_yaml
from reldossier.records.catalogue import Catalogue
from reldossier.records.tender import Requirement, Tender, TenderSpec


def read_tenders(
    catalogue: Catalogue, product_ids: Collection[str], problems: Problems
) -> tuple[Tender, ...]:
    """The tenders that were read without an error."""
    folder = f"{catalogue.products}/tenders"
    tenders = []
    for name in Files(catalogue.root, problems).listing(folder) if "tenders" not in product_ids else ():
        path = PurePosixPath(folder, name)
        if path.suffix == ".yml" or (path.suffix == ".yaml" and not PRODUCT_ID.fullmatch(path.stem)):
            problems.error(
                Location(str(path)), "expected a file name of letters, digits, - and _ that ends in .yaml"
            )
        elif path.suffix == ".yaml":
            found = Problems()
            tender = _read_tender(path, catalogue, product_ids, found)
            problems.extend(found)
            if tender and not found.has_errors:
                tenders.append(tender)
    return tuple(tenders)


def _read_tender(
    path: PurePosixPath, catalogue: Catalogue, known: Collection[str], problems: Problems
) -> Tender | None:
    source = Files(catalogue.root, problems).read(str(path))
    tree = read_yaml(source, problems) if source else None
    spec = validate(TenderSpec, tree, problems) if tree is not None else None
    if source is None or spec is None:
        return None
    language = spec.language or catalogue.settings.languages[0]
    check_language(language, catalogue.root, spec.at("language"), problems)
    _check_products(spec, known, "a product of the catalogue", problems)
    for requirement in spec.requirements:
        _check_products(requirement, spec.products, "one of the tender's products", problems)
    return Tender(path.stem, spec, language, source)


def _check_products(
    spec: TenderSpec | Requirement, known: Collection[str], expected: str, problems: Problems
) -> None:
    for index, name in enumerate(spec.products):
        if name not in known:
            message = f"products: found {name!r}; expected {expected}{did_you_mean(name, known)}"
            problems.error(spec.at("products", index), message)
