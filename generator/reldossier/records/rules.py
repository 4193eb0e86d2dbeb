"""The keys of `prediction:` that choose each row's type and rate."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Discriminator, Tag

from reldossier.records.spec import Names, Rate, Spec, Typed, Wording
from reldossier.records.tables import TableOptions
from reldossier.records.text import NO_TEXT

COMMON_ENVIRONMENTS = (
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
ENVIRONMENTS = (*COMMON_ENVIRONMENTS, "GMS", "GF1", "GF2", "GM1", "GM2", "MP", "NSB", "NS1", "NS2")
NO_RATE = "none"
"""As a `rate_id`, no rate by design; as a `quality`, no quality factor."""
COMMERCIAL = "commercial"
SELECTORS = ("designators", "part", "type", "footprint", "assembly")


class Selector(Spec):
    """Names the rows that match every key given. A subclass adds those other SELECTORS that suit it."""

    designators: Names = ()
    """Such as U2, C1-C6 or TP*."""
    part: Names = ()
    """The row's name, value, description or any of its part numbers."""

    def patterns(self) -> dict[str, tuple[str, ...]]:
        return {key: names for key in SELECTORS if (names := getattr(self, key, ()))}


def _environment(code: str) -> str:
    plain = code.upper().replace("_", "")
    if plain not in ENVIRONMENTS:
        raise ValueError(f"expected an environment's code: {', '.join(COMMON_ENVIRONMENTS)}")
    return plain


class PartRule(Selector):
    """A decision on the rows that match every pattern given. In patterns, * and ? are wildcards."""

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
        if not self.patterns():
            yield (
                "rules",
                "found a rule that names no rows; expected designators, part, footprint or assembly",
            )
        if (
            not (self.rate_id or self.failure_rate or self.quality or self.keys_beyond(PartRule))
            and self.fitted is None
        ):
            yield (
                "rules",
                "found a rule that decides nothing; expected rate_id, failure_rate, quality or fitted",
            )
        for key in ("rate_id", "quality") if self.failure_rate else ():
            if getattr(self, key):
                yield key, "found beside failure_rate, which is taken as it stands; expected only one of them"


class LibraryTable(TableOptions):
    """A library of your own, with how to read it."""

    def faults(self) -> Iterator[tuple[str, str]]:
        yield from super().faults()
        if not self.file:
            yield "library", "found a mapping without `file`; expected the table's file name under it"


def _form_of(library: object) -> str:
    # A tag is the last step of an error's path, so that of a plain name is the key that messages show.
    return "table" if isinstance(library, dict | LibraryTable) else "library"


LibrarySource = Annotated[
    Annotated[Typed, Tag("library")] | Annotated[LibraryTable, Tag("table")], Discriminator(_form_of)
]
LibrarySources = Annotated[
    tuple[LibrarySource, ...],
    BeforeValidator(
        lambda value: (value,) if isinstance(value, str | dict) else value,
        json_schema_input_type=LibraryTable | list[LibraryTable],
    ),
]


class RateSettings(Spec):
    """The keys of `prediction:` that choose a rate for each row."""

    library: LibrarySources = ()
    """The name of a built-in library, a table of your own, or a list: the first match wins."""
    environment: Annotated[str, AfterValidator(_environment)] | None = None
    """Such as GB (ground, benign) or GF (ground, fixed)."""
    quality: Typed = COMMERCIAL
    """The quality level of rows that state none. Parts whose type has no such level stay commercial."""
    count_boards: bool = False
    """True adds a bare board and an estimate of its solder joints to each assembly that lists none."""
    rules: tuple[PartRule, ...] = ()
    """Decisions that overrule recognition. A product's rules come before the catalogue's."""
