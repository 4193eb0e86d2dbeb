"""Resistors, capacitors, windings, crystals, and the parts that only the environment acts on."""

import math

from reldossier.models.mil_hdbk_217f.formulas.terms import Point, Values, arrhenius, band, closing, shown
from reldossier.records.rating import Terms

# The printed table of πP starts here; without the floor an idle resistor would never fail.
LEAST_POWER = 0.001


def resistor(constants: Values, inputs: Values, point: Point) -> Terms:
    """9.1. `dissipation` is in W, and `stress` is dissipated over rated power."""
    scale, slope = constants["pi_s"]
    factors = (
        ("pi_t", arrhenius(constants["activation"], point.temperature)),
        ("pi_p", max(inputs["dissipation"], LEAST_POWER) ** 0.39),
        ("pi_s", scale * math.exp(slope * inputs["stress"])),
    )
    used = (("temperature", point.temperature), *shown(inputs, "stress", "dissipation"))
    return Terms(inputs["base"], (*factors, *closing(inputs, point)), used)


def capacitor(constants: Values, inputs: Values, point: Point) -> Terms:
    """10.1. `capacitance` is in µF, and `stress` is peak over rated voltage."""
    knee, power = constants["pi_v"]
    factors = [
        ("pi_t", arrhenius(constants["activation"], point.temperature)),
        ("pi_c", inputs["capacitance"] ** constants["capacitance_exponent"]),
        ("pi_v", (inputs["stress"] / knee) ** power + 1),
    ]
    if "series_resistance" in inputs:
        factors.append(("pi_sr", band(constants["pi_sr"], inputs["series_resistance"])))
    used = (("temperature", point.temperature), *shown(inputs, "stress", "capacitance", "series_resistance"))
    return Terms(inputs["base"], (*factors, *closing(inputs, point)), used)


def winding(constants: Values, inputs: Values, point: Point) -> Terms:
    """11.1 and 11.2. The temperature is the hot spot's."""
    pi_t = arrhenius(constants["activation"], point.temperature)
    used = (("temperature", point.temperature),)
    return Terms(inputs["base"], (("pi_t", pi_t), *closing(inputs, point)), used)


def crystal(constants: Values, inputs: Values, point: Point) -> Terms:
    """19.1. `frequency` is in MHz."""
    base = inputs["base"] * inputs["frequency"] ** 0.23
    return Terms(base, closing(inputs, point), shown(inputs, "frequency"))


def unstressed(constants: Values, inputs: Values, point: Point) -> Terms:
    """Solid-state relays (13.2), connections (17.1) and fuses (22.1)."""
    return Terms(inputs["base"], closing(inputs, point))
