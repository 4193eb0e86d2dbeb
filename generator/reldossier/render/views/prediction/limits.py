"""How predicted figures are rounded, and what they are held against."""

from reldossier.render.language.numbers import Rounding
from reldossier.results.product import Results


def life_rounding(results: Results) -> Rounding:
    """A draft's MTBF, reliability and availability are upper limits, so they must not be rounded down."""
    return "up" if results.is_draft else "down"


def claimed(results: Results, name: str) -> float | None:
    return results.claims[name].target if name in results.claims else None
