"""A part's inputs as the rating that every model gives."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

from reldossier.models.mil_hdbk_217f.constants import StressModel
from reldossier.models.mil_hdbk_217f.formulas import FORMULAS, IN_PROPORTION, UNHEATED
from reldossier.models.mil_hdbk_217f.formulas.microcircuits import SUMMANDS
from reldossier.models.mil_hdbk_217f.formulas.terms import Point
from reldossier.models.mil_hdbk_217f.inputs import Inputs, Known, inputs_of, known_of
from reldossier.records.parts import Description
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
        model = self.inputs.model
        return (model, self.inputs.rise) if model.formula in IN_PROPORTION else self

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
        single_source=_is_single_source(inputs),
        beyond_tables=bool(inputs.beyond),
        usual_temperature=None if model.formula in UNHEATED else ambient,
        has_default_temperature=True,
        hottest=inputs.hottest,
        follows_environment=True,
        stress=dict(inputs.values).get("stress"),
        levels=model.quality_factors,
        inputs=inputs,
        ambient=ambient,
    )


def _is_single_source(inputs: Inputs) -> bool:
    """Surface-mount joints, displays, the hot-spot rule and FETs' power bands were transcribed only once."""
    model, values = inputs.model, dict(inputs.values)
    if model.formula == "fet":
        return bool(values["rated_power"] >= model.constants["pi_a_power"][0][0])
    if model.formula == "winding":
        return "temperature_rise" not in inputs.defaults and inputs.rise > 0
    return model.formula == "surface_mount" or "characters" in values


class StressRatings:
    """Parts that differ only in what the formula ignores share a rating, which studies then run once."""

    def __init__(self, ambient: float) -> None:
        self._ambient = ambient
        self._by_known: dict[Known, StressRating] = {}
        self._by_inputs: dict[Inputs, StressRating] = {}

    def of(self, description: Description, model: StressModel, quality: str) -> StressRating:
        known = known_of(description, model, quality)
        if (rating := self._by_known.get(known)) is None:
            inputs = inputs_of(known)
            rating = self._by_inputs.get(inputs) or rating_of(inputs, self._ambient)
            self._by_known[known] = self._by_inputs[inputs] = rating
        return rating
