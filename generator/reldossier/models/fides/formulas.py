"""A part's physical rate in one phase, in FIT, after the FIDES Guide 2022, pp. 110 and 123–180."""

import math
from typing import NamedTuple

from reldossier.models.fides.profile import Exposure, arrhenius
from reldossier.models.fides.tables import Package, TypeRow

HOTTEST_JUNCTION = 175.0


class Contacts(NamedTuple):
    """The factors of a relay or switch, by mechanism."""

    thermal: float
    electrical: float
    cycling: float
    vibration: float
    poles: float
    load: str


class Physics(NamedTuple):
    """All that a part's physical rate depends on, other than the phase."""

    row: TypeRow
    stress: float | None = None
    """Applied over rated. None if the rate does not follow it."""
    rise: float | None = 0.0
    """Above the air around it. None for a resistor, whose rise then follows from its stress."""
    scale: float = 1.0
    """For the number of elements, contacts or points, and for the construction."""
    package: Package | None = None
    contacts: Contacts | None = None
    rated_temperature: float = math.inf
    """Of a quartz part."""

    @property
    def warming(self) -> float:
        return self.row.rise_a * (self.stress or 0.0) if self.rise is None else self.rise


def induced(placement: float, application: float, ruggedising: float, sensitivity: float) -> float:
    """Πinduced, the factor for overstress."""
    return math.pow(placement * application * ruggedising, 0.511 * math.log(sensitivity))


def physical_rate(part: Physics, phase: Exposure) -> float:
    if part.package:
        return _semiconductor(part, part.package, phase)
    if part.contacts:
        return _electromechanical(part, part.contacts, phase)
    return _passive(part, phase)


def _passive(part: Physics, phase: Exposure) -> float:
    row = part.row
    is_damp = row.rh_when == "always" or (row.rh_when == "off" and not phase.powered)
    mechanisms = (
        row.g_th * (_thermal(part, phase.air + part.warming) if phase.powered else 0.0)
        + row.g_tcy * phase.solder
        + row.g_mech * phase.vibration
        + row.g_rh * (phase.damp(row.ea_rh) if is_damp else 0.0)
        + row.g_chem * phase.pollution
    )
    hot_board = math.exp(0.2 * max(0.0, phase.air - 110)) if row.formula == "pcb" else 1.0
    return row.lambda0 * part.scale * hot_board * mechanisms


def _thermal(part: Physics, temperature: float) -> float:
    row, stress = part.row, part.stress or 0.0
    if row.formula == "piezo":
        return (5 if temperature >= part.rated_temperature - 40 else 1) * (5 if stress >= 0.8 else 1)
    electrical = math.pow(stress / row.s_ref, row.s_exp) if row.s_ref else 1.0
    return electrical * arrhenius(row.ea, temperature)


def _semiconductor(part: Physics, package: Package, phase: Exposure) -> float:
    row = part.row
    if phase.powered:
        junction = min(phase.air + part.warming, HOTTEST_JUNCTION)
        # The guide's floor of 0.056 is 0.3^2.4 rounded up; the larger of the two has no dip just above 0.3.
        electrical = 1.0 if part.stress is None else max(0.056, math.pow(part.stress, 2.4))
        steady = part.scale * row.lambda0_th * electrical * arrhenius(row.ea, junction, row.t_ref)
    else:
        steady = package.rh * phase.damp(0.9)
    return (
        steady
        + package.case * phase.case
        + (package.solder + part.scale * row.lambda0_tcy_chip) * phase.solder
        + (package.mech + part.scale * row.lambda0_mech_chip) * phase.vibration
    )


def _electromechanical(part: Physics, contacts: Contacts, phase: Exposure) -> float:
    """For contacts that switch seldom, and a coil at its rated voltage. The humidity term is a stand-in."""
    row, own = part.row, phase.air + part.warming
    # Cold counts against these parts as heat does.
    felt = 40 - 85 / 55 * own if own <= 0 else max(40.0, own)
    working = row.g_th * contacts.thermal * arrhenius(row.ea, felt, 40)
    working += row.g_el * contacts.electrical * contacts.poles * _load(contacts.load, part.stress or 0.0)
    return row.lambda0 * (
        (working if phase.powered else 0.0)
        + row.g_tcy * contacts.cycling * phase.solder
        + row.g_mech * contacts.vibration * contacts.poles * phase.vibration
        + row.g_rh * contacts.poles * phase.damp(row.ea_rh)
    )


def _load(kind: str, current: float) -> float:
    """`current` is applied over rated. A lamp is taken at the contacts' rated voltage."""
    return {"resistive": 0.3, "inductive": 8.0, "lamp": 4.0}[kind] * current**3
