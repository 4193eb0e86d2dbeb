"""A Product to its Results."""

from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.compute.claims import Claim
from reldossier.compute.guess_range import GuessRange, guess_range
from reldossier.compute.parts_summary import PartsSummary, summarise_parts
from reldossier.compute.prediction import Prediction, predict
from reldossier.compute.reconciliation import Reconciled
from reldossier.compute.repair import Repair
from reldossier.compute.service_life import ServiceLife
from reldossier.problems import Problem, Problems
from reldossier.records.audience import detail, withheld
from reldossier.records.design import Design
from reldossier.records.product import (
    FORMAT,
    DocumentSpec,
    Measures,
    Product,
    RatedValue,
    Section,
    SourceFile,
)
from reldossier.records.statement import powered_share
from reldossier.records.tables import TableReading
from reldossier.records.text import Text
from reldossier.results.claims import Grounds
from reldossier.results.field import FieldResults, Outlook, field_results, outlook_results
from reldossier.results.fmeda import Fmeda, fmeda_results, with_pfd_limit
from reldossier.results.lab_tests import LabTestResult, lab_test_results
from reldossier.results.printed import reconciled
from reldossier.results.schemes import SchemeResults, scheme_results
from reldossier.results.service_life import life_results, repair_results
from reldossier.results.studies import Studies, study_results


@dataclass(frozen=True)
class About:
    """What the author says of the product."""

    name: Text
    family: Text
    manufacturer: Text
    address: Text
    model: str | None
    revision: str | None
    """Of the hardware that is offered."""
    firmware: str | None
    photo: bytes | None
    ratings: tuple[RatedValue, ...]
    installations: tuple[Text, ...]
    sections: tuple[Section, ...]
    source: Text
    description: Text
    intended_use: Text
    failure_definition: Text
    assumptions: tuple[Text, ...]
    measures: Measures
    repairable: bool
    mttr: float | None
    """That of the predicted availability, which may be rolled up; without one, as stated."""
    confidence: float
    document: DocumentSpec
    contains: tuple[str, ...]
    customer_notes: Text
    notes: Text = withheld(Text())


@dataclass(frozen=True)
class Results:
    """Every figure of one product, unrounded. A part that the product has no data for is None or empty.

    `made_up` is also true when a contained product is.
    """

    format: int
    id: str
    made_up: bool
    prediction: Prediction | None
    field: FieldResults | None
    outlook: Outlook | None
    lab_tests: tuple[LabTestResult, ...]
    schemes: SchemeResults | None
    studies: Studies | None
    service_life: ServiceLife | None
    repair: Repair | None
    fmeda: Fmeda | None
    claims: Mapping[str, Claim]
    printed: tuple[Reconciled, ...]
    warnings: tuple[Problem, ...] = withheld((), published=True)
    tables: tuple[TableReading, ...] = withheld((), published=True)
    guesses: GuessRange | None = withheld(published=True)
    about: About = detail()
    parts: PartsSummary | None = detail()
    fingerprints: tuple[str, ...] = detail()
    inputs: tuple[SourceFile, ...] = withheld(())
    given: Product | None = withheld()
    """For results/secrets.py alone: the figures do not carry every name that must stay inside."""

    @property
    def is_draft(self) -> bool:
        return self.prediction is not None and self.prediction.unrated > 0


def compute_results(product: Product) -> Results:
    """Raises InputError for input whose fault only shows in the figures."""
    spec = product.spec
    problems = Problems()
    problems.extend(product.warnings)
    prediction = predict(product.design, spec.mttr, spec.confidence) if product.design else None
    field = field_results(product, prediction, problems)
    tests = lab_test_results(product, field, problems)
    life, repair = life_results(product, problems), repair_results(product, prediction, field, problems)
    fmeda = fmeda_results(product, prediction, field, problems)
    schemes = scheme_results(product, prediction, field, fmeda, problems)
    studies = study_results(product, prediction, problems)
    outlook = outlook_results(product, prediction, field, tests, problems)
    grounds = Grounds(prediction, field, tests, life, spec.confidence)
    claims = {name: grounds.judge(name, target) for name, target in spec.claims.targets().items()}
    parts = summarise_parts(prediction.rated) if prediction and prediction.rated else None
    printed = reconciled(product, prediction, parts, field, problems)
    if prediction and prediction.mtbf is None and not prediction.unrated:
        problems.error(
            spec.at("bom"), "no fitted part has a failure rate above zero, so there is no prediction"
        )
    _warn_of_two_clocks(product, field, problems)
    if prediction and spec.claims.availability and prediction.mttr is None:
        problems.warning(spec.claims.at("availability"), "availability cannot be predicted without `mttr`")
    problems.raise_errors()
    return Results(
        format=FORMAT,
        id=product.id,
        made_up=spec.made_up or _rests_on_made_up(product.design),
        prediction=prediction,
        field=field,
        outlook=outlook,
        lab_tests=tests,
        schemes=schemes,
        studies=studies,
        service_life=life,
        repair=repair,
        fmeda=with_pfd_limit(fmeda, schemes.pfd if schemes else None),
        claims=claims,
        printed=printed,
        warnings=tuple(problems),
        tables=product.tables,
        guesses=guess_range(prediction.rated) if prediction and prediction.rated else None,
        about=_about(product, prediction),
        parts=parts,
        fingerprints=tuple(source.sha256 for source in product.inputs),
        inputs=product.inputs,
        given=product,
    )


def _warn_of_two_clocks(product: Product, field: FieldResults | None, problems: Problems) -> None:
    """Hours from dates, without a duty, are calendar hours too."""
    share = powered_share(product.design.statements) if product.design else 1.0
    if share < 0.9 and field and (field.coverage.basis.duty or field.coverage.from_dates < field.devices):
        problems.warning(
            product.spec.at("field"),
            f"the prediction is per calendar hour, of which {share:.0%} are powered, but the field's hours "
            "are operating hours, so the two do not compare; give the fleet by dates, without a `duty`",
        )


def _rests_on_made_up(design: Design | None) -> bool:
    if design is None:
        return False
    inner = {id(assembly.inner): assembly.inner for assembly in design.assemblies}
    return design.made_up or any(map(_rests_on_made_up, inner.values()))


def _about(product: Product, prediction: Prediction | None) -> About:
    spec = product.spec
    return About(
        name=spec.name or Text.of(product.id),
        family=spec.family,
        manufacturer=spec.manufacturer,
        address=spec.address,
        model=spec.model,
        revision=spec.revision,
        firmware=spec.firmware,
        photo=product.photo.data if product.photo else None,
        ratings=spec.ratings,
        installations=spec.installations,
        sections=spec.sections,
        source=spec.source,
        description=spec.description,
        intended_use=spec.intended_use,
        failure_definition=spec.failure_definition,
        assumptions=spec.assumptions,
        measures=spec.measures,
        repairable=spec.repairable,
        mttr=prediction.outage_time if prediction else spec.mttr,
        confidence=spec.confidence,
        document=spec.document,
        contains=product.contains,
        customer_notes=product.notes["customer"],
        notes=product.notes["internal"],
    )
