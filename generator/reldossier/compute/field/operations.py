"""A relay judged for each demand (paper A, section 13) and for its time in service (paper E, section 4)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from reldossier.compute.bounds import Estimate, poisson_upper, proportion
from reldossier.records.audience import detail
from reldossier.records.field import DEMANDS, WRONG_OPERATIONS, FieldData, Flags, Floats
from reldossier.records.values import HOURS_PER_YEAR

Totals = Mapping[str, Floats]
Record = Literal["recorded", "not-recorded", "incomplete", "no-demands"]
Kind = Literal["correct", "wrong", "refused", "false", "spurious"]
CENTURY = 100 * HOURS_PER_YEAR


@dataclass(frozen=True)
class Index:
    """`bound` is one-sided, on the unfavourable side. `hours` is the time of the rows that record it.

    `lacks` names the kinds of demand that it needs, and of which a log holds only the wrong operations.
    """

    count: int
    of: int
    value: float | None
    bound: float | None
    record: Record = detail()
    estimate: Estimate = detail()
    hours: float = detail()
    needs: tuple[str, ...] = detail()
    lacks: tuple[str, ...] = detail()


@dataclass(frozen=True)
class Frequency:
    """Events for each 100 device-years, with the one-sided upper bound."""

    count: int
    hours: float
    value: float
    upper: float


def recording_rows(totals: Totals, demands: Sequence[str], wrong: Sequence[str]) -> tuple[Record, Flags]:
    """The rows that record all of these totals.

    Rows that say nothing of these operations drop out. A row that records only a part cannot: dropping it
    could drop a wrong operation.
    """
    known = np.array([~np.isnan(totals[name]) for name in (*demands, *wrong)])
    whole = np.asarray(known.all(axis=0))
    speaks = known[: len(demands)].any(axis=0) | (np.nansum([totals[name] for name in wrong], axis=0) > 0)
    if (speaks & ~whole).any():
        return "incomplete", np.zeros_like(whole)
    return "recorded" if whole.any() else "not-recorded", whole


def met_correctly(totals: Totals) -> dict[str, Floats]:
    """For each kind of demand, those of each row that the device met as it should."""
    in_zone = np.nan_to_num(totals["unselective_in_zone"])
    missed = totals["failures_to_trip"] + in_zone + totals["restraints_in_zone"]
    return {
        "internal_faults": totals["internal_faults"] - missed,
        "external_faults": totals["external_faults"] - totals["unselective_trips"],
        "switching_operations": totals["switching_operations"] - totals["switching_trips"],
    }


def unrecorded_demands(data: FieldData) -> tuple[str, ...]:
    """The kinds of demand that a log knows only from wrong operations, as a log of complaints does.

    A log with wrong operations and no correct one of any kind records no demands at all.
    """
    totals = data.fleet.totals
    if data.events is None:
        return ()
    unmet = [name for name, met in met_correctly(totals).items() if not np.nansum(met)]
    if len(unmet) == len(DEMANDS) and np.nansum([totals[name] for name in WRONG_OPERATIONS]):
        return DEMANDS
    return tuple(name for name in unmet if np.nansum(totals[name]))


def indices(data: FieldData, hours: Floats, confidence: float) -> dict[str, Index]:
    totals, unrecorded = data.fleet.totals, unrecorded_demands(data)
    wrong = np.sum([totals[name] for name in WRONG_OPERATIONS], axis=0)
    wrong += np.nan_to_num(totals["unselective_in_zone"])
    met = met_correctly(totals)
    trips = met["internal_faults"]
    correct = np.nan_to_num(trips) + np.nan_to_num(met["external_faults"])

    def index(count: Floats, of: Floats, demands: Sequence[str], needs: Sequence[str], good: bool) -> Index:
        record, rows = recording_rows(totals, demands, needs)
        seen, trials = int(count[rows].sum()), int(of[rows].sum())
        lacks = tuple(name for name in demands if name in unrecorded)
        only_wrong = data.events is not None and good and trials > 0 and not seen
        if record == "recorded" and (only_wrong or (lacks and not (good and seen))):
            record, rows, seen, trials, lacks = "no-demands", np.zeros_like(rows), 0, 0, tuple(demands)
        estimate = proportion(seen, trials, confidence)
        if lacks:
            # Unrecorded correct operations could only raise it, so it can show a claim but not refute one.
            estimate = replace(estimate, upper=None)
        bound = estimate.lower if good else estimate.upper
        time = float(hours[rows].sum())
        return Index(seen, trials, estimate.value, bound, record, estimate, time, (*demands, *needs), lacks)

    def failing(name: str, demand: str) -> Index:
        return index(totals[name], totals[demand], [demand], [name], False)

    return {
        "correct_operation": index(correct, correct + wrong, _faults_kept(totals), WRONG_OPERATIONS, True),
        "correct_trip": index(trips, trips + wrong, DEMANDS[:1], WRONG_OPERATIONS, True),
        "failure_to_trip": failing("failures_to_trip", "internal_faults"),
        "unselective_trip": failing("unselective_trips", "external_faults"),
        "switching_trip": failing("switching_trips", "switching_operations"),
    }


def _faults_kept(totals: Totals) -> Sequence[str]:
    """A kind of fault that no row mentions adds no correct operation, just as in a log."""
    wrong_on = {"internal_faults": "failures_to_trip", "external_faults": "unselective_trips"}
    kept = [
        faults
        for faults, wrong in wrong_on.items()
        if not np.isnan(totals[faults]).all() or np.nansum(totals[wrong])
    ]
    return kept or list(wrong_on)


def frequencies(totals: Totals, hours: Floats, correct: Index, confidence: float) -> dict[Kind, Frequency]:
    """Those that are recorded. "false" is any unwanted trip."""
    groups: dict[Kind, tuple[str, ...]] = {
        "wrong": WRONG_OPERATIONS,
        "refused": WRONG_OPERATIONS[:1],
        "false": WRONG_OPERATIONS[1:],
        "spurious": ("spurious_trips",),
    }

    def frequency(count: int, time: float) -> Frequency:
        return Frequency(
            count, time, count / time * CENTURY, poisson_upper(count, confidence) / time * CENTURY
        )

    found: dict[Kind, Frequency] = (
        {"correct": frequency(correct.count, correct.hours)} if correct.hours else {}
    )
    for group, names in groups.items():
        _, rows = recording_rows(totals, (), names)
        if "unselective_trips" in names:
            names = (*names, "unselective_in_zone")
        if time := float(hours[rows].sum()):
            found[group] = frequency(int(sum(totals[name][rows].sum() for name in names)), time)
    return found
