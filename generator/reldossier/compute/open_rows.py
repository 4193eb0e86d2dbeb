"""The rows that await a decision, and by what factors their rates may be out."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.part_rates import row_rate
from reldossier.compute.shifts import Site, designs_in
from reldossier.records.decisions import Candidate, Question, Trial, has_unclear_mark, is_guessed
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part


class Option(NamedTuple):
    """`each` is the rate of one part, and `ratio` that over the present one; None if there is none now."""

    candidate: Candidate
    each: float
    ratio: float | None


class Leeway(NamedTuple):
    """`least` and `most` are factors on the present rate."""

    confirmed: Option | None = None
    others: tuple[Option, ...] = ()
    least: float = 1.0
    most: float = 1.0
    is_whole: bool = False


class OpenRow(NamedTuple):
    """`rate` is the row's in one copy of its assembly. A row may be open in two ways at once."""

    question: Question
    site: Site
    part: Part
    rate: float
    leeway: Leeway

    @property
    def subject(self) -> Hashable:
        """Rows that share it are settled by one answer."""
        row, described = self.part.row, self.part.description
        if self.question == "unclear-mark":
            return self.question, self.site, row.location, row.designators
        named = row.part_number.casefold() or described.text
        return self.question, self.site.product, named, described.type


_MAY_BE_ABSENT = Leeway(least=0.0, is_whole=True)


def open_rows(top: RatedDesign) -> Iterator[OpenRow]:
    for product, rated in designs_in(top).items():
        trials = rated.design.trials
        leeways = {key: _leeway(trial, rated.design.settings) for key, trial in trials.by_key.items()}
        for each in rated.assemblies:
            site = Site(product, each.assembly.id)
            for part in each.unrated:
                yield OpenRow("no-rate", site, part, 0.0, leeways.get(trials.key(part), Leeway()))
                if has_unclear_mark(part):
                    yield OpenRow("unclear-mark", site, part, 0.0, _MAY_BE_ABSENT)
            for terms in each.rows:
                part = terms.part
                if is_guessed(part):
                    leeway = leeways.get(trials.key(part), Leeway())
                    yield OpenRow("guessed-type", site, part, terms.rate, leeway)
                if has_unclear_mark(part):
                    yield OpenRow("unclear-mark", site, part, terms.rate, _MAY_BE_ABSENT)


def _leeway(trial: Trial, settings: PredictionSpec) -> Leeway:
    present = _rate_of_one(trial.present, settings)

    def option(candidate: Candidate | None) -> Option | None:
        each = _rate_of_one(candidate.part, settings) if candidate else None
        if candidate is None or each is None:
            return None
        return Option(candidate, each, each / present if present else None)

    confirmed, others = option(trial.confirmed), tuple(filter(None, map(option, trial.others)))
    ratios = [1.0, *(each.ratio for each in (confirmed, *others) if each and each.ratio is not None)]
    is_whole = trial.is_whole and len(others) == len(trial.others)
    return Leeway(confirmed, others, min(ratios), max(ratios) * trial.times, is_whole)


def _rate_of_one(part: Part, settings: PredictionSpec) -> float | None:
    terms = row_rate(part.on(part.row._replace(quantity=1)), settings)
    return terms.rate if terms else None
