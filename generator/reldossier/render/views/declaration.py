"""The one-page declaration: what is offered, what is declared, on what evidence, and who signs."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.claims import Claim
from reldossier.records.text import Text
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.numbers import Rounding
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.caveats import caveats
from reldossier.render.views.claims import AT_LEAST, AT_MOST, ClaimCells, Evidence, Tone, claim_row
from reldossier.render.views.covers import document_reference
from reldossier.render.views.declared_evidence import MOST_TESTS, evidence_rows
from reldossier.render.views.key_figures import fit_of
from reldossier.render.views.product import identity
from reldossier.render.views.remarks import Labelled, Notice, sentences
from reldossier.render.views.summary import notices

LONGEST_DESCRIPTION = 400
"""A longer one is left to the dossier."""


@dataclass(frozen=True)
class Life:
    """An MTBF in three units."""

    label: str
    hours: str
    years: str
    fit: str


@dataclass(frozen=True)
class Declared:
    """`asides` are what must be read with the verdict."""

    label: str
    value: str
    evidence: str
    tone: Tone
    verdict: str
    asides: tuple[str, ...]


@dataclass(frozen=True)
class Declaration:
    """`value_head` calls the values declared only if all of them are. An empty text is left for the pen."""

    product: str
    description: str
    identity: tuple[Labelled, ...]
    notices: tuple[Notice, ...]
    lives: tuple[Life, ...]
    value_head: str
    evidence_head: str
    declared: tuple[Declared, ...]
    evidence: tuple[Labelled, ...]
    notes: tuple[str, ...]
    small_print: str
    statement: str
    is_for_signature: bool
    maker: str
    address: str
    signatory: str
    date: str


def declaration_view(subject: Subject, organisation: Text) -> Declaration:
    results, voice, t = subject.results, subject.voice, subject.voice.t
    about, lives, description = results.about, _lives(subject), voice.text(results.about.description)
    all_met = all(claim.is_met for claim in results.claims.values())
    reference = document_reference(about.document, voice) if about.document.number else ""
    return Declaration(
        product=voice.text(about.name),
        description=description if len(description) <= LONGEST_DESCRIPTION else "",
        identity=identity(subject),
        notices=tuple(notices(results, voice)),
        lives=lives,
        value_head=t("claims.declared" if all_met else "declaration.target"),
        evidence_head=t("declaration.bounds", confidence=subject.confidence)
        if any(claim.observed or claim.tested for claim in results.claims.values())
        else t("summary.basis"),
        declared=tuple(_declared(subject, name, claim) for name, claim in results.claims.items()),
        evidence=tuple(evidence_rows(subject)),
        notes=tuple(remark.text for remark in caveats(subject)),
        small_print=sentences(
            *((t("declaration.not_life"), t("declaration.fit")) if lives else ()),
            t("declaration.numbered_dossier", reference=reference) if reference else t("declaration.dossier"),
        ),
        statement=t(f"declaration.statements.{_kind_of_statement(subject)}"),
        is_for_signature=not results.is_draft,
        maker=voice.text(about.manufacturer or organisation),
        address=voice.text(about.address),
        signatory=voice.text(about.document.approved),
        date=voice.n.date(about.document.date) if about.document.date else "",
    )


def _kind_of_statement(subject: Subject) -> str:
    met = [claim.is_met for claim in subject.results.claims.values()]
    if subject.results.is_draft:
        return "draft"
    return "figures" if not met else "met" if all(met) else "partly" if any(met) else "unmet"


def _lives(subject: Subject) -> tuple[Life, ...]:
    found = list(_mtbfs(subject))
    decimals = 2 if any(mtbf < 10 * HOURS_PER_YEAR for _, _, mtbf in found) else 1
    return tuple(_life(subject.voice, label, sign, mtbf, decimals) for label, sign, mtbf in found)


def _mtbfs(subject: Subject) -> Iterator[tuple[str, str, float]]:
    """Label, sign and hours."""
    results, t, confidence = subject.results, subject.voice.t, subject.confidence
    if (prediction := results.prediction) and prediction.mtbf:
        sign = AT_MOST if results.is_draft else ""
        yield t("declaration.predicted"), sign, prediction.mtbf
        if prediction.mtbf_lower and prediction.is_judged_on_limit:
            yield (
                t("declaration.predicted_limit", confidence=confidence),
                sign or AT_LEAST,
                prediction.mtbf_lower,
            )
    if results.field and (lower := results.field.mtbf_lower):
        yield t("declaration.in_field", confidence=confidence), AT_LEAST, lower
    # Of many tests the worst stay, so that leaving some out flatters nothing.
    bounds = [seen.lower for test in results.lab_tests if (seen := test.evidence.get("mtbf")) and seen.lower]
    for lower in sorted(bounds)[:MOST_TESTS]:
        yield t("declaration.in_test", confidence=confidence), AT_LEAST, lower


def _life(voice: Voice, label: str, sign: str, mtbf: float, decimals: int) -> Life:
    rounding: Rounding = "up" if sign == AT_MOST else "down"
    of_rate: dict[str, tuple[str, Rounding]] = {AT_MOST: (AT_LEAST, "down"), AT_LEAST: (AT_MOST, "up")}
    other_sign, other_way = of_rate.get(sign, ("", "nearest"))
    return Life(
        label=label,
        hours=sign + voice.n.life(mtbf, rounding),
        years=sign + voice.n.fixed(mtbf / HOURS_PER_YEAR, decimals, rounding),
        fit=other_sign + fit_of(voice, mtbf, other_way),
    )


def _declared(subject: Subject, name: str, claim: Claim) -> Declared:
    voice, t, cells = subject.voice, subject.voice.t, ClaimCells(subject.voice)
    row = claim_row(voice, subject.results, name, claim)
    found = {
        "predicted": cells.predicted(name, claim, row.draft),
        "field": cells.observed(name, claim.observed, claim.field),
        "test": cells.observed(name, claim.tested, claim.test),
    }
    counted = {"field": cells.counted(name, claim, "field"), "test": cells.counted(name, claim, "test")}
    return Declared(
        label=row.label,
        value=f"{cells.sign(name)}\u00a0{row.target}",
        evidence=t("format.clause_separator").join(
            _in_a_line(voice, kind, cell, counted.get(kind)) for kind, cell in found.items() if cell
        ),
        tone=cells.tone(claim.verdict),
        verdict=cells.verdict(claim.verdict),
        asides=tuple(
            filter(
                None,
                (cells.caveat(name, row.rate_rejected), cells.if_counted(claim), cells.if_replaced(claim)),
            )
        ),
    )


def _in_a_line(voice: Voice, kind: str, cell: Evidence, counted: str | None) -> str:
    if cell.figure is None:
        return cell.outcome
    figure = f"{cell.sign}\u00a0{cell.figure}" if cell.sign else cell.figure
    text = voice.t(f"declaration.{kind}_value", figure=figure)
    asides = filter(None, (None if cell.goes_without_saying else cell.outcome, counted))
    aside = voice.t("format.clause_separator").join(asides)
    return voice.t("format.bracketed", text=text, aside=aside) if aside else text
