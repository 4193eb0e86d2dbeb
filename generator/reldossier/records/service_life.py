"""`life_limited:` in product.yaml, and the parts that wear out."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, NamedTuple

from reldossier.records.bom import BomRow
from reldossier.records.rules import SELECTORS, Selector
from reldossier.records.spec import Duration, Names, Positive, Probability, Ratio, Wording, numeric
from reldossier.records.stress import Celsius, Rise
from reldossier.records.text import NO_TEXT
from reldossier.records.values import parse_number

Kind = Literal["capacitor", "relay", "fan", "cell", "flash", "optocoupler", "item", "other"]
"""Of a life-limited part. An `item` is bought in; any `other` part has a life only because a rule says so."""
LifeModel = Literal["wet-capacitor", "polymer-capacitor", "relay", "fan", "cell", "flash", "optocoupler"]


class ModelKeys(NamedTuple):
    """`ratings` are needed always, and each of `groups` whole or not at all."""

    kind: Kind
    ratings: tuple[str, ...]
    groups: tuple[tuple[str, ...], ...] = ()

    @property
    def keys(self) -> set[str]:
        keys = {*self.ratings, *(key for group in self.groups for key in group)}
        return keys | {"temperature", "temperature_rise"} if "rated_temperature" in keys else keys


_RATED = ("rated_life", "rated_temperature")
WRITING, RETENTION = ("rated_cycles", "cycles_per_year"), (*_RATED, "activation_energy")
DISCHARGE = ("capacity", "current", "usable_share", "self_discharge")
MODEL_KEYS: dict[LifeModel, ModelKeys] = {
    "wet-capacitor": ModelKeys("capacitor", _RATED, (("ripple", "rated_rise"),)),
    "polymer-capacitor": ModelKeys("capacitor", _RATED),
    "relay": ModelKeys("relay", ("rated_cycles", "cycles_per_year")),
    "fan": ModelKeys("fan", _RATED, (("factor_per_10k",),)),
    "cell": ModelKeys("cell", ("storage_life", "unpowered"), (DISCHARGE,)),
    "flash": ModelKeys("flash", (), (WRITING, RETENTION)),
    "optocoupler": ModelKeys("optocoupler", (*_RATED, "rated_current", "current", "duty")),
}
_WAYS = ("model", "life", "dismissed")


def _with_unit(expected: str, factors: dict[str, float]) -> Any:
    """The unit must be written, since a bare number could be out by a thousand."""

    def parse(text: str) -> float:
        match = re.fullmatch(rf"(.*\d)\s*({'|'.join(factors)})", unicodedata.normalize("NFKC", text).strip())
        if not match:
            raise ValueError(f"expected {expected}")
        return parse_number(match[1]) * factors[match[2]]

    return numeric(parse, lambda x: x > 0, expected)


def _within(low: float, high: float, what: str) -> Any:
    return numeric(parse_number, lambda x: low <= x <= high, f"{what} from {low:g} to {high:g}")


Milliamperes = Annotated[
    float,
    _with_unit(
        "a current with its unit, such as 5 mA", {"A": 1e3, "mA": 1, "uA": 1e-3, "μA": 1e-3, "nA": 1e-6}
    ),
]
MilliampereHours = Annotated[float, _with_unit("a capacity such as 225 mAh", {"Ah": 1e3, "mAh": 1})]


class LifeRule(Selector):
    """The life of the parts that match every selector given: by a model, as stated, or dismissed."""

    type: Names = ()
    """A family or kind such as relay or optocoupler, or a rate id."""
    assembly: Names = ()

    model: LifeModel | None = None
    life: Duration | None = None
    """A stated life, which needs a source."""
    dismissed: Wording = NO_TEXT
    """Why these parts do not limit the life."""
    source: Wording = NO_TEXT
    """Where the life or the ratings come from."""
    replaceable: bool = False
    """True if maintenance can replace the part, or the board that carries it."""

    rated_life: Duration | None = None
    """A capacitor's endurance, a fan's L10, a memory's retention, or the hours of an optocoupler's test."""
    rated_temperature: Celsius | None = None
    """At which `rated_life` holds."""
    temperature: Celsius | None = None
    """At the part, all the time. Left out, it follows the product's mission or temperature."""
    temperature_rise: Rise | None = None
    """Of the part above the product's temperature. Left out, the rises in `stresses`."""
    ripple: Annotated[float, _within(0, 3, "applied over rated ripple current,")] | None = None
    """Applied over rated ripple current."""
    rated_rise: Annotated[float, _within(1, 30, "a rise in K")] | None = None
    """Of a capacitor's core at the rated ripple current, in K."""
    rated_cycles: Positive | None = None
    """A relay's electrical endurance at the real load, or a memory's erase cycles."""
    cycles_per_year: Positive | None = None
    """A relay's operations, tests included, or the erasures of a memory's busiest sector."""
    activation_energy: Annotated[float, _within(0.1, 2, "an energy in eV")] | None = None
    """Of a memory's loss of data, in eV."""
    factor_per_10k: Annotated[float, _within(1, 4, "a factor")] | None = None
    """By which a fan's life falls for every 10 K. Left out, 1.5."""
    storage_life: Duration | None = None
    unpowered: Probability | None = None
    """The share of time in which the cell supplies the current."""
    capacity: MilliampereHours | None = None
    usable_share: Ratio | None = None
    """Of the capacity."""
    self_discharge: Probability | None = None
    """The share of the capacity that is lost in a year."""
    current: Milliamperes | None = None
    """Drawn from a cell, or through an optocoupler's LED."""
    rated_current: Milliamperes | None = None
    """Through the LED in the maker's test."""
    duty: Ratio | None = None
    """The share of time in which the LED is lit."""

    def inputs(self) -> dict[str, float]:
        """The ratings and conditions that were given."""
        others = (*SELECTORS, *_WAYS, "source", "replaceable")
        names = [name for name in LifeRule.model_fields if name not in others]
        return {name: value for name in names if (value := getattr(self, name)) is not None}

    def faults(self) -> Iterator[tuple[str, str]]:
        ways = [way for way in _WAYS if getattr(self, way)]
        if not self.patterns():
            yield (
                "life_limited",
                "found a rule that names no rows; expected designators, part, type or assembly",
            )
        if not ways:
            yield (
                "life_limited",
                "expected a `model` with its ratings, a `life`, or `dismissed` with a reason",
            )
        elif len(ways) > 1:
            yield ways[1], f"found beside {ways[0]}; expected only one of {', '.join(_WAYS)}"
        else:
            taken = MODEL_KEYS[self.model].keys if self.model else set()
            for key in sorted(self.inputs().keys() - taken):
                hint = f"; expected {', '.join(sorted(taken))}" if taken else ""
                yield (
                    key,
                    f"this has no effect beside `{f'model: {self.model}' if self.model else ways[0]}`{hint}",
                )
        if self.life and not self.source:
            yield "life", "a stated life needs its `source`"
        if str(self.dismissed).strip().lower() in ("true", "false", "yes", "no"):
            yield "dismissed", "expected the reason why these parts do not limit the life"
        if self.temperature is not None and self.temperature_rise is not None:
            yield "temperature_rise", "found beside temperature; expected only one of them"


class Spell(NamedTuple):
    """A share of the time at one temperature of the part, in °C."""

    share: float
    temperature: float


class WearingPart(NamedTuple):
    """A row that may limit the life. `inputs` is empty unless the rule's model has all that it needs."""

    row: BomRow
    kind: Kind
    rule: LifeRule | None = None
    inputs: Mapping[str, float] = {}
    spells: tuple[Spell, ...] = ()


class WearingParts(NamedTuple):
    """`unopened` are assemblies with an unexamined bought-in item; `unknown` counts rows of no kind."""

    parts: tuple[WearingPart, ...]
    unopened: tuple[str, ...]
    unknown: int
