"""The part-stress constants."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from reldossier.models.mil_hdbk_217f.table import FOLDER, HANDBOOK
from reldossier.records.parts import LibraryEntry
from reldossier.resources import shipped_yaml

_ENVIRONMENTS = FOLDER / "environments.yaml"
# Inputs that only some types of a family take.
_OWN_DEFAULTS = {"write_cycles", "characters", "series_resistance", "contacts"}


@dataclass(frozen=True, eq=False)
class StressModel:
    """The model for one rate id. `formula` names a function in formulas/."""

    formula: str
    section: str
    constants: Mapping[str, Any]
    defaults: Mapping[str, Any]
    quality_factors: Mapping[str, float]
    environment_factors: Mapping[str, float]


def model_of(entry: LibraryEntry | None) -> StressModel | None:
    """A company's row under a handbook id holds the company's rate, so it has no model."""
    return stress_models().get(entry.id) if entry and entry.library == HANDBOOK else None


@cache
def stress_models() -> dict[str, StressModel]:
    models = {}
    for family in shipped_yaml(FOLDER / "part-stress.yaml"):
        factors = _by_environment(shipped_yaml(_ENVIRONMENTS)["factors"][family["environment"]])
        for rate_id, own in family["types"].items():
            constants, defaults = dict(family.get("constants", {})), dict(family.get("defaults", {}))
            for key, value in own.items():
                (defaults if key in defaults or key in _OWN_DEFAULTS else constants)[key] = value
            models[rate_id] = StressModel(
                formula=family["formula"],
                section=constants.pop("section", family["section"]),
                constants=constants,
                defaults={key: value for key, value in defaults.items() if value is not None},
                quality_factors=family.get("quality", {}),
                environment_factors=factors,
            )
    return models


def usual_ambient(environment: str | None) -> float:
    """The temperature that the handbook's parts-count rates assume, in °C."""
    by_code = _by_environment(shipped_yaml(_ENVIRONMENTS)["ambient"])
    return by_code.get(environment or "", by_code["GB"])


def _by_environment(figures: list[float | None]) -> dict[str, float]:
    pairs = zip(shipped_yaml(_ENVIRONMENTS)["codes"], figures, strict=True)
    return {code: float(figure) for code, figure in pairs if figure is not None}
