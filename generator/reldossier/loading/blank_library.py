"""A product folder to the blank library that it needs. The libraries that it names need not exist."""

import posixpath
from pathlib import Path

from reldossier import models
from reldossier.problems import Problems
from reldossier.read.catalogue import catalogue_around
from reldossier.read.design import read_boms
from reldossier.read.files import Files
from reldossier.read.product import read_spec


def load_blank_library(model: str, folder: Path, problems: Problems) -> models.BlankLibrary:
    """Raises InputError."""
    catalogue = catalogue_around(folder, problems, models.Settings)
    problems.raise_errors()
    files, top = Files(catalogue.root, problems), catalogue.product_file(folder.name)
    spec = read_spec(models.ProductSpec, catalogue, top, files)
    rows = read_boms(spec, posixpath.dirname(top.file), files).rows()
    problems.raise_errors()
    swapped_in = [
        each.rate_id for scenario in spec.scenarios.values() for each in scenario.parts if each.rate_id
    ]
    blank = models.blank_library(model, spec.prediction, rows, swapped_in, problems)
    if not blank.rows:
        problems.error(top, "no part of this product's own BOM needs a rate from a library")
    problems.raise_errors()
    return blank
