"""What qualifies the figures. The summary and the declaration print all of it, whatever is chosen."""

from collections.abc import Iterator

from reldossier.render.views import Subject
from reldossier.render.views.prediction.rate_limit import limit_sentence
from reldossier.render.views.qualifications import qualifications
from reldossier.render.views.remarks import Remark, all_of, sentences


def caveats(subject: Subject) -> tuple[Remark, ...]:
    """The observed evidence first, and of that the weightiest."""
    observed = qualifications(subject.results, subject.voice, subject.date, stale_after=subject.stale_after)
    return (*observed, *_on_the_revision(subject), *_on_the_prediction(subject))


def _on_the_revision(subject: Subject) -> Iterator[Remark]:
    """The verdicts are on the whole fleet, of which the revision offered may be the worse part, or none."""
    results, voice, t, n = subject.results, subject.voice, subject.voice.t, subject.voice.n
    offered, groups = results.about.revision, results.field.breakdown.revisions if results.field else ()
    named = {voice.text(each.name): each for each in groups if each.name and not each.pooled}
    if not (offered and named):
        return
    own = next((each for name, each in named.items() if name.casefold() == offered.casefold()), None)
    revisions = all_of(t, sorted(named))
    if own is None and not any(each.pooled for each in groups):
        yield Remark(t("summary.revision.absent", revision=offered, revisions=revisions))
    elif own and own.mtbf.lower and len(groups) > 1:
        exposure = t("summary.exposure", count=own.failures, hours=n.hours(own.hours))
        lower, claim = n.mtbf(own.mtbf.lower), results.claims.get("mtbf")
        yield Remark(
            sentences(
                t(
                    "summary.revision.share",
                    revisions=revisions,
                    revision=offered,
                    exposure=exposure,
                    lower=lower,
                ),
                t("summary.revision.short", target=n.target("mtbf", claim.target))
                if claim and claim.field == "demonstrated" and own.mtbf.lower < claim.target
                else None,
            )
        )


def _on_the_prediction(subject: Subject) -> Iterator[Remark]:
    results, t, n = subject.results, subject.voice.t, subject.voice.n
    prediction, claim = results.prediction, results.claims.get("mtbf")
    if limit := limit_sentence(results, subject.voice):
        yield Remark(limit, "predicted-figures")
    if prediction and prediction.takes_derating_credit:
        yield Remark(t("summary.derating", mtbf=n.mtbf(prediction.mtbf_without_derating)), "derating-credit")
    if prediction and prediction.has_range:
        yield Remark(t("summary.range", low=n.mtbf(prediction.mtbf), high=n.mtbf(prediction.mtbf_high)))
    mission = results.studies.mission if results.studies else None
    if claim and mission and mission.mtbf and mission.mtbf < claim.target:
        yield Remark(t("summary.mission_short", mtbf=n.mtbf(mission.mtbf)), "mission")
    life = results.service_life
    if life and life.not_assessed and "service_life" not in results.claims:
        yield Remark(t("life.not_assessed", count=life.not_assessed), "service-life")
