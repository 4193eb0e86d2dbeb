"""Known stresses against the company's limits (annex of paper B, 4 (5))."""

from collections import Counter
from dataclasses import dataclass

from reldossier.compute.studies.sketch import Sketch
from reldossier.records.audience import detail, withheld
from reldossier.records.parts import Part
from reldossier.records.stress import DeratingLimits
from reldossier.records.text import NO_TEXT, Text

_LIMIT_OF = {
    "capacitor": "capacitor",
    "resistor": "resistor",
    "potentiometer": "resistor",
    "relay": "relay",
    "diode": "semiconductor_voltage",
    "transistor": "semiconductor_voltage",
}


@dataclass(frozen=True)
class Excess:
    """A row beyond a limit. `product` names the contained product that holds it, if any does."""

    product: Text
    assembly: str
    part: Text
    designators: tuple[str, ...]
    kind: str
    stress: float
    limit: float
    source: Part = detail()


@dataclass(frozen=True)
class DeratingCheck:
    """Counts of BOM rows. `unchecked` are those of a kind with a limit whose stress is not known."""

    checked: int
    unchecked: int
    beyond: int
    limits: tuple[tuple[str, float], ...] = detail()
    parts: tuple[Excess, ...] = withheld((), published=True)


def check_derating(top: Sketch) -> DeratingCheck | None:
    """The product's limits also judge the products in it. None if no stress is known; a default is not."""
    limits = {
        name: getattr(top.design.settings.derating_limits, name) for name in DeratingLimits.model_fields
    }
    counts: Counter[str] = Counter()
    excesses = []
    for sketch in top.nested():
        product = NO_TEXT if sketch is top else sketch.design.name
        for part in (part for assembly in sketch.design.assemblies for part in assembly.parts):
            description, row = part.description, part.row
            if description.type.family not in _LIMIT_OF or not part.is_counted:
                continue
            if not (description.stresses.stated and (known := _stresses(part))):
                counts["unchecked"] += 1
                continue
            over = [(kind, stress) for kind, stress in known if stress > limits[kind] * (1 + 1e-9)]
            counts["beyond" if over else "within"] += 1
            excesses += [
                Excess(product, row.assembly, row.name, row.designators, kind, stress, limits[kind], part)
                for kind, stress in over
            ]
    checked = counts["beyond"] + counts["within"]
    excesses.sort(key=lambda each: -each.stress / each.limit)
    check = DeratingCheck(
        checked, counts["unchecked"], counts["beyond"], tuple(limits.items()), tuple(excesses)
    )
    return check if checked else None


def _stresses(part: Part) -> list[tuple[str, float]]:
    """Those that are known, each with the name of its limit."""
    stresses = part.description.stresses
    by_limit = {
        _LIMIT_OF[part.family]: stresses.ratio,
        "semiconductor_power": stresses.power_ratio,
        "semiconductor_current": stresses.current_ratio,
    }
    return [(limit, stress) for limit, stress in by_limit.items() if stress is not None]
