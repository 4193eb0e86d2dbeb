"""The chapter's opening: what the records hold, and how their hours were counted."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Sentences, device_years, field_of
from reldossier.render.views.remarks import Labelled, sentences


@dataclass(frozen=True)
class Records:
    """`basis` has a bullet each for the hours, the failures and the devices that are left out.

    What would be a lone bullet on the hours stands among the `sentences`.
    """

    title: str
    sentences: Sentences
    basis: tuple[Labelled, ...]
    shows_breakdown: bool


def view(subject: Subject) -> Records:
    t = subject.voice.t
    topics = {"hours": _of_hours, "failures": _of_events, "left_out": _of_the_rest}
    said = {topic: sentences(*of(subject)) for topic, of in topics.items()}
    lead = list(_lead(subject))
    if not (said["failures"] or said["left_out"]):
        lead.insert(-1, said.pop("hours"))
    return Records(
        title=t("field.title"),
        sentences=tuple(filter(None, lead)),
        basis=tuple(Labelled(t(f"field.topics.{topic}"), text) for topic, text in said.items() if text),
        shows_breakdown=subject.shows("fleet"),
    )


def _lead(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    years = device_years(subject, field.hours) if field.devices > 1 else n.years(field.hours)
    yield t("field.exposure", count=field.devices, hours=n.hours(field.hours), years=years)
    if field.as_of:
        yield t("field.as_of", date=n.date(field.as_of))
    yield t("field.no_count") if field.failures is None else t("field.complete")


def _of_the_rest(subject: Subject) -> Iterator[str]:
    t, coverage = subject.voice.t, field_of(subject).coverage
    for reason, count in coverage.left_out.items():
        yield t(f"field.left_out.{reason}", count=count)
    lines = {
        "field.skipped": coverage.skipped_lines,
        "field.basis.unselected": coverage.basis.unselected_rows,
    }
    yield from (t(key, count=count) for key, count in lines.items() if count and subject.internal)


def _days(subject: Subject, hours: float) -> str:
    t, n = subject.voice.t, subject.voice.n
    return n.years(hours) if hours >= HOURS_PER_YEAR else t("field.basis.days", days=n.number(hours / 24, 3))


def _of_hours(subject: Subject) -> Iterator[str]:
    t, n, coverage = subject.voice.t, subject.voice.n, field_of(subject).coverage
    basis = coverage.basis
    if coverage.from_dates and not basis.duty:
        key = (
            "field.all_from_dates" if coverage.from_dates == field_of(subject).devices else "field.from_dates"
        )
        yield t(key, count=coverage.from_dates)
    if coverage.from_shipment and basis.commissioning_delay is None:
        yield t("field.from_shipment", count=coverage.from_shipment)
    if basis.duty:
        least, most = (n.percent(each) for each in basis.duty)
        yield t("field.basis.duty" if least == most else "field.basis.duties", least=least, most=most)
    if basis.cycles_per_hour:
        yield t("field.basis.cycles", pace=n.number(basis.cycles_per_hour))
    if basis.starts != "day":
        yield t("field.basis.starts", period=t(f"field.basis.periods.{basis.starts}"))
    if basis.commissioning_delay is not None:
        yield t("field.basis.delay", delay=_days(subject, basis.commissioning_delay))
    if coverage.waiting:
        yield t("field.basis.waiting", count=coverage.waiting)
    if basis.warranty_by_row:
        yield t("field.basis.own_warranty")
    elif basis.warranty:
        yield t("field.basis.warranty", warranty=_days(subject, basis.warranty))
    if basis.ended_at_last_event:
        yield t("field.basis.ended", count=basis.ended_at_last_event)


def _of_events(subject: Subject) -> Iterator[str]:
    t, field = subject.voice.t, field_of(subject)
    basis = field.coverage.basis
    if field.after_warranty and field.after_warranty.failures:
        yield t("field.basis.late", count=field.after_warranty.failures)
    if basis.every_row_a_failure:
        yield t("field.basis.every_return")
    if basis.events != "day":
        yield t("field.basis.events", period=t(f"field.basis.periods.{basis.events}"))
    counts = {"after_removal": basis.after_removal, "outages_cut": basis.outages_cut}
    if subject.internal:
        counts["joined"] = basis.joined_rows
    yield from (t(f"field.basis.{key}", count=count) for key, count in counts.items() if count)
