"""The totals of each row of the fleet: stated, or summed from the log, and checked against each other."""

import numpy as np

from reldossier.read.field.rows import report
from reldossier.read.tables import Table
from reldossier.records.field import DEMANDS, OUTAGES, WRONG_OPERATIONS, Event, Events, Flags, Floats

Totals = dict[str, Floats]
_DEMAND_OF = dict(zip(("failures_to_trip", "unselective_trips", "switching_trips"), DEMANDS, strict=True))
_MET_BY = dict(zip(DEMANDS, (Event.CORRECT_TRIP, Event.CORRECT_RESTRAINT, Event.SWITCHING), strict=True))


def stated_totals(table: Table, by_status: Floats) -> Totals:
    """`by_status` stands in for a blank count of failures."""
    totals = {
        name: np.array(table.durations(name) if name.endswith("_hours") else table.counts(name), float)
        for name in ("failures", *WRONG_OPERATIONS, *DEMANDS, *OUTAGES)
    }
    totals["failures"] = np.where(np.isnan(totals["failures"]), by_status, totals["failures"])
    for name, demand in _DEMAND_OF.items():
        _at_most(table, totals, name, demand)
    wrong = _wrong(totals)
    report(
        table,
        wrong > totals["failures"],
        lambda row: (
            f"failures: found {totals['failures'][row]:.0f}; expected at least the {wrong[row]:.0f} wrong "
            "operations of this row, which count as failures"
        ),
    )
    return totals


def _at_most(table: Table, totals: Totals, name: str, demand: str) -> None:
    report(
        table,
        totals[name] > totals[demand],
        lambda row: (
            f"{name}: found {totals[name][row]:.0f}; expected at most the {totals[demand][row]:.0f} {demand}"
        ),
    )


def _wrong(totals: Totals) -> Floats:
    return np.asarray(np.nansum([totals[name] for name in WRONG_OPERATIONS], axis=0))


def without_log(stated: Totals) -> Totals:
    """Blanks stay unknown, except where another total leaves no room for anything but zero."""
    totals = dict(stated)
    has_operations = any(not np.isnan(stated[name]).all() for name in (*DEMANDS, *WRONG_OPERATIONS))
    explained = _wrong(stated) == stated["failures"]
    for name in WRONG_OPERATIONS:
        # Filling only the rows without other failures would pick the good rows out of the fleet.
        if has_operations and (explained | ~np.isnan(stated[name]) | np.isnan(stated["failures"])).all():
            totals[name] = np.where(explained, np.nan_to_num(stated[name]), stated[name])
    never_switches = np.isnan([stated["switching_operations"], stated["switching_trips"]]).all()
    if never_switches and not np.isnan(stated["spurious_trips"]).all():
        # Records that know nothing of switching count every trip without a fault as spurious.
        totals["switching_trips"] = totals["spurious_trips"] * 0
    if not np.isnan(stated["outage_hours"]).all():
        none = np.isnan(stated["outage_hours"]) & (stated["outages"] == 0)
        totals["outage_hours"] = np.where(none, 0, stated["outage_hours"])
    totals["unselective_in_zone"] = totals["unselective_trips"] * 0
    totals["restraints_in_zone"] = np.zeros(len(explained))
    totals["timed_failures"] = np.where(np.isnan(stated["repair_hours"]), 0, stated["failures"])
    return totals


