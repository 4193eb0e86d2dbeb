"""The observed MTBF with its bounds, and the prediction set against it."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.field.comparison import Comparison, Expectation
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import (
    AT_LEAST,
    Figure,
    Formula,
    Sentences,
    Table,
    chance,
    field_of,
    life_symbol,
    operating_hours,
)
from reldossier.render.views.remarks import sentences


@dataclass(frozen=True)
class Mtbf:
    title: str
    intro: str
    formula: Formula
    worked: Sentences
    remarks: Sentences
    figure: Figure | None
    comparison: Table | None
    conclusion: Sentences


def view(subject: Subject) -> Mtbf | None:
    t, field, life = subject.voice.t, field_of(subject), life_symbol(subject)
    if field.failures is None:
        return None
    bounds = r"\frac{2T}{\chi^2(C;\,2r+2)}\le" + life + r"\le\frac{2T}{\chi^2(1-C;\,2r)}"
    return Mtbf(
        title=t("field.mtbf.title"),
        intro=t("field.mtbf.intro", confidence=subject.confidence),
        formula=Formula(life + r"=\frac{T}{r} \qquad " + bounds, t("field.mtbf.formula")),
        worked=tuple(_worked(subject)),
        remarks=tuple(_remarks(subject)),
        figure=_figure(subject),
        comparison=_comparison(subject, field.comparison) if field.comparison else None,
        conclusion=tuple(_conclusion(subject, field.comparison)) if field.comparison else (),
    )


def chance_of_count(subject: Subject, reading: Expectation, keys: str) -> str:
    """How likely the count is under this reading, in the words under `keys`."""
    failures = field_of(subject).failures
    side = "none" if not failures else "at_most" if reading.fewer else "at_least"
    return subject.voice.t(f"{keys}.{side}", count=failures, chance=chance(subject, reading.probability))


def expectation(subject: Subject, reading: Expectation) -> str:
    """The failures that this reading of the prediction expects, and the chance of those that were seen."""
    basis = "draft" if subject.results.is_draft else reading.basis
    expected = subject.voice.t(
        f"field.findings.expected.{basis}", expected=subject.voice.n.number(reading.expected, 3)
    )
    return sentences(expected, chance_of_count(subject, reading, "field.findings"))


def _worked(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    hours = operating_hours(subject, field.hours)
    if field.mtbf:
        yield t("field.mtbf.estimate", hours=hours, count=field.failures, value=n.mtbf(field.mtbf))
    yield t(
        "field.mtbf.lower",
        hours=hours,
        chi=n.number(field.chi_square, 6),
        value=n.mtbf(field.mtbf_lower),
        years=n.years(field.mtbf_lower, "down"),
    )


def _remarks(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    if field.mtbf:
        low, high = field.mtbf_interval
        yield t(
            "field.mtbf.interval",
            confidence=subject.confidence,
            upper=n.mtbf(field.evidence["mtbf"].upper, "up"),
            low=n.mtbf(low),
            high=n.mtbf(high, "up"),
        )
    else:
        yield t("field.mtbf.no_failure")
    yield t(
        "field.mtbf.rate" if field.failures else "field.mtbf.rate_bound",
        rate=n.rate(field.failure_rate),
        upper=n.rate(field.failure_rate_upper, "up"),
        confidence=subject.confidence,
    )
    yield from on_hours(subject)


def on_hours(subject: Subject) -> Iterator[str]:
    t, field = subject.voice.t, field_of(subject)
    if not subject.results.about.repairable:
        if field.ageing.in_intervals:
            yield t("field.mtbf.interval_hours")
        if field.coverage.untied_failures:
            yield t("field.mtbf.untied_hours")


def _figure(subject: Subject) -> Figure | None:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    claim = subject.results.claims.get("mtbf")
    if not (field.comparison or (claim and field.uncounted and field.uncounted.removals)):
        return None
    beside = "claimed" if not field.comparison else "both" if claim else "predicted"
    return Figure(
        "field.mtbf",
        t(f"field.mtbf.plots.{beside}", confidence=subject.confidence),
        t("field.findings.bound", confidence=subject.confidence, lower=n.mtbf(field.mtbf_lower)),
        (field, subject.results.prediction, claim.target if claim else None),
    )


def _comparison(subject: Subject, comparison: Comparison) -> Table | None:
    t, n = subject.voice.t, subject.voice.n
    if len(comparison.readings) == 1:
        return None
    rate = n.column(each.rate for each in comparison.readings)
    expected = n.column((each.expected for each in comparison.readings), 3)
    sign = AT_LEAST if subject.results.is_draft else ""
    heads = (
        t("terms.prediction"),
        t("terms.rate"),
        t("field.heads.expected"),
        t("field.heads.seen"),
        t("field.comparison.chance"),
    )
    rows = tuple(
        (
            t(f"field.comparison.bases.{reading.basis}"),
            sign + rate(reading.rate),
            sign + expected(reading.expected),
            n.count(field_of(subject).failures),
            chance_of_count(subject, reading, "field.comparison"),
        )
        for reading in comparison.readings
    )
    return Table(t("field.comparison.caption"), heads, "lrrrr", rows)


def _conclusion(subject: Subject, comparison: Comparison) -> Iterator[str]:
    t, prediction = subject.voice.t, subject.results.prediction
    if len(comparison.readings) == 1:
        yield expectation(subject, comparison.decisive)
    yield t(f"field.comparison.verdicts.{comparison.verdict}")
    yield t("field.comparison.rule")
    if prediction and prediction.takes_redundancy_credit:
        yield t("field.comparison.redundancy")
