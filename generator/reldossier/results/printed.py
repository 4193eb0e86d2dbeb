"""The reconciliation with an earlier report, and the gaps that the author has not explained."""

from reldossier.compute.parts_summary import PartsSummary
from reldossier.compute.prediction import Prediction
from reldossier.compute.reconciliation import Reconciled, reconcile
from reldossier.compute.type_shares import type_names
from reldossier.problems import Problems, did_you_mean
from reldossier.records.product import Product
from reldossier.results.field import FieldResults


def reconciled(
    product: Product,
    prediction: Prediction | None,
    parts: PartsSummary | None,
    field: FieldResults | None,
    problems: Problems,
) -> tuple[Reconciled, ...]:
    observed = _observed(field) if field else {}
    lines = parts.lines if parts else ()
    rows = tuple(reconcile(figure, prediction, lines, observed) for figure in product.spec.printed)
    for figure, row in zip(product.spec.printed, rows, strict=True):
        if figure.part and figure.part not in (names := type_names(lines)):
            expected = f"expected a part type of this product{did_you_mean(figure.part, names)}"
            problems.error(figure.at("part"), f"part: found {figure.part!r}; {expected}")
        elif not (row.agrees or figure.reason or figure.customer_reason):
            now = "does not exist now" if row.recomputed is None else f"is now {row.recomputed:.7g}"
            problems.warning(
                figure.at("value"), f"{figure.figure} was {figure.value} and {now}; give a `reason`"
            )
    return rows


def _observed(field: FieldResults) -> dict[str, float | None]:
    return {
        "field_mtbf": field.mtbf,
        "field_availability": field.availability,
        "field_mttr": field.mttr,
        "field_failure_rate": field.failure_rate,
    }
