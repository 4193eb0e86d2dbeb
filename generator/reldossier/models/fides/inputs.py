"""What is known of a part, completed with defaults to the inputs of its formula.

The defaults of this file are the project's own, and no part of FIDES.
"""

import math
from typing import NamedTuple

from reldossier.models.fides.formulas import Contacts, Physics
from reldossier.models.fides.keys import Mounting, Vias
from reldossier.models.fides.packages import package_of
from reldossier.models.fides.reading import STAND_IN, Reading
from reldossier.models.fides.tables import SEMICONDUCTORS, Formula, TypeRow
from reldossier.records.rating import Named

USUAL_STRESS = 0.5
HUMIDITY_STAND_IN = "humidity_term"
# Of a junction, in K. Any other takes 10.
_USUAL_RISES = {
    "ic-processor": 25.0,
    "ic-fpga": 25.0,
    "q-bipolar-power": 40.0,
    "q-mos-power": 40.0,
    "q-igbt": 40.0,
}
_MOUNTING: dict[Mounting, float] = {
    "press-fit": 1,
    "wrapped-wire": 2,
    "wrapped-braid": 3,
    "through-hole": 6,
    "smd": 10,
}
_USUAL_MOUNTING: Mounting = "through-hole"
_VIAS: dict[Vias, float] = {"through": 0.25, "blind": 0.5, "micro": 1, "in-pad": 2.5}
# The finest track or gap of classes 1 to 6, in µm.
_TRACKS = (500, 310, 210, 150, 125, 100)
# The sources give SPST, DPDT, 3PDT and 4PDT. Another form takes the next larger, or else the largest.
_POLES = {"SPST": 1.0, "SPDT": 3.0, "DPST": 3.0, "DPDT": 3.0, "3PST": 4.25, "3PDT": 4.25}
_MOST_POLES = 5.5
_KEYS: dict[Formula, set[str]] = {
    "resistor": {"stress", "dissipation"},
    "capacitor": {"stress", "voltage"},
    "film-capacitor": {"stress", "voltage", "pi_film"},
    "fuse": {"stress", "current"},
    "connector": {"mounting", "matings"},
    "pcb": {"planes", "points", "track_width", "vias"},
    "relay": {"stress", "current", "load"},
    "switch": {"stress", "current", "load"},
    "power": {"pi_pw"},
}


class Inputs(NamedTuple):
    physics: Physics
    shown: Named = ()
    """What the working prints of them, other than stress and temperature."""


def keys_taken(row: TypeRow) -> set[str]:
    """The keys of `stresses` that bear on such a part's rate."""
    keys = {"value", "ambient_rise", "part_manufacturing", *_KEYS.get(row.formula, ())}
    keys |= set() if row.formula == "pcb" else {"temperature_rise"}
    keys |= set() if row.formula in ("pcb", "connector") else {"placement"}
    keys |= {"dissipation", "package_group"} if row.formula in SEMICONDUCTORS else set()
    keys |= {"elements"} if _has_elements(row) else set()
    keys |= {"stress", "voltage"} if row.id == "d-signal" else set()
    return keys | ({"stress"} if row.id.startswith("x-oscillator") else set())


def inputs_of(part: Reading, row: TypeRow, points: float) -> Inputs:
    """`points` is an estimate of the pins in the part's assembly, which only a board needs."""
    if row.formula in SEMICONDUCTORS:
        return _semiconductor(part, row)
    if row.formula == "pcb":
        return _board(part, row, points)
    rise = part.stated.get("temperature_rise", None if row.formula == "resistor" else row.delta_t)
    stress = _stress(part, row) if "stress" in keys_taken(row) else None
    physics = Physics(row, stress, rise)
    if row.formula == "connector":
        return _connector(part, physics)
    if row.formula in ("relay", "switch"):
        return _electromechanical(part, physics)
    if row.formula == "piezo":
        rated = part.given("rated_temperature", 70.0)
        return Inputs(physics._replace(rated_temperature=rated), (("rated_temperature", rated),))
    if row.formula == "fuse" and part.says("resettable"):
        part.assume(STAND_IN, row)
    return _with_elements(part, Inputs(physics))


