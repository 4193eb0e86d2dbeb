"""Claims, each judged on the prediction, the field and the laboratory tests."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from reldossier.compute.bounds import Estimate, UnderWearOut
from reldossier.compute.prediction import Prediction
from reldossier.records.audience import detail

Predicted = Literal["met", "not-met", "unknown"]
Observed = Literal["demonstrated", "refuted", "open"]
Tested = Literal["demonstrated", "refuted", "rejected", "open"]
Verdict = Literal["demonstrated", "predicted", "open", "conflicting", "not-met"]
Evidence = Literal["prediction", "field", "test"]
KINDS_OF_EVIDENCE: tuple[Evidence, ...] = ("prediction", "field", "test")


class Test(Protocol):
    """A judged laboratory test. `evidence` is keyed by the name of the claim that it bears on."""

    @property
    def verdict(self) -> str: ...
    @property
    def target(self) -> float: ...
    @property
    def evidence(self) -> Mapping[str, Estimate]: ...


@dataclass(frozen=True)
class Claim:
    """`tested` is the test that decided, and `margin` the predicted MTBF over the target, less one."""

    target: float
    prediction: Predicted
    field: Observed
    test: Tested
    verdict: Verdict
    predicted: float | None = detail()
    observed: Estimate | None = detail()
    tested: Estimate | None = detail()
    margin: float | None = detail()
    on_limit: bool = detail()
    """Whether `predicted` follows from the upper confidence limit of the rate, and not from its mean."""

    @property
    def is_met(self) -> bool:
        return self.verdict in ("demonstrated", "predicted")

    @property
    def open_for_wear_out(self) -> bool:
        return isinstance(self.observed, UnderWearOut)


def judge_claim(
    name: str,
    target: float,
    prediction: Prediction | None,
    field: Mapping[str, Estimate],
    tests: Sequence[Test],
    accepted: Sequence[Evidence] = KINDS_OF_EVIDENCE,
) -> Claim:
    """Only `accepted` kinds of evidence can meet the claim. Observed evidence against it always counts."""
    draft = prediction is not None and prediction.unrated > 0
    predicted = prediction.judged.get(name) if prediction else None
    on_limit = prediction is not None and prediction.is_judged_on_limit and name in prediction.judged
    on_paper: Predicted = "unknown"
    if predicted is not None and not _reaches(predicted, target):
        on_paper = "not-met"
    elif predicted is not None and not draft:
        on_paper = "met"
    by_bounds = _observed(field.get(name), target)
    in_field: Observed = "open" if isinstance(field.get(name), UnderWearOut) else by_bounds
    in_test, tested = _tested(name, target, tests)

    shown = (in_field == "demonstrated" and "field" in accepted) or (
        in_test == "demonstrated" and "test" in accepted
    )
    against = in_field == "refuted" or in_test in ("refuted", "rejected")
    against = against or (on_paper == "not-met" and "prediction" in accepted)
    verdict: Verdict = "open"
    if against:
        verdict = "conflicting" if shown else "not-met"
    elif by_bounds == "refuted":
        # Wear-out sets the field's outcome aside, but must not let other evidence pass a claim that it fails.
        verdict = "open"
    elif shown and not draft:
        verdict = "demonstrated"
    elif on_paper == "met" and "prediction" in accepted:
        verdict = "predicted"
    margin = predicted / target - 1 if predicted and name == "mtbf" else None
    return Claim(
        target, on_paper, in_field, in_test, verdict, predicted, field.get(name), tested, margin, on_limit
    )


def _reaches(value: float, target: float) -> bool:
    # Lets an exact tie survive the rounding of floats, and no more.
    return value >= target * (1 - 1e-14)


def _observed(estimate: Estimate | None, target: float) -> Observed:
    if estimate and estimate.lower is not None and _reaches(estimate.lower, target):
        return "demonstrated"
    if estimate and estimate.upper is not None and estimate.upper < target:
        return "refuted"
    return "open"


def _tested(name: str, target: float, tests: Sequence[Test]) -> tuple[Tested, Estimate | None]:
    """Tests are not pooled. One that speaks against the claim outweighs any that supports it."""
    outcomes: list[tuple[Tested, Estimate]] = []
    for test in tests:
        if estimate := test.evidence.get(name):
            outcome: Tested = _observed(estimate, target)
            if test.verdict == "reject" and outcome != "refuted":
                outcome = "rejected" if test.target <= target or estimate.lower is None else outcome
            outcomes.append((outcome, estimate))
    order = ("refuted", "rejected", "demonstrated", "open")
    return min(
        outcomes, key=lambda pair: (order.index(pair[0]), -(pair[1].lower or 0)), default=("open", None)
    )
