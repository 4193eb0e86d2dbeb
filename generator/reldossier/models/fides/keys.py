"""The keys that FIDES adds to product.yaml."""

import math
from collections.abc import Iterator
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from reldossier.models.fides.tables import FIDES, FOLDER, ic_bands, plain_packages
from reldossier.problems import did_you_mean
from reldossier.records.design import AssemblySpec, PredictionSpec
from reldossier.records.rules import PartRule
from reldossier.records.spec import Duration, Elapsed, NonNegative, PositiveCount, Spec, Wording, numeric
from reldossier.records.stress import Celsius, Excursion, Rise, StressRule
from reldossier.records.text import NO_TEXT
from reldossier.records.values import parse_number
from reldossier.resources import shipped_yaml

CABINET = "cabinet"
# The model's range of validity, in °C and K.
COLDEST, HOTTEST, WIDEST_SWING = -55.0, 125.0, 180.0
Mounting = Literal["press-fit", "wrapped-wire", "wrapped-braid", "through-hole", "smd"]
Vias = Literal["through", "blind", "micro", "in-pad"]


def _between(least: float, most: float, what: str = "a factor") -> Any:
    return numeric(parse_number, lambda x: least <= x <= most, f"{what} from {least:g} to {most:g}")


def _per_cent(text: str) -> float:
    return parse_number(text.strip().removesuffix("%"))


def _package_group(name: str) -> str:
    known = [*plain_packages(), *ic_bands()]
    if name.lower() not in known:
        raise ValueError(f"expected a package group such as lqfp or smd-power{did_you_mean(name, known)}")
    return name.lower()


Placement = Annotated[float, _between(1, 2.5)]
# The guide's formula ends at 2.0138, which its text rounds to 2.
PartManufacturing = Annotated[
    float, numeric(parse_number, lambda x: 0.5 <= x <= 2.02, "a factor from 0.5 to 2")
]
PowerFactor = Annotated[float, _between(1, 30)]
FilmFactor = Annotated[float, numeric(parse_number, lambda x: 1 <= x <= 4.02, "a factor from 1 to 4")]
Humidity = Annotated[
    float,
    numeric(_per_cent, lambda x: x == 0 or 1 <= x <= 100, "per cent: 0, or from 1 to 100"),
]


class LifePhase(Spec):
    """A part of a typical year."""

    name: Wording = NO_TEXT
    hours: Duration
    powered: bool
    temperature: Celsius
    """The mean at the board, with the warming of the enclosure."""
    humidity: Humidity
    """Relative, at the board, in per cent."""
    swing: Rise
    """Of a temperature cycle, in K."""
    cycles: NonNegative
    """How many there are in this phase."""
    cycle_duration: Elapsed
    peak: Celsius
    """The highest temperature of a cycle."""
    vibration: Annotated[float, _between(0, 40, "g rms")]
    """Random, in g rms."""
    pollution: Annotated[float, _between(0, 16)]
    """The product of the factors for salt, region, place and protection; 0 for a hermetic product."""
    application: Annotated[float, _between(1, 10)]
    """Πapplication: 1.9 suits qualified staff in a substation."""

    def faults(self) -> Iterator[tuple[str, str]]:
        for key, value in (("temperature", self.temperature), ("peak", self.peak)):
            if not COLDEST <= value <= HOTTEST:
                yield key, f"found {value:g}; FIDES holds from {COLDEST:g} to {HOTTEST:g} °C"
        if self.peak < self.temperature:
            yield "peak", f"found {self.peak:g}; expected at least the temperature of {self.temperature:g}"
        if self.swing > WIDEST_SWING:
            yield "swing", f"found {self.swing:g}; FIDES holds up to {WIDEST_SWING:g} K"
        if self.cycles and not self.cycle_duration:
            yield "cycle_duration", "found 0; expected the length of one cycle, or `cycles: 0`"


class _ReadyPhase(LifePhase):
    """One that the user did not write."""


@cache
def _cabinet() -> tuple[LifePhase, ...]:
    return tuple(map(_ReadyPhase.model_validate, shipped_yaml(FOLDER / "cabinet.yaml")))