def _stress(part: Reading, row: TypeRow) -> float:
    ratio = part.description.stresses.ratio
    if row.formula == "fuse" and "current" in part.stated and (rated := part.known("rated_current")):
        ratio = part.stated["current"] / rated
    if row.formula == "resistor" and "stress" not in part.stated and "dissipation" in part.stated:
        part.given("rated_power", None)
    return part.assume("stress", USUAL_STRESS) if ratio is None else ratio


def _has_elements(row: TypeRow) -> bool:
    return row.id == "r-network" or (row.formula in SEMICONDUCTORS and row.formula != "ic")


def _with_elements(part: Reading, inputs: Inputs) -> Inputs:
    row = inputs.physics.row
    if not _has_elements(row):
        return inputs
    count = part.stated.get("elements")
    if count is None and row.id == "r-network":
        marked = next(part.search(r"(?<![\w.])([2-9]|1\d) ?[x×] ?\d"), None)
        count = int(marked[1]) if marked else part.assume("elements", 4)
    count = count or part.named("elements") or 1
    shown = (("elements", float(count)),) if count > 1 else ()
    return Inputs(inputs.physics._replace(scale=math.sqrt(count)), inputs.shown + shown)


def _semiconductor(part: Reading, row: TypeRow) -> Inputs:
    package, pins = package_of(part, row)
    rise, watts = part.stated.get("temperature_rise"), part.stated.get("dissipation")
    if rise is None and watts is not None and package.resistance:
        rise = watts * part.assume("thermal_resistance", package.resistance)
    elif rise is None:
        rise = part.assume("temperature_rise", _USUAL_RISES.get(row.id, 10.0))
    stress = _stress(part, row) if row.id == "d-signal" else None
    physics = Physics(row, stress, rise, package=package)
    return _with_elements(part, Inputs(physics, (("pins", float(pins)),) if pins else ()))


def _connector(part: Reading, physics: Physics) -> Inputs:
    usual = 1 if part.type.family == "connection" or physics.row.id == "j-coaxial" else None
    contacts = part.contacts() or usual or part.assume("pins", 10)
    mounting: Mounting = (
        part.stated.get("mounting") or part.named("mounting") or part.assume("mounting", _USUAL_MOUNTING)
    )
    matings_a_year = 8.76 * part.given("matings", 0.0)
    mating = 0.2 * math.pow(max(1.0, matings_a_year), 0.25)
    shown = (("pins", float(contacts)), ("pi_mounting", _MOUNTING[mounting]), ("pi_mating", mating))
    return Inputs(physics._replace(scale=_MOUNTING[mounting] * math.sqrt(contacts) * mating), shown)


def _board(part: Reading, row: TypeRow, estimate: float) -> Inputs:
    layers, points = part.given("planes", 4), part.given("points", estimate)
    width = part.given("track_width", 150.0)
    grade = 1.0 + next(index for index, least in enumerate(_TRACKS) if width >= least)
    vias: Vias = part.given("vias", "through")
    shown = (
        ("planes", float(layers)),
        ("points", points),
        ("pi_class", grade),
        ("pi_technology", _VIAS[vias]),
    )
    return Inputs(Physics(row, scale=math.sqrt(layers) * points / 2 * grade * _VIAS[vias]), shown)


def _electromechanical(part: Reading, physics: Physics) -> Inputs:
    part.assume(HUMIDITY_STAND_IN, None)
    is_relay = physics.row.formula == "relay"
    poles = _POLES.get(part.given("contacts", "DPDT" if is_relay else "SPST"), _MOST_POLES)
    is_light = part.given("rated_current", 0.0) < 2
    thermal, electrical, mechanical = (1.8, 1.5, 3.0) if is_light else (1.2, 1.2, 1.0)
    is_gold = part.says("gold") or (not part.says("silver") and part.assume("contact_material", True))
    vibration = mechanical * (1.5 if is_gold else 1.0)
    seal, load = 1.0 if part.says("hermetic") else 3.0, part.given("load", "resistive")
    if is_relay:
        contacts = Contacts(thermal, electrical, seal, vibration, poles, load)
    else:
        contacts = Contacts(1.11, 0.56 * electrical, 0.56 * poles * seal, 1.11 * vibration, poles, load)
    return Inputs(physics._replace(contacts=contacts), (("pi_pole", poles),))
