"""`prediction.telcordia`, and the constants that it chooses among."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator

from reldossier.records.design import PredictionSpec
from reldossier.records.spec import Positive, PositiveCount, Spec, Typed
from reldossier.resources import shipped_yaml

METHOD = "telcordia"
TABLED_ISSUE = 4
"""The issue whose environment factors are built in."""


def constants() -> Any:
    return shipped_yaml(Path(__file__).with_name("constants.yaml"))


def level_named(name: str) -> str | None:
    """The key of a quality level that is written as II, ii, Ⅱ, 2 or Level II."""
    plain = name.lower().removeprefix("level").strip(" -")
    plain = {"1": "i", "2": "ii", "3": "iii", "ⅰ": "i", "ⅱ": "ii", "ⅲ": "iii"}.get(plain, plain)
    return plain if plain in constants()["quality_levels"] else None


def _level(name: str) -> str:
    if (level := level_named(name)) is None:
        raise ValueError("expected 0, I, II or III")
    return level


class TelcordiaChoices(Spec):
    issue: PositiveCount
    """Of SR-332, from which the library's rates are taken."""
    quality_level: Annotated[Typed, BeforeValidator(str), AfterValidator(_level)] | None = None
    """0, I, II or III, for the parts that state no `quality` of their own."""
    quality_factor: Positive | None = None
    """πQ, in place of quality_level."""
    environment_factor: Positive | None = None
    """πE. Left out, Issue 4 takes it from `environment`: GB, GF or GM."""

    def faults(self) -> Iterator[tuple[str, str]]:
        if self.issue > TABLED_ISSUE:
            yield "issue", f"found {self.issue}; expected 1 to {TABLED_ISSUE}"
        if self.quality_level is None and self.quality_factor is None:
            yield "telcordia", "the key 'quality_level' is missing; expected 0, I, II or III"
        elif self.quality_level is not None and self.quality_factor is not None:
            yield "quality_factor", "found beside quality_level; expected only one of them"


class TelcordiaSettings(PredictionSpec):
    telcordia: TelcordiaChoices | None = None
    """Needed with `method: telcordia`."""
