"""The first page: the declared values, the key figures by kind of evidence, and what limits them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reldossier.compute.claims import GREATEST, Evidence
from reldossier.compute.lab.course import Verdict
from reldossier.compute.lab.verdicts import EnduranceResult, LabTestResult
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.caveats import caveats
from reldossier.render.views.claims import AT_LEAST, ClaimRow, claim_row
from reldossier.render.views.key_figures import FigureRow, key_figures
from reldossier.render.views.lab_tests.phrases import Phrases, anchored
from reldossier.render.views.parts.basis import prediction_basis
from reldossier.render.views.remarks import Notice, Remark, sentences
from reldossier.results.product import Results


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
    """`evidence` holds the kinds that bear on some claim, which are the columns of their table.

    `only_figure` is a sentence that takes the place of a table of one row.
    """

    confidence: str
    notices: tuple[Notice, ...]
    claims: tuple[ClaimRow, ...]
    caption: str
    evidence: tuple[Evidence, ...]
    evidence_heads: list[str]
    rule: str
    nothing_claimed: bool
    figures: tuple[FigureRow, ...]
    only_figure: str | None
    has_bounds: bool
    other_tests: tuple[OtherTest, ...]
    caveats: tuple[Remark, ...]
    intended_use: str
    limits: str


def view(subject: Subject) -> Summary:
    results, voice, t = subject.results, subject.voice, subject.voice.t
    tests, figures, evidence = anchored(results.lab_tests), tuple(key_figures(subject)), _evidence(results)
    is_observed = bool({"field", "test"} & set(evidence))
    return Summary(
        confidence=subject.confidence,
        notices=tuple(notices(results, voice)),
        claims=tuple(claim_row(voice, results, name, claim) for name, claim in results.claims.items()),
        caption=t(
            "claims.caption" if is_observed else "claims.caption_predicted", confidence=subject.confidence
        ),
        evidence=evidence,
        evidence_heads=[t(f"terms.{kind}") for kind in evidence],
        rule=rule_of_verdicts(results.claims if is_observed else (), voice),
        nothing_claimed=subject.internal and not results.claims and not results.lab_tests,
        figures=figures,
        only_figure=_in_a_sentence(subject, figures[0]) if len(figures) == 1 else None,
        has_bounds=any(each.lower != ABSENT for each in figures),
        other_tests=tuple(other_test(voice, test, see) for see, test in tests.items() if not test.evidence),
        caveats=(*caveats(subject), *_on_the_rates(subject)),
        intended_use=voice.text(results.about.intended_use) or t("summary.use"),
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


def other_test(voice: Voice, test: LabTestResult, see: str) -> OtherTest:
    t, n, phrases = voice.t, voice.n, Phrases(voice)
    assert test.verdict and test.target is not None, "a test without a plan bears on the MTBF"
    grade = test.grade if isinstance(test, EnduranceResult) else None
    shown = ABSENT
    if grade:
        required = t("summary.grade", grade=grade.name, rate=phrases.grade_rate(test.target))
        if grade.failure_rate_upper:
            rate = phrases.grade_rate(grade.failure_rate_upper, "up")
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


def _evidence(results: Results) -> tuple[Evidence, ...]:
    claims = results.claims.values()
    bears: dict[Evidence, bool] = {
        "prediction": any(claim.predicted is not None or claim.qualifier for claim in claims),
        "field": any(claim.observed for claim in claims),
        "test": any(claim.tested for claim in claims),
    }
    return tuple(kind for kind, is_there in bears.items() if is_there)


def _in_a_sentence(subject: Subject, row: FigureRow) -> str:
    t = subject.voice.t

    def with_aside(figure: str, aside: str) -> str:
        return t("format.bracketed", text=figure, aside=aside) if aside else figure

    estimate, lower = with_aside(row.estimate, row.estimate_aside), with_aside(row.lower, row.lower_aside)
    label = row.label if row.label.isupper() else row.label.lower()
    return sentences(
        t("summary.only.basis", evidence=row.evidence, basis=row.basis),
        t("summary.only.estimate", label=label, value=estimate) if row.estimate != ABSENT else None,
        t("summary.only.lower", label=label, value=lower, confidence=subject.confidence)
        if row.lower != ABSENT
        else None,
    )


def _on_the_rates(subject: Subject) -> Iterator[Remark]:
    """A buyer has the method beside the figure, and the rest on the next page."""
    if subject.internal and (basis := prediction_basis(subject)):
        yield Remark(basis, "rate-origins")


def _limits(results: Results, voice: Voice) -> str:
    has_mtbf = results.prediction or results.field or any(test.exposure for test in results.lab_tests)
    return sentences(
        voice.t("summary.not_life") if has_mtbf else voice.t("summary.conditions_only"),
        voice.t("summary.prediction_limits") if results.prediction else None,
    )
