"""What is stated and marked of a part, completed with defaults to the inputs of its model."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from reldossier.models.mil_hdbk_217f.constants import StressModel
from reldossier.models.mil_hdbk_217f.formulas.electromechanical import contact_heating
from reldossier.models.mil_hdbk_217f.formulas.microcircuits import screened_quality
from reldossier.parts.facts import marked
from reldossier.parts.stresses import LOADS
from reldossier.records.parts import Description, Family

# Above this dissipation in W, a default rise is no longer credible.
WARM = 0.5
# The inputs that a row's text can give, each with its marking.
_MARKED = {"package": "sealing"} | {
    name: name
    for name in (
        "capacitance",
        "rated_power",
        "rated_current",
        "rated_temperature",
        "frequency",
        "pins",
        "contacts",
        "characters",
        "poles",
        "planes",
    )
}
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


class Known(NamedTuple):
    """All that decides a part's inputs. `values` holds what is stated, and what is marked on the part."""

    model: StressModel
    quality: str
    values: tuple[tuple[str, Any], ...]


class Inputs(NamedTuple):
    model: StressModel
    values: tuple[tuple[str, Any], ...]
    defaults: tuple[str, ...]
    """The names of the values that were assumed."""
    rise: float
    """The part's temperature above the product's."""
    hottest: float
    beyond: str
    """What lies beyond the handbook's tables, if anything does."""


def known_of(description: Description, model: StressModel, quality: str) -> Known:
    stresses = description.stresses
    known = dict(stresses.stated)
    for name in _markings(model):
        if name not in known and (found := marked(_MARKED.get(name, name), description.text, stresses)):
            known[name] = found
    if (stress := known.get("derating") if stresses.ratio is None else stresses.ratio) is not None:
        known["stress"] = stress
    return Known(model, quality, tuple(known.items()))


@cache
def _markings(model: StressModel) -> tuple[str, ...]:
    constants = model.constants
    names = [name for name in _MARKED if name in model.defaults]
    names += _MARKED_BY_FORMULA.get(model.formula, ())
    names += [*constants.get("variants", ()), *constants.get("activations", ())]
    names += [constants["beyond"]] if "beyond" in constants else []
    return (*names, "bits") if constants.get("sized_in_bits") else tuple(names)


@cache
def keys_taken(model: StressModel, family: Family) -> frozenset[str]:
    """The keys of a rule that bear on such a part's rate."""
    keys = {"value", "beyond_tables", *model.defaults, *_STATED_BY_FORMULA.get(model.formula, ())}
    if family in LOADS and "stress" in keys:
        keys.add(LOADS[family].applied)
    if "temperature_rise" in keys or model.formula in ("capacitor", "relay"):
        keys |= {"temperature_rise", "ambient_rise"}
    return frozenset(keys)


def inputs_of(facts: Known) -> Inputs:
    known, model = dict(facts.values), facts.model
    assumed: list[str] = []
    _complete(model, facts.quality, known, assumed)
    inputs = {name: known.get(name, default) for name, default in model.defaults.items()}
    assumed += [name for name in model.defaults if name not in known]
    inputs |= _fixed_inputs(model, facts.quality, known)
    if model.formula == "resistor" and "dissipation" in known and known["dissipation"] <= WARM:
        # The handbook lets the ambient temperature stand for a low-power resistor's.
        assumed = [name for name in assumed if name != "temperature_rise"]
    air = known.get("ambient_rise", 0.0)
    own_rise = inputs.pop("temperature_rise", known.get("temperature_rise", 0.0))
    rise = air + own_rise * model.constants.get("hot_spot", 1)
    return Inputs(
        model=model,
        values=tuple(inputs.items()),
        defaults=tuple(dict.fromkeys(assumed)),
        rise=rise,
        hottest=_hottest(model, {**known, **inputs}, air, rise),
        beyond=_beyond(model, known),
    )


def _complete(model: StressModel, quality: str, known: dict[str, Any], assumed: list[str]) -> None:
    """Inputs that follow from others. Those that follow from an assumption are defaults as well."""
    if model.formula == "resistor":
        rating = known.get("rated_power") or known.get("chip_power")
        stated_stress = "stress" in known
        if "dissipation" not in known and (rating or stated_stress):
            usual = model.defaults["dissipation"] / model.defaults["stress"]
            known["dissipation"] = known.get("stress", model.defaults["stress"]) * (rating or usual)
            assumed += [] if "rated_power" in known else ["rated_power"]
        elif rating and "rated_power" not in known and known.get("stress") == known["dissipation"] / rating:
            assumed.append("rated_power")
    elif model.formula == "fet" and "rated_power" not in known and "package_power" in known:
        known["rated_power"] = known["package_power"]
        assumed.append("rated_power")
    elif model.formula == "microcircuit" and quality == "commercial":
        known.setdefault("package", "plastic")
    elif model.formula == "connector" and "current" in known and "temperature_rise" not in known:
        gauge = known.get("gauge", model.constants["gauge"])
        known["temperature_rise"] = contact_heating(model.constants, gauge, known["current"])
        assumed += [] if "gauge" in known else ["gauge"]


def _fixed_inputs(model: StressModel, quality: str, known: Mapping[str, Any]) -> dict[str, Any]:
    """Inputs that the type, its marked variant and its quality decide."""
    constants = model.constants
    inputs = {name: constants[name] for name in ("base", "size") if name in constants}
    for word in known.keys() & constants.get("variants", {}).keys():
        inputs["base"] = constants["variants"][word]
    if quality in model.quality_factors:
        inputs["pi_q"] = float(model.quality_factors[quality])
    if model.formula == "microcircuit":
        marked = [energy for word, energy in constants.get("activations", {}).items() if word in known]
        inputs["activation"] = marked[0] if marked else constants["activation"]
        inputs["bits"] = known.get("bits", inputs["size"])
        inputs["size"] = max(inputs["size"], known.get("bits", 0))
        if "bits" not in known and _beyond(model, known) == "large-memory":
            inputs["size"] = constants["c1"][-1][0]
        if "screening_points" in known:
            inputs["pi_q"] = screened_quality(known["screening_points"])
    elif model.formula == "relay":
        inputs["commercial"] = quality in ("", "non-mil")
    elif model.formula == "surface_mount":
        inputs["surface_mount"] = known["surface_mount"]
    return inputs


def _hottest(model: StressModel, known: Mapping[str, Any], air: float, rise: float) -> float:
    ceiling = model.constants.get("ceiling", math.inf)
    rated = known.get("rated_temperature") or known.get("class_temperature")
    if rated is None:
        return float(ceiling - rise)
    if model.formula in ("capacitor", "relay"):
        return float(rated - rise)
    # Catalogues give an IC's or a crystal's range for the air around it.
    return float(min(ceiling - rise, rated - air))


def _beyond(model: StressModel, known: Mapping[str, Any]) -> str:
    constants = model.constants
    if "bits" in known:
        if known["bits"] > constants["c1"][-1][0]:
            return "large-memory"
    elif constants.get("beyond") in known:
        return str(constants["beyond"])
    return next(
        (name for name, most in constants.get("largest", {}).items() if known.get(name, 0) > most), ""
    )
