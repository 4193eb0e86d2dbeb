"""Whether the failure rate is constant: the verdict, the trend test and the fits."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.field.ageing import TrendTest
from reldossier.compute.field.weibull import Weibull
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Figure, Formula, Sentences, Table, chance, field_of

_WEIBULL = Formula(r"F(t)=1-e^{-(t/\eta)^\beta}", "F(t) = 1 − exp(−(t/η)^β)")


@dataclass(frozen=True)
class WeibullFit:
    intro: Sentences
    formula: Formula
    table: Table
    limits: Sentences
    figure: Figure


@dataclass(frozen=True)
class Ageing:
    """A verdict that `rejects` the constant rate is set off as a notice."""

    title: str
    verdict: str
    meaning: str
    rejects: bool
    ages: Sentences
    test: Sentences
    mean_plot: Figure | None
    weibull: WeibullFit | None


def view(subject: Subject) -> Ageing | None:
    t, field = subject.voice.t, field_of(subject)
    if field.failures is None:
        return None
    ageing = field.ageing
    verdict = t(f"field.ageing.verdicts.{ageing.verdict}")
    test = None if ageing.verdict == "too-few-failures" else ageing.test
    caption = t("field.ageing.mean_plot", confidence=subject.confidence)
    mean_plot = Figure("ageing.mean_cumulative", caption, verdict, (field,))
    return Ageing(
        title=t("field.ageing.title"),
        verdict=verdict,
        meaning=_meaning(subject),
        rejects=ageing.rejects_constant_rate,
        ages=tuple(_ages(subject)),
        test=tuple(_test(subject, test)) if test else (),
        mean_plot=mean_plot if test and ageing.mean_counts else None,
        weibull=_weibull(subject, field.weibull, verdict) if field.weibull else None,
    )


def _meaning(subject: Subject) -> str:
    t, field = subject.voice.t, field_of(subject)
    if field.constant_rate_rejected:
        return t("summary.not_constant")
    if untied := field.coverage.untied_failures:
        return t("field.ageing.untied", count=untied)
    if field.constant_rate == "ages-not-recorded" and field.ageing.in_intervals:
        return t("field.ageing.too_coarse")
    return t(f"field.ageing.meanings.{field.constant_rate}")


def reach(subject: Subject) -> Iterator[str]:
    """How far the data goes."""
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    ageing = field.ageing
    if field.leaves_claims_open:
        yield t("field.ageing.claims_open")
    if ageing.oldest:
        yield t(
            "field.ageing.oldest", hours=n.hours(ageing.oldest, "down"), years=n.years(ageing.oldest, "down")
        )


def _ages(subject: Subject) -> Iterator[str]:
    t, ageing = subject.voice.t, field_of(subject).ageing
    yield from reach(subject)
    if ageing.at_age_zero:
        yield t("field.ageing.at_zero", count=ageing.at_age_zero)
    if ageing.in_intervals and ageing.test:
        yield t("field.ageing.intervals", count=ageing.in_intervals)
        yield t("field.ageing.convention")


def _test(subject: Subject, test: TrendTest) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    yield t(
        f"field.ageing.tests.{test.method}",
        statistic=n.number(test.statistic, 5 if test.freedom > 999 else 4),
        freedom=test.freedom,
        chance=chance(subject, test.probability),
        level=n.number(field.ageing.significance),
    )
    if fit := field.trend:
        low, high = fit.beta_interval
        yield t(
            "field.ageing.power_law",
            beta=n.number(fit.beta, 3),
            confidence=subject.confidence,
            low=n.number(low, 3, "down"),
            high=n.number(high, 3, "up"),
        )
        if field.constant_rate_rejected:
            yield t("field.ageing.at_oldest", mtbf=n.mtbf(fit.mtbf_at_oldest))
    elif not field.weibull:
        yield t(f"field.ageing.no_fit.{'power_law' if subject.results.about.repairable else 'weibull'}")


def _weibull(subject: Subject, fit: Weibull, verdict: str) -> WeibullFit:
    t, n = subject.voice.t, subject.voice.n
    intro = [t("field.ageing.weibull")]
    if field_of(subject).constant_rate == "too-few-failures":
        intro.append(t("field.ageing.rough"))
    limits = []
    if fit.scale_interval.high > fit.horizon:
        limits.append(t("field.ageing.horizon", hours=n.hours(fit.horizon, "down")))
    if fit.scale > fit.horizon:
        limits.append(t("field.ageing.no_meaning"))
    if field_of(subject).ageing.in_intervals:
        intro.append(t("field.ageing.interval_points"))
    caption = t("field.ageing.weibull_plot", confidence=subject.confidence)
    figure = Figure("ageing.weibull", caption, verdict, (fit,))
    return WeibullFit(tuple(intro), _WEIBULL, _weibull_table(subject, fit), tuple(limits), figure)


def _weibull_table(subject: Subject, fit: Weibull) -> Table:
    t, n = subject.voice.t, subject.voice.n
    beyond = t("field.ageing.beyond")

    def lives(low: float, high: float) -> str:
        if low > fit.horizon:
            return beyond
        return f"{n.mtbf(low)} – {beyond if high > fit.horizon else n.mtbf(high, 'up')}"

    low, high = fit.shape_interval
    rows = (
        (
            t("field.ageing.shape"),
            n.number(fit.shape, 4),
            f"{n.number(low, 3, 'down')} – {n.number(high, 3, 'up')}",
        ),
        (t("field.ageing.scale"), n.mtbf(fit.scale), lives(*fit.scale_interval)),
        (t("field.ageing.b10"), n.mtbf(fit.b10) if fit.b10 else beyond, lives(*fit.b10_interval)),
    )
    heads = (
        t("summary.figure"),
        t("summary.estimate"),
        t("field.heads.bounds", confidence=subject.confidence),
    )
    return Table(t("field.ageing.weibull_table"), heads, "lrr", rows)
