"""What the user has to decide about the parts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from reldossier.problems import Location, Problems
from reldossier.read.bom.quantities import warn_of_each
from reldossier.records.parts import Part
from reldossier.records.rules import COMMERCIAL, NO_RATE

_RULE = "`prediction.rules`"


def warn_of_parts(parts: Sequence[Part], has_library: bool, problems: Problems) -> None:
    found: defaultdict[str, list[tuple[Location, str]]] = defaultdict(list)
    for part in parts:
        row = part.row
        plain = part.entry and not (part.choice.guess or row.not_fitted_mark or row.factors)
        for kind, message in _doubts(part, has_library) if row.fitted and not plain else ():
            found[kind].append((part.row.location, f"{part.called} {message}"))
    for each in found.values():
        warn_of_each(problems, each)


def _doubts(part: Part, has_library: bool) -> Iterator[tuple[str, str]]:
    row = part.row
    if row.not_fitted_mark and part.choice.rate_id != NO_RATE:
        yield (
            "mark",
            (f"has the unclear mark {row.not_fitted_mark!r}, and is counted; state `fitted` in {_RULE}"),
        )
    if part.status == "unrated" and part.choice.reason not in ("rate-id", "rule"):
        if not has_library:
            cause = "it states no failure_rate, and `prediction.library` names no library"
        elif part.choice.reason == "blank":
            cause = f"the row {part.choice.rate_id!r} of {part.choice.matched} is left blank"
        elif part.choice.rate_id:
            cause = f"no library has {part.choice.rate_id}; state its rate_id or failure_rate in {_RULE}"
        else:
            what = "the library has no such type" if part.choice.reason else "it is not recognised"
            cause = f"{what}; state its rate_id or failure_rate in {_RULE}"
        yield "unrated", f"has no rate, so the prediction is incomplete: {cause}"
    if part.entry and part.choice.guess == "stand-in":
        yield (
            "module",
            (f"is a module, for which {part.entry.id} only stands in; state its failure_rate in {_RULE}"),
        )
    if part.status == "no-rate-by-design" and part.choice.guess:
        yield (
            "no component",
            f"is taken as no component for {part.choice.matched!r}, against its designator, and is not "
            f"counted; state its rate_id, or `rate_id: {NO_RATE}`, in {_RULE}",
        )
    if row.failure_rate == 0 and not row.source:
        yield "zero", "has a failure rate of 0; say why in `source`, or give it a rate"
    if row.factors or row.quality:
        own_factor = any(name == "pi_q" for name, _ in row.factors)
        if own_factor and part.entry and part.entry.quality_factors.get(part.quality, 1) != 1:
            yield (
                "twice",
                "takes both its pi_q and the library's factor; for pi_q alone, state `quality: none`",
            )
        if (
            row.failure_rate is not None
            and not own_factor
            and row.quality.lower() not in ("", COMMERCIAL, "none")
        ):
            yield (
                "quality",
                "has a quality level, which does not change a stated failure_rate; use a pi_q column",
            )
