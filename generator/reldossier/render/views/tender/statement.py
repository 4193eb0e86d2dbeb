"""What the bidder declares and signs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from reldossier.records.product import DocumentSpec
from reldossier.records.text import Text
from reldossier.render.language.voice import Voice
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.remarks import Labelled
from reldossier.render.views.tender.cells import limit
from reldossier.results.bidder import bidder_of
from reldossier.results.product import Results
from reldossier.results.tender import Answer, Compliance

BLANK = "_" * 8


@dataclass(frozen=True)
class Statement:
    """An empty value of `signing` is a blank for the pen. `countersigning` is its short form.

    `identity` is the `facts` on one line, without the revision history.
    """

    title: str
    facts: tuple[Labelled, ...]
    identity: str
    products_title: str
    products: tuple[str, ...]
    declaration: str
    outcome: tuple[str, ...]
    deviations_title: str
    deviations: tuple[str, ...]
    signing: tuple[Labelled, ...]
    stamp: str
    countersigning: tuple[Labelled, ...]


def statement_of(
    compliance: Compliance, voice: Voice, voices: Mapping[str, Voice], organisation: Text
) -> Statement:
    t, text, spec = voice.t, voice.text, compliance.tender.spec
    name, address = map(text, bidder_of(compliance, organisation))
    facts = {
        "cover.buyer": text(spec.buyer),
        "tender.project": text(spec.project),
        "cover.reference": spec.reference,
        "cover.number": spec.document.number,
        "cover.revision": spec.document.revision,
    }
    # The date of signing is the pen's, unless the author has fixed one.
    date = voice.n.date(spec.document.date) if spec.document.date else ""
    signing = {
        "bidder": name,
        "address": address,
        "signatory": text(spec.bidder.signatory),
        "position": text(spec.bidder.position),
        "signature": "",
        "date": date,
    }
    countersigning = {"stamped_by": name, "signed_by": "", "date": date}
    return Statement(
        title=t("tender.statement"),
        facts=(
            *(Labelled(t(key), value) for key, value in facts.items() if value),
            *_history(spec.document, voice),
        ),
        identity=" · ".join(
            t("format.labelled", label=t(key), value=value) for key, value in facts.items() if value
        ),
        products_title=t("tender.products"),
        products=tuple(named_in_full(each, voice, BLANK) for each in compliance.products),
        declaration=t("tender.declaration", reference=spec.reference, buyer=spec.buyer),
        outcome=tuple(_outcome(compliance, voice)),
        deviations_title=t("tender.deviations"),
        deviations=tuple(_deviation(each, voices[each.product.id]) for each in compliance.deviations),
        signing=tuple(Labelled(t(f"tender.signing.{key}"), value) for key, value in signing.items()),
        stamp=t("tender.signing.stamp"),
        countersigning=tuple(
            Labelled(t(f"tender.signing.{key}"), value) for key, value in countersigning.items()
        ),
    )


def named_in_full(product: Results, voice: Voice, blank: str | None = None) -> str:
    """With the model and the revisions that are offered. `blank` stands for a revision that is not stated."""
    t, about = voice.t, product.about
    name = voice.text(about.name)
    stated = {
        "model": None if about.model and about.model in name else about.model,
        "revision": about.revision or blank,
        "firmware": about.firmware,
    }
    details = [t(f"tender.product.{key}", value=value) for key, value in stated.items() if value]
    return (
        t("tender.product.named", name=name, details=t("tender.product.separator").join(details))
        if details
        else name
    )


def _history(document: DocumentSpec, voice: Voice) -> Iterator[Labelled]:
    for each in document.history:
        revision = voice.t("cover.revision_short", revision=each.revision)
        dated = (voice.n.date(each.date) if each.date else None, voice.text(each.change))
        yield Labelled(revision, " · ".join(filter(None, dated)))


def _outcome(compliance: Compliance, voice: Voice) -> Iterator[str]:
    """No reservation of the table is missing from the page that is signed."""
    t, count = voice.t, len(compliance.deviations)
    if count:
        yield t("tender.deviating", count=count, total=len(compliance.answers))
    else:
        yield paragraph(t, t("tender.all_met"), t("tender.no_deviation"))
    met = [each for each in compliance.answers if each.deviation != "negative"]
    reservations = {
        "exceeded": [each for each in met if each.deviation == "positive"],
        "excluded": [each for each in met if each.rests_on_exclusions],
        "accelerated": [each for each in met if each.rests_on_acceleration],
        "predicted": [each for each in met if each.decisive.verdict == "predicted"],
        "replaced": [each for each in met if each.decisive.needs_replacements],
    }
    for key, answers in reservations.items():
        if clauses := list(dict.fromkeys(_clause(each, answers, compliance, voice) for each in answers)):
            yield t(f"tender.outcome.{key}", count=len(clauses), clauses=t.listed(clauses))


def _clause(answer: Answer, alike: Sequence[Answer], compliance: Compliance, voice: Voice) -> str:
    """Its number; with the product or the figure, where the same is not true of the whole clause."""
    t, number = voice.t, answer.requirement.clause
    whole = [each for each in compliance.answers if each.requirement.clause == number]
    if len(whole) == sum(each.requirement.clause == number for each in alike):
        return number
    details = [voice.text(answer.product.about.name)] if len({each.product.id for each in whole}) > 1 else []
    if len({each.name for each in whole}) > 1:
        life = "MTBF" if answer.product.about.repairable else "MTTF"
        details.append(t(f"claims.names.{answer.name}", MTBF=life))
    return (
        t("tender.product.named", name=number, details=t("tender.product.separator").join(details))
        if details
        else number
    )


def _deviation(answer: Answer, voice: Voice) -> str:
    t, name, offered = voice.t, answer.name, answer.offered
    return t(
        "tender.deviates.offered" if offered else "tender.deviates.not_offered",
        clause=answer.requirement.clause,
        product=answer.product.about.name,
        figure=t(f"claims.names.{name}"),
        required=limit(name, answer.claim.target, voice),
        offered=limit(name, offered.target, voice) if offered else "",
    )
