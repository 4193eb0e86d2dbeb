"""What would help most, and the rate that has to go when a claim is missed."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.exponential import mtbf_of
from reldossier.compute.part_rates import RowRate, row_rate
from reldossier.compute.rate_limit import judged_rate
from reldossier.compute.studies.conditions import Response, under
from reldossier.compute.studies.sketch import Group, Sketch, run_again, weighted_blocks
from reldossier.records.audience import detail
from reldossier.records.design import PredictionSpec, Redundancy
from reldossier.records.parts import Part
from reldossier.records.text import Text
from reldossier.records.values import MILLION

MOST_CHANGES = 6
MOST_OF_A_KIND = 2
LEAST_GAIN = 0.01
COOLER_BY = 10.0
COOLEST = 25.0
COMMON_CAUSE = 0.1
# So many of the largest assemblies, families or parts are tried.
TRIED = 4
Kind = Literal["cooler", "quality", "stress", "redundancy", "part"]


@dataclass(frozen=True)
class Improvement:
    """`subject` is a family, an assembly or a part; `to` is the new temperature or quality level."""

    kind: Kind
    subject: Text
    to: float | str | None
    failure_rate: float
    mtbf: float | None
    gain: float
    meets_claim: bool | None


@dataclass(frozen=True)
class Budget:
    """`allowed` is the highest rate that meets every claim; each assembly gets its present share of it."""

    allowed: float
    excess: float
    assemblies: Mapping[str, float]
    cut: float = detail()
    rows: tuple[tuple[str, float, float, float], ...] = detail()
    """Assembly, rate, budget and what has to go, largest first."""


class Trial(NamedTuple):
    kind: Kind
    subject: Text
    to: float | str | None
    run: RatedDesign | None


def allowed_rate(mtbf: float | None, availability: float | None, mttr: float | None) -> float | None:
    needed = [mtbf, mttr * availability / (1 - availability) if availability and mttr else None]
    return min((MILLION / hours for hours in needed if hours), default=None)


def budget_of(sketch: Sketch, allowed: float | None) -> Budget | None:
    if allowed is None or sketch.total <= allowed * (1 + 1e-14):
        return None
    kept = allowed / sketch.total
    rates = sorted(((b.rated.assembly.id, b.rated.total.high) for b in sketch.blocks), key=lambda p: -p[1])
    rows = tuple((name, rate, rate * kept, rate * (1 - kept)) for name, rate in rates)
    return Budget(allowed, sketch.total - allowed, {row[0]: row[2] for row in rows}, 1 - kept, rows)


def improvements(
    sketch: Sketch, response: Response, mttr: float | None, allowed: float | None, confidence: float
) -> tuple[Improvement, ...]:
    """Each change alone, largest gain first. Parts are changed in contained products too."""
    weighted = [(group, each.weight) for each in weighted_blocks(sketch) for group in each.block.groups]
    trials = [
        *_cooler(sketch, response),
        *_better_quality(sketch, weighted),
        *_lower_stress(sketch, weighted),
        *_doubled(sketch, mttr),
        *_better_part(sketch, weighted),
    ]
    rated = [(run, kind, subject, to) for kind, subject, to, run in trials if run and run.total.high]
    chosen: list[Improvement] = []
    kinds: Counter[str] = Counter()
    for run, kind, subject, to in sorted(rated, key=lambda each: each[0].total.high):
        rate = run.total.high
        kinds[kind] += 1
        gain = sketch.total / rate - 1
        if gain >= LEAST_GAIN and kinds[kind] <= MOST_OF_A_KIND:
            meets = None if allowed is None else judged_rate(run, confidence) <= allowed
            chosen.append(Improvement(kind, subject, to, rate, mtbf_of(rate), gain, meets))
    return tuple(chosen[:MOST_CHANGES])


def _cooler(sketch: Sketch, response: Response) -> Iterator[Trial]:
    if response.temperature is not None and response.temperature - COOLER_BY >= COOLEST:
        cooler = response.temperature - COOLER_BY
        yield Trial("cooler", Text(), cooler, under(sketch, response, cooler, None))


def _for_family(
    sketch: Sketch, family: str, rerate: Callable[[Group, PredictionSpec], float | None]
) -> RatedDesign | None:
    return run_again(
        sketch,
        lambda own, group: (
            rerate(group, own.design.settings) if group.sample.part.family == family else group.rate
        ),
    )


def _largest_families(weighted: list[tuple[Group, float]], apt: Callable[[Group], object]) -> list[str]:
    shares: defaultdict[str, float] = defaultdict(float)
    for group, weight in weighted:
        if apt(group):
            shares[group.sample.part.family] += weight * group.rate
    return heapq.nlargest(TRIED, shares, key=shares.__getitem__)


def _is_stand_in(part: Part) -> bool:
    """A module is rated as some IC until its maker's figure is known, and cannot be bought like one."""
    return part.family == "module" or part.choice.guess == "stand-in"


