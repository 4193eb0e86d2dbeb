"""What is still open about a part, and what else the part may be."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reldossier.records.parts import Part
from reldossier.records.rules import NO_RATE

Question = Literal["no-rate", "guessed-type", "unclear-mark"]
_SETTLED_BY = ("rule", "rate-id", "added")


def is_guessed(part: Part) -> bool:
    """A type that a rule or the row states is no guess, even where a model has only a like row for it."""
    return bool(part.choice.guess and part.entry and part.choice.reason not in _SETTLED_BY)


def has_unclear_mark(part: Part) -> bool:
    return bool(part.row.not_fitted_mark and part.row.fitted and part.choice.rate_id != NO_RATE)


class Candidate(NamedTuple):
    """A part as a rule with this `rate_id` would have it rated."""

    rate_id: str
    part: Part


class Trial(NamedTuple):
    """One part rated as it stands, and as each thing that it may be.

    `confirmed` is the guess as a rule would state it. `times` is above 1 for a bought-in unit, which may
    hold as many of the worst of the others.
    """

    present: Part
    confirmed: Candidate | None
    others: tuple[Candidate, ...]
    is_whole: bool
    """Whether each plausible type could be rated."""
    times: float = 1


@dataclass(frozen=True)
class Trials:
    """With `by_type`, one part stands for all of its type, whatever their values and stresses."""

    by_key: Mapping[Hashable, Trial] = field(default_factory=dict)
    by_type: bool = False

    def key(self, part: Part) -> Hashable:
        if self.by_type:
            return part.description.type, part.description.origin, part.choice.guess, part.entry, part.quality
        return part.description, part.entry, part.quality, part.rating

    def of(self, part: Part) -> Trial | None:
        return self.by_key.get(self.key(part))
