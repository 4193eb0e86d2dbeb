"""The checks on `scenarios:` and the mission, and a scenario's changes to the structure."""

import math
from dataclasses import replace

from reldossier.problems import Problems, did_you_mean
from reldossier.records.design import Assembly, Design
from reldossier.records.product import ProductSpec
from reldossier.records.rules import COMMON_ENVIRONMENTS, ENVIRONMENTS
from reldossier.records.scenarios import ScenarioSpec
from reldossier.records.stress import Conditions, StressSettings


def check_mission(settings: StressSettings, problems: Problems) -> None:
    total = math.fsum(phase.share for phase in settings.mission)
    if settings.mission and abs(total - 1) > 1e-6:
        message = f"mission: the shares add up to {total:.7g}; expected 1 (a third is written 1/3)"
        problems.error(settings.at("mission"), message)
    for phase in settings.mission:
        _check_environment(phase, problems)


def check_scenarios(spec: ProductSpec, design: Design | None, problems: Problems) -> None:
    if spec.scenarios and design is None and not problems.has_errors:
        problems.error(spec.at("scenarios"), "scenarios: there is no prediction to vary; expected a BOM")
    for name, scenario in spec.scenarios.items() if design else ():
        _check_environment(scenario, problems)
        if not any(scenario.states(key) for key in ScenarioSpec.model_fields if key != "name"):
            expected = "temperature, environment, quality, parts or assemblies"
            problems.error(spec.at("scenarios", name), f"the scenario {name!r} is empty; expected {expected}")


def _check_environment(conditions: Conditions, problems: Problems) -> None:
    code = conditions.environment
    if code is not None and code not in ENVIRONMENTS:
        expected = f"an environment's code: {', '.join(COMMON_ENVIRONMENTS)}"
        message = f"environment: found {code!r}; expected {expected}{did_you_mean(code, ENVIRONMENTS)}"
        problems.error(conditions.at("environment"), message)


def with_structure_changed(
    assemblies: tuple[Assembly, ...], scenario: ScenarioSpec, problems: Problems
) -> tuple[Assembly, ...]:
    by_id = {assembly.id: assembly for assembly in assemblies}
    for name, change in scenario.assemblies.items():
        if name not in by_id:
            message = f"assemblies: found {name!r}; expected an assembly's name{did_you_mean(name, by_id)}"
            problems.error(scenario.at("assemblies", name), message)
            continue
        group, spec = change.redundancy, by_id[name].spec
        if group and spec.degraded:
            problems.error(change.at("redundancy"), f"redundancy: {name!r} already has degraded operation")
        if group and group.need < group.of and group.common_cause is None:
            message = "no `common_cause` is stated, so the copies are taken never to fail together"
            problems.warning(change.at("redundancy"), message)
        update = {
            key: value for key, value in (("quantity", change.quantity), ("redundancy", group)) if value
        }
        by_id[name] = replace(by_id[name], spec=spec.model_copy(update=update))
    return tuple(by_id.values())
