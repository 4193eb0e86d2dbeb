"""One set, one of two and two of three: the indices that go in, and the figures that come out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reldossier.compute.schemes.device import RATIOS, Device, Index
from reldossier.compute.schemes.voting import Scheme, State
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.claims import AT_MOST
from reldossier.results.schemes import SchemeInputs, SchemeResults

REDUNDANT = ("1oo2", "2oo3")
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
    inputs = schemes.inputs
    return Comparison(
        has_second=inputs.second_device is not None,
        inputs=tuple(_inputs(inputs, subject)),
        notes=tuple(_notes(inputs, voice)),
        flaws=_flaws(inputs, voice),
        compared=tuple(_compared(list(schemes.compared.values()), inputs.device, voice)),
        states=tuple(
            _state(name, state, voice) for name in REDUNDANT for state in schemes.compared[name].states
        ),
        results=schemes,
        device=inputs.device,
        trade_off=schemes.plotted if len(schemes.plotted) > 1 else {},
    )


def _inputs(inputs: SchemeInputs, subject: Subject) -> Iterator[InputRow]:
    of_second = _indices(inputs.second_device) if inputs.second_device else {}
    for key, index in _indices(inputs.device).items():
        yield _input(key, index, of_second.get(key), subject)
    yield _input("indices.in_zone_share", inputs.in_zone_share, None, subject)


def _indices(device: Device) -> dict[str, Index]:
    """By the keys of their wording under `schemes`."""
    return {
        "indices.unavailability": device.unavailability,
        **{f"outages.{cause}": index for cause, index in device.outage.items()},
        **{f"indices.{name}": device.main_indices[name] for name in RATIOS},
        **{f"per_year.{cause}": index for cause, index in device.per_year.items()},
    }


def _input(key: str, index: Index, second: Index | None, subject: Subject) -> InputRow:
    voice, t = subject.voice, subject.voice.t
    seen = t("schemes.seen_of" if index.of else "schemes.seen", count=index.count or 0, of=index.of or 0)
    of_second = ""
    if second:
        of_second = (
            t("schemes.bases.taken-as-zero") if second.basis == "taken-as-zero" else _value(second, voice)
        )
    basis = t(f"schemes.bases.{index.basis}", seen=seen, confidence=subject.confidence)
    return InputRow(t(f"schemes.{key}"), _value(index, voice), basis, of_second)


def _value(index: Index, voice: Voice) -> str:
    return (
        AT_MOST + voice.n.number(index.value, 3, "up") if index.is_bound else voice.n.number(index.value, 4)
    )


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


def _compared(schemes: Sequence[Scheme], device: Device, voice: Voice) -> Iterator[ComparedRow]:
    t, n = voice.t, voice.n
    for name in ("availability", *RATIOS, "missed", "reliability", "soundness"):
        values = [getattr(scheme, name) for scheme in schemes]
        high = name in _NEEDED_HIGH
        cells = (n.probability(each, "down", 5) if high else n.probability(each, digits=3) for each in values)
        yield ComparedRow(t(f"schemes.indices.{name}"), tuple(cells))
    for cause, index in device.outage.items():
        if index.value is not None:
            cells = (n.probability(scheme.outage[cause], digits=3) for scheme in schemes)
            yield ComparedRow(t(f"schemes.outages.{cause}"), tuple(cells))
    for cause, index in device.per_year.items():
        if index.value is not None:
            cells = (n.number(scheme.per_year[cause], 3) for scheme in schemes)
            yield ComparedRow(t(f"schemes.per_year.{cause}"), tuple(cells))


def _state(scheme: str, state: State, voice: Voice) -> StateRow:
    return StateRow(
        scheme=voice.t(f"schemes.names.{scheme}"),
        state=voice.t(f"schemes.states.{state.name}"),
        probability=voice.n.probability(state.probability),
        ratios=tuple(voice.n.probability(getattr(state, name), digits=3) for name in RATIOS),
        reliability=voice.n.probability(state.reliability, "down", 5),
    )
