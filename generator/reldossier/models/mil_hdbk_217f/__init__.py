"""MIL-HDBK-217F Notice 2. Its parts-count table is a library; this is its part-stress method."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from reldossier.models.base import Fault, Model, level_among
from reldossier.models.mil_hdbk_217f.constants import model_of, usual_ambient
from reldossier.models.mil_hdbk_217f.inputs import WARM, Inputs, keys_taken
from reldossier.models.mil_hdbk_217f.keys import HandbookStresses
from reldossier.models.mil_hdbk_217f.rating import StressRating, StressRatings
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, with_handbook
from reldossier.problems import Problems
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.statement import Statement, words
from reldossier.records.stress import StressRule

_TABLES_END_AT = {
    "large-logic": "logic up to 60 000 gates, and programmable logic up to 20 000",
    "large-processor": "processors up to 32 bits",
    "planes": "boards up to 18 planes",
    "write_cycles": "up to 500 000 write cycles",
}


class PartStress(Model):
    name = HANDBOOK
    methods = ("part-stress",)
    keys = (HandbookStresses,)

    def __init__(self, settings: PredictionSpec) -> None:
        super().__init__(settings)
        self.usual = usual_ambient(settings.environment)
        self.temperature = self.usual if settings.temperature is None else settings.temperature
        self._ratings = StressRatings(self.usual)

    @classmethod
    def alternatives(cls, settings: PredictionSpec) -> Iterator[Mapping[str, Any]]:
        return ({**keys, **with_handbook(settings)} for keys in super().alternatives(settings))

    def rate(self, part: Part) -> Part:
        model, stresses = model_of(part.entry), part.description.stresses
        if model is None or model.constants.get("needs", "") not in ("", *stresses.stated):
            return part
        quality = level_among(model.quality_factors, part, stresses.qualities) or part.quality
        rating = self._ratings.of(part.description, model, quality)
        return part._replace(quality=quality, rating=rating)

    def takes(self, part: Part, rule: StressRule) -> set[str]:
        if (model := model_of(part.entry)) is None:
            return set()
        quality = {"quality"} if level_among(model.quality_factors, part, [rule.quality]) else set()
        return quality | keys_taken(model, part.family)

    def faults(self, part: Part) -> Iterator[Fault]:
        if not isinstance(part.rating, StressRating):
            return
        inputs, stated = part.rating.inputs, part.description.stresses.stated
        if self.temperature > inputs.hottest:
            yield Fault(
                "error",
                f"is overstressed: with its rise of {inputs.rise:.4g} K it is within its rating up to a "
                f"product temperature of {inputs.hottest:.4g} °C, and that is {self.temperature:g} °C; "
                "if it is rated higher, say so as `value` under `stresses`",
            )
        environment = self.settings.environment or ""
        if (
            environment not in inputs.model.environment_factors
            and part.entry
            and environment in part.entry.rates
        ):
            yield Fault("error", f"has no part-stress model in the environment {environment}")
        if (joint := stated.get("surface_mount")) and inputs.model.formula == "surface_mount":
            known = inputs.model.constants["pi_lc"]
            if joint.leads not in known:
                message = f"has {joint.leads} leads; without an adjustment, expected {', '.join(known)}"
                yield Fault("error", message)
        if inputs.beyond and "beyond_tables" not in stated:
            message = (
                f"lies beyond the handbook's tables ({_end_of_table(inputs)}), so its rate may be "
                "too low; state the maker's failure_rate under `rules`, "
                "or `beyond_tables: accept` under `stresses`"
            )
            yield Fault("warning", message, "beyond")
        watts = stated.get("dissipation", 0)
        if watts > WARM and "temperature_rise" in inputs.defaults and inputs.model.formula != "resistor":
            message = f"dissipates {watts:g} W, and takes a default rise; state its temperature_rise"
            yield Fault("warning", message, "warm")

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        if not any(isinstance(part.rating, StressRating) for part in parts):
            return None
        summary = words("summary.part_stress", temperature=self.temperature)
        return Statement(
            title=words("models.part_stress"), summary=summary, provenance=words("stress.provenance")
        )

    def check(self, parts: Sequence[Part], problems: Problems) -> None:
        settings = self.settings
        if any(isinstance(part.rating, StressRating) for part in parts):
            if not settings.states("temperature"):
                usual = f"the handbook's {self.usual:g} °C for this environment"
                message = f"no `temperature` is stated, so {usual} is used"
                problems.warning(settings.at("method"), message)
        elif parts and not settings.is_from_catalogue("method"):
            message = f"method: no part has a part-stress model; only parts rated from {HANDBOOK} have one"
            problems.warning(settings.at("method"), message)


def _end_of_table(inputs: Inputs) -> str:
    if inputs.beyond != "large-memory":
        return _TABLES_END_AT[inputs.beyond]
    most_bits, _ = inputs.model.constants["c1"][-1]
    return f"memories up to {most_bits / 2**20:g} Mbit"
