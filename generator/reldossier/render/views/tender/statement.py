"""What the bidder declares and signs."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from reldossier.records.text import NO_TEXT, Text
from reldossier.render.language.voice import Voice
from reldossier.render.views.remarks import Labelled
from reldossier.render.views.tender.cells import limit
from reldossier.results.product import Results
from reldossier.results.tender import Answer, Compliance


@dataclass(frozen=True)
class Statement:
    """An empty value of `signing` is a blank for the pen. `countersigning` is its short form."""

    title: str
    facts: tuple[Labelled, ...]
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
        facts=tuple(Labelled(t(key), value) for key, value in facts.items() if value),
        products_title=t("tender.products"),
        products=tuple(named_in_full(each, voice) for each in compliance.products),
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


def bidder_of(compliance: Compliance, organisation: Text) -> tuple[Text, Text]:
    """Name and address. An agent who bids for a maker does not get the maker's address."""
    bidder, abouts = compliance.tender.spec.bidder, [each.about for each in compliance.products]
    name = bidder.name or organisation or _only(each.manufacturer for each in abouts)
    own = (each for each in abouts if name and (each.manufacturer or organisation) == name)
    return name, bidder.address or _only(each.address for each in own if each.address)


def named_in_full(product: Results, voice: Voice) -> str:
    """With the model and the revisions that are offered."""
    t, about = voice.t, product.about
    name = voice.text(about.name)
    stated = {
        "model": None if about.model and about.model in name else about.model,
        "revision": about.revision,
        "firmware": about.firmware,
    }
    details = [t(f"tender.product.{key}", value=value) for key, value in stated.items() if value]
    return t("tender.product.named", name=name, details=t.listed(details)) if details else name


def _only(texts: Iterable[Text]) -> Text:
    different = set(texts)
    return different.pop() if len(different) == 1 else NO_TEXT


def _outcome(compliance: Compliance, voice: Voice) -> Iterator[str]:
    """No reservation of the table is missing from the page that is signed."""
    t, count = voice.t, len(compliance.deviations)
    if count:
        yield t("tender.deviating", count=count, total=len(compliance.answers))
    else:
        yield t("parts.space").join((t("tender.all_met"), t("tender.no_deviation")))
    met = [each for each in compliance.answers if each.deviation != "negative"]
    reservations = {
        "exceeded": [each for each in met if each.deviation == "positive"],
        "excluded": [each for each in met if each.rests_on_exclusions],
        "predicted": [each for each in met if each.decisive.verdict == "predicted"],
        "replaced": [each for each in met if each.decisive.needs_replacements],
    }
    for key, answers in reservations.items():
        if clauses := list(dict.fromkeys(each.requirement.clause for each in answers)):
            yield t(f"tender.outcome.{key}", count=len(clauses), clauses=t.listed(clauses))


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
