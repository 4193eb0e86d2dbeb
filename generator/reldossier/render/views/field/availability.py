"""The observed repair time, and the inherent and operational availability."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.bounds import Estimate
from reldossier.compute.field.availability import DownRatio
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Formula, Sentences, field_of, life_symbol, operating_hours
from reldossier.render.views.remarks import sentences

_BOUND = Formula(
    r"A_i\ge\frac{1}{1+\rho} \qquad \rho=\frac{r+1}{T}\cdot\mathrm{MTTR}\cdot F(C;\,2r+2,\,2m)",
    "Ai ≥ 1/(1 + ρ); ρ = (r + 1)/T · MTTR · F(C; 2r + 2, 2m)",
)


@dataclass(frozen=True)
class Availability:
    title: str
    formulas: tuple[Formula, ...]
    worked: Sentences
    remarks: Sentences


def view(subject: Subject) -> Availability | None:
    field = field_of(subject)
    if field.availability is None and "availability" not in field.evidence:
        return None
    return Availability(
        title=subject.voice.t("field.availability.title"),
        formulas=tuple(_formulas(subject)),
        worked=tuple(_worked(subject)),
        remarks=(*_on_inherent(subject), *_on_operational(subject)),
    )


def _formulas(subject: Subject) -> Iterator[Formula]:
    t, life = subject.voice.t, life_symbol(subject)
    inherent = r"A_i=\frac{" + life + "}{" + life + r"+\mathrm{MTTR}}"
    yield Formula(
        r"\mathrm{MTTR}=\frac{T_m}{r} \qquad " + inherent + r" \qquad A_o=\frac{T}{T+T_o}",
        t("field.availability.formula"),
    )
    if field_of(subject).observed_bounds:
        yield _BOUND


def _worked(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    down = field.downtime
    if field.mttr is not None:
        hours = n.number(down.repair_hours, 7)
        yield t("field.availability.mttr", hours=hours, count=down.repairs, mttr=n.hours(field.mttr))
    if seen := field.evidence.get("availability"):
        yield from _inherent(subject, seen)
    if field.availability is not None:
        yield t(
            "field.availability.operational",
            sign="≤" if field.untimed_outages else "=",
            hours=operating_hours(subject, down.operating_hours),
            outage=n.number(down.outage_hours, 7),
            value=n.availability(field.availability, "up" if field.untimed_outages else "down"),
        )


def _inherent(subject: Subject, seen: Estimate) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    claim = subject.results.claims.get("availability")
    refuted = claim is not None and claim.field == "refuted"

    def from_mtbf(sign: str, mtbf: str, value: str) -> str:
        return t(
            "field.availability.inherent", sign=sign, mtbf=mtbf, mttr=n.number(field.mttr_used), value=value
        )

    def from_ratio(sign: str, ratio: DownRatio, value: str) -> str:
        return t(
            "field.availability.bound",
            sign=sign,
            count=ratio.failures,
            hours=operating_hours(subject, field.hours),
            mttr=n.number(field.mttr_used),
            quantile=n.number(ratio.quantile, 5),
            value=value,
        )

    if field.mtbf:
        yield from_mtbf("=", n.life(field.mtbf), n.availability(seen.value))
    lower, upper, observed = (
        n.availability(seen.lower),
        n.availability(seen.upper, "up"),
        field.observed_bounds,
    )
    yield (
        from_ratio("≥", observed.lower, lower)
        if observed
        else from_mtbf("≥", n.life(field.mtbf_lower), lower)
    )
    if refuted and observed:
        yield from_ratio("≤", observed.upper, upper)
    elif refuted:
        yield from_mtbf("≤", n.life(field.evidence["mtbf"].upper, "up"), upper)


def _on_inherent(subject: Subject) -> Iterator[str]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    if "availability" not in field.evidence:
        yield t("field.availability.no_inherent")
        return
    key = "field.availability.observed_mttr" if field.mttr else "field.availability.stated_mttr"
    yield t(key, mttr=n.hours(field.mttr_used))
    if not field.mttr and (count := field.downtime.serviced):
        hours = field.downtime.service_hours
        yield t("field.availability.serviced", count=count, hours=n.hours(hours), mean=n.hours(hours / count))
    if field.mttr and field.downtime.repairs < (field.failures or 0):
        yield t("field.availability.some_repairs", count=field.downtime.repairs, failures=field.failures)
    if field.observed_bounds:
        yield t("field.availability.mttr_uncertain", count=field.downtime.repairs)
    else:
        yield t("field.availability.mttr_known")


def _on_operational(subject: Subject) -> Iterator[str]:
    t, field = subject.voice.t, field_of(subject)
    if field.availability is None:
        yield t("field.availability.no_outages")
        return
    yield t("field.availability.outages")
    yield from _gaps(subject)


def operational_in_words(subject: Subject) -> str:
    field = field_of(subject)
    value = subject.voice.n.availability(field.availability, "up" if field.untimed_outages else "down")
    return sentences(subject.voice.t("field.brief.operational", value=value), *_gaps(subject))


def _gaps(subject: Subject) -> Iterator[str]:
    t, field = subject.voice.t, field_of(subject)
    if field.downtime.partial:
        yield t("field.availability.some_outages")
    if field.untimed_outages:
        yield t("field.availability.untimed", count=field.untimed_outages)
