"""The few findings of all chapters that matter most, the weightiest first, and the conclusion."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from reldossier.compute.claims import Claim
from reldossier.compute.prediction import Prediction
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.overrides import own_templates
from reldossier.render.views import Subject, evidence_findings
from reldossier.render.views.caveats import caveats
from reldossier.render.views.conclusion import conclusion
from reldossier.render.views.parts import findings as on_parts
from reldossier.render.views.remarks import sentences
from reldossier.render.views.studies import findings as on_studies
from reldossier.render.views.weights import Finding, Weight
from reldossier.results.editions import only_chosen

MOST = 6
_BETWEEN_SENTENCES = re.compile(r"(?<=\.) (?=[A-Z])|(?<=。)(?=.)")
_CHAPTERS = ("parts", "studies", "field", "lab_tests", "service_life", "fmeda", "schemes")
_WEIGHT_OF_A_STUDY = {"derating-check": Weight.ACTION, "improvements": Weight.RESULT}


@dataclass(frozen=True)
class Findings:
    """`overridden` names the chapters whose findings a catalogue's own template writes, unranked."""

    ranked: tuple[Finding, ...]
    overridden: tuple[str, ...]
    conclusion: str


def view(subject: Subject) -> Findings:
    shown = subject.results if subject.internal else only_chosen(subject.results)
    overridden = tuple(name for name in _CHAPTERS if getattr(shown, name) and _is_overridden(subject, name))
    left_out = {name: () if name == "lab_tests" else None for name in overridden}
    rest = replace(subject, results=replace(shown, **left_out))  # type: ignore[arg-type]
    found = [*evidence_findings.view(rest), *_on_prediction(subject), *_on_design(rest)]
    if not subject.shows("fleet"):
        found = [each for each in found if each.see != "field-breakdown"]
    # The caveats stand just above.
    said = {sentence for remark in caveats(subject) for sentence in _BETWEEN_SENTENCES.split(remark.text)}
    found = [new for each in found if (new := _without(each, said))]
    if not subject.internal:
        found = [each for each in found if each.weight > Weight.BACKGROUND]
    ranked = sorted(found, key=lambda finding: -finding.weight)[:MOST]
    return Findings(tuple(ranked), overridden, conclusion(subject))


def _without(finding: Finding, said: set[str]) -> Finding | None:
    """Cut where it starts to repeat, since a later sentence may lean on the one that goes."""
    kept = itertools.takewhile(lambda each: each not in said, _BETWEEN_SENTENCES.split(finding.text))
    text = sentences(*kept)
    if text == sentences(*_BETWEEN_SENTENCES.split(finding.text)):
        return finding
    return replace(finding, text=text, weight=min(finding.weight, Weight.RESULT)) if text else None


def _is_overridden(subject: Subject, chapter: str) -> bool:
    own, names = own_templates(subject.voice.root), (f"chapters/{chapter}/findings", f"findings/{chapter}")
    return own is not None and any((own / f"{name}.md.j2").is_file() for name in names)


def _on_design(subject: Subject) -> Iterator[Finding]:
    for study in on_studies.view(subject).findings:
        weight = _WEIGHT_OF_A_STUDY.get(study.anchor or "", Weight.BACKGROUND)
        yield Finding("".join(study.words), study.anchor, weight=weight)
    for sentence in on_parts.view(subject).sentences:
        yield Finding(sentence, weight=Weight.RESULT)


def _on_prediction(subject: Subject) -> Iterator[Finding]:
    prediction, t, n = subject.results.prediction, subject.voice.t, subject.voice.n
    if prediction is None or not prediction.mtbf:
        return
    if claim := subject.results.claims.get("mtbf"):
        yield from _against_claim(prediction, claim, subject.voice)
    if len(prediction.ranked) > 1:
        yield Finding(_largest(prediction, subject.voice), "prediction", weight=Weight.RESULT)
    if subject.results.is_draft:
        return
    if prediction.takes_redundancy_credit:
        yield Finding(
            t("findings.workshop", mtbf=n.mtbf(prediction.mtbf_all_parts)), weight=Weight.BACKGROUND
        )
    share = n.percent(dict(prediction.reliability)[HOURS_PER_YEAR], "down")
    yield Finding(t("findings.one_year", share=share), weight=Weight.BACKGROUND)


def _largest(prediction: Prediction, voice: Voice) -> str:
    t, n = voice.t, voice.n
    (first, _), (second, share_of_both), *others = prediction.ranked
    return sentences(
        t("findings.largest", name=voice.assembly(first), share=n.share(prediction.assemblies[first].share)),
        t("findings.second", name=voice.assembly(second), share=n.share(share_of_both)) if others else None,
    )


def _against_claim(prediction: Prediction, claim: Claim, voice: Voice) -> Iterator[Finding]:
    if claim.prediction == "unknown" or claim.margin is None:
        return
    t, n, met = voice.t, voice.n, claim.prediction == "met"
    margin = n.percent(abs(claim.margin), "down" if met else "up")
    group = "limit" if claim.on_limit else "findings"
    text = t(f"{group}.margin.{claim.prediction}", margin=margin, target=n.target("mtbf", claim.target))
    without = prediction.mtbf_without_derating
    if met and prediction.takes_derating_credit and without is not None and without < claim.target:
        text = sentences(text, t("findings.rests_on_derating", mtbf=n.mtbf(without)))
        yield Finding(text, "predicted-figures", weight=Weight.DECISIVE)
    else:
        yield Finding(text, "predicted-figures", weight=Weight.ACTION if met else Weight.DECISIVE)
