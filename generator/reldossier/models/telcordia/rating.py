"""Method I of SR-332 for one part: λ = λG · πQ · πS · πT · πE."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from reldossier.models.library.own_rates import UnusableRow, named_in
from reldossier.models.makers import acceleration
from reldossier.models.telcordia.keys import constants
from reldossier.records.parts import LibraryEntry
from reldossier.records.rating import Doubt, Named, Rating, Terms

REFERENCE_TEMPERATURE = 40.0
REFERENCE_STRESS = 0.5
# Slopes for a stress in per cent are a hundred times smaller, and would all but switch the factor off.
_LEAST_SLOPE = 0.1
# Further from its rate than this, a sigma is in another unit.
_WIDEST_SIGMA = 20


def stress_factor(slope: float, stress: float) -> float:
    """πS, for applied over rated stress as a fraction."""
    return math.exp(slope * (stress - REFERENCE_STRESS))


class Generic(NamedTuple):
    """A library's row. A curve that it does not have is None."""

    rate: float
    doubt: Doubt | None
    energy: float | None
    stress_slope: float | None
    power_slope: float | None
    single_source: bool


def generic_in(entry: LibraryEntry, issue: int) -> Generic:
    """Raises UnusableRow."""
    stated, tables = entry.constants, constants()
    if len(set(entry.rates.values())) > 1 or "" not in entry.rates:
        raise UnusableRow(
            "has rates by environment; expected one generic failure_rate, to which πE is applied"
        )
    if (own := entry.labels.get("issue", str(issue))).removeprefix("issue").strip() != str(issue):
        raise UnusableRow(f"is from issue {own!r}, but `telcordia.issue` is {issue}")
    if stated.get("reference_temperature", REFERENCE_TEMPERATURE) != REFERENCE_TEMPERATURE:
        raise UnusableRow(
            "has a reference_temperature other than the 40 °C of generic rates; "
            "for a maker's figure, state its activation_energy too"
        )
    energy = named_in(entry, "temperature_curve", tables["temperature_curves"], "activation_energy")
    curves = [
        entry.labels[name]
        for name in ("temperature_curve", "stress_curve", "power_curve")
        if name in entry.labels
    ]
    return Generic(
        rate=entry.rates[""],
        doubt=_doubt(entry, issue),
        energy=stated.get("activation_energy", energy),
        stress_slope=_slope(entry, "stress"),
        power_slope=_slope(entry, "power"),
        single_source=any(curve not in tables["confirmed"]["temperature_curves"] for curve in curves),
    )


def _slope(entry: LibraryEntry, load: str) -> float | None:
    curve = named_in(entry, f"{load}_curve", constants()["stress_curves"], f"{load}_slope")
    slope: float | None = entry.constants.get(f"{load}_slope", curve)
    if slope and slope < _LEAST_SLOPE:
        raise UnusableRow(
            f"has the {load}_slope {slope:g}, which suits a stress in per cent; "
            f"expected it for a fraction, as {100 * slope:g}"
        )
    return slope or None


def _doubt(entry: LibraryEntry, issue: int) -> Doubt | None:
    if (sigma := entry.constants.get("sigma")) is None:
        return None
    rate = entry.rates[""]
    if issue == 1:
        raise UnusableRow("has a sigma, but the rates of Issue 1 have none: they are 90 % limits already")
    if sigma and not 1 / _WIDEST_SIGMA**2 < sigma / rate < _WIDEST_SIGMA:
        raise UnusableRow(
            f"has a sigma of {1000 * sigma:g} FIT for a rate of {1000 * rate:g} FIT; "
            "give both their unit, as a bare number is per 10⁶ h"
        )
    # Not the entry itself: a contained product reads the same row again.
    return Doubt(kind=(entry.id.casefold(), f"{rate:.9g}", f"{sigma:.9g}"), relative=sigma / rate)


@dataclass(frozen=True, eq=False, kw_only=True)
class BlackBoxRating(Rating):
    generic: Generic
    rise: float
    power: float
    quality_factor: float | None
    environment_factors: Mapping[str, float]
    """By environment; a stated factor stands under "" and holds in all."""

    def terms(self, temperature: float | None, environment: str | None) -> Terms | None:
        generic, by_environment = self.generic, self.environment_factors
        if (pi_e := by_environment.get("", by_environment.get(environment or ""))) is None:
            return None
        factors: Named = () if self.quality_factor is None else (("pi_q", self.quality_factor),)
        inputs: Named = ()
        if generic.stress_slope and self.stress is not None:
            factors += (("pi_s", stress_factor(generic.stress_slope, self.stress)),)
            inputs += (("stress", self.stress), ("stress_slope", generic.stress_slope))
        if generic.power_slope:
            factors += (("pi_p", stress_factor(generic.power_slope, self.power)),)
            inputs += (("power_stress", self.power), ("power_slope", generic.power_slope))
        if generic.energy is not None:
            own = (REFERENCE_TEMPERATURE if temperature is None else temperature) + self.rise
            factors += (("pi_t", acceleration(generic.energy, REFERENCE_TEMPERATURE, own)),)
            inputs += (("temperature", own), ("activation", generic.energy))
        if generic.doubt:
            inputs += (("sigma", generic.doubt.relative * generic.rate),)
        return Terms(generic.rate, (*factors, ("pi_e", pi_e)), inputs)

    def at_quality(self, level: str) -> Self:
        return replace(self, quality_factor=self.levels[level])

    def at_stress(self, stress: float) -> Self:
        return replace(self, stress=stress)
