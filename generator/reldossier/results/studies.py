# PLACEHOLDER
from dataclasses import dataclass

from reldossier.compute.prediction import Prediction
from reldossier.problems import Problems
from reldossier.records.product import Product


@dataclass(frozen=True)
class Studies:
    pass


def study_results(product: Product, prediction: Prediction | None, problems: Problems) -> Studies | None:
    return None
