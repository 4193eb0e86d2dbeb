"""Field evidence, and the outlook that builds on it."""

from reldossier.compute.prediction import Prediction
from reldossier.problems import Problems
from reldossier.records.product import Product
from reldossier.results.field_checks import check_field
from reldossier.results.field_evidence import FieldResults, field_figures
from reldossier.results.outlook import Outlook, outlook_results

__all__ = ["FieldResults", "Outlook", "field_results", "outlook_results"]


def field_results(product: Product, prediction: Prediction | None, problems: Problems) -> FieldResults | None:
    if product.field is None:
        return None
    results = field_figures(product.field, product.spec, prediction)
    check_field(results, product.field, product.spec, problems)
    return results
