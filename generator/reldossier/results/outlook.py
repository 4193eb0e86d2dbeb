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
    combine,
    hours_to_demonstrate,
    mtbf_for_availability,
    operations_to_demonstrate,
    stock_for,
)
from reldossier.compute.prediction import Prediction
from reldossier.problems import Problems
from reldossier.records.audience import detail
from reldossier.records.field import SparesSpec
from reldossier.records.product import Product, ProductSpec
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
    """`needs` is by the name of a claim that the field leaves open."""

    combined: Combined | None
    needs: Mapping[str, Need]
    spares: tuple[Stock, ...]
    spares_for: SparesSpec | None = detail()
    longest_wait: float = detail()


def outlook_results(
    product: Product,
    prediction: Prediction | None,
    field: FieldResults | None,
    tests: Sequence[tuple[float, int]],
    problems: Problems,
) -> Outlook | None:
    """`tests` holds hours and relevant failures of each timed laboratory test."""
    spec = product.spec
    counted = field if field and field.failures is not None and field.hours else None
    complete = prediction if prediction and not prediction.unrated else None
    exposures = [*tests, *([(counted.hours, counted.failures or 0)] if counted else [])]
    hours, failures = sum(time for time, _ in exposures), sum(count for _, count in exposures)
    combined = None
    if spec.field.prior_weight and complete and complete.mtbf and hours:
        combined = combine(complete.mtbf, spec.field.prior_weight, hours, failures, spec.confidence)
    spares = tuple(_spares(spec, complete, counted))
    _warn_unused(spec, {"prior_weight": bool(combined), "spares": bool(spares)}, problems)
    needs = dict(_needs(spec, field)) if field else {}
    if not (combined or needs or spares):
        return None
    return Outlook(combined, needs, spares, spec.field.spares, LONGEST_WAIT)


def _warn_unused(spec: ProductSpec, used: Mapping[str, bool], problems: Problems) -> None:
    """A key from the catalogue's defaults need not suit every product."""
    lacks = {
        "prior_weight": "a prediction with every part rated, and hours from the field or a test",
        "spares": "a prediction with every part rated, or failures recorded in the field",
    }
    for key, expected in lacks.items():
        location = spec.field.at(key)
        if getattr(spec.field, key) and not used[key] and location.file == spec.at("name").file:
            problems.warning(location, f"{key}: not used, as it needs {expected}")


def _spares(spec: ProductSpec, prediction: Prediction | None, field: FieldResults | None) -> Iterator[Stock]:
    """Every removal takes a spare, whether it was relevant or ridden through."""
    if (wanted := spec.field.spares) is None:
        return
    lives = {"prediction": prediction.mtbf_all_parts if prediction else None}
    if field:
        removals = field.uncounted.all_removals if field.uncounted else field.failures or 0
        observed = mean_life(field.hours, removals, spec.confidence)
        lives |= {"field": observed.value, "field_bound": observed.lower}
    for basis, life in lives.items():
        if life:
            yield stock_for(basis, MILLION / life, wanted.fleet, wanted.lead_time, wanted.service_level)


def _needs(spec: ProductSpec, field: FieldResults) -> Iterator[tuple[str, Need]]:
    for name, target in spec.claims.targets().items():
        if judge_claim(name, target, None, field.evidence, ()).field != "open":
            continue
        if name in ("correct_operation", "correct_trip"):
            index = getattr(field, name)
            if index.record == "recorded":
                more = operations_to_demonstrate(target, index.count, index.of, spec.confidence)
                hours = more * index.hours / index.count if index.count else None
                chance = index.value**more if index.count < index.of else None
                yield name, _need(field, None, more, hours, chance)
        elif name in field.evidence:
            life = target if name == "mtbf" else mtbf_for_availability(target, field.mttr_used or 0)
            hours = hours_to_demonstrate(life, field.hours, field.failures or 0, spec.confidence)
            yield (
                name,
                _need(field, hours, None, hours, math.exp(-hours / field.mtbf) if field.mtbf else None),
            )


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
