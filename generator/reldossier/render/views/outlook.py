"""The outlook: what open claims still need, the combined estimate, and spares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.field.outlook import Combined, Stock
from reldossier.records.field import SparesSpec
from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import (
    AT_LEAST,
    Formula,
    Sentences,
    Table,
    chance,
    field_of,
    operating_hours,
)
from reldossier.render.views.remarks import sentences
from reldossier.results.outlook import LONGEST_WAIT, Need
from reldossier.results.outlook import Outlook as OutlookResults

_COMBINED = Formula(
    r"m=\frac{a\,m_0+T}{a+r} \qquad m_L=\frac{2(a\,m_0+T)}{\chi^2(C;\,2a+2r)}",
    "m = (a·m₀ + T)/(a + r); mL = 2(a·m₀ + T)/χ²(C; 2a + 2r)",
)
_SPARES = Formula(
    r"\mu=\frac{N\lambda L}{10^6} \qquad P(s)=\sum_{k=0}^{s}\frac{\mu^k e^{-\mu}}{k!}",
    "μ = NλL/10⁶; P(s) = Σ μ^k exp(−μ)/k!, k = 0 … s",
)


class OpenClaim(NamedTuple):
    name: str
    target: str
    further: str
    when: str
    chance: str


@dataclass(frozen=True)
class Needs:
    title: str
    caption: str
    heads: tuple[str, ...]
    claims: tuple[OpenClaim, ...]
    remarks: Sentences


@dataclass(frozen=True)
class Calculation:
    anchor: str
    title: str
    intro: str
    formula: Formula
    table: Table
    worked: Sentences = ()
    remarks: Sentences = ()


@dataclass(frozen=True)
class Outlook:
    title: str
    intro: str
    needs: Needs | None
    calculations: tuple[Calculation, ...]


def view(subject: Subject) -> Outlook | None:
    outlook = subject.results.outlook
    assert outlook, "the chapter is only written for a product with an outlook"
    calculations = []
    if outlook.combined and (subject.internal or not _conflicts(subject)):
        calculations.append(_combined(subject, outlook.combined, outlook.fatal_tests))
    if outlook.spares and outlook.spares_for:
        calculations.append(_spares(subject, outlook.spares, outlook.spares_for, outlook.spares_duty))
    if not (calculations or outlook.needs or outlook.returns):
        return None
    return Outlook(
        title=subject.voice.t("outlook.title"),
        intro=_intro(subject, outlook),
        needs=_needs(subject, outlook.needs) if outlook.needs else None,
        calculations=tuple(calculations),
    )


def _conflicts(subject: Subject) -> bool:
    """Whether the field and the prediction differ too much to be combined."""
    field = subject.results.field
    return bool(field and field.comparison and field.comparison.decisive.differs)


def _intro(subject: Subject, outlook: OutlookResults) -> str:
    t, field = subject.voice.t, subject.results.field
    rejected = field is not None and field.constant_rate_rejected
    if not outlook.returns or outlook.returns.basis == "constant-rate":
        return t("outlook.not_constant") if rejected else t("outlook.intro")
    if not (outlook.needs or outlook.combined or outlook.spares):
        return t("outlook.planning")
    return t("outlook.others_not_constant") if rejected else t("outlook.others_constant")


def _needs(subject: Subject, needs: Mapping[str, Need]) -> Needs:
    t, running = subject.voice.t, field_of(subject).coverage.running
    pace = t("outlook.needs.pace", count=running) if running else t("outlook.needs.none_running")
    heads = (t(f"outlook.needs.{head}") for head in ("further", "when", "chance"))
    return Needs(
        title=t("outlook.needs.title"),
        caption=t("outlook.needs.caption", confidence=subject.confidence),
        heads=(t("claims.claim"), t("claims.declared"), *heads),
        claims=tuple(_open_claim(subject, name, need) for name, need in needs.items()),
        remarks=(pace, t("outlook.needs.caution")),
    )


def _open_claim(subject: Subject, name: str, need: Need) -> OpenClaim:
    t, n = subject.voice.t, subject.voice.n
    if need.hours is not None:
        further = t("outlook.needs.hours", hours=n.hours(need.hours, "up"))
    else:
        further = t(f"outlook.needs.operations.{name}", count=need.operations)
    return OpenClaim(
        name=t(f"claims.names.{name}"),
        target=AT_LEAST + n.target(name, subject.results.claims[name].target),
        further=further,
        when=_when(subject, need),
        chance=ABSENT if need.chance is None else chance(subject, need.chance),
    )


def _when(subject: Subject, need: Need) -> str:
    t, n = subject.voice.t, subject.voice.n
    if need.distant:
        return t("outlook.needs.distant", years=n.years(LONGEST_WAIT))
    if need.date:
        return t("outlook.needs.month", month=f"{need.date:%Y-%m}")
    return ABSENT if need.wait is None else t("outlook.needs.after", years=n.years(need.wait, "up"))


def _combined(subject: Subject, combined: Combined, fatal_tests: int) -> Calculation:
    t, n = subject.voice.t, subject.voice.n
    weight, classical = n.count(combined.weight), combined.classical
    prior, share = n.hours(combined.prior_hours), n.percent(combined.prior_share)
    worked = t(
        "outlook.combined.worked",
        weight=weight,
        predicted=n.life(combined.predicted),
        hours=operating_hours(subject, combined.hours),
        failures=combined.failures,
        value=n.mtbf(combined.mtbf),
    )
    heads = (
        t("summary.evidence"),
        t("terms.life_hours"),
        t("summary.lower_bound", confidence=subject.confidence),
    )
    rows = (
        (t("terms.prediction"), n.life(combined.predicted), ABSENT),
        (t("outlook.combined.classical"), n.life(classical.value), n.life(classical.lower)),
        (t("outlook.combined.both"), n.life(combined.mtbf), n.life(combined.lower)),
    )
    remarks = [t("outlook.combined.caution")]
    if any(test.acceleration and test.combined_exposure for test in subject.results.lab_tests):
        remarks.append(t("lab.acceleration.combined"))
    if fatal_tests:
        remarks.append(t("outlook.combined.fatal", count=fatal_tests))
    if _conflicts(subject):
        remarks.append(t("outlook.combined.conflict"))
    return Calculation(
        anchor="combined",
        title=t("outlook.combined.title"),
        intro=t("outlook.combined.intro", weight=weight, hours=prior, share=share),
        formula=_COMBINED,
        table=Table(t("outlook.combined.caption"), heads, "lrr", rows),
        worked=(worked,),
        remarks=tuple(remarks),
    )


def _spares(subject: Subject, stocks: Sequence[Stock], wanted: SparesSpec, duty: float) -> Calculation:
    t, n = subject.voice.t, subject.voice.n
    lead_time, level = n.hours(wanted.lead_time), n.percent(wanted.service_level, digits=12)
    heads = (
        t("summary.basis"),
        t("terms.rate"),
        t("outlook.spares.returns"),
        "μ",
        t("outlook.spares.stock"),
        "P(s)",
    )
    rate = n.column(each.rate for each in stocks)
    yearly = n.column((each.returns_per_year for each in stocks), 3)
    in_lead_time = n.column((each.in_lead_time for each in stocks), 3)
    rows = tuple(
        (
            t(f"outlook.spares.bases.{each.basis}", confidence=subject.confidence),
            rate(each.rate),
            yearly(each.returns_per_year),
            in_lead_time(each.in_lead_time),
            n.count(each.stock),
            n.percent(each.covered, "down"),
        )
        for each in stocks
    )
    return Calculation(
        anchor="spares",
        title=t("outlook.spares.title"),
        intro=sentences(
            t("outlook.spares.intro", count=wanted.fleet, lead_time=lead_time, level=level),
            t("outlook.spares.duty", duty=n.percent(duty)) if duty < 1 else None,
        ),
        formula=_SPARES,
        table=Table(t("outlook.spares.caption"), heads, "lrrrrr", rows),
    )
