"""Jinja2, set up so that whatever a template prints stays text."""

import contextlib
import traceback
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.runtime import Context
from markupsafe import Markup

from reldossier.problems import InputError, Location, Problem, SetupError
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.escaping import attribute, inline, prose
from reldossier.render.typesetting.overrides import Loader, check_overrides, own_templates
from reldossier.render.views.claims import ClaimCells
from reldossier.resources import TEMPLATES


def render_template(name: str, voice: Voice, **values: Any) -> str:
    own = own_templates(voice.root)
    if own:
        check_overrides(own)
    try:
        template = _environment(own, _files_in(own)).get_template(name)
        return template.render(
            values,
            t=voice.t,
            n=voice.n,
            text=voice.text,
            assembly=voice.assembly,
            language=voice.language,
            claim_cells=ClaimCells(voice),
        )
    except (InputError, SetupError):
        raise
    except Exception as fault:
        location = _own_line(fault, own) if own else None
        if location is None:
            raise
        message = f"this template fails: {type(fault).__name__}: {fault}"
        if isinstance(fault, RecursionError):
            message = "this template extends, includes or calls itself; a built-in one is builtin/<name>"
        raise InputError([Problem("error", location, message)]) from None


def compile_chapters(root: Path) -> None:
    """Ahead of their use. A fault in a catalogue's own is told when it is rendered."""
    own = own_templates(root)
    environment = _environment(own, _files_in(own))
    for path in TEMPLATES.glob("chapters/*/*.j2"):
        with contextlib.suppress(jinja2.TemplateError, InputError):
            environment.get_template(path.relative_to(TEMPLATES).as_posix())


def _files_in(own: Path | None) -> tuple[str, ...]:
    return tuple(sorted(map(str, own.rglob("*")))) if own else ()


def _own_line(fault: Exception, own: Path) -> Location | None:
    """The innermost line of a catalogue's template that led to the fault."""
    for frame in reversed(traceback.extract_tb(fault.__traceback__)):
        if Path(frame.filename).is_relative_to(own):
            return Location(Path(frame.filename).relative_to(own.parent).as_posix(), frame.lineno or 1)
    # A built-in template misses a macro or a value that an override has dropped.
    if isinstance(fault, jinja2.UndefinedError) and (overrides := sorted(own.rglob("*.j2"))):
        named = (path for path in overrides if repr(path.relative_to(own).as_posix()) in str(fault))
        return Location(next(named, own).relative_to(own.parent).as_posix())
    return None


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
    environment = jinja2.Environment(
        loader=Loader(own),
        autoescape=True,
        finalize=_as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(attribute=attribute, prose=prose, apply=lambda value, call: call(value))
    return environment
