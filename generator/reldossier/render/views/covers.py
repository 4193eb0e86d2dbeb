"""What a PDF's cover and margins say, and what heads each annex of a tender."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from reldossier.records.catalogue import Edition, Revision
from reldossier.records.product import DocumentSpec
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.document import Heading
from reldossier.render.views.remarks import sentences
from reldossier.render.views.summary import notices
from reldossier.results.product import Results
from reldossier.results.tender import Compliance

COMMIT_DIGITS = 10
Facts = Mapping[str, Text | str | None]
"""By the keys of their labels under `cover` in the wording. One that is empty is not shown."""


class Fact(NamedTuple):
    """`key` is that of its label under `cover` in the wording."""

    key: str
    value: str


@dataclass(frozen=True)
class Cover:
    """`reference` and `marks` stand in the margins of every page."""

    title: str
    kind: str
    organisation: str
    document: DocumentSpec
    reference: str
    marks: list[str]
    warnings: list[str]
    identity: list[Fact]


class Annexed(NamedTuple):
    """A product's dossier as a tender holds it."""

    results: Results
    headings: Sequence[Heading]
    html: Markup


@dataclass(frozen=True)
class Annex:
    title: str
    product: str
    facts: list[str]
    sections: list[Heading]
    html: Markup


def dossier_cover(
    results: Results,
    voice: Voice,
    organisation: Text,
    edition: Edition,
    revision: Revision,
    date: datetime.date | None,
) -> Cover:
    t, about, commit = voice.t, results.about, (revision.commit or "")[:COMMIT_DIGITS]
    identity = {**product_facts(results), **_numbered(about.document), "date": _dated(date, voice)}
    if edition == "internal":
        identity |= {
            "product": results.id,
            "data_revision": t(f"cover.states.{revision.state}", commit=commit),
            "edition": t("cover.edition_notes.internal"),
        }
    uncommitted = revision.state == "uncommitted"
    return Cover(
        title=voice.text(about.name),
        kind=t("cover.dossier"),
        organisation=voice.text(organisation or about.manufacturer),
        document=about.document,
        reference=document_reference(about.document, voice),
        marks=_marks(
            voice, edition, made_up=results.made_up, draft=results.is_draft, uncommitted=uncommitted
        ),
        warnings=[sentences(notice.title, notice.text) for notice in notices(results, voice)],
        identity=_stated(identity, voice),
    )


def tender_cover(
    compliance: Compliance, voice: Voice, organisation: Text, uncommitted: bool, date: datetime.date | None
) -> Cover:
    t, spec = voice.t, compliance.tender.spec
    draft = any(product.is_draft for product in compliance.products)
    warnings = []
    if compliance.made_up:
        warnings.append(sentences(t("notices.made_up_title"), t("tender.made_up")))
    if draft:
        warnings.append(sentences(t("notices.draft_title"), t("tender.draft")))
    identity: Facts = {
        "buyer": spec.buyer,
        "reference": spec.reference,
        "products": t.listed(product.about.name for product in compliance.products),
        **_numbered(spec.document),
        "date": _dated(date, voice),
    }
    return Cover(
        title=t("tender.title", reference=spec.reference),
        kind=t("tender.kind"),
        organisation=voice.text(organisation),
        document=spec.document,
        reference=document_reference(spec.document, voice),
        marks=_marks(voice, "customer", made_up=compliance.made_up, draft=draft, uncommitted=uncommitted),
        warnings=warnings,
        identity=_stated(identity, voice),
    )


def annex(number: int, dossier: Annexed, voice: Voice) -> Annex:
    results = dossier.results
    name, document = voice.text(results.about.name), results.about.document
    facts = {
        **product_facts(results),
        "family": None,
        "number": document.number,
        "revision": document.revision,
    }
    return Annex(
        title=voice.t("tender.annex", number=number, name=name),
        product=name,
        facts=labelled(facts, voice),
        sections=[heading for heading in dossier.headings if heading.level == 2],
        html=dossier.html,
    )


def product_facts(results: Results) -> Facts:
    about = results.about
    return {
        "model": about.model,
        "product_revision": about.revision,
        "firmware": about.firmware,
        "family": about.family,
        "manufacturer": about.manufacturer,
    }


def labelled(facts: Facts, voice: Voice) -> list[str]:
    t = voice.t
    return [
        t("format.labelled", label=t(f"cover.{key}"), value=value) for key, value in _stated(facts, voice)
    ]


def _stated(facts: Facts, voice: Voice) -> list[Fact]:
    return [Fact(key, voice.text(value)) for key, value in facts.items() if value]


def _numbered(document: DocumentSpec) -> Facts:
    return {"number": document.number, "revision": document.revision}


def _dated(date: datetime.date | None, voice: Voice) -> str:
    return voice.n.date(date) if date else ""


def document_reference(document: DocumentSpec, voice: Voice) -> str:
    revision = document.revision and voice.t("cover.revision_short", revision=document.revision)
    return " · ".join(filter(None, (document.number, revision)))


def _marks(voice: Voice, edition: Edition, *, made_up: bool, draft: bool, uncommitted: bool) -> list[str]:
    applies = {
        "cover.editions.internal": edition == "internal",
        "notices.made_up_mark": made_up,
        "notices.draft_mark": draft,
        "notices.uncommitted_mark" if edition == "internal" else "notices.unreleased_mark": uncommitted,
    }
    return [voice.t(key) for key, shown in applies.items() if shown]
