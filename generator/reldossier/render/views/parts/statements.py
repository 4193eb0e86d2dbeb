"""What the models say of themselves, put into words."""

from collections.abc import Sequence
from dataclasses import dataclass

from reldossier.compute.parts_summary import Basis
from reldossier.records.statement import (
    Setting,
    SmallTable,
    Statements,
    Value,
    Words,
    titled,
    titles_of,
    words,
)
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


def only_choice(voice: Voice, basis: Basis) -> str | None:
    """A single choice is a sentence, and no table."""
    rows = _choices(voice, basis)
    return voice.t("models.only_choice", label=rows[0][0], value=rows[0][1]) if len(rows) == 1 else None


def stated_tables(voice: Voice, basis: Basis) -> tuple[PrintedTable, ...]:
    """The choices of all its models in one table, and then the models' own."""
    t, statements = voice.t, basis.statements.values()
    rows = _choices(voice, basis)
    choices = PrintedTable(t("models.choices"), (t("models.choice"), t("models.value")), "ll", rows)
    own = [_table(voice, table) for each in statements for table in each.tables]
    return (choices, *own) if len(rows) > 1 else tuple(own)


def _choices(voice: Voice, basis: Basis) -> tuple[tuple[str, str], ...]:
    return tuple(_setting(voice, basis, one) for each in basis.statements.values() for one in each.settings)


def _setting(voice: Voice, basis: Basis, setting: Setting) -> tuple[str, str]:
    """A model knows an assembly only by its id, which it passes as {assembly}."""
    values = dict(setting.label.values)
    if isinstance(name := values.get("assembly"), str):
        values["assembly"] = basis.assemblies.get(name, name) if basis.product else voice.assembly(name)
    label, value = said(voice, words(setting.label.key, **values)), said(voice, setting.value)
    return label, voice.t("models.default", value=value) if setting.is_default else value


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


def caveats(voice: Voice, basis: Basis) -> list[str]:
    return [said(voice, caveat) for each in basis.statements.values() for caveat in each.caveats]


def limits_of_sources(voice: Voice, bases: Sequence[Basis]) -> list[str]:
    """For a buyer: who has compared constants with their standard, and one sentence on all the others."""
    checked, unchecked = [], []
    for basis in bases:
        remarked = {name for name, remark in _remarks_on_sources(voice, basis) if remark}
        for name in dict.fromkeys([*basis.citations, *basis.statements]):
            if name in basis.checks:
                checked.append(_checked(voice, basis, name))
            elif name in remarked:
                unchecked.append(_standard(voice, basis, name))
    models = voice.t.listed(dict.fromkeys(unchecked))
    return [
        *dict.fromkeys(checked),
        *([voice.t("models.secondary_sources", models=models)] if models else []),
    ]


def provenance(voice: Voice, basis: Basis) -> list[str]:
    """Where the constants come from; or, in place of that, who has compared them with the standard."""
    remarks = _remarks_on_sources(voice, basis)
    sentences = (_checked(voice, basis, name) if name in basis.checks else text for name, text in remarks)
    return list(filter(None, sentences))


def _remarks_on_sources(voice: Voice, basis: Basis) -> list[tuple[str, str]]:
    remarks = [(name, voice.t(each.remark)) for name, each in basis.citations.items() if each.remark]
    remarks += [
        (name, said(voice, each.provenance) if each.provenance else "")
        for name, each in basis.statements.items()
    ]
    return remarks


def _standard(voice: Voice, basis: Basis, name: str) -> str:
    t, title = voice.t, titled(basis.statements).get(name)
    named = (key for key in (f"models.standards.{name}", f"parts.libraries.{name}") if t.has(key))
    return next(map(t, named), said(voice, title or name))


def _checked(voice: Voice, basis: Basis, name: str) -> str:
    t, check, model = voice.t, basis.checks[name], _standard(voice, basis, name)
    return t("models.checked", model=model, by=check.by, date=voice.n.date(check.date), edition=check.edition)
