"""What every part-stress model takes and gives. Rates are per 10⁶ h, temperatures in °C."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from reldossier.records.rating import Named, Terms

# As the handbook has them: k in eV/K, and 273 for 273.15.
BOLTZMANN = 8.617e-5
KELVIN = 273

Values = Mapping[str, Any]


class Point(NamedTuple):
    """The part's own temperature, and the factor of its environment."""

    temperature: float
    pi_e: float


Formula = Callable[[Values, Values, Point], Terms]


def acceleration(kelvins: float, temperature: float, reference: float = 298) -> float:
    """The Arrhenius factor, for an activation energy given as Ea/k."""
    return math.exp(-kelvins * (1 / (temperature + KELVIN) - 1 / reference))


def arrhenius(electron_volts: float, temperature: float, reference: float = 298) -> float:
    return acceleration(electron_volts / BOLTZMANN, temperature, reference)


def band(table: Sequence[Sequence[float]], value: float) -> float:
    """From pairs of upper limit and figure. The last pair also serves for what lies beyond it."""
    return next((figure for limit, figure in table if value <= limit), table[-1][1])


def closing(inputs: Values, point: Point) -> Named:
    """πQ, for a family that has one, and πE."""
    quality = (("pi_q", inputs["pi_q"]),) if "pi_q" in inputs else ()
    return (*quality, ("pi_e", point.pi_e))


def shown(inputs: Values, *names: str) -> Named:
    return tuple((name, inputs[name]) for name in names if name in inputs)
