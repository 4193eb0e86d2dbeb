"""The part-stress models of MIL-HDBK-217F Notice 2, one function for each family."""

from reldossier.models.mil_hdbk_217f.formulas import (
    boards,
    electromechanical,
    microcircuits,
    passives,
    semiconductors,
)
from reldossier.models.mil_hdbk_217f.formulas.terms import Formula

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
# Here temperature, environment and quality scale the whole rate, whatever the other inputs are.
IN_PROPORTION = FORMULAS.keys() - {"microcircuit", "surface_mount", "relay"}
UNHEATED = {"crystal", "unstressed", "switch", "breaker", "socket", "through_hole", "surface_mount"}
