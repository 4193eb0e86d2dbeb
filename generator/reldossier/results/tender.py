"""A tender's requirements, judged as claims are, and what is offered against each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from reldossier.compute.bounds import Estimate, UnderWearOut
from reldossier.compute.claims import GREATEST, Claim
from reldossier.compute.field.availability import availability_bounds, observed_bounds
from reldossier.compute.field.breakdown import Group
from reldossier.problems import Problem
from reldossier.records.tender import Requirement, Tender
from reldossier.results.claims import Grounds
from reldossier.results.field import FieldResults
from reldossier.results.product import Results
from reldossier.results.shortfalls import shortfall

Deviation = Literal["positive", "none", "negative"]
_BY_REVISION = ("mtbf", "availability")


@dataclass(frozen=True)
class Answer:
    """One required figure of one product. `name` is that of a claim, and `claim` the required value judged.

    `offered` is always met by the evidence that the clause accepts; None where no figure is.
    `unsupported` is a figure that the tender file offers, and that is not met.
    `on_revision`: the field evidence is the offered revision's own, since the whole fleet's would flatter it.
    """

    requirement: Requirement
    product: Results
    name: str
    claim: Claim
    offered: Claim | None
    unsupported: Claim | None
    on_revision: bool

    @property
    def deviation(self) -> Deviation:
        if self.offered is None or not self.claim.is_met or _is_better(self.name, self.claim, self.offered):
            return "negative"
        return "positive" if _is_better(self.name, self.offered, self.claim) else "none"

    @property
    def decisive(self) -> Claim:
        """The value that the verdict is about: the offered one where it is better than required."""
        return self.offered if self.offered and self.deviation == "positive" else self.claim

    @property
    def rests_on_exclusions(self) -> bool:
        return self.deviation != "negative" and _falls_with_excluded(self.decisive)


@dataclass(frozen=True)
class Compliance:
    tender: Tender
    products: tuple[Results, ...]
    answers: tuple[Answer, ...]

    @property
    def deviations(self) -> tuple[Answer, ...]:
        """The negative ones."""
        return tuple(answer for answer in self.answers if answer.deviation == "negative")

    @property
    def made_up(self) -> bool:
        return self.tender.spec.made_up or any(product.made_up for product in self.products)

    @property
    def shortfalls(self) -> list[Problem]:
        return [problem for answer in self.answers for problem in _shortfalls(answer)]


def judge_tender(tender: Tender, results: Mapping[str, Results]) -> Compliance:
    answers = (
        _answer(requirement, results[product], name)
        for requirement in tender.spec.requirements
        for product in requirement.products or tender.products
        for name in requirement.targets()
    )
    return Compliance(tender, tuple(results[name] for name in tender.products), tuple(answers))


def offered_revision(product: Results) -> Group | None:
    """Its own field record, where the fleet holds other revisions too."""
    groups = product.field.breakdown.revisions if product.field else ()
    offered = (product.about.revision or "").casefold()
    own = (each for each in groups if offered and not each.pooled and str(each.name).casefold() == offered)
    return next(own, None) if len(groups) > 1 else None


def _answer(requirement: Requirement, product: Results, name: str) -> Answer:
    target, stated = requirement.targets()[name], requirement.offered.targets().get(name)
    declared = product.claims[name].target if name in product.claims else None
    own = offered_revision(product)
    on_revision = own is not None and name in _BY_REVISION and _is_flattered(own, product, name, target)
    field = _of_revision(product, own) if own and on_revision else product.field
    grounds = Grounds(
        product.prediction, field, product.lab_tests, product.service_life, product.about.confidence
    )

    def judge(value: float) -> Claim:
        return grounds.judge(name, value, requirement.evidence)

    required, wished = judge(target), None if stated is None else judge(stated)
    if wished and wished.is_met:
        return Answer(requirement, product, name, required, wished, None, on_revision)
    offered = _default_offer(name, required, None if declared is None or wished else judge(declared))
    if wished and _is_better(name, required, wished):
        offered = None
    return Answer(requirement, product, name, required, offered, wished, on_revision)


def _default_offer(name: str, required: Claim, declared: Claim | None) -> Claim | None:
    """The maker's own claim is offered above the required value only if it stands on equally firm ground."""
    if not required.is_met:
        return declared if declared and declared.is_met else None
    if declared is None or not _is_better(name, declared, required) or _falls_with_excluded(declared):
        return required
    return declared if _ground(declared) == _ground(required) else required


def _ground(claim: Claim) -> tuple[str | None, ...]:
    counted = claim.with_excluded.verdict if claim.with_excluded else claim.verdict
    assumptions = claim.verdict_without_acceleration, claim.verdict_at_lower_energy
    return claim.verdict, counted, claim.qualifier, *assumptions


def _falls_with_excluded(claim: Claim) -> bool:
    return claim.with_excluded is not None and not replace(claim, verdict=claim.with_excluded.verdict).is_met


def _is_better(name: str, one: Claim, other: Claim) -> bool:
    # The margin keeps 20 y and 175 200 h, or 99.98 % and 0.9998, the same value.
    high, low = (other.target, one.target) if name in GREATEST else (one.target, other.target)
    return high > low * (1 + 1e-12)


def _is_flattered(own: Group, product: Results, name: str, target: float) -> bool:
    """The revision fails more often than the others, or its own record refutes the value."""
    alone = _of_revision(product, own).evidence.get(name)
    return own.differs == "more" or (alone is not None and alone.upper is not None and alone.upper < target)


def _of_revision(product: Results, own: Group) -> FieldResults:
    """The field's evidence on the failure rate from one revision, with the whole fleet's repair times."""
    field = product.field
    assert field
    alone: dict[str, Estimate] = {"mtbf": own.mtbf}
    if field.mttr_used:
        observed = observed_bounds(own.hours, own.failures, field.downtime, product.about.confidence)
        alone["availability"] = availability_bounds(own.mtbf, field.mttr_used, observed)
    if field.leaves_claims_open:
        alone = {name: UnderWearOut(each.value, each.lower, each.upper) for name, each in alone.items()}
    recounts = {name: each for name, each in field.with_excluded.items() if name not in _BY_REVISION}
    return replace(field, evidence={**field.evidence, **alone}, with_excluded=recounts)


def _shortfalls(answer: Answer) -> Iterator[Problem]:
    requirement, name = answer.requirement, answer.name
    clause, figure = f"clause {requirement.clause}", f"{name} of {answer.product.id}"
    if answer.on_revision:
        figure += f" (revision {answer.product.about.revision} alone)"
    if not answer.claim.is_met:
        yield shortfall(f"{clause}: the required {figure}", answer.claim, requirement.at(name))
    elif answer.deviation == "negative":
        message = f"{clause}: the offered {figure} falls short of the required value, which is met"
        yield Problem("warning", requirement.offered.at(name), message)
    if answer.unsupported:
        problem = shortfall(
            f"{clause}: the offered {figure}", answer.unsupported, requirement.offered.at(name)
        )
        yield Problem("warning", problem.location, f"{problem.message}, so the tender does not offer it")
