"""How much of a prediction is assumed, and the same product by the other models."""

from dataclasses import dataclass

from reldossier.compute.assemblies import RatedDesign, rate_design
from reldossier.compute.exponential import mtbf_of
from reldossier.compute.studies.basis import assumes_temperature, defaults_of, tidy
from reldossier.compute.studies.sketch import Sketch, weighted_blocks
from reldossier.records.audience import detail
from reldossier.records.statement import Statements, titled


@dataclass(frozen=True)
class RestsOn:
    """Shares of the predicted rate, under any model. A row may count in both."""

    defaults: float
    single_source: float


@dataclass(frozen=True)
class ByModel:
    """While `unrated` is above 0 the rate is a lower limit. `adjustments` follow the method's own model."""

    method: str
    adjustments: tuple[str, ...]
    is_stated: bool
    failure_rate: float
    mtbf: float | None
    unrated: int
    statements: Statements = detail()


def rests_on(top: Sketch) -> RestsOn:
    defaults = single_source = 0.0
    for sketch, block, weight, _ in weighted_blocks(top):
        for row in block.rated.rows:
            if rating := row.part.rating:
                if defaults_of(row) or assumes_temperature(row, sketch):
                    defaults += weight * row.rate
                if rating.single_source:
                    single_source += weight * row.rate
    return RestsOn(tidy(defaults), tidy(single_source))


def by_model(stated: RatedDesign) -> tuple[ByModel, ...]:
    """The stated model first. Contained products and bought-in items are the same in all."""
    if not titled(stated.design.statements):
        return ()
    others = (rate_design(design) for design in stated.design.alternatives)
    return _by(stated, is_stated=True), *(_by(each, is_stated=False) for each in others)


def _by(rated: RatedDesign, *, is_stated: bool) -> ByModel:
    design = rated.design
    return ByModel(
        method=design.settings.method,
        adjustments=tuple(titled(design.statements))[1:],
        is_stated=is_stated,
        failure_rate=rated.total.high,
        mtbf=mtbf_of(rated.total.high),
        unrated=rated.unrated,
        statements=design.statements,
    )
