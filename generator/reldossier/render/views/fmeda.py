"""The failure rate by effect and detection, the hardware's limit on the SIL, and what contributes most."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.fmeda import Contributor, Criticality
from reldossier.render.language.numbers import ABSENT, Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.remarks import Notice, sentences
from reldossier.render.views.weights import Finding, Weight
from reldossier.results.fmeda import Fmeda, HardwareLimit, WrongOperation

MOST_ASSEMBLIES = 3
_CLASSES = (
    *("dangerous_undetected", "dangerous_detected", "safe_undetected", "safe_detected"),
    *("alarm", "no_effect", "no_part"),
)


@dataclass(frozen=True)
class ClassRow:
    name: str
    rate: str
    share: str


@dataclass(frozen=True)
class FieldRow:
    name: str
    predicted: str
    count: str
    observed: str
    upper: str


class ContributorRow(NamedTuple):
    assembly: str
    part: str
    modes: str
    rate: str
    share: str


class SeverityRow(NamedTuple):
    severity: str
    criticality: str
    largest: str


@dataclass(frozen=True)
class FailureModes:
    draft: Notice | None
    classes: tuple[ClassRow, ...]
    fractions: str
    against_field: tuple[FieldRow, ...]
    field_caption: str
    undetected: str | None
    contributors: tuple[ContributorRow, ...]
    severities: tuple[SeverityRow, ...]
    severity_caption: str
    limit: str
    basis: str
    findings: tuple[Finding, ...]


def view(subject: Subject) -> FailureModes:
    fmeda, voice, t, n = subject.results.fmeda, subject.voice, subject.voice.t, subject.voice.n
    assert fmeda
    operations = {"failure_to_trip": fmeda.failure_to_trip, "spurious_trip": fmeda.spurious_trip}
    is_recorded = any(each.count is not None for each in operations.values())
    is_classed = any(each.severity for each in fmeda.criticality)
    rate = n.column(
        value
        for each in operations.values()
        for value in (each.predicted, each.observed, each.observed_upper)
    )
    undetected = n.column((each.value for each in fmeda.largest_undetected), 3)
    return FailureModes(
        draft=Notice(t("notices.draft_title"), _why_draft(subject, fmeda)) if fmeda.draft else None,
        classes=tuple(_classes(fmeda, voice)),
        fractions=sentences(_predicted(fmeda, voice), _fractions(fmeda, voice)),
        against_field=tuple(_field_row(*each, voice, rate) for each in operations.items() if is_recorded),
        field_caption=t("fmeda.field_caption", confidence=subject.confidence),
        undetected=_undetected(fmeda, voice),
        contributors=tuple(_contributor(each, voice, undetected) for each in fmeda.largest_undetected),
        severities=tuple(_severity(each, voice) for each in fmeda.criticality if is_classed),
        severity_caption=t("fmeda.severity_caption", time=n.hours(fmeda.mission_time)),
        limit=sentences(*_limit(fmeda.hardware_limit, voice)),
        basis=sentences(*_basis(subject, fmeda)),
        findings=(Finding(sentences(*_finding(fmeda, voice)), "fmeda", weight=Weight.RESULT),),
    )


def fraction(voice: Voice, share: float | None) -> str:
    """Rounded down, so that a fraction just short of a SIL's threshold never prints as reaching it."""
    return voice.n.percent(share, "down", 4)


def mode_name(voice: Voice, mode: str) -> str:
    """A user's own mode stays as it was typed."""
    return voice.t(key) if voice.t.has(key := f"fmeda.modes.{mode}") else mode


def sil_name(voice: Voice, sil: int) -> str:
    return f"SIL\u00a0{sil}" if sil else voice.t("fmeda.no_sil")


def _why_draft(subject: Subject, fmeda: Fmeda) -> str:
    t, share = subject.voice.t, subject.voice.n.percent(fmeda.unassessed_share, "up")
    return sentences(
        t("fmeda.unassessed", share=share) if fmeda.unassessed_share else None,
        t("fmeda.unrated") if subject.results.is_draft else None,
    )


def _classes(fmeda: Fmeda, voice: Voice) -> Iterator[ClassRow]:
    rates = {name: getattr(fmeda, name) for name in (*_CLASSES, "total")}
    cell = voice.n.column(rates.values(), 5)
    for name, rate in rates.items():
        share = voice.n.share(rate / fmeda.total) if fmeda.total else ABSENT
        yield ClassRow(voice.t(f"fmeda.classes.{name}"), cell(rate), share)


