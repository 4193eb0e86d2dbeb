"""What the models say of themselves, put into words."""

from dataclasses import dataclass

from reldossier.compute.parts_summary import Basis
from reldossier.records.statement import Setting, SmallTable, Value, Words
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice


@dataclass(frozen=True)
class PrintedTable:
    caption: str
    heads: tuple[str, ...]
    alignment: str
    rows: tuple[tuple[str, ...], ...]


def said(voice: Voice, value: Value) -> str:
    if isinstance(value, Words):
        return voice.t(value.key, **{name: said(voice, each) for name, each in value.values})
    return voice.text(value) if isinstance(value, Text | str) else voice.n.number(value)


def stated_tables(voice: Voice, basis: Basis) -> tuple[PrintedTable, ...]:
    """The choices of all its models in one table, and then the models' own."""
    t, statements = voice.t, basis.statements.values()
    rows = tuple(_setting(voice, setting) for each in statements for setting in each.settings)
    choices = PrintedTable(t("models.choices"), (t("models.choice"), t("models.value")), "ll", rows)
    own = [_table(voice, table) for each in statements for table in each.tables]
    return (choices, *own) if rows else tuple(own)


def _setting(voice: Voice, setting: Setting) -> tuple[str, str]:
    value = said(voice, setting.value)
    return said(voice, setting.label), voice.t("models.default", value=value) if setting.is_default else value


def _table(voice: Voice, table: SmallTable) -> PrintedTable:
    return PrintedTable(
        caption=said(voice, table.caption),
        heads=tuple(said(voice, head) for head in table.heads),
        alignment="l".ljust(len(table.heads), "r"),
        rows=tuple(tuple(said(voice, cell) for cell in row) for row in table.rows),
    )
