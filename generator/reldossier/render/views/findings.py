"""The findings on the prediction as a whole. Each of the other chapters adds its own."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.claims import Claim
from reldossier.compute.prediction import Prediction
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.remarks import sentences


@dataclass(frozen=True)
class Findings:
    on_prediction: tuple[str, ...] = ()


def view(subject: Subject) -> Findings:
    prediction, voice = subject.results.prediction, subject.voice
    if prediction is None or not prediction.mtbf:
        return Findings()
    claim = subject.results.claims.get("mtbf")
    return Findings(
        (
            *_largest(prediction, voice),
            *(_against_claim(prediction, claim, voice) if claim else ()),
            *(() if subject.results.is_draft else _in_service(prediction, voice)),
        )
    )


def _largest(prediction: Prediction, voice: Voice) -> Iterator[str]:
    if len(prediction.ranked) < 2:
        return
    t, n = voice.t, voice.n
    (first, _), (second, share_of_both), *others = prediction.ranked
    yield sentences(
        t(
            "findings.largest",
            name=voice.assembly(first),
            share=n.percent(prediction.assemblies[first].share),
        ),
        t("findings.second", name=voice.assembly(second), share=n.percent(share_of_both)) if others else None,
    )


def _against_claim(prediction: Prediction, claim: Claim, voice: Voice) -> Iterator[str]:
    if claim.prediction == "unknown" or claim.margin is None:
        return
    t, n, met = voice.t, voice.n, claim.prediction == "met"
    margin = n.percent(abs(claim.margin), "down" if met else "up")
    group = "limit" if claim.on_limit else "findings"
    yield t(f"{group}.margin.{claim.prediction}", margin=margin, target=n.target("mtbf", claim.target))
    without = prediction.mtbf_without_derating
    if met and prediction.takes_derating_credit and without is not None and without < claim.target:
        yield t("findings.rests_on_derating", mtbf=n.mtbf(without))


def _in_service(prediction: Prediction, voice: Voice) -> Iterator[str]:
    t, n = voice.t, voice.n
    if prediction.takes_redundancy_credit:
        yield t("findings.workshop", mtbf=n.mtbf(prediction.mtbf_all_parts))
    yield t("findings.one_year", share=n.percent(dict(prediction.reliability)[HOURS_PER_YEAR], "down"))
