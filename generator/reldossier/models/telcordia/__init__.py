"""Method I of Telcordia SR-332 on a user's generic rates."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from reldossier.models.base import BlankTable, Fault, Model
from reldossier.models.library import own_rates
from reldossier.models.library.own_rates import UnusableRow, generic_entry
from reldossier.models.telcordia.keys import (
    METHOD,
    TABLED_ISSUE,
    TelcordiaChoices,
    TelcordiaSettings,
    constants,
    level_named,
)
from reldossier.models.telcordia.rating import (
    REFERENCE_STRESS,
    REFERENCE_TEMPERATURE,
    BlackBoxRating,
    Generic,
    generic_in,
)
from reldossier.parts.stresses import LOADS, REGULATORS
from reldossier.problems import Problems
from reldossier.read.bom.quantities import warn_of_each
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import LibraryEntry, Part
from reldossier.records.rules import COMMERCIAL, NO_RATE
from reldossier.records.statement import Setting, Statement, Value, words
from reldossier.records.stress import StressRule


class Quality(NamedTuple):
    """`level` is empty where the factor is stated, and the factor None where none applies."""

    level: str
    factor: float | None


class Telcordia(Model):
    methods = (METHOD,)
    keys = (TelcordiaSettings,)

    def __init__(self, settings: PredictionSpec) -> None:
        super().__init__(settings)
        self.choices = _choices_in(settings)
        self._ratings: dict[object, BlackBoxRating] = {}
        self._unusable: dict[LibraryEntry, UnusableRow] = {}

    @classmethod
    def has_data(cls, settings: PredictionSpec) -> bool:
        """Another method's library holds no generic rates."""
        return settings.method == METHOD

    @classmethod
    def blank_table(cls, settings: PredictionSpec) -> BlankTable:
        choices = _choices_in(settings)
        return BlankTable(
            title="Telcordia SR-332",
            headers=(
                *("failure_rate (FIT)", "sigma (FIT)", "temperature_curve", "activation_energy (eV)"),
                *("stress_curve", "stress_slope", "power_curve", "issue"),
            ),
            settings=(
                f"method: {METHOD}",
                "temperature: …  # of the air around the parts, in °C",
                "telcordia: {issue: …, quality_level: …, environment_factor: …}",
            ),
            prefilled={"": {"issue": str(choices.issue)}} if choices else {},
        )

    def rate(self, part: Part) -> Part:
        if (entry := generic_entry(part)) is None or self.choices is None:
            return part
        try:
            generic = generic_in(entry, self.choices.issue)
        except UnusableRow as fault:
            self._unusable[entry] = fault
            return part
        quality, stresses = _quality(part, entry, self.choices), part.description.stresses
        stress = stresses.power_ratio if part.description.type.kind in REGULATORS else stresses.ratio
        assumed = {
            "stress": generic.stress_slope and stress is None,
            "dissipation": generic.power_slope and stresses.power_ratio is None,
            "temperature_rise": generic.energy and "temperature_rise" not in stresses.stated,
            "temperature_constants": generic.energy is None and part.family in constants()["heated"],
        }
        defaults = tuple(name for name, is_assumed in assumed.items() if is_assumed)
        stress = (REFERENCE_STRESS if stress is None else stress) if generic.stress_slope else None
        power = REFERENCE_STRESS if stresses.power_ratio is None else stresses.power_ratio
        rise = sum(stresses.stated.get(key, 0.0) for key in own_rates.RISES)
        environments = _environment_factors(self.choices)
        rating = BlackBoxRating(
            method="part-stress",
            evidence="company",
            source=entry.source,
            wording="telcordia",
            defaults=defaults,
            single_source=self._has_single_source(generic, quality, environments),
            doubt=generic.doubt,
            usual_temperature=REFERENCE_TEMPERATURE if generic.energy else None,
            has_default_temperature=bool(generic.energy),
            follows_environment="" not in environments,
            stress=stress,
            levels=constants()["quality_levels"] if quality.level else {},
            generic=generic,
            rise=rise,
            power=power,
            quality_factor=quality.factor,
            environment_factors=environments,
        )
        rating = self._ratings.setdefault((entry, quality, stress, power, rise, defaults), rating)
        return part._replace(quality=quality.level, rating=rating)

    def _has_single_source(
        self, generic: Generic, quality: Quality, environments: Mapping[str, float]
    ) -> bool:
        confirmed = constants()["confirmed"]
        return (
            generic.single_source
            or quality.level not in ("", *confirmed["quality_levels"])
            or not ("" in environments or self.settings.environment in confirmed["environments"])
        )

    def takes(self, part: Part, rule: StressRule) -> set[str]:
        if not isinstance(part.rating, BlackBoxRating):
            return set()
        generic, load = part.rating.generic, LOADS.get(part.family)
        keys = {"quality"} if level_named(rule.quality or "") or rule.quality == NO_RATE else set()
        if generic.energy:
            keys |= own_rates.RISES
        if generic.stress_slope:
            keys |= {"stress", "value", load.applied} if load else {"stress"}
        if generic.power_slope or (generic.stress_slope and part.description.type.kind in REGULATORS):
            keys |= {"dissipation", "value"}
        return keys

    def faults(self, part: Part) -> Iterator[Fault]:
        if part.entry in self._unusable:
            yield self._unusable[part.entry].fault(part.entry)
        if not (isinstance(part.rating, BlackBoxRating) and self.choices):
            return
        yield from own_rates.unstated_heat(part)
        if "temperature_constants" in part.rating.defaults:
            yield Fault(
                "warning",
                "keeps its generic rate at every temperature; state a temperature_curve in its library row, "
                "or an activation_energy, which may be 0",
                "unheated",
            )
        stated = _own_quality(part)
        if stated and stated.lower() not in (NO_RATE, COMMERCIAL) and not level_named(stated):
            message = (
                f"has the quality {stated!r}, which is not 0, I, II or III, and takes the product's level"
            )
            yield Fault("warning", message, "level")

    def check(self, parts: Sequence[Part], problems: Problems) -> None:
        settings, choices = self.settings, self.choices
        own_rates.check_basis(settings, parts, REFERENCE_TEMPERATURE, problems)
        if choices is None:
            expected = "as in `telcordia: {issue: 4, quality_level: II, environment_factor: 1}`"
            problems.error(settings.at("method"), f"the key 'telcordia' is missing; expected it {expected}")
            return
        if not {"", settings.environment} & _environment_factors(choices).keys():
            problems.error(
                settings.at("telcordia"),
                "the key 'environment_factor' is missing; it is built in only for "
                f"Issue {TABLED_ISSUE} with `environment` {', '.join(constants()['environments'])}",
            )
        is_idle = not own_rates.uses_product_conditions(parts)
        if is_idle and settings.quality != COMMERCIAL and not settings.is_from_catalogue("quality"):
            message = "quality: this has no effect; the level is `telcordia.quality_level`"
            problems.warning(settings.at("quality"), message)
        _warn_of_rows([(p, p.rating) for p in parts if isinstance(p.rating, BlackBoxRating)], problems)

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        rated = {(part.quality, part.rating) for part in parts if isinstance(part.rating, BlackBoxRating)}
        if not (rated and (choices := self.choices)):
            return None
        stated, usual = self.settings.temperature, _product_quality(choices)
        temperature = REFERENCE_TEMPERATURE if stated is None else stated
        quality: Value = usual.factor or 1.0
        if usual.level:
            quality = words("telcordia.level", level=usual.level.upper(), factor=quality)
        if any(rating.quality_factor != usual.factor for _, rating in rated):
            quality = words("telcordia.other_levels", usual=quality)
        code = self.settings.environment or ""
        environment: Value = choices.environment_factor or words(
            "telcordia.environment", code=code, factor=_environment_factors(choices).get(code, 0.0)
        )
        has_sigma = any(rating.doubt for _, rating in rated)
        figure = "issue_1" if choices.issue == 1 else "mean" if has_sigma else "mean_only"
        return Statement(
            title=words("telcordia.title"),
            summary=words(
                "telcordia.summary",
                issue=choices.issue,
                temperature=temperature,
                figure=words(f"telcordia.figures.{figure}"),
            ),
            has_own_conditions=not own_rates.uses_product_conditions(parts),
            settings=(
                Setting(words("telcordia.issue"), choices.issue),
                Setting(words("telcordia.air"), words("studies.celsius", value=temperature), stated is None),
                Setting(words("telcordia.quality"), quality),
                Setting(words("telcordia.environment_factor"), environment),
            ),
            caveats=(words("telcordia.limits"),),
            provenance=words("telcordia.provenance"),
        )