def _next_level(part: Part) -> str:
    """The quality level just above the part's own, or nothing."""
    levels = part.rating.levels if part.rating and not _is_stand_in(part) else {}
    better = [level for level, factor in levels.items() if factor < levels.get(part.quality, 0)]
    return max(reversed(better), key=levels.__getitem__, default="")


def _better_quality(sketch: Sketch, weighted: list[tuple[Group, float]]) -> Iterator[Trial]:
    def rerate(group: Group, settings: PredictionSpec) -> float | None:
        part = group.sample.part
        if not (part.rating and (level := _next_level(part))):
            return group.rate
        return group.rate_as(part._replace(quality=level, rating=part.rating.at_quality(level)), settings)

    for family in _largest_families(weighted, lambda group: _next_level(group.sample.part)):
        levels = {_next_level(g.sample.part) for g, _ in weighted if g.sample.part.family == family} - {""}
        to = levels.pop() if len(levels) == 1 else None
        yield Trial("quality", Text.of(family), to, _for_family(sketch, family, rerate))


def _lower_stress(sketch: Sketch, weighted: list[tuple[Group, float]]) -> Iterator[Trial]:
    """Half the stress, as with a part of twice the rating. The fifth-power credit is never advised."""

    def stressed(group: Group) -> bool:
        return group.rating is not None and group.rating.stress is not None

    def rerate(group: Group, settings: PredictionSpec) -> float | None:
        if not stressed(group):
            return group.rate
        ratios: dict[object, float] = {}
        for row in group.rows:
            if (rating := row.part.rating) and rating not in ratios:
                eased = rating.at_stress((rating.stress or 0.0) / 2)
                ratios[rating] = (row_rate(row.part._replace(rating=eased), settings) or row).rate / row.rate
        return sum(row.rate * ratios[row.part.rating] for row in group.rows)

    for family in _largest_families(weighted, stressed):
        yield Trial("stress", Text.of(family), None, _for_family(sketch, family, rerate))


def _doubled(sketch: Sketch, mttr: float | None) -> Iterator[Trial]:
    """Not for a product of one assembly, nor for an assembly that others are estimated from."""
    specs = {block.rated.assembly.id: block.rated.assembly.spec for block in sketch.blocks}
    barred = {name for name, spec in specs.items() if spec.redundancy or spec.degraded}
    barred |= {name for spec in specs.values() for name in spec.similar_to or ()}
    plain = [block.rated for block in sketch.blocks if block.rated.assembly.id not in barred]
    pair = Redundancy(need=1, of=2, repair=mttr, common_cause=COMMON_CAUSE)
    for each in heapq.nlargest(TRIED if len(sketch.blocks) > 1 else 0, plain, key=lambda e: e.total.high):
        name = each.assembly.id
        spec = each.assembly.spec.model_copy(update={"redundancy": pair})
        yield Trial(
            "redundancy", Text.of(name), None, run_again(sketch, lambda _, group: group.rate, {name: spec})
        )


def _kind_of(row: RowRate) -> Text:
    """Empty for a stand-in, whose library row says nothing of the real part."""
    part = row.part
    if part.entry is None:
        return part.row.name
    return Text() if _is_stand_in(part) else part.entry.description


def _better_part(sketch: Sketch, weighted: list[tuple[Group, float]]) -> Iterator[Trial]:
    """Half the rate of one type of part, by fewer or better ones."""
    shares: defaultdict[Text, float] = defaultdict(float)
    rates: dict[int, defaultdict[Text, float]] = {}
    for group, weight in weighted:
        own = rates[id(group)] = defaultdict(float)
        if group.sample.part.entry:
            own[_kind_of(group.sample)] = group.rate
        for row in () if own else group.rows:
            own[_kind_of(row)] += row.rate
        for name, rate in own.items():
            shares[name] += weight * rate

    def halved(name: Text) -> RatedDesign | None:
        return run_again(sketch, lambda _, group: group.rate - rates[id(group)].get(name, 0.0) / 2)

    for name in heapq.nlargest(TRIED, filter(None, shares), key=shares.__getitem__):
        yield Trial("part", name, None, halved(name))
