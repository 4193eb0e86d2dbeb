"""Figures that an earlier report printed, against the recomputed ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reldossier.compute.part_lines import Line
from reldossier.compute.prediction import Prediction
from reldossier.compute.type_shares import rate_of_type
from reldossier.records.audience import detail, withheld
from reldossier.records.product import PrintedFigure
from reldossier.records.text import Text


@dataclass(frozen=True)
class Reconciled:
    """`gap` is recomputed over printed, less one. The two agree when they do to the printed decimals."""

    figure: str
    assembly: str | None
    printed: float
    recomputed: float | None
    agrees: bool
    decimals: int = detail()
    gap: float | None = detail()
    customer_reason: Text = detail()
    part: str | None = withheld(published=True)
    reason: Text = withheld(Text())

    @property
    def shown_decimals(self) -> int:
        """One more than was printed, which shows how the rounding fell."""
        return self.decimals + 1


def reconcile(
    figure: PrintedFigure,
    prediction: Prediction | None,
    lines: Sequence[Line],
    field: Mapping[str, float | None],
) -> Reconciled:
    """`field` holds the figures whose names begin with field_, where they exist."""
    printed, decimals = float(figure.value), len(figure.value.partition(".")[2])
    value = {**_predicted(prediction, figure.assembly), **field}.get(figure.figure)
    if figure.part and prediction:
        whole = prediction.assemblies[figure.assembly] if figure.assembly else prediction
        rate = rate_of_type(lines, figure.part, figure.assembly)
        value = 100 * rate / whole.failure_rate if whole.failure_rate else None
    agrees = value is not None and abs(value - printed) <= 0.5000001 * 10**-decimals
    gap = None if value is None else value / printed - 1
    return Reconciled(
        figure=figure.figure,
        assembly=figure.assembly,
        printed=printed,
        recomputed=value,
        agrees=agrees,
        decimals=decimals,
        gap=gap,
        customer_reason=figure.customer_reason,
        part=figure.part,
        reason=figure.reason,
    )


def _predicted(prediction: Prediction | None, assembly: str | None) -> dict[str, float | None]:
    if prediction is None:
        return {}
    if assembly is not None:
        own = prediction.assemblies[assembly]
        return {"failure_rate": own.failure_rate, "failure_rate_low": own.failure_rate_low}
    return {
        "failure_rate": prediction.failure_rate,
        "failure_rate_low": prediction.failure_rate_range[0],
        "mtbf": prediction.mtbf,
        "mtbf_high": prediction.mtbf_high,
        "availability": prediction.availability,
    }
