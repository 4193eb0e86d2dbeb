"""The indices for each demand, and operations for each unit of time."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.field.operations import Index
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import (
    AT_LEAST,
    AT_MOST,
    Formula,
    Sentences,
    Table,
    device_years,
    field_of,
    ratio,
)

_CLAIMED = ("correct_operation", "correct_trip")
_INDICES = (*_CLAIMED, "failure_to_trip", "unselective_trip", "switching_trip")
_LATEX = r"p=\frac{x}{n} \qquad p_L=B^{-1}(1-C;\,x,\,n-x+1) \qquad p_U=B^{-1}(C;\,x+1,\,n-x)"


@dataclass(frozen=True)
class Operations:
    title: str
    intro: str
    formula: Formula | None = None
    indices: Table | None = None
    remarks: Sentences = ()
    by_time: Table | None = None


def view(subject: Subject) -> Operations | None:
    t, results = subject.voice.t, subject.results
    title = t("field.operations.title")
    if field_of(subject).records_operations:
        return Operations(
            title=title,
            intro=t("field.operations.intro"),
            formula=Formula(_LATEX, t("field.operations.formula")),
            indices=_indices(subject),
            remarks=tuple(remarks(subject)),
            by_time=_by_time(subject),
        )
    if results.about.repairable or any(name in results.claims for name in _CLAIMED):
        return Operations(title, t("field.operations.none"))
    return None


def _indices(subject: Subject) -> Table:
    t = subject.voice.t
    bound = t("field.heads.bound", confidence=subject.confidence)
    rows = tuple(
        (t(f"field.operations.names.{name}"), t(f"field.operations.ratios.{name}"), *_figures(subject, name))
        for name in _INDICES
    )
    heads = (t("field.heads.index"), t("field.heads.ratio"), "x", "n", "p", bound)
    return Table(t("field.operations.caption"), heads, "llrrrr", rows)


def _figures(subject: Subject, name: str) -> tuple[str, ...]:
    t, n = subject.voice.t, subject.voice.n
    index: Index = getattr(field_of(subject), name)
    if index.record != "recorded":
        return ABSENT, ABSENT, t(f"field.operations.{index.record}"), ABSENT
    if not index.of:
        return "0", "0", t("field.operations.not_observed"), ABSENT
    counts = n.count(index.count), n.count(index.of)
    if name in _CLAIMED:
        return *counts, ratio(subject, index.value, "down"), AT_LEAST + ratio(subject, index.bound, "down")
    return *counts, ratio(subject, index.value, "nearest"), AT_MOST + ratio(subject, index.bound, "up")


def on_no_trip(subject: Subject) -> str | None:
    field = field_of(subject)
    if not field.never_tripped:
        return None
    no_fault = field.failure_to_trip.record == "recorded" and not field.failure_to_trip.of
    return subject.voice.t("field.findings.never_called" if no_fault else "field.qualifies.never_tripped")


def remarks(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    if no_trip := on_no_trip(subject):
        yield no_trip
    if 0 < (covered := field.correct_operation.hours) < field.hours * (1 - 1e-9):
        yield t("field.operations.partial", years=device_years(subject, covered))
    for name, claim in subject.results.claims.items():
        if name in _CLAIMED and claim.field == "refuted":
            upper = n.claimed(name, field.evidence[name].upper, "up")
            yield t("field.operations.upper", name=t(f"field.operations.names.{name}"), value=upper)
    if field.correct_operation.of and not field.correct_operation.count:
        yield t("field.operations.only_wrong")
    if any(getattr(field, name).record == "no-demands" for name in _INDICES):
        yield t("field.operations.demands_missing")
    if field.correct_operation.of and field.correct_operation.lacks:
        yield t("field.operations.too_harsh")


def _by_time(subject: Subject) -> Table:
    t, n = subject.voice.t, subject.voice.n
    frequencies = field_of(subject).frequencies
    years = n.column((each.hours / HOURS_PER_YEAR for each in frequencies.values()), 3)
    rate = n.column(value for each in frequencies.values() for value in (each.value, each.upper))
    heads = (
        t("field.heads.operations"),
        t("field.heads.count"),
        t("field.heads.time"),
        t("field.heads.per_century"),
        t("field.heads.bound", confidence=subject.confidence),
    )
    rows = tuple(
        (
            t(f"field.operations.kinds.{kind}"),
            n.count(each.count),
            years(each.hours / HOURS_PER_YEAR),
            rate(each.value),
            ABSENT if kind == "correct" else AT_MOST + rate(each.upper, "up"),
        )
        for kind, each in frequencies.items()
    )
    return Table(t("field.operations.by_time"), heads, "lrrrr", rows)
