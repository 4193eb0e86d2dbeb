"""The upper confidence limit of the predicted rate, and which figure the dossier prints and judges."""

from dataclasses import dataclass

from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.prediction.limits import life_rounding
from reldossier.results.product import Results


@dataclass(frozen=True)
class RateLimitView:
    paragraphs: tuple[str, ...]


def view(subject: Subject) -> RateLimitView:
    prediction, t, n = subject.results.prediction, subject.voice.t, subject.voice.n
    if not (prediction and (limit := prediction.limit)):
        return RateLimitView(())
    method = paragraph(
        t,
        t("limit.method", sigma=n.rate(limit.sigma)),
        t("limit.approximate") if limit.is_approximate else None,
        t("limit.means_elsewhere"),
    )
    return RateLimitView((limit_sentence(subject.results, subject.voice), method))


def limit_sentence(results: Results, voice: Voice) -> str:
    """Empty where the prediction has no limit."""
    prediction, t, n = results.prediction, voice.t, voice.n
    if not (prediction and (limit := prediction.limit)):
        return ""
    return paragraph(
        t,
        t(
            "limit.figures",
            mean=n.rate(prediction.failure_rate),
            confidence=n.percent(limit.confidence, digits=6),
            rate=n.rate(limit.rate),
            mtbf=n.mtbf(prediction.mtbf_lower, life_rounding(results)),
        ),
        t("limit.judged") if prediction.is_judged_on_limit else t("limit.judged_on_mean"),
        t("limit.without_sigma", share=n.share(limit.without_sigma)) if limit.without_sigma else None,
    )
