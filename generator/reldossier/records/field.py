"""`field:` in product.yaml, and a fleet with its events as columns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Annotated, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray
from pydantic import BeforeValidator, Field

from reldossier.problems import Location, did_you_mean
from reldossier.records.exclusions import Cause
from reldossier.records.spec import (
    Date,
    Duration,
    Elapsed,
    Names,
    OpenProbability,
    Positive,
    PositiveCount,
    Ratio,
    Spec,
    Typed,
)
from reldossier.records.tables import DateOrder, Precision, TableOptions
from reldossier.records.text import Text

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]


class Event(IntEnum):
    """The first five are failures when they are relevant."""

    FAILURE = 0
    FAILURE_TO_TRIP = 1
    UNSELECTIVE_TRIP = 2
    SPURIOUS_TRIP = 3
    SWITCHING_TRIP = 4
    CORRECT_TRIP = 5
    CORRECT_RESTRAINT = 6
    SWITCHING = 7
    PLANNED_OUTAGE = 8
    PLANT_OUTAGE = 9
    NO_FAULT_FOUND = 10
    """Read as a failure that is not relevant."""

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", "-")


EVENTS = {event.label: event for event in Event}
WRONG_OPERATIONS = ("failures_to_trip", "unselective_trips", "spurious_trips", "switching_trips")
DEMANDS = ("internal_faults", "external_faults", "switching_operations")
OUTAGES = ("outages", "outage_hours", "repair_hours")


Status = Literal["failed", "survived", "running", "withdrawn", "spare"]
LeftOut = Literal["later", "blank", "withdrawn", "spare"]


class DatedTableOptions(TableOptions):
    """A fleet list or an event log: its file name, or a mapping that also says how to read it."""

    dates: Literal["day", "month", "quarter"] | None = None
    """What a date such as 2024-03-01 stands for in this table, where the file does not show it."""


class LogOptions(DatedTableOptions):
    """An event log: its file name, * being any text, or a mapping that also says how to read it."""


_Logs = Annotated[
    tuple[LogOptions, ...],
    BeforeValidator(
        lambda value: value if isinstance(value, list) and value else [value or None],
        json_schema_input_type=LogOptions | list[LogOptions],
    ),
]


class SparesSpec(Spec):
    """The fleet that a stock of spare devices is to serve."""

    fleet: PositiveCount
    """How many devices are in service."""
    lead_time: Duration
    """How long it takes to replace a spare that was used."""
    service_level: OpenProbability
    """The probability that the stock covers all returns of one lead time."""


class FieldSpec(Spec):
    """How the field records are read, and what is drawn from them."""

    as_of: Date | None = None
    """The day on which open-ended service stops."""
    fleet: DatedTableOptions = Field(default_factory=DatedTableOptions)
    """The list of devices. Left out, field/fleet.*."""
    events: _Logs = Field(default_factory=lambda: (LogOptions(),))
    """The log of failures and operations, or a list of logs. Left out, field/events.*."""
    date_order: DateOrder | None = None
    """How to read dates such as 03/04/2024, where a column does not show it."""
    event_codes: dict[str, Typed] = Field(default_factory=dict)
    """The company's own codes, each with the event that it stands for."""
    not_relevant: Names = ()
    """Findings, besides no fault found, whose returns are listed but not counted."""
    excluded_as: dict[str, Cause] = Field(default_factory=dict)
    """For the finding, note or code of an event that is not relevant, the cause that customers are told."""
    statuses: dict[str, Status] = Field(default_factory=dict)
    """The company's own words in a status column, each with what it means."""
    unknown_serials: Literal["refuse", "count"] = "refuse"
    """Whether an event whose serial is not in the fleet list is an error, or counts at an unknown age."""
    commissioning_delay: Elapsed | None = None
    """From shipment to the start of service, for rows without `in_service`."""
    warranty: Duration | None = None
    """Failures are seen only this long after shipment, or without one, after the start of service."""
    duty: Ratio | None = None
    """The share of calendar time in operation. A column may state it by row."""
    cycles_per_hour: Positive | None = None
    """Needed where ages are in cycles or operations."""
    trend_accepted: bool = False
    """True settles the warning that the failure rate is not constant. The dossier still says so."""
    prior_weight: Positive | None = None
    """How many failures the prediction is worth in a combined estimate. Left out, none is made."""
    spares: SparesSpec | None = None

    def faults(self) -> Iterator[tuple[str, str]]:
        for code, event in self.event_codes.items():
            if event not in EVENTS:
                hint = did_you_mean(event, EVENTS) or f": {', '.join(EVENTS)}"
                yield "event_codes", f"found {event!r} for {code!r}; expected an event{hint}"


