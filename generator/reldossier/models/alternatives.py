"""A design under the models that it did not choose, for the comparison in the internal edition."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from operator import attrgetter

from reldossier.models.base import Model, name_of
from reldossier.models.library import Libraries
from reldossier.models.rater import Rater
from reldossier.models.registry import MODELS
from reldossier.parts.recognition import designator_stems
from reldossier.records.bom import BomRow
from reldossier.records.design import MOST_COMPARED_ROWS, Design, PredictionSpec
from reldossier.records.statement import titles_of

_likeness = attrgetter(
    *(name for name in BomRow._fields if name not in ("location", "quantity", "designators"))
)


def with_alternatives(design: Design, rows: Sequence[BomRow], rater: Rater) -> Design:
    """A model that finds an error in the product, or rates none of its parts, is left out."""
    if rater.problems.has_errors or not titles_of(design.statements):
        return design
    gathered = _gathered(rows)
    if gathered is None:
        return replace(design, is_too_large_to_compare=True)
    alternatives, seen = [], {titles_of(design.statements)}
    for settings in _other_settings(design.settings):
        other = _rated(design, gathered, rater.on_trial(settings))
        if other and (titles := titles_of(other.statements)) and titles not in seen:
            seen.add(titles)
            alternatives.append(other)
    return replace(design, alternatives=tuple(alternatives))


def _other_settings(settings: PredictionSpec) -> Iterator[PredictionSpec]:
    plain = {key: value for model in MODELS for key, value in model.switched_off.items()}
    own = (settings.method, _switched_on(settings))
    if any(model.applies(settings) and model.blank_table(settings) for model in MODELS):
        # Its library holds rates at that model's reference conditions, which mean nothing to the others.
        settings = settings.model_copy(update={"library": ()})
    models: list[type[Model]] = [Libraries, *MODELS]
    for model in models:
        for keys in model.alternatives(settings):
            other = settings.model_copy(update={**plain, **keys})
            if (other.method, _switched_on(other)) != own:
                yield other


def _switched_on(settings: PredictionSpec) -> list[str]:
    """The adjustments, which are chosen by keys of their own."""
    return [name_of(model) for model in MODELS if model.switched_off and model.applies(settings)]


def _rated(design: Design, rows: Sequence[BomRow], rater: Rater) -> Design | None:
    parts = rater.parts(rows)
    if rater.problems.has_errors:
        return None
    grouped = defaultdict(list)
    for part in parts:
        grouped[part.row.assembly].append(part)
    assemblies = tuple(replace(each, parts=tuple(grouped[each.id])) for each in design.assemblies)
    return replace(design, settings=rater.settings, assemblies=assemblies, statements=rater.statements(parts))


def _gathered(rows: Sequence[BomRow]) -> list[BomRow] | None:
    """Like rows as one, which changes no rate. None if too many remain."""
    alike: defaultdict[Hashable, list[BomRow]] = defaultdict(list)
    for row in rows:
        # A rule that names some of a row's designators takes their share of its quantity.
        each = row.quantity / len(row.designators) if row.designators else None
        alike[_likeness(row), designator_stems(row.designators), each].append(row)
        if len(alike) > MOST_COMPARED_ROWS:
            return None
    return [
        like[0]._replace(
            quantity=sum(row.quantity for row in like),
            designators=tuple(chain.from_iterable(row.designators for row in like)),
        )
        for like in alike.values()
    ]
