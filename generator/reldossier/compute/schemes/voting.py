"""Single, one of two and two of three, from the indices of independent sets (paper D, sections 4 to 7).

An unknown index travels as NaN, so that exactly the figures which need it come out as None.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.schemes.device import Device, Index
from reldossier.records.audience import detail
from reldossier.records.schemes import FlawsSpec


@dataclass(frozen=True)
class State:
    """A working state: all-in, first-out, second-out or one-out."""

    name: str
    probability: float | None
    failure_to_trip: float | None
    unselective_in_zone: float | None
    unselective_out_of_zone: float | None
    reliability: float | None


@dataclass(frozen=True)
class Scheme:
    """J, W and R are means over the working states, weighted by their probabilities.

    `missed` is the chance that an in-zone fault finds the scheme out of service, or failing to trip.
    """

    availability: float | None
    failure_to_trip: float | None
    unselective_in_zone: float | None
    unselective_out_of_zone: float | None
    reliability: float | None
    soundness: float | None
    missed: float | None
    outage: Mapping[str, float | None]
    per_year: Mapping[str, float | None]
    states: tuple[State, ...]
    unavailability: float | None = detail()


class _Working(NamedTuple):
    name: str
    probability: float
    missed: float
    in_zone: float
    external: float


class _Set(NamedTuple):
    out: float
    missed: float
    in_zone: float
    external: float
    outage: dict[str, float]
    per_year: dict[str, float]

    @classmethod
    def of(cls, device: Device) -> "_Set":
        out, missed, in_zone, external = map(_number, device.main_indices.values())
        outage, per_year = (
            {name: _number(index) for name, index in group.items()}
            for group in (device.outage, device.per_year)
        )
        return cls(out, missed, in_zone, external, outage, per_year)

    def alone(self, name: str, probability: float) -> _Working:
        return _Working(name, probability, self.missed, self.in_zone, self.external)


def single(device: Device, in_zone_share: Index) -> Scheme:
    one = _Set.of(device)
    return _scheme([one.alone("all-in", 1 - one.out)], one.out, one.outage, one.per_year, in_zone_share)


def one_of_two(first: Device, second: Device | None, flaws: FlawsSpec, in_zone_share: Index) -> Scheme:
    """Either set trips. Without a `second`, the sets are alike."""
    a, b = _Set.of(first), _Set.of(second or first)
    both = _Working(
        "all-in",
        (1 - a.out) * (1 - b.out),
        _both_miss(a.missed, b.missed, flaws),
        _either(a.in_zone, b.in_zone),
        _either(a.external, b.external),
    )
    one_out = [b.alone("first-out", a.out * (1 - b.out)), a.alone("second-out", (1 - a.out) * b.out)]
    if second is None:
        one_out = [a.alone("one-out", 2 * a.out * (1 - a.out))]
    outage = {
        cause: _either(share, b.outage[cause])
        if cause in ("spurious", "unselective")
        else share * b.outage[cause]
        for cause, share in a.outage.items()
    }
    per_year = {
        "random": a.out * b.per_year["random"] + b.out * a.per_year["random"],
        "spurious": (1 - a.out) * b.per_year["spurious"] + (1 - b.out) * a.per_year["spurious"],
    }
    return _scheme([both, *one_out], a.out * b.out, outage, per_year, in_zone_share)


def two_of_three(device: Device, flaws: FlawsSpec, in_zone_share: Index) -> Scheme:
    """Three like sets, which share their flaws of principle. With one out, both of the others must trip."""
    one = _Set.of(device)
    up, blind = 1 - one.out, flaws.both + flaws.first
    chance = _by_chance(one.missed, blind)
    states = [
        _Working(
            "all-in",
            up**3,
            blind + (1 - blind) * _majority(chance),
            _majority(one.in_zone),
            _majority(one.external),
        ),
        _Working(
            "one-out",
            3 * up**2 * one.out,
            blind + (1 - blind) * _either(chance, chance),
            one.in_zone**2,
            one.external**2,
        ),
    ]
    after_spurious = one.outage["spurious"]
    per_year = {
        "random": 6 * up * one.out * one.per_year["random"],
        "spurious": 6 * after_spurious * (1 - after_spurious) * one.per_year["spurious"],
    }
    outage = {cause: _majority(share) for cause, share in one.outage.items()}
    return _scheme(states, _majority(one.out), outage, per_year, in_zone_share)


def _both_miss(first: float, second: float, flaws: FlawsSpec) -> float:
    """J0 + J1′ + J2′ + the share that both miss by chance (paper D, 5.2). Without flaws, J1·J2."""
    first_chance = _by_chance(first, flaws.both + flaws.first)
    second_chance = _by_chance(second, flaws.both + flaws.second)
    seen_by_both = max(0.0, 1 - flaws.both - flaws.first - flaws.second)
    return (
        flaws.both
        + flaws.first * second_chance
        + flaws.second * first_chance
        + seen_by_both * first_chance * second_chance
    )


def _by_chance(missed: float, blind: float) -> float:
    """Of the faults that a set's principle can see, the share that it misses."""
    return _not_negative(missed - blind) / (1 - blind) if blind < 1 else 0.0


def _either(first: float, second: float) -> float:
    return first + second - first * second


def _majority(share: float) -> float:
    return share**2 * (3 - 2 * share)


def _scheme(
    states: Sequence[_Working],
    down: float,
    outage: Mapping[str, float],
    per_year: Mapping[str, float],
    in_zone_share: Index,
) -> Scheme:
    share, working = _number(in_zone_share), sum(state.probability for state in states)
    if len(states) == 1:
        weights = [1.0]
    else:
        weights = [state.probability / working if working else math.nan for state in states]
    reliabilities = [_reliability(state, share) for state in states]

    def mean(values: Sequence[float]) -> float:
        return sum(weight * value for weight, value in zip(weights, values, strict=True))

    missed, reliability = mean([state.missed for state in states]), mean(reliabilities)
    return Scheme(
        availability=_known(1 - down),
        failure_to_trip=_known(missed),
        unselective_in_zone=_known(mean([state.in_zone for state in states])),
        unselective_out_of_zone=_known(mean([state.external for state in states])),
        reliability=_known(reliability),
        soundness=_known(working and (1 - down) * reliability),
        missed=_known(down + (working and working * missed)),
        outage={cause: _known(value) for cause, value in outage.items()},
        per_year={cause: _known(value) for cause, value in per_year.items()},
        states=tuple(
            State(state.name, *map(_known, (*state[1:], own)))
            for state, own in zip(states, reliabilities, strict=True)
        ),
        unavailability=_known(down),
    )


def _reliability(state: _Working, in_zone_share: float) -> float:
    # Two upper bounds from few faults can sum to more than 1.
    in_zone = _not_negative(1 - state.missed - state.in_zone)
    terms = ((in_zone, in_zone_share), (1 - state.external, 1 - in_zone_share))
    return sum(right * weight for right, weight in terms if weight)


def _not_negative(value: float) -> float:
    """Unlike max(), this keeps NaN."""
    return 0.0 if value < 0 else value


def _number(index: Index) -> float:
    return math.nan if index.value is None else index.value


def _known(value: float) -> float | None:
    return None if math.isnan(value) else value
