"""Reliability dossiers from product folders. The names in `__all__` are the whole public API."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reldossier.problems import InputError, SetupError
from reldossier.version import VERSION as __version__

if TYPE_CHECKING:
    from reldossier.records.product import Product

__all__ = ["InputError", "SetupError", "__version__", "build_catalogue", "get_results", "load_product"]


def load_product(folder: str | os.PathLike[str]) -> Product:
    """Read a product folder, with its catalogue's defaults. Raises InputError with every problem found."""
    from reldossier.loading import load_folder

    return load_folder(Path(os.path.abspath(folder)))


def get_results(product: Product) -> dict[str, Any]:
    """The product's figures, with the keys of the results file."""
    from reldossier.render.exports.results_file import plain
    from reldossier.results.product import compute_results

    return dict(plain(compute_results(product)))


def build_catalogue(folder: str | os.PathLike[str], *, pdf: bool = True, jobs: int = 1) -> Path:
    """Build the catalogue's pages, PDFs and site, and return the site's folder.

    With more than one job, call it under `if __name__ == "__main__":`, as workers are spawned.
    """
    from reldossier.publish.build import build_site

    return build_site(Path(folder), pdf=pdf, jobs=jobs)
