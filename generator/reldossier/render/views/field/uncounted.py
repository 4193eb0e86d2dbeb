"""The events that were judged not relevant."""

from dataclasses import dataclass

from reldossier.compute.field.uncounted import Listed, Reason
from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject
from reldossier.render.views.causes import causes_in_words
from reldossier.render.views.exclusions import deciding_exclusions
from reldossier.render.views.field.pieces import Sentences, Table, field_of, operating_hours


@dataclass(frozen=True)
class Uncounted:
    """`deciding` has an item for each claim that turns on these events."""

    title: str
    intro: Sentences
    worked: Sentences
    deciding: Sentences
    events: Table
    reasons: Table


def view(subject: Subject) -> Uncounted | None:
    results, voice, field = subject.results, subject.voice, field_of(subject)
    t, n = voice.t, voice.n
    if (left_out := field.uncounted) is None:
        return None
    counts = {"events": left_out.events, "wrong": left_out.wrong, "removals": left_out.removals}
    intro = [t(f"field.uncounted.{key}", count=count) for key, count in counts.items() if count]
    if left_out.causes and not left_out.listed:
        intro.insert(1, t("field.uncounted.causes", causes=causes_in_words(left_out.causes, voice)))
    worked = t(
        "field.uncounted.worked",
        hours=operating_hours(subject, field.hours),
        count=left_out.all_removals,
        value=n.mtbf(left_out.mtbr.value),
        lower=n.mtbf(left_out.mtbr.lower),
    )
    deciding = (deciding_exclusions(results, voice, *each) for each in results.claims.items())
    return Uncounted(
        title=t("field.uncounted.title"),
        intro=tuple(intro),
        worked=(worked,) if left_out.removals else (),
        deciding=tuple(each.text for each in deciding if each and each.see == "not-counted"),
        events=Table(
            t("field.uncounted.title"),
            tuple(t(f"field.heads.{head}") for head in ("serial", "when", "event", "reason", "cause")),
            "lllll",
            tuple(_event(subject, each) for each in left_out.listed),
        ),
        reasons=Table(
            t("field.uncounted.by_reason"),
            (t("field.heads.event"), t("field.heads.reason"), t("field.heads.count")),
            "llr",
            tuple(_reason(subject, each) for each in left_out.reasons),
        ),
    )


def _event(subject: Subject, event: Listed) -> tuple[str, ...]:
    t, n = subject.voice.t, subject.voice.n
    kind = t(f"field.events.{event.event}")
    return (
        event.serial or ABSENT,
        n.date(event.date) if event.date else n.hours(event.age),
        f"{kind} ×\u00a0{n.count(event.count)}" if event.count > 1 else kind,
        subject.voice.text(event.reason) or t("field.uncounted.no_reason"),
        t(f"field.excluded.causes.{event.cause}"),
    )


def _reason(subject: Subject, reason: Reason) -> tuple[str, ...]:
    t, count = subject.voice.t, subject.voice.n.count(reason.count)
    if not reason.event:
        return ABSENT, t("field.uncounted.other_reasons"), count
    words = subject.voice.text(reason.reason) or t("field.uncounted.no_reason")
    return t(f"field.events.{reason.event}"), words, count
