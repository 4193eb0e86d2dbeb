"""A change of model, environment or temperature as one cause, in place of every part that it re-rates."""

import math
from dataclasses import replace
from typing import Any, Literal

from reldossier.compute.assemblies import RatedDesign, rate_design
from reldossier.compute.changes import WHOLE_PRODUCT, Cause, differs, rate_causes
from reldossier.records.design import Design, PredictionSpec
from reldossier.records.spec import Spec
from reldossier.records.statement import titles_of
from reldossier.records.text import Text

Condition = Literal["environment", "temperature"]
_CONDITIONS: tuple[Condition, ...] = ("environment", "temperature")


def design_causes(before: RatedDesign, after: RatedDesign) -> list[Cause]:
    """The largest effect first. The old design is moved to each new condition in turn, and then compared."""
    causes, unexplained = [], []
    for condition in _CONDITIONS:
        old, new = (getattr(each.design.settings, condition) for each in (before, after))
        if old == new:
            continue
        settings = before.design.settings.model_copy(update={condition: new})
        moved = rate_design(replace(before.design, settings=settings))
        cause = Cause(condition, WHOLE_PRODUCT, moved.total.high - before.total.high, was=old, now=new)
        if moved.unrated != before.unrated or (condition == "environment" and _assumes_temperature(after)):
            unexplained.append(cause)
        elif differs(before.total.high, moved.total.high):
            causes.append(cause)
            before = moved
    rest = rate_causes(before, after)
    shared = [*_model_change(before.design, after.design), *unexplained]
    re_rated = [cause for cause in rest if cause.is_by_model]
    if shared and re_rated:
        # These cannot be told apart, so the first takes the effect of all, and the others are only named.
        causes.append(replace(shared[0], effect=math.fsum(cause.effect for cause in re_rated)))
        causes += [replace(cause, effect=0.0) for cause in shared[1:]]
        rest = [cause for cause in rest if not cause.is_by_model]
    return sorted([*causes, *rest], key=lambda cause: -abs(cause.effect))


def _assumes_temperature(rated: RatedDesign) -> bool:
    """A model may take it from the environment, which the old ratings would not follow."""
    ratings = (row.part.rating for assembly in rated.assemblies for row in assembly.rows)
    is_unstated = rated.design.settings.temperature is None
    return is_unstated and any(rating and rating.has_default_temperature for rating in ratings)


def _model_change(before: Design, after: Design) -> list[Cause]:
    was, now = titles_of(before.statements), titles_of(after.statements)
    if not (was and now):
        return []
    if was != now:
        return [Cause("model", WHOLE_PRODUCT, 0.0, was=was, now=now)]
    old, new = _choices(before.settings), _choices(after.settings)
    # A model's keys may stand in a product that another model rates; they then change no statement.
    counted = {**old, **new} if before.statements != after.statements else ("library", "quality")
    keys = [key for key in counted if old.get(key) != new.get(key)]
    return [Cause("settings", WHOLE_PRODUCT, 0.0, detail=", ".join(keys))] if keys else []


def _choices(settings: PredictionSpec) -> dict[str, Any]:
    """The keys that bear on many parts at once. Free text bears on none."""
    stated = {
        "library": settings.library,
        "quality": settings.quality,
        **settings.keys_beyond(PredictionSpec),
    }
    return {
        key: value.model_dump(warnings=False) if isinstance(value, Spec) else value
        for key, value in stated.items()
        if not isinstance(value, Text)
    }
