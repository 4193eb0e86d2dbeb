"""Each guessed part rated again as what else it may be, by the product's own libraries and models."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from reldossier.models import Rater
from reldossier.parts.alternatives import alternatives, most_parts_in
from reldossier.problems import Location
from reldossier.read.tables import collector_paused
from reldossier.records.decisions import Candidate, Trial, Trials, is_guessed
from reldossier.records.design import Design, PredictionSpec
from reldossier.records.parts import Part

MOST_TRIALS = 300
"""Of distinct parts. Beyond it one part stands for its type, so that a long list costs no more."""
_AS_IT_STANDS = ""


class _Asked(NamedTuple):
    """`own_ids` may confirm the guess. An alternative that no library has is not in `other_ids`."""

    sample: Part
    own_ids: list[str]
    other_ids: list[str]
    all_have_ids: bool


@collector_paused()
def with_guesses_tried(design: Design, rater: Rater) -> Design:
    parts = [
        part
        for assembly in design.assemblies
        for part in assembly.parts
        if part.status == "unrated" or (part.status == "rated" and is_guessed(part))
    ]
    if not parts:
        return design
    trials = Trials(by_type=len({part.description for part in parts}) > MOST_TRIALS)
    samples = {trials.key(part): part for part in reversed(parts)}
    return replace(design, trials=replace(trials, by_key=_tried(samples, rater)))


def _tried(samples: Mapping[Hashable, Part], rater: Rater) -> dict[Hashable, Trial]:
    """All in one run of the models. A row's place tells which trial it belongs to."""
    asked = [_asked(part, rater) for part in samples.values()]
    rows = [
        each.sample.row._replace(location=Location(rate_id, number), rate_id=rate_id)
        for number, each in enumerate(asked)
        for rate_id in dict.fromkeys([_AS_IT_STANDS, *each.own_ids, *each.other_ids])
    ]
    on_trial = rater.on_trial(rater.settings.model_copy(update={"count_boards": False}))
    rated = {part.row.location: part for part in on_trial.parts(rows)}
    refused = {problem.location for problem in on_trial.problems if problem.severity == "error"}

    def candidates(number: int, sample: Part, ids: Sequence[str]) -> list[Candidate]:
        places = (Location(rate_id, number) for rate_id in dict.fromkeys(ids))
        found = (Candidate(at.file, rated[at]) for at in places if at in rated and at not in refused)
        return [each for each in found if each.part.rating and not _lost_its_level(each.part, sample)]

    trials = {}
    for number, (key, (sample, own_ids, other_ids, all_have_ids)) in enumerate(
        zip(samples, asked, strict=True)
    ):
        present = rated.get(Location(_AS_IT_STANDS, number), sample)
        others = candidates(number, sample, other_ids)
        trials[key] = Trial(
            present=present,
            confirmed=_confirmed(present, candidates(number, sample, own_ids), rater.settings),
            others=tuple(others),
            is_whole=all_have_ids and len(others) == len(set(other_ids)) > 0,
            times=most_parts_in(sample.description.type),
        )
    return trials


def _asked(part: Part, rater: Rater) -> _Asked:
    ids_for = rater.lookup.ids_for
    own = [*ids_for(part.description.type), part.choice.rate_id, part.entry.id] if part.entry else []
    others = [ids_for(each) for each in alternatives(part)]
    return _Asked(part, own, [ids[0] for ids in others if ids], all(others))


def _lost_its_level(tried: Part, sample: Part) -> bool:
    """The row states a quality level that the other type lacks, which is reported for one row only."""
    levels = tried.entry.quality_factors if tried.entry else {}
    return bool(sample.quality and not tried.quality and len(levels) > 1)


def _confirmed(present: Part, candidates: Sequence[Candidate], settings: PredictionSpec) -> Candidate | None:
    """One that leaves the rate as it is, or else the first; if it can, one that no model doubts."""
    rate = _rate(present, settings)
    same = [each for each in candidates if math.isclose(_rate(each.part, settings), rate)]
    return min(same or candidates, key=lambda each: bool(each.part.choice.guess), default=None)


def _rate(part: Part, settings: PredictionSpec) -> float:
    terms = part.rating.terms(settings.temperature, settings.environment) if part.rating else None
    return terms.base * math.prod(value for _, value in terms.factors) if terms else math.nan
