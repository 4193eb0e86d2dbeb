# PLACEHOLDER
import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reldossier.compute.bounds import Estimate
from reldossier.compute.field.protection import Protection
from reldossier.compute.prediction import Prediction
from reldossier.problems import Problems
from reldossier.records.product import Product


@dataclass(frozen=True)
class FieldResults:
    """Others rely on these attributes, besides the keys of the results file."""

    devices: int
    hours: float
    failures: int
    mtbf: float | None
    mtbf_lower: float | None
    mttr: float | None
    """Observed: None without a failure that has a repair time."""
    availability: float | None
    """Operational. The inherent one is evidence["availability"], which rests on `mttr_used`."""
    mttr_used: float | None
    """The observed MTTR, or else the stated one."""
    protection: Protection | None
    """None where neither failures nor operations are recorded."""
    named: tuple[str, ...]
    as_of: datetime.date | None
    constant_rate_rejected: bool
    evidence: Mapping[str, Estimate]
    """By claim name (mtbf, availability, correct_operation, correct_trip), whether claimed or not."""


@dataclass(frozen=True)
class Outlook:
    """Combined estimate, what an open claim still needs, spares."""


def field_results(product: Product, prediction: Prediction | None, problems: Problems) -> FieldResults | None:
    return None


def outlook_results(
    product: Product,
    prediction: Prediction | None,
    field: FieldResults | None,
    tests: Sequence[tuple[float, int]],
    problems: Problems,
) -> Outlook | None:
    """`tests` holds hours and relevant failures of each timed laboratory test."""
    return None
