"""Figures that an earlier report printed, against the recomputed ones."""

from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.compute.prediction import Prediction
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
    reason: Text = withheld(Text())

    @property
    def shown_decimals(self) -> int:
        """One more than was printed, which shows how the rounding fell."""
        return self.decimals + 1


def reconcile(
    figure: PrintedFigure, prediction: Prediction | None, field: Mapping[str, float | None]
) -> Reconciled:
    """`field` holds field_mtbf and field_availability, where they exist."""
    printed, decimals = float(figure.value), len(figure.value.partition(".")[2])
    value = {**_predicted(prediction, figure.assembly), **field}.get(figure.figure)
    agrees = value is not None and abs(value - printed) <= 0.5000001 * 10**-decimals
    gap = None if value is None else value / printed - 1
    return Reconciled(figure.figure, figure.assembly, printed, value, agrees, decimals, gap, figure.reason)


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
