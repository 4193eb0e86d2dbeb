"""The stress equations of IEC 61709, and a library row's constants for them."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from reldossier.models.library.own_rates import UnusableRow, named_in
from reldossier.records.parts import LibraryEntry
from reldossier.resources import shipped_yaml

REFERENCE_AIR = 40.0
"""°C. A reference temperature is that of the part itself in such air."""
NO_FACTOR = "none"


def presets() -> Any:
    return shipped_yaml(Path(__file__).with_name("presets.yaml"))


class Heat(NamedTuple):
    """A and the two activation energies in eV. `preset` is empty for the user's own constants."""

    a: float
    ea1: float
    ea2: float
    preset: str = ""

    def factor(self, reference: float, temperature: float) -> float:
        """πT from `reference` to `temperature`, both the part's own in °C."""
        return self._against_40(temperature) / self._against_40(reference)

    def _against_40(self, temperature: float) -> float:
        z = 11605 * (1 / 313 - 1 / (temperature + 273))
        return self.a * math.exp(self.ea1 * z) + (1 - self.a) * math.exp(self.ea2 * z)


class Voltage(NamedTuple):
    uref: float
    c2: float
    c3: float
    preset: str = ""

    def factor(self, stress: float) -> float:
        """πU for applied over rated voltage."""
        return math.exp(self.c3 * (stress**self.c2 - self.uref**self.c2))


class Constants(NamedTuple):
    """A row without `heat` or `voltage` has no such factor."""

    reference: float | None
    heat: Heat | None
    voltage: Voltage | None
    fixed_factor: float | None

    @property
    def single_source(self) -> bool:
        used = {"temperature": self.heat, "voltage": self.voltage}
        return any(presets()[kind][c.preset]["sources"] < 2 for kind, c in used.items() if c and c.preset)


def constants_in(entry: LibraryEntry) -> Constants:
    """Raises UnusableRow."""
    stated = entry.constants
    if "activation_energy" in stated:
        raise UnusableRow(
            "has an activation_energy, but no reference_temperature; expected both for a maker's figure, "
            "or ea1 in its place"
        )
    # One energy alone is plain Arrhenius.
    plain = {"a": 1.0, "ea2": 0.0} if "ea1" in stated and stated.get("a", 1) == 1 else {}
    if "ea2" in stated:
        plain = {}
    heat = _group(entry, "temperature", ("a", "ea1", "ea2"), plain)
    voltage = _group(entry, "voltage", ("uref", "c2", "c3"), {})
    if heat and "reference_temperature" not in stated:
        raise UnusableRow("has temperature constants, but no reference_temperature at which its rate holds")
    return Constants(
        reference=stated.get("reference_temperature"),
        heat=Heat(**heat) if heat else None,
        voltage=Voltage(**voltage) if voltage else None,
        fixed_factor=stated.get("fixed_factor"),
    )


def _group(
    entry: LibraryEntry, kind: str, names: tuple[str, ...], implied: Mapping[str, float]
) -> dict[str, Any]:
    """The constants of one factor, from a preset or from the row's columns; empty if it has none."""
    column = f"{kind}_preset"
    known: dict[str, dict[str, float]] = {**presets()[kind], NO_FACTOR: {}}
    if preset := named_in(entry, column, known, *names):
        return {name: preset[name] for name in names} | {"preset": entry.labels[column]}
    own = {**implied, **{name: entry.constants[name] for name in names if name in entry.constants}}
    if own and (lacking := [name for name in names if name not in own]):
        raise UnusableRow(f"lacks {' and '.join(lacking)}; expected all of {', '.join(names)}, or none")
    return own
