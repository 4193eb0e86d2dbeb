"""Jinja2, set up so that whatever a template prints stays text."""

import traceback
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.runtime import Context
from markupsafe import Markup

from reldossier.problems import InputError, Location, Problem
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.escaping import attribute, inline, prose
from reldossier.resources import TEMPLATES


def render_template(name: str, voice: Voice, **values: Any) -> str:
    """A catalogue's templates/ comes first; the shipped ones are also reachable as builtin/<name>."""
    own = voice.root / "templates" if voice.root else None
    if own and (not own.is_dir() or own.resolve() == TEMPLATES):
        own = None
    names = tuple(sorted(map(str, own.rglob("*")))) if own else ()
    try:
        template = _environment(own, names).get_template(name)
        return template.render(
            values, t=voice.t, n=voice.n, text=voice.text, assembly=voice.assembly, language=voice.language
        )
    except (jinja2.TemplateError, KeyError, TypeError) as fault:
        frames = traceback.extract_tb(fault.__traceback__)
        at = next(
            (frame for frame in reversed(frames) if own and Path(frame.filename).is_relative_to(own)), None
        )
        if own is None or at is None:
            raise
        location = Location(Path(at.filename).relative_to(own.parent).as_posix(), at.lineno or 1)
        message = f"this template fails: {type(fault).__name__}: {fault}"
        raise InputError([Problem("error", location, message)]) from None


@jinja2.pass_context
def _as_text(context: Context, value: object) -> Markup:
    if isinstance(value, Markup):
        return value
    if isinstance(value, Text):
        value = value.get(context["language"])
    if isinstance(value, jinja2.Undefined | str) or type(value) is int:
        return inline(str(value))
    raise TypeError(f"{value!r} must be formatted before it is printed")


@lru_cache(maxsize=4)
def _environment(own: Path | None, _own_files: tuple[str, ...]) -> jinja2.Environment:
    """`_own_files` renews the environment when an override comes or goes; Jinja notices edits itself."""
    shipped = jinja2.FileSystemLoader(TEMPLATES)
    loaders: list[jinja2.BaseLoader] = [jinja2.FileSystemLoader(own)] if own else []
    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader([*loaders, shipped, jinja2.PrefixLoader({"builtin": shipped})]),
        autoescape=True,
        finalize=_as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(attribute=attribute, prose=prose, apply=lambda value, call: call(value))
    return environment
