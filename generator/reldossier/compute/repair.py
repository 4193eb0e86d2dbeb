"""The mean time to repair: rolled up from the assemblies, and bounded from the field's repairs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import NormalDist

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.bounds import Estimate, poisson_lower, poisson_upper
from reldossier.records.audience import detail

PERCENTILE = 0.95


@dataclass(frozen=True)
class AssemblyRepair:
    """`share` is of all repairs. Without a time of its own, an assembly has the product's `mttr`, or none."""

    repair_time: float | None
    share: float
    failure_rate: float = detail()
    is_own: bool = detail()


@dataclass(frozen=True)
class Repair:
    """`mttr` is None while an assembly that can fail has no repair time."""

    mttr: float | None
    time_for_95_percent: float | None
    assemblies: Mapping[str, AssemblyRepair]
    spread: float | None = detail()


def roll_up(rated: RatedDesign, stated: float | None, spread: float | None = None) -> Repair | None:
    """MTTR = Σ λ·t / Σ λ (MIL-HDBK-338, 5.66), or None if no assembly has a `repair_time`.

    The rates are those of all parts, since a redundant copy is repaired too.
    """
    total = rated.total.all_parts
    if not total or not any(each.assembly.spec.repair_time for each in rated.assemblies):
        return None
    assemblies = {}
    for each in rated.assemblies:
        own, rate = each.assembly.spec.repair_time, each.total.all_parts
        assemblies[each.assembly.id] = AssemblyRepair(own or stated, rate / total, rate, own is not None)
    if any(each.share and not each.repair_time for each in assemblies.values()):
        return Repair(None, None, assemblies, spread)
    timed = [(each.share, each.repair_time) for each in assemblies.values() if each.repair_time]
    mttr = math.fsum(share * time for share, time in timed)
    return Repair(mttr, percentile(timed, spread) if spread else None, assemblies, spread)


def mttr_of(rated: RatedDesign, stated: float | None) -> float | None:
    """The one that a prediction takes: rolled up where assemblies have repair times, and else as stated."""
    repair = roll_up(rated, stated)
    return repair.mttr if repair else stated


def outage_time(rated: RatedDesign, stated: float | None) -> float | None:
    """The mean time to repair those failures that take the product out, which its availability rests on.

    Beside the MTBF after redundancy, quick swaps of redundant copies would flatter it.
    """
    repair = roll_up(rated, stated)
    if repair is None or repair.mttr is None or rated.total.high in (0, rated.total.all_parts):
        return mttr_of(rated, stated)
    times = ((each.total.high, repair.assemblies[each.assembly.id].repair_time) for each in rated.assemblies)
    return math.fsum(rate * time for rate, time in times if time) / rated.total.high


def percentile(timed: Sequence[tuple[float, float]], spread: float) -> float:
    """The time within which 95 % of repairs are done, from shares and mean times that are each lognormal."""
    from scipy.optimize import brentq

    logs = [(share, NormalDist(math.log(time) - spread**2 / 2, spread)) for share, time in timed]
    own = [each.inv_cdf(PERCENTILE) for _, each in logs]

    def excess(log_time: float) -> float:
        return math.fsum(share * each.cdf(log_time) for share, each in logs) - PERCENTILE

    return math.exp(brentq(excess, min(own) - 1, max(own) + 1))


def observed_mttr(repairs: int, hours: float, confidence: float) -> Estimate | None:
    """2D/χ²(2m) for m repairs that took D in all. As for the availability, times are taken as exponential."""
    if not (repairs and hours):
        return None
    lower, upper = hours / poisson_upper(repairs - 1, confidence), hours / poisson_lower(repairs, confidence)
    return Estimate(hours / repairs, lower, upper)
