"""The prediction set against the field: in all, and assembly by assembly."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reldossier.compute.field.chance import SIGNIFICANCE, Difference, poisson_tails, share_differs
from reldossier.compute.prediction import Prediction
from reldossier.records.field import Events
from reldossier.records.values import MILLION

MOST_ASSEMBLIES = 12
Basis = Literal["low", "headline", "all_parts"]
Verdict = Literal["pessimistic", "optimistic", "consistent", "between", "draft"]


@dataclass(frozen=True)
class Expectation:
    """`probability` is that of a count as far out, on its side."""

    basis: Basis
    rate: float
    expected: float
    probability: float
    differs: Difference | None
    fewer: bool


@dataclass(frozen=True)
class Comparison:
    """`decisive` is the reading of the prediction that the verdict quotes."""

    verdict: Verdict
    readings: tuple[Expectation, ...]
    decisive: Expectation


@dataclass(frozen=True)
class AssemblyFailures:
    """With `pooled` above 0, that many assemblies together. The predicted figures may not exist.

    `expected` is the predicted rate times the hours. `differs` compares the shares, not the counts.
    """

    id: str
    pooled: int
    failures: int
    share: float
    predicted_share: float | None
    expected: float | None
    differs: Difference | None


@dataclass(frozen=True)
class ByAssembly:
    """`unassigned` failures name no assembly, and `foreign` ones name one that the prediction has not."""

    rows: tuple[AssemblyFailures, ...]
    unassigned: int
    foreign: int


def compare(prediction: Prediction, hours: float, failures: int) -> Comparison | None:
    """A prediction is called wrong only if the count is beyond chance for every reading of it.

    Records may count only losses of function, or also the repairs that redundancy rides through.
    """
    rates: dict[Basis, float] = {"low": prediction.failure_rate_range[0]} if prediction.has_range else {}
    rates["headline"] = prediction.failure_rate
    if prediction.takes_redundancy_credit:
        rates["all_parts"] = prediction.failure_rate_all_parts
    if not prediction.mtbf:
        return None
    readings = tuple(_expectation(basis, rate, hours, failures) for basis, rate in rates.items())
    lowest, highest = readings[0], readings[-1]
    if lowest.differs == "fewer":
        return Comparison("pessimistic", readings, lowest)
    if prediction.unrated:
        return Comparison("draft", readings, highest)
    if highest.differs == "more":
        return Comparison("optimistic", readings, highest)
    nearest = max(readings, key=lambda each: each.probability)
    return Comparison("between" if nearest.differs else "consistent", readings, nearest)


def _expectation(basis: Basis, rate: float, hours: float, failures: int) -> Expectation:
    expected = rate / MILLION * hours
    at_most, at_least = poisson_tails(failures, expected)
    fewer = failures <= expected
    probability = at_most if fewer else at_least
    side: Difference = "fewer" if fewer else "more"
    return Expectation(
        basis, rate, expected, probability, side if probability < SIGNIFICANCE / 2 else None, fewer
    )


def by_assembly(events: Events, prediction: Prediction | None, hours: float) -> ByAssembly | None:
    """Shares are without credit for redundancy, as the workshop sees every failed copy."""
    seen: Counter[str] = Counter()
    for event in np.flatnonzero(events.is_failure).tolist():
        seen[events.assembly[event]] += int(events.count[event])
    unassigned, named = seen.pop("", 0), seen.total()
    shares: dict[str, float] = {}
    total = 0.0
    if prediction and prediction.mtbf and any(name in prediction.assemblies for name in seen):
        total = prediction.failure_rate_all_parts
        shares = {name: each.failure_rate_all_parts / total for name, each in prediction.assemblies.items()}
        seen = Counter({name: seen[name] for name in shares})
    counted = seen.total()
    if not counted:
        return None
    tested = bool(shares and prediction and not prediction.unrated)
    differs = {name: share_differs(seen[name], counted, shares[name], len(shares)) for name in seen if tested}

    def row(names: list[str], pooled: int = 0) -> AssemblyFailures:
        failures = sum(seen[name] for name in names)
        share = sum(shares[name] for name in names) if shares else None
        expected = None if share is None else share * total * hours / MILLION
        name = "" if pooled else names[0]
        return AssemblyFailures(
            name, pooled, failures, failures / counted, share, expected, differs.get(name)
        )

    ranked = sorted(seen, key=lambda name: (not differs.get(name), -seen[name], -shares.get(name, 0), name))
    kept = len(ranked) if len(ranked) <= MOST_ASSEMBLIES else MOST_ASSEMBLIES - 1
    rows = sorted((row([name]) for name in ranked[:kept]), key=lambda each: -each.failures)
    rest = [row(ranked[kept:], len(ranked) - kept)] if ranked[kept:] else []
    return ByAssembly((*rows, *rest), unassigned, named - counted)
