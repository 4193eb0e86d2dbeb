"""Finding a template: a catalogue's own comes first, under today's name or the one that it had in 0.1.0."""

import contextlib
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import jinja2
import yaml

from reldossier.problems import InputError, Location, Problem, Problems
from reldossier.resources import DATA, TEMPLATES

BUILT_IN = "builtin/"
IMPORTED_ONLY = "former/"
_COMMENT = re.compile(r"\{#.*?#\}", re.DOTALL)
_EXTENDS = re.compile(r"""\{%[-+]?\s*extends\s+["']([^"']+)["']\s*[-+]?%\}""")


@dataclass(frozen=True)
class Former:
    """An entry of data/former_templates.yaml."""

    name: str
    today: str
    given: tuple[str, ...]
    when: str | None

    def as_included(self, source: str) -> str:
        """With what its includer did for it, put on the first line so that the lines keep their numbers."""
        given = "".join(f"{{% {statement} +%}}" for statement in self.given)
        return f"{given}{{% if {self.when} +%}}{source}{{% endif %}}" if self.when else given + source


class Loader(jinja2.BaseLoader):
    """The shipped templates are also reachable as builtin/<name>."""

    def __init__(self, own: Path | None) -> None:
        self._own = jinja2.FileSystemLoader([own] if own else [])
        self._shipped = jinja2.FileSystemLoader(TEMPLATES)

    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str | None, Callable[[], bool] | None]:
        name = template.removeprefix(BUILT_IN)
        former = next((each for each in _former() if name in (each.name, each.today)), None)
        today = former.today if former else name
        if name == template:
            with contextlib.suppress(jinja2.TemplateNotFound):
                return self._own_source(environment, today)
            if former:
                with contextlib.suppress(jinja2.TemplateNotFound):
                    source, path, is_current = self._own_source(environment, former.name)
                    return former.as_included(source), path, is_current
        return self._shipped.get_source(environment, today)

    def _own_source(self, environment: jinja2.Environment, name: str) -> tuple[str, str, Callable[[], bool]]:
        try:
            source, path, is_current = self._own.get_source(environment, name)
        except UnicodeDecodeError as fault:
            location = Location(f"templates/{name}", fault.object.count(b"\n", 0, fault.start) + 1)
            message = "this is not UTF-8 text; save the file as UTF-8"
            raise InputError([Problem("error", location, message)]) from None
        return source.removeprefix("\ufeff"), path, is_current


def own_templates(root: Path | None) -> Path | None:
    """None in reldossier's own repository, whose templates/ holds the shipped ones."""
    own = root / "templates" if root else None
    return own if own and own.is_dir() and own.resolve() != TEMPLATES else None


def check_overrides(own: Path) -> None:
    """Raises InputError for templates that extend themselves, or that a former name leaves without effect."""
    problems = Problems()
    _check_circles(own, problems)
    for former in _former():
        if not (own / former.name).is_file():
            continue
        location = Location(f"templates/{former.name}")
        if (own / former.today).is_file():
            problems.error(
                location, f"templates/{former.today} replaces the same template; keep one of the two"
            )
        elif former.today.startswith(IMPORTED_ONLY) and not _is_imported(former.name, own):
            problems.error(
                location,
                "the built-in templates no longer use these macros, and none of yours imports them; "
                "make the change in templates/wording/ or in the chapter's template, and remove this file",
            )
    problems.raise_errors()


def _check_circles(own: Path, problems: Problems) -> None:
    today = {former.name: former.today for former in _former()}
    parents: dict[str, tuple[str, Location]] = {}
    for path in sorted(filter(Path.is_file, own.rglob("*.j2"))):
        name, source = path.relative_to(own).as_posix(), path.read_bytes().decode(errors="replace")
        source = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), source)
        if match := _EXTENDS.search(source):
            location = Location(f"templates/{name}", source.count("\n", 0, match.start()) + 1)
            parents[today.get(name, name)] = today.get(match[1], match[1]), location
    for name, (parent, location) in parents.items():
        ancestors = [parent]
        while ancestors[-1] in parents and ancestors[-1] != name and len(ancestors) <= len(parents):
            ancestors.append(parents[ancestors[-1]][0])
        if ancestors[-1] == name:
            through = f", through {parent}" if parent != name else ""
            problems.error(
                location, f'this template extends itself{through}; the built-in one is "{BUILT_IN}{name}"'
            )


def _is_imported(name: str, own: Path) -> bool:
    others = (path for path in own.rglob("*.j2") if path != own / name and path.is_file())
    return any(name.encode() in path.read_bytes() for path in others)


@cache
def _former() -> tuple[Former, ...]:
    table = yaml.safe_load((DATA / "former_templates.yaml").read_bytes())
    return tuple(
        Former(name, today, tuple(table["given"].get(name, ())), table["when"].get(name))
        for name, today in table["names"].items()
    )
