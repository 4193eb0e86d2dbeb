"""Relays, switches, breakers, connectors and sockets. `stress` is load over rated resistive current."""

import math

from reldossier.models.mil_hdbk_217f.formulas.terms import Point, Values, arrhenius, band, closing, shown
from reldossier.records.rating import Terms


def relay(constants: Values, inputs: Values, point: Point) -> Terms:
    """13.1. The handbook's λb is shown as its value at 25 °C times πT."""
    activation = band(constants["activation"], inputs["rated_temperature"])
    factors = (
        ("pi_t", arrhenius(activation, point.temperature)),
        ("pi_l", _load_factor(constants, inputs)),
        ("pi_c", constants["pi_c"][inputs["contacts"]]),
        ("pi_cyc", _cycling_factor(inputs["operations"], inputs["commercial"])),
        ("pi_f", inputs["pi_f"]),
    )
    used = (("temperature", point.temperature), *shown(inputs, "stress", "operations"))
    return Terms(inputs["base"], (*factors, *closing(inputs, point)), used)


def switch(constants: Values, inputs: Values, point: Point) -> Terms:
    """14.1. Only toggles and pushbuttons count their contacts."""
    factors = [("pi_l", _load_factor(constants, inputs))]
    if "contacts" in inputs:
        factors.append(("pi_c", constants["contact_count"][inputs["contacts"]] ** 0.33))
    return Terms(inputs["base"], (*factors, *closing(inputs, point)), shown(inputs, "stress"))


def breaker(constants: Values, inputs: Values, point: Point) -> Terms:
    """14.2, for a breaker that does not also serve as the power switch."""
    return Terms(inputs["base"], (("pi_c", inputs["poles"]), *closing(inputs, point)))


def connector(constants: Values, inputs: Values, point: Point) -> Terms:
    """15.1, for a mated pair, of which an adjustment may count a share. `matings` is per 1000 h."""
    factors = (
        ("pi_t", arrhenius(constants["activation"], point.temperature)),
        ("pi_k", band(constants["pi_k"], inputs["matings"])),
        *shown(constants, "share_of_pair"),
    )
    used = (("temperature", point.temperature), *shown(inputs, "matings"))
    return Terms(inputs["base"], (*factors, *closing(inputs, point)), used)


def contact_heating(constants: Values, gauge: float, amperes: float) -> float:
    """The rise of a connector's insert, in K."""
    return band(constants["heating"], gauge) * math.pow(amperes, 1.85)


def socket(constants: Values, inputs: Values, point: Point) -> Terms:
    """15.2."""
    pi_p = math.exp(((inputs["pins"] - 1) / 10) ** 0.39)
    return Terms(inputs["base"], (("pi_p", pi_p), *closing(inputs, point)), shown(inputs, "pins"))


def _load_factor(constants: Values, inputs: Values) -> float:
    return math.exp((inputs["stress"] / constants["load"][inputs["load"]]) ** 2)


def _cycling_factor(operations: float, commercial: bool) -> float:
    if not commercial:
        return max(0.1, operations / 10)
    return (operations / 100) ** 2 if operations > 1000 else max(1.0, operations / 10)
