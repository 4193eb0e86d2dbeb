"""The events that were judged not relevant."""

from dataclasses import dataclass

from reldossier.compute.field.uncounted import Listed, Reason
from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Sentences, Table, field_of


@dataclass(frozen=True)
class Event:
    """`times` is empty for a single event."""

    serial: str
    when: str
    kind: str
    times: str
    reason: str


@dataclass(frozen=True)
class Uncounted:
    title: str
    intro: Sentences
    worked: Sentences
    heads: tuple[str, ...]
    events: tuple[Event, ...]
    reasons: Table


def view(subject: Subject) -> Uncounted | None:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    if (left_out := field.uncounted) is None:
        return None
    counts = {"events": left_out.events, "wrong": left_out.wrong, "removals": left_out.removals}
    worked = t(
        "field.uncounted.worked",
        hours=n.number(field.hours, 10),
        count=left_out.all_removals,
        value=n.mtbf(left_out.mtbr.value),
        lower=n.mtbf(left_out.mtbr.lower),
    )
    return Uncounted(
        title=t("field.uncounted.title"),
        intro=tuple(t(f"field.uncounted.{key}", count=count) for key, count in counts.items() if count),
        worked=(worked,) if left_out.removals else (),
        heads=tuple(t(f"field.heads.{head}") for head in ("serial", "when", "event", "reason")),
        events=tuple(_event(subject, each) for each in left_out.listed),
        reasons=Table(
            t("field.uncounted.by_reason"),
            (t("field.heads.event"), t("field.heads.reason"), t("field.heads.count")),
            "llr",
            tuple(_reason(subject, each) for each in left_out.reasons),
        ),
    )


def _event(subject: Subject, event: Listed) -> Event:
    t, n = subject.voice.t, subject.voice.n
    return Event(
        serial=event.serial or ABSENT,
        when=n.date(event.date) if event.date else n.hours(event.age),
        kind=t(f"field.events.{event.event}"),
        times=n.count(event.count) if event.count > 1 else "",
        reason=subject.voice.text(event.reason) or t("field.uncounted.no_reason"),
    )


def _reason(subject: Subject, reason: Reason) -> tuple[str, ...]:
    t, count = subject.voice.t, subject.voice.n.count(reason.count)
    if not reason.event:
        return ABSENT, t("field.uncounted.other_reasons"), count
    words = subject.voice.text(reason.reason) or t("field.uncounted.no_reason")
    return t(f"field.events.{reason.event}"), words, count
