"""The indices of one protection set: stated, estimated from the field, bounded, or unknown.

Nothing that was not seen becomes zero. A count of zero gives its upper bound; no record gives None.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.bounds import poisson_upper, proportion
from reldossier.compute.field.protection import CAUSES, ForcedOutage, Protection, SetRatio
from reldossier.records.schemes import DeviceSpec, OutageSpec

Basis = Literal[
    "stated",
    "taken-as-zero",
    "field",
    "field-with-mttr",
    "all-outages",
    "bound",
    "bound-with-mttr",
    "not-observed",
    "not-recorded",
    "no-mttr",
    "not-stated",
]
RATIOS = ("failure_to_trip", "unselective_in_zone", "unselective_out_of_zone")
FREQUENCIES = ("random", "spurious")


@dataclass(frozen=True)
class Index:
    """`count` events were seen in the field; for a ratio, in `of` faults."""

    value: float | None
    basis: Basis
    count: int | None = None
    of: int | None = None

    @property
    def is_bound(self) -> bool:
        return self.basis in ("bound", "bound-with-mttr", "all-outages")


@dataclass(frozen=True)
class Device:
    """`unavailability` is the share of time in any forced outage, without the bounds on unseen causes."""

    unavailability: Index
    outage: Mapping[str, Index]
    failure_to_trip: Index
    unselective_in_zone: Index
    unselective_out_of_zone: Index
    per_year: Mapping[str, Index]

    @property
    def main_indices(self) -> dict[str, Index]:
        """Those that R and H rest on, by their keys in product.yaml."""
        return {"outage": self.unavailability, **{name: getattr(self, name) for name in RATIOS}}

    @property
    def indices(self) -> tuple[Index, ...]:
        return (*self.main_indices.values(), *self.outage.values(), *self.per_year.values())


@dataclass(frozen=True)
class Experience:
    """The field's record, with what is needed to bound it."""

    seen: Protection
    mttr: float | None
    confidence: float


NOT_STATED, NOT_RECORDED = Index(None, "not-stated"), Index(None, "not-recorded")


def describe_device(spec: DeviceSpec, field: Experience | None) -> Device:
    """What is stated wins over the field."""

    def ratio(name: str) -> Index:
        if (stated := getattr(spec, name)) is not None:
            return Index(stated, "stated")
        return _ratio(getattr(field.seen, name), field.confidence) if field else NOT_STATED

    def frequency(name: str) -> Index:
        if (stated := getattr(spec.per_year, name)) is not None:
            return Index(stated, "stated")
        return _frequency(name, field) if field else NOT_STATED

    total, causes = NOT_STATED, dict.fromkeys(CAUSES, NOT_STATED)
    if spec.outage:
        total, causes = _stated_outages(spec.outage)
    elif field:
        total, causes = _field_outages(field)
    missed, in_zone, external = map(ratio, RATIOS)
    return Device(total, causes, missed, in_zone, external, {name: frequency(name) for name in FREQUENCIES})


def in_zone_share(stated: float | None, field: Experience | None) -> Index:
    """P1. The field gives it only when it has met both kinds of fault: else R would ignore one kind."""
    if stated is not None:
        return Index(stated, "stated")
    seen = field.seen.in_zone_share if field else None
    if seen is None:
        return NOT_RECORDED if field else NOT_STATED
    if not 0 < seen.count < seen.of:
        return Index(None, "not-observed", seen.count, seen.of)
    return Index(seen.count / seen.of, "field", seen.count, seen.of)


def _stated_outages(spec: OutageSpec) -> tuple[Index, dict[str, Index]]:
    if not any(map(spec.states, CAUSES)):
        return NOT_STATED, dict.fromkeys(CAUSES, NOT_STATED)
    causes = {
        cause: Index(getattr(spec, cause), "stated" if spec.states(cause) else "taken-as-zero")
        for cause in CAUSES
    }
    return Index(min(1.0, spec.total), "stated"), causes


def _ratio(seen: SetRatio | None, confidence: float) -> Index:
    if seen is None:
        return NOT_RECORDED
    if not seen.of:
        return Index(None, "not-observed", 0, 0)
    if seen.count and seen.mean:
        return Index(seen.mean, "field", seen.count, seen.of)
    return Index(proportion(seen.count, seen.of, confidence).upper, "bound", seen.count, seen.of)


def _frequency(cause: str, field: Experience) -> Index:
    seen = field.seen.outage[cause]
    if seen is None or not field.seen.years:
        return NOT_RECORDED
    if seen.count and seen.per_year:
        return Index(seen.per_year, "field", seen.count)
    return Index(poisson_upper(seen.count, field.confidence) / field.seen.years, "bound", seen.count)


def _field_outages(field: Experience) -> tuple[Index, dict[str, Index]]:
    unknown = dict.fromkeys(CAUSES, NOT_RECORDED)
    by_cause = field.seen.outage
    recorded = [seen for seen in by_cause.values() if seen]
    if not field.seen.hours or by_cause["random"] is None:
        return NOT_RECORDED, unknown
    if field.seen.causes_recorded:
        causes = {
            cause: _share_of_time([seen], field) if seen else NOT_RECORDED for cause, seen in by_cause.items()
        }
        return _share_of_time(recorded, field), causes
    # Totals put every outage hour under "random", those after wrong operations included.
    total = _share_of_time([by_cause["random"]] if by_cause["random"].probability else recorded, field)
    return Index(total.value, "all-outages") if total.basis == "field" else total, unknown


def _share_of_time(outages: list[ForcedOutage], field: Experience) -> Index:
    """An untimed outage lasts the MTTR. Where no time was lost, the count's bound × MTTR stands in."""
    count = sum(seen.count for seen in outages)
    untimed = sum(seen.count if seen.probability is None else seen.untimed for seen in outages)
    timed = sum(seen.probability or 0 for seen in outages)
    if timed and not untimed:
        return Index(min(1.0, timed), "field", count)
    if not field.mttr:
        return Index(None, "no-mttr", count)
    one_outage = field.mttr / field.seen.hours
    if untimed:
        return Index(min(1.0, timed + untimed * one_outage), "field-with-mttr", count)
    return Index(min(1.0, poisson_upper(count, field.confidence) * one_outage), "bound-with-mttr", count)
