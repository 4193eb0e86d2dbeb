"""The first page: the claims, the key figures by kind of evidence, and what limits them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reldossier.compute.claims import GREATEST
from reldossier.compute.lab.course import Verdict
from reldossier.compute.lab.verdicts import EnduranceResult, LabTestResult
from reldossier.records.product import Claims
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.claims import AT_LEAST, FROM_THE_RATE, ClaimRow, claim_row, predicted_figure
from reldossier.render.views.fmeda import fraction
from reldossier.render.views.lab_tests.acceleration import acceleration_caveats
from reldossier.render.views.lab_tests.phrases import Phrases, anchored
from reldossier.render.views.parts.basis import prediction_basis
from reldossier.render.views.prediction.rate_limit import limit_sentence
from reldossier.render.views.remarks import Notice, Remark, sentences
from reldossier.render.views.service_life import on_replacements, shortest_life
from reldossier.results.product import Results


@dataclass(frozen=True)
class FigureRow:
    label: str
    evidence: str
    estimate: str
    lower: str
    basis: str
    see: str


@dataclass(frozen=True)
class OtherTest:
    """A test that bears on no claim. `at_least` is true where `required` is a least value."""

    title: str
    required: str
    at_least: bool
    shown: str
    verdict: Verdict
    verdict_words: str
    see: str


@dataclass(frozen=True)
class Summary:
    confidence: str
    notices: tuple[Notice, ...]
    claims: tuple[ClaimRow, ...]
    rule: str
    nothing_claimed: bool
    figures: tuple[FigureRow, ...]
    other_tests: tuple[OtherTest, ...]
    caveats: tuple[Remark, ...]
    intended_use: str
    limits: str


def view(subject: Subject) -> Summary:
    results, voice = subject.results, subject.voice
    tests = anchored(results.lab_tests)
    return Summary(
        confidence=subject.confidence,
        notices=tuple(notices(results, voice)),
        claims=tuple(claim_row(voice, results, name, claim) for name, claim in results.claims.items()),
        rule=rule_of_verdicts(results.claims, voice),
        nothing_claimed=not results.claims and not results.lab_tests,
        figures=tuple(_figures(results, voice)),
        other_tests=tuple(_other_test(voice, test, see) for see, test in tests.items() if not test.evidence),
        caveats=(*_on_the_rates(subject), *acceleration_caveats(results, voice), *_caveats(results, voice)),
        intended_use=voice.text(results.about.intended_use) or voice.t("summary.use"),
        limits=_limits(results, voice),
    )


def rule_of_verdicts(names: Iterable[str], voice: Voice) -> str:
    has_greatest = any(name in GREATEST for name in names)
    return sentences(voice.t("claims.rule"), voice.t("claims.rule_for_mttr") if has_greatest else None)


def notices(results: Results, voice: Voice) -> Iterator[Notice]:
    if results.made_up:
        yield Notice(voice.t("notices.made_up_title"), voice.t("notices.made_up"))
    if results.prediction and results.is_draft:
        yield Notice(
            voice.t("notices.draft_title"), voice.t("notices.draft", count=results.prediction.unrated)
        )


def _figures(results: Results, voice: Voice) -> Iterator[FigureRow]:
    for name in Claims.model_fields:
        for rows in (_predicted, _in_field, _tested):
            yield from rows(results, voice, name)
    t, n, life, repair, fmeda = voice.t, voice.n, results.service_life, results.repair, results.fmeda

    def calculated(label: str, figure: str, basis: str, see: str) -> FigureRow:
        return FigureRow(label, t("terms.prediction"), figure, ABSENT, basis, see)

    if life and life.life:
        basis = t("summary.life_basis")
        yield calculated(t("life.without_replacement"), shortest_life(life, voice), basis, "service-life")
    if repair and repair.mttr:
        figure = n.claimed("mttr", repair.mttr)
        yield calculated(t("claims.names.mttr"), figure, t("summary.repair_basis"), "repair-time")
    if fmeda and fmeda.safe_failure_fraction is not None:
        basis = t("summary.fmeda_draft" if fmeda.draft else "summary.fmeda_basis")
        yield calculated(t("fmeda.sff"), fraction(voice, fmeda.safe_failure_fraction), basis, "fmeda")


def _predicted(results: Results, voice: Voice, name: str) -> Iterator[FigureRow]:
    t, n, prediction = voice.t, voice.n, results.prediction
    if prediction is None or name not in FROM_THE_RATE:
        return
    if name == "mtbf":
        value, see = prediction.mtbf, "predicted-figures"
        basis = t("summary.rate_basis", rate=n.rate(prediction.failure_rate))
    else:
        value, see = prediction.availability, "predicted-availability"
        basis = t(
            "summary.mttr_basis",
            mttr=n.claimed("mttr", results.about.mttr) if results.repair else n.hours(results.about.mttr),
        )
    if value is not None:
        figure = predicted_figure(voice, name, value, results.is_draft)
        bound = prediction.mtbf_lower if name == "mtbf" else prediction.availability_lower
        lower = predicted_figure(voice, name, bound, results.is_draft) if bound else ABSENT
        yield FigureRow(t(f"claims.names.{name}"), t("terms.prediction"), figure, lower, basis, see)


def _in_field(results: Results, voice: Voice, name: str) -> Iterator[FigureRow]:
    t, n, field = voice.t, voice.n, results.field
    if field and (seen := field.evidence.get(name)) and seen.lower is not None:
        yield FigureRow(
            label=t(f"claims.names.{name}"),
            evidence=t("terms.field"),
            estimate=n.claimed(name, seen.value),
            lower=n.claimed(name, seen.lower),
            basis=t("summary.exposure", count=field.failures, hours=n.hours(field.hours))
            if name == "mtbf"
            else t("summary.devices", count=field.devices),
            see=f"field-{name}" if name in FROM_THE_RATE else "field-operations",
        )


def _tested(results: Results, voice: Voice, name: str) -> Iterator[FigureRow]:
    t, n = voice.t, voice.n
    for see, test in anchored(results.lab_tests).items():
        if seen := test.evidence.get(name):
            yield FigureRow(
                label=t(f"claims.names.{name}"),
                evidence=t("terms.test"),
                estimate=n.claimed(name, seen.value),
                lower=n.claimed(name, seen.lower),
                basis=Phrases(voice).basis(test),
                see=see,
            )


def _other_test(voice: Voice, test: LabTestResult, see: str) -> OtherTest:
    t, n, phrases = voice.t, voice.n, Phrases(voice)
    assert test.verdict and test.target is not None, "a test without a plan bears on the MTBF"
    grade = test.grade if isinstance(test, EnduranceResult) else None
    shown = ABSENT
    if grade:
        required = t("summary.grade", grade=grade.name, rate=n.number(test.target))
        if grade.failure_rate_upper:
            rate = n.number(grade.failure_rate_upper, 3, "up")
            shown = t("summary.grade_bound", rate=rate, confidence=phrases.confidence(test))
    else:
        required = n.target("availability", test.target)
        if test.estimate:
            shown = n.availability(test.estimate)
        elif test.lower:
            shown = AT_LEAST + n.availability(test.lower)
    return OtherTest(
        phrases.title(test), required, not grade, shown, test.verdict, phrases.verdict(test), see
    )


def _on_the_rates(subject: Subject) -> Iterator[Remark]:
    if basis := prediction_basis(subject):
        yield Remark(basis, "rate-origins")


def _caveats(results: Results, voice: Voice) -> Iterator[Remark]:
    t, n, prediction, field = voice.t, voice.n, results.prediction, results.field
    if field and field.mtbr and field.mtbr != field.mtbf:
        yield Remark(t("summary.not_counted", mtbr=n.mtbf(field.mtbr)), "not-counted")
    if limit := limit_sentence(results, voice):
        yield Remark(limit, "predicted-figures")
    if prediction and prediction.takes_derating_credit:
        yield Remark(t("summary.derating", mtbf=n.mtbf(prediction.mtbf_without_derating)), "derating-credit")
    if prediction and prediction.has_range:
        yield Remark(t("summary.range", low=n.mtbf(prediction.mtbf), high=n.mtbf(prediction.mtbf_high)))
    if field and field.constant_rate_rejected:
        yield Remark(t("summary.not_constant"), "constant-rate")
    if any(claim.open_for_wear_out for claim in results.claims.values()):
        yield Remark(t("field.ageing.claims_open"), "constant-rate")
    life, claim = results.service_life, results.claims.get("service_life")
    if life and life.not_assessed:
        yield Remark(t("life.not_assessed", count=life.not_assessed), "service-life")
    elif life and claim and claim.needs_replacements:
        yield Remark(on_replacements(life, claim.target, voice), "service-life")
    claim = results.claims.get("availability")
    if claim and field and field.availability is not None and field.availability < claim.target:
        yield Remark(t("summary.operational", value=n.availability(field.availability)))
    if results.schemes:
        yield Remark(t("summary.schemes"), "schemes")


def _limits(results: Results, voice: Voice) -> str:
    has_mtbf = results.prediction or results.field or any(test.exposure for test in results.lab_tests)
    return sentences(
        voice.t("summary.not_life") if has_mtbf else voice.t("summary.conditions_only"),
        voice.t("summary.prediction_limits") if results.prediction else None,
    )
