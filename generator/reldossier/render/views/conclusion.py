"""What the evidence comes to, in two or three sentences."""

from collections.abc import Collection, Iterator
from typing import get_args

from reldossier.compute.claims import Claim, Verdict
from reldossier.render.views import Subject
from reldossier.render.views.remarks import all_of, sentences


def conclusion(subject: Subject) -> str:
    if subject.results.is_draft:
        return subject.voice.t("findings.conclusion.draft")
    return sentences(*(_on_claims(subject) if subject.results.claims else _on_figures(subject)))


def _on_claims(subject: Subject) -> Iterator[str]:
    t, claims = subject.voice.t, subject.results.claims
    met = sum(claim.is_met for claim in claims.values())
    if 0 < met < len(claims):
        yield t("findings.conclusion.some_met", met=met, declared=len(claims))
    else:
        yield t("findings.conclusion.all_met" if met else "findings.conclusion.none_met", count=len(claims))
    for verdict in get_args(Verdict):
        names = [name for name, claim in claims.items() if claim.verdict == verdict]
        if len(names) == met == len(claims):
            yield t(f"findings.conclusion.only.{_source(claims.values())}")
        elif names:
            yield t(f"findings.conclusion.{verdict}", names=_listed(subject, names))
    if any(claim.is_met and claim.needs_replacements for claim in claims.values()):
        yield t("findings.conclusion.replaced")
    turning = [
        name
        for name, claim in claims.items()
        if claim.with_excluded and claim.with_excluded.verdict != claim.verdict
    ]
    if turning:
        yield t("findings.conclusion.excluded", names=_listed(subject, turning))


def _source(met: Collection[Claim]) -> str:
    """Of claims that all have one verdict."""
    if not any(claim.verdict == "demonstrated" for claim in met):
        return "predicted"
    in_field = any(claim.field == "demonstrated" for claim in met)
    in_test = any(claim.test == "demonstrated" for claim in met)
    return "both" if in_field and in_test else "field" if in_field else "test"


def _listed(subject: Subject, names: list[str]) -> str:
    labels = (subject.voice.t(f"claims.in_text.{name}") for name in names)
    return all_of(subject.voice.t, labels)


def _on_figures(subject: Subject) -> Iterator[str]:
    results, t, n = subject.results, subject.voice.t, subject.voice.n
    if results.prediction and results.prediction.mtbf:
        yield t("findings.conclusion.calculated", mtbf=n.mtbf(results.prediction.mtbf))
    if (field := results.field) and field.mtbf_lower and not field.constant_rate_rejected:
        yield t("findings.conclusion.observed", confidence=subject.confidence, mtbf=n.mtbf(field.mtbf_lower))
    if verdicts := [test.verdict for test in results.lab_tests if test.verdict]:
        yield t("findings.conclusion.tests", passed=verdicts.count("accept"), tests=len(verdicts))
