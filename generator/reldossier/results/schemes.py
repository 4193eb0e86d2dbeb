"""A product's protection schemes, with a warning for each figure that its data cannot support."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from reldossier.compute.prediction import Prediction
from reldossier.compute.schemes.device import Device, Experience, Index, describe_device, in_zone_share
from reldossier.compute.schemes.hidden_failures import FailureOnDemand, RoutineTest, SelfCheck
from reldossier.compute.schemes.voting import Scheme, one_of_two, single, two_of_three
from reldossier.problems import Location, Problems
from reldossier.records.audience import detail, keyed
from reldossier.records.product import Product
from reldossier.records.schemes import DeviceSpec, FlawsSpec, SchemesSpec
from reldossier.records.text import NO_TEXT, Text
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.results.field import FieldResults
from reldossier.results.fmeda import Fmeda
from reldossier.results.hidden_failures import HiddenFailures, Origins

# Within this factor of a single set's figure, a scheme neither gains nor loses.
ALIKE = 1.05
_WHY_UNKNOWN = {
    "not-observed": "the field has met no such fault",
    "not-recorded": "the field data does not record it",
    "no-mttr": "the field has no outage time, and no `mttr` stands in for it",
    "not-stated": "it is not stated",
}


class Change(NamedTuple):
    """A figure against a single set's. `factor` is 1 or more, and None where one of the two is zero."""

    figure: str
    direction: Literal["better", "worse", "alike"]
    factor: float | None


@dataclass(frozen=True)
class SchemeInputs:
    in_zone_share: Index
    device: Device
    second_device: Device | None
    second_name: Text = detail()
    flaws: FlawsSpec | None = detail()
    scope: Text = detail()

    @property
    def has_stated(self) -> bool:
        return any(index.basis == "stated" for device in self.devices for index in device.indices)

    @property
    def stated_outage(self) -> float | None:
        """The hours of one random outage, as its stated share of time and its frequency imply."""
        share, per_year = self.device.outage["random"], self.device.per_year["random"]
        if share.basis != "stated" or not (share.value and per_year.value):
            return None
        return share.value * HOURS_PER_YEAR / per_year.value

    @property
    def devices(self) -> tuple[Device, ...]:
        return (self.device, self.second_device) if self.second_device else (self.device,)

    @property
    def has_bounds(self) -> bool:
        return any(index.is_bound for device in self.devices for index in device.indices)

    @property
    def has_unknowns(self) -> bool:
        indices = (self.in_zone_share, *(index for device in self.devices for index in device.indices))
        return any(index.value is None for index in indices)

    @property
    def rests_on_bounds(self) -> bool:
        """Whether a bound enters what the schemes gain and lose."""
        device = self.device
        used = (*device.main_indices.values(), device.outage["spurious"], device.per_year["spurious"])
        return any(index.is_bound for index in used)


@dataclass(frozen=True, kw_only=True)
class SchemeResults:
    """The three schemes and their inputs are None where only hidden failures are studied."""

    single: Scheme | None
    one_of_two: Scheme | None = keyed("1oo2")
    two_of_three: Scheme | None = keyed("2oo3")
    inputs: SchemeInputs | None
    pfd: FailureOnDemand | None
    routine_test: RoutineTest | None
    self_check: SelfCheck | None
    rate_is_predicted: bool = detail()
    origins: Origins = detail()

    @property
    def compared(self) -> dict[str, Scheme]:
        named = {"single": self.single, "1oo2": self.one_of_two, "2oo3": self.two_of_three}
        return {name: scheme for name, scheme in named.items() if scheme}

    @property
    def plotted(self) -> dict[str, tuple[float, float]]:
        """Missed and unwanted trips of the schemes that have a place on logarithmic axes."""
        return {
            name: (scheme.missed, scheme.unselective_out_of_zone)
            for name, scheme in self.compared.items()
            if scheme.missed and scheme.unselective_out_of_zone
        }

    @property
    def price_of_voting(self) -> float | None:
        """How many times as often 2 of 3 misses an in-zone fault as 1 of 2, where it does so more often."""
        if not (
            self.one_of_two and self.two_of_three and self.one_of_two.missed and self.two_of_three.missed
        ):
            return None
        factor = self.two_of_three.missed / self.one_of_two.missed
        return factor if factor > ALIKE else None

    def changes(self, name: str) -> list[Change]:
        """What a scheme gains and loses against a single set, as far as both are known."""
        own, alone = (_trade_offs(self.compared[each]) for each in (name, "single"))
        return [_change(figure, own[figure], alone[figure]) for figure in own if figure in alone]


