"""What is stated and marked of a part, completed with defaults to the inputs of its model."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from reldossier.compute.stress.electromechanical import contact_heating
from reldossier.compute.stress.microcircuits import screened_quality
from reldossier.records.stress import PartStress, StressModel

SEMICONDUCTORS = ("diode", "transistor")
# By family: the applied quantity and the rating whose ratio is the stress.
STRESSED_BY = {
    "capacitor": ("voltage", "rated_voltage"),
    "diode": ("voltage", "rated_voltage"),
    "transistor": ("voltage", "rated_voltage"),
    "resistor": ("dissipation", "rated_power"),
    "potentiometer": ("dissipation", "rated_power"),
    "relay": ("current", "rated_current"),
    "switch": ("current", "rated_current"),
}
UNITS = {"voltage": "V", "dissipation": "W", "current": "A"}
# Above this dissipation in W, a default rise is no longer credible.
WARM = 0.5


class Overstressed(ValueError):
    """The message says by what."""


class Facts(NamedTuple):
    """All that decides a row's stresses. `known` holds what is stated, and what is marked on the part."""

    model: StressModel | None
    family: str
    quality: str
    known: tuple[tuple[str, Any], ...]


def part_stress(facts: Facts, default_temperature: float) -> PartStress:
    known, model = dict(facts.known), facts.model
    ratio, power_ratio = _ratios(facts.family, known)
    if model is None:
        return PartStress(None, ratio, power_ratio)
    assumed: list[str] = []
    if (stress := known.get("derating") if ratio is None else ratio) is not None:
        known["stress"] = stress
    _complete(model, facts.quality, known, assumed)
    inputs = {name: known.get(name, default) for name, default in model.defaults.items()}
    assumed += [name for name in model.defaults if name not in known]
    inputs |= _fixed_inputs(model, facts.quality, known)
    if model.formula == "resistor" and "dissipation" in known and known["dissipation"] <= WARM:
        # The handbook lets the ambient temperature stand for a low-power resistor's.
        assumed = [name for name in assumed if name != "temperature_rise"]
    air = known.get("ambient_rise", 0.0)
    rise = air + inputs.pop("temperature_rise", known.get("temperature_rise", 0.0)) * model.constants.get(
        "hot_spot", 1
    )
    return PartStress(
        model=model,
        ratio=ratio,
        power_ratio=power_ratio,
        inputs=inputs,
        defaults=tuple(dict.fromkeys(assumed)),
        rise=rise,
        hottest=_hottest(model, {**known, **inputs}, air, rise),
        beyond=_beyond(model, known),
        default_temperature=default_temperature,
    )


def _ratios(family: str, known: dict[str, Any]) -> tuple[float | None, float | None]:
    """The family's own stress, and a semiconductor's power stress, where they are known."""
    ratio = known.get("stress")
    if family in STRESSED_BY:
        applied, rating = STRESSED_BY[family]
        derived = _applied_over_rated(known, applied, rating, may_assume=ratio is None)
        ratio = derived if ratio is None else ratio
    if ratio is None:
        ratio = known.get("broader_stress")
    if ratio is not None and ratio > 1:
        raise Overstressed(f"its stress is {ratio:g}; expected applied over rated stress of at most 1")
    if family not in SEMICONDUCTORS:
        return known.get("derating") if ratio is None else ratio, None
    power = _applied_over_rated(known, "dissipation", "rated_power", may_assume=False)
    if known.get("regulator"):
        return None, power if ratio is None else ratio
    return ratio, known.get("derating") if power is None else power


def _applied_over_rated(known: dict[str, Any], applied: str, rating: str, may_assume: bool) -> float | None:
    rated = known.get(rating) or (known.get("chip_power") if may_assume else None)
    if applied not in known or not rated:
        return None
    ratio = float(f"{known[applied] / rated:.12g}")
    if ratio > 1:
        unit = UNITS[applied]
        origin = "rating" if rating in known else "size's usual rating"
        raise Overstressed(
            f"its {applied} of {known[applied]:g} {unit} is above its {origin} of {rated:.4g} {unit}; "
            "if that is not its rating, give the true one as `value` under `stresses`"
        )
    return ratio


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
