"""Claims, each judged on the prediction, the field and the laboratory tests."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from reldossier.compute.bounds import Estimate, UnderWearOut
from reldossier.compute.prediction import Prediction
from reldossier.compute.service_life import ServiceLife
from reldossier.records.audience import detail
from reldossier.records.exclusions import Causes

Predicted = Literal["met", "not-met", "unknown"]
Observed = Literal["demonstrated", "refuted", "open"]
Tested = Literal["demonstrated", "refuted", "rejected", "open"]
Verdict = Literal["demonstrated", "predicted", "open", "conflicting", "not-met"]
Evidence = Literal["prediction", "field", "test"]
KINDS_OF_EVIDENCE: tuple[Evidence, ...] = ("prediction", "field", "test")
Qualifier = Literal["with-replacements", "not-assessed", "unlimited", "stated"]
"""What must be said beside a predicted service life or MTTR."""
GREATEST = ("mttr",)
"""The claims that name a greatest value. All others name a least one."""


class Test(Protocol):
    """A judged laboratory test. `evidence` is keyed by the name of the claim that it bears on."""

    @property
    def verdict(self) -> str | None: ...
    @property
    def target(self) -> float | None: ...
    @property
    def evidence(self) -> Mapping[str, Estimate]: ...


@dataclass(frozen=True)
class Exclusion:
    """Events that were left out of the field's record, or of the test at this place in `lab_tests`.

    `outcome` and `counted` are what that evidence would give with them; `as_judged` is without them.
    """

    evidence: Evidence
    test: int | None
    events: int
    causes: Causes
    as_judged: Estimate | None
    counted: Estimate
    outcome: Tested


@dataclass(frozen=True)
class WithExcluded:
    """The verdict that a claim would have if every excluded event counted, and the exclusions that matter."""

    verdict: Verdict
    exclusions: tuple[Exclusion, ...]


@dataclass(frozen=True)
class Claim:
    """`tested` is the test that decided, and `margin` the predicted MTBF over the target, less one."""

    target: float
    prediction: Predicted
    field: Observed
    test: Tested
    verdict: Verdict
    predicted: float | None = detail()
    observed: Estimate | None = detail(None)
    tested: Estimate | None = detail(None)
    margin: float | None = detail(None)
    qualifier: Qualifier | None = detail(None)
    on_limit: bool = detail(False)
    """Whether `predicted` follows from the upper confidence limit of the rate, and not from its mean."""
    verdict_without_acceleration: Verdict | None = None
    verdict_at_lower_energy: Verdict | None = None
    with_excluded: WithExcluded | None = None
    """Only where the verdict, or the outcome of the field or the tests, would change."""

    @property
    def is_met(self) -> bool:
        return self.verdict in ("demonstrated", "predicted")

    @property
    def needs_replacements(self) -> bool:
        return self.qualifier == "with-replacements"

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
    verdict = _verdict(on_paper, in_field, in_test, accepted, draft)
    if by_bounds == "refuted" and verdict in ("demonstrated", "predicted"):
        # Wear-out sets the field's outcome aside, but must not let other evidence pass a claim that it fails.
        verdict = "open"
    margin = predicted / target - 1 if predicted and name == "mtbf" else None
    return Claim(
        target,
        on_paper,
        in_field,
        in_test,
        verdict,
        predicted,
        field.get(name),
        tested,
        margin,
        on_limit=on_limit,
    )


def outcome_of(name: str, target: float, test: Test) -> Tested:
    """Of one test, taken alone."""
    return _tested(name, target, [test])[0]


def is_carried(as_judged: Estimate, counted: Estimate, target: float) -> bool:
    """Whether a least value is demonstrated only while some events are excluded."""
    return _observed(as_judged, target) == "demonstrated" != _observed(counted, target)


def judge_life(
    target: float, prediction: Prediction | None, life: ServiceLife | None, accepted: Sequence[Evidence]
) -> Claim:
    """A service life is only ever calculated. Its predicted value is the life without replacement."""
    draft = prediction is not None and prediction.unrated > 0
    found = life.verdict(target) if life else "unknown"
    on_paper: Predicted = (
        "not-met" if found == "not-met" else "unknown" if found == "unknown" or draft else "met"
    )
    qualifier: Qualifier | None = None
    if life and life.not_assessed:
        qualifier = "not-assessed"
    elif life and on_paper == "met":
        qualifier = "with-replacements" if found != "met" else None if life.life else "unlimited"
    verdict = _verdict(on_paper, "open", "open", accepted, draft)
    return Claim(target, on_paper, "open", "open", verdict, life.life if life else None, qualifier=qualifier)


def judge_mttr(
    target: float, prediction: Prediction | None, observed: Estimate | None, accepted: Sequence[Evidence]
) -> Claim:
    """A greatest value, which the field's upper bound demonstrates. A draft's could move either way."""
    draft = prediction is not None and prediction.unrated > 0
    predicted = prediction.mttr if prediction else None
    is_stated = prediction is not None and predicted is not None and not prediction.mttr_is_rolled_up
    on_paper: Predicted = "unknown"
    if predicted is not None and not _reaches(target, predicted) and (is_stated or not draft):
        on_paper = "not-met"
    elif predicted is not None and not draft:
        on_paper = "met"
    in_field: Observed = "open"
    if observed and observed.upper is not None and _reaches(target, observed.upper):
        in_field = "demonstrated"
    elif observed and observed.lower is not None and observed.lower > target:
        in_field = "refuted"
    verdict = _verdict(on_paper, in_field, "open", accepted, draft)
    qualifier: Qualifier | None = "stated" if is_stated else None
    return Claim(target, on_paper, in_field, "open", verdict, predicted, observed, qualifier=qualifier)


def _verdict(
    on_paper: Predicted, in_field: Observed, in_test: Tested, accepted: Sequence[Evidence], draft: bool
) -> Verdict:
    shown = (in_field == "demonstrated" and "field" in accepted) or (
        in_test == "demonstrated" and "test" in accepted
    )
    against = in_field == "refuted" or in_test in ("refuted", "rejected")
    against = against or (on_paper == "not-met" and "prediction" in accepted)
    if against:
        return "conflicting" if shown else "not-met"
    if shown and not draft:
        return "demonstrated"
    return "predicted" if on_paper == "met" and "prediction" in accepted else "open"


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
                as_high = test.target is None or test.target <= target
                outcome = "rejected" if as_high or estimate.lower is None else outcome
            outcomes.append((outcome, estimate))
    order = ("refuted", "rejected", "demonstrated", "open")
    return min(
        outcomes, key=lambda pair: (order.index(pair[0]), -(pair[1].lower or 0)), default=("open", None)
    )
