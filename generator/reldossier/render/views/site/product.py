"""The card that opens a product's page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import get_args

from reldossier.records.catalogue import Edition
from reldossier.render.site.addresses import parts_name, worksheet_name
from reldossier.render.views import Subject
from reldossier.render.views.covers import labelled, product_facts
from reldossier.render.views.site.concerns import Concern, Topic, concerns_of
from reldossier.render.views.site.downloads import Download, product_pdfs
from reldossier.render.views.site.headline import Figure, headline
from reldossier.render.views.summary import Summary
from reldossier.render.views.summary import view as summary_view

_SAID_AS_QUALIFICATIONS: tuple[Topic, ...] = ("exclusions", "drafts", "optimistic", "not_constant")


@dataclass(frozen=True)
class ProductPage:
    """`contains` holds the id and name of each contained product."""

    facts: list[str]
    uncommitted: bool
    downloads: tuple[Download, ...]
    summary: Summary
    figures: tuple[Figure, ...]
    concerns: tuple[Concern, ...]
    contains: tuple[tuple[str, str], ...]


def product_view(subject: Subject, editions: Sequence[Edition], lists_parts: bool) -> ProductPage:
    """`editions` are those that have a PDF."""
    results, voice = subject.results, subject.voice
    facts = labelled({**product_facts(results), "number": results.about.document.number}, voice)
    dates = {"dossier": subject.date, "field": results.field.as_of if results.field else None}
    dates["test"] = max((test.date for test in results.lab_tests if test.date), default=None)
    facts += [
        voice.t("format.labelled", label=voice.t(f"site.dates.{key}"), value=voice.n.date(day))
        for key, day in dates.items()
        if day
    ]
    concerns = concerns_of(results, voice, internal=True) if subject.internal else ()
    assemblies = results.prediction.assemblies if results.prediction else {}
    names = {each.product: voice.text(each.name) for each in assemblies.values()}
    return ProductPage(
        facts=facts,
        uncommitted=subject.revision.state == "uncommitted",
        downloads=(*product_pdfs(results.id, editions, voice), *_data_files(subject, lists_parts)),
        summary=summary_view(subject),
        figures=headline(results, voice).figures,
        concerns=tuple(
            sorted(
                (each for each in concerns if each.topic not in _SAID_AS_QUALIFICATIONS),
                key=lambda each: get_args(Topic).index(each.topic),
            )
        ),
        contains=tuple((name, names.get(name) or name) for name in results.about.contains),
    )


def _data_files(subject: Subject, lists_parts: bool) -> Iterator[Download]:
    results, t, language = subject.results, subject.voice.t, subject.voice.language
    files = {"results.json": t("site.results_file")}
    if lists_parts:
        files[parts_name(results.id, language)] = t("site.parts_list")
    if results.fmeda and results.fmeda.lines:
        files[worksheet_name(results.id, language)] = t("fmeda.sheet.download")
    return (Download(label, label, path, subject.internal) for path, label in files.items())
