"""A maker's failure rate, moved from the temperature at which it holds to the part's own."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from reldossier.models.base import Fault, Model, level_among
from reldossier.models.library import TabledRating
from reldossier.models.library.own_rates import RISES, has_own_library, is_makers_figure, unstated_heat
from reldossier.models.makers.keys import MakersRule
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import LibraryEntry, Part
from reldossier.records.rating import Rating, Terms
from reldossier.records.statement import Setting, Statement, words
from reldossier.records.stress import Excursion, StressRule
from reldossier.records.text import Text

BOLTZMANN = 8.617e-5  # eV/K
ZERO_CELSIUS = 273.15
_CONDITIONS = ("reference_temperature", "activation_energy")


def acceleration(energy: float, reference: float, temperature: float) -> float:
    """Arrhenius: the rate at `temperature` over that at `reference`, both in °C, for an energy in eV."""
    return math.exp(energy / BOLTZMANN * (1 / (reference + ZERO_CELSIUS) - 1 / (temperature + ZERO_CELSIUS)))


def equivalent_temperature(energy: float, mean: float, excursions: Sequence[Excursion]) -> float:
    """The steady temperature in °C that gives the same rate as these excursions about `mean`."""
    if not (energy and any(each.kelvins for each in excursions)):
        return mean
    factor = math.fsum(each.share * acceleration(energy, mean, mean + each.kelvins) for each in excursions)
    return 1 / (1 / (mean + ZERO_CELSIUS) - math.log(factor) * BOLTZMANN / energy) - ZERO_CELSIUS


class Figure(NamedTuple):
    """`rate` is per 10⁶ h at `reference`; None for a library's row, whose `entry` holds it."""

    rate: float | None
    entry: LibraryEntry | None
    source: Text
    energy: float
    reference: float
    tested_at: float | None
    """The temperature of a life test, at which the rate then holds; it is shown at `reference`."""
    confidence: float | None


@dataclass(frozen=True, eq=False, kw_only=True)
class MovedRating(Rating):
    figure: Figure
    rise: float
    excursions: tuple[Excursion, ...]
    level: str

    def terms(self, temperature: float | None, environment: str | None) -> Terms | None:
        figure = self.figure
        base = figure.entry.rates.get(environment or "") if figure.entry else figure.rate
        if base is None or temperature is None:
            return None
        if figure.tested_at is not None:
            base *= acceleration(figure.energy, figure.tested_at, figure.reference)
        own = equivalent_temperature(figure.energy, temperature + self.rise, self.excursions)
        quality = (("pi_q", self.levels[self.level]),) if self.level else ()
        factors = (*quality, ("pi_t", acceleration(figure.energy, figure.reference, own)))
        inputs = (
            ("temperature", own),
            ("reference_temperature", figure.reference),
            ("activation", figure.energy),
        )
        tested = (("test_confidence", 100 * figure.confidence),) if figure.confidence else ()
        return Terms(base, factors, inputs + tested)

    def at_quality(self, level: str) -> Self:
        return replace(self, level=level)


class MakersFigures(Model):
    """Comes last, as a maker's figure for a part overrules every method."""

    name = "makers"
    keys = (MakersRule,)

    def __init__(self, settings: PredictionSpec) -> None:
        super().__init__(settings)
        self._ratings: dict[object, MovedRating] = {}

    @classmethod
    def applies(cls, settings: PredictionSpec) -> bool:
        return has_own_library(settings) or any(map(_in_rule, settings.rules))

    def rate(self, part: Part) -> Part:
        if (figure := _figure_of(part)) is None:
            return part
        stresses, entry = part.description.stresses, figure.entry
        levels: Mapping[str, float] = entry.quality_factors if entry else {}
        level = level_among(levels, part, [*stresses.qualities, part.quality])
        level = level or (part.quality if part.quality in levels else "")
        rise = sum(stresses.stated.get(key, 0.0) for key in RISES)
        defaults = () if "temperature_rise" in stresses.stated else ("temperature_rise",)
        rating = MovedRating(
            method="part-stress",
            evidence="company" if entry else "stated" if figure.source else "unsourced",
            source=figure.source,
            wording="makers",
            defaults=defaults,
            usual_temperature=self.settings.temperature,
            follows_environment=entry is not None and "" not in entry.rates,
            levels=levels,
            figure=figure,
            rise=rise,
            excursions=self.settings.excursions,
            level=level,
        )
        return part._replace(
            quality=level, rating=self._ratings.setdefault((figure, rise, level, defaults), rating)
        )

    def takes(self, part: Part, rule: StressRule) -> set[str]:
        return set(RISES) if isinstance(part.rating, MovedRating) else set()

    def faults(self, part: Part) -> Iterator[Fault]:
        entry = part.entry
        stated = [*entry.constants, *entry.labels] if entry else []
        if isinstance(part.rating, MovedRating):
            yield from unstated_heat(part)
            if self.settings.temperature is None and not self.settings.states("temperature"):
                message = (
                    "has a maker's figure with no temperature to move it to; state `prediction.temperature`"
                )
                yield Fault("error", message)
            if unused := [
                k for k in stated if k not in (*_CONDITIONS, "issue") and not k.startswith("test_")
            ]:
                yield Fault(
                    "warning",
                    "is rated by a maker's figure, as its library row has a reference_temperature and an "
                    f"activation_energy; so the method's factors do not apply, nor its {', '.join(unused)}",
                    "unused",
                )
        elif isinstance(part.rating, TabledRating) and (half := [k for k in _CONDITIONS if k in stated]):
            (other,) = set(_CONDITIONS) - set(half)
            message = f"keeps its rate at every temperature: its library row has {half[0]}, but no {other}"
            yield Fault("warning", message, "unmoved")

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        figures = {part.rating.figure for part in parts if isinstance(part.rating, MovedRating)}
        if not figures or (temperature := self.settings.temperature) is None:
            return None
        caveats = [words("makers.limits")]
        if any(figure.confidence for figure in figures):
            caveats.append(words("makers.life_test"))
        return Statement(
            summary=words("makers.summary", temperature=temperature),
            settings=(Setting(words("makers.temperature"), words("studies.celsius", value=temperature)),),
            caveats=tuple(caveats),
        )


def _figure_of(part: Part) -> Figure | None:
    if part.row.failure_rate is not None:
        # Only the rule that gave the rate can say under which conditions it holds.
        rule = next((each for each in part.description.rules if each.rate_id or each.failure_rate), None)
        return _in_rule(rule) if rule and rule.failure_rate == part.row.failure_rate else None
    if not (part.entry and is_makers_figure(part.entry)):
        return None
    stated = part.entry.constants
    tested_at = stated.get("test_temperature")
    return Figure(
        rate=None,
        entry=part.entry,
        source=part.entry.source,
        energy=stated["activation_energy"],
        reference=stated[
            "reference_temperature" if "reference_temperature" in stated else "test_temperature"
        ],
        tested_at=tested_at,
        confidence=stated.get("test_confidence"),
    )


def _in_rule(rule: object) -> Figure | None:
    if not isinstance(rule, MakersRule) or rule.activation_energy is None:
        return None
    test = rule.life_test
    tested_at = test.temperature if test else None
    reference = tested_at if rule.reference_temperature is None else rule.reference_temperature
    if reference is None:
        return None
    return Figure(
        rate=rule.failure_rate,
        entry=None,
        source=rule.source,
        energy=rule.activation_energy,
        reference=reference,
        tested_at=tested_at,
        confidence=test.confidence if test else None,
    )
