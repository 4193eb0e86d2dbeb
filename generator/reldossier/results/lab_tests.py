# PLACEHOLDER
from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.compute.bounds import Estimate
from reldossier.problems import Problems
from reldossier.records.product import Product
from reldossier.results.field import FieldResults


@dataclass(frozen=True)
class LabTestResult:
    """Others rely on these attributes, besides the keys of the results file."""

    kind: str
    verdict: str
    target: float
    evidence: Mapping[str, Estimate]
    """By claim name (mtbf, success_ratio), at the product's confidence. No lower bound after a fatal failure."""
    exposure: tuple[float, int] | None
    """Hours and relevant failures of a timed test."""


def lab_test_results(
    product: Product, field: FieldResults | None, problems: Problems
) -> tuple[LabTestResult, ...]:
    return ()
