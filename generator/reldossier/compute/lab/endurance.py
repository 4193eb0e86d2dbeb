"""Tests that run for hours or operations, judged in hours of use and again with less acceleration."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reldossier.compute.bounds import Estimate
from reldossier.compute.lab.acceleration import energy_for, factor_at, factor_of, lower_energy
from reldossier.compute.lab.course import Course, Verdict, decide, ended_by_failure, follow, shown_life
from reldossier.compute.lab.grades import grade_shown
from reldossier.compute.lab.plans import Plan, endurance_plan
from reldossier.compute.lab.schedule import advised_failures, advised_samples
from reldossier.compute.lab.verdicts import (
    Acceleration,
    Case,
    EnduranceResult,
    LifeResult,
    described,
    listed_failure,
)
from reldossier.records.acceleration import AccelerationSpec
from reldossier.records.lab_tests import (
    EnduranceSpec,
    GradeTestSpec,
    LabFailure,
    LifeTestSpec,
    PlanTables,
    RunSpec,
)


@dataclass(frozen=True)
class Demands:
    """What the product asks of its tests. `claims` are by name; `temperature` is the prediction's, in °C."""

    confidence: float
    claims: Mapping[str, float]
    temperature: float | None


def judge_endurance(
    spec: EnduranceSpec, failures: Sequence[LabFailure], tables: PlanTables, demands: Demands
) -> EnduranceResult:
    plan, confidence = endurance_plan(spec, tables), demands.confidence
    if isinstance(spec, GradeTestSpec):
        confidence = tables.grade_confidence[spec.purpose]
    run = _Run(spec, failures, plan, confidence)
    course = run.course(run.factor)
    decision, life = decide(plan, course), shown_life(plan, course, confidence)
    is_open = decision.verdict == "continue"
    return EnduranceResult(
        **run.shown(demands),
        verdict=decision.verdict,
        reason=decision.reason,
        target=plan.target,
        required=plan.required,
        reject_at=plan.reject_at,
        consumer_risk=plan.consumer_risk,
        producer_risk=plan.producer_risk,
        acceptable=plan.acceptable,
        decided_at=None if is_open else decision.accumulated,
        remaining=plan.required - course.accumulated if is_open else None,
        grade=grade_shown(spec, decision.verdict, life, tables) if isinstance(spec, GradeTestSpec) else None,
        plan=plan,
        decision=decision,
        advised_samples=advised_samples(spec, tables),
        advised_failures=advised_failures(spec, tables),
        least_samples=tables.least_grade_samples if isinstance(spec, GradeTestSpec) else None,
    )


def judge_life(spec: LifeTestSpec, failures: Sequence[LabFailure], demands: Demands) -> LifeResult:
    """Without a plan there is no verdict, except that a fatal failure rejects any test."""
    run = _Run(spec, failures, None, demands.confidence)
    verdict = run.verdict(run.course(run.factor))
    reason = "fatal" if verdict else "no-plan"
    return LifeResult(**run.shown(demands), verdict=verdict, reason=reason, target=None, required=None)


@dataclass(frozen=True)
class _Run:
    spec: RunSpec
    failures: Sequence[LabFailure]
    plan: Plan | None
    confidence: float

    @property
    def acceleration(self) -> AccelerationSpec | None:
        return None if isinstance(self.spec, GradeTestSpec) else self.spec.acceleration

    @property
    def factor(self) -> float:
        return factor_of(self.acceleration)

    @property
    def length(self) -> float:
        return self.spec.operations if isinstance(self.spec, GradeTestSpec) else self.spec.duration

    def course(self, factor: float) -> Course:
        return follow(self.spec.samples, self.length, self.spec.replaced, self.failures, factor)

    def verdict(self, course: Course) -> Verdict | None:
        if self.plan:
            return decide(self.plan, course).verdict
        return None if course.fatal is None else "reject"

    def shown(self, demands: Demands) -> dict[str, Any]:
        """The fields of a RunResult that are found in the same way with and without a plan."""
        course, timed = self.course(self.factor), not isinstance(self.spec, GradeTestSpec)
        life = self._life(self.factor)
        return {
            **described(self.spec),
            "kind": self.spec.kind,
            "accumulated": course.accumulated,
            "failures": len(course.counted),
            "estimate": life.value,
            "lower": life.lower,
            "confidence": self.confidence,
            "evidence": {"mtbf": life} if timed else {},
            "exposure": (course.accumulated, len(course.counted)) if timed else None,
            "acceleration_factor": self.factor if timed else None,
            "acceleration": self._accelerated(self.acceleration, demands) if self.acceleration else None,
            "listed": tuple(map(listed_failure, self.failures, course.at_failure)),
            "course": course,
            "samples": self.spec.samples,
            "length": self.length,
            "replaced": self.spec.replaced,
            "ended_by_failure": self._ended_by_failure(),
        }

    def _ended_by_failure(self) -> bool:
        return ended_by_failure(self.plan, self.course(self.factor))

    def _life(self, factor: float) -> Estimate:
        """How the test ended is a fact, so the bounds are in proportion to the factor."""
        life, scale = shown_life(self.plan, self.course(self.factor), self.confidence), factor / self.factor
        return Estimate(*(each and each * scale for each in (life.value, life.lower, life.upper)))

    def _case(self, factor: float, energy: float | None) -> Case:
        life = self._life(factor)
        return Case(
            activation_energy=energy,
            factor=factor,
            accumulated=self.course(factor).accumulated,
            lower=life.lower,
            verdict=self.verdict(self.course(factor)),
            target=self.plan.target if self.plan else None,
            evidence={"mtbf": life},
        )

    def _accelerated(self, spec: AccelerationSpec, demands: Demands) -> Acceleration:
        assumed, plain = self._case(self.factor, spec.activation_energy), self._case(1.0, None)
        energy, claimed = lower_energy(spec), demands.claims.get("mtbf")
        cautious = self._case(factor_at(spec, energy), energy) if energy else None
        least = None
        shown = assumed.lower if assumed.verdict != "reject" else None
        if claimed and shown and plain.lower and plain.lower < claimed <= shown:
            least = claimed / plain.lower
        return Acceleration(
            model=spec.model,
            temperature=spec.temperature,
            use_temperature=spec.use_temperature,
            activation_energy=spec.activation_energy,
            humidity=spec.humidity,
            use_humidity=spec.use_humidity,
            humidity_exponent=spec.humidity_exponent,
            source=spec.source,
            without=plain,
            at_lower_energy=cautious,
            turns_verdict=any(case.verdict != assumed.verdict for case in (plain, cautious) if case),
            least_factor=least,
            least_activation_energy=energy_for(spec, least) if least else None,
            equivalent_age=self.factor * self._longest_run(),
            assumed=assumed,
            claimed_life=demands.claims.get("service_life"),
            predicted_at=demands.temperature,
        )

    def _longest_run(self) -> float:
        """The test's length, unless every sample left before its end."""
        if self.course(1).running:
            return self.length
        return max(failure.at or 0 for failure in self.failures if failure.ends_sample)
