"""The standard's figures, laid over the handbook's."""

from collections.abc import Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import NamedTuple

from reldossier.models.mil_hdbk_217f.constants import StressModel, stress_models
from reldossier.models.mil_hdbk_217f.table import csv_rows
from reldossier.resources import shipped_yaml

_FOLDER = Path(__file__).parent


class QualityRule(NamedTuple):
    """`parts_count_clause` is empty where the factor is for part stress only. Capacitance is in µF."""

    rate_ids: str
    least_capacitance: float
    pi_q: float
    clause: str
    parts_count_clause: str

    def over(self, levels: Mapping[str, float]) -> dict[str, float]:
        """The handbook's levels end with the commercial one, and only that changes."""
        return {**levels, list(levels)[-1]: self.pi_q}


class Adjusted(NamedTuple):
    """`choices` names what was changed apart from the quality factor."""

    model: StressModel
    choices: tuple[str, ...]


@cache
def _quality_rules() -> list[QualityRule]:
    return [
        QualityRule(
            rate_ids=row["rate_ids"],
            least_capacitance=float(row["least_capacitance"] or 0),
            pi_q=float(row["pi_q"]),
            clause=row["clause"],
            parts_count_clause=row["parts_count_clause"],
        )
        for row in csv_rows(_FOLDER / "quality-factors.csv")
    ]


@cache
def _rules_covering(rate_id: str) -> list[QualityRule]:
    return [rule for rule in _quality_rules() if _covers(rule.rate_ids, rate_id)]


def quality_rule(rate_id: str, capacitance: float = 0) -> QualityRule | None:
    """The first that fits. Coils, transformers, fuses, breakers, sockets, lamps and motors have none."""
    return next((rule for rule in _rules_covering(rate_id) if capacitance >= rule.least_capacitance), None)


@cache
def adjusted(rate_id: str, kind: str, quality: QualityRule | None) -> Adjusted | None:
    """The handbook's part-stress model with the standard's figures; None if it has none for this part."""
    model = stress_models()[rate_id]
    constants, defaults, choices = dict(model.constants), dict(model.defaults), []
    for change in shipped_yaml(_FOLDER / "part-stress.yaml"):
        if _covers(change["rate_ids"], rate_id) and kind != change.get("not_for"):
            choices.append(change["choice"])
            constants |= change.get("constants", {})
            defaults |= {key: value for key, value in change.get("defaults", {}).items() if key in defaults}
            if "c1" in change:
                constants["c1"] = [*constants["c1"], *change["c1"]]
    if not (quality or choices):
        return None
    changed = replace(
        model,
        section=f"{model.section} / VITA 51.1",
        constants=constants,
        defaults=defaults,
        quality_factors=quality.over(model.quality_factors) if quality else model.quality_factors,
    )
    return Adjusted(changed, tuple(choices))


def _covers(patterns: str, rate_id: str) -> bool:
    return any(fnmatchcase(rate_id, pattern) for pattern in patterns.split())
