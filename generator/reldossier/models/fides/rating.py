"""λ = λphysical · Πinduced · ΠPM · Πprocess, in calendar time, as the rating that every model gives."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from reldossier.models.fides.formulas import HOTTEST_JUNCTION, induced, physical_rate
from reldossier.models.fides.inputs import Inputs
from reldossier.models.fides.keys import COLDEST, HOTTEST, FidesSpec
from reldossier.models.fides.profile import Profile, exposures
from reldossier.models.fides.reading import Reading
from reldossier.models.fides.tables import SEMICONDUCTORS, TypeRow
from reldossier.records.rating import Named, Rating, Terms

FIT = 1e-3
"""In failures per 10⁶ h."""
# The guide's defaults (pp. 36, 37, 115 and 138). It has none for the placement.
DEFAULTS = {"placement": 1.6, "process": 4.0, "ruggedising": 1.7, "pi_pw": 10.0, "pi_film": 2.5}
ACTIVE_PM, PASSIVE_PM = 1.7, 1.6
AUDIT_FACTORS = "audit_factors"
OWN_FACTORS = {"power": "pi_pw", "film-capacitor": "pi_film"}


class Factors(NamedTuple):
    placement: float
    ruggedising: float
    multipliers: Named


def factors_of(part: Reading, row: TypeRow, spec: FidesSpec) -> Factors:
    def chosen(key: str, default: float, assumed_as: str = "") -> float:
        value: float | None = part.stated.get(key, getattr(spec, key))
        return part.assume(assumed_as or key, default) if value is None else value

    usual_pm = ACTIVE_PM if row.formula in SEMICONDUCTORS else PASSIVE_PM
    multipliers = [
        ("pi_pm", chosen("part_manufacturing", usual_pm, AUDIT_FACTORS)),
        ("pi_process", chosen("process", DEFAULTS["process"], AUDIT_FACTORS)),
    ]
    if key := OWN_FACTORS.get(row.formula):
        multipliers.append((key, chosen(key, DEFAULTS[key])))
    placement = 1.0 if row.formula in ("connector", "pcb") else chosen("placement", DEFAULTS["placement"])
    return Factors(
        placement, chosen("ruggedising", DEFAULTS["ruggedising"], AUDIT_FACTORS), tuple(multipliers)
    )


def hottest_of(part: Reading, inputs: Inputs, profile: Profile) -> float:
    """The highest temperature of the product within the part's rating and the model's validity."""
    physics, local_rise = inputs.physics, part.stated.get("ambient_rise", 0.0)
    formula, warmest = physics.row.formula, profile.warmest(local_rise)
    limits = [HOTTEST - warmest]
    is_capacitor = formula in ("capacitor", "film-capacitor")
    if rated := part.known("rated_temperature") or (is_capacitor and part.known("class_temperature")):
        # Catalogues give a semiconductor's or a crystal's range for the air around it.
        limits.append(rated - warmest - (physics.warming if is_capacitor or physics.contacts else 0.0))
    # The guide holds a power transistor's junction at the limit instead.
    if formula in SEMICONDUCTORS and formula != "power":
        limits.append(HOTTEST_JUNCTION - profile.warmest_mean() - local_rise - physics.warming)
    return min(limits)


@dataclass(frozen=True, eq=False, kw_only=True)
class FidesRating(Rating):
    inputs: Inputs
    factors: Factors
    profile: Profile
    local_rise: float

    @property
    def row(self) -> TypeRow:
        return self.inputs.physics.row

    def terms(self, temperature: float | None, environment: str | None) -> Terms | None:
        """Πinduced differs by phase, so its mean is shown, weighted by each phase's physical rate."""
        profile, physics, row = self.profile, self.inputs.physics, self.row
        air = profile.temperature if temperature is None else temperature
        if air > self.hottest + 1e-9 or profile.lowest + air - profile.temperature < COLDEST:
            return None
        placement, ruggedising, multipliers = self.factors
        phases = exposures(profile, air, self.local_rise)
        rates = [phase.share * physical_rate(physics, phase) for phase in phases]
        overstress = [induced(placement, each.application, ruggedising, row.c_sensitivity) for each in phases]
        base = math.fsum(rates)
        weighted = math.fsum(rate * factor for rate, factor in zip(rates, overstress, strict=True))
        shown = (
            ("lambda_0", row.lambda0 or row.lambda0_th),
            ("temperature", air + self.local_rise + physics.warming),
            *(() if physics.stress is None else (("stress", physics.stress),)),
            *self.inputs.shown,
            ("pi_placement", placement),
            ("c_sensitivity", row.c_sensitivity),
        )
        return Terms(base * FIT, (("pi_induced", weighted / base if base else 1.0), *multipliers), shown)

    def at_stress(self, stress: float) -> Self:
        physics = self.inputs.physics._replace(stress=stress)
        return replace(self, inputs=self.inputs._replace(physics=physics), stress=stress)
