"""The prediction at other temperatures and in other environments."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.exponential import mtbf_of
from reldossier.compute.studies.sketch import Group, Sketch, run_again, weighted_blocks
from reldossier.records.audience import detail
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.rules import COMMON_ENVIRONMENTS
from reldossier.records.stress import Phase
from reldossier.records.text import Text

TEMPERATURES = (25.0, 40.0, 55.0, 70.0, 85.0)
CURVE_STEP = 5


@dataclass(frozen=True)
class Outcome:
    """The rate is None where a part has no rate in the environment, or is beyond its temperature rating."""

    temperature: float | None
    environment: str | None
    failure_rate: float | None
    mtbf: float | None
    is_baseline: bool = detail()


@dataclass(frozen=True)
class MissionPhase:
    share: float
    temperature: float | None
    environment: str | None
    failure_rate: float
    mtbf: float | None
    name: Text = detail()


@dataclass(frozen=True)
class Mission:
    """The mean of the phases' rates, weighted by time."""

    failure_rate: float
    mtbf: float | None
    phases: tuple[MissionPhase, ...]


@dataclass(frozen=True)
class Response:
    """The shares of the rate that do not follow each condition, and the baseline's conditions.

    A condition is None where nothing follows it. `contained` lists name, temperature and environment of
    contained products that are rated under other conditions than this one.
    """

    temperature: float | None
    environment: str | None
    fixed_in_temperature: float
    fixed_in_environment: float
    follows_environment: bool
    contained: tuple[tuple[Text, float | None, str | None], ...]


def response_of(sketch: Sketch) -> Response:
    fixed_in_temperature = fixed_in_environment = similar = 0.0
    for _, block, weight, bought_in in weighted_blocks(sketch):
        stated = 0.0 if block.rated.assembly.spec.similar_to else bought_in
        similar += bought_in - stated
        fixed_in_temperature += stated + weight * sum(g.rate for g in block.groups if not _feels_heat(g))
        fixed_in_environment += stated + weight * sum(g.rate for g in block.groups if not _feels_place(g))
    if similar < 1:
        # An assembly estimated from the others follows a condition about as far as they do.
        fixed_in_temperature = min(1.0, fixed_in_temperature / (1 - similar))
        fixed_in_environment = min(1.0, fixed_in_environment / (1 - similar))
    own = {each: (_temperature(each), _environment(each)) for each in sketch.nested()}
    temperature = next((each for each, _ in own.values() if each is not None), None)
    if temperature is not None and sketch.design.settings.temperature is not None:
        temperature = sketch.design.settings.temperature
    environments = [each for _, each in own.values() if each]
    environment = (sketch.design.settings.environment or environments[0]) if environments else None
    contained = tuple(
        (each.design.name, *conditions)
        for each, conditions in own.items()
        if conditions[0] not in (None, temperature) or conditions[1] not in (None, environment)
    )
    return Response(
        temperature, environment, fixed_in_temperature, fixed_in_environment, bool(environments), contained
    )


def _feels_heat(group: Group) -> bool:
    return group.rating is not None and group.rating.usual_temperature is not None


def _feels_place(group: Group) -> bool:
    return group.rating is not None and group.rating.follows_environment


def _own_groups(sketch: Sketch) -> Iterator[Group]:
    return (group for block in sketch.blocks for group in block.groups)


def _temperature(sketch: Sketch) -> float | None:
    """That at which the product's own rows are rated, if any of them follows it."""
    rating = next((group.rating for group in _own_groups(sketch) if _feels_heat(group)), None)
    stated = sketch.design.settings.temperature
    return None if rating is None else rating.usual_temperature if stated is None else stated


def _environment(sketch: Sketch) -> str | None:
    return sketch.design.settings.environment if any(map(_feels_place, _own_groups(sketch))) else None


def _moved(
    sketch: Sketch, response: Response, temperature: float | None, environment: str | None
) -> dict[Sketch, PredictionSpec]:
    """Contained products move by as many kelvins as the product, and into the same environment."""
    shift = 0.0 if temperature is None or response.temperature is None else temperature - response.temperature
    settings = {}
    for each in sketch.nested():
        own, old = _temperature(each), each.design.settings
        heat = {} if own is None else {"temperature": round(own + shift, 9)}
        settings[each] = old.model_copy(update={"environment": environment or old.environment, **heat})
    return settings


def under(
    sketch: Sketch, response: Response, temperature: float | None, environment: str | None
) -> RatedDesign | None:
    """The product under other conditions; None leaves a condition as it is."""
    settings = _moved(sketch, response, temperature, environment)
    return run_again(sketch, lambda own, group: group.rate_as(group.sample.part, settings[own]))


def first_without_rate(
    sketch: Sketch, response: Response, temperature: float | None, environment: str | None
) -> Part | None:
    for each, settings in _moved(sketch, response, temperature, environment).items():
        for group in _own_groups(each):
            if group.rate_as(group.sample.part, settings) is None:
                return group.sample.part
    return None


def outcome(
    sketch: Sketch, response: Response, temperature: float | None, environment: str | None
) -> Outcome:
    rated = under(sketch, response, temperature, environment)
    rate = rated.total.high if rated else None
    at = (response.temperature if temperature is None else temperature, environment or response.environment)
    same = at == (response.temperature, response.environment) and math.isclose(rate or 0, sketch.total)
    rate = sketch.total if same else rate
    return Outcome(*at, rate, mtbf_of(rate or 0), same)


def by_temperature(sketch: Sketch, response: Response) -> tuple[tuple[Outcome, ...], tuple[Outcome, ...]]:
    """The points of the table, and the closer ones of the curve."""
    if response.temperature is None:
        return (), ()
    tabled = sorted({*TEMPERATURES, response.temperature})
    steps = range(math.ceil(tabled[0] / CURVE_STEP) * CURVE_STEP, int(tabled[-1]), CURVE_STEP)
    curve = {at: outcome(sketch, response, at, None) for at in sorted({*tabled, *map(float, steps)})}
    return tuple(curve[at] for at in tabled), tuple(curve.values())


def by_environment(sketch: Sketch, response: Response) -> tuple[Outcome, ...]:
    """Nothing unless the libraries give figures for at least two environments."""
    if not response.follows_environment:
        return ()
    codes = dict.fromkeys([*COMMON_ENVIRONMENTS, response.environment])
    outcomes = tuple(outcome(sketch, response, None, code) for code in codes)
    return outcomes if sum(each.mtbf is not None for each in outcomes) > 1 else ()


def mission_of(phases: Sequence[Phase], outcomes: Sequence[Outcome]) -> Mission | None:
    """None if a phase has no figure."""
    rated = tuple(
        MissionPhase(
            phase.share, each.temperature, each.environment, each.failure_rate, each.mtbf, phase.name
        )
        for phase, each in zip(phases, outcomes, strict=True)
        if each.failure_rate is not None
    )
    if not rated or len(rated) < len(phases):
        return None
    rate = math.fsum(phase.share * phase.failure_rate for phase in rated)
    return Mission(rate, mtbf_of(rate), rated)
