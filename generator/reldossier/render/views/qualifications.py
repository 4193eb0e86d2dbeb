"""What the field, the tests and the service life say that qualifies a claim. No edition may leave it out."""

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, get_args

from reldossier.compute.claims import GREATEST, Claim
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.voice import Voice
from reldossier.render.views.causes import causes_in_words
from reldossier.render.views.claims import FROM_THE_RATE
from reldossier.render.views.exclusions import (
    OPERATION_INDICES,
    deciding_exclusions,
)
from reldossier.render.views.lab_tests.acceleration import claim_turns, rests_on, turning
from reldossier.render.views.lab_tests.phrases import Phrases, anchored, deciding_in_test
from reldossier.render.views.remarks import Remark, sentences
from reldossier.render.views.service_life import on_replacements
from reldossier.results.field import FieldResults
from reldossier.results.product import Results

Kind = Literal[
    "against",
    "deciding-exclusions",
    "not-constant",
    "old-data",
    "never-tripped",
    "acceleration",
    "life",
    "exclusions",
]
_FROM_THE_FIELD = (*FROM_THE_RATE, *OPERATION_INDICES, "mttr")


@dataclass(frozen=True, kw_only=True)
class Qualification(Remark):
    """`bears_on` names the claims that it qualifies; none, where it is about a test that has no claim."""

    kind: Kind
    bears_on: tuple[str, ...]


def qualifications(
    results: Results,
    voice: Voice,
    today: datetime.date | None,
    claims: Iterable[tuple[str, Claim]] | None = None,
    stale_after: float = HOURS_PER_YEAR,
) -> tuple[Qualification, ...]:
    """The weightiest first. `today` is the document's date; without one, the end of the data is always said.

    A tender gives its own `claims`, as pairs of name and claim.
    """
    judged = list(results.claims.items() if claims is None else claims)
    found = [each for name, claim in judged for each in _of_claim(results, voice, name, claim)]
    if field := results.field:
        found += _of_field(field, voice, judged)
        found += _age_of_data(field, voice, today, stale_after)
    found += _of_tests(results, voice)
    return tuple(sorted(dict.fromkeys(found), key=lambda each: get_args(Kind).index(each.kind)))


def _of_claim(results: Results, voice: Voice, name: str, claim: Claim) -> Iterator[Qualification]:
    t, n, field, life = voice.t, voice.n, results.field, results.service_life

    def said(kind: Kind, text: str, see: str | None) -> Qualification:
        return Qualification(text, see, kind=kind, bears_on=(name,))

    for text, see in _against(results, voice, name, claim):
        yield said("against", text, see)
    if remark := deciding_exclusions(results, voice, name, claim):
        yield said("deciding-exclusions", remark.text, remark.see)
    if turns := claim_turns(name, claim, voice):
        yield said("acceleration", turns, "lab-tests")
    if name == "availability" and field and field.availability and field.availability < claim.target:
        value, target = n.availability(field.availability), n.target(name, claim.target)
        yield said(
            "against", t("field.qualifies.operational", value=value, target=target), "field-availability"
        )
    if life and claim.qualifier == "not-assessed":
        yield said("life", t("life.not_assessed", count=life.not_assessed), "service-life")
    elif life and claim.needs_replacements:
        yield said("life", on_replacements(life, claim.target, voice), "service-life")


def _against(results: Results, voice: Voice, name: str, claim: Claim) -> Iterator[tuple[str, str]]:
    t, n = voice.t, voice.n
    side = "lower" if name in GREATEST else "upper"
    evidence = (
        ("field", claim.field, claim.observed, "field"),
        ("test", claim.test, claim.tested, "lab-tests"),
    )
    for source, outcome, estimate, see in evidence:
        if outcome == "refuted":
            text = t(
                f"field.qualifies.refuted.{side}",
                source=t(f"field.qualifies.sources.{source}"),
                figure=t(f"field.excluded.figures.{name}"),
                target=n.target(name, claim.target),
                confidence=n.percent(results.about.confidence, digits=6),
                value=n.claimed(name, getattr(estimate, side), "up" if side == "upper" else "down"),
            )
            yield text, see


def _of_field(field: FieldResults, voice: Voice, claims: list[tuple[str, Claim]]) -> Iterator[Qualification]:
    t, n = voice.t, voice.n
    if field.constant_rate_rejected:
        text = sentences(
            t(f"field.findings.ageing.{field.constant_rate}", years=n.years(field.ageing.oldest, "down")),
            t("field.qualifies.average"),
            t("field.ageing.claims_open") if any(claim.open_for_wear_out for _, claim in claims) else None,
        )
        yield Qualification(text, "constant-rate", kind="not-constant", bears_on=FROM_THE_RATE)
    if field.comparison and field.comparison.verdict == "optimistic":
        expected = n.number(field.comparison.decisive.expected, 3)
        text = t("field.qualifies.optimistic", count=field.failures, expected=expected)
        yield Qualification(text, "field-mtbf", kind="against", bears_on=FROM_THE_RATE)
    if field.never_tripped:
        text = t("field.qualifies.never_tripped")
        yield Qualification(text, "field-operations", kind="never-tripped", bears_on=OPERATION_INDICES)
    decides = any(
        name == "mtbf" and each.evidence == "field"
        for name, claim in claims
        for each in (claim.with_excluded.exclusions if claim.with_excluded else ())
    )
    if (left_out := field.uncounted) and left_out.removals and not decides:
        text = t(
            "field.qualifies.excluded",
            count=left_out.removals,
            causes=causes_in_words(left_out.causes, voice),
            without=n.mtbf(field.mtbf_lower),
            counted=n.mtbf(left_out.mtbr.lower),
        )
        yield Qualification(text, "not-counted", kind="exclusions", bears_on=FROM_THE_RATE)


def _age_of_data(
    field: FieldResults, voice: Voice, today: datetime.date | None, stale_after: float
) -> Iterator[Qualification]:
    t, n = voice.t, voice.n
    if field.as_of is None:
        text = t("field.qualifies.undated")
    elif today is None:
        text = t("field.qualifies.ends", date=n.date(field.as_of))
    elif (age := 24.0 * (today - field.as_of).days) > stale_after:
        text = t("field.qualifies.old", date=n.date(field.as_of), age=n.years(age, "down", 2))
    else:
        return
    yield Qualification(text, "field", kind="old-data", bears_on=_FROM_THE_FIELD)


def _of_tests(results: Results, voice: Voice) -> Iterator[Qualification]:
    phrases = Phrases(voice)
    for see, test in anchored(results.lab_tests).items():
        bears_on = tuple(test.evidence)
        if test.verdict == "reject":
            text = sentences(voice.t("lab.rejected", name=phrases.title(test)), phrases.reason(test))
            yield Qualification(text, see, kind="against", bears_on=bears_on)
        if turns := deciding_in_test(test, voice):
            yield Qualification(turns, see, kind="deciding-exclusions", bears_on=bears_on)
        if found := test.acceleration:
            text = sentences(rests_on(test, found, voice), turning(found, voice))
            yield Qualification(text, see, kind="acceleration", bears_on=bears_on)
