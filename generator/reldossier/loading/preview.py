"""A parts list on its own, read and rated as a new product would have it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from reldossier.models import STARTING_LIBRARY, PredictionSpec, Rater
from reldossier.problems import InputError, Location, Problem, Problems
from reldossier.read.bom import read_bom
from reldossier.read.files import Files
from reldossier.read.validation import describe
from reldossier.records.bom import BomSource, Layout, SkippedLine
from reldossier.records.parts import Part
from reldossier.records.product import SourceFile
from reldossier.records.spec import NOWHERE


class Preview(NamedTuple):
    data: bytes
    layout: Layout
    parts: tuple[Part, ...]
    skipped: tuple[SkippedLine, ...]
    warnings: tuple[Problem, ...]


def preview(file: Path, options: Mapping[str, Any]) -> Preview:
    """Raises InputError if the file cannot be read. A fault in the rating is only a warning here,
    since the product's own libraries may settle it."""
    try:
        how = BomSource.model_validate(dict(options))
    except ValidationError as refusal:
        raise InputError(Problem("error", NOWHERE, describe(error)) for error in refusal.errors()) from None
    problems = Problems()
    source = Files(file.resolve().parent, problems).read(file.resolve().name, Location(str(file)))
    bom = read_bom(SourceFile(str(file), source.data), how, problems) if source else None
    if source is None or bom is None or bom.layout is None or problems.has_errors:
        raise InputError(problems)
    settings = PredictionSpec(library=(STARTING_LIBRARY,), environment="GB")
    parts = Rater(settings, Files(file.parent, problems)).parts(bom.rows)
    warnings = tuple(problem._replace(severity="warning") for problem in problems)
    return Preview(source.data, bom.layout, parts, bom.skipped, warnings)
