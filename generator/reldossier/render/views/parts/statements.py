"""What the models say of themselves, put into words."""

from dataclasses import dataclass

from reldossier.compute.parts_summary import Basis
from reldossier.records.statement import Setting, SmallTable, Statements, Value, Words, titled, titles_of
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice
from reldossier.render.views.parts.phrases import paragraph


@dataclass(frozen=True)
class PrintedTable:
    caption: str
    heads: tuple[str, ...]
    alignment: str
    rows: tuple[tuple[str, ...], ...]


def said(voice: Voice, value: Value) -> str:
    if isinstance(value, Words):
        return voice.t(value.key, **{name: said(voice, each) for name, each in value.values})
    if isinstance(value, Text | str):
        return voice.text(value)
    return voice.n.count(value) if isinstance(value, int) else voice.n.number(value)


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


def model_title(voice: Voice, statements: Statements) -> str:
    return voice.t("models.title_separator").join(said(voice, title) for title in titles_of(statements))


def model_summary(voice: Voice, statements: Statements) -> str:
    return paragraph(voice.t, *(said(voice, each.summary) for each in statements.values() if each.summary))


def provenance(voice: Voice, basis: Basis) -> list[str]:
    """Where the constants come from; or, in place of that, who has compared them with the standard."""
    t = voice.t
    remarks = [(name, t(each.remark)) for name, each in basis.citations.items() if each.remark]
    remarks += [
        (name, said(voice, each.provenance) if each.provenance else "")
        for name, each in basis.statements.items()
    ]
    sentences = (_checked(voice, basis, name) if name in basis.checks else text for name, text in remarks)
    return list(filter(None, sentences))


def _checked(voice: Voice, basis: Basis, name: str) -> str:
    t, check, title = voice.t, basis.checks[name], titled(basis.statements).get(name)
    named = (key for key in (f"parts.libraries.{name}", f"models.standards.{name}") if t.has(key))
    model = next(map(t, named), said(voice, title or name))
    return t("models.checked", model=model, by=check.by, date=voice.n.date(check.date), edition=check.edition)
