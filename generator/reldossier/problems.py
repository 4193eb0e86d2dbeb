"""Faults in the input, as values that know where they are."""

import difflib
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple


class Location(NamedTuple):
    """`file` is relative to the catalogue, with forward slashes. In a workbook, `line` is the row."""

    file: str
    line: int = 1
    sheet: str | None = None


class Problem(NamedTuple):
    severity: Literal["error", "warning", "note"]
    location: Location
    message: str

    def __str__(self) -> str:
        file, line, sheet = self.location
        place = f"sheet {sheet!r}, row {line}: " if sheet else ""
        return f"{file}:{line}: {self.severity}: {place}{self.message}"


class InputError(Exception):
    """The input cannot be used. `problems` holds everything found in the run, warnings included."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class SetupError(Exception):
    """The machine lacks something or refuses it. The message names the cure."""


class Problems:
    """Gathers problems, each once, so that one run can report them all."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def error(self, location: Location, message: str) -> None:
        self._found[Problem("error", location, message)] = None

    def warning(self, location: Location, message: str) -> None:
        self._found[Problem("warning", location, message)] = None

    def extend(self, problems: Iterable[Problem]) -> None:
        self._found.update(dict.fromkeys(problems))

    def __iter__(self) -> Iterator[Problem]:
        return iter(sorted(self._found, key=lambda problem: problem.location[:2]))

    @property
    def has_errors(self) -> bool:
        return has_errors(self._found)

    def raise_errors(self) -> None:
        if self.has_errors:
            raise InputError(self)


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(problem.severity == "error" for problem in problems)


def did_you_mean(found: str, known: Iterable[str]) -> str:
    """The tail of a message that names the likely spelling, or nothing."""
    by_folded = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(found.casefold(), by_folded, n=1)
    return f"; did you mean {by_folded[close[0]]!r}?" if close else ""
