"""The handbook's parts-count table (Appendix A), whose ids are those of `rate_id` and `covers`."""

import csv
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import cast

from reldossier.models.mapping import Library, TypeMap
from reldossier.records.parts import Citation, LibraryEntry
from reldossier.records.rating import Evidence
from reldossier.records.rules import COMMON_ENVIRONMENTS, RateSettings
from reldossier.records.text import Text

HANDBOOK = "mil-hdbk-217f"
FOLDER = Path(__file__).parent


def csv_rows(path: Path) -> Iterator[dict[str, str]]:
    return csv.DictReader(path.read_text("utf-8").splitlines())


@cache
def quality_groups() -> dict[str, dict[str, float]]:
    """The factors by group and level. A commercial part takes the last level of its group."""
    groups: dict[str, dict[str, float]] = {}
    for row in csv_rows(FOLDER / "quality-factors.csv"):
        groups.setdefault(row["quality_group"], {})[row["level"]] = float(row["pi_q"])
    return groups


def is_single_source(entry: LibraryEntry, level: str) -> bool:
    """Whether the row, or its quality factor, rests on one transcription."""
    by_quality = bool(level) and any(entry.quality_factors is levels for levels in _single_source_groups())
    return entry.evidence == "one-source" or by_quality


@cache
def _single_source_groups() -> list[dict[str, float]]:
    rows = csv_rows(FOLDER / "quality-factors.csv")
    return [quality_groups()[row["quality_group"]] for row in rows if row["agreement"] == "one-source"]


def with_handbook(settings: RateSettings) -> dict[str, tuple[str, ...]]:
    """The key that lets a product be shown by the handbook, if it has an environment but no library."""
    return {"library": (HANDBOOK,)} if settings.environment and not settings.library else {}


@cache
def handbook() -> Library:
    library = Library(HANDBOOK, TypeMap(FOLDER / "mapping.yaml"))
    for row in csv_rows(FOLDER / "parts-count.csv"):
        doubted = row["agreement"] in ("one-source", "conflict")
        entry = LibraryEntry(
            library=HANDBOOK,
            id=row["id"],
            description=Text.of({"en": row["description"], "zh": row["description_zh"]}),
            rates={code: float(row[code]) for code in COMMON_ENVIRONMENTS if row[code]},
            quality_factors=quality_groups().get(row["quality_group"], {}),
            evidence=cast(Evidence, row["agreement"] if doubted else row["basis"]),
            source=Text.of(f"MIL-HDBK-217F, {row['section']}"),
            type=library.types.types[row["id"]],
            citation=Citation(source="parts.handbook_source", remark="parts.handbook"),
        )
        library.add(entry)
    return library
