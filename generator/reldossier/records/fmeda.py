"""`fmeda:` in product.yaml, and each row's failure modes with their effects."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal, NamedTuple, get_args

from pydantic import Field, PlainValidator

from reldossier.records.bom import BomRow
from reldossier.records.rules import Selector
from reldossier.records.spec import Duration, Names, Probability, Ratio, Spec, Typed, Wording
from reldossier.records.tables import TableOptions
from reldossier.records.text import NO_TEXT, Text
from reldossier.records.values import HOURS_PER_YEAR

Effect = Literal["failure-to-trip", "spurious-trip", "alarm", "no-effect", "no-part"]
Severity = Literal["I", "II", "III", "IV"]
SharesBasis = Literal["handbook", "analogy", "stated", "unsplit"]
EFFECTS: tuple[Effect, ...] = get_args(Effect)
SEVERITIES: tuple[Severity, ...] = get_args(Severity)
HARMLESS: tuple[Effect, ...] = ("no-effect", "no-part")
# Published shares are rounded, and one set adds up to 1.01.
_ROUNDING_OF_SHARES = 0.02 + 1e-9


def _tolerance(value: object) -> int:
    if str(value) not in ("0", "1", "2"):
        raise ValueError("expected 0, 1 or 2")
    return int(str(value))


class Judgement(NamedTuple):
    """What a mode does to the product. `probability` is the β of the criticality."""

    effect: Effect
    coverage: float = 0.0
    diagnostic: Text = NO_TEXT
    severity: Severity | None = None
    probability: float = 1.0
    note: Text = NO_TEXT

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.coverage and not str(self.diagnostic).strip():
            yield "coverage", f"found {self.coverage:g} without a `diagnostic`; name the one that earns it"
        if self.severity and self.effect in HARMLESS:
            yield "severity", f"found beside the effect {self.effect}, which has none"


class _ByType(Selector):
    type: Names = ()
    """A family or kind such as relay or optocoupler, or a rate id."""
    assembly: Names = ()


class EffectRule(_ByType):
    """The effect of the modes that match every selector given. The first rule that matches wins."""

    mode: Names = ()
    """Such as open or short. Left out, every mode."""
    effect: Effect
    coverage: Probability = 0.0
    """The share of these failures that the diagnostic reveals."""
    diagnostic: Wording = NO_TEXT
    severity: Severity | None = None
    """Left out, that of the effect."""
    probability: Ratio = 1.0
    """That the mode has the effect: β, which enters the criticality alone."""
    note: Wording = NO_TEXT

    @property
    def judgement(self) -> Judgement:
        return Judgement(
            self.effect, self.coverage, self.diagnostic, self.severity, self.probability, self.note
        )

    def faults(self) -> Iterator[tuple[str, str]]:
        return self.judgement.faults()


class ModesRule(_ByType):
    """The modes of the parts that match every selector given. The first rule that matches wins."""

    distribution: Typed | None = None
    """A built-in set of shares, such as power-supply or lcd."""
    shares: dict[str, Probability] | None = None
    """Your own modes, each with its share of the rate."""
    source: Wording = NO_TEXT

    def faults(self) -> Iterator[tuple[str, str]]:
        if (self.distribution is None) == (self.shares is None):
            yield "modes", "expected either `shares` or a `distribution`"
        elif self.shares is not None:
            if abs((total := math.fsum(self.shares.values())) - 1) > _ROUNDING_OF_SHARES:
                yield "shares", f"found shares that add up to {total:.6g}; expected 1"
            if len({mode.casefold() for mode in self.shares}) < len(self.shares):
                yield "shares", "found a mode twice; expected each once"


class FmedaSpec(Spec):
    """The failure modes of the parts, and their effects on the trip function."""

    type: Literal["A", "B"] = "B"
    """Of IEC 61508-2. Whatever holds a programmable device is B."""
    fault_tolerance: Annotated[int, PlainValidator(_tolerance, json_schema_input_type=int)] = 0
    """Of the scheme in which the product is used: n − k, where k of n sets must trip."""
    severity: dict[Effect, Severity] = Field(default_factory=dict)
    """By effect, from I (catastrophic) to IV (minor)."""
    mission_time: Duration = HOURS_PER_YEAR
    """Of the criticality."""
    modes: tuple[ModesRule, ...] = ()
    effects: tuple[EffectRule, ...] = ()
    worksheet: TableOptions | None = None
    """The filled-in worksheet, which overrules `effects`. Left out, the table called fmeda.*."""

    def faults(self) -> Iterator[tuple[str, str]]:
        for effect in HARMLESS:
            if effect in self.severity:
                yield "severity", f"found one for the effect {effect}, which has none"


class Mode(NamedTuple):
    """`judgement` is None for a mode that nobody has assessed."""

    name: str
    share: float
    judgement: Judgement | None = None


class SplitRow(NamedTuple):
    """The `fraction` of a BOM row whose designators are judged alike.

    `position` is among its assembly's parts, and None for the assembly's bought-in item.
    """

    row: BomRow
    position: int | None
    fraction: float
    distribution: str
    basis: SharesBasis
    source: Text
    modes: tuple[Mode, ...]


class FailureModes(NamedTuple):
    spec: FmedaSpec
    rows: tuple[SplitRow, ...]
