"""What is stated of a part's use, to its stresses."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from reldossier.parts.facts import marked
from reldossier.records.parts import Description, Family, RowText, Stresses

Layer = Mapping[str, Any]
"""Keys of `stresses` with their values, from one rule or from a row's columns."""


class Load(NamedTuple):
    """The applied quantity and the rating whose ratio is a stress."""

    applied: str
    rating: str
    unit: str


VOLTAGE = Load("voltage", "rated_voltage", "V")
POWER = Load("dissipation", "rated_power", "W")
CURRENT = Load("current", "rated_current", "A")
LOADS: dict[Family, Load] = {
    "capacitor": VOLTAGE,
    "diode": VOLTAGE,
    "transistor": VOLTAGE,
    "resistor": POWER,
    "potentiometer": POWER,
    "relay": CURRENT,
    "switch": CURRENT,
}
SEMICONDUCTORS = ("diode", "transistor")
# These work at their rated voltage or current, so their stress is that of their power.
REGULATORS = ("zener", "suppressor", "current-regulator")


class Overstressed(ValueError):
    """The message says by what."""


def with_stresses(description: Description, layers: Sequence[Layer]) -> Description:
    """Later layers overrule earlier ones. Raises Overstressed."""
    load = LOADS.get(description.type.family)
    stated: dict[str, Any] = {}
    broader = None  # a stress that a stronger layer's applied quantity replaces, if there is a rating for it
    for layer in layers:
        if "stress" in layer and load and load is not POWER:
            stated.pop(load.applied, None)
        elif load and load.applied in layer and "stress" in stated:
            broader = stated.pop("stress")
        stated |= layer
    notes = tuple(layer["value"] for layer in reversed(layers) if "value" in layer)
    qualities = tuple(layer["quality"] for layer in reversed(layers) if "quality" in layer)
    stresses = Stresses(stated, notes, qualities)

    ratio = stated.get("stress")
    derived = (
        _applied_over_rated(load, description.text, stresses, may_assume=ratio is None) if load else None
    )
    ratio = _first_known(ratio, derived, broader)
    if ratio is not None and ratio > 1:
        raise Overstressed(f"its stress is {ratio:g}; expected applied over rated stress of at most 1")
    # The papers' derating S of a semiconductor is that of its power.
    if description.type.family not in SEMICONDUCTORS:
        ratio, power, current = _first_known(ratio, stated.get("derating")), None, None
    else:
        current = _applied_over_rated(CURRENT, description.text, stresses, may_assume=False)
        power = _applied_over_rated(POWER, description.text, stresses, may_assume=False)
        if description.type.kind in REGULATORS:
            ratio, power = None, _first_known(ratio, power)
        power = _first_known(power, stated.get("derating"))
    return replace(description, stresses=Stresses(stated, notes, qualities, ratio, power, current))


def _first_known(*values: float | None) -> float | None:
    return next((value for value in values if value is not None), None)


def _applied_over_rated(load: Load, text: RowText, stresses: Stresses, may_assume: bool) -> float | None:
    if (applied := stresses.stated.get(load.applied)) is None:
        return None
    own = marked(load.rating, text, stresses)
    rated = own or (marked("chip_power", text, stresses) if may_assume and load is POWER else None)
    if not rated:
        return None
    ratio = float(f"{applied / rated:.12g}")
    if ratio > 1:
        origin = "rating" if own else "size's usual rating"
        raise Overstressed(
            f"its {load.applied} of {applied:g} {load.unit} is above its {origin} of "
            f"{rated:.4g} {load.unit}; if that is not its rating, give the true one "
            "as `value` under `stresses`"
        )
    return ratio
