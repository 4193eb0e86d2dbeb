"""`acceleration:` of a timed test: how its hours stand for hours of use."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal

from reldossier.records.spec import Spec, Wording, numeric
from reldossier.records.stress import Celsius
from reldossier.records.text import NO_TEXT
from reldossier.records.values import parse_number

Model = Literal["arrhenius", "peck", "stated"]
_HEAT = ("temperature", "use_temperature", "activation_energy")
_MOISTURE = ("humidity", "use_humidity", "humidity_exponent")


def _electron_volts(text: str) -> float:
    return parse_number(re.sub(r"(?i)\s*eV\s*$", "", text))


def _per_cent(text: str) -> float:
    return parse_number(re.sub(r"(?i)\s*[%％]?\s*(RH)?\s*$", "", text))


Energy = Annotated[float, numeric(_electron_volts, lambda x: 0 < x <= 3, "eV above 0 and at most 3")]
# Up to 1 is refused, so that 0.85 is not taken for 0.85 %.
Humidity = Annotated[
    float, numeric(_per_cent, lambda x: 1 < x <= 100, "per cent above 1 and at most 100, such as 85")
]
Exponent = Annotated[float, numeric(parse_number, lambda x: 0 < x <= 10, "a number above 0 and at most 10")]
Factor = Annotated[float, numeric(parse_number, lambda x: 1 <= x <= 1e9, "a factor from 1 to 1e9")]


class AccelerationSpec(Spec):
    """Arrhenius' model, Peck's with the three keys of humidity, or a stated `factor`."""

    temperature: Celsius | None = None
    """In the test, in °C."""
    use_temperature: Celsius | None = None
    """In use, in °C, at the same place as `temperature`."""
    activation_energy: Energy | None = None
    """In eV. It has no default."""
    lower_activation_energy: Energy | None = None
    """The energy at which the result is shown as well. Left out, 0.2 eV less, but at least half."""
    humidity: Humidity | None = None
    """Relative humidity in the test, in per cent."""
    use_humidity: Humidity | None = None
    """Relative humidity in use, in per cent."""
    humidity_exponent: Exponent | None = None
    factor: Factor | None = None
    """Hours of use for each hour of test, in place of a model. It needs a `source`."""
    source: Wording = NO_TEXT
    """Where the energy, the exponent or the factor comes from. Both editions print it."""

    @property
    def model(self) -> Model:
        if self.factor is not None:
            return "stated"
        return "arrhenius" if self.humidity is None else "peck"

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.factor is not None:
            for key in self._given(*_HEAT, *_MOISTURE, "lower_activation_energy"):
                yield key, "found beside `factor`; expected a model or a stated factor, and not both"
            return
        for key in _HEAT:
            if not self._given(key):
                yield key, "found nothing, and it has no default; expected it, or a stated `factor`"
        for key in _MOISTURE if self._given(*_MOISTURE) else ():
            if not self._given(key):
                yield key, f"found nothing; Peck's model needs all of {', '.join(_MOISTURE)}"
        test, use = self.temperature, self.use_temperature
        if test is not None and use is not None and test < use:
            yield "temperature", f"found {test:g} °C, colder than use; expected at least {use:g} °C"
        energy, lower = self.activation_energy, self.lower_activation_energy
        if energy and lower and lower >= energy:
            yield "lower_activation_energy", f"found {lower:g} eV; expected less than {energy:g} eV"

    def _given(self, *keys: str) -> list[str]:
        return [key for key in keys if getattr(self, key) is not None]
