"""The blank library for a product: a model's columns, and a row for each part type that the product needs."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from reldossier.models.base import BlankTable, name_of
from reldossier.models.library.lookup import Lookup
from reldossier.models.mapping import key_of
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, handbook
from reldossier.models.registry import MODELS
from reldossier.problems import Problems
from reldossier.records.bom import BomRow
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.rules import NO_RATE

_MOST_NAMED = 6
# What a spreadsheet would turn into a number or a date, such as 001234, 12E5 or 3-12.
_NUMBER_LIKE = re.compile(r"\d[\d\s.,:/eE+%-]*")
Form = Callable[[PredictionSpec], BlankTable | None]


class BlankLibrary(NamedTuple):
    form: BlankTable
    headers: tuple[str, ...]
    rows: tuple[dict[str, str], ...]


class _Key(NamedTuple):
    """A row stands for a type or, where that is unknown, for a part number."""

    id: str = ""
    part_number: str = ""


def _gjb_299(settings: PredictionSpec) -> BlankTable:
    """Its parts-count method needs no model: a generic rate for the environment, times a quality factor."""
    rate = f"{settings.environment or 'failure_rate'} (1e-6/h)"
    return BlankTable(title="GJB/Z 299", headers=(rate, "pi_q"), settings=("method: parts-count",))


def library_forms() -> dict[str, Form]:
    """By the name that `reldossier library` takes."""
    forms: dict[str, Form] = {name_of(m): m.blank_table for m in MODELS if m.blank_table(PredictionSpec())}
    return forms | {"gjb-z-299": _gjb_299}


def blank_library(
    name: str, settings: PredictionSpec, rows: Sequence[BomRow], swapped_in: Sequence[str], problems: Problems
) -> BlankLibrary:
    """`swapped_in` are the rate ids that only scenarios use. The product's own libraries are not read."""
    form = library_forms()[name](settings)
    assert form, "only models with a form are listed"
    # Only the types are wanted, so what is wrong with their rates is no concern here.
    plain = settings.model_copy(update={"library": (HANDBOOK,), "environment": "GB"})
    parts = Lookup(plain, [handbook()], [], Problems()).parts(rows)
    users = _users([part for part in parts if part.is_counted], problems)
    for rate_id in swapped_in:
        if key_of(rate_id) not in (NO_RATE, *(key_of(key.id) for key in users)):
            users[_Key(rate_id)] = []
    order = {rate_id: place for place, rate_id in enumerate(handbook().by_id)}
    keys = sorted(users, key=lambda key: (order.get(key.id, len(order)), key))
    headers = ("id", "part_number", "description", "description_zh", *form.headers, "source", "used_by")
    return BlankLibrary(form, headers, tuple(_row(key, users[key], form) for key in keys))


def _users(parts: Sequence[Part], problems: Problems) -> dict[_Key, list[Part]]:
    """The parts that need a rate, by the row that would give it."""
    typed = {
        key_of(name) for part in parts if part.choice.rate_id for name in part.description.text.numbers()
    }
    users: defaultdict[_Key, list[Part]] = defaultdict(list)
    first: dict[_Key, _Key] = {}
    for part in (part for part in parts if part.row.failure_rate is None):
        # A part number's row comes before any type's, so it must not catch a part that has a type.
        names = (name for name in part.description.text.numbers() if not {"*", "?"} & set(name))
        number = next((name for name in names if key_of(name) not in typed), "")
        key = _Key(id=part.choice.rate_id) if part.choice.rate_id else _Key(part_number=number)
        if any(key):
            users[first.setdefault(_Key(*map(key_of, key)), key)].append(part)
        else:
            message = (
                "has neither a known type nor a part number of its own, so it gets no row; state its rate_id"
            )
            problems.warning(part.row.location, f"{part.called} {message}")
    return users


def _row(key: _Key, parts: Sequence[Part], form: BlankTable) -> dict[str, str]:
    known = handbook().by_id.get(key_of(key.id))
    family = known.type.family if known and known.type else ""
    named = list(dict.fromkeys(part.called for part in parts))
    return {
        **{
            name: f"'{cell}" if _NUMBER_LIKE.fullmatch(cell) else cell for name, cell in key._asdict().items()
        },
        "description": known.description.get("en") if known else "",
        "description_zh": known.description.get("zh") if known else "",
        **form.prefilled.get("", {}),
        **form.prefilled.get(family, {}),
        "used_by": " | ".join(named[:_MOST_NAMED]) + (" …" if len(named) > _MOST_NAMED else ""),
    }
