"""The chapter's opening paragraph: what the records hold, and how their hours were counted."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Sentences, field_of


@dataclass(frozen=True)
class Records:
    title: str
    sentences: Sentences


def view(subject: Subject) -> Records:
    return Records(subject.voice.t("field.title"), tuple(_sentences(subject)))


def _sentences(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    coverage = field.coverage
    yield t("field.exposure", count=field.devices, hours=n.hours(field.hours), years=n.years(field.hours))
    if field.as_of:
        yield t("field.as_of", date=n.date(field.as_of))
    if coverage.from_dates:
        key = "field.all_from_dates" if coverage.from_dates == field.devices else "field.from_dates"
        yield t(key, count=coverage.from_dates)
    if coverage.from_shipment:
        yield t("field.from_shipment", count=coverage.from_shipment)
    for reason, count in coverage.left_out.items():
        yield t(f"field.left_out.{reason}", count=count)
    if coverage.skipped_lines:
        yield t("field.skipped", count=coverage.skipped_lines)
    yield t("field.no_count") if field.failures is None else t("field.complete")
