"""What the author must be told of the field figures."""

import numpy as np

from reldossier.compute.claims import is_carried
from reldossier.compute.field.exposure import working
from reldossier.compute.field.operations import Index
from reldossier.problems import Problems
from reldossier.records.field import FieldData
from reldossier.records.product import ProductSpec
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.results.field_evidence import FieldResults

_UNLIKELY = 0.01
_MEETS = {"internal_faults": "correct-trip", "external_faults": "correct-restraint"}


def check_field(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    for check in (_exposure, _trend, _silence_with_age, _operations, _stated_mttr, _exclusions):
        check(results, data, spec, problems)


def _exposure(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    untied = results.coverage.untied_failures
    left = int(working(data.fleet, spec.repairable, less_untied=False).sum())
    if untied > left and not spec.repairable:
        problems.error(
            data.location,
            f"found {untied} failures that are tied to no row; expected at most the {left} devices that are "
            "left, as the product is not repairable",
        )
    elif not results.hours:
        problems.error(
            data.location, "every device failed at age 0, or may have; expected some hours of service"
        )


def _trend(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    if results.constant_rate_rejected and results.ageing.test and not spec.field.trend_accepted:
        effect = ", and the field leaves claims on them open" if results.leaves_claims_open else ""
        problems.warning(
            data.location,
            f"the data rejects a constant failure rate ({results.constant_rate.replace('early-', 'early ')}, "
            f"p = {results.ageing.test.probability:.2g}), on which the MTBF and its bounds rest; the dossier "
            f"says so{effect}. Once you have weighed it, state `field: {{trend_accepted: true}}`",
        )


def _silence_with_age(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    """A maker often hears of failures only during the warranty, and the later years then look faultless."""
    basis, events, fleet = data.basis, data.events, data.fleet
    settled = basis.warranty or basis.warranty_by_row or spec.field.trend_accepted
    if settled or events is None or (results.failures or 0) < 3 or not fleet.from_shipment.any():
        return
    last = float(events.age_to[events.is_removal].max())
    beyond = float((fleet.count * np.clip(fleet.earlier + fleet.hours - last, 0, fleet.hours)).sum())
    if (1 - min(beyond / results.hours, 1)) ** ((results.failures or 0) - 1) < _UNLIKELY:
        problems.warning(
            data.location,
            f"no device older than {last / HOURS_PER_YEAR:.1f} years came back, yet the hours beyond that "
            "age count as free of failures; if failures go unreported after the warranty, state its "
            "length, as in `field: {warranty: 2 y}`, and if not, `field: {trend_accepted: true}`",
        )


def _operations(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    targets = spec.claims.targets()
    for name in sorted(targets.keys() & {"correct_operation", "correct_trip"}):
        index: Index = getattr(results, name)
        if index.record == "incomplete":
            problems.warning(
                data.location,
                f"the claim {name} cannot be judged, as a blank or absent total is not 0; in each row that "
                f"records operations, expected all of {', '.join(index.needs)}",
            )
        elif index.lacks and (index.bound or 0) < targets[name]:
            problems.warning(
                data.location,
                f"the claim {name} cannot be judged, as the log holds wrong operations but no "
                f"{' or '.join(_MEETS[each] for each in index.lacks)}; log those too, or give the "
                f"{' and '.join(index.lacks)} in the fleet list",
            )


def _exclusions(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    for name, target in spec.claims.targets().items():
        seen, recount = results.evidence.get(name), results.with_excluded.get(name)
        if seen and recount and "not-stated" in recount.causes and is_carried(seen, recount.estimate, target):
            problems.warning(
                data.location,
                f"the field shows the claim {name} only with events excluded, and customers will read that "
                f"the cause of {recount.causes['not-stated']} is not stated; give it in an `excluded_as` "
                "column, or under `field: excluded_as:`",
            )


def _stated_mttr(results: FieldResults, data: FieldData, spec: ProductSpec, problems: Problems) -> None:
    """A stated MTTR must not quietly carry a claim where the failures may have taken far longer."""
    target, seen = spec.claims.availability, results.availability
    if not (target and results.failures and spec.mttr) or results.mttr or seen is None or seen >= target:
        return
    outage = results.downtime.outage_hours
    if outage > results.failures * spec.mttr:
        problems.warning(
            data.location,
            f"the claim availability is judged on the stated mttr of {spec.mttr:.12g} h, but the field has "
            f"{outage:.12g} h of outage and no repair time; give the `repair_hours` or `downtime`",
        )
