"""What differs between two states of a product or a tender."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from reldossier.compute.assemblies import RatedDesign, rate_design
from reldossier.compute.changes import Cause, differs
from reldossier.compute.rating_changes import design_causes
from reldossier.records.design import Design, PredictionSpec
from reldossier.records.text import Text
from reldossier.results.product import Results
from reldossier.results.tender import Compliance

_INDICES = ("correct_operation", "correct_trip", "failure_to_trip", "unselective_trip", "switching_trip")
_ANALYSES = {
    "service_life": ("life", "not_assessed"),
    "fmeda": ("dangerous_undetected", "safe_failure_fraction", "diagnostic_coverage", "unassessed_share"),
}
_NO_DESIGN = rate_design(Design(PredictionSpec(), ()))


class Figure(NamedTuple):
    """`name` is a path in the results file, or a setting. `subject` names the test, scheme or claim."""

    name: str
    subject: str
    before: float | None
    after: float | None

    @property
    def change(self) -> float | None:
        return self.after / self.before - 1 if self.before and self.after is not None else None


class Flip(NamedTuple):
    """`on` is verdict, prediction, field or test for a claim, and else lab_test. None: it was not there."""

    on: str
    subject: str
    before: str | None
    after: str | None


class FieldCause(NamedTuple):
    """`effect` is the relative change of the MTBF's lower bound that this alone would make."""

    name: str
    added: float
    effect: float | None


@dataclass(frozen=True)
class ProductChange:
    """A mended product is one that could not be read before."""

    id: str
    name: Text
    state: Literal["changed", "added", "removed", "mended"]
    repairable: bool
    made_up: bool
    drafts: tuple[bool, bool]
    assemblies: dict[str, Text]
    figures: tuple[Figure, ...]
    flips: tuple[Flip, ...]
    causes: tuple[Cause, ...]
    field_causes: tuple[FieldCause, ...]
    files: tuple[str, ...]


class TenderFlip(NamedTuple):
    tender: str
    clause: str
    product: str
    name: str
    before: str | None
    after: str | None


def compare(before: Results | None, after: Results | None, published: tuple[Any, Any]) -> ProductChange:
    """`published` holds the two results files."""
    known = after or before
    assert known
    old, new = (
        dict(_figures(each, file)) if each else {}
        for each, file in zip((before, after), published, strict=True)
    )
    figures = [Figure(*key, old.get(key), new.get(key)) for key in {**new, **old}]
    if not (before and after):
        figures = [figure for figure in figures if not _goes_without_saying(figure)]
    said, says = (dict(_verdicts(each)) if each else {} for each in (before, after))
    flips = [Flip(*key, said.get(key), says.get(key)) for key in {**says, **said}]
    digests = [
        {source.path: source.sha256 for source in each.inputs} if each else {} for each in (before, after)
    ]
    predictions = [each.prediction for each in (before, after) if each and each.prediction]
    return ProductChange(
        id=known.id,
        name=known.about.name,
        state="changed" if before and after else "added" if after else "removed",
        repairable=known.about.repairable,
        made_up=known.made_up,
        drafts=(bool(before and before.is_draft), bool(after and after.is_draft)),
        assemblies={name: each.name for one in predictions for name, each in one.assemblies.items()},
        figures=tuple(figure for figure in figures if differs(figure.before, figure.after)),
        flips=tuple(flip for flip in flips if flip.before != flip.after and _is_news(flip)),
        causes=tuple(design_causes(_design(before), _design(after))) if before and after else (),
        field_causes=_field_causes(before, after) if before and after else (),
        files=tuple(sorted({path for path, _ in digests[0].items() ^ digests[1].items()})),
    )


def tender_flips(before: Compliance | None, after: Compliance | None) -> list[TenderFlip]:
    old, new = (
        {
            (each.tender.id, answer.requirement.clause, answer.product.id, answer.name): answer.claim.verdict
            for answer in each.answers
        }
        if each
        else {}
        for each in (before, after)
    )
    return [
        TenderFlip(*key, old.get(key), new.get(key)) for key in {**new, **old} if old.get(key) != new.get(key)
    ]


def _design(results: Results) -> RatedDesign:
    return (results.prediction.rated if results.prediction else None) or _NO_DESIGN


def _goes_without_saying(figure: Figure) -> bool:
    """Of a product that came or went."""
    fully_rated = figure.name == "prediction.unrated" and not (figure.before or figure.after)
    return fully_rated or figure.name.startswith("settings.")


def _is_news(flip: Flip) -> bool:
    """Of a claim that came or went, the verdict says enough."""
    return flip.on in ("verdict", "lab_test") or None not in (flip.before, flip.after)


def _figures(results: Results, file: Any) -> Iterator[tuple[tuple[str, str], float | None]]:
    prediction, field = file["prediction"] or {}, file["field"] or {}
    for key in ("failure_rate", "mtbf", "availability"):
        yield (f"prediction.{key}", ""), prediction.get(key)
    yield ("prediction.unrated", ""), prediction.get("unrated", 0)
    for key in ("devices", "hours", "failures", "mtbf", "mtbf_lower", "mttr", "availability"):
        yield (f"field.{key}", ""), field.get(key)
    for key in _INDICES:
        yield (f"field.{key}", ""), (field.get(key) or {}).get("bound")
    for number, test in enumerate(file["lab_tests"], 1):
        for key in ("accumulated", "failures"):
            yield (f"lab_tests.{key}", str(number)), test.get(key)
    for name in ("single", "1oo2", "2oo3"):
        for key in ("availability", "failure_to_trip", "reliability"):
            yield (f"schemes.{key}", name), ((file["schemes"] or {}).get(name) or {}).get(key)
    for part, keys in _ANALYSES.items():
        for key in keys:
            yield (f"{part}.{key}", ""), (file[part] or {}).get(key)
    for name, claim in results.claims.items():
        yield ("claims.target", name), claim.target
    yield ("settings.mttr", ""), results.about.mttr
    yield ("settings.confidence", ""), results.about.confidence


def _verdicts(results: Results) -> Iterator[tuple[tuple[str, str], str]]:
    for name, claim in results.claims.items():
        for on in ("verdict", "prediction", "field", "test"):
            yield (on, name), getattr(claim, on)
    for number, test in enumerate(results.lab_tests, 1):
        if test.verdict:
            yield ("lab_test", str(number)), test.verdict


def _field_causes(before: Results, after: Results) -> tuple[FieldCause, ...]:
    """The bound is the hours over a function of failures and confidence, so it splits into two factors."""
    old, new = before.field, after.field
    if old is None or new is None:
        return ()
    by_hours = by_failures = None
    if old.hours and new.hours and old.mtbf_lower and new.mtbf_lower:
        by_hours = new.hours / old.hours
        if before.about.confidence == after.about.confidence:
            by_failures = new.mtbf_lower / old.mtbf_lower / by_hours
    causes = [
        (factor, FieldCause(name, now - then, factor - 1 if factor else None))
        for name, then, now, factor in (
            ("hours", old.hours, new.hours, by_hours),
            ("failures", old.failures, new.failures, by_failures),
        )
        if then is not None and now is not None and differs(then, now)
    ]
    causes.sort(key=lambda pair: -max(pair[0], 1 / pair[0]) if pair[0] else 0)
    return tuple(cause for _, cause in causes)
