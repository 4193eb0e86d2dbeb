"""The part-stress constants, from data/stress."""

from functools import cache
from typing import Any

import yaml

from reldossier.records.parts import HANDBOOK, LibraryEntry
from reldossier.records.stress import StressModel
from reldossier.resources import DATA

# Inputs that only some types of a family take.
_OWN_DEFAULTS = {"write_cycles", "characters", "series_resistance", "contacts"}


@cache
def stress_data(name: str) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load((DATA / "stress" / f"{name}.yaml").read_text("utf-8"), loader)


def model_of(entry: LibraryEntry | None) -> StressModel | None:
    """A company's row under a handbook id holds the company's rate, so it has no model."""
    return stress_models().get(entry.id) if entry and entry.library == HANDBOOK else None


@cache
def stress_models() -> dict[str, StressModel]:
    models = {}
    for family in stress_data("models"):
        factors = _by_environment(stress_data("environments")["factors"][family["environment"]])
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
    by_code = _by_environment(stress_data("environments")["ambient"])
    return by_code.get(environment or "", by_code["GB"])


def _by_environment(figures: list[float | None]) -> dict[str, float]:
    pairs = zip(stress_data("environments")["codes"], figures, strict=True)
    return {code: float(figure) for code, figure in pairs if figure is not None}