def scheme_results(
    product: Product,
    prediction: Prediction | None,
    field: FieldResults | None,
    fmeda: Fmeda | None,
    problems: Problems,
) -> SchemeResults | None:
    spec = product.spec.schemes
    if spec is None:
        return None
    experience = None
    if field and field.protection:
        experience = Experience(field.protection, field.mttr_used, product.spec.confidence)
    studies_hidden = spec.pfd or spec.routine_test or spec.self_check
    inputs = None
    if not studies_hidden or any(map(spec.states, ("in_zone_share", "device", "second_device", "flaws"))):
        inputs = _inputs(spec, experience, field is not None, product.spec.at("schemes"), problems)
    schemes = _schemes(inputs) if inputs else (None, None, None)
    mttr = prediction.mttr if prediction else product.spec.mttr
    hidden = HiddenFailures(spec, product.spec.at("schemes"), prediction, fmeda, mttr, problems)
    return SchemeResults(
        single=schemes[0],
        one_of_two=schemes[1],
        two_of_three=schemes[2],
        inputs=inputs,
        pfd=hidden.pfd(),
        routine_test=hidden.routine_test(),
        self_check=hidden.self_check(),
        rate_is_predicted=hidden.origins.self_check == "predicted",
        origins=hidden.origins,
    )


def _schemes(inputs: SchemeInputs) -> tuple[Scheme, Scheme, Scheme]:
    device, share, flaws = inputs.device, inputs.in_zone_share, inputs.flaws or FlawsSpec()
    pair = one_of_two(device, inputs.second_device, flaws, share)
    return single(device, share), pair, two_of_three(device, flaws, share)


def _inputs(
    spec: SchemesSpec, field: Experience | None, has_fleet: bool, top: Location, problems: Problems
) -> SchemeInputs | None:
    if spec.device is None and not has_fleet:
        problems.error(
            top, "schemes: found no `device`; expected its indices, or field data to take them from"
        )
        return None
    first = describe_device(spec.device or DeviceSpec(), field)
    second = describe_device(spec.second_device, None) if spec.second_device else None
    share = in_zone_share(spec.in_zone_share, field)
    if share.value is None:
        problems.warning(
            top, "schemes: reliability and soundness cannot be computed; state `in_zone_share`, such as 0.3"
        )
    flaws = spec.flaws or FlawsSpec()
    for key, device, blind in (("device", first, flaws.first), ("second_device", second, flaws.second)):
        if device:
            _check_device(key, device, spec.at(key) if spec.states(key) else top, problems)
            missed, blind = device.failure_to_trip.value, flaws.both + blind
            if missed is not None and blind > missed * (1 + 1e-12):
                problems.error(
                    spec.at("flaws"),
                    f"flaws: found {blind:.6g} of in-zone faults missed by principle by {key}; "
                    f"expected at most its failure_to_trip of {missed:.6g}, which includes them",
                )
    name = spec.second_device.name if spec.second_device else NO_TEXT
    return SchemeInputs(share, first, second, name, spec.flaws, spec.scope)


def _check_device(key: str, device: Device, location: Location, problems: Problems) -> None:
    for name, index in device.main_indices.items():
        if index.value is None:
            problems.warning(
                location,
                f"{key}: {name} is unknown, as {_WHY_UNKNOWN[index.basis]}, so the figures that need it "
                f"cannot be computed; state `{name}` under schemes.{key}",
            )
    if left_out := [cause for cause, index in device.outage.items() if index.basis == "taken-as-zero"]:
        problems.warning(
            location, f"{key}: outage leaves out {', '.join(left_out)}, taken as 0; state each, if only as 0"
        )


def _trade_offs(scheme: Scheme) -> dict[str, float]:
    figures = {
        "missed": scheme.missed,
        "external": scheme.unselective_out_of_zone,
        "spurious": scheme.per_year["spurious"],
    }
    return {figure: value for figure, value in figures.items() if value is not None}


def _change(figure: str, own: float, alone: float) -> Change:
    low, high = sorted((own, alone))
    if high <= low * ALIKE:
        return Change(figure, "alike", None)
    return Change(figure, "better" if own < alone else "worse", high / low if low else None)
