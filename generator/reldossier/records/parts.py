"""What a BOM row is, in terms that belong to no handbook, and the row joined to its rating."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, Literal, NamedTuple, get_args

from reldossier.records.bom import BomRow
from reldossier.records.rating import Evidence, Rating
from reldossier.records.rules import PartRule
from reldossier.records.text import Text

# fmt: off
Family = Literal[
    "resistor", "potentiometer", "capacitor", "inductor", "transformer", "diode", "transistor", "opto", "ic",
    "module", "relay", "switch", "connector", "connection", "board", "crystal", "filter", "fuse", "lamp",
    "meter", "motor", "mechanical", "other",
]
# fmt: on
FAMILIES: tuple[Family, ...] = get_args(Family)
Origin = Literal["stated", "read", "guessed"]
Status = Literal["rated", "unrated", "not-fitted", "no-rate-by-design"]
# fmt: off
Reason = Literal[
    "", "stated", "rate-id", "rule", "library", "number", "words", "value", "footprint", "designator",
    "added", "blank",
]
# fmt: on
Guess = Literal[
    "",
    "cautious",  # only the family is known
    "size",  # of an IC
    "nearest",  # the library has no such type
    "stand-in",  # for a module
    "conflict",  # designator and text disagree
    "prefix",  # letters that other kinds use too
    "estimate",  # of a quantity
]


class PartType(NamedTuple):
    """In the words of parts/vocabulary.yaml. What is not known is empty."""

    family: Family = "other"
    kind: str = ""
    function: str = ""
    technology: str = ""
    style: str = ""
    size: int = 0


class RowText(NamedTuple):
    """All that a row says about its part. `names` pairs each language with the part's name."""

    names: tuple[tuple[str, str], ...] = ()
    value: str = ""
    description: str = ""
    footprint: str = ""
    part_number: str = ""
    symbol: str = ""
    other_numbers: tuple[str, ...] = ()

    def numbers(self) -> list[str]:
        """What may be the part number, the likeliest first."""
        names = (name for _, name in self.names)
        return list(filter(None, (self.part_number, *self.other_numbers, self.value, *names, self.symbol)))


# A row's RowText as a plain tuple, which is quicker to make for every row.
text_cells = attrgetter("part.versions", *(name for name in RowText._fields if name != "names"))


class Stresses(NamedTuple):
    """How a part is used, from its columns and the rules that select it. Nothing here is a default."""

    stated: Mapping[str, Any] = {}
    """By key of `stresses`, and by those keys that models add to rules and assemblies."""
    notes: tuple[str, ...] = ()
    """Each rule's `value`, the strongest first."""
    qualities: tuple[str, ...] = ()
    """Each rule's `quality`, the strongest first."""
    ratio: float | None = None
    """Applied over rated: voltage, but power for resistors and current for contacts."""
    power_ratio: float | None = None
    """Of a semiconductor."""
    current_ratio: float | None = None
    """Of a semiconductor. Only the derating check uses it."""


@dataclass(eq=False, slots=True)
class Description:
    """Like rows share one; never change it. parts/facts.py gives its package, pins, values and ratings."""

    type: PartType = PartType()
    origin: Origin = "guessed"
    size_origin: Origin = "guessed"
    text: RowText = RowText()
    rules: tuple[PartRule, ...] = ()
    """Those of `prediction.rules` that select the row, the strongest first."""
    stresses: Stresses = Stresses()


class Citation(NamedTuple):
    """Wording keys: a built-in library's entry among the sources, and a remark on its figures."""

    source: str = ""
    remark: str = ""


@dataclass(frozen=True, eq=False)
class LibraryEntry:
    """A row of a rate library. An environment without a rate is absent from `rates`.

    A rate that holds everywhere stands under every environment, and under "".
    """

    library: str
    id: str
    description: Text
    rates: Mapping[str, float]
    quality_factors: Mapping[str, float]
    evidence: Evidence
    source: Text
    type: PartType | None = None
    citation: Citation | None = None
    constants: Mapping[str, float] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)


class Choice(NamedTuple):
    """How a row came by its library row, if any. `matched` is the text behind the reason."""

    rate_id: str = ""
    reason: Reason = ""
    matched: str = ""
    guess: Guess = ""


class Part(NamedTuple):
    """`quality` is a level of the rating, or "" for no factor. A stated rate needs no entry and no rating."""

    row: BomRow
    status: Status
    description: Description = Description()
    choice: Choice = Choice()
    entry: LibraryEntry | None = None
    quality: str = ""
    rating: Rating | None = None

    def on(self, row: BomRow) -> "Part":
        """The same part on a like row. This runs for every row, and `_replace` takes three times as long."""
        return Part(row, self.status, self.description, self.choice, self.entry, self.quality, self.rating)

    @property
    def family(self) -> Family:
        return self.description.type.family

    @property
    def is_counted(self) -> bool:
        """Fitted, and meant to have a rate."""
        return self.status in ("rated", "unrated")

    @property
    def is_solder_joint(self) -> bool:
        return self.description.type.kind == "solder-joint"

    @property
    def called(self) -> str:
        """How a message names the row."""
        row = self.row
        listed = ", ".join(row.designators[:3])[:60] + (" …" if len(row.designators) > 3 else "")
        name = " ".join(str(row.name).split())[:60] or row.rate_id
        return f"{listed} ({name})" if listed and name else listed or (repr(name) if name else "this row")
