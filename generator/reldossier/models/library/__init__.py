"""Parts count (paper A, formula 1): a library's rate for the environment, times a quality factor."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, Self

from reldossier.models.base import Fault, Model, level_among
from reldossier.models.library import relay_factors
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, is_single_source, with_handbook
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import LibraryEntry, Part
from reldossier.records.rating import Rating, Terms
from reldossier.records.statement import Statement, words
from reldossier.records.stress import PARTS_COUNT, StressRule

STARTING_LIBRARY = HANDBOOK
"""For a parts list that belongs to no product yet."""


@dataclass(frozen=True, eq=False, kw_only=True)
class TabledRating(Rating):
    entry: LibraryEntry
    level: str
    contact_load: float | None = None
    """Only for the relays of paper B."""

    def terms(self, temperature: float | None, environment: str | None) -> Terms | None:
        base = self.entry.rates.get(environment or "")
        factors = (("pi_q", self.levels[self.level]),) if self.level else ()
        if base is not None and relay_factors.applies(self.entry):
            return relay_factors.terms(self.entry, self.contact_load, factors)
        return None if base is None else Terms(base, factors)

    @cached_property
    def response(self) -> Hashable:
        return self.levels.get(self.level)

    def at_quality(self, level: str) -> Self:
        return replace(self, level=level)


@lru_cache(maxsize=4096)
def tabled(entry: LibraryEntry, level: str, contact_load: float | None = None) -> TabledRating:
    return TabledRating(
        method="parts-count",
        evidence=entry.evidence,
        source=entry.source,
        single_source=is_single_source(entry, level),
        follows_environment="" not in entry.rates,
        levels=entry.quality_factors,
        entry=entry,
        level=level,
        contact_load=contact_load,
    )


class Libraries(Model):
    """Comes first under every method, so a part that no other model rates keeps its library's rate."""

    name = PARTS_COUNT

    @classmethod
    def alternatives(cls, settings: PredictionSpec) -> Iterator[Mapping[str, Any]]:
        yield {"method": PARTS_COUNT, **with_handbook(settings)}

    def rate(self, part: Part) -> Part:
        if part.entry is None:
            return part
        wanted = part.description.stresses.qualities
        level = level_among(part.entry.quality_factors, part, wanted) or part.quality
        load = part.description.stresses.ratio if relay_factors.applies(part.entry) else None
        rating = tabled(part.entry, level) if load is None else tabled(part.entry, level, load)
        return part if rating is part.rating else part._replace(quality=level, rating=rating)

    def faults(self, part: Part) -> Iterator[Fault]:
        if isinstance(part.rating, TabledRating) and (load := part.rating.contact_load):
            yield from relay_factors.faults(load)

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        ratings = {part.rating for part in parts if part.rating and part.entry}
        counted = {rating.entry.library for rating in ratings if isinstance(rating, TabledRating)}
        remarks = (words("models.handbook_count"),) if HANDBOOK in counted else ()
        is_replaced = self.settings.method != PARTS_COUNT and any(r.method == "part-stress" for r in ratings)
        if is_replaced or not counted:
            return Statement(remarks=remarks) if remarks else None
        # Both editions get the title, and the name of a company's file may give a supplier away.
        papers = sorted(
            {r.entry.library for r in ratings if isinstance(r, TabledRating) and r.entry.citation}
        )
        named = "parts.libraries." + (
            papers[0] if len(counted) == len(papers) == 1 else "unnamed" if not papers else "several"
        )
        own = words("models.parts_count", libraries=words(named))
        title = words("models.handbook_parts_count") if HANDBOOK in counted else own
        return Statement(title=title, summary=words("summary.parts_count"), remarks=remarks)

    def takes(self, part: Part, rule: StressRule) -> set[str]:
        known = part.entry and level_among(part.entry.quality_factors, part, [rule.quality])
        return {"quality"} if known else set()
