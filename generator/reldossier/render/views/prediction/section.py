"""The ranking of assemblies, and the figures that follow from their sum."""

from dataclasses import dataclass

from reldossier.compute.prediction import Prediction
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.numbers import Column, Rounding
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import NO_BREAK, Phrase, paragraph
from reldossier.render.views.prediction.limits import claimed, life_rounding

WORKED_DIGITS = 6
FIT_IN_A_RATE = 1000


@dataclass(frozen=True)
class RankedAssembly:
    name: str
    basis: Phrase
    rate: str
    life: str
    share: str
    cumulative: str


@dataclass(frozen=True)
class Reliability:
    caption: str
    heads: tuple[str, ...]
    align: str
    values: tuple[str, ...]
    one_year: str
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
    """`ranked` is empty, and `pareto_alt` and `worked_sum` are None, with too few assemblies to need them."""

    plotted: Prediction
    blocks_alt: str
    ranked: tuple[RankedAssembly, ...]
    rate_range: str
    total: Figures
    result: str
    pareto_alt: str | None
    life_symbol: str
    worked_sum: str | None
    worked_life: str
    margins: str
    reliability: Reliability
    availability: Availability | None
    without_derating: Figures | None


def view(subject: Subject) -> PredictionView | None:
    """None where no part has a rate."""
    prediction, t, n = subject.results.prediction, subject.voice.t, subject.voice.n
    if not (prediction and prediction.mtbf):
        return None
    rounding = life_rounding(subject.results)
    rate = rate_column(subject, prediction)
    without_derating = Figures(
        rate(prediction.failure_rate_without_derating), n.life(prediction.mtbf_without_derating, rounding)
    )
    return PredictionView(
        plotted=prediction,
        blocks_alt=t("prediction.blocks_alt", count=len(prediction.assemblies)),
        ranked=ranked_assemblies(subject, prediction),
        rate_range=rate_range(rate, *prediction.failure_rate_range),
        total=Figures(rate(prediction.failure_rate), n.life(prediction.mtbf, rounding)),
        result=result_sentence(subject, prediction),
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


def result_sentence(subject: Subject, prediction: Prediction) -> str:
    """The rate, also in FIT, and the MTBF in hours and years. A draft's are limits, and it says so."""
    t, n, is_draft = subject.voice.t, subject.voice.n, subject.results.is_draft
    rounding = life_rounding(subject.results)
    rate_rounding: Rounding = "down" if is_draft else "nearest"
    digits = 5 if prediction.failure_rate >= 100 else 4
    return t(
        "prediction.result_draft" if is_draft else "prediction.result",
        rate=n.rate(prediction.failure_rate, rate_rounding),
        fit=n.number(FIT_IN_A_RATE * prediction.failure_rate, digits, rate_rounding),
        mtbf=n.mtbf(prediction.mtbf, rounding),
        years=n.years(prediction.mtbf, rounding),
    )


def mttr_text(subject: Subject) -> str:
    """As the summary prints it: a calculated one is rounded up."""
    prediction, mttr, n = subject.results.prediction, subject.results.about.mttr, subject.voice.n
    return n.claimed("mttr", mttr) if prediction and prediction.mttr_is_rolled_up else n.hours(mttr)


def rate_column(subject: Subject, prediction: Prediction) -> Column:
    rates = (each.failure_rate for each in prediction.assemblies.values())
    return subject.voice.n.rates([prediction.failure_rate, *rates])


def rate_range(rate: Column, low: float, high: float) -> str:
    return f"{rate(low)} – {rate(high)}" if low < high else rate(high)


def ranked_assemblies(subject: Subject, prediction: Prediction) -> tuple[RankedAssembly, ...]:
    if len(prediction.ranked) < 2:
        return ()
    rate = rate_column(subject, prediction)
    return tuple(_ranked(subject, prediction, rate, name, share) for name, share in prediction.ranked)


def _ranked(
    subject: Subject, prediction: Prediction, rate: Column, name: str, cumulative: float
) -> RankedAssembly:
    assembly, t, n = prediction.assemblies[name], subject.voice.t, subject.voice.n
    copies = (" ×", NO_BREAK, str(assembly.quantity)) if assembly.quantity > 1 else ()
    return RankedAssembly(
        name=subject.voice.assembly(name),
        basis=(t(f"prediction.bases.{assembly.basis}"), *copies),
        rate=rate_range(rate, assembly.failure_rate_low, assembly.failure_rate),
        life=n.life(assembly.mtbf),
        share=n.share(assembly.share),
        cumulative=n.share(cumulative),
    )


def _largest(subject: Subject, prediction: Prediction) -> str:
    voice = subject.voice
    name, share = prediction.ranked[0]
    return voice.t("findings.largest", name=voice.assembly(name), share=voice.n.share(share))


def _worked_sum(subject: Subject, prediction: Prediction) -> str:
    n = subject.voice.n
    rates = [prediction.assemblies[name].failure_rate for name, _ in prediction.ranked]
    terms = " + ".join(n.number(rate, WORKED_DIGITS) for rate in rates)
    return f"λ = {terms} = {n.number(prediction.failure_rate, WORKED_DIGITS)}"


def _margins(subject: Subject, prediction: Prediction) -> str:
    """A draft has none: an upper limit shows no margin."""
    claim, t, n = subject.results.claims.get("mtbf"), subject.voice.t, subject.voice.n
    if claim is None or subject.results.is_draft:
        return ""
    on_claim = None
    if claim.prediction != "unknown" and claim.margin is not None:
        margin = n.percent(abs(claim.margin), "down" if claim.prediction == "met" else "up")
        key = f"{'limit' if claim.on_limit else 'findings'}.margin.{claim.prediction}"
        on_claim = t(key, margin=margin, target=n.target("mtbf", claim.target))
    # Paper A holds the MTBF against the yearly overhaul, which says something only where the two are close.
    over_year = prediction.margin_over_year or 0
    on_year = t("prediction.over_year", margin=n.percent(over_year, "down")) if 0 < over_year < 1 else None
    return paragraph(t, on_claim, on_year)


def _reliability(subject: Subject, prediction: Prediction) -> Reliability:
    t, n, rounding = subject.voice.t, subject.voice.n, life_rounding(subject.results)
    by_hours = dict(prediction.reliability)
    cell = n.probabilities(by_hours.values())
    return Reliability(
        caption=t("prediction.reliability_draft")
        if subject.results.is_draft
        else t("prediction.reliability"),
        heads=(t("prediction.time"), *map(n.count, by_hours)),
        align="l" + "r" * len(by_hours),
        values=tuple(cell(value, rounding) for value in by_hours.values()),
        one_year=cell(by_hours[HOURS_PER_YEAR], rounding),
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
