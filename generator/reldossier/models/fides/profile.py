"""A life profile as the acceleration factors of its phases. The guide takes 0 °C as 273 K."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from reldossier.models.fides.keys import LifePhase


def arrhenius(energy: float, temperature: float, reference: float = 20.0) -> float:
    """`energy` is in eV, and the temperatures in °C."""
    return math.exp(11604 * energy * (1 / (reference + 273) - 1 / (temperature + 273)))


class Exposure(NamedTuple):
    """A phase as a part meets it. `solder`, `case` and `vibration` are 1 under the guide's reference."""

    share: float
    powered: bool
    air: float
    """Around the part, in °C."""
    board: float
    """Where the humidity was given. Air that a neighbour warms is also drier."""
    humidity: float
    solder: float
    case: float
    vibration: float
    pollution: float
    application: float

    def damp(self, energy: float) -> float:
        """Peck's factor."""
        return math.pow(self.humidity / 70, 4.4) * arrhenius(energy, self.board)


class Profile:
    """`temperature` is the product's temperature at which the phases stand as they were written."""

    def __init__(self, phases: Sequence[LifePhase], temperature: float) -> None:
        self.phases, self.temperature = tuple(phases), temperature
        self.hours = math.fsum(phase.hours for phase in phases)
        self.lowest = min(phase.temperature for phase in phases)

    def warmest(self, local_rise: float) -> float:
        """The highest peak of the air around a part, in K above the product's temperature."""
        return max(phase.peak + local_rise * phase.powered for phase in self.phases) - self.temperature

    def warmest_mean(self) -> float:
        """That of the warmest powered phase, in K above the product's temperature."""
        powered = (phase.temperature for phase in self.phases if phase.powered)
        return max(powered, default=self.temperature) - self.temperature


@lru_cache(maxsize=1024)
def exposures(profile: Profile, temperature: float, local_rise: float) -> tuple[Exposure, ...]:
    """At another temperature of the product, every phase moves by as many kelvins and keeps its humidity."""
    shift = temperature - profile.temperature
    return tuple(_exposure(phase, profile.hours, shift, local_rise) for phase in profile.phases)


def _exposure(phase: LifePhase, all_hours: float, shift: float, local_rise: float) -> Exposure:
    warmer = shift + (local_rise if phase.powered else 0.0)
    cycling = 12 * phase.cycles / phase.hours * math.exp(1414 * (1 / 313 - 1 / (phase.peak + warmer + 273)))
    return Exposure(
        share=phase.hours / all_hours,
        powered=phase.powered,
        air=phase.temperature + warmer,
        board=phase.temperature + shift,
        humidity=phase.humidity,
        solder=cycling * math.pow(min(phase.cycle_duration, 2) / 2, 1 / 3) * math.pow(phase.swing / 20, 1.9),
        case=cycling * (phase.swing / 20) ** 4,
        vibration=math.pow(phase.vibration / 0.5, 1.5),
        pollution=phase.pollution,
        application=phase.application,
    )
