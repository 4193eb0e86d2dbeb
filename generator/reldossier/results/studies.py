"""The design studies of one product, and the faults that only their figures show."""

from dataclasses import dataclass

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.prediction import Prediction
from reldossier.compute.rate_limit import judged_rate
from reldossier.compute.repair import outage_time
from reldossier.compute.studies.basis import StressBasis, stress_basis
from reldossier.compute.studies.conditions import (
    Mission,
    Outcome,
    Response,
    by_environment,
    by_temperature,
    first_without_rate,
    mission_of,
    outcome,
    response_of,
    under,
)
from reldossier.compute.studies.derating import DeratingCheck, check_derating
from reldossier.compute.studies.improvements import Budget, Improvement, allowed_rate, budget_of, improvements
from reldossier.compute.studies.models import ByModel, RestsOn, by_model, rests_on
from reldossier.compute.studies.scenarios import ScenarioResult, scenario_result, scenario_sketch
from reldossier.compute.studies.sketch import Sketch, sketch_of
from reldossier.problems import Problems
from reldossier.records.audience import detail, withheld
from reldossier.records.design import PredictionSpec
from reldossier.records.product import Product
from reldossier.records.stress import Conditions


@dataclass(frozen=True)
class Studies:
    """While the prediction is a draft, each rate here is a lower limit too."""

    part_stress: StressBasis | None
    rests_on: RestsOn
    temperature: tuple[Outcome, ...]
    environment: tuple[Outcome, ...]
    mission: Mission | None
    scenarios: tuple[ScenarioResult, ...]
    derating: DeratingCheck | None
    curve: tuple[Outcome, ...] = detail()
    response: Response = detail()
    baseline_meets_claim: bool | None = detail()
    improvements: tuple[Improvement, ...] = withheld((), published=True)
    budget: Budget | None = withheld(published=True)
    models: tuple[ByModel, ...] = withheld((), published=True)
    is_too_large_to_compare: bool = withheld(False)


def study_results(product: Product, prediction: Prediction | None, problems: Problems) -> Studies | None:
    if not (product.design and prediction and prediction.rated and prediction.mtbf):
        return None
    spec, settings = product.spec, product.design.settings
    sketch = sketch_of(product.design, prediction.rated)
    response = response_of(sketch)
    basis = stress_basis(sketch)
    own = not settings.is_from_catalogue("temperature")
    if (
        settings.temperature is not None
        and settings.method not in settings.stress_methods()
        and response.temperature is None
        and basis is None
        and own
        and not spec.life_limited
    ):
        message = f"temperature: {settings.method.replace('-', ' ')} does not use it; "
        message += f"state {_stress_method(settings)}, or take it out"
        problems.warning(settings.at("temperature"), message)
    allowed = allowed_rate(spec.claims.mtbf, spec.claims.availability, prediction.outage_time)
    # A draft's rates are lower limits, so nothing can be said to meet a claim.
    judged = None if prediction.unrated else allowed
    budget = budget_of(sketch, _allowed_mean(allowed, prediction.rated, spec.confidence))
    table, curve = by_temperature(sketch, response)
    return Studies(
        part_stress=basis,
        rests_on=rests_on(sketch),
        temperature=table,
        environment=by_environment(sketch, response),
        mission=_mission(sketch, response, problems),
        scenarios=_scenarios(product, sketch, response, judged, problems),
        derating=check_derating(sketch),
        curve=curve,
        response=response,
        baseline_meets_claim=None if judged is None else budget is None,
        improvements=improvements(
            sketch, response, prediction.outage_time if spec.repairable else None, judged, spec.confidence
        ),
        budget=budget,
        models=by_model(prediction.rated),
        is_too_large_to_compare=product.design.is_too_large_to_compare,
    )


def _allowed_mean(allowed: float | None, rated: RatedDesign, confidence: float) -> float | None:
    """Where claims are judged on an upper limit, the mean has to stay as far below what they allow."""
    return allowed and allowed * (rated.total.high / judged_rate(rated, confidence))


def _mission(sketch: Sketch, response: Response, problems: Problems) -> Mission | None:
    settings = sketch.design.settings
    phases = settings.mission
    if settings.is_from_catalogue("mission") and not all(
        _can_follow(phase, settings, response, Problems()) for phase in phases
    ):
        return None
    outcomes = [outcome(sketch, response, phase.temperature, phase.environment) for phase in phases]
    for phase, each in zip(phases, outcomes, strict=True):
        if _can_follow(phase, settings, response, problems) and each.failure_rate is None:
            _report_no_figure(phase, sketch, response, problems)
    return mission_of(phases, outcomes)


def _scenarios(
    product: Product, baseline: Sketch, response: Response, allowed: float | None, problems: Problems
) -> tuple[ScenarioResult, ...]:
    results = []
    for scenario in product.scenarios:
        spec, place = scenario.spec, product.spec.at("scenarios", scenario.id)
        sketch = scenario_sketch(scenario, baseline)
        if not _can_follow(spec, baseline.design.settings, response, problems):
            continue
        rated = under(sketch, response, spec.temperature, spec.environment)
        if rated is None:
            _report_no_figure(spec, sketch, response, problems)
        elif not rated.total.high:
            problems.error(place, f"the scenario {scenario.id!r} leaves no part with a failure rate")
        else:
            mttr, claims = outage_time(rated, product.spec.mttr), product.spec.claims
            own = allowed and allowed_rate(claims.mtbf, claims.availability, mttr)
            most = _allowed_mean(own, rated, product.spec.confidence)
            results.append(scenario_result(scenario, rated, baseline, mttr, most))
            if not results[-1].change:
                problems.warning(
                    place, f"the scenario {scenario.id!r} gives the same figures as the baseline"
                )
    return tuple(results)


def _can_follow(
    conditions: Conditions, settings: PredictionSpec, response: Response, problems: Problems
) -> bool:
    """A figure for conditions that no rate follows would only repeat the baseline under another name."""
    deaf_to_heat = conditions.temperature is not None and response.temperature is None
    deaf_to_place = conditions.environment is not None and not response.follows_environment
    if deaf_to_heat:
        message = f"temperature: no rate of this product follows it; that needs {_stress_method(settings)}"
        problems.error(conditions.at("temperature"), message)
    if deaf_to_place:
        message = "environment: no rate of this product follows it; that needs a library by environment"
        problems.error(conditions.at("environment"), message)
    return not (deaf_to_heat or deaf_to_place)


def _stress_method(settings: PredictionSpec) -> str:
    return " or ".join(f"`method: {method}`" for method in settings.stress_methods())


def _report_no_figure(conditions: Conditions, sketch: Sketch, response: Response, problems: Problems) -> None:
    if part := first_without_rate(sketch, response, conditions.temperature, None):
        key, fault = "temperature", "would be beyond its temperature rating"
    elif part := first_without_rate(sketch, response, None, conditions.environment):
        key, fault = "environment", f"has no rate in {conditions.environment}"
    else:
        return
    file, line, _ = part.row.location
    problems.error(
        conditions.at(key), f"{key}: {part.called} at {file}:{line} {fault}, so there is no figure"
    )
