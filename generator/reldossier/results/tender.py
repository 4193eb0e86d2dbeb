"""A tender's requirements, judged as claims are, and what is offered against each."""

from collections.abc import Iterator, Mapping
from dataclasses import astuple, dataclass, replace
from typing import Literal

from reldossier.compute.bounds import Estimate, UnderWearOut, mean_life
from reldossier.compute.claims import GREATEST, Claim
from reldossier.compute.field.availability import availability_bounds, observed_bounds
from reldossier.compute.field.breakdown import Group
from reldossier.problems import Problem
from reldossier.records.tender import Requirement, Tender
from reldossier.results.claims import Grounds
from reldossier.results.editions import with_sections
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

    @property
    def rests_on_acceleration(self) -> bool:
        claim = self.decisive
        others = filter(None, (claim.verdict_without_acceleration, claim.verdict_at_lower_energy))
        return self.deviation != "negative" and any(
            not replace(claim, verdict=each).is_met for each in others
        )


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
    products = {name: with_sections(results[name], tender.spec.sections) for name in tender.products}
    answers = (
        _answer(requirement, products[product], name)
        for requirement in tender.spec.requirements
        for product in requirement.products or tender.products
        for name in requirement.targets()
    )
    return Compliance(tender, tuple(products.values()), tuple(answers))


def offered_revision(product: Results) -> Group | None:
    """Its own field record, where the fleet holds other revisions too."""
    groups = product.field.breakdown.revisions if product.field else ()
    offered = (product.about.revision or "").casefold()
    own = (each for each in groups if offered and not each.pooled and str(each.name).casefold() == offered)
    return next(own, None) if len(groups) > 1 else None


def _answer(requirement: Requirement, product: Results, name: str) -> Answer:
    target, stated = requirement.targets()[name], requirement.offered.targets().get(name)
    declared = product.claims[name].target if name in product.claims else None

    def judge(value: float) -> Claim:
        field = _own_record(product, name, value) or product.field
        tests, confidence = product.lab_tests, product.about.confidence
        grounds = Grounds(product.prediction, field, tests, product.service_life, confidence)
        return grounds.judge(name, value, requirement.evidence)

    required, unsupported = judge(target), None
    if stated is None:
        offered = _default_offer(name, required, None if declared is None else judge(declared))
    elif (wished := judge(stated)).is_met:
        offered = wished
    else:
        # No more is promised than the author meant to.
        offered = required if required.is_met and _is_better(name, wished, required) else None
        unsupported = wished
    if offered and not required.is_met and not _is_better(name, required, offered):
        offered = None
    on_revision = _own_record(product, name, target) is not None
    return Answer(requirement, product, name, required, offered, unsupported, on_revision)


def _default_offer(name: str, required: Claim, declared: Claim | None) -> Claim | None:
    """The maker's own claim is offered above the required value only if it stands on equally firm ground."""
    if not required.is_met:
        return declared if declared and declared.is_met else None
    if declared is None or not _is_better(name, declared, required) or _falls_with_excluded(declared):
        return required
    if declared.qualifier == "stated" and declared.verdict == "predicted":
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


def _own_record(product: Results, name: str, value: float) -> FieldResults | None:
    """The offered revision's, where it fails more often than the others or refutes the value."""
    own = offered_revision(product)
    if own is None or name not in _BY_REVISION:
        return None
    record = _of_revision(product, own)
    upper = record.evidence[name].upper if name in record.evidence else None
    return record if own.differs == "more" or (upper is not None and upper < value) else None


def _of_revision(product: Results, own: Group) -> FieldResults:
    """The field's evidence on the failure rate from one revision, with the whole fleet's repair times.

    Excluded events are not kept by revision, so all of them are laid to this one when they are counted.
    """
    field, confidence = product.field, product.about.confidence
    assert field

    def evidence(failures: int) -> dict[str, Estimate]:
        found = {"mtbf": mean_life(own.hours, failures, confidence)}
        if field.mttr_used:
            observed = observed_bounds(own.hours, failures, field.downtime, confidence)
            found["availability"] = availability_bounds(found["mtbf"], field.mttr_used, observed)
        if field.leaves_claims_open:
            return {name: UnderWearOut(*astuple(each)) for name, each in found.items()}
        return found

    counted = evidence(own.failures + (field.uncounted.removals if field.uncounted else 0))
    recounts = {
        name: replace(each, estimate=counted.get(name, each.estimate))
        for name, each in field.with_excluded.items()
    }
    return replace(field, evidence={**field.evidence, **evidence(own.failures)}, with_excluded=recounts)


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
