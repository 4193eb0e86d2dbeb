from collections.abc import Sequence

from reldossier.read.files import Files
from reldossier.records.bom import BomRow
from reldossier.records.parts import Part, RateSettings


def rate_rows(rows: Sequence[BomRow], settings: RateSettings, files: Files) -> tuple[Part, ...]:
    # PLACEHOLDER
    return tuple(Part(row, "unrated" if row.failure_rate is None else "rated") for row in rows)
