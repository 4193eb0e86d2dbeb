"""BOM rows joined to what is known of their failure rates."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from pydantic import AfterValidator

from reldossier.records.bom import BomRow
from reldossier.records.spec import Names, Rate, Spec, Typed, Wording
from reldossier.records.stress import PartStress
from reldossier.records.text import NO_TEXT, Text

FAMILIES = (
    "resistor",  # also thermistors and networks
    "potentiometer",
    "capacitor",
    "inductor",  # also ferrite beads and chokes
    "transformer",
    "diode",  # also zeners, suppressors, varistors and thyristors
    "transistor",
    "opto",  # LEDs, optocouplers, detectors, LED displays and lasers
    "ic",
    "module",  # bought in; its entry, if it has one, only stands in
    "relay",
    "switch",  # also circuit breakers
    "connector",  # also sockets and terminal blocks
    "connection",  # single joints: soldered, crimped, screwed or plugged
    "board",
    "crystal",
    "filter",
    "fuse",
    "lamp",
    "meter",
    "motor",
    "mechanical",  # no rate by design: holes, fiducials, test pads, screws
    "other",
)
HANDBOOK_ENVIRONMENTS = (
    "GB",
    "GF",
    "GM",
    "NS",
    "NU",
    "AIC",
    "AIF",
    "AUC",
    "AUF",
    "ARW",
    "SF",
    "MF",
    "ML",
    "CL",
)
# Further column names that a company's own library may use.
ENVIRONMENTS = (*HANDBOOK_ENVIRONMENTS, "GMS", "GF1", "GF2", "GM1", "GM2", "MP", "NSB", "NS1", "NS2")
NO_RATE = "none"
"""As a `rate_id`, no rate by design; as a `quality`, no quality factor."""
HANDBOOK = "mil-hdbk-217f"
COMMERCIAL = "commercial"


def _environment(code: str) -> str:
    plain = code.upper().replace("_", "")
    if plain not in ENVIRONMENTS:
        raise ValueError(f"expected an environment's code: {', '.join(HANDBOOK_ENVIRONMENTS)}")
    return plain


class PartRule(Spec):
    """A decision on the rows that match every pattern given. In patterns, * and ? are wildcards."""

    designators: Names = ()
    """Such as U2, C1-C6 or TP*."""
    part: Names = ()
    """The row's name, value, description or any of its part numbers."""
    footprint: Names = ()
    assembly: Names = ()
    rate_id: Typed | None = None
    """A library's row, or none for a part that has no rate by design."""
    failure_rate: Rate | None = None
    """The rate of one part, such as a maker's figure."""
    source: Wording = NO_TEXT
    """Where the failure rate comes from."""
    quality: Typed | None = None
    fitted: bool | None = None

    def faults(self) -> Iterator[tuple[str, str]]:
        if not (self.designators or self.part or self.footprint or self.assembly):
            yield (
                "rules",
                "found a rule that names no rows; expected designators, part, footprint or assembly",
            )
        if not (self.rate_id or self.failure_rate or self.quality) and self.fitted is None:
            yield (
                "rules",
                "found a rule that decides nothing; expected rate_id, failure_rate, quality or fitted",
            )
        for key in ("rate_id", "quality") if self.failure_rate else ():
            if getattr(self, key):
                yield key, "found beside failure_rate, which is taken as it stands; expected only one of them"


class RateSettings(Spec):
    """The keys of `prediction:` that choose a rate for each row."""

    library: Names = ()
    """A built-in name such as mil-hdbk-217f, a table of your own, or a list: the first match wins."""
    environment: Annotated[str, AfterValidator(_environment)] | None = None
    """Such as GB (ground, benign) or GF (ground, fixed)."""
    quality: Typed = COMMERCIAL
    """The quality level of rows that state none. Parts whose type has no such level stay commercial."""
    count_boards: bool = False
    """True adds a bare board and an estimate of its solder joints to each assembly that lists none."""
    rules: tuple[PartRule, ...] = ()
    """Decisions that overrule recognition. A product's rules come before the catalogue's."""


@dataclass(frozen=True, eq=False)
class LibraryEntry:
    """A row of a rate library. An environment without a rate is absent from `rates`.

    A rate that holds everywhere stands under every environment, and under "".
    `evidence` is printed, sibling, recomputed, one-source or conflict (the handbook), paper or company.
    """

    library: str
    id: str
    description: Text
    rates: Mapping[str, float]
    quality_factors: Mapping[str, float]
    evidence: str
    source: Text
    family: str = ""


class Choice(NamedTuple):
    """How a row came by its type. `rate_id` is "" where there is none.

    `reason` is stated, rate-id, rule, library, number, words, value, footprint, designator or added;
    `matched` is the text behind it. `guess` is "" or says what was assumed: cautious (only the family is
    known), size (of an IC), nearest (the library has no such type), stand-in (for a module), conflict
    (designator and text disagree), prefix (letters that other kinds use too) or estimate (of a quantity).
    """

    rate_id: str = ""
    reason: str = ""
    matched: str = ""
    guess: str = ""


class Part(NamedTuple):
    """`family` is one of FAMILIES; `quality` a key of the entry's factors, or "" for no factor.

    A row with a stated failure rate has no entry.
    """

    row: BomRow
    status: Literal["rated", "unrated", "not-fitted", "no-rate-by-design"]
    family: str = ""
    entry: LibraryEntry | None = None
    quality: str = ""
    stress: PartStress | None = None
    choice: Choice = Choice()

    @property
    def is_solder_joint(self) -> bool:
        return self.choice.rate_id.startswith(("connection-hand-solder", "connection-reflow"))
