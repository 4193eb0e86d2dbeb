"""A plan put into practice: how many samples, for how long, and what the neighbouring plans would take."""

import itertools
import math
from dataclasses import dataclass

from reldossier.compute.lab.acceleration import factor_at, factor_of, lower_energy
from reldossier.compute.lab.plans import (
    TIE,
    Plan,
    endurance_plan,
    failures_allowed,
    fixed_time_plan,
    success_plan,
)
from reldossier.records.acceleration import AccelerationSpec
from reldossier.records.lab_tests import (
    EndurancePlanSpec,
    FixedTimePlanSpec,
    GradePlanSpec,
    MtbfPlanSpec,
    PlanTables,
    SuccessPlanSpec,
)

NEIGHBOURS_EACH_WAY = 2


@dataclass(frozen=True)
class Schedule:
    """`each` is the hours of test or operations on every sample, if none drops out.

    `each_at_most` allows for the permitted failures coming at the very start, without replacement; it is
    None where they could use up the samples. `shortfall` is what stated samples and time leave undone.
    """

    samples: int
    each: float
    each_at_most: float | None
    shortfall: float
    inspections: tuple[float, ...]
    half_time: float | None


@dataclass(frozen=True)
class LowerEnergy:
    """What a plan would take if the activation energy were lower. `test_hours` are of all samples."""

    activation_energy: float
    factor: float
    test_hours: float


@dataclass(frozen=True)
class Proposal:
    """`trials_allow` is the failures that the stated `trials` permit.

    `test_hours` gather the plan's hours of use, on all samples together; `equivalent_age` is of each.
    """

    plan: Plan
    neighbours: tuple[Plan, ...]
    schedule: Schedule | None = None
    advised_samples: tuple[int, int] | None = None
    advised_failures: tuple[int, int] | None = None
    trials: int | None = None
    trials_allow: int | None = None
    least_samples: int | None = None
    acceleration_factor: float | None = None
    test_hours: float | None = None
    equivalent_age: float | None = None
    at_lower_energy: LowerEnergy | None = None


def propose(spec: EndurancePlanSpec, tables: PlanTables) -> Proposal:
    plan = endurance_plan(spec, tables)
    by_lot = advised_samples(spec, tables)
    if isinstance(spec, GradePlanSpec):
        acceleration, least = None, tables.least_grade_samples
    else:
        acceleration, least = spec.acceleration, None
    each = spec.operations if isinstance(spec, GradePlanSpec) else spec.duration
    samples, factor, timed = spec.samples, factor_of(acceleration), plan.unit == "hours"
    if samples is None and each:
        samples = max(_whole(plan.required / factor / each), least or 1)
    elif samples is None and by_lot:
        samples = by_lot[1]
    schedule = _schedule(plan, factor, samples, each, spec.replaced) if samples else None
    return Proposal(
        plan=plan,
        neighbours=_neighbours(spec, plan, tables),
        schedule=schedule,
        advised_samples=by_lot,
        advised_failures=advised_failures(spec, tables),
        least_samples=least,
        acceleration_factor=factor if timed else None,
        test_hours=plan.required / factor if timed else None,
        equivalent_age=factor * schedule.each if timed and schedule else None,
        at_lower_energy=_at_lower_energy(plan, acceleration) if acceleration else None,
    )


def propose_trials(spec: SuccessPlanSpec, confidence: float) -> Proposal:
    return Proposal(
        plan=success_plan(spec.target, spec.wrong, confidence),
        neighbours=tuple(success_plan(spec.target, count, confidence) for count in _around(spec.wrong, 0)),
        trials=spec.trials,
        trials_allow=failures_allowed(spec.target, spec.trials, confidence) if spec.trials else None,
    )


def advised_samples(spec: EndurancePlanSpec, tables: PlanTables) -> tuple[int, int] | None:
    """The least and the most for the lot (paper C, table 2; paper E, table 5)."""
    if isinstance(spec, GradePlanSpec) or spec.lot is None:
        return None
    rows = tables.samples_by_lot["mtbf" if isinstance(spec, MtbfPlanSpec) else "fixed-time"]
    least, most = rows[max(size for size in rows if size <= spec.lot)]
    return min(least, spec.lot), min(most, spec.lot)


def advised_failures(spec: EndurancePlanSpec, tables: PlanTables) -> tuple[int, int] | None:
    """The least and the most that a plan should allow."""
    if isinstance(spec, FixedTimePlanSpec):
        return None
    return tables.advised_failures[spec.purpose if isinstance(spec, GradePlanSpec) else "mtbf"]


def inspection_times(duration: float) -> tuple[float, ...]:
    """1, 2, 5, 10, 20, 50 … h, and the end (paper E, table 6)."""
    series = (step * 10.0**power for power in itertools.count() for step in (1, 2, 5))
    return (*itertools.takewhile(lambda hours: hours < duration, series), duration)


def _at_lower_energy(plan: Plan, spec: AccelerationSpec) -> LowerEnergy | None:
    if (energy := lower_energy(spec)) is None:
        return None
    factor = factor_at(spec, energy)
    return LowerEnergy(energy, factor, plan.required / factor)


def _schedule(plan: Plan, factor: float, samples: int, stated: float | None, replaced: bool) -> Schedule:
    needed = plan.required / factor
    each = stated or _whole(needed / samples)
    surviving = samples if replaced else samples - plan.accept_at_most
    timed = plan.unit == "hours"
    return Schedule(
        samples=samples,
        each=each,
        each_at_most=_whole(needed / surviving) if surviving > 0 else None,
        shortfall=0.0 if samples * each >= needed * (1 - TIE) else needed - samples * each,
        inspections=inspection_times(each) if timed else (),
        half_time=each / 2 if timed else None,
    )


def _neighbours(spec: EndurancePlanSpec, plan: Plan, tables: PlanTables) -> tuple[Plan, ...]:
    if isinstance(spec, FixedTimePlanSpec):
        others = [fixed_time_plan(spec.target, *row[:3], tables.fixed_time) for row in tables.fixed_time]
        others = sorted((each for each in others if each != plan), key=lambda each: each.required)
        place = sum(each.required < plan.required for each in others)
        return tuple(others[max(0, place - NEIGHBOURS_EACH_WAY) : place + NEIGHBOURS_EACH_WAY])
    if isinstance(spec, MtbfPlanSpec):
        changes = [{"reject_at": count} for count in _around(spec.reject_at, 1)]
    else:
        least = 1 if spec.purpose == "maintain" else 0
        changes = [{"accept_at_most": count} for count in _around(spec.accept_at_most, least)]
    return tuple(endurance_plan(spec.model_copy(update=change), tables) for change in changes)


def _around(count: int, least: int) -> list[int]:
    span = range(max(least, count - NEIGHBOURS_EACH_WAY), count + NEIGHBOURS_EACH_WAY + 1)
    return [each for each in span if each != count]


def _whole(value: float) -> int:
    return math.ceil(value * (1 - TIE))
