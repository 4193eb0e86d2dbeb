"""The prompts of `reldossier review`."""

from collections.abc import Iterator
from enum import Enum, auto

import questionary
from questionary import Choice

from reldossier.cli.console import printable, report
from reldossier.cli.reviewing import Review, identity
from reldossier.compute.decisions import OpenDecision, likely_answers, rate_without
from reldossier.compute.exponential import mtbf_of
from reldossier.loading.answers import Rule
from reldossier.loading.yaml_edit import CannotEdit, on_one_line
from reldossier.problems import InputError
from reldossier.read.catalogue import root_around
from reldossier.records.rules import NO_RATE
from reldossier.records.values import parse_number, parse_rate
from reldossier.render.language.voice import Voice
from reldossier.render.terminal.decisions import called, doubt, particulars, standing, type_of


class Step(Enum):
    OTHER_TYPE = auto()
    STATE_RATE = auto()
    SKIP = auto()
    STOP = auto()


def go_through(review: Review, voice: Voice) -> None:
    """Each answer is written before the next question, so stopping at any point loses none."""
    skipped: set[tuple[object, ...]] = set()
    try:
        while waiting := [each for each in review.state.decisions if not identity(each) <= skipped]:
            decision = waiting[0]
            lines = (
                f"[{len(waiting)} to go] {called(decision)}",
                particulars(decision),
                doubt(decision, voice),
            )
            print("", *map(printable, lines), sep="\n")
            question = "Is it fitted?" if decision.question == "unclear-mark" else "What is it?"
            picked = questionary.select(question, list(_choices(review, decision, voice))).unsafe_ask()
            if picked is Step.STOP:
                return
            if picked is Step.SKIP:
                skipped |= identity(decision)
            elif (answer := _completed(picked, review, decision)) and _saved(answer, review, decision):
                state = review.state
                if state.prediction and state.guesses:
                    print(*standing(state.prediction, state.guesses, voice), sep="\n")
    except (KeyboardInterrupt, EOFError):
        print("\nStopped. The answers given so far are saved.")


def _choices(review: Review, decision: OpenDecision, voice: Voice) -> Iterator[Choice]:
    prediction = review.state.prediction
    assert prediction and prediction.rated, "a decision comes from a prediction"

    def offer(title: str, rate: float, answer: Rule) -> Choice:
        """The figure comes first, since a narrow terminal cuts the line."""
        return Choice(printable(f"MTBF {voice.n.mtbf(mtbf_of(rate)):>11}  {title}"), answer)

    without = rate_without(decision, prediction.rated)
    if decision.question == "unclear-mark":
        yield offer("Fitted", prediction.failure_rate, {"fitted": True})
    else:
        for each in likely_answers(decision, prediction.rated):
            title = f"Confirm: {type_of(each.part)}" if each.confirms else type_of(each.part)
            yield offer(title, each.failure_rate, {"rate_id": each.rate_id})
        yield Choice("State its failure rate …", Step.STATE_RATE)
        yield Choice("Another type …", Step.OTHER_TYPE)
        yield offer("No component: it has no rate by design", without, {"rate_id": NO_RATE})
    yield offer("Not fitted", without, {"fitted": False})
    yield Choice("Skip", Step.SKIP)
    yield Choice("Stop", Step.STOP)


def _completed(picked: Step | Rule, review: Review, decision: OpenDecision) -> Rule | None:
    """None if the user goes back."""
    if not isinstance(picked, Step):
        return picked
    return _stated_rate() if picked is Step.STATE_RATE else _other_type(review.types(decision))


def _stated_rate() -> Rule | None:
    question = "Failure rate of one part, such as 250 FIT or 0.25 /1e6h (empty to go back):"
    rate = questionary.text(question, validate=_check_rate).unsafe_ask().strip()
    source = questionary.text("Its source (empty to go back):").unsafe_ask().strip() if rate else ""
    return {"failure_rate": rate, "source": source} if source else None


def _check_rate(text: str) -> bool | str:
    if not text.strip():
        return True
    try:
        rate = parse_rate(text)
    except ValueError as fault:
        return str(fault)
    try:
        parse_number(text)
    except ValueError:
        return rate > 0 or "expected a rate above 0"
    return "add the unit: FIT or /1e6h"  # a bare 250 that was meant as FIT would be 1000 times too high


def _other_type(types: dict[str, str]) -> Rule | None:
    offered = [
        Choice(printable(f"{name}: {words}"), {"rate_id": name}) for name, words in sorted(types.items())
    ]
    picked = questionary.select(
        "Which type?",
        [Choice("Back", Step.SKIP), *offered],
        instruction="(type a word to narrow the list)",
        use_search_filter=True,
        use_jk_keys=False,
    ).unsafe_ask()
    return None if picked is Step.SKIP else dict(picked)


def _saved(answer: Rule, review: Review, decision: OpenDecision) -> bool:
    selection = review.selection(decision, by_place="fitted" in answer)
    if selection is None:
        print("Not saved: no rule can tell this row from another. Give it a designator or a name in the BOM.")
        return False
    keys, for_all = selection.keys, False
    if selection.is_part_number and review.folder.parent.name == "products":
        scopes = [Choice("This product", "product"), Choice("The whole catalogue", "catalogue")]
        for_all = (
            questionary.select(printable(f"Save {keys['part']} for"), scopes).unsafe_ask() == "catalogue"
        )
    rule = {**keys, **answer}
    remark = "" if "part" in keys else printable(str(decision.rows[0].part.row.name))[:60]
    try:
        path = review.settle(decision, rule, remark, for_all=for_all)
    except InputError as refusal:
        errors = [problem for problem in refusal.problems if problem.severity == "error"]
        print(printable(f"Not saved, as with {on_one_line(rule)} the product would be refused:"))
        report(errors, root_around(review.folder))
    except (CannotEdit, OSError) as fault:
        file = "catalogue.yaml" if for_all else "product.yaml"
        print(printable(f"Not saved to {file}, as {fault}. The rule is {on_one_line(rule)}"))
    else:
        print(printable(f"wrote {on_one_line(rule)} to {path}"))
        return True
    return False
