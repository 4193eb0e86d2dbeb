"""A tender's requirements, judged as claims are."""

from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.compute.claims import Claim
from reldossier.problems import Problem
from reldossier.records.tender import Requirement, Tender
from reldossier.results.claims import Grounds
from reldossier.results.product import Results
from reldossier.results.shortfalls import shortfall


@dataclass(frozen=True)
class Answer:
    """One required figure of one product. `name` is that of a claim."""

    requirement: Requirement
    product: Results
    name: str
    claim: Claim


@dataclass(frozen=True)
class Compliance:
    tender: Tender
    products: tuple[Results, ...]
    answers: tuple[Answer, ...]

    @property
    def deviations(self) -> tuple[Answer, ...]:
        return tuple(answer for answer in self.answers if not answer.claim.is_met)

    @property
    def made_up(self) -> bool:
        return self.tender.spec.made_up or any(product.made_up for product in self.products)

    @property
    def shortfalls(self) -> list[Problem]:
        return [
            shortfall(
                f"clause {each.requirement.clause}: the required {each.name} of {each.product.id}",
                each.claim,
                each.requirement.at(each.name),
            )
            for each in self.deviations
        ]


def judge_tender(tender: Tender, results: Mapping[str, Results]) -> Compliance:
    answers = []
    for requirement in tender.spec.requirements:
        for product in (results[name] for name in requirement.products or tender.products):
            grounds = Grounds(
                product.prediction,
                product.field,
                product.lab_tests,
                product.service_life,
                product.about.confidence,
            )
            for name, target in requirement.targets().items():
                claim = grounds.judge(name, target, requirement.evidence)
                answers.append(Answer(requirement, product, name, claim))
    return Compliance(tender, tuple(results[name] for name in tender.products), tuple(answers))
