"""What the field adds to the dossier's findings."""

from collections.abc import Iterator

from reldossier.render.views import Subject
from reldossier.render.views.exclusions import deciding_exclusions
from reldossier.render.views.field.mtbf import expectation
from reldossier.render.views.field.operations import on_no_trip
from reldossier.render.views.field.pieces import field_of
from reldossier.render.views.remarks import sentences
from reldossier.render.views.weights import Finding, Weight


def view(subject: Subject) -> tuple[Finding, ...]:
    parts = (_mtbf, _exclusions, _comparison, _ageing, _operations, _outliers)
    return tuple(finding for part in parts for finding in part(subject))


def _mtbf(subject: Subject) -> Iterator[Finding]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    if field.failures is None:
        yield Finding(t("field.no_count"), "field", weight=Weight.RESULT)
    else:
        seen = t(
            "field.findings.seen" if field.failures else "field.findings.none_seen",
            exposure=_exposure(subject),
            hours=n.hours(field.hours),
            mtbf=n.mtbf(field.mtbf),
        )
        bound = t("field.findings.bound", confidence=subject.confidence, lower=n.mtbf(field.mtbf_lower))
        yield Finding(sentences(seen, bound), "field-mtbf", weight=_weight(subject, "mtbf", Weight.ACTION))
    if (left_out := field.uncounted) and left_out.removals:
        mtbr, lower = n.mtbf(left_out.mtbr.value), n.mtbf(left_out.mtbr.lower)
        removals = t("field.findings.removals", count=left_out.removals, mtbf=mtbr, lower=lower)
        yield Finding(removals, "not-counted", weight=Weight.BACKGROUND)


def _exposure(subject: Subject) -> str:
    field = field_of(subject)
    return subject.voice.t("summary.exposure", count=field.failures, hours=subject.voice.n.hours(field.hours))


def _weight(subject: Subject, name: str, otherwise: Weight) -> Weight:
    claim = subject.results.claims.get(name)
    return Weight.DECISIVE if claim and claim.field == "refuted" else otherwise


def _exclusions(subject: Subject) -> Iterator[Finding]:
    for name, claim in subject.results.claims.items():
        remark = deciding_exclusions(subject.results, subject.voice, name, claim)
        if remark and remark.see == "not-counted":
            yield Finding(remark.text, remark.see, weight=Weight.DECISIVE)


def _comparison(subject: Subject) -> Iterator[Finding]:
    t, comparison = subject.voice.t, field_of(subject).comparison
    if comparison and comparison.verdict != "draft":
        verdict = t(f"field.comparison.verdicts.{comparison.verdict}")
        # Only an optimistic prediction is ranked above the finding that gives the field's record.
        is_optimistic = comparison.verdict == "optimistic"
        text = sentences(
            t("field.findings.against", exposure=_exposure(subject)) if is_optimistic else None,
            expectation(subject, comparison.decisive),
            verdict,
        )
        weight = Weight.DECISIVE if is_optimistic else Weight.RESULT
        yield Finding(text, "field-mtbf", weight=weight)


def _ageing(subject: Subject) -> Iterator[Finding]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    if field.constant_rate_rejected or field.constant_rate == "no-trend":
        said = [t(f"field.findings.ageing.{field.constant_rate}", years=n.years(field.ageing.oldest, "down"))]
        if field.leaves_claims_open:
            said.append(t("field.ageing.claims_open"))
        weight = Weight.DECISIVE if field.constant_rate_rejected else Weight.BACKGROUND
        yield Finding(sentences(*said), "constant-rate", weight=weight)
    elif untied := field.coverage.untied_failures:
        yield Finding(t("field.ageing.untied", count=untied), "constant-rate", weight=Weight.BACKGROUND)


def _operations(subject: Subject) -> Iterator[Finding]:
    t, n, field = subject.voice.t, subject.voice.n, field_of(subject)
    correct = field.correct_operation
    if correct.record == "no-demands":
        yield Finding(t("field.findings.no_demands"), "field-operations", weight=Weight.RESULT)
    elif correct.of:
        seen = t(
            "field.findings.operations",
            count=correct.count,
            of=correct.of,
            confidence=subject.confidence,
            lower=n.claimed("correct_operation", correct.bound),
        )
        text = sentences(seen, on_no_trip(subject))
        yield Finding(text, "field-operations", weight=_weight(subject, "correct_operation", Weight.RESULT))


def _outliers(subject: Subject) -> Iterator[Finding]:
    if not subject.shows("fleet"):
        return
    voice, parts = subject.voice, field_of(subject).breakdown
    assemblies = parts.assemblies.rows if parts.assemblies else ()
    worse = {
        "revisions": [
            voice.text(each.name) for each in parts.revisions if each.differs == "more" and each.name
        ],
        "sites": [voice.text(each.name) for each in parts.sites if each.differs == "more" and each.name],
        "assemblies": [voice.assembly(each.id) for each in assemblies if each.differs == "more"],
    }
    for kind, names in worse.items():
        if names:
            text = voice.t(f"field.findings.more.{kind}", names=voice.t.listed(names))
            yield Finding(text, "field-breakdown", weight=Weight.ACTION)
