"""The open decisions as lines, a table and JSON, in English."""

from collections.abc import Sequence
from typing import Any

from reldossier.compute.decisions import OpenDecision
from reldossier.compute.exponential import mtbf_of
from reldossier.compute.guess_range import GuessRange
from reldossier.compute.prediction import Prediction
from reldossier.records.parts import Part
from reldossier.render.language.voice import Voice
from reldossier.render.terminal.product import PlainTable
from reldossier.render.views.parts.cells import file_name, shortened


def standing(prediction: Prediction, guesses: GuessRange, voice: Voice) -> list[str]:
    """The MTBF, its range and the number of open decisions."""
    n, (shortest, longest) = voice.n, guesses.mtbf_range
    if prediction.mtbf is None:
        lines = ["MTBF: none yet, as no fitted part has a rate"]
    elif guesses.open_ended:
        lines = [f"MTBF: {n.mtbf(prediction.mtbf, 'up')}, without the parts that have no rate"]
    else:
        lines = [f"MTBF: {n.mtbf(prediction.mtbf)}"]
    if guesses.has_spread:
        ends = f"{n.mtbf(shortest)} to {n.mtbf(longest, 'up')}" if longest else f"{n.mtbf(shortest)} or more"
        lines.append(f"Range, with every guess at its plausible most and least: {ends}")
    elif not (guesses.open_ended or guesses.partly_tried):
        lines.append("Range: no guess moves it")
    if guesses.partly_tried:
        lines.append(voice.t("guess_range.partly_tried", count=guesses.partly_tried).removesuffix("."))
    if guesses.open_ended:
        lacking = "1 part has" if prediction.unrated == 1 else f"{prediction.unrated} parts have"
        lines.append(f"The range is open-ended: {lacking} no rate, so the MTBF may be lower by any amount")
    return [*lines, f"Open decisions: {guesses.open_decisions}"]


def called(decision: OpenDecision) -> str:
    part = decision.rows[0].part
    whole = part.on(part.row._replace(designators=tuple(decision.designators)))
    return f"{decision.product}: {whole.called}" if decision.product else whole.called


def type_of(part: Part) -> str:
    return str(part.entry.description) or part.entry.id if part.entry else ""


def doubt(decision: OpenDecision, voice: Voice) -> str:
    part = decision.rows[0].part
    if decision.question == "unclear-mark":
        return f"The mark {part.row.not_fitted_mark!r} may mean not fitted; it is counted"
    if decision.question == "no-rate":
        return "No rate: " + ("no library has one for it" if part.choice.reason else "it is not recognised")
    return f"Guessed: {type_of(part)}. {voice.t(f'parts.guesses.{part.choice.guess}')}"


def particulars(decision: OpenDecision) -> str:
    """What the list says of the part, and where."""
    row = decision.rows[0].part.row
    texts = dict.fromkeys(filter(None, (row.part_number, row.value, row.description, row.footprint)))
    place = f"{file_name(row.location)}:{row.location.line}"
    return " · ".join([f"Quantity {decision.quantity:.12g}", *map(shortened, texts), place])


def decisions_table(decisions: Sequence[OpenDecision], voice: Voice) -> PlainTable:
    n = voice.n
    rows = [
        (
            called(each),
            n.count(each.quantity),
            doubt(each, voice),
            "no limit" if each.effect is None else n.rate(each.effect),
            ""
            if each.most is None
            else f"{n.life(mtbf_of(each.most))} to {n.life(mtbf_of(each.least), 'up')}",
        )
        for each in decisions
    ]
    return PlainTable(
        "", ("Part", "Quantity", "What is open", "Effect (per 10⁶ h)", "MTBF (h)"), "lrlrr", rows
    )


def as_data(decision: OpenDecision, product_id: str) -> dict[str, Any]:
    part = decision.rows[0].part
    row = part.row
    return {
        "kind": decision.question,
        "product": decision.product or product_id,
        "designators": decision.designators,
        "part": str(row.name),
        "part_number": row.part_number or None,
        "quantity": decision.quantity,
        "file": row.location.file,
        "line": row.location.line,
        "rate_id": part.entry.id if part.entry else None,
        "guess": part.choice.guess if decision.question == "guessed-type" else None,
        "mark": row.not_fitted_mark or None,
        "effect": decision.effect,
        "failure_rate_range": (decision.least, decision.most),
    }
