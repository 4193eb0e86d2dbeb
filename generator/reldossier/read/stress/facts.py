"""A row's columns, the rules that select it and its text, gathered into the facts about its stresses."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from reldossier.read.stress.handbook import model_of
from reldossier.read.stress.inputs import SEMICONDUCTORS, STRESSED_BY, Facts
from reldossier.read.stress.markings import FROM_WORDS_ONLY, read_marking
from reldossier.records.parts import COMMERCIAL, Part
from reldossier.records.stress import StressModel

Layer = dict[str, Any]

_MARKED_INPUTS = (
    "capacitance",
    "rated_power",
    "rated_current",
    "rated_temperature",
    "frequency",
    "pins",
    "package",
    "contacts",
    "characters",
    "poles",
    "planes",
)
_MARKED_BY_FORMULA = {
    "microcircuit": ("rated_temperature",),
    "capacitor": ("rated_temperature", "class_temperature"),
    "crystal": ("rated_temperature",),
    "resistor": ("rated_power", "chip_power"),
    "fet": ("package_power",),
    "connector": ("gauge",),
}
_STATED_BY_FORMULA = {
    "microcircuit": ("screening_points",),
    "connector": ("current",),
    "surface_mount": ("surface_mount",),
}
_HEATED = ("capacitor", "relay")


def columns_of(part: Part) -> Layer:
    row = part.row
    stated = (
        ("stress", row.stress),
        ("dissipation", row.dissipation),
        ("temperature_rise", row.temperature_rise),
    )
    return {name: value for name, value in stated if value is not None}


def facts_of(part: Part, layers: Sequence[Layer], modelled: bool) -> Facts:
    """Later layers overrule earlier ones."""
    row, model = part.row, model_of(part.entry)
    known: Layer = {} if row.derating is None else {"derating": row.derating}
    applied = STRESSED_BY.get(part.family, ("",))[0]
    notes, quality = [], part.quality
    for layer in layers:
        if "derating" in layer:
            layer = {**layer, "stress": layer["derating"]}
        if "stress" in layer and applied != "dissipation":
            known.pop(applied, None)
        elif applied in layer and "stress" in known:
            known["broader_stress"] = known.pop("stress")
        known |= layer
        notes += [layer["value"]] if "value" in layer else []
        quality = level_of(part, model if modelled else None, layer.get("quality")) or quality
    if model and model.formula == "diode" and "stress" not in model.defaults:
        known["regulator"] = True
    if model and (not modelled or model.constants.get("needs", "") not in ("", *known)):
        model = None
    words = (*reversed(notes), row.value, row.description, str(row.part))
    everything = (*words[:-2], row.footprint, *words[-2:], row.symbol, row.part_number)
    for name in _markings(model, part.family, applied in known, "dissipation" in known):
        if name not in known:
            found = read_marking(name, words if name in FROM_WORDS_ONLY else everything)
            known |= {} if found is None else {name: found}
    return Facts(model, part.family, quality, tuple(known.items()))


def level_of(part: Part, model: StressModel | None, quality: str | None) -> str:
    """The level of that name for this part, or "" if its type has none or it takes no quality factor."""
    if quality is None or not part.quality or part.entry is None:
        return ""
    levels = list(model.quality_factors if model else part.entry.quality_factors)
    name = "-".join(quality.lower().split())
    return name if name in levels else levels[-1] if name == COMMERCIAL and levels else ""


@cache
def _markings(model: StressModel | None, family: str, loaded: bool, dissipating: bool) -> tuple[str, ...]:
    """What to look for in the text. A rating is only read where something is set against it."""
    names = [STRESSED_BY[family][1]] if loaded else []
    if dissipating and family in SEMICONDUCTORS:
        names.append("rated_power")
    elif loaded and names == ["rated_power"]:
        names.append("chip_power")
    if model:
        constants = model.constants
        names += [name for name in _MARKED_INPUTS if name in model.defaults]
        names += _MARKED_BY_FORMULA.get(model.formula, ())
        names += [*constants.get("variants", ()), *constants.get("activations", ())]
        names += [constants["beyond"]] if "beyond" in constants else []
        names += ["bits"] if constants.get("sized_in_bits") else []
    return tuple(dict.fromkeys(names))


@cache
def keys_taken(model: StressModel | None, family: str, for_check: bool) -> frozenset[str]:
    """The keys of a rule that bear on such a part's rate or, with `for_check`, on the derating check."""
    keys: set[str] = set()
    if family in STRESSED_BY and (for_check or (model and "stress" in model.defaults)):
        keys |= {"stress", "value", STRESSED_BY[family][0]}
    if for_check and family in SEMICONDUCTORS:
        keys.add("dissipation")
    if model:
        keys |= {"value", "beyond_tables", *model.defaults, *_STATED_BY_FORMULA.get(model.formula, ())}
        if "temperature_rise" in keys or model.formula in _HEATED:
            keys |= {"temperature_rise", "ambient_rise"}
    return frozenset(keys)
