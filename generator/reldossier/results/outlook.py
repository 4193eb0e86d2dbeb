"""What follows for the future from the prediction, the field and the tests."""

import datetime
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from reldossier.compute.bounds import mean_life
from reldossier.compute.claims import judge_claim
from reldossier.compute.field.outlook import (
    Combined,
    Stock,
    StockBasis,
    combine,
    hours_to_demonstrate,
    hours_to_shrink,
    mtbf_for_availability,
    operations_to_demonstrate,
    stock_for,
)
from reldossier.compute.field.returns import Experience, Returns, forecast, population
from reldossier.compute.lab.verdicts import LabTestResult
from reldossier.compute.prediction import Prediction
from reldossier.problems import Problems
from reldossier.records.audience import detail
from reldossier.records.field import Fleet, SparesSpec
from reldossier.records.product import Product, ProductSpec
from reldossier.records.statement import powered_share
from reldossier.records.values import HOURS_PER_YEAR, MILLION
from reldossier.results.field_evidence import FieldResults

LONGEST_WAIT = 30 * HOURS_PER_YEAR


@dataclass(frozen=True)
class Need:
    """Further `hours` without a failure, or `operations` without a wrong one, that would demonstrate a claim.

    `wait` is the calendar time for that at the fleet's pace, and `chance` the probability of such a clean
    run at the observed rate. `date` is None beyond LONGEST_WAIT.
    """

    hours: float | None
    operations: int | None
    date: datetime.date | None
    wait: float | None = detail()
    distant: bool = detail()
    chance: float | None = detail()


@dataclass(frozen=True)
class Outlook:
    """`needs` is by the name of a claim that the field leaves open.

    `fatal_tests` timed tests had a fatal failure, and are no part of the combined estimate.
    """

    combined: Combined | None
    needs: Mapping[str, Need]
    spares: tuple[Stock, ...]
    returns: Returns | None
    fatal_tests: int = detail()
    spares_for: SparesSpec | None = detail()
    spares_duty: float = detail()
    longest_wait: float = detail()


def outlook_results(
    product: Product,
    prediction: Prediction | None,
    field: FieldResults | None,
    tests: Sequence[LabTestResult],
    problems: Problems,
) -> Outlook | None:
    spec = product.spec
    counted = field if field and field.failures is not None and field.hours else None
    complete = prediction if prediction and not prediction.unrated else None
    sound = [test.combined_exposure for test in tests if test.combined_exposure]
    fatal = sum(1 for test in tests if test.exposure and not test.combined_exposure)
    exposures = [*sound, *([(counted.hours, counted.failures or 0)] if counted else [])]
    hours, failures = sum(time for time, _ in exposures), sum(count for _, count in exposures)
    combined = None
    if spec.field.prior_weight and complete and complete.mtbf and hours:
        combined = combine(complete.mtbf, spec.field.prior_weight, hours, failures, spec.confidence)
    duty = _duty(spec, counted)
    spares = tuple(_spares(product, complete, counted, duty))
    _warn_unused(spec, {"prior_weight": bool(combined), "spares": bool(spares)}, problems)
    needs = dict(_needs(spec, field)) if field else {}
    returns = _returns(product.field.fleet, spec, counted) if product.field and counted else None
    if not (combined or needs or spares or returns):
        return None
    return Outlook(combined, needs, spares, returns, fatal, spec.field.spares, duty, LONGEST_WAIT)


def _removals(field: FieldResults) -> int:
    return field.uncounted.all_removals if field.uncounted else field.failures or 0


def _returns(fleet: Fleet, spec: ProductSpec, field: FieldResults) -> Returns | None:
    """Before the first return there is only an upper limit, which is given where there is a warranty."""
    devices = population(fleet, spec.repairable)
    if devices is None or not (_removals(field) or devices.ends.min() < math.inf):
        return None
    oldest = field.ageing.oldest or float((fleet.earlier + fleet.hours).max())
    seen = Experience(
        field.hours, field.failures or 0, _removals(field), oldest, spec.repairable, field.ageing.fit
    )
    return forecast(devices, seen, spec.confidence)


def _warn_unused(spec: ProductSpec, used: Mapping[str, bool], problems: Problems) -> None:
    """A key from the catalogue's defaults need not suit every product."""
    lacks = {
        "prior_weight": "a prediction with every part rated, and hours from the field or from a test "
        "without a fatal failure",
        "spares": "a prediction with every part rated, or failures recorded in the field",
    }
    for key, expected in lacks.items():
        location = spec.field.at(key)
        if getattr(spec.field, key) and not used[key] and location.file == spec.at("name").file:
            problems.warning(location, f"{key}: not used, as it needs {expected}")


def _duty(spec: ProductSpec, field: FieldResults | None) -> float:
    """The stated one. Where the fleet list states it by row, the greatest."""
    return field.coverage.basis.duty[1] if field and field.coverage.basis.duty else spec.field.duty or 1.0


def _spares(
    product: Product, prediction: Prediction | None, field: FieldResults | None, duty: float
) -> Iterator[Stock]:
    """Every removal takes a spare, whether it was relevant or ridden through. Rates are per calendar hour."""
    spec = product.spec
    if (wanted := spec.field.spares) is None:
        return
    lives: dict[StockBasis, float | None] = {"prediction": prediction.mtbf_all_parts if prediction else None}
    if field:
        observed = mean_life(field.hours, _removals(field), spec.confidence)
        lives |= {"field": observed.value, "field_bound": observed.lower}
    for basis, life in lives.items():
        if life:
            by_calendar = (
                basis == "prediction" and product.design and powered_share(product.design.statements) < 1
            )
            yield stock_for(
                basis,
                MILLION / life * (1 if by_calendar else duty),
                wanted.fleet,
                wanted.lead_time,
                wanted.service_level,
            )


def _needs(spec: ProductSpec, field: FieldResults) -> Iterator[tuple[str, Need]]:
    for name, target in spec.claims.targets().items():
        claim = judge_claim(name, target, None, field.evidence, ())
        if claim.field != "open" or claim.open_for_wear_out:
            continue
        if name in ("correct_operation", "correct_trip"):
            index = getattr(field, name)
            if index.record == "recorded" and not index.lacks:
                more = operations_to_demonstrate(target, index.count, index.of, spec.confidence)
                hours = more * index.hours / index.count if index.count else None
                chance = index.value**more if index.count < index.of else None
                yield name, _need(field, None, more, hours, chance)
        elif name in field.evidence:
            hours = _hours_needed(name, target, field, spec.confidence)
            yield (
                name,
                _need(field, hours, None, hours, math.exp(-hours / field.mtbf) if field.mtbf else None),
            )


def _hours_needed(name: str, target: float, field: FieldResults, confidence: float) -> float:
    if name == "availability" and field.observed_bounds:
        return hours_to_shrink(field.observed_bounds.lower.value, target, field.hours)
    life = target if name == "mtbf" else mtbf_for_availability(target, field.mttr_used or 0)
    return hours_to_demonstrate(life, field.hours, field.failures or 0, confidence)


def _need(
    field: FieldResults,
    hours: float | None,
    operations: int | None,
    service: float | None,
    chance: float | None,
) -> Need:
    """`service` is the device-hours in which the fleet gathers that evidence."""
    wait = service / field.coverage.pace if service is not None and field.coverage.pace else None
    distant = wait is not None and wait > LONGEST_WAIT
    date = None
    if wait is not None and not distant and field.as_of:
        day = field.as_of.toordinal() + math.ceil(wait / 24)
        date = datetime.date.fromordinal(min(day, datetime.date.max.toordinal()))
    return Need(hours, operations, date, wait, distant, chance)
