"""Failure rates by effect and detection, and what follows from them. Rates are per 10⁶ h."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reldossier.compute.assemblies import RatedDesign
from reldossier.records.audience import detail, withheld
from reldossier.records.fmeda import (
    HARMLESS,
    SEVERITIES,
    Effect,
    FailureModes,
    FmedaSpec,
    Mode,
    Severity,
    SplitRow,
)
from reldossier.records.text import Text

MOST_CRITICAL = 3
# IEC 61508-2, route 1H: from each safe failure fraction, the highest SIL at a fault tolerance of 0, 1 and 2.
_ROUTE_1H = {
    "A": ((0.99, (3, 4, 4)), (0.9, (3, 4, 4)), (0.6, (2, 3, 4)), (0.0, (1, 2, 3))),
    "B": ((0.99, (3, 4, 4)), (0.9, (2, 3, 4)), (0.6, (1, 2, 3)), (0.0, (0, 1, 2))),
}
_ARITHMETIC = 1e-12


class Line(NamedTuple):
    """A line of the worksheet: one mode of a row. `quantity` and `rate` take in every copy."""

    split: SplitRow
    mode: Mode
    quantity: float
    rate: float

    @property
    def effect(self) -> Effect:
        """A mode that nobody has assessed is dangerous."""
        return self.mode.judgement.effect if self.mode.judgement else "failure-to-trip"

    @property
    def coverage(self) -> float:
        return self.mode.judgement.coverage if self.mode.judgement else 0.0

    @property
    def dangerous_undetected(self) -> float:
        return self.rate * (1 - self.coverage) if self.effect == "failure-to-trip" else 0.0


@dataclass(frozen=True)
class Contributor:
    """A row's part in a sum: of the undetected dangerous rate, or of one class's criticality."""

    assembly: str
    designators: tuple[str, ...]
    part: Text
    modes: tuple[str, ...]
    value: float
    share: float
    runs: str = detail()


@dataclass(frozen=True)
class Criticality:
    """Σ β·λ·t of one class, in failures per million missions. Modes without a class have `severity` None."""

    severity: Severity | None
    criticality: float
    largest: tuple[Contributor, ...] = withheld((), published=True)


class Sums(NamedTuple):
    safe_detected: float
    safe_undetected: float
    dangerous_detected: float
    dangerous_undetected: float

    @property
    def safe_failure_fraction(self) -> float | None:
        total = math.fsum(self)
        return 1 - self.dangerous_undetected / total if total else None

    @property
    def diagnostic_coverage(self) -> float | None:
        dangerous = self.dangerous_detected + self.dangerous_undetected
        return self.dangerous_detected / dangerous if dangerous else None


def worksheet_lines(modes: FailureModes, rated: RatedDesign) -> tuple[Line, ...]:
    """Rows with the largest rate first, each with its modes. They add up to the rate of all parts."""
    by_id = {each.assembly.id: each for each in rated.assemblies}
    rates = {name: {id(row.part): row.rate for row in each.rows} for name, each in by_id.items()}
    rows = []
    for split in modes.rows:
        assembly = by_id[split.row.assembly]
        if split.position is None:
            assert assembly.item
            rows.append((split, float(assembly.item_copies), assembly.item_copies * assembly.item.all_parts))
        else:
            rate = rates[split.row.assembly].get(id(assembly.assembly.parts[split.position]), 0.0)
            copies = assembly.row_copies
            rows.append((split, copies * split.row.quantity, copies * rate * split.fraction))
    return tuple(
        Line(split, mode, quantity, rate * mode.share)
        for split, quantity, rate in sorted(rows, key=lambda row: -row[2])
        for mode in sorted(split.modes, key=lambda mode: -mode.share)
    )


def rate_of(lines: Iterable[Line], effect: Effect) -> float:
    return math.fsum(line.rate for line in lines if line.effect == effect)


def sums(lines: Sequence[Line]) -> Sums:
    safe = [line for line in lines if line.effect == "spurious-trip"]
    dangerous = [line for line in lines if line.effect == "failure-to-trip"]
    return Sums(
        safe_detected=math.fsum(line.rate * line.coverage for line in safe),
        safe_undetected=math.fsum(line.rate * (1 - line.coverage) for line in safe),
        dangerous_detected=math.fsum(line.rate * line.coverage for line in dangerous),
        dangerous_undetected=math.fsum(line.dangerous_undetected for line in dangerous),
    )


def architectural_limits(safe_failure_fraction: float, type: Literal["A", "B"]) -> tuple[int, ...]:
    """The highest SIL for a hardware fault tolerance of 0, 1 and 2. A limit of 0 allows none."""
    return next(sils for least, sils in _ROUTE_1H[type] if safe_failure_fraction >= least - _ARITHMETIC)


def pfd_limit(pfd: float) -> int:
    """On low demand, SIL n needs a PFDavg below 10⁻ⁿ."""
    return max((sil for sil in (1, 2, 3, 4) if pfd < 10.0**-sil), default=0)


def contributors(values: Iterable[tuple[Line, float]], most: int) -> tuple[Contributor, ...]:
    """The rows whose modes add up to the largest values."""
    by_row: dict[int, list[tuple[Line, float]]] = defaultdict(list)
    for line, value in values:
        if value:
            by_row[id(line.split)].append((line, value))
    totals = [(math.fsum(value for _, value in own), [line for line, _ in own]) for own in by_row.values()]
    whole = math.fsum(total for total, _ in totals)
    found = []
    for total, lines in sorted(totals, key=lambda each: -each[0])[:most]:
        row, modes = lines[0].split.row, tuple(line.mode.name for line in lines)
        found.append(
            Contributor(
                row.assembly, row.designators, row.name, modes, total, total / whole, row.designator_runs
            )
        )
    return tuple(found)


def criticality(lines: Sequence[Line], spec: FmedaSpec) -> Iterator[Criticality]:
    """Cm = β·α·λ·t (MIL-STD-1629A). Classes are never added to one another."""
    classes: dict[Severity | None, list[tuple[Line, float]]] = defaultdict(list)
    for line in lines:
        if line.effect not in HARMLESS and line.rate:
            judged = line.mode.judgement
            severity = (judged.severity if judged else None) or spec.severity.get(line.effect)
            probability = judged.probability if judged else 1.0
            classes[severity].append((line, probability * line.rate * spec.mission_time))
    for severity in (*SEVERITIES, None):
        if own := classes.get(severity):
            yield Criticality(
                severity, math.fsum(value for _, value in own), contributors(own, MOST_CRITICAL)
            )
