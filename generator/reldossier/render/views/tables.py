"""How each table was read: its rows, and what became of every column."""

from dataclasses import dataclass

from reldossier.records.tables import ColumnReading, ColumnUse, TableReading
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject

_USES: tuple[ColumnUse, ...] = ("header", "content", "stated", "selects", "ignored", "in-doubt", "no-bearing")
_MOST_NAMED = 30


@dataclass(frozen=True)
class TableView:
    """`columns` has a sentence for each way in which columns were used."""

    name: str
    rows: str
    columns: tuple[str, ...]


def view(subject: Subject) -> tuple[TableView, ...]:
    return tuple(table_view(reading, subject.voice) for reading in subject.results.tables)


def table_view(reading: TableReading, voice: Voice) -> TableView:
    t = voice.t
    rows = t("tables.rows", count=reading.rows, line=reading.header_line)
    if reading.skipped:
        kinds = [t(f"tables.skipped.{reason}", count=count) for reason, count in reading.skipped.items()]
        rows += " " + t("tables.left_out", kinds=t.listed(kinds))
    sentences = []
    for use in _USES:
        named = list(dict.fromkeys(_column(each, voice) for each in reading.columns if each.use == use))
        if len(named) > _MOST_NAMED:
            named[_MOST_NAMED - 2 : -1] = ["…"]
        if named:
            sentences.append(t(f"tables.uses.{use}", columns=t.listed(named)))
    name = t("tables.sheet", file=reading.file, sheet=reading.sheet) if reading.sheet else reading.file
    return TableView(name, rows, tuple(sentences))


def _column(column: ColumnReading, voice: Voice) -> str:
    if column.column is None or (column.header == column.column and not column.unit):
        return column.header
    times = column.multiplier
    factor = f"× {voice.n.count(times)}" if times >= 1 else f"÷ {voice.n.count(round(1 / times))}"
    scale = " ".join(filter(None, [factor * (times != 1), column.unit]))
    return f"{column.header} → {column.column}" + (f" ({scale})" if scale else "")
