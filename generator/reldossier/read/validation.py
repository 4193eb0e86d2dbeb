"""A YAML tree against its schema, with every fault located and worded."""

import re
from typing import Any, TypeVar, cast

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from reldossier.problems import Problems, did_you_mean
from reldossier.records.product import FORMAT
from reldossier.records.spec import LocatedList, LocatedMap, Spec, locate

AnySpec = TypeVar("AnySpec", bound=Spec)

_MAPPING = "keys with values"
_EXPECTED = {
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "dict_type": _MAPPING,
    "list_type": "a list, as in [a, b]",
    "model_attributes_type": _MAPPING,
    "model_type": _MAPPING,
    "string_type": "text",
    "tuple_type": "a list, as in [a, b]",
}


def validate(schema: type[AnySpec], tree: LocatedMap, problems: Problems) -> AnySpec | None:
    """The validated record. After errors it holds what was sound, so that reading can go on; or is None."""
    if _is_newer(tree, problems):
        return None
    report = True
    while True:
        try:
            return schema.model_validate(tree, context=problems)
        except ValidationError as refusal:
            errors = refusal.errors()
        for error in errors if report else ():
            problems.error(locate(tree, _path(error)), describe(error))
        report = False
        # From the end, so that taking out a list item moves none that is still to go.
        if not sum(_take_out(tree, error["loc"]) for error in reversed(errors)):
            return None


def describe(error: ErrorDetails) -> str:
    """One of pydantic's errors as: key, value found, what was expected."""
    key = next((step for step in reversed(_path(error)) if isinstance(step, str)), "")
    context, found = error.get("ctx", {}), error["input"]
    if error["type"] in ("missing", "union_tag_not_found"):
        return f"the key {key!r} is missing"
    if error["type"] in ("literal_error", "union_tag_invalid"):
        choices = context.get("expected") or context["expected_tags"]
        found = context.get("tag", found)
        expected = f"expected {choices}" + did_you_mean(str(found), re.findall(r"'([^']*)'", choices))
    elif error["type"] == "value_error":
        expected = str(context["error"])
    elif error["type"] in _EXPECTED:
        expected = f"expected {_EXPECTED[error['type']]}"
    else:
        expected = error["msg"].replace("Input should be", "expected")
    return f"{key}: found {_shown(found)}; {expected}" if key else expected


def with_defaults(tree: LocatedMap, defaults: LocatedMap) -> LocatedMap:
    """`tree` with the keys that it lacks taken from `defaults`. Its rules come before theirs."""
    merged = _overlaid(tree, defaults)
    for key in ("prediction", "field", "document"):
        own, common = tree.get(key), defaults.get(key)
        if own is None and isinstance(common, LocatedMap):  # as when all its lines are commented out
            merged[key], merged.locations[key] = common, defaults.locations[key]
        elif isinstance(own, LocatedMap) and isinstance(common, LocatedMap):
            merged[key] = _overlaid(own, common)
            for name in ("rules", "stresses"):
                if own.get(name) is None and name in common:
                    merged[key][name], merged[key].locations[name] = common[name], common.locations[name]
                if isinstance(own.get(name), LocatedList) and isinstance(common.get(name), LocatedList):
                    merged[key][name] = rules = LocatedList(own[name].location)
                    rules += own[name] + common[name]
                    rules.locations = own[name].locations + common[name].locations
    return merged


def _overlaid(own: LocatedMap, common: LocatedMap) -> LocatedMap:
    merged = LocatedMap(own.location)
    merged.update({**common, **own})
    merged.locations = {key: (own if key in own else common).locations[key] for key in merged}
    return merged


def _is_newer(tree: LocatedMap, problems: Problems) -> bool:
    stated = str(tree.get("format"))
    newer = stated.isdecimal() and float(stated) > FORMAT
    if newer:
        message = f"format: found {stated}; this release reads format {FORMAT}. Upgrade reldossier"
        problems.error(tree.locations["format"], message)
    return newer


def _path(error: ErrorDetails) -> tuple[str | int, ...]:
    discriminator = error.get("ctx", {}).get("discriminator")
    return (*error["loc"], discriminator.strip("'")) if discriminator else error["loc"]


def _shown(value: object) -> str:
    if isinstance(value, dict | list):
        return "a mapping" if isinstance(value, dict) else "a list"
    return "nothing" if value is None else repr(str(value)[:80])


def _take_out(tree: LocatedMap, path: tuple[str | int, ...]) -> bool:
    """Remove the deepest value on the path. A map keeps the key's location, as a sign that it was there."""
    holder: Any = None
    last: str | int = ""
    current: Any = tree
    for step in path:
        if (isinstance(current, LocatedMap) and step in current) or (
            isinstance(current, LocatedList) and isinstance(step, int) and step < len(current)
        ):
            holder, last, current = current, step, cast(Any, current)[step]
    if holder is None:
        return False
    del holder[last]
    if isinstance(holder, LocatedList):
        del holder.locations[int(last)]
    return True
