"""How each table was read, for the terminal."""

from collections.abc import Iterator

from reldossier.records.tables import TableReading
from reldossier.render.language.voice import Voice
from reldossier.render.views.tables import table_view


def reading_lines(reading: TableReading, voice: Voice) -> Iterator[str]:
    view = table_view(reading, voice)
    yield f"{view.name}: {view.rows}"
    yield from (f"  {line}" for line in view.columns)
