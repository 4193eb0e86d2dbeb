"""The part-stress models of MIL-HDBK-217F Notice 2, one function for each family."""

from functools import lru_cache

from reldossier.compute.stress import boards, electromechanical, microcircuits, passives, semiconductors
from reldossier.compute.stress.terms import Formula, Point, Terms
from reldossier.records.stress import PartStress

FORMULAS: dict[str, Formula] = {
    "microcircuit": microcircuits.microcircuit,
    "diode": semiconductors.diode,
    "bipolar": semiconductors.bipolar,
    "fet": semiconductors.fet,
    "thyristor": semiconductors.thyristor,
    "optoelectronic": semiconductors.optoelectronic,
    "resistor": passives.resistor,
    "capacitor": passives.capacitor,
    "winding": passives.winding,
    "crystal": passives.crystal,
    "unstressed": passives.unstressed,
    "relay": electromechanical.relay,
    "switch": electromechanical.switch,
    "breaker": electromechanical.breaker,
    "connector": electromechanical.connector,
    "socket": electromechanical.socket,
    "through_hole": boards.through_hole,
    "surface_mount": boards.surface_mount,
}
# In the others, temperature and environment scale the whole rate, whatever the other inputs are.
ADDITIVE = ("microcircuit", "surface_mount")


@lru_cache(maxsize=4096)
def stress_terms(stress: PartStress, temperature: float, environment: str) -> Terms | None:
    """One part at the product's temperature. None beyond its rating, or where the handbook has no factor."""
    model = stress.model
    if model is None or temperature > stress.hottest or environment not in model.environment_factors:
        return None
    point = Point(temperature + stress.rise, model.environment_factors[environment])
    return FORMULAS[model.formula](model.constants, stress.inputs, point)
