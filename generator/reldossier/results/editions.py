"""The customer edition, made by taking data out, so that no template can let it slip."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from reldossier.compute.parts_summary import Basis
from reldossier.records.audience import is_withheld
from reldossier.records.parts import Citation
from reldossier.records.product import Section
from reldossier.records.spec import Spec
from reldossier.records.text import Text
from reldossier.results.product import Results
from reldossier.results.secrets import numbered_assemblies
from reldossier.results.studies import Studies

_UNNAMED_LIBRARY = "unnamed"  # worded under parts.libraries
_UNNAMED_SOURCE = Citation("parts.unnamed_source")


def for_customer(results: Results, name_of: Callable[[int], str] = str) -> Results:
    """A copy in which every field marked `withheld` holds its blank, at any depth.

    An assembly that has only its part number for a name is called by its place, as `name_of` words it.
    """
    other_ids = numbered_assemblies(results)
    shown: Results = _blanked(results, other_ids)
    if prediction := shown.prediction:
        assemblies = dict(prediction.assemblies)
        for place, (name, each) in enumerate(prediction.assemblies.items(), 1):
            if name in other_ids.values() and not each.name:
                assemblies[name] = dataclasses.replace(each, name=Text.of(name_of(place)))
        shown = dataclasses.replace(shown, prediction=dataclasses.replace(prediction, assemblies=assemblies))
    if studies := shown.studies:
        scenarios = tuple(each for each in studies.scenarios if each.open_name)
        shown = dataclasses.replace(shown, studies=dataclasses.replace(studies, scenarios=scenarios))
    if parts := shown.parts:
        bases = tuple(map(_without_file_names, parts.bases))
        shown = dataclasses.replace(shown, parts=dataclasses.replace(parts, bases=bases))
    return shown


def with_sections(results: Results, sections: Sequence[Section] | None) -> Results:
    """With a tender's choice of sections in place of the product's, if it makes one."""
    if sections is None:
        return results
    return dataclasses.replace(results, about=dataclasses.replace(results.about, sections=tuple(sections)))


def chosen_sections(results: Results) -> tuple[Section, ...]:
    """Schemes need no asking for where the product has nothing else."""
    has_evidence = results.prediction or results.field or results.lab_tests
    return results.about.sections if has_evidence else (*results.about.sections, "schemes")


def only_chosen(results: Results) -> Results:
    """Without the figures of the sections that were not asked for, so that no download holds them."""
    chosen, field = chosen_sections(results), results.field
    if field and "fleet" not in chosen:
        field = dataclasses.replace(field, weibull=None, trend=None)
    return dataclasses.replace(
        results,
        field=field,
        studies=_chosen_studies(results.studies, chosen),
        outlook=results.outlook if "outlook" in chosen else None,
        schemes=results.schemes if "schemes" in chosen else None,
        printed=results.printed if "reconciliation" in chosen else (),
    )


def _chosen_studies(studies: Studies | None, chosen: Sequence[Section]) -> Studies | None:
    if studies and "studies" in chosen:
        return studies if "scenarios" in chosen else dataclasses.replace(studies, scenarios=())
    if studies and studies.scenarios and "scenarios" in chosen:
        return dataclasses.replace(
            studies, temperature=(), environment=(), curve=(), mission=None, derating=None
        )
    return None


def _blanked(value: Any, other_ids: Mapping[str, str]) -> Any:
    if isinstance(value, str):
        return other_ids.get(value, value)
    if dataclasses.is_dataclass(value) and not isinstance(value, type | Text):
        changes = {
            field.name: field.metadata["blank"]
            if is_withheld(field)
            else _blanked(getattr(value, field.name), other_ids)
            for field in dataclasses.fields(value)
            if field.init
        }
        return dataclasses.replace(value, **changes)
    if isinstance(value, Spec) and other_ids:
        return value.model_copy(update={name: _blanked(item, other_ids) for name, item in value})
    if isinstance(value, Mapping):
        return {other_ids.get(key, key): _blanked(item, other_ids) for key, item in value.items()}
    if isinstance(value, tuple | list):
        items = [_blanked(item, other_ids) for item in value]
        return type(value)(items) if type(value) in (tuple, list) else type(value)(*items)
    return value


def _without_file_names(basis: Basis) -> Basis:
    """A library without a citation is a file of the user's, whose name may give a supplier away."""
    built_in = tuple(name for name in basis.libraries if name in basis.citations)
    if built_in == basis.libraries:
        return basis
    return basis._replace(
        libraries=(*built_in, _UNNAMED_LIBRARY),
        citations={**basis.citations, _UNNAMED_LIBRARY: _UNNAMED_SOURCE},
    )
