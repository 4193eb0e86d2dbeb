"""A tender's statement and compliance table, in plain text that the PDF, Word and Excel lay out alike."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, replace

from reldossier.records.catalogue import Catalogue, Settings
from reldossier.render.language.voice import Voice
from reldossier.render.views.remarks import Notice
from reldossier.render.views.tender.statement import Statement, statement_of
from reldossier.render.views.tender.table import Table, general_notes, table_of
from reldossier.results.editions import for_customer
from reldossier.results.tender import Compliance


@dataclass(frozen=True)
class TenderView:
    """`title` heads the tables, and `notes` follow the last of them."""

    notices: tuple[Notice, ...]
    statement: Statement
    title: str
    tables: tuple[Table, ...]
    notes: tuple[str, ...]


def tender_view(
    compliance: Compliance,
    voice: Voice,
    voices: Mapping[str, Voice],
    settings: Settings | None = None,
    date: datetime.date | None = None,
) -> TenderView:
    """`voices` are the products' own, which say MTTF of one that is not repairable."""
    t, settings = voice.t, settings or Settings()
    notices = []
    if compliance.made_up:
        notices.append(Notice(t("notices.made_up_title"), t("tender.made_up")))
    if any(product.is_draft for product in compliance.products):
        notices.append(Notice(t("notices.draft_title"), t("tender.draft")))
    tables = (
        table_of(product, compliance, voices[product.id], date, settings.stale_after)
        for product in compliance.products
    )
    return TenderView(
        notices=tuple(notices),
        statement=statement_of(compliance, voice, voices, settings.organisation),
        title=t("tender.table"),
        tables=tuple(table for table in tables if table.rows),
        notes=general_notes(compliance, voice),
    )


def buyers_view(
    compliance: Compliance, catalogue: Catalogue, language: str, date: datetime.date | None
) -> TenderView:
    """From the internal results, of which it sees only what a customer may."""
    voice = Voice(language, catalogue)
    shown = as_shown(compliance, voice)
    voices = {product.id: Voice(language, catalogue, product) for product in shown.products}
    return tender_view(shown, voice, voices, catalogue.settings, date)


def as_shown(compliance: Compliance, voice: Voice) -> Compliance:
    """With the customer's copy of each product's results."""
    shown = {
        product.id: for_customer(product, lambda place: voice.t("terms.numbered_assembly", number=place))
        for product in compliance.products
    }
    answers = tuple(replace(each, product=shown[each.product.id]) for each in compliance.answers)
    return Compliance(compliance.tender, tuple(shown.values()), answers)
