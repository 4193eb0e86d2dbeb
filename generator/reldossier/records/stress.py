"""Operating conditions and stresses in product.yaml, and what the part-stress models need to know."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from reldossier.records.spec import (
    Count,
    Duration,
    Names,
    NonNegative,
    Positive,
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


class SurfaceMount(Spec):
    """The package whose joints are strained most."""

    distance: Positive
    """From the package's centre to its farthest joint."""
    height: Positive
    """Of the joint, in the same unit."""
    board_expansion: Positive
    """ppm/K: epoxy-glass 15, FR-4 laminate 18, FR-4 multilayer 20."""
    package_expansion: Positive
    """ppm/K: plastic 7, ceramic 6."""
    package_rise: Rise
    """Dissipation times thermal resistance."""
    leads: Literal["leadless", "j-lead", "gull-wing"]
    cycles: Positive
    """Thermal cycles an hour: industrial 0.021."""
    design_life: Duration


class StressRule(Spec):
    """Stresses for the parts that match every selector given: designators, part, type and assembly."""

    designators: Names = ()
    """Such as C1-C6, C9."""
    part: Names = ()
    """The row's name, value, description or any of its part numbers."""
    type: Names = ()
    """A family such as capacitor, or a rate id."""
    assembly: Names = ()

    stress: Stress | None = None
    """Applied over rated: voltage, but power for resistors and current for contacts."""
    voltage: Volts | None = None
    """The applied peak voltage, set against the rating in the BOM."""
    current: Amperes | None = None
    """The current in one contact."""
    dissipation: Watts | None = None
    temperature_rise: Rise | None = None
    """Of the junction or body, above the air around the part."""
    ambient_rise: Rise | None = None
    """Of the air around the part, above the product's temperature."""
    value: Typed | None = None
    """What the BOM does not say, written as in a BOM: 100nF 50V, 0.25W, DPDT, LQFP-100, hermetic."""
    quality: Typed | None = None
    """A quality level, also one that only the part-stress model knows."""
    screening_points: Positive | None = None
    """For an IC with custom screening, in place of a quality level."""
    application: Literal["linear", "switching"] | None = None
    """Of a transistor."""
    load: Literal["resistive", "inductive", "lamp"] | None = None
    operations: NonNegative | None = None
    """Of a relay, in an hour."""
    pi_f: Positive | None = None
    """A relay's application and construction factor."""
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
    surface_mount: SurfaceMount | None = None
    beyond_tables: Literal["accept"] | None = None
    """Accepts the last band of the handbook's table for a part that lies beyond it."""

    def settings(self) -> dict[str, Any]:
        """The keys that were given, without the selectors."""
        names = [name for name in type(self).model_fields if name not in SELECTORS]
        return {name: value for name in names if (value := getattr(self, name)) is not None}

    def faults(self) -> Iterator[tuple[str, str]]:
        if not self.settings():
            key = next((name for name in SELECTORS if getattr(self, name)), "stress")
            yield key, "nothing is set for these parts; expected a key such as stress or temperature_rise"
        for one, other in (("stress", "voltage"), ("quality", "screening_points")):
            if getattr(self, one) is not None and getattr(self, other) is not None:
                yield other, f"found beside {one}; expected only one of them"


SELECTORS = ("designators", "part", "type", "assembly")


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
    relay: Ratio = 0.3


class StressSettings(Spec):
    """The keys of `prediction:` that describe operating conditions."""

    method: Literal["parts-count", "part-stress"] = "parts-count"
    temperature: Celsius | None = None
    """Of the air around the parts, in °C."""
    stresses: tuple[StressRule, ...] = ()
    derating_limits: DeratingLimits = Field(default_factory=DeratingLimits)
    mission: tuple[Phase, ...] = ()
    """Temperatures or environments, each with its share of the operating time."""


@dataclass(frozen=True, eq=False)
class StressModel:
    """The handbook's model for one rate id. `formula` names a function in compute/stress."""

    formula: str
    section: str
    constants: Mapping[str, Any]
    defaults: Mapping[str, Any]
    quality_factors: Mapping[str, float]
    environment_factors: Mapping[str, float]


@dataclass(frozen=True, eq=False)
class PartStress:
    """What is known of a row's stresses. Like rows share one of these.

    Without a `model` it serves only the derating check. `ratio` and `power_ratio` are stresses that are
    known and not assumed. `rise` is the part's temperature above the product's, and `hottest` the highest
    temperature of the product at which the part is within its rating. `defaults` names the inputs that were
    assumed, and `beyond` says what lies beyond the handbook's tables.
    """

    model: StressModel | None
    ratio: float | None = None
    power_ratio: float | None = None
    inputs: Mapping[str, Any] = field(default_factory=dict)
    defaults: tuple[str, ...] = ()
    rise: float = 0.0
    hottest: float = math.inf
    beyond: str = ""
    default_temperature: float = 25.0