def _predicted(fmeda: Fmeda, voice: Voice) -> str:
    rate = voice.n.rate
    return voice.t(
        "fmeda.predicted",
        dangerous=rate(fmeda.dangerous),
        undetected=rate(fmeda.dangerous_undetected),
        safe=rate(fmeda.spurious_trip.predicted),
    )


def _fractions(fmeda: Fmeda, voice: Voice) -> str | None:
    if fmeda.safe_failure_fraction is None:
        return None
    sff = fraction(voice, fmeda.safe_failure_fraction)
    if fmeda.diagnostic_coverage is None:
        return voice.t("fmeda.sff_alone", sff=sff)
    return voice.t("fmeda.fractions", sff=sff, coverage=fraction(voice, fmeda.diagnostic_coverage))


def _field_row(name: str, operation: WrongOperation, voice: Voice, rate: Column) -> FieldRow:
    n = voice.n
    return FieldRow(
        name=voice.t(f"fmeda.operations.{name}"),
        predicted=rate(operation.predicted),
        count=voice.t("fmeda.not_recorded") if operation.count is None else n.count(operation.count),
        observed=rate(operation.observed),
        upper=rate(operation.observed_upper, "up"),
    )


def _undetected(fmeda: Fmeda, voice: Voice) -> str | None:
    if len(fmeda.undetected_by_assembly) < 2:
        return None
    named = (
        voice.t("fmeda.with_share", name=voice.assembly(name), share=voice.n.share(share))
        for name, share in fmeda.undetected_by_assembly[:MOST_ASSEMBLIES]
    )
    return voice.t("fmeda.undetected", assemblies=voice.t.listed(named))


def _called(part: Contributor, voice: Voice) -> str:
    return " ".join(filter(None, (part.runs, voice.text(part.part))))


def _contributor(part: Contributor, voice: Voice, cell: Column) -> ContributorRow:
    modes = voice.t.listed(mode_name(voice, mode) for mode in part.modes)
    rate, share = cell(part.value), voice.n.share(part.share)
    return ContributorRow(voice.assembly(part.assembly), _called(part, voice), modes, rate, share)


def _severity(found: Criticality, voice: Voice) -> SeverityRow:
    t, n = voice.t, voice.n
    largest = (
        t(
            "fmeda.critical_item",
            name=_called(each, voice),
            assembly=voice.assembly(each.assembly),
            value=n.number(each.value, 3),
        )
        for each in found.largest
    )
    return SeverityRow(
        severity=t(f"fmeda.severities.{found.severity or 'none'}"),
        criticality=n.number(found.criticality, 3, "up"),
        largest=t("format.clause_separator").join(largest),
    )


def _limit(limit: HardwareLimit | None, voice: Voice) -> Iterator[str]:
    t = voice.t
    if limit is None:
        yield t("fmeda.limit.unknown")
        return
    by_tolerance = {
        f"at_{number}": sil_name(voice, sil) for number, sil in enumerate(limit.by_fault_tolerance)
    }
    yield t("fmeda.limit.architecture", type=limit.type, **by_tolerance)
    if limit.by_pfd is None:
        yield t("fmeda.limit.no_pfd")
    else:
        scheme = t("schemes.names.2oo3" if limit.fault_tolerance else "schemes.names.single")
        pfd = voice.n.number(limit.pfd or 1, 3, "up")
        yield t("fmeda.limit.pfd", scheme=scheme, pfd=pfd, sil=sil_name(voice, limit.by_pfd))
    yield _lower_limit(limit, voice)
    yield t("fmeda.limit.not_achieved")


def _lower_limit(limit: HardwareLimit, voice: Voice) -> str:
    if not limit.sil:
        return voice.t("fmeda.limit.none", tolerance=limit.fault_tolerance)
    return voice.t("fmeda.limit.result", tolerance=limit.fault_tolerance, sil=sil_name(voice, limit.sil))


def _finding(fmeda: Fmeda, voice: Voice) -> Iterator[str | None]:
    yield _fractions(fmeda, voice) or _predicted(fmeda, voice)
    if fmeda.draft:
        yield voice.t("fmeda.is_draft")
    elif limit := fmeda.hardware_limit:
        yield _lower_limit(limit, voice)
        yield voice.t("fmeda.limit.only_a_limit") if limit.sil else None


def _basis(subject: Subject, fmeda: Fmeda) -> Iterator[str]:
    t, n = subject.voice.t, subject.voice.n
    shares = (
        t(f"fmeda.bases.{basis}", share=n.share(share)) for basis, share in fmeda.by_basis.items() if share
    )
    if fmeda.total:
        yield t("fmeda.basis", shares=t("format.clause_separator").join(shares))
    yield t("fmeda.limits")
    if subject.internal:
        yield t("fmeda.attached")
