"""Paper D's inputs for one protection set, estimated from the field (its sections 3 and 5).

Throughout, None means "not recorded", and a count of 0 means "recorded, and none happened".
"""

from collections.abc import Mapping
from dataclasses import dataclass

CAUSES = ("random", "spurious", "failure_to_trip", "unselective")


@dataclass(frozen=True)
class SetRatio:
    """`mean` is over the sets that met such a fault, and None if none did. `count` and `of` are pooled."""

    mean: float | None
    count: int
    of: int


@dataclass(frozen=True)
class ForcedOutage:
    """One cause of forced outage.

    `count` outages in Protection.years give `per_year`. `probability` is the mean over sets of the share of
    the period spent in this state, and `hours` the pooled time in it; both are None where outages happened
    and none has a duration. `untimed` of them have none, so above 0 these two are lower limits.
    """

    probability: float | None
    per_year: float
    count: int
    hours: float | None
    untimed: int


@dataclass(frozen=True)
class Protection:
    """`hours` is the pooled period: operating time and forced outages. `years` is set-years on the calendar.

    `outage` has each of CAUSES; a trip on switching counts as spurious. Without an event log
    `causes_recorded` is false, and every outage hour, planned or not, is charged to "random".
    `in_zone_share` is pooled: internal faults of all faults.
    """

    sets: int
    hours: float
    years: float
    causes_recorded: bool
    outage: Mapping[str, ForcedOutage | None]
    failure_to_trip: SetRatio | None
    unselective_in_zone: SetRatio | None
    unselective_out_of_zone: SetRatio | None
    in_zone_share: SetRatio | None
