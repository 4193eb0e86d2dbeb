"""Plots and formulas, each under a key of all that it is drawn from, so that a build can keep them."""

import contextlib
import dataclasses
import hashlib
import importlib
import io
import pickle
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from functools import lru_cache
from typing import Any

from reldossier.records.audience import is_withheld
from reldossier.records.spec import Spec
from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.formulas import typeset

Keeper = Callable[[str, Callable[[], bytes]], bytes]
"""Returns the SVG that it has under the key, or else calls for it."""
_keeper: ContextVar[Keeper | None] = ContextVar("keeper", default=None)


@contextlib.contextmanager
def kept_by(keeper: Keeper) -> Iterator[None]:
    token = _keeper.set(keeper)
    try:
        yield
    finally:
        _keeper.reset(token)


def formula_svg(latex: str) -> bytes:
    keeper = _keeper.get()
    return keeper(_key("formula", latex), lambda: typeset(latex)) if keeper else typeset(latex)


def plot_svg(plot: str, voice: Voice, *data: Any) -> bytes:
    """`plot` is module.function under render/plots.

    Editions differ in their withheld fields, so they share a plot that can be drawn without these.
    A plot that reads one meets an AttributeError, and is drawn from the whole data and never kept.
    """
    if keeper := _keeper.get():
        with contextlib.suppress(AttributeError, pickle.PicklingError):
            shared = _without_withheld(data)
            return keeper(_key(plot, _voice_key(voice), shared), lambda: _draw(plot, voice, *shared))
    return _draw(plot, voice, *data)


def _draw(plot: str, voice: Voice, *data: Any) -> bytes:
    from reldossier.render.plots.canvas import draw

    module, function = plot.split(".")
    return draw(getattr(importlib.import_module(f"reldossier.render.plots.{module}"), function), voice, *data)


def _without_withheld(value: Any) -> Any:
    """A copy whose records lack those fields altogether. With blanks, a plot could go wrong in silence."""
    if dataclasses.is_dataclass(value):
        copy = object.__new__(type(value))
        for field in dataclasses.fields(value):
            if not is_withheld(field):
                object.__setattr__(copy, field.name, _without_withheld(getattr(value, field.name)))
        return copy
    if type(value) is dict:
        return {key: _without_withheld(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        items = map(_without_withheld, value)
        return type(value)(items) if type(value) in (tuple, list) else type(value)(*items)
    return value


@lru_cache(maxsize=1)
def _voice_key(voice: Voice) -> str:
    return _key(voice)


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """A spec by what it says, and not by the lines where it stands."""
        if isinstance(value, Spec):
            return tuple, ([type(value), *value, *sorted(value.model_fields_set)],)
        return NotImplemented


def _key(*values: object) -> str:
    """Equal keys mean equal values. Equal values that hold sets may differ in key, which costs only time."""
    pickled = io.BytesIO()
    pickler = _Pickler(pickled)
    pickler.fast = True  # or the bytes would tell which equal strings are one object
    pickler.dump(values)
    return hashlib.sha256(pickled.getvalue()).hexdigest()
