"""A part's inputs as the rating that every model gives."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

from reldossier.models.mil_hdbk_217f.formulas import FORMULAS, IN_PROPORTION, UNHEATED
from reldossier.models.mil_hdbk_217f.formulas.microcircuits import SUMMANDS
from reldossier.models.mil_hdbk_217f.formulas.terms import Point
from reldossier.models.mil_hdbk_217f.inputs import Inputs
from reldossier.records.rating import Rating, Terms


@dataclass(frozen=True, eq=False, kw_only=True)
class StressRating(Rating):
    inputs: Inputs
    ambient: float
    """For a product that states no temperature."""

    def terms(self, temperature: float | None, environment: str | None) -> Terms | None:
        model, air = self.inputs.model, self.ambient if temperature is None else temperature
        pi_e = model.environment_factors.get(environment or "")
        if air > self.hottest or pi_e is None:
            return None
        point = Point(air + self.inputs.rise, pi_e)
        return FORMULAS[model.formula](model.constants, dict(self.inputs.values), point)

    @cached_property
    def response(self) -> Hashable:
        return self.inputs.rise if self.inputs.model.formula in IN_PROPORTION else self

    def at_quality(self, level: str) -> Self:
        return self.with_values(
            pi_q=min(dict(self.inputs.values)["pi_q"], self.levels[level]), commercial=False
        )

    def at_stress(self, stress: float) -> Self:
        return replace(self.with_values(stress=stress), stress=stress)

    def with_values(self, **values: Any) -> Self:
        changed = dict(self.inputs.values) | values
        return replace(self, inputs=self.inputs._replace(values=tuple(changed.items())))


def rating_of(inputs: Inputs, ambient: float) -> StressRating:
    model = inputs.model
    return StressRating(
        method="part-stress",
        evidence="model",
        wording="stress",
        section=model.section,
        summands=SUMMANDS if model.formula == "microcircuit" else (),
        defaults=inputs.defaults,
        beyond_tables=bool(inputs.beyond),
        usual_temperature=None if model.formula in UNHEATED else ambient,
        hottest=inputs.hottest,
        follows_environment=True,
        stress=dict(inputs.values).get("stress"),
        levels=model.quality_factors,
        inputs=inputs,
        ambient=ambient,
    )
