"""Each laboratory test of a product, judged."""

from reldossier.compute.lab.verdicts import (
    FieldRepairs,
    LabTestResult,
    judge_availability,
    judge_endurance,
    judge_success,
)
from reldossier.problems import Problems
from reldossier.records.lab_tests import AvailabilityTestSpec, SuccessTestSpec
from reldossier.records.product import Product
from reldossier.results.field import FieldResults

__all__ = ["LabTestResult", "lab_test_results"]


def lab_test_results(
    product: Product, field: FieldResults | None, problems: Problems
) -> tuple[LabTestResult, ...]:
    confidence = product.spec.confidence
    results: list[LabTestResult] = []
    for test in product.lab_tests:
        if isinstance(test.spec, SuccessTestSpec):
            results.append(judge_success(test.spec, test.failures, confidence))
        elif not isinstance(test.spec, AvailabilityTestSpec):
            results.append(judge_endurance(test.spec, test.failures, test.tables, confidence))
        elif field and field.failures is not None:
            results.append(judge_availability(test.spec, _repairs(field), confidence))
        else:
            message = "kind: availability is verified from field data; expected its failures to be recorded"
            problems.error(test.spec.at("kind"), message)
    return tuple(results)


def _repairs(field: FieldResults) -> FieldRepairs:
    seen = field.evidence.get("availability")
    return FieldRepairs(
        hours=field.hours,
        failures=field.failures or 0,
        mttr=field.mttr_used,
        mttr_observed=field.mttr is not None,
        lower=seen.lower if seen else None,
    )
