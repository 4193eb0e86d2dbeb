"""The declaration's lines on method, conditions and evidence."""

from collections.abc import Iterator

from reldossier.compute.lab.verdicts import EnduranceResult, LabTestResult
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.basis import failure_definition
from reldossier.render.views.lab_tests.phrases import Phrases
from reldossier.render.views.parts.basis import prediction_basis
from reldossier.render.views.remarks import Labelled, sentences
from reldossier.render.views.service_life import shortest_life
from reldossier.render.views.summary import other_test
from reldossier.results.field_evidence import Coverage

MOST_TESTS = 3
LONGEST_DEFINITION = 400
"""Of a failure, or of a test's conditions. A longer one is left to the dossier."""


def evidence_rows(subject: Subject) -> Iterator[Labelled]:
    results, voice, t = subject.results, subject.voice, subject.voice.t
    if results.prediction:
        yield Labelled(t("terms.prediction"), _prediction(subject))
    if results.field:
        yield Labelled(t("terms.field"), _field(subject))
    # Those that were not passed come first, so that they are never the ones left out.
    tests = sorted(results.lab_tests, key=lambda test: test.verdict not in ("reject", "continue"))
    for place, test in enumerate(tests[:MOST_TESTS], 1):
        more = len(tests) - place if place == MOST_TESTS else 0
        text = sentences(_test(voice, test), t("declaration.more_tests", count=more) if more else None)
        yield Labelled(t("terms.test"), text)
    # A declared life has its row in the table above.
    if (life := results.service_life) and life.life and "service_life" not in results.claims:
        text = t("declaration.service_life", life=shortest_life(life, voice))
        yield Labelled(t("claims.names.service_life"), text)
    if len(definition := failure_definition(subject)) <= LONGEST_DEFINITION:
        yield Labelled(t("declaration.failure"), definition)
    if assumed := results.about.assumptions:
        yield Labelled(t("basis.assumptions_title"), sentences(*map(voice.text, assumed)))
    if results.about.source:
        yield Labelled(t("declaration.source"), voice.text(results.about.source))


def _prediction(subject: Subject) -> str:
    results, t, n = subject.results, subject.voice.t, subject.voice.n
    prediction, parts = results.prediction, results.parts
    assert prediction
    return sentences(
        prediction_basis(subject) or t("summary.own_rates"),
        t("parts.guessed_share", share=n.share(parts.guessed_share))
        if parts and parts.guessed_share
        else None,
        t("declaration.redundancy", mtbf=n.mtbf(prediction.mtbf_all_parts))
        if prediction.takes_redundancy_credit and not results.is_draft
        else None,
        t("declaration.mttr", mttr=n.claimed("mttr", prediction.outage_time))
        if prediction.mttr and "availability" in results.claims and not _shows_its_mttr(subject)
        else None,
    )


def _shows_its_mttr(subject: Subject) -> bool:
    """Whether the table of declared values has the MTTR that the availability is calculated with."""
    n, prediction, claim = subject.voice.n, subject.results.prediction, subject.results.claims.get("mttr")
    return bool(
        prediction
        and claim
        and n.claimed("mttr", claim.predicted) == n.claimed("mttr", prediction.outage_time)
    )


def _field(subject: Subject) -> str:
    field, t, n = subject.results.field, subject.voice.t, subject.voice.n
    assert field
    devices, hours = t("summary.devices", count=field.devices), n.hours(field.hours)
    if field.failures is None:
        seen = t("declaration.field", devices=devices, hours=hours)
    else:
        exposure = t("summary.exposure", count=field.failures, hours=hours)
        seen = t("declaration.field_failures", devices=devices, exposure=exposure)
    end = t("declaration.field_end", date=n.date(field.as_of)) if field.as_of else None
    return sentences(seen, *on_the_hours(field.coverage, subject.voice), end)


def on_the_hours(coverage: Coverage, voice: Voice) -> Iterator[str]:
    if coverage.from_shipment:
        yield voice.t("tender.evidence.from_shipment")
    if coverage.basis.warranty or coverage.basis.warranty_by_row:
        yield voice.t("tender.evidence.warranty")


def _test(voice: Voice, test: LabTestResult) -> str:
    t = voice.t
    conditions = voice.text(test.conditions).rstrip(".。")
    return sentences(
        _grade_shown(voice, test) or _outcome(voice, test),
        Phrases(voice).excluded(test),
        t("declaration.conditions", conditions=conditions)
        if 0 < len(conditions) <= LONGEST_DEFINITION
        else None,
        _report(voice, test),
    )


def _grade_shown(voice: Voice, test: LabTestResult) -> str | None:
    if not (isinstance(test, EnduranceResult) and test.grade and test.grade.failure_rate_upper):
        return None
    phrases = Phrases(voice)
    return voice.t(
        "declaration.grade_test",
        title=phrases.title(test),
        verdict=phrases.basis(test),
        shown=other_test(voice, test, "").shown,
        grade=test.grade.name,
        rate=phrases.grade_rate(test.target),
    )


def _outcome(voice: Voice, test: LabTestResult) -> str:
    t, phrases = voice.t, Phrases(voice)
    details = []
    if not test.evidence:
        verified = other_test(voice, test, "")
        details.append(t("declaration.required", value=verified.required))
        details += [t("declaration.shown", value=verified.shown)] if verified.shown != ABSENT else []
    elif test.kind == "success-ratio":
        details.append(
            t("declaration.trials", trials=phrases.amount("trials", test.accumulated), count=test.failures)
        )
    said = t("format.clause_separator").join(filter(None, (*details, phrases.basis(test))))
    return t("declaration.test", title=phrases.title(test), details=said)


def _report(voice: Voice, test: LabTestResult) -> str | None:
    """Who made the test, and where and when it is reported."""
    t = voice.t
    facts = (
        voice.text(test.laboratory),
        test.report and t("declaration.report", report=test.report),
        test.date and voice.n.date(test.date),
    )
    said = t.listed(filter(None, facts))
    return t("declaration.reported", details=said) if said else None
