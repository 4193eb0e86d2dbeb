"""How far the open decisions can move the prediction. Rates are per 10⁶ h, and MTBFs in hours."""

from collections import defaultdict
from dataclasses import dataclass

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.exponential import mtbf_of
from reldossier.compute.open_rows import open_rows
from reldossier.compute.shifts import Response, Site, designs_in
from reldossier.records.audience import detail
from reldossier.records.decisions import has_unclear_mark


@dataclass(frozen=True)
class GuessRange:
    """Every guess at its least at once, and every guess at its most: limits, and no confidence interval.

    With `open_ended`, parts without a rate are in neither end: the rate may be higher by any amount.
    """

    open_decisions: int
    failure_rate_range: tuple[float, float]
    mtbf_range: tuple[float | None, float | None]
    open_ended: bool
    partly_tried: int
    """The number of guesses of which some plausible type has no rate here, and so is not in the range."""
    has_marks: bool = detail()
    by_type: bool = detail()
    """Whether one part of each type was tried for all."""

    @property
    def has_spread(self) -> bool:
        least, most = self.failure_rate_range
        return most > least * (1 + 1e-9)


def guess_range(rated: RatedDesign) -> GuessRange:
    down: defaultdict[Site, float] = defaultdict(float)
    up: defaultdict[Site, float] = defaultdict(float)
    subjects, partly_tried, has_marks = set(), set(), False
    for row in open_rows(rated):
        subjects.add(row.subject)
        if row.question == "guessed-type" and not row.leeway.is_whole:
            partly_tried.add(row.subject)
        has_marks = has_marks or row.question == "unclear-mark"
        up[row.site] += row.rate * (row.leeway.most - 1)
        # A part that may be absent is taken out once, whatever its type.
        if row.question == "unclear-mark" or not has_unclear_mark(row.part):
            down[row.site] += row.rate * (row.leeway.least - 1)
    response = Response(rated)
    least, most = (response.rate + response.change(shift) for shift in (down, up))
    least = least if least > response.rate * 1e-12 else 0.0  # what rounding leaves when every part is out
    return GuessRange(
        open_decisions=len(subjects),
        failure_rate_range=(least, most),
        mtbf_range=(mtbf_of(most), mtbf_of(least)),
        open_ended=rated.unrated > 0,
        partly_tried=len(partly_tried),
        has_marks=has_marks,
        by_type=any(each.design.trials.by_type for each in designs_in(rated).values()),
    )