@dataclass(frozen=True, eq=False)
class Fleet:
    """An item for each row: one spell of service of `count` like devices. NaN is not recorded.

    Times are hours on the calendar, 24 × the day's ordinal.
    """

    serial: tuple[str, ...]
    site: tuple[Text, ...]
    revision: tuple[str, ...]
    note: tuple[Text, ...]
    count: Floats
    hours: Floats
    """Operating hours in this spell, for each device that saw it through."""
    start: Floats
    end: Floats
    running: Flags
    """Still observed at the end of the record: not withdrawn, and not out of warranty."""
    duty: Floats
    """Operating hours in one hour on the calendar, from here on."""
    warranty_left: Floats
    """Calendar hours from `end` to the end of the warranty."""
    untied: Flags
    """A last row without devices or hours, which holds the events that cannot be tied to any other."""
    from_dates: Flags
    from_shipment: Flags
    device: Indices
    """Rows of one serial share a number."""
    earlier: Floats
    """The age at the start of the spell."""
    totals: Mapping[str, Floats]
    """The totals of fleet.csv for the whole row, stated or summed from the log, and three more:
    unselective_in_zone, restraints_in_zone and timed_failures (those that repair_hours covers)."""


@dataclass(frozen=True, eq=False)
class Events:
    """An item for each row of the log. `row` is the fleet's; `downtime` is for all `count` events.

    An event happened at an age between `age_from` and `age_to`, and `age` is their middle. The three are
    equal where the age is known to the day, and NaN where it is unknown.
    """

    row: Indices
    kind: Indices
    count: Floats
    relevant: Flags
    in_zone: Flags
    time: Floats
    age: Floats
    age_from: Floats
    age_to: Floats
    downtime: Floats
    assembly: tuple[str, ...]
    note: tuple[Text, ...]
    excluded_as: tuple[Cause, ...]
    """Has a meaning only for an event that is not relevant."""
    serial: tuple[str, ...]
    """As the log has it, which may say more than the row does."""

    @property
    def is_removal(self) -> Flags:
        """Of a kind that is a failure, whether relevant or not."""
        return self.kind <= Event.SWITCHING_TRIP

    @property
    def is_failure(self) -> Flags:
        return self.is_removal & self.relevant

    @property
    def is_excluded(self) -> Flags:
        """Would be a failure, were it relevant."""
        return self.is_removal & ~self.relevant

    @property
    def is_outage(self) -> Flags:
        """The device itself was out. While the protected plant is out, it is merely not needed."""
        out = self.is_removal | (self.kind == Event.PLANNED_OUTAGE) | (self.downtime > 0)
        return np.asarray(out & (self.kind != Event.PLANT_OUTAGE))


@dataclass(frozen=True)
class Basis:
    """What the hours and failures rest on, beyond the rows themselves. Counts are of events."""

    warranty: float | None = None
    warranty_by_row: bool = False
    commissioning_delay: float | None = None
    duty: tuple[float, float] | None = None
    """The least and the most, where hours from dates were scaled."""
    cycles_per_hour: float | None = None
    starts: Precision = "day"
    events: Precision = "day"
    every_row_a_failure: bool = False
    after_removal: int = 0
    outages_cut: int = 0
    joined_rows: int = 0
    """Rows that belong to the ticket of another."""
    unselected_rows: int = 0
    ended_at_last_event: int = 0
    """Devices that left service on an unknown day, and whose hours end with their last event."""


@dataclass(frozen=True, eq=False)
class FieldData:
    """`left_out` counts devices that the fleet list has and `fleet` has not.

    `skipped` counts the lines of both tables that were set aside as totals or comments.
    `after_warranty` holds the events that `events` leaves out, since no hours are counted then.
    """

    fleet: Fleet
    events: Events | None
    left_out: Mapping[LeftOut, int]
    skipped: int
    location: Location
    basis: Basis = Basis()
    after_warranty: Events | None = None
    other_names: frozenset[str] = frozenset()
    """Lots, tickets and sites that the tables name, and that no figure needs."""
