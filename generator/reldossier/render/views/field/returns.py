"""The returns to expect, which the outlook prints."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.field.returns import Expected, Returns
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Figure, Sentences, Table, field_of

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Forecast:
    title: str
    intro: Sentences
    table: Table | None
    remarks: Sentences
    figure: Figure | None


def view(subject: Subject) -> Forecast | None:
    t, n, outlook = subject.voice.t, subject.voice.n, subject.results.outlook
    if not (outlook and (returns := outlook.returns)):
        return None
    count = n.column((each.expected for each in _periods(returns).values()), 3)
    heads = (
        t("outlook.returns.period"),
        t("outlook.returns.expected"),
        t("outlook.returns.range", confidence=subject.confidence),
    )
    rows = tuple(
        (
            t(f"outlook.returns.periods.{name}"),
            count(each.expected),
            f"{n.count(each.low)} – {n.count(each.high)}",
        )
        for name, each in _periods(returns).items()
    )
    title, caption = t("outlook.returns.title"), t("outlook.returns.plot", confidence=subject.confidence)
    year = returns.next_12_months
    in_words = None
    if len(rows) == 1 and year.expected is not None:
        in_words = t(
            "outlook.returns.in_a_year",
            expected=count(year.expected),
            confidence=subject.confidence,
            low=n.count(year.low),
            high=n.count(year.high),
        )
    return Forecast(
        title=title,
        intro=tuple(_intro(subject, returns)),
        table=None if in_words else Table(title, heads, "lrr", rows),
        remarks=tuple(filter(None, (in_words, *_remarks(subject, returns)))),
        figure=Figure("returns.coming_months", caption, title, (returns,)) if subject.internal else None,
    )


def _periods(returns: Returns) -> dict[str, Expected]:
    periods = {"next_12_months": returns.next_12_months, "in_warranty": returns.in_warranty}
    return {name: each for name, each in periods.items() if each}


def _intro(subject: Subject, returns: Returns) -> Iterator[str]:
    t = subject.voice.t
    yield t("outlook.returns.devices", count=returns.devices)
    if returns.under_warranty:
        yield t("outlook.returns.warranty")
    if returns.next_12_months.expected is None:
        yield t("outlook.returns.none_yet")
    else:
        yield t(f"outlook.returns.bases.{returns.basis}")
    yield t("outlook.returns.counted")
    if returns.not_relevant and returns.basis != "constant-rate":
        yield t("outlook.returns.not_relevant")


def _remarks(subject: Subject, returns: Returns) -> Iterator[str]:
    t, n = subject.voice.t, subject.voice.n
    yield t("outlook.returns.range_means")
    if returns.basis == "constant-rate" and field_of(subject).constant_rate_rejected:
        yield t("outlook.returns.rough")
    for name, each in _periods(returns).items():
        if each.beyond_data > _ROUNDING:
            share, oldest = n.percent(round(each.beyond_data, 9)), n.hours(returns.oldest, "down")
            yield t(f"outlook.returns.beyond.{name}", share=share, oldest=oldest)