def with_log(table: Table, stated: Totals, events: Events, log: Table, untied: Flags) -> Totals:
    """The log decides what it records, and the fleet list the rest. A log with errors contradicts nothing."""
    logged = _tally(events, len(table))
    kinds = set(np.unique(events.kind).tolist())
    has_operations = any(Event.FAILURE_TO_TRIP <= kind <= Event.SWITCHING for kind in kinds)
    has_downtime = not np.isnan(events.downtime[events.is_outage]).all()
    has_repairs = bool(logged["timed_failures"].any())
    decides = {name: _MET_BY[name] in kinds for name in DEMANDS}
    decides |= {"outages": Event.PLANNED_OUTAGE in kinds, "outage_hours": has_downtime}
    decides |= {"repair_hours": has_repairs}
    states_demands = not np.isnan([stated[name] for name in DEMANDS]).all()
    never_out = "downtime" in log and not events.is_outage.any()
    silent = dict.fromkeys(DEMANDS, not has_operations)
    silent |= dict.fromkeys(WRONG_OPERATIONS, not (has_operations or states_demands))
    silent |= {"outage_hours": not (has_downtime or never_out), "repair_hours": not has_repairs}
    # Fleet lists differ on whether these two take in trips in zone and failures without downtime.
    slack_above = {"unselective_trips": logged["unselective_in_zone"]}
    slack_below = {"outages": _sum(events, events.is_outage & ~(events.downtime > 0), len(table))}
    totals = dict(logged)
    for name, own in stated.items():
        least = logged[name] - slack_below.get(name, 0)
        most = logged[name] + slack_above.get(name, 0) if decides.get(name, True) else np.inf
        if decides.get(name, True) and logged[name][untied].any():
            # Events without a row can only be checked against the sum of all rows.
            most = most + logged[name][untied].sum()
            own_sum, logged_sum = np.nansum(own), logged[name].sum()
            if own_sum > logged_sum + 0.01 and not log.refused:
                message = (
                    f"{name}: the rows add up to {own_sum:.12g}, but the event log gives {logged_sum:.12g}"
                )
                table.problems.error(table.header, f"{message}; mend one of them, or clear the totals")
        if not log.refused:
            _contradiction(table, name, own, logged[name], (own < least - 0.01) | (own > most + 0.01))
        if silent.get(name) or not (decides.get(name, True) or np.isnan(own).all()):
            totals[name] = own
    if not has_repairs:
        totals["timed_failures"] = np.where(np.isnan(totals["repair_hours"]), 0, logged["failures"])
    return totals


def _contradiction(table: Table, name: str, stated: Floats, logged: Floats, rows: Flags) -> None:
    report(
        table,
        rows,
        lambda row: (
            f"{name}: found {stated[row]:.12g}, but the event log gives {logged[row]:.12g} for this row; "
            "mend one of them, or clear the total"
        ),
    )


def _sum(events: Events, chosen: Flags, rows: int, weights: Floats | None = None) -> Floats:
    values = events.count if weights is None else weights
    return np.bincount(events.row[chosen], values[chosen], rows).astype(float)


def _tally(events: Events, rows: int) -> Totals:
    def count(kind: Event, in_zone: bool | None = None) -> Floats:
        chosen = (events.kind == kind) & events.relevant
        return _sum(events, chosen if in_zone is None else chosen & (events.in_zone == in_zone), rows)

    downtime = np.nan_to_num(events.downtime)
    totals = {
        "failures": _sum(events, events.is_failure, rows),
        "failures_to_trip": count(Event.FAILURE_TO_TRIP),
        "unselective_trips": count(Event.UNSELECTIVE_TRIP, False),
        "unselective_in_zone": count(Event.UNSELECTIVE_TRIP, True),
        "restraints_in_zone": count(Event.CORRECT_RESTRAINT, True),
        "spurious_trips": count(Event.SPURIOUS_TRIP),
        "switching_trips": count(Event.SWITCHING_TRIP),
        "outages": _sum(events, events.is_outage, rows),
        "outage_hours": _sum(events, events.is_outage, rows, downtime),
        "repair_hours": _sum(events, events.is_failure, rows, downtime),
        "timed_failures": _sum(events, events.is_failure & ~np.isnan(events.downtime), rows),
    }
    in_zone = totals["failures_to_trip"] + totals["unselective_in_zone"] + totals["restraints_in_zone"]
    totals["internal_faults"] = count(Event.CORRECT_TRIP) + in_zone
    totals["external_faults"] = count(Event.CORRECT_RESTRAINT, False) + totals["unselective_trips"]
    totals["switching_operations"] = count(Event.SWITCHING) + totals["switching_trips"]
    return totals
