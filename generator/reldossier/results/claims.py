"""A claim, or a tender's requirement, set against all that is known of a product."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from reldossier.compute.bounds import Estimate
from reldossier.compute.claims import (
    KINDS_OF_EVIDENCE,
    Claim,
    Evidence,
    judge_claim,
    judge_life,
    judge_mttr,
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
        if name == "mttr":
            return judge_mttr(target, self.prediction, field_mttr(self.field, self.confidence), accepted)
        evidence = self.field.evidence if self.field else {}
        judge = partial(judge_claim, name, target, self.prediction, evidence, accepted=accepted)
        return weigh_acceleration(judge, self.tests)


def field_mttr(field: FieldResults | None, confidence: float) -> Estimate | None:
    return observed_mttr(field.downtime.repairs, field.downtime.repair_hours, confidence) if field else None
