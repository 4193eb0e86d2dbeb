"""The models that rate a part after the libraries, in order. An adjustment follows what it adjusts."""

from reldossier.models.base import Model
from reldossier.models.fides import Fides
from reldossier.models.iec_61709 import Iec61709
from reldossier.models.makers import MakersFigures
from reldossier.models.mil_hdbk_217f import PartStress
from reldossier.models.telcordia import Telcordia
from reldossier.models.vita_51_1 import Vita

MODELS: list[type[Model]] = [
    PartStress,
    Vita,
    Fides,
    Iec61709,
    Telcordia,
    MakersFigures,  # last, as it overrules every method
]
