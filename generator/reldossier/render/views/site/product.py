"""The card that opens a product's page."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import get_args

from reldossier.records.catalogue import Edition
from reldossier.render.site.addresses import parts_name, worksheet_name
from reldossier.render.views import Subject
from reldossier.render.views.claims import ClaimRow, claim_row
from reldossier.render.views.covers import labelled, product_facts
from reldossier.render.views.parts.basis import prediction_basis
from reldossier.render.views.qualifications import qualifications
from reldossier.render.views.remarks import Notice, Remark
from reldossier.render.views.site.concerns import Concern, Premise, Topic, concerns_of, rests_on
from reldossier.render.views.site.downloads import Download, product_pdfs
from reldossier.render.views.site.headline import Figure, headline
from reldossier.render.views.summary import notices

_SAID_AS_QUALIFICATIONS: tuple[Topic, ...] = ("exclusions", "drafts", "optimistic", "not_constant")


@dataclass(frozen=True)
class ProductPage:
    """`premises` are by claim. `contains` holds the id and name of each contained product."""

    facts: list[str]
    uncommitted: bool
    downloads: tuple[Download, ...]
    notices: tuple[Notice, ...]
    figures: tuple[Figure, ...]
    claims: tuple[ClaimRow, ...]
    premises: Mapping[str, tuple[Premise, ...]]
    confidence: str
    conditions: tuple[Remark, ...]
    concerns: tuple[Concern, ...]
    contains: tuple[tuple[str, str], ...]


def product_view(
    subject: Subject, editions: Sequence[Edition], lists_parts: bool, stale_after: float
) -> ProductPage:
    """`editions` are those that have a PDF."""
    results, voice = subject.results, subject.voice
    date = results.about.document.date or subject.revision.date
    facts = labelled({**product_facts(results), "number": results.about.document.number}, voice)
    dates = {"dossier": date, "field": results.field.as_of if results.field else None}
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
        notices=tuple(notices(results, voice)),
        figures=headline(results, voice).figures,
        claims=tuple(claim_row(voice, results, name, claim) for name, claim in results.claims.items()),
        premises={name: rests_on(claim) for name, claim in results.claims.items()},
        confidence=subject.confidence,
        conditions=(*qualifications(results, voice, date, stale_after=stale_after), *_of_prediction(subject)),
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


def _of_prediction(subject: Subject) -> Iterator[Remark]:
    t, n, prediction = subject.voice.t, subject.voice.n, subject.results.prediction
    if basis := prediction_basis(subject):
        yield Remark(basis, "prediction")
    if prediction and prediction.takes_derating_credit:
        yield Remark(t("summary.derating", mtbf=n.mtbf(prediction.mtbf_without_derating)), "derating-credit")
    if prediction and prediction.has_range:
        yield Remark(t("summary.range", low=n.mtbf(prediction.mtbf), high=n.mtbf(prediction.mtbf_high)))
