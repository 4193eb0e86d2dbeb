# PLACEHOLDER
from collections.abc import Mapping

from reldossier.compute.prediction import Prediction
from reldossier.problems import Problems
from reldossier.records.product import Product
from reldossier.results.field import FieldResults

SchemeResults = Mapping[str, object]


def scheme_results(
    product: Product, prediction: Prediction | None, field: FieldResults | None, problems: Problems
) -> SchemeResults | None:
    return None
