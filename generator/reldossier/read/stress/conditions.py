"""Checks on the method, the temperature and the mission."""

import math
from collections.abc import Sequence

from reldossier.problems import Problems, did_you_mean
from reldossier.read.stress.handbook import usual_ambient
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import ENVIRONMENTS, HANDBOOK, HANDBOOK_ENVIRONMENTS, Part
from reldossier.records.stress import Conditions


def check_conditions(parts: Sequence[Part], settings: PredictionSpec, problems: Problems) -> None:
    total = math.fsum(phase.share for phase in settings.mission)
    if settings.mission and abs(total - 1) > 1e-6:
        message = f"mission: the shares add up to {total:.7g}; expected 1 (a third is written 1/3)"
        problems.error(settings.at("mission"), message)
    for phase in settings.mission:
        check_environment(phase, problems)
    if settings.method != "part-stress" or problems.has_errors:
        return
    if any(part.stress and part.stress.model for part in parts):
        if not settings.states("temperature"):
            usual = usual_ambient(settings.environment)
            message = (
                f"no `temperature` is stated, so the handbook's {usual:g} °C for this environment is used"
            )
            problems.warning(settings.at("method"), message)
    elif parts and not settings.at("method").file.endswith("catalogue.yaml"):
        message = f"method: no part has a part-stress model; only parts rated from {HANDBOOK} have one"
        problems.warning(settings.at("method"), message)


def check_environment(conditions: Conditions, problems: Problems) -> None:
    code = conditions.environment
    if code is not None and code not in ENVIRONMENTS:
        expected = f"an environment's code: {', '.join(HANDBOOK_ENVIRONMENTS)}"
        message = f"environment: found {code!r}; expected {expected}{did_you_mean(code, ENVIRONMENTS)}"
        problems.error(conditions.at("environment"), message)
