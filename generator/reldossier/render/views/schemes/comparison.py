"""One set, one of two and two of three: the indices that go in, and the figures that come out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reldossier.compute.schemes.device import RATIOS, Device, Index
from reldossier.compute.schemes.voting import Scheme
from reldossier.render.language.numbers import Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.claims import AT_MOST
from reldossier.render.views.remarks import sentences
from reldossier.results.schemes import SchemeInputs, SchemeResults

REDUNDANT = ("1oo2", "2oo3")
_FAR_LONGER = 2  # times the MTTR
_NEEDED_HIGH = ("availability", "reliability", "soundness")


@dataclass(frozen=True)
class InputRow:
    label: str
    value: str
    basis: str
    of_second: str


@dataclass(frozen=True)
class ComparedRow:
    label: str
    by_scheme: tuple[str, ...]


@dataclass(frozen=True)
class StateRow:
    """`ratios` are J, WE and WF."""

    scheme: str
    state: str
    probability: str
    ratios: tuple[str, ...]
    reliability: str


@dataclass(frozen=True)
class Comparison:
    """`results`, `device` and `trade_off` are for the plots; `trade_off` is empty with nothing to compare."""

    scope: str
    order: str | None
    has_second: bool
    inputs: tuple[InputRow, ...]
    notes: tuple[str, ...]
    flaws: str
    compared: tuple[ComparedRow, ...]
    states: tuple[StateRow, ...]
    results: SchemeResults
    device: Device
    trade_off: dict[str, tuple[float, float]]


def view(subject: Subject) -> Comparison:
    schemes, voice = subject.results.schemes, subject.voice
    assert schemes and schemes.inputs
    inputs, schemes_in_order = schemes.inputs, list(schemes.compared.values())
    by_cause = _by_cause(schemes_in_order, inputs.device, voice) if subject.internal else ()
    return Comparison(
        scope=sentences(*_scope(inputs, subject)),
        order=None if inputs.second_device else voice.t("schemes.order"),
        has_second=inputs.second_device is not None,
        inputs=tuple(_inputs(inputs, subject)),
        notes=tuple(_notes(inputs, voice)),
        flaws=_flaws(inputs, voice),
        compared=(*_compared(schemes_in_order, voice), *by_cause),
        states=tuple(_states(schemes, voice)),
        results=schemes,
        device=inputs.device,
        trade_off=schemes.plotted if len(schemes.plotted) > 1 else {},
    )


def _scope(inputs: SchemeInputs, subject: Subject) -> Iterator[str]:
    t, n, mttr = subject.voice.t, subject.voice.n, subject.results.about.mttr
    if inputs.scope:
        yield subject.voice.text(inputs.scope)
    if inputs.has_stated:
        yield t("schemes.stated")
    if mttr and (outage := inputs.stated_outage) and outage > _FAR_LONGER * mttr:
        yield t("schemes.long_outages", outage=n.mtbf(outage, "nearest"), mttr=n.claimed("mttr", mttr))


def _inputs(inputs: SchemeInputs, subject: Subject) -> Iterator[InputRow]:
    of_second = _indices(inputs.second_device) if inputs.second_device else {}
    of_first = {**_indices(inputs.device), "indices.in_zone_share": inputs.in_zone_share}
    cell = subject.voice.n.column((index.value for index in (*of_first.values(), *of_second.values())), 3)
    for key, index in of_first.items():
        yield _input(key, index, of_second.get(key), subject, cell)


def _indices(device: Device) -> dict[str, Index]:
    """By the keys of their wording under `schemes`."""
    return {
        "indices.unavailability": device.unavailability,
        **{f"outages.{cause}": index for cause, index in device.outage.items()},
        **{f"indices.{name}": device.main_indices[name] for name in RATIOS},
        **{f"per_year.{cause}": index for cause, index in device.per_year.items()},
    }


def _input(key: str, index: Index, second: Index | None, subject: Subject, cell: Column) -> InputRow:
    t = subject.voice.t
    seen = t("schemes.seen_of" if index.of else "schemes.seen", count=index.count or 0, of=index.of or 0)
    of_second = ""
    if second:
        of_second = (
            t("schemes.bases.taken-as-zero")
            if second.basis == "taken-as-zero"
            else _value(second, subject.voice, cell)
        )
    basis = t(f"schemes.bases.{index.basis}", seen=seen, confidence=subject.confidence)
    return InputRow(t(f"schemes.{key}"), _value(index, subject.voice, cell), basis, of_second)


def _value(index: Index, voice: Voice, cell: Column) -> str:
    """A stated value keeps its own digits where the column's would change it."""
    if index.is_bound:
        return AT_MOST + cell(index.value, "up")
    is_cut = index.basis == "stated" and cell(index.value, "down") != cell(index.value, "up")
    return voice.n.number(index.value, 4) if is_cut else cell(index.value)


