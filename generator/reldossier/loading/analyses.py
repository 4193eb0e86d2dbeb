"""What the service life and the FMEDA need of a product's folder."""

from collections.abc import Mapping

from reldossier.parts.failure_modes import split_by_mode
from reldossier.parts.wearing import find_wearing
from reldossier.problems import Location, Problems
from reldossier.read.files import Files
from reldossier.read.worksheet import find_worksheet, read_worksheet
from reldossier.records.design import Design
from reldossier.records.fmeda import FailureModes, FmedaSpec
from reldossier.records.product import Product, ProductSpec
from reldossier.records.service_life import WearingParts


def load_wearing(
    spec: ProductSpec, design: Design | None, inner: Mapping[str, Product], problems: Problems
) -> WearingParts | None:
    """None unless the product, or one that it contains, says something of its life."""
    contained = {name: product.wearing for name, product in inner.items() if product.wearing}
    if design is None:
        if spec.life_limited and not problems.has_errors:
            problems.error(spec.at("life_limited"), "life_limited: there is no BOM to find these parts in")
        return None
    if not (spec.life_limited or spec.claims.service_life or contained):
        return None
    return find_wearing(design, spec.life_limited, contained, problems)


def load_failure_modes(
    spec: ProductSpec, design: Design | None, folder: str, files: Files
) -> FailureModes | None:
    source = find_worksheet(spec.fmeda, folder, files)
    if not (source or spec.states("fmeda")):
        return None
    if design is None:
        if not files.problems.has_errors:
            location = Location(source.path) if source else spec.at("fmeda")
            files.problems.error(location, "fmeda: there is no BOM whose failures could be divided")
        return None
    settings = spec.fmeda or FmedaSpec()
    entries = read_worksheet(source, settings.worksheet, files) if source else []
    return split_by_mode(design, settings, entries, files.problems)


def unassessed_modes(design: Design) -> FailureModes:
    """For the first worksheet of a product that has no FMEDA yet."""
    return split_by_mode(design, FmedaSpec(), (), Problems())
