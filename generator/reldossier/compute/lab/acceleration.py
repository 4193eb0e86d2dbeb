"""Acceleration factors: the hours of use that one hour of test stands for, and doubts about them."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from reldossier.records.acceleration import AccelerationSpec

BOLTZMANN = 8.617333e-5  # eV/K
ZERO_CELSIUS = 273.15
ENERGY_STEP = 0.2
# Judgements of ours, above which a figure is more often a slip than a finding.
HIGH_ENERGY, HIGH_FACTOR = 1.2, 1000


class Doubt(NamedTuple):
    severity: Literal["error", "warning"]
    key: str
    message: str


def arrhenius(energy: float, temperature: float, use_temperature: float) -> float:
    """exp(Ea/k·(1/Tuse − 1/Ttest)), from eV and °C. One mechanism is taken to rule at both temperatures."""
    return math.exp(
        energy / BOLTZMANN * (1 / (use_temperature + ZERO_CELSIUS) - 1 / (temperature + ZERO_CELSIUS))
    )


def factor_of(spec: AccelerationSpec | None) -> float:
    if spec is None:
        return 1.0
    return spec.factor or factor_at(spec, spec.activation_energy or 0)


def factor_at(spec: AccelerationSpec, energy: float) -> float:
    """The model's factor with another activation energy. Peck's multiplies by (RHtest/RHuse)ⁿ."""
    assert spec.temperature is not None and spec.use_temperature is not None, "a stated factor has no energy"
    heat = arrhenius(energy, spec.temperature, spec.use_temperature)
    if spec.humidity and spec.use_humidity and spec.humidity_exponent:
        return heat * math.pow(spec.humidity / spec.use_humidity, spec.humidity_exponent)
    return heat


def lower_energy(spec: AccelerationSpec) -> float | None:
    """The energy that shows how much rests on the assumed one. None where the factor does not follow it."""
    if spec.activation_energy is None or spec.temperature == spec.use_temperature:
        return None
    by_rule = max(spec.activation_energy - ENERGY_STEP, spec.activation_energy / 2)
    return spec.lower_activation_energy or round(by_rule, 12)


def energy_for(spec: AccelerationSpec, factor: float) -> float | None:
    """The activation energy with which the model gives that factor. None where no positive one does."""
    if lower_energy(spec) is None or factor <= factor_at(spec, 0):
        return None
    return math.log(factor / factor_at(spec, 0)) / math.log(factor_at(spec, 1) / factor_at(spec, 0))


def doubts(spec: AccelerationSpec) -> Iterator[Doubt]:
    factor = factor_of(spec)
    if spec.humidity and spec.use_humidity and spec.humidity < spec.use_humidity:
        found = f"found {spec.humidity:g} %, drier than the {spec.use_humidity:g} % of use"
        if factor < 1:
            yield Doubt("error", "humidity", f"{found}, for a factor of {factor:.3g}; expected at least 1")
        else:
            yield Doubt(
                "warning", "humidity", f"{found}, which lowers the factor; check that they are not swapped"
            )
    if (spec.activation_energy or 0) > HIGH_ENERGY:
        message = (
            f"found {spec.activation_energy:g} eV; above {HIGH_ENERGY} eV is unusual for a whole product"
        )
        yield Doubt("warning", "activation_energy", message)
    if factor > HIGH_FACTOR:
        message = (
            f"one hour of test counts as {factor:,.0f} h of use; check that the same failures occur in both"
        )
        yield Doubt("warning", "factor" if spec.factor else "temperature", message)
