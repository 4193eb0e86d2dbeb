"""A product's service life and repair time, with a warning for what leaves either unknown."""

from reldossier.compute.prediction import Prediction
from reldossier.compute.repair import Repair, roll_up
from reldossier.compute.service_life import ServiceLife, service_life
from reldossier.problems import Problems
from reldossier.records.product import Product
from reldossier.results.field import FieldResults


def life_results(product: Product, problems: Problems) -> ServiceLife | None:
    spec = product.spec
    if product.wearing is None or not (spec.life_limited or spec.claims.service_life):
        return None
    found = service_life(product.wearing, spec.claims.service_life)
    for part in found.parts:
        if part.status == "not-assessed":
            name = " ".join(filter(None, (part.row.designator_runs, str(part.part)[:60]))) or "this part"
            problems.warning(
                part.row.location,
                f"the life of {name} ({part.kind}) is not assessed; under `life_limited`, give its ratings "
                "or its `life`, or the reason why it is `dismissed`",
            )
    if not found.parts and spec.claims.service_life:
        problems.warning(
            spec.claims.at("service_life"),
            "service_life: no life-limited part was recognised, so nothing supports the claim; "
            "state a `life` with its source under `life_limited`",
        )
    return found


def repair_results(
    product: Product, prediction: Prediction | None, field: FieldResults | None, problems: Problems
) -> Repair | None:
    spec = product.spec
    repair = (
        roll_up(prediction.rated, spec.mttr, spec.repair_spread) if prediction and prediction.rated else None
    )
    if repair is None:
        if spec.repair_spread:
            message = "repair_spread: this has no effect, as no assembly has a `repair_time`"
            problems.warning(spec.at("repair_spread"), message)
        return None
    for name, each in repair.assemblies.items():
        if each.share and each.repair_time is None:
            problems.warning(
                spec.at("assemblies", name),
                f"the assembly {name!r} has no `repair_time`, and there is no `mttr`, so the MTTR is unknown",
            )
    if field and not field.mttr and spec.mttr and repair.mttr and repair.mttr > spec.mttr * (1 + 1e-12):
        problems.warning(
            spec.at("mttr"),
            f"mttr: the field's availability rests on these {spec.mttr:g} h, "
            f"but the assemblies' repair times give {repair.mttr:.4g} h",
        )
    return repair
