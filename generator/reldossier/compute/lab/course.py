"""The course of an endurance test: its accumulated time at each failure, and what decided it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.bounds import Estimate, mean_life, poisson_upper
from reldossier.compute.lab.plans import TIE, Plan
from reldossier.records.lab_tests import LabFailure

Verdict = Literal["accept", "reject", "continue"]


@dataclass(frozen=True)
class Course:
    """Times are hours of use or operations, summed over the samples.

    `at_failure` has an item for every listed failure, `counted` for each relevant one, and `fatal` is that
    of the first fatal one. `running` samples are left at the end.
    """

    accumulated: float
    at_failure: tuple[float | None, ...]
    counted: tuple[float, ...]
    fatal: float | None
    running: int


@dataclass(frozen=True)
class Decision:
    """`accumulated` and `failures` are those at the moment of the decision; of an open test, those so far."""

    verdict: Verdict
    reason: Literal["fatal", "failures", "reached", "short", "no-samples"]
    accumulated: float
    failures: int


def follow(
    samples: int, length: float, replaced: bool, failures: Sequence[LabFailure], factor: float = 1
) -> Course:
    """All samples start together and run for `length`. `failures` are in the order of time.

    With replacement the time at t is n·t; without, Σ tᵢ + (n − r)·t (paper C, 1.1.2 h).
    Each hour of test counts as `factor` hours of use.
    """
    running, of_stopped = samples, 0.0
    at_failure: list[float | None] = []
    counted, fatal = [], []
    for failure in failures:
        if failure.at is None:
            at_failure.append(None)
            continue
        now = factor * (of_stopped + running * failure.at)
        at_failure.append(now)
        if failure.relevant:
            counted.append(now)
        if failure.relevant and failure.fatal:
            fatal.append(now)
        if failure.ends_sample and not replaced:
            running, of_stopped = running - 1, of_stopped + failure.at
    total = factor * (of_stopped + running * length)
    return Course(total, tuple(at_failure), tuple(counted), min(fatal, default=None), running)


def decide(plan: Plan, course: Course) -> Decision:
    """By what came first. A failure at the very moment of acceptance counts; a fatal one rejects whenever."""
    in_time = [time for time in course.counted if time <= plan.required * (1 + TIE)]
    rejected_at = in_time[plan.reject_at - 1] if len(in_time) >= plan.reject_at else None
    if course.fatal is not None:
        moment = course.fatal if rejected_at is None else min(course.fatal, rejected_at)
        return Decision("reject", "fatal", moment, _failures_by(course, moment))
    if rejected_at is not None:
        return Decision("reject", "failures", rejected_at, _failures_by(course, rejected_at))
    if course.accumulated >= plan.required * (1 - TIE):
        return Decision("accept", "reached", plan.required, len(in_time))
    return Decision("continue", "short" if course.running else "no-samples", course.accumulated, len(in_time))


def ended_by_failure(plan: Plan | None, course: Course) -> bool:
    """Whether the last sample failed, or the rejecting failure cut the test short.

    A failure that the final inspection finds is entered at the end too, but it stopped nothing.
    """
    if not course.counted or course.counted[-1] < course.accumulated * (1 - TIE):
        return False
    if plan is None or not course.running:
        return not course.running
    return len(course.counted) == plan.reject_at and course.accumulated < plan.required * (1 - TIE)


def shown_life(plan: Plan | None, course: Course, confidence: float) -> Estimate:
    """Mean life from the whole record, with 2r degrees of freedom if a failure ended it and else 2r + 2.

    After a fatal failure the record speaks only against the product.
    """
    count = len(course.counted)
    life = mean_life(course.accumulated, count, confidence)
    if course.fatal is not None:
        return Estimate(None, None, life.upper)
    if ended_by_failure(plan, course):
        return Estimate(life.value, course.accumulated / poisson_upper(count - 1, confidence), life.upper)
    return life


def _failures_by(course: Course, moment: float) -> int:
    return sum(time <= moment * (1 + TIE) for time in course.counted)
