"""The evidence on one required value, each kind with its method and conditions."""

from dataclasses import replace

from reldossier.compute.bounds import Estimate
from reldossier.compute.claims import Evidence, Tested
from reldossier.records.catalogue import Revision
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.claims import FROM_THE_RATE, ClaimCells
from reldossier.render.views.claims import Evidence as Figure
from reldossier.render.views.declared_evidence import on_the_hours
from reldossier.render.views.lab_tests.phrases import Phrases
from reldossier.render.views.parts.basis import prediction_basis
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.tender.cells import Cell, Line, asides
from reldossier.results.tender import Answer, offered_revision


def kinds_shown(answer: Answer) -> tuple[Evidence, ...]:
    """What there is of the kinds that the buyer accepts, and of the others what speaks against the value."""
    claim, accepted = answer.decisive, answer.requirement.evidence
    shown: dict[Evidence, object] = {
        "field": claim.observed
        and ("field" in accepted or claim.field == "refuted" or claim.open_for_wear_out),
        "test": claim.tested and ("test" in accepted or claim.test in ("refuted", "rejected")),
        "prediction": (claim.predicted is not None or claim.qualifier)
        and ("prediction" in accepted or claim.prediction == "not-met"),
    }
    return tuple(kind for kind, is_shown in shown.items() if is_shown)


def evidence_cell(answer: Answer, voice: Voice) -> Cell:
    said = {"field": _field, "test": _test, "prediction": _prediction}
    lines = tuple(line for kind in kinds_shown(answer) for line in said[kind](answer, voice))
    return lines or (Line(voice.t("tender.evidence.none")),)


def _stated(kind: Evidence, figure: Figure | None, basis: str, voice: Voice, enough: bool) -> Cell:
    """A figure that does not carry the value by itself says so."""
    assert figure
    t = voice.t
    value = "\u00a0".join(filter(None, (figure.sign, figure.figure)))
    if not (enough and value):
        value = t("tender.evidence.outcome", value=value, outcome=figure.outcome) if value else figure.outcome
    label = t(f"tender.evidence.kinds.{kind}")
    return Line(t("format.labelled", label=label, value=value), strong=True), *asides(basis)


def _bound(name: str, estimate: Estimate | None, outcome: Tested, voice: Voice) -> Figure | None:
    figure = ClaimCells(voice).observed(name, estimate, outcome)
    return (
        replace(figure, outcome=voice.t("tender.evidence.refuted"))
        if figure and outcome == "refuted"
        else figure
    )


def _field(answer: Answer, voice: Voice) -> Cell:
    t, n, name, claim, field = voice.t, voice.n, answer.name, answer.decisive, answer.product.field
    assert field
    own = offered_revision(answer.product) if answer.on_revision else None
    record = own or field
    if name in ("correct_operation", "correct_trip"):
        index = field.correct_operation if name == "correct_operation" else field.correct_trip
        counted = t(f"tender.evidence.{name}", correct=index.count, total=index.of)
    elif name == "mttr":
        hours = n.hours(field.downtime.repair_hours)
        counted = t("tender.evidence.repairs", count=field.downtime.repairs, hours=hours)
    else:
        key = "exposure" if record.failures else "no_failure"
        counted = t(f"tender.evidence.{key}", count=record.failures, hours=n.hours(round(record.hours)))
    basis = paragraph(
        t,
        t("tender.evidence.revision_alone", revision=own.name) if own else None,
        counted,
        *(on_the_hours(field.coverage, voice) if name in FROM_THE_RATE else ()),
        _repair_time(field.mttr_used, voice) if name == "availability" else None,
        t("tender.evidence.fleet", count=record.devices),
        t("tender.evidence.as_of", date=n.date(field.as_of)) if field.as_of else None,
    )
    figure = _bound(name, claim.observed, claim.field, voice)
    return _stated("field", figure, basis, voice, claim.field == "demonstrated")


def _test(answer: Answer, voice: Voice) -> Cell:
    t, n, name, claim, phrases = voice.t, voice.n, answer.name, answer.decisive, Phrases(voice)
    test = next(each for each in answer.product.lab_tests if each.evidence.get(name) == claim.tested)
    counted = phrases.basis(test)
    if not test.exposure:
        trials = t("tender.evidence.trials", count=test.failures, trials=n.count(test.accumulated))
        counted = t("format.clause_separator").join(
            filter(None, (trials if name == "success_ratio" else "", counted))
        )
    facts = {
        "conditions": voice.text(test.conditions).rstrip(".。"),
        "laboratory": voice.text(test.laboratory),
        "report": test.report,
        "date": test.date and n.date(test.date),
    }
    basis = paragraph(
        t,
        t("tender.evidence.test", name=phrases.title(test), result=counted),
        phrases.excluded(test),
        *(t(f"tender.evidence.{key}", value=value) for key, value in facts.items() if value),
    )
    figure = _bound(name, claim.tested, claim.test, voice)
    return _stated("test", figure, basis, voice, claim.test == "demonstrated")


def _prediction(answer: Answer, voice: Voice) -> Cell:
    t, name, claim, product = voice.t, answer.name, answer.decisive, answer.product
    if name == "service_life":
        basis = t("tender.evidence.life")
    elif name == "mttr":
        basis = "" if claim.qualifier == "stated" else t("tender.evidence.mttr")
    else:
        method = prediction_basis(Subject(product, voice, False, Revision())) or t(
            "tender.evidence.stated_rates"
        )
        basis = paragraph(
            t, method, _repair_time(product.about.mttr, voice) if name == "availability" else None
        )
    figure = ClaimCells(voice).predicted(name, claim, product.is_draft)
    enough = claim.prediction == "met" and not claim.qualifier and not claim.on_limit
    return _stated("prediction", figure, basis, voice, enough)


def _repair_time(mttr: float | None, voice: Voice) -> str | None:
    return voice.t("tender.evidence.with_mttr", mttr=voice.n.claimed("mttr", mttr)) if mttr else None
