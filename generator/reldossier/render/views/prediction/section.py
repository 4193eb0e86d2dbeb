"""The ranking of assemblies, and the figures that follow from their sum."""

from dataclasses import dataclass

from reldossier.compute.prediction import Prediction
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import NO_BREAK, Phrase
from reldossier.render.views.prediction.limits import claimed, life_rounding

WORKED_DIGITS = 6


@dataclass(frozen=True)
class RankedAssembly:
    name: str
    basis: Phrase
    rate: str
    life: str
    share: str
    cumulative: str


@dataclass(frozen=True)
class Margin:
    against: str
    hours: str
    margin: str


@dataclass(frozen=True)
class Reliability:
    caption: str
    heads: tuple[str, ...]
    align: str
    values: tuple[str, ...]
    after_one_year: str


@dataclass(frozen=True)
class Availability:
    worked: str
    sensitivity: str
    claimed: float | None


@dataclass(frozen=True)
class Figures:
    rate: str
    life: str


@dataclass(frozen=True)
class PredictionView:
    """`pareto_alt` and `worked_sum` are None where there are too few assemblies to need them."""

    plotted: Prediction
    blocks_alt: str
    ranked: tuple[RankedAssembly, ...]
    rate_range: str
    total: Figures
    pareto_alt: str | None
    life_symbol: str
    worked_sum: str | None
    worked_life: str
    margins: tuple[Margin, ...]
    reliability: Reliability
    availability: Availability | None
    without_derating: Figures | None


def view(subject: Subject) -> PredictionView | None:
    """None where no part has a rate."""
    prediction, t, n = subject.results.prediction, subject.voice.t, subject.voice.n
    if not (prediction and prediction.mtbf):
        return None
    rounding = life_rounding(subject.results)
    without_derating = Figures(
        n.rate(prediction.failure_rate_without_derating), n.life(prediction.mtbf_without_derating, rounding)
    )
    return PredictionView(
        plotted=prediction,
        blocks_alt=t("prediction.blocks_alt", count=len(prediction.assemblies)),
        ranked=tuple(_ranked(subject, prediction, name, share) for name, share in prediction.ranked),
        rate_range=_rate_range(subject, prediction.failure_rate_range[0], prediction.failure_rate),
        total=Figures(n.rate(prediction.failure_rate), n.life(prediction.mtbf, rounding)),
        pareto_alt=_largest(subject, prediction) if len(prediction.ranked) > 2 else None,
        life_symbol=f"\\mathrm{{{t('claims.names.mtbf_short')}}}",
        worked_sum=_worked_sum(subject, prediction) if len(prediction.ranked) > 1 else None,
        worked_life=t(
            "prediction.worked_mtbf",
            sign=_sign(subject),
            rate=n.number(prediction.failure_rate, WORKED_DIGITS),
            mtbf=n.mtbf(prediction.mtbf, rounding),
            years=n.years(prediction.mtbf, rounding),
        ),
        margins=_margins(subject, prediction),
        reliability=_reliability(subject, prediction),
        availability=_availability(subject, prediction) if prediction.availability else None,
        without_derating=without_derating if prediction.takes_derating_credit else None,
    )


def _sign(subject: Subject) -> str:
    return "≤" if subject.results.is_draft else "="


def _rate_range(subject: Subject, low: float, high: float) -> str:
    n = subject.voice.n
    return f"{n.rate(low)} – {n.rate(high)}" if low < high else n.rate(high)


def _ranked(subject: Subject, prediction: Prediction, name: str, cumulative: float) -> RankedAssembly:
    assembly, t, n = prediction.assemblies[name], subject.voice.t, subject.voice.n
    copies = (" ×", NO_BREAK, str(assembly.quantity)) if assembly.quantity > 1 else ()
    return RankedAssembly(
        name=subject.voice.assembly(name),
        basis=(t(f"prediction.bases.{assembly.basis}"), *copies),
        rate=_rate_range(subject, assembly.failure_rate_low, assembly.failure_rate),
        life=n.life(assembly.mtbf),
        share=n.percent(assembly.share),
        cumulative=n.percent(cumulative),
    )


def _largest(subject: Subject, prediction: Prediction) -> str:
    voice = subject.voice
    name, share = prediction.ranked[0]
    return voice.t("findings.largest", name=voice.assembly(name), share=voice.n.percent(share))


def _worked_sum(subject: Subject, prediction: Prediction) -> str:
    n = subject.voice.n
    rates = [prediction.assemblies[name].failure_rate for name, _ in prediction.ranked]
    terms = " + ".join(n.number(rate, WORKED_DIGITS) for rate in rates)
    return f"λ = {terms} = {n.number(prediction.failure_rate, WORKED_DIGITS)}"


def _margins(subject: Subject, prediction: Prediction) -> tuple[Margin, ...]:
    """A draft has none: an upper limit shows no margin."""
    claim, t, n = subject.results.claims.get("mtbf"), subject.voice.t, subject.voice.n
    if claim is None or subject.results.is_draft:
        return ()
    against = t("limit.the_claim") if claim.on_limit else t("prediction.the_claim")
    return (
        Margin(against, n.count(claim.target), n.percent(claim.margin, "down")),
        Margin(
            t("prediction.one_year"), n.count(HOURS_PER_YEAR), n.percent(prediction.margin_over_year, "down")
        ),
    )


def _reliability(subject: Subject, prediction: Prediction) -> Reliability:
    t, n, rounding = subject.voice.t, subject.voice.n, life_rounding(subject.results)
    by_hours = dict(prediction.reliability)
    return Reliability(
        caption=t("prediction.reliability_draft")
        if subject.results.is_draft
        else t("prediction.reliability"),
        heads=(t("prediction.time"), *map(n.count, by_hours)),
        align="l" + "r" * len(by_hours),
        values=tuple(n.probability(value, rounding, 3) for value in by_hours.values()),
        after_one_year=t("findings.one_year", share=n.percent(by_hours[HOURS_PER_YEAR], rounding)),
    )


def _availability(subject: Subject, prediction: Prediction) -> Availability:
    t, n, rounding = subject.voice.t, subject.voice.n, life_rounding(subject.results)
    (half, better), _, (double, worse) = prediction.availability_by_mttr
    return Availability(
        worked=t(
            "prediction.worked_availability",
            sign=_sign(subject),
            mtbf=n.life(prediction.mtbf, rounding),
            mttr=n.number(subject.results.about.mttr),
            value=n.availability(prediction.availability, rounding),
        ),
        sensitivity=t(
            "prediction.by_mttr",
            half=n.hours(half),
            better=n.availability(better, rounding),
            double=n.hours(double),
            worse=n.availability(worse, rounding),
        ),
        claimed=claimed(subject.results, "availability"),
    )
