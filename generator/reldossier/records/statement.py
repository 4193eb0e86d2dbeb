"""How a model states itself to the dossier: wording keys and values, in no language."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.records.spec import Date, Spec, Wording
from reldossier.records.text import Text


@dataclass(frozen=True)
class Words:
    """A key of the wording files, with the values of its {placeholders}."""

    key: str
    values: tuple[tuple[str, "Value"], ...] = ()


Value = Words | Text | str | float
"""A text is printed as it stands, and a number to its significant digits."""


def words(key: str, /, **values: Value) -> Words:
    return Words(key, tuple(values.items()))


class Setting(NamedTuple):
    """A choice for the whole product that moves the result. `is_default` if the user did not make it."""

    label: Words
    value: Value
    is_default: bool = False


class SmallTable(NamedTuple):
    """Such as a life profile. The first column is set to the left, and the others to the right."""

    caption: Words
    heads: tuple[Value, ...]
    rows: tuple[tuple[Value, ...], ...]


@dataclass(frozen=True, kw_only=True)
class Statement:
    """Both editions print it, so it names no part."""

    title: Words | None = None
    """A few words that tell this model from the others. None for one that only serves under any of them."""
    summary: Words | None = None
    """A sentence for the first page, with the conditions."""
    has_own_conditions: bool = False
    """True if `environment` and `quality` of `prediction:` mean nothing to it, and must not be printed."""
    includes_joints: bool = False
    """True if each part's rate holds that of its solder joints."""
    powered_share: float = 1.0
    """Below 1, its rates are per calendar hour of a product that is powered for only this share of them."""
    settings: tuple[Setting, ...] = ()
    tables: tuple[SmallTable, ...] = ()
    caveats: tuple[Words, ...] = ()
    remarks: tuple[Words, ...] = ()
    """Details of how the model was applied, for the internal edition alone."""
    sources: tuple[Words, ...] = ()
    provenance: Words | None = None
    """The remark that its constants are transcriptions, which a catalogue's own comparison replaces."""


Statements = Mapping[str, Statement]
"""By the model's name, in the order in which the models rated."""


def titled(statements: Statements) -> dict[str, Words]:
    """The titles by name: that of the method's model, and then those of its adjustments."""
    return {name: each.title for name, each in statements.items() if each.title}


def titles_of(statements: Statements) -> tuple[Words, ...]:
    """Two designs are rated by the same model if these are equal."""
    return tuple(titled(statements).values())


class ConstantsCheck(Spec):
    """That someone has compared a model's constants with their own copy of the standard."""

    by: Wording
    date: Date
    edition: Wording
    """Of the copy, such as Notice 2."""

    def faults(self) -> Iterator[tuple[str, str]]:
        for key in ("by", "edition"):
            if not str(getattr(self, key)).strip():
                yield key, "found nothing; expected text"


def powered_share(statements: Statements) -> float:
    return min((each.powered_share for each in statements.values()), default=1.0)
