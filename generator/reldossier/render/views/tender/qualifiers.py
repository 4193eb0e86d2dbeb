"""What stands beside a clause's verdict: the reason for a deviation, and all that qualifies the answer."""

import datetime
from collections.abc import Iterator
from dataclasses import replace

from reldossier.compute.claims import Claim
from reldossier.render.language.voice import Voice
from reldossier.render.views.causes import causes_in_words
from reldossier.render.views.claims import FROM_THE_RATE
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.prediction.rate_limit import limit_sentence
from reldossier.render.views.qualifications import Qualification, qualifications
from reldossier.render.views.tender.cells import Cell, Line, asides
from reldossier.render.views.tender.evidence import kinds_shown
from reldossier.results.tender import Answer, offered_revision

# These qualify one kind of evidence, and are not said of a clause that does not use it.
_ONLY_WITH = {"old-data": "field", "never-tripped": "field", "exclusions": "field", "acceleration": "test"}


def remarks_cell(answer: Answer, voice: Voice, date: datetime.date | None, stale_after: float) -> Cell:
    """Whole for each row, since a row may be pasted into the buyer's form on its own."""
    t, name, shown = voice.t, answer.name, kinds_shown(answer)
    deviates = answer.deviation == "negative"
    claims = [answer.decisive, *([answer.offered] if deviates and answer.offered else [])]
    # What turns on acceleration is said here of the clause's value, and not of the product's own claim.
    judged = [
        (name, replace(each, verdict_without_acceleration=None, verdict_at_lower_energy=None))
        for each in claims
    ]
    found = [
        each
        for each in qualifications(answer.product, voice, date, judged, stale_after)
        if name in each.bears_on and (each.kind not in _ONLY_WITH or _ONLY_WITH[each.kind] in shown)
    ]
    deciding = (
        t("format.labelled", label=t("tender.reason"), value=_why(answer, voice)) if deviates else None,
        *(each.text for each in found if each.kind == "deciding-exclusions"),
        *(said for each in claims for said in _on_acceleration(name, each, voice)),
    )
    return (
        *(Line(text) for text in deciding if text),
        *asides(
            *(_of_the_fleet(each, answer, voice) for each in found if each.kind != "deciding-exclusions"),
            _on_revisions(answer, voice) if "field" in shown else None,
            *(_on_the_prediction(answer, voice) if "prediction" in shown else ()),
        ),
        *(Line(each) for each in voice.text(answer.requirement.remark).splitlines() if each.strip()),
    )


def _of_the_fleet(said: Qualification, answer: Answer, voice: Voice) -> str:
    if said.kind != "exclusions":
        return said.text
    text = _excluded_from_availability(answer, voice) or said.text
    return voice.t("tender.revisions.fleet", text=text) if answer.on_revision else text


def _excluded_from_availability(answer: Answer, voice: Voice) -> str | None:
    """A clause on availability is given that bound, and not the MTBF's."""
    field = answer.product.field
    if not (answer.name == "availability" and field and field.uncounted):
        return None
    recount = field.with_excluded.get("availability")
    if recount is None or recount.estimate.lower is None:
        return None
    return voice.t(
        "field.qualifies.excluded_availability",
        count=field.uncounted.removals,
        causes=causes_in_words(field.uncounted.causes, voice),
        counted=voice.n.availability(recount.estimate.lower),
    )


def _on_acceleration(name: str, claim: Claim, voice: Voice) -> Iterator[str]:
    others = {"lower": claim.verdict_at_lower_energy, "without": claim.verdict_without_acceleration}
    for key, verdict in others.items():
        if verdict:
            target, words = voice.n.target(name, claim.target), voice.t(f"claims.verdicts.{verdict}")
            yield voice.t(f"tender.acceleration.{key}", target=target, verdict=words)


def _why(answer: Answer, voice: Voice) -> str:
    t, product = voice.t, answer.product
    if answer.claim.is_met:
        return t("tender.reasons.offered")
    no_life = answer.name == "service_life" and product.service_life is None
    reason = t(f"tender.reasons.{answer.claim.verdict}")
    return paragraph(
        t,
        reason,
        t("tender.no_life") if no_life else None,
        t("tender.incomplete") if product.is_draft else None,
    )


def _on_revisions(answer: Answer, voice: Voice) -> str | None:
    """A fleet of several revisions, or of others, is not simply evidence for the one that is offered."""
    t, n, field, revision = voice.t, voice.n, answer.product.field, answer.product.about.revision
    groups = field.breakdown.revisions if field else ()
    if answer.on_revision:
        all_laid = t("tender.revisions.all_excluded") if answer.decisive.with_excluded else None
        return paragraph(t, t("tender.revisions.own_record", revision=revision), all_laid)
    if revision and groups and all(str(each.name).casefold() != revision.casefold() for each in groups):
        return t("tender.revisions.unseen", revision=revision)
    if len(groups) < 2:
        return None
    # Where the offer names no revision, the buyer may be sent the worst.
    own = offered_revision(answer.product)
    singled_out = [own] if own else [each for each in groups if each.differs == "more" and each.name]
    alone = (
        t(
            "tender.revisions.alone",
            revision=each.name,
            count=each.failures,
            hours=n.hours(round(each.hours)),
            lower=n.mtbf(each.mtbf.lower),
        )
        for each in singled_out
        if answer.name == "mtbf"
    )
    return paragraph(t, t("tender.revisions.together"), *alone)


def _on_the_prediction(answer: Answer, voice: Voice) -> Iterator[str]:
    t, n, prediction = voice.t, voice.n, answer.product.prediction
    if prediction is None or answer.name not in FROM_THE_RATE:
        return
    yield limit_sentence(answer.product, voice)
    if prediction.takes_derating_credit:
        yield t("summary.derating", mtbf=n.mtbf(prediction.mtbf_without_derating))
    if prediction.takes_redundancy_credit and answer.name == "mtbf":
        yield t("tender.redundancy", mtbf=n.mtbf(prediction.mtbf_all_parts))
    parts = answer.product.parts
    if parts and parts.guessed_share and answer.decisive.verdict == "predicted":
        yield t("parts.guessed_share", share=n.share(parts.guessed_share))
    if prediction.has_range:
        yield t("summary.range", low=n.mtbf(prediction.mtbf), high=n.mtbf(prediction.mtbf_high))