def _choices_in(settings: PredictionSpec) -> TelcordiaChoices | None:
    return settings.telcordia if isinstance(settings, TelcordiaSettings) else None


def _environment_factors(choices: TelcordiaChoices) -> Mapping[str, float]:
    if choices.environment_factor:
        return {"": choices.environment_factor}
    return constants()["environments"] if choices.issue == TABLED_ISSUE else {}


def _product_quality(choices: TelcordiaChoices) -> Quality:
    level = choices.quality_level or ""
    return Quality(level, constants()["quality_levels"].get(level, choices.quality_factor))


def _own_quality(part: Part) -> str:
    """Rows that differ in their quality never share a description, so the row's own may be read."""
    ruled = (rule.quality for rule in part.description.rules)
    return next(filter(None, (*part.description.stresses.qualities, part.row.quality, *ruled)), "")


def _quality(part: Part, entry: LibraryEntry, choices: TelcordiaChoices) -> Quality:
    """A scenario's pi_q, then the part's own level, then the library's pi_q, then the product's level."""
    stated = _own_quality(part)
    if "pi_q" in part.description.stresses.stated or stated.lower() == NO_RATE:
        return Quality("", None)
    if level := level_named(stated):
        return Quality(level, constants()["quality_levels"][level])
    if list(entry.quality_factors) == [COMMERCIAL]:
        return Quality("", entry.quality_factors[COMMERCIAL])
    return _product_quality(choices)


def _warn_of_rows(rated: Sequence[tuple[Part, BlackBoxRating]], problems: Problems) -> None:
    if any(rating.doubt for _, rating in rated):
        message = "has no sigma in its library row, so its rate enters the upper limit as exact"
        warn_of_each(problems, [(p.row.location, f"{p.called} {message}") for p, r in rated if not r.doubt])
    message = "takes both its pi_q and its quality level's factor; for pi_q alone, state `quality: none`"
    twice = [p for p, r in rated if r.quality_factor not in (None, 1) and "pi_q" in dict(p.row.factors)]
    warn_of_each(problems, [(part.row.location, f"{part.called} {message}") for part in twice])
