"""What a part-stress prediction rests on: models, defaults, or rates that were kept."""

import heapq
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.compute.part_rates import RowRate
from reldossier.compute.studies.sketch import Sketch, weighted_blocks
from reldossier.records.audience import detail, withheld
from reldossier.records.text import NO_TEXT, Text

MOST_ROWS = 8


@dataclass(frozen=True)
class PlacedRow:
    """`product` names the contained product that holds the row, if any does."""

    row: RowRate
    share: float
    product: Text

    @property
    def defaults(self) -> tuple[str, ...]:
        return defaults_of(self.row)


@dataclass(frozen=True)
class StressBasis:
    """Shares of the product's rate. The first four add up to 1; a row may rest on several defaults."""

    known_inputs: float
    with_defaults: float
    parts_count: float
    stated: float
    beyond_tables: float
    by_default: Mapping[str, float]
    default_temperature: bool = detail()
    wordings: tuple[str, ...] = detail()
    """Those of the models, the one with the largest share first."""
    largest: tuple[PlacedRow, ...] = withheld(())
    beyond: tuple[PlacedRow, ...] = withheld(())
    beyond_rows: int = withheld(0)


def stress_basis(top: Sketch) -> StressBasis | None:
    """None unless a part has a stress model."""
    shares: defaultdict[str, float] = defaultdict(float)
    by_defaults: defaultdict[tuple[str, ...], float] = defaultdict(float)
    by_wording: defaultdict[str, float] = defaultdict(float)
    largest, beyond, assumed_temperature = [], [], False
    for sketch, block, weight, bought_in in weighted_blocks(top):
        shares["stated"] += bought_in
        product = NO_TEXT if sketch is top else sketch.design.name
        modelled: list[RowRate] = []
        for group in block.groups:
            if group.rating and group.rating.method == "part-stress":
                by_wording[group.rating.wording] += weight * group.rate
                modelled += group.rows
            else:
                shares[group.sample.method] += weight * group.rate
        for row in modelled:
            unstated = ("product_temperature",) if assumes_temperature(row, sketch) else ()
            assumed_temperature |= bool(unstated)
            by_defaults[defaults_of(row) + unstated] += weight * row.rate
            if row.part.rating and row.part.rating.beyond_tables:
                beyond.append(PlacedRow(row, weight * row.rate, product))
        heaviest = heapq.nlargest(MOST_ROWS, modelled, key=lambda row: row.rate)
        largest += [PlacedRow(row, weight * row.rate, product) for row in heaviest]
    if not by_defaults:
        return None
    by_default: defaultdict[str, float] = defaultdict(float)
    for names, share in by_defaults.items():
        shares["defaults" if names else "known"] += share
        for name in names:
            by_default[name] += share
    return StressBasis(
        known_inputs=tidy(shares["known"]),
        with_defaults=tidy(shares["defaults"]),
        parts_count=tidy(shares["parts-count"]),
        stated=tidy(shares["stated"]),
        beyond_tables=tidy(sum(each.share for each in beyond)),
        by_default={name: tidy(share) for name, share in sorted(by_default.items(), key=lambda p: -p[1])},
        default_temperature=assumed_temperature,
        wordings=tuple(sorted(by_wording, key=by_wording.__getitem__, reverse=True)),
        largest=_first(largest),
        beyond=_first(beyond),
        beyond_rows=len(beyond),
    )


def defaults_of(row: RowRate) -> tuple[str, ...]:
    """A guessed type or size sets the model's constants, so it counts as a default too."""
    return ("assumed_type", *row.defaults) if row.part.choice.guess else row.defaults


def assumes_temperature(row: RowRate, sketch: Sketch) -> bool:
    rating = row.part.rating
    return bool(rating and rating.has_default_temperature and sketch.design.settings.temperature is None)


def tidy(share: float) -> float:
    """Sums of shares may miss 1 by a rounding, which would print as 99.9999999 %."""
    return 1.0 if share > 1 - 1e-9 else float(share)


def _first(rows: list[PlacedRow]) -> tuple[PlacedRow, ...]:
    return tuple(heapq.nlargest(MOST_ROWS, rows, key=lambda each: each.share))
