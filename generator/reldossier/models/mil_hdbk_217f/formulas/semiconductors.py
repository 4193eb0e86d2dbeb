"""Discrete semiconductors (section 6). The temperature is the junction's; `stress` is a voltage ratio."""

import math

from reldossier.models.mil_hdbk_217f.formulas.terms import Point, Values, acceleration, closing, shown
from reldossier.records.rating import Named, Terms


def diode(constants: Values, inputs: Values, point: Point) -> Terms:
    """6.1, with bonded contacts (πC = 1). Regulators and suppressors take no stress factor."""
    stress = inputs.get("stress")
    factors = () if stress is None else (("pi_s", _above_floor(stress, 2.43, 0.054)),)
    return _terms(inputs["base"], factors, constants, inputs, point)


def bipolar(constants: Values, inputs: Values, point: Point) -> Terms:
    """6.3, up to 200 MHz."""
    rating = inputs["rated_power"]
    factors = (
        ("pi_a", constants["pi_a"][inputs["application"]]),
        ("pi_r", 0.43 if rating <= 0.1 else rating**0.37),
        ("pi_s", 0.045 * math.exp(3.1 * inputs["stress"])),
    )
    return _terms(inputs["base"], factors, constants, inputs, point)


def fet(constants: Values, inputs: Values, point: Point) -> Terms:
    """6.4, silicon up to 400 MHz. From 2 W on, the rating sets πA."""
    by_power = [factor for least, factor in constants["pi_a_power"] if inputs["rated_power"] >= least]
    pi_a = by_power[-1] if by_power else constants["pi_a"][inputs["application"]]
    return _terms(inputs["base"], (("pi_a", pi_a),), constants, inputs, point)


def thyristor(constants: Values, inputs: Values, point: Point) -> Terms:
    """6.10."""
    factors = (("pi_r", inputs["rated_current"] ** 0.4), ("pi_s", _above_floor(inputs["stress"], 1.9, 0.10)))
    return _terms(inputs["base"], factors, constants, inputs, point)


def optoelectronic(constants: Values, inputs: Values, point: Point) -> Terms:
    """6.11, and the segment displays of 6.12."""
    return _terms(inputs["base"] * inputs.get("characters", 1), (), constants, inputs, point)


def _above_floor(stress: float, exponent: float, floor: float) -> float:
    # Just above 0.3 the diode's power law dips 0.7 % below its floor; a rate must not fall as stress rises.
    return floor if stress <= 0.3 else max(floor, math.pow(stress, exponent))


def _terms(base: float, factors: Named, constants: Values, inputs: Values, point: Point) -> Terms:
    pi_t = acceleration(constants["kelvins"], point.temperature)
    return Terms(
        base,
        (("pi_t", pi_t), *factors, *closing(inputs, point)),
        (
            ("temperature", point.temperature),
            *shown(inputs, "stress", "rated_power", "rated_current", "characters"),
        ),
    )