def _named_or_listed(value: object) -> object:
    if isinstance(value, str) and value.lower() == CABINET:
        return _cabinet()
    if not isinstance(value, list | tuple):
        raise ValueError(f"expected {CABINET}, or a list of phases")
    return value


class FidesSpec(Spec):
    """A factor that is left out takes its default, and the dossier says so."""

    life_profile: Annotated[
        tuple[LifePhase, ...],
        BeforeValidator(_named_or_listed, json_schema_input_type=Literal["cabinet"] | list[LifePhase]),
    ] = ()
    """The phases of a typical year, or cabinet for the ready one."""
    placement: Placement | None = None
    """Πplacement, from 1 (digital, internal) to 2.5 (power, at an interface)."""
    process: Annotated[float, _between(1, 8)] | None = None
    """Πprocess, from the audit of development, manufacture and support."""
    ruggedising: (
        Annotated[float, numeric(parse_number, lambda x: 1 <= x <= 2.02, "a factor from 1 to 2")] | None
    ) = None
    """Πruggedising."""
    part_manufacturing: PartManufacturing | None = None
    """ΠPM, for the quality of the parts and their makers."""
    pi_pw: PowerFactor | None = None
    """ΠPW, for MOSFETs of 5 W or more and IGBTs."""
    pi_film: FilmFactor | None = None
    """Πfilm, for film capacitors."""
    audit: Wording = NO_TEXT
    """The audit or assessment behind the stated factors."""

    @property
    def is_ready_made(self) -> bool:
        return any(isinstance(phase, _ReadyPhase) for phase in self.life_profile)

    @property
    def temperature(self) -> float:
        """The mean over the powered hours, to 0.1 K; over all hours if there are none."""
        phases = [phase for phase in self.life_profile if phase.powered] or self.life_profile
        hours = math.fsum(phase.hours for phase in phases)
        return round(math.fsum(phase.hours * phase.temperature for phase in phases) / hours, 1)


class FidesSettings(PredictionSpec):
    fides: FidesSpec = Field(default_factory=FidesSpec)
    """The life profile and the factors for `method: fides`."""

    @model_validator(mode="after")
    def _take_the_profile_temperature(self) -> Self:
        """A life profile states the product's temperature, which studies and makers' rates start from."""
        if self.method == FIDES and self.temperature is None and self.fides.life_profile:
            return self.model_copy(update={"temperature": self.fides.temperature})
        return self

    @property
    def excursions(self) -> tuple[Excursion, ...]:
        """The powered phases. Their mean alone would flatter a maker's rate and a part's life."""
        phases = [phase for phase in self.fides.life_profile if phase.powered]
        if self.method != FIDES or not phases:
            return super().excursions
        hours, mean = math.fsum(phase.hours for phase in phases), self.fides.temperature
        return tuple(Excursion(phase.hours / hours, phase.temperature - mean) for phase in phases)


class FactorKeys(Spec):
    """Those factors of `fides:` that may differ from part to part."""

    placement: Placement | None = None
    """Πplacement of FIDES, from 1 (digital, internal) to 2.5 (power, at an interface)."""
    part_manufacturing: PartManufacturing | None = None
    """ΠPM of FIDES."""
    pi_pw: PowerFactor | None = None
    """ΠPW of FIDES, for MOSFETs of 5 W or more and IGBTs."""
    pi_film: FilmFactor | None = None
    """Πfilm of FIDES, for film capacitors."""


class FidesAssembly(AssemblySpec, FactorKeys):
    pass


class FidesRule(PartRule, FactorKeys):
    pass


class FidesStresses(StressRule, FactorKeys):
    package_group: Annotated[str, AfterValidator(_package_group)] | None = None
    """A semiconductor's package in the tables of FIDES, such as qfn-fine or led-power-ceramic."""
    elements: PositiveCount | None = None
    """The resistors, dies or channels in one package."""
    mounting: Mounting | None = None
    """Of a connector."""
    points: PositiveCount | None = None
    """A board's pads and holes that take a part."""
    track_width: Annotated[float, _between(100, 10_000, "µm")] | None = None
    """A board's finest track or gap, in µm."""
    vias: Vias | None = None
    """A board's most demanding kind."""
