"""The ways of rating a part, one in each folder. Code outside this package uses only the names below."""

from reldossier.models.alternatives import with_alternatives
from reldossier.models.blank_tables import BlankLibrary, blank_library, library_forms
from reldossier.models.library import STARTING_LIBRARY
from reldossier.models.rater import Rater
from reldossier.models.scenarios import with_parts_changed
from reldossier.models.schema import PredictionSpec, ProductSpec, Settings

__all__ = [
    "STARTING_LIBRARY",
    "BlankLibrary",
    "PredictionSpec",
    "ProductSpec",
    "Rater",
    "Settings",
    "blank_library",
    "library_forms",
    "with_alternatives",
    "with_parts_changed",
]
