"""The schemas of product.yaml and catalogue.yaml, with every model's methods and keys added."""

from typing import Any, Literal, TypeVar

from pydantic import Field, create_model

from reldossier.models.base import name_of
from reldossier.models.registry import MODELS
from reldossier.records import catalogue, design, product, rules, scenarios, stress
from reldossier.records.spec import Spec
from reldossier.records.statement import ConstantsCheck

AnySpec = TypeVar("AnySpec", bound=Spec)


def _extended(base: type[AnySpec], *also: type[Spec], **retyped: Any) -> type[AnySpec]:
    """`base` with the models' keys for it, and with other types for some of its fields."""
    added = [keys for model in MODELS for keys in model.keys if issubclass(keys, base)]
    fields: dict[str, Any] = {}
    for name, annotation in retyped.items():
        old = base.model_fields[name]
        if old.default_factory:
            fields[name] = annotation, Field(default_factory=annotation, description=old.description)
        else:
            fields[name] = annotation, Field(old.default, description=old.description)
    bases: Any = (*(reversed(added) if added else [base]), *also)
    # Each stands in this module under its base's name, where pickle looks for it.
    return create_model(base.__name__, __base__=bases, __doc__=base.__doc__, __module__=__name__, **fields)


def _generic(origin: Any, *arguments: Any) -> Any:
    return origin[arguments]


_METHODS = dict.fromkeys([stress.PARTS_COUNT, *(name for model in MODELS for name in model.methods)])

PartRule = _extended(rules.PartRule)
StressRule = _extended(stress.StressRule)
PartChange = _extended(scenarios.PartChange, StressRule)
AssemblySpec = _extended(design.AssemblySpec)
ScenarioSpec = _extended(scenarios.ScenarioSpec, parts=_generic(tuple, PartChange, ...))
PredictionSpec = _extended(
    design.PredictionSpec,
    method=_generic(Literal, *_METHODS),
    rules=_generic(tuple, PartRule, ...),
    stresses=_generic(tuple, StressRule, ...),
)
ProductDefaults = _extended(product.ProductDefaults, prediction=PredictionSpec)
Settings = _extended(
    catalogue.Settings,
    defaults=ProductDefaults,
    constants_checked=_generic(dict, _generic(Literal, *map(name_of, MODELS)), ConstantsCheck),
)
ProductSpec = _extended(
    product.ProductSpec,
    prediction=PredictionSpec,
    assemblies=_generic(dict, str, AssemblySpec),
    scenarios=_generic(dict, str, ScenarioSpec),
)
