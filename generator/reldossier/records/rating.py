"""What every model gives for a part. Rates are per 10⁶ h, temperatures in °C."""

import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, Self

from reldossier.records.text import NO_TEXT, Text

Named = tuple[tuple[str, float], ...]
Method = Literal["stated", "parts-count", "part-stress"]
"""Where a base rate comes from: the row itself, a table, or any model's formula."""
# fmt: off
Evidence = Literal[
    "printed", "sibling", "recomputed", "one-source", "conflict", "model", "paper", "company", "stated",
    "unsourced", "item", "similar",
]
# fmt: on


class Terms(NamedTuple):
    """The rate of one part is `base` times every factor. `inputs` explain them, and do not multiply."""

    base: float
    factors: Named
    inputs: Named = ()


class Doubt(NamedTuple):
    """The standard deviation of a rate, over that rate. All parts of one `kind` err together."""

    kind: Hashable
    relative: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Rating(ABC):
    """A part's rate as a function of its conditions. Like rows share one."""

    method: Method
    evidence: Evidence
    source: Text = NO_TEXT
    wording: str = ""
    """A formula's group of wording, with intro, source, section, defaults, default_temperature and beyond."""
    section: str = ""
    """Of the work that the formula is taken from."""
    summands: tuple[tuple[str, ...], ...] = ()
    """Where the base rate is a sum of products, the names of the inputs in each."""
    defaults: tuple[str, ...] = ()
    """The inputs that were assumed, by their wording under `stress.keys`."""
    single_source: bool = False
    """Whether a constant that sets the rate was found in one source only."""
    beyond_tables: bool = False
    doubt: Doubt | None = None
    """Gives the product's rate an upper confidence limit."""
    usual_temperature: float | None = None
    """Taken for a product that states none. None if the rate does not follow the temperature."""
    has_default_temperature: bool = False
    """Whether `usual_temperature` is an assumption, and not taken from what the user stated elsewhere."""
    hottest: float = math.inf
    """The highest temperature of the product at which the part is within its rating."""
    follows_environment: bool = False
    stress: float | None = None
    """Applied over rated, known or assumed. None if the rate does not follow it."""
    levels: Mapping[str, float] = field(default_factory=dict)
    """The quality levels that `at_quality` takes, with their factors."""

    @abstractmethod
    def terms(self, temperature: float | None, environment: str | None) -> Terms | None:
        """None where the model has no figure for these conditions of the product."""

    @cached_property
    def response(self) -> Hashable:
        """Ratings of one entry and level that share it change in one ratio with conditions and quality."""
        return self

    def at_quality(self, level: str) -> Self:
        """A rating that has `levels` overrides this."""
        raise NotImplementedError

    def at_stress(self, stress: float) -> Self:
        """A rating that has a `stress` overrides this."""
        raise NotImplementedError
