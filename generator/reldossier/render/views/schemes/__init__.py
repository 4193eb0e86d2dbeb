"""Protection schemes: what each gains and loses, and the chapter's findings and sources."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.remarks import sentences
from reldossier.render.views.schemes import hidden_failures
from reldossier.render.views.schemes.comparison import REDUNDANT
from reldossier.render.views.schemes.hidden_failures import optimum
from reldossier.render.views.weights import Finding, Weight
from reldossier.results.schemes import Change, SchemeResults


@dataclass(frozen=True)
class Schemes:
    compares: bool
    is_empty: bool
    changes: tuple[str, ...]
    findings: tuple[Finding, ...]
    sources: tuple[str, ...]


def view(subject: Subject) -> Schemes:
    schemes, voice = subject.results.schemes, subject.voice
    assert schemes
    hidden = hidden_failures.view(subject)
    cited = {
        "sources.paper_d": schemes.inputs,
        "sources.paper_a": schemes.self_check,
        "schemes.sources.pfd": schemes.pfd,
    }
    return Schemes(
        compares=schemes.inputs is not None,
        is_empty=not (schemes.inputs or hidden.pfd or hidden.routine_test or hidden.self_check),
        changes=tuple(_changes(schemes, voice)),
        findings=tuple(_findings(schemes, voice, subject.internal)),
        sources=tuple(voice.t(key) for key, used in cited.items() if used),
    )


def _changes(schemes: SchemeResults, voice: Voice) -> Iterator[str]:
    if schemes.inputs is None:
        return
    t = voice.t
    for name in REDUNDANT:
        if changes := schemes.changes(name):
            clauses = t("format.clause_separator").join(_clause(change, voice) for change in changes)
            price = schemes.price_of_voting if name == "2oo3" else None
            yield sentences(
                t("schemes.change", name=t(f"schemes.names.{name}"), changes=clauses),
                t("schemes.price", factor=voice.n.number(price, 2)) if price else None,
                t("schemes.on_bounds") if schemes.inputs.rests_on_bounds else None,
            )


def _clause(change: Change, voice: Voice) -> str:
    unscaled = "" if change.factor or change.direction == "alike" else "_unscaled"
    how = voice.t(f"schemes.how.{change.direction}{unscaled}", factor=voice.n.number(change.factor, 2))
    return voice.t(f"schemes.changes.{change.figure}", how=how)


def _findings(schemes: SchemeResults, voice: Voice, internal: bool) -> Iterator[Finding]:
    """A figure from beyond the range of its equation is no finding."""
    for change in _changes(schemes, voice):
        yield Finding(change, "schemes", weight=Weight.BACKGROUND)
    pfd, test = schemes.pfd, schemes.routine_test
    if pfd and pfd.in_range:
        alone, pair = (voice.n.number(value, 3, "up") for value in (pfd.one_of_one, pfd.one_of_two))
        yield Finding(voice.t("schemes.pfd.finding", alone=alone, pair=pair), "pfd", weight=Weight.RESULT)
    if internal and test and test.in_range and test.optimum_interval:
        yield Finding(optimum(test, voice), "routine-test", weight=Weight.BACKGROUND)
