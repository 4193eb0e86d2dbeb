"""What stands beside a clause's verdict: the reason for a deviation, and all that qualifies the answer."""

import datetime
from collections.abc import Iterator

from reldossier.render.language.voice import Voice
from reldossier.render.views.claims import FROM_THE_RATE
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.prediction.rate_limit import limit_sentence
from reldossier.render.views.qualifications import qualifications
from reldossier.render.views.tender.cells import Cell, Line, asides
from reldossier.render.views.tender.evidence import kinds_shown
from reldossier.results.tender import Answer, offered_revision

# These qualify one kind of evidence, and are not said of a clause that does not use it.
_ONLY_WITH = {"old-data": "field", "never-tripped": "field", "exclusions": "field", "acceleration": "test"}


def remarks_cell(answer: Answer, voice: Voice, date: datetime.date | None, stale_after: float) -> Cell:
    """Whole for each row, since a row may be pasted into the buyer's form on its own."""
    t, name, shown = voice.t, answer.name, kinds_shown(answer)
    judged = [(name, answer.decisive)]
    if answer.deviation == "negative" and answer.offered:
        judged.append((name, answer.offered))
    found = [
        each
        for each in qualifications(answer.product, voice, date, judged, stale_after)
        if name in each.bears_on and (each.kind not in _ONLY_WITH or _ONLY_WITH[each.kind] in shown)
    ]
    reason = (
        t("format.labelled", label=t("tender.reason"), value=why(answer, voice))
        if answer.deviation == "negative"
        else None
    )
    weighty = (reason, *(each.text for each in found if each.kind == "deciding-exclusions"))
    return (
        *(Line(text) for text in weighty if text),
        *asides(
            *(each.text for each in found if each.kind != "deciding-exclusions"),
            _on_revisions(answer, voice) if "field" in shown else None,
            *(_on_the_prediction(answer, voice) if "prediction" in shown else ()),
        ),
        *([Line(voice.text(answer.requirement.remark))] if answer.requirement.remark else []),
    )


def why(answer: Answer, voice: Voice) -> str:
    """The reason for a negative deviation."""
    t, product = voice.t, answer.product
    if answer.claim.is_met:
        return t("tender.reasons.offered")
    no_life = answer.name == "service_life" and product.service_life is None
    draft = (
        t("notices.draft", count=product.prediction.unrated)
        if product.prediction and product.is_draft
        else None
    )
    return paragraph(
        t, t(f"tender.reasons.{answer.claim.verdict}"), t("tender.no_life") if no_life else None, draft
    )


def _on_revisions(answer: Answer, voice: Voice) -> str | None:
    """A fleet of several revisions, or of others, is not simply evidence for the one that is offered."""
    t, n, field, revision = voice.t, voice.n, answer.product.field, answer.product.about.revision
    groups = field.breakdown.revisions if field else ()
    if answer.on_revision:
        return t("tender.revisions.own_record", revision=revision)
    if own := offered_revision(answer.product):
        if answer.name != "mtbf":
            return t("tender.revisions.together")
        hours, lower = n.hours(round(own.hours), "down"), n.mtbf(own.mtbf.lower)
        alone = t("tender.revisions.alone", revision=revision, count=own.failures, hours=hours, lower=lower)
        return paragraph(t, t("tender.revisions.together"), alone)
    if revision and groups and all(str(each.name).casefold() != revision.casefold() for each in groups):
        return t("tender.revisions.unseen", revision=revision)
    return t("tender.revisions.together") if len(groups) > 1 else None


def _on_the_prediction(answer: Answer, voice: Voice) -> Iterator[str]:
    t, n, prediction = voice.t, voice.n, answer.product.prediction
    if prediction is None or answer.name not in FROM_THE_RATE:
        return
    yield limit_sentence(answer.product, voice)
    if prediction.takes_derating_credit:
        yield t("summary.derating", mtbf=n.mtbf(prediction.mtbf_without_derating))
    if prediction.takes_redundancy_credit and answer.name == "mtbf":
        yield t("tender.redundancy", mtbf=n.mtbf(prediction.mtbf_all_parts))
    if prediction.has_range:
        yield t("summary.range", low=n.mtbf(prediction.mtbf), high=n.mtbf(prediction.mtbf_high))
