"""The life of a part that wears out, in hours, from its data sheet.

Temperatures are in °C, at the part. docs/manual/service-life.md has the sources.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from reldossier.records.service_life import LifeModel, Spell
from reldossier.records.values import HOURS_PER_YEAR

BOLTZMANN = 8.617333e-5  # eV/K
ZERO_CELSIUS = 273.15
SEAL_LIFE = 15 * HOURS_PER_YEAR  # a wet capacitor's rubber seal ages whatever the temperature
COOLEST_WET = 40.0  # the makers' calculations give no credit below it
FAN_FACTOR = 1.5
LED_ENERGY = 0.43  # eV

Inputs = Mapping[str, float]
"""By their keys in `life_limited`. Currents are in mA, and capacities in mAh."""


class Life(NamedTuple):
    """`uncapped` is what the formula gives, where a ceiling cuts it short."""

    hours: float
    uncapped: float | None = None


def over_spells(spells: Sequence[Spell], life_at: Callable[[float], float]) -> float:
    """1/L = Σ s/L(T). The life at the mean temperature would be longer."""
    return 1 / math.fsum(share / life_at(temperature) for share, temperature in spells)


def arrhenius(energy: float, temperature: float, rated: float) -> float:
    return math.exp(energy / BOLTZMANN * (1 / (temperature + ZERO_CELSIUS) - 1 / (rated + ZERO_CELSIUS)))


def ripple_factor(ripple: float, rated_rise: float) -> float:
    """K^((1 − (I/I0)²)·ΔT0/10), with K = 2, or 4 above the rated ripple (Jianghai)."""
    return math.pow(4 if ripple > 1 else 2, (1 - ripple**2) * rated_rise / 10)


def wet_capacitor(given: Inputs, spells: Sequence[Spell]) -> Life:
    """The life doubles for every 10 K below the rated temperature."""
    rated = given["rated_temperature"]
    life = given["rated_life"] * over_spells(spells, lambda t: 2 ** ((rated - max(t, COOLEST_WET)) / 10))
    if "ripple" in given:
        life *= ripple_factor(given["ripple"], given["rated_rise"])
    return _capped(life, SEAL_LIFE)


def polymer_capacitor(given: Inputs, spells: Sequence[Spell]) -> Life:
    """Tenfold for every 20 K (Würth Elektronik)."""
    rated = given["rated_temperature"]
    return Life(given["rated_life"] * over_spells(spells, lambda t: 10 ** ((rated - t) / 20)))


def by_cycles(given: Inputs, spells: Sequence[Spell] = ()) -> Life:
    return Life(given["rated_cycles"] / given["cycles_per_year"] * HOURS_PER_YEAR)


def fan(given: Inputs, spells: Sequence[Spell]) -> Life:
    """L10 (Jamicon)."""
    rated, factor = given["rated_temperature"], given.get("factor_per_10k", FAN_FACTOR)
    return Life(given["rated_life"] * over_spells(spells, lambda t: factor ** ((rated - t) / 10)))


def cell(given: Inputs, spells: Sequence[Spell] = ()) -> Life:
    """Until the usable capacity is spent, and at most the maker's storage life."""
    if "capacity" not in given:
        return Life(given["storage_life"])
    capacity = given["capacity"]
    drain = given["current"] * given["unpowered"] + given["self_discharge"] * capacity / HOURS_PER_YEAR
    if not drain:
        return Life(given["storage_life"])
    return _capped(given["usable_share"] * capacity / drain, given["storage_life"])


def flash(given: Inputs, spells: Sequence[Spell]) -> Life:
    """The lesser of the endurance and the retention, as far as they are given."""
    lives = [by_cycles(given).hours] if "rated_cycles" in given else []
    if "rated_life" in given:
        energy, rated = given["activation_energy"], given["rated_temperature"]
        lives.append(given["rated_life"] * over_spells(spells, lambda t: arrhenius(energy, t, rated)))
    return Life(min(lives))


def optocoupler(given: Inputs, spells: Sequence[Spell]) -> Life:
    """Until the transfer ratio has fallen as far as in the maker's test (Avago)."""
    heat = over_spells(spells, lambda t: arrhenius(LED_ENERGY, t, given["rated_temperature"]))
    return Life(given["rated_life"] * (given["rated_current"] / given["current"]) ** 2 * heat / given["duty"])


def _capped(hours: float, ceiling: float) -> Life:
    return Life(ceiling, hours) if hours > ceiling else Life(hours)


LIFE_BY_MODEL: dict[LifeModel, Callable[[Inputs, Sequence[Spell]], Life]] = {
    "wet-capacitor": wet_capacitor,
    "polymer-capacitor": polymer_capacitor,
    "relay": by_cycles,
    "fan": fan,
    "cell": cell,
    "flash": flash,
    "optocoupler": optocoupler,
}
