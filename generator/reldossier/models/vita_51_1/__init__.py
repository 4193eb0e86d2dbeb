"""ANSI/VITA 51.1-2013 (R2018): other inputs to MIL-HDBK-217F for commercial parts of known pedigree."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar, cast

from reldossier.models.base import Model
from reldossier.models.library import TabledRating
from reldossier.models.mil_hdbk_217f import PartStress
from reldossier.models.mil_hdbk_217f.constants import usual_ambient
from reldossier.models.mil_hdbk_217f.rating import StressRating, StressRatings
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, with_handbook
from reldossier.models.vita_51_1.constants import adjusted, quality_rule
from reldossier.models.vita_51_1.keys import NEEDS_PEDIGREE, VITA, VitaRule, VitaSettings
from reldossier.problems import Problems
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.rating import Rating
from reldossier.records.statement import Setting, Statement, words
from reldossier.records.stress import PARTS_COUNT
from reldossier.records.text import NO_TEXT, Text

_METHODS = (PARTS_COUNT, *PartStress.methods)


class Vita(Model):
    name = VITA
    keys = (VitaSettings, VitaRule)
    switched_off: ClassVar[Mapping[str, Any]] = {"adjustment": "none"}
    settings: VitaSettings

    def __init__(self, settings: PredictionSpec) -> None:
        super().__init__(settings)
        self._stress_ratings = StressRatings(usual_ambient(settings.environment))
        self._tabled: dict[TabledRating, TabledRating] = {}
        # Each rating that was given out, with the changes that the dossier has to disclose for it.
        self._choices: dict[Rating | None, tuple[str, ...]] = {}

    @classmethod
    def applies(cls, settings: PredictionSpec) -> bool:
        """Also to a pedigree without an `adjustment`, so as to ask which was meant."""
        own = cast(VitaSettings, settings)
        return own.adjustment == VITA or (own.adjustment is None and own.has_pedigree)

    @classmethod
    def alternatives(cls, settings: PredictionSpec) -> Iterator[Mapping[str, Any]]:
        for method in _METHODS if cast(VitaSettings, settings).has_pedigree else ():
            yield {"method": method, "adjustment": VITA, **with_handbook(settings)}

    def rate(self, part: Part) -> Part:
        if not self._is_in_scope(part) or _is_withheld(part):
            return part
        if isinstance(part.rating, StressRating):
            return part._replace(rating=self._by_stress(part, part.rating))
        if isinstance(part.rating, TabledRating):
            return part._replace(rating=self._by_table(part.rating))
        return part

    def _is_in_scope(self, part: Part) -> bool:
        is_on = self.settings.adjustment == VITA and self.settings.method in _METHODS
        return is_on and part.entry is not None and part.entry.library == HANDBOOK

    def _by_stress(self, part: Part, rating: StressRating) -> StressRating:
        assert part.entry
        rule = quality_rule(part.entry.id, dict(rating.inputs.values).get("capacitance", 0))
        if not (found := adjusted(part.entry.id, part.description.type.kind, rule)):
            return rating
        rating = self._stress_ratings.of(part.description, found.model, part.quality)
        self._choices[rating] = found.choices
        return rating

    def _by_table(self, rating: TabledRating) -> TabledRating:
        """Under part stress, a part that keeps its row of the table takes that method's factor."""
        rule = quality_rule(rating.entry.id)
        clause = rule and (rule.parts_count_clause if self.settings.method == PARTS_COUNT else rule.clause)
        if not (rule and clause and rating.level):
            return rating
        if rating not in self._tabled:
            source = Text.of(f"{rating.source}; ANSI/VITA 51.1, {clause}")
            self._tabled[rating] = replace(rating, levels=rule.over(rating.levels), source=source)
            self._choices[self._tabled[rating]] = ()
        return self._tabled[rating]

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        ratings = self._choices.keys() & {part.rating for part in parts}
        if not ratings:
            return None
        method = "parts_count" if self.settings.method == PARTS_COUNT else "part_stress"
        withheld = math.ceil(sum(p.row.quantity for p in parts if self._is_in_scope(p) and _is_withheld(p)))
        choices = sorted({name for rating in ratings for name in self._choices[rating]})
        settings = [
            Setting(words("vita.pedigree"), self.settings.pedigree or NO_TEXT),
            *([Setting(words("vita.withheld"), withheld)] if withheld else []),
            Setting(words("vita.quality"), words(f"vita.qualities.{method}")),
            *(Setting(words(f"vita.choices.{name}"), words(f"vita.values.{name}")) for name in choices),
        ]
        return Statement(
            title=words("vita.title"),
            summary=words(
                "vita.summary_withheld" if withheld else "vita.summary", parts=words(f"vita.parts.{method}")
            ),
            settings=tuple(settings),
            caveats=(words("vita.caveat"),),
            sources=(words("vita.source"),),
        )

    def check(self, parts: Sequence[Part], problems: Problems) -> None:
        settings = self.settings
        if settings.adjustment is None:
            if not settings.is_from_catalogue("pedigree"):
                message = f"pedigree: the prediction does not use it; state `adjustment: {VITA}`, or `none`"
                problems.warning(settings.at("pedigree"), message)
        elif self._choices and not settings.has_pedigree:
            problems.error(settings.at("adjustment"), f"adjustment: {NEEDS_PEDIGREE}")
        elif not (self._choices or settings.is_from_catalogue("adjustment")):
            message = (
                f"adjustment: {VITA} changes no part of this product; it needs parts rated from {HANDBOOK}, "
                "and in a parts count it changes only ICs and semiconductors"
            )
            problems.warning(settings.at("adjustment"), message)


def _is_withheld(part: Part) -> bool:
    return part.description.stresses.stated.get("known_pedigree") is False
