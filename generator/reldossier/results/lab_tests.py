"""Each laboratory test of a product, judged."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from reldossier.compute.claims import Claim, Test, is_carried
from reldossier.compute.lab.acceleration import doubts
from reldossier.compute.lab.endurance import Demands, judge_endurance, judge_life
from reldossier.compute.lab.grades import with_follow_ups
from reldossier.compute.lab.ratios import judge_availability, judge_success
from reldossier.compute.lab.recount import with_excluded_failures
from reldossier.compute.lab.verdicts import Acceleration, FieldRepairs, LabTestResult, Recounted
from reldossier.problems import Problems
from reldossier.records.acceleration import AccelerationSpec
from reldossier.records.exclusions import tally
from reldossier.records.lab_tests import (
    AvailabilityTestSpec,
    LabTest,
    LifeTestSpec,
    LoggedSpec,
    SuccessTestSpec,
    TimedSpec,
)
from reldossier.records.product import Product
from reldossier.results.field import FieldResults

__all__ = ["LabTestResult", "lab_test_results", "weigh_acceleration"]


def lab_test_results(
    product: Product, field: FieldResults | None, problems: Problems
) -> tuple[LabTestResult, ...]:
    temperature = product.design.settings.temperature if product.design else None
    demands = Demands(product.spec.confidence, product.spec.claims.targets(), temperature)
    results: list[LabTestResult] = []
    for test in product.lab_tests:
        spec, result = test.spec, _judged(test, demands, field)
        if result is None:
            message = "kind: availability is verified from field data; expected its failures to be recorded"
            problems.error(spec.at("kind"), message)
            continue
        if isinstance(spec, TimedSpec) and spec.acceleration and result.acceleration:
            _check_acceleration(spec.acceleration, result.acceleration, problems)
        result = replace(result, with_excluded=_recounted(test, demands, field))
        if isinstance(spec, LoggedSpec):
            result = replace(
                result,
                criteria=test.tables.criteria[spec.criteria] if spec.criteria else None,
                standard_conditions=spec.standard_conditions,
                monitoring=spec.monitoring,
            )
        _check_causes(test, result, demands, problems)
        results.append(result)
    return with_follow_ups(results)


def weigh_acceleration(judge: Callable[[Sequence[Test]], Claim], tests: Sequence[LabTestResult]) -> Claim:
    """The claim, with the verdicts that it would have with less acceleration, where those differ."""
    plain: list[Test] = [test.acceleration.without if test.acceleration else test for test in tests]
    cautious: list[Test] = [
        (test.acceleration and test.acceleration.at_lower_energy) or test for test in tests
    ]
    claim, without, lower = judge(tests), judge(plain).verdict, judge(cautious).verdict
    return replace(
        claim,
        verdict_without_acceleration=None if without == claim.verdict else without,
        verdict_at_lower_energy=None if lower == claim.verdict else lower,
    )


def _judged(test: LabTest, demands: Demands, field: FieldResults | None) -> LabTestResult | None:
    """None for an availability that the field gives no means to verify."""
    if isinstance(test.spec, SuccessTestSpec):
        return judge_success(test.spec, test.failures, demands.confidence)
    if isinstance(test.spec, LifeTestSpec):
        return judge_life(test.spec, test.failures, demands)
    if not isinstance(test.spec, AvailabilityTestSpec):
        return judge_endurance(test.spec, test.failures, test.tables, demands)
    if field and field.failures is not None:
        return judge_availability(test.spec, _repairs(field), demands.confidence)
    return None


def _recounted(test: LabTest, demands: Demands, field: FieldResults | None) -> Recounted | None:
    causes = tally((each.excluded_as, 1) for each in test.failures if each.excluded_as)
    again = _judged(with_excluded_failures(test), demands, field) if causes else None
    recount = field.with_excluded.get("availability") if field else None
    if isinstance(test.spec, AvailabilityTestSpec) and field and recount:
        causes, repairs, mttr = recount.causes, _repairs(field), field.with_excluded.get("mttr")
        repairs = replace(
            repairs,
            failures=repairs.failures + sum(causes.values()),
            mttr=(mttr.estimate.value if mttr else None) or repairs.mttr,
            lower=recount.estimate.lower,
        )
        again = judge_availability(test.spec, repairs, demands.confidence)
    if again is None:
        return None
    return Recounted(causes, again.verdict, again.failures, again.lower, again.target, again.evidence)


def _check_causes(test: LabTest, result: LabTestResult, demands: Demands, problems: Problems) -> None:
    if (again := result.with_excluded) is None:
        return
    decides = result.turns_on_exclusions or any(
        is_carried(seen, again.evidence[name], demands.claims[name])
        for name, seen in result.evidence.items()
        if name in demands.claims
    )
    for failure in test.failures if decides else ():
        if failure.excluded_as == "not-stated":
            problems.warning(
                failure.location,
                "a verdict turns on excluding this failure, and customers will read that its cause is not "
                "stated; give `excluded_as`, such as test-equipment",
            )


def _check_acceleration(spec: AccelerationSpec, found: Acceleration, problems: Problems) -> None:
    for severity, key, message in doubts(spec):
        report = problems.error if severity == "error" else problems.warning
        report(spec.at(key), f"{key}: {message}")
    if found.differs_from_prediction:
        problems.warning(
            spec.at("use_temperature"),
            f"use_temperature: found {found.use_temperature:g} °C, but the prediction is for "
            f"{found.predicted_at:g} °C; the two figures then hold for different conditions",
        )


def _repairs(field: FieldResults) -> FieldRepairs:
    seen = field.evidence.get("availability")
    return FieldRepairs(
        hours=field.hours,
        failures=field.failures or 0,
        mttr=field.mttr_used,
        mttr_observed=field.mttr is not None,
        lower=seen.lower if seen else None,
    )
