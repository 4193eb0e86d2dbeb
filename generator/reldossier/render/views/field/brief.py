"""The field evidence for a customer: each figure with its bound, the method, and what qualifies it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.bounds import Estimate
from reldossier.compute.claims import GREATEST
from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject
from reldossier.render.views.causes import causes_in_words
from reldossier.render.views.exclusions import OPERATION_INDICES
from reldossier.render.views.field import ageing, availability, mtbf, operations
from reldossier.render.views.field.pieces import AT_LEAST, AT_MOST, Sentences, Table, field_of
from reldossier.results.claims import field_mttr


@dataclass(frozen=True)
class Brief:
    figures: Table | None
    paragraphs: tuple[Sentences, ...]


class _Figure(NamedTuple):
    name: str
    record: str
    estimate: Estimate


def view(subject: Subject) -> Brief:
    figures = tuple(_figures(subject))
    alone = [each.name for each in figures] == ["mtbf"]
    result = _mtbf_in_words(subject) if alone else iter(())
    paragraphs = (result, _method(subject, figures), _excluded(subject), _constant_rate(subject))
    return Brief(None if alone else _table(subject, figures), tuple(filter(None, map(tuple, paragraphs))))


def _mtbf_in_words(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    key = "field.brief.estimate" if field.failures else "field.brief.no_failure"
    yield t(key, count=field.failures, mtbf=n.mtbf(field.mtbf))
    yield t("field.findings.bound", confidence=subject.confidence, lower=n.mtbf(field.mtbf_lower))
    if recount := field.with_excluded.get("mtbf"):
        yield t("field.brief.with_excluded", lower=n.mtbf(recount.estimate.lower))


def _figures(subject: Subject) -> Iterator[_Figure]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    evidence, repairs = field.evidence, field.downtime.repairs
    if "mtbf" in evidence:
        record = t("summary.exposure", count=field.failures, hours=n.hours(field.hours))
        yield _Figure("mtbf", record, evidence["mtbf"])
    if "availability" in evidence:
        key = "field.brief.observed_mttr" if field.mttr else "field.brief.stated_mttr"
        record = t(key, mttr=n.claimed("mttr", field.mttr_used), count=repairs)
        yield _Figure("availability", record, evidence["availability"])
    if "mttr" in subject.results.claims and (mttr := field_mttr(field, subject.results.about.confidence)):
        record = t("field.brief.repairs", count=repairs, hours=n.hours(field.downtime.repair_hours))
        yield _Figure("mttr", record, mttr)
    for name in OPERATION_INDICES:
        if name in evidence:
            index = getattr(field, name)
            yield _Figure(name, t(f"field.brief.{name}", count=index.count, of=index.of), evidence[name])


def _table(subject: Subject, figures: tuple[_Figure, ...]) -> Table:
    t, n, recounts = subject.voice.t, subject.voice.n, field_of(subject).with_excluded
    excludes = any(each.name in recounts for each in figures)

    def bound(name: str, estimate: Estimate) -> str:
        sign, value = (AT_MOST, estimate.upper) if name in GREATEST else (AT_LEAST, estimate.lower)
        return ABSENT if value is None else sign + n.claimed(name, value)

    def row(name: str, record: str, estimate: Estimate) -> tuple[str, ...]:
        cells = (t(f"claims.names.{name}"), record, n.claimed(name, estimate.value), bound(name, estimate))
        counted = recounts[name].estimate if name in recounts else estimate
        return (*cells, bound(name, counted)) if excludes else cells

    heads = (
        t("claims.claim"),
        t("field.heads.record"),
        t("summary.estimate"),
        t("field.heads.bound", confidence=subject.confidence),
        *((t("field.heads.with_excluded"),) if excludes else ()),
    )
    rows = tuple(row(*each) for each in figures)
    return Table(t("field.brief.caption"), heads, "ll".ljust(len(heads), "r"), rows)


def _method(subject: Subject, figures: tuple[_Figure, ...]) -> Iterator[str]:
    t, field, names = subject.voice.t, field_of(subject), {each.name for each in figures}
    if "mtbf" in names:
        yield t("field.brief.mtbf_method")
        yield from mtbf.on_hours(subject)
    if "availability" in names:
        yield t("field.brief.both_uncertain" if field.observed_bounds else "field.availability.mttr_known")
    if field.availability is not None:
        yield availability.operational_in_words(subject)
    if "correct_trip" in names:
        yield t("field.brief.operations_method")
    elif "correct_operation" in names:
        yield t("field.brief.operation_method")
    if field.records_operations:
        yield from operations.remarks(subject)


def _excluded(subject: Subject) -> Iterator[str]:
    t, left_out = subject.voice.t, field_of(subject).uncounted
    if left_out and left_out.removals:
        causes = causes_in_words(left_out.causes, subject.voice)
        yield t("field.brief.excluded", count=left_out.removals, causes=causes)
        if left_out.wrong:
            yield t("field.uncounted.wrong", count=left_out.wrong)


def _constant_rate(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    if field.failures is None:
        return
    if field.constant_rate_rejected or field.constant_rate == "no-trend":
        yield t(f"field.findings.ageing.{field.constant_rate}", years=n.years(field.ageing.oldest, "down"))
    else:
        yield t("field.brief.untested")
    if field.constant_rate != "no-trend":
        yield from ageing.reach(subject)
