"""The stress equations of IEC 61709 on a user's reference rates, which is how SN 29500 is applied."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from reldossier.models.base import BlankTable, Fault, Model
from reldossier.models.iec_61709.equations import (
    NO_FACTOR,
    REFERENCE_AIR,
    Constants,
    Heat,
    Voltage,
    constants_in,
    presets,
)
from reldossier.models.library import own_rates
from reldossier.models.library.own_rates import UnusableRow, generic_entry
from reldossier.problems import Problems
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import LibraryEntry, Part
from reldossier.records.rating import Named, Rating, Terms
from reldossier.records.statement import Setting, SmallTable, Statement, Value, words
from reldossier.records.stress import StressRule

METHOD = "iec-61709"


@dataclass(frozen=True, eq=False, kw_only=True)
class ConvertedRating(Rating):
    entry: LibraryEntry
    constants: Constants
    rise: float
    level: str

    def terms(self, temperature: float | None, environment: str | None) -> Terms | None:
        if (base := self.entry.rates.get(environment or "")) is None:
            return None
        own = self.constants
        factors: Named = (("pi_q", self.levels[self.level]),) if self.level else ()
        inputs: Named = ()
        if own.voltage and self.stress is not None:
            factors += (("pi_u", own.voltage.factor(self.stress)),)
            inputs += (("stress", self.stress),)
        if own.heat and own.reference is not None:
            body = (REFERENCE_AIR if temperature is None else temperature) + self.rise
            factors += (("pi_t", own.heat.factor(own.reference, body)),)
            inputs += (("temperature", body), ("reference_temperature", own.reference))
        if own.fixed_factor is not None:
            factors += (("pi_fix", own.fixed_factor),)
        return Terms(base, factors, inputs)

    def at_quality(self, level: str) -> Self:
        return replace(self, level=level)

    def at_stress(self, stress: float) -> Self:
        return replace(self, stress=stress)


class Iec61709(Model):
    methods = (METHOD,)

    def __init__(self, settings: PredictionSpec) -> None:
        super().__init__(settings)
        self._ratings: dict[object, ConvertedRating] = {}
        self._unusable: dict[LibraryEntry, UnusableRow] = {}

    @classmethod
    def has_data(cls, settings: PredictionSpec) -> bool:
        """Another method's library holds no reference rates."""
        return settings.method == METHOD

    @classmethod
    def blank_table(cls, settings: PredictionSpec) -> BlankTable:
        return BlankTable(
            title="IEC 61709",
            headers=(
                *("failure_rate (FIT)", "reference_temperature (°C)"),
                *("temperature_preset", "a", "ea1 (eV)", "ea2 (eV)"),
                *("voltage_preset", "uref", "c2", "c3", "pi_q", "fixed_factor"),
            ),
            settings=(f"method: {METHOD}", "temperature: …  # of the air around the parts, in °C"),
            prefilled=presets()["suggested"],
        )

    def rate(self, part: Part) -> Part:
        if (entry := generic_entry(part)) is None:
            return part
        try:
            constants = constants_in(entry)
        except UnusableRow as fault:
            self._unusable[entry] = fault
            return part
        stresses, defaults = part.description.stresses, []
        stress, rise = None, stresses.stated.get("temperature_rise")
        if constants.voltage:
            stress = constants.voltage.uref if stresses.ratio is None else stresses.ratio
            defaults += ["stress"] if stresses.ratio is None else []
        if rise is None and constants.heat and constants.reference is not None:
            # The rise that the reference temperature already holds.
            rise = max(0.0, constants.reference - REFERENCE_AIR)
            defaults.append("temperature_rise")
        if _lacks_heat(part, entry, constants):
            defaults.append("temperature_constants")
        rise = (rise or 0.0) + stresses.stated.get("ambient_rise", 0.0)
        rating = ConvertedRating(
            method="part-stress",
            evidence="company",
            source=entry.source,
            wording="iec_61709",
            defaults=tuple(defaults),
            single_source=constants.single_source,
            usual_temperature=REFERENCE_AIR if constants.heat else None,
            has_default_temperature=constants.heat is not None,
            follows_environment="" not in entry.rates,
            stress=stress,
            levels=entry.quality_factors,
            entry=entry,
            constants=constants,
            rise=rise,
            level=part.quality,
        )
        return part._replace(
            rating=self._ratings.setdefault((entry, stress, rise, part.quality, *defaults), rating)
        )

    def takes(self, part: Part, rule: StressRule) -> set[str]:
        if not isinstance(part.rating, ConvertedRating):
            return set()
        own = part.rating.constants
        return (own_rates.RISES if own.heat else set()) | (
            {"stress", "voltage", "value"} if own.voltage else set()
        )

    def faults(self, part: Part) -> Iterator[Fault]:
        if part.entry in self._unusable:
            yield self._unusable[part.entry].fault(part.entry)
        if isinstance(part.rating, ConvertedRating):
            yield from own_rates.unstated_heat(part)
            if "temperature_constants" in part.rating.defaults:
                yield Fault(
                    "warning",
                    "keeps its reference rate at every temperature, as its library row has no constants; "
                    f"state a, ea1 and ea2 or a temperature_preset there, which may be {NO_FACTOR}",
                    "unheated",
                )

    def check(self, parts: Sequence[Part], problems: Problems) -> None:
        own_rates.check_basis(self.settings, parts, REFERENCE_AIR, problems)

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        rated = {(p.family, p.rating): p.rating for p in parts if isinstance(p.rating, ConvertedRating)}
        if not rated:
            return None
        stated = self.settings.temperature
        temperature = REFERENCE_AIR if stated is None else stated
        used = list(dict.fromkeys((family, rating.constants) for (family, _), rating in rated.items()))
        tables = (
            _table("temperature", ("A", "Ea1, eV", "Ea2, eV"), [(family, c.heat) for family, c in used]),
            _table("voltage", ("uref", "C2", "C3"), [(family, c.voltage) for family, c in used]),
        )
        has_presets = any(each and each.preset for _, c in used for each in (c.heat, c.voltage))
        return Statement(
            title=words("iec_61709.title"),
            summary=words("iec_61709.summary", temperature=temperature),
            has_own_conditions=not own_rates.uses_product_conditions(parts),
            settings=(
                Setting(words("iec_61709.air"), words("studies.celsius", value=temperature), stated is None),
            ),
            tables=tuple(table for table in tables if table.rows),
            caveats=(words("iec_61709.limits"),),
            provenance=words("iec_61709.provenance") if has_presets else None,
        )


def _lacks_heat(part: Part, entry: LibraryEntry, constants: Constants) -> bool:
    is_meant = entry.labels.get("temperature_preset") == NO_FACTOR
    return constants.heat is None and not is_meant and part.family in presets()["heated"]


def _table(
    kind: str, heads: tuple[str, ...], used: Sequence[tuple[str, Heat | Voltage | None]]
) -> SmallTable:
    """Each set of constants once for each family that takes it."""
    rows: dict[tuple[Value, ...], None] = {}
    for family, constants in sorted(used, key=lambda each: each[0]):
        if constants:
            *figures, preset = constants
            sources = presets()[kind][preset]["sources"] if preset else 0
            origin = words(f"iec_61709.origins.{('library', 'one_source', 'two_sources')[sources]}")
            rows[words(f"studies.families.{family}"), *figures, origin] = None
    all_heads: tuple[Value, ...] = (words("parts.type"), *heads, words("parts.origin"))
    return SmallTable(words(f"iec_61709.{kind}_constants"), all_heads, tuple(rows))
