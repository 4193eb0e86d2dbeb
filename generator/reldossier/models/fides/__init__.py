"""The part-stress method after the FIDES Guide 2022, edition A, from transcriptions."""

from collections.abc import Hashable, Iterator, Sequence
from typing import cast

from reldossier.models.base import Fault, Model
from reldossier.models.fides.formulas import HOTTEST_JUNCTION
from reldossier.models.fides.inputs import inputs_of, keys_taken
from reldossier.models.fides.keys import FidesAssembly, FidesRule, FidesSettings, FidesStresses
from reldossier.models.fides.profile import Profile
from reldossier.models.fides.rating import FidesRating, factors_of, hottest_of
from reldossier.models.fides.reading import Reading
from reldossier.models.fides.rows import points_by_assembly, prepared, with_row
from reldossier.models.fides.statement import Rated, statement_of
from reldossier.models.fides.tables import FIDES, SEMICONDUCTORS, TypeRow, library
from reldossier.models.fides.warnings import check_profile, warn_of_idle_keys, warn_of_leading_defaults
from reldossier.models.mapping import Library
from reldossier.models.mil_hdbk_217f.inputs import WARM
from reldossier.models.mil_hdbk_217f.table import HANDBOOK
from reldossier.problems import Problems
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.statement import Statement
from reldossier.records.stress import StressRule


class Fides(Model):
    methods = (FIDES,)
    keys = (FidesSettings, FidesAssembly, FidesRule, FidesStresses)
    settings: FidesSettings

    def __init__(self, settings: PredictionSpec) -> None:
        super().__init__(settings)
        self.spec = self.settings.fides
        phases = self.spec.life_profile
        is_sound = phases and not any(any(phase.faults()) for phase in phases)
        self.profile = Profile(phases, self.spec.temperature) if is_sound else None
        usual = self.profile.temperature if self.profile else 0.0
        self.temperature = usual if settings.temperature is None else settings.temperature
        self._points: dict[str, float] = {}
        # Parts that differ only in what the formula ignores share a rating, which studies then run once.
        self._ratings: dict[Hashable, FidesRating] = {}

    @classmethod
    def has_data(cls, settings: PredictionSpec) -> bool:
        return bool(cast(FidesSettings, settings).fides.life_profile)

    def libraries(self) -> Sequence[Library]:
        return (library(),)

    def prepare(self, parts: Sequence[Part], problems: Problems) -> Sequence[Part]:
        """A board's rate follows the pins of its assembly."""
        check_profile(self.settings, self.profile, problems)
        self._points = points_by_assembly(parts)
        return list(prepared(parts))

    def rate(self, part: Part) -> Part:
        reading = Reading(part.description)
        part, row = with_row(part, reading)
        if self.profile is None or row is None:
            return part
        rating = self._rating(reading, row, self.profile, self._points.get(part.row.assembly, 0.0))
        return part._replace(quality="", rating=rating)

    def _rating(self, reading: Reading, row: TypeRow, profile: Profile, points: float) -> FidesRating:
        inputs, factors = inputs_of(reading, row, points), factors_of(reading, row, self.spec)
        hottest, local_rise = hottest_of(reading, inputs, profile), reading.stated.get("ambient_rise", 0.0)
        defaults, package = tuple(dict.fromkeys(reading.assumed)), inputs.physics.package
        key = (inputs, factors, hottest, local_rise, defaults)
        if key not in self._ratings:
            self._ratings[key] = FidesRating(
                method="part-stress",
                evidence="model",
                source=library().by_id[row.id].source,
                wording=FIDES,
                section=f"{row.id} / {package.id}" if package else row.id,
                defaults=defaults,
                single_source=row.single_source or "pi_pw" in defaults,
                usual_temperature=profile.temperature,
                hottest=hottest,
                stress=inputs.physics.stress,
                inputs=inputs,
                factors=factors,
                profile=profile,
                local_rise=local_rise,
            )
        return self._ratings[key]

    def takes(self, part: Part, rule: StressRule) -> set[str]:
        return keys_taken(part.rating.row) if isinstance(part.rating, FidesRating) else set()

    def faults(self, part: Part) -> Iterator[Fault]:
        rating, stated = part.rating, part.description.stresses.stated
        if not isinstance(rating, FidesRating):
            if rating and part.entry and part.entry.library == HANDBOOK and self.profile:
                message = (
                    "has no model in FIDES, and keeps the handbook's rate; state the maker's failure_rate"
                )
                yield Fault("warning", message, "handbook")
            elif part.entry and part.entry.library == FIDES and self.profile:
                yield Fault("error", "has no rate of its own in FIDES; state `rate_id: none` for it")
            return
        rise = rating.local_rise + rating.inputs.physics.warming
        if self.temperature > rating.hottest + 1e-9:
            yield Fault(
                "error",
                f"is overstressed: with its rise of {rise:.4g} K and the peaks of the life profile it is "
                f"within its rating and the range of FIDES up to a product temperature of "
                f"{rating.hottest:.4g} °C, and that is {self.temperature:g} °C; under `stresses`, state "
                "its true temperature_rise, or a higher rating as `value`",
            )
        if (rating.stress or 0) > 1:
            yield Fault("error", f"is overstressed: its current is {rating.stress:.3g} times its rating")
        if "thermal_resistance" in rating.defaults and self.temperature + rise > HOTTEST_JUNCTION:
            message = f"would rise by {rise:.4g} K without a heat sink; state its temperature_rise"
            yield Fault("warning", message, "warm")
        watts = stated.get("dissipation", 0)
        if watts > WARM and rating.row.formula in SEMICONDUCTORS and "temperature_rise" in rating.defaults:
            message = f"dissipates {watts:g} W, and takes a default rise; state its temperature_rise"
            yield Fault("warning", message, "warm")
        if _may_be_power_mosfet(rating):
            message = (
                "is taken as a MOSFET below 5 W, as neither its rating nor its package tells; a larger one "
                "has many times the rate, so state its rated power as `value` under `stresses`"
            )
            yield Fault("warning", message, "mosfet")
        if rating.row.formula == "pcb" and not rating.inputs.physics.scale:
            yield Fault(
                "error", "is a board with no parts in its assembly; state its `points` under `stresses`"
            )

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        rated = _rated(parts)
        return statement_of(rated, self.spec, self.temperature) if rated else None

    def check(self, parts: Sequence[Part], problems: Problems) -> None:
        rated = _rated(parts)
        warn_of_idle_keys(self.settings, rated, parts, problems)
        warn_of_leading_defaults(rated, self.temperature, problems)


def _rated(parts: Sequence[Part]) -> list[Rated]:
    return [Rated(part, part.rating) for part in parts if isinstance(part.rating, FidesRating)]


def _may_be_power_mosfet(rating: FidesRating) -> bool:
    """Leadless packages hold both small and large ones."""
    package = rating.inputs.physics.package
    is_open = "package" in rating.defaults or (package is not None and package.id.startswith("qfn"))
    return rating.row.id == "q-mos" and "rated_power" in rating.defaults and is_open
