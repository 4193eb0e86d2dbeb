"""A claim, or a tender's requirement, set against all that is known of a product."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from reldossier.compute.bounds import Estimate
from reldossier.compute.claims import (
    KINDS_OF_EVIDENCE,
    Claim,
    Evidence,
    Exclusion,
    Test,
    WithExcluded,
    judge_claim,
    judge_life,
    judge_mttr,
    outcome_of,
)
from reldossier.compute.prediction import Prediction
from reldossier.compute.repair import observed_mttr
from reldossier.compute.service_life import ServiceLife
from reldossier.results.field import FieldResults
from reldossier.results.lab_tests import LabTestResult, weigh_acceleration


@dataclass(frozen=True)
class Grounds:
    prediction: Prediction | None
    field: FieldResults | None
    tests: Sequence[LabTestResult]
    service_life: ServiceLife | None
    confidence: float

    def judge(self, name: str, target: float, accepted: Sequence[Evidence] = KINDS_OF_EVIDENCE) -> Claim:
        if name == "service_life":
            return judge_life(target, self.prediction, self.service_life, accepted)
        field = dict(self.field.evidence) if self.field else {}
        if mttr := field_mttr(self.field, self.confidence):
            field["mttr"] = mttr

        def judge(field: Mapping[str, Estimate], tests: Sequence[Test]) -> Claim:
            if name == "mttr":
                return judge_mttr(target, self.prediction, field.get(name), accepted)
            return judge_claim(name, target, self.prediction, field, tests, accepted)

        claim = weigh_acceleration(partial(judge, field), self.tests)
        recounts = self.field.with_excluded if self.field else {}
        again = judge(
            field | {each: recount.estimate for each, recount in recounts.items()},
            [test.with_excluded or test for test in self.tests],
        )
        exclusions = (*self._in_field(name, claim, again), *self._in_tests(name, claim, again))
        return replace(claim, with_excluded=WithExcluded(again.verdict, exclusions) if exclusions else None)

    def _in_field(self, name: str, claim: Claim, again: Claim) -> Iterator[Exclusion]:
        recount = self.field.with_excluded.get(name) if self.field else None
        # Under wear-out the field's outcome stays open, and yet its bounds can turn the verdict.
        turns_alone = again.verdict != claim.verdict and again.test == claim.test
        if recount and (again.field != claim.field or turns_alone):
            count = sum(recount.causes.values())
            yield Exclusion(
                "field", None, count, recount.causes, claim.observed, recount.estimate, again.field
            )

    def _in_tests(self, name: str, claim: Claim, again: Claim) -> Iterator[Exclusion]:
        for place, test in enumerate(self.tests if again.test != claim.test else ()):
            recount = test.with_excluded
            if recount is None:
                continue
            outcome, count = outcome_of(name, claim.target, recount), sum(recount.causes.values())
            if outcome != outcome_of(name, claim.target, test):
                figures = test.evidence[name], recount.evidence[name]
                yield Exclusion("test", place, count, recount.causes, *figures, outcome)


def field_mttr(field: FieldResults | None, confidence: float) -> Estimate | None:
    return observed_mttr(field.downtime.repairs, field.downtime.repair_hours, confidence) if field else None