def _notes(inputs: SchemeInputs, voice: Voice) -> Iterator[str]:
    if any(index.basis == "field" for index in inputs.device.indices):
        yield voice.t("schemes.field_means")
    if inputs.has_bounds:
        yield voice.t("schemes.bounds")
    if inputs.has_unknowns:
        yield voice.t("schemes.unknowns")
    if inputs.second_device:
        yield voice.t(
            "schemes.unlike_named" if inputs.second_name else "schemes.unlike", name=inputs.second_name
        )


def _flaws(inputs: SchemeInputs, voice: Voice) -> str:
    if inputs.flaws is None:
        return ""
    both, first, second = map(voice.n.percent, (inputs.flaws.both, inputs.flaws.first, inputs.flaws.second))
    return voice.t("schemes.flaws", both=both, first=first, second=second)


def _near_one(values: Sequence[float | None], voice: Voice) -> tuple[str, ...]:
    """Rounded down, with the decimals that the value nearest to 1 needs."""
    gaps = [1 - value for value in values if value is not None and value < 1]
    decimals = min(12, max([5, *(1 - math.floor(math.log10(gap)) for gap in gaps)]))
    return tuple(voice.n.fixed(value, decimals, "down") for value in values)


def _small(values: Sequence[float | None], voice: Voice) -> tuple[str, ...]:
    return tuple(map(voice.n.column(values, 3), values))


def _compared(schemes: Sequence[Scheme], voice: Voice) -> Iterator[ComparedRow]:
    for name in ("availability", *RATIOS, "missed", "reliability", "soundness"):
        cells = _near_one if name in _NEEDED_HIGH else _small
        values = [getattr(scheme, name) for scheme in schemes]
        yield ComparedRow(voice.t(f"schemes.indices.{name}"), cells(values, voice))


def _by_cause(schemes: Sequence[Scheme], device: Device, voice: Voice) -> Iterator[ComparedRow]:
    for cause, index in device.outage.items():
        if index.value is not None:
            cells = _small([scheme.outage[cause] for scheme in schemes], voice)
            yield ComparedRow(voice.t(f"schemes.outages.{cause}"), cells)
    for cause, index in device.per_year.items():
        if index.value is not None:
            cells = _small([scheme.per_year[cause] for scheme in schemes], voice)
            yield ComparedRow(voice.t(f"schemes.per_year.{cause}"), cells)


def _states(schemes: SchemeResults, voice: Voice) -> Iterator[StateRow]:
    named = [(name, state) for name in REDUNDANT for state in schemes.compared[name].states]
    probabilities = _near_one([state.probability for _, state in named], voice)
    reliabilities = _near_one([state.reliability for _, state in named], voice)
    ratios = [_small([getattr(state, name) for _, state in named], voice) for name in RATIOS]
    for row, (scheme, state) in enumerate(named):
        yield StateRow(
            scheme=voice.t(f"schemes.names.{scheme}"),
            state=voice.t(f"schemes.states.{state.name}"),
            probability=probabilities[row],
            ratios=tuple(column[row] for column in ratios),
            reliability=reliabilities[row],
        )
