"""Operating conditions and stresses in product.yaml."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, Field

from reldossier.records.rules import SELECTORS, Selector
from reldossier.records.spec import (
    Count,
    Names,
    NonNegative,
    PositiveCount,
    Ratio,
    Spec,
    Typed,
    Wording,
    numeric,
)
from reldossier.records.text import NO_TEXT
from reldossier.records.values import parse_number

COLDEST, HOTTEST = -60, 200
PARTS_COUNT = "parts-count"
"""The method in which the libraries' rates stand as they are. Models add the others."""


def _with_unit(**factors: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        plain = unicodedata.normalize("NFKC", text).strip()
        match = re.fullmatch(rf"(.*\d)\s*°?\s*({'|'.join(factors)})", plain)
        return parse_number(match[1]) * factors[match[2]] if match else parse_number(text)

    return parse


def _amount(expected: str, most: float = math.inf, **factors: float) -> Any:
    return numeric(_with_unit(**factors), lambda x: 0 <= x <= most, expected)


Celsius = Annotated[
    float, numeric(_with_unit(C=1), lambda x: COLDEST <= x <= HOTTEST, f"°C from {COLDEST} to {HOTTEST}")
]
Rise = Annotated[float, _amount("a rise from 0 to 300 K", 300, K=1, C=1)]
Volts = Annotated[float, _amount("a voltage of 0 or more, such as 24 V", V=1, mV=1e-3, kV=1e3)]
Amperes = Annotated[float, _amount("a current of 0 or more, such as 50 mA", A=1, mA=1e-3)]
Watts = Annotated[float, _amount("a power of 0 or more, such as 0.1 W", W=1, mW=1e-3)]
Stress = Annotated[
    float,
    numeric(parse_number, lambda x: 0 <= x <= 1, "a ratio from 0 to 1; above it a part is overstressed"),
]
Environment = Annotated[str, AfterValidator(lambda code: code.upper().replace("_", ""))]


class StressRule(Selector):
    """Stresses for the parts that match every selector given: designators, part, type and assembly."""

    type: Names = ()
    """A family such as capacitor, or a rate id."""
    assembly: Names = ()

    stress: Stress | None = None
    """Applied over rated: voltage, but power for resistors and current for contacts."""
    voltage: Volts | None = None
    """The applied peak voltage, set against the rating in the BOM."""
    current: Amperes | None = None
    """The current in one contact, or through a diode or transistor."""
    dissipation: Watts | None = None
    temperature_rise: Rise | None = None
    """Of the junction or body, above the air around the part."""
    ambient_rise: Rise | None = None
    """Of the air around the part, above the product's temperature."""
    value: Typed | None = None
    """What the BOM does not say, written as in a BOM: 100nF 50V, 0.25W, DPDT, LQFP-100, hermetic."""
    quality: Typed | None = None
    """A quality level, also one that only the part-stress model knows."""
    application: Literal["linear", "switching"] | None = None
    """Of a transistor."""
    load: Literal["resistive", "inductive", "lamp"] | None = None
    operations: NonNegative | None = None
    """Of a relay, in an hour."""
    matings: NonNegative | None = None
    """Of a connector, in 1000 h."""
    series_resistance: NonNegative | None = None
    """Before a solid tantalum capacitor, in ohms for each applied volt."""
    write_cycles: Count | None = None
    """Of an EEPROM, over its life."""
    holes: Count | None = None
    """A board's machine-soldered plated holes."""
    hand_holes: Count | None = None
    planes: PositiveCount | None = None

    def settings(self) -> dict[str, Any]:
        """The keys that were given, without the selectors."""
        names = [name for name in type(self).model_fields if name not in SELECTORS]
        return {name: value for name in names if (value := getattr(self, name)) is not None}

    def faults(self) -> Iterator[tuple[str, str]]:
        if not self.settings():
            key = next(iter(self.patterns()), "stress")
            yield key, "nothing is set for these parts; expected a key such as stress or temperature_rise"
        if self.stress is not None and self.voltage is not None:
            yield "voltage", "found beside stress; expected only one of them"


class Conditions(Spec):
    """What is left out stays as in `prediction:`."""

    name: Wording = NO_TEXT
    temperature: Celsius | None = None
    environment: Environment | None = None


class Phase(Conditions):
    """A part of the operating time."""

    share: Ratio


class DeratingLimits(Spec):
    """The highest applied over rated stress that the company allows. The defaults are paper B's."""

    capacitor: Ratio = 0.5
    resistor: Ratio = 0.5
    semiconductor_power: Ratio = 0.5
    semiconductor_voltage: Ratio = 0.6
    semiconductor_current: Ratio = 0.75
    relay: Ratio = 0.3


class Excursion(NamedTuple):
    """A share of the operating time in which the air is `kelvins` above the product's temperature."""

    share: float
    kelvins: float


class StressSettings(Spec):
    """The keys of `prediction:` that describe operating conditions."""

    method: str = PARTS_COUNT
    temperature: Celsius | None = None
    """Of the air around the parts, in °C."""
    stresses: tuple[StressRule, ...] = ()
    derating_limits: DeratingLimits = Field(default_factory=DeratingLimits)
    mission: tuple[Phase, ...] = ()
    """Temperatures or environments, each with its share of the operating time."""

    @property
    def excursions(self) -> tuple[Excursion, ...]:
        """A model whose `temperature` is the mean of several phases overrides this."""
        return (Excursion(1.0, 0.0),)
