"""A tender's compliance table and its list of deviations."""

from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.compute.claims import KINDS_OF_EVIDENCE
from reldossier.render.language.voice import Voice
from reldossier.render.views.claims import ClaimRow, Tone, claim_row
from reldossier.render.views.lab_tests.acceleration import tender_caveats
from reldossier.render.views.remarks import Notice, sentences
from reldossier.render.views.service_life import on_replacements
from reldossier.render.views.summary import rule_of_verdicts
from reldossier.results.product import Results
from reldossier.results.tender import Answer, Compliance


@dataclass(frozen=True)
class Clause:
    """`accepted` names the kinds of evidence, where the buyer does not take all."""

    number: str
    row: ClaimRow
    accepted: str | None
    tone: Tone
    compliance: str
    verdict: str


@dataclass(frozen=True)
class Offered:
    """One product against the clauses that apply to it."""

    caption: str
    clauses: tuple[Clause, ...]
    draft: Notice | None
    derating: str | None
    not_constant: str | None
    replacements: tuple[str, ...]
    acceleration: tuple[str, ...]


@dataclass(frozen=True)
class Deviation:
    clause: str
    product: str
    row: ClaimRow
    reason: str
    remark: str


@dataclass(frozen=True)
class TenderView:
    made_up: bool
    outcome: str
    rule: str
    products: tuple[Offered, ...]
    deviations: tuple[Deviation, ...]


def tender_view(compliance: Compliance, voice: Voice, voices: Mapping[str, Voice]) -> TenderView:
    """`voices` are the products' own, which say MTTF of one that is not repairable."""
    count, total = len(compliance.deviations), len(compliance.answers)
    return TenderView(
        made_up=compliance.made_up,
        outcome=voice.t("tender.deviating", count=count, total=total) if count else voice.t("tender.all_met"),
        rule=rule_of_verdicts((each.name for each in compliance.answers), voice),
        products=tuple(_offered(each, compliance, voice, voices[each.id]) for each in compliance.products),
        deviations=tuple(_deviation(each, voice, voices[each.product.id]) for each in compliance.deviations),
    )


def _offered(product: Results, compliance: Compliance, voice: Voice, own: Voice) -> Offered:
    t, n, prediction, field = voice.t, voice.n, product.prediction, product.field
    draft = derating = None
    if prediction and product.is_draft:
        draft = Notice(t("notices.draft_title"), own.t("notices.draft", count=prediction.unrated))
    if prediction and prediction.takes_derating_credit:
        derating = own.t("summary.derating", mtbf=n.mtbf(prediction.mtbf_without_derating))
    answers = [each for each in compliance.answers if each.product.id == product.id]
    lives = sorted({each.claim.target for each in answers if each.claim.needs_replacements})
    life = product.service_life
    confidence = n.percent(product.about.confidence, digits=6)
    return Offered(
        caption=t("tender.caption", name=product.about.name, confidence=confidence),
        clauses=tuple(_clause(each, voice, own) for each in answers),
        draft=draft,
        derating=derating,
        not_constant=sentences(
            own.t("summary.not_constant") if field and field.constant_rate_rejected else None,
            own.t("field.ageing.claims_open")
            if any(each.claim.open_for_wear_out for each in answers)
            else None,
        ),
        replacements=tuple(on_replacements(life, required, own) for required in lives) if life else (),
        acceleration=tuple(tender_caveats(product, compliance.answers, own)),
    )


def _clause(answer: Answer, voice: Voice, own: Voice) -> Clause:
    t, kinds, met = voice.t, answer.requirement.evidence, answer.claim.is_met
    named = t.listed(t(f"terms.{kind}") for kind in kinds)
    return Clause(
        number=answer.requirement.clause,
        row=claim_row(own, answer.product, answer.name, answer.claim),
        accepted=None if set(kinds) == set(KINDS_OF_EVIDENCE) else t("tender.accepted", kinds=named),
        tone="good" if met else "bad",
        compliance=t("tender.complies") if met else t("tender.deviation"),
        verdict=t(f"claims.verdicts.{answer.claim.verdict}"),
    )


def _deviation(answer: Answer, voice: Voice, own: Voice) -> Deviation:
    return Deviation(
        clause=answer.requirement.clause,
        product=voice.text(answer.product.about.name),
        row=claim_row(own, answer.product, answer.name, answer.claim),
        reason=sentences(voice.t(f"tender.reasons.{answer.claim.verdict}"), _why_open(answer, own)),
        remark=voice.text(answer.requirement.remark),
    )


def _why_open(answer: Answer, own: Voice) -> str | None:
    if answer.claim.open_for_wear_out:
        return own.t("field.ageing.claims_open")
    life = answer.product.service_life
    if answer.name == "service_life" and life is None:
        return own.t("tender.no_life")
    if life and answer.claim.qualifier == "not-assessed":
        return own.t("life.not_assessed", count=life.not_assessed)
    return None
