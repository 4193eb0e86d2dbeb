"""The failures of one test, with those that were set aside and why."""

from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.lab.verdicts import ListedFailure, RunResult, SuccessResult
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Table
from reldossier.render.views.remarks import sentences


class FailureRow(NamedTuple):
    at: str
    accumulated: str
    classed_as: str
    description: str


@dataclass(frozen=True)
class Failures:
    """`only` is a sentence that takes the place of a table of one failure."""

    table: Table | None
    only: str | None
    footnote: str


def view(subject: Subject, test: RunResult | SuccessResult) -> Failures:
    t, unit = subject.voice.t, test.unit if isinstance(test, RunResult) else "trials"
    ran_on = isinstance(test, RunResult) and test.set_aside and not test.replaced
    at_head, accumulated_head = t(f"lab.failures.at.{unit}"), t(f"lab.accumulated.{unit}")
    if test.acceleration:
        at_head, accumulated_head = t("lab.acceleration.at"), t("lab.acceleration.accumulated")
    heads = FailureRow(at_head, accumulated_head, t("lab.failures.class"), t("lab.failures.description"))
    rows = [heads, *(_row(failure, test.acceleration is not None, subject.voice) for failure in test.shown)]
    # Trials accumulate no time.
    timed = isinstance(test, RunResult)
    first, *others = (tuple(row) if timed else (row.at, row.classed_as, row.description) for row in rows)
    only = None
    if len(others) == 1 and test.shown[0].relevant and ABSENT not in (rows[1].at, rows[1].description):
        row = rows[1]
        description = row.description.rstrip(".。")
        only = t(f"lab.failures.only.{unit}", at=row.at, classed_as=row.classed_as, description=description)
    table = Table(t("lab.failures.caption"), first, "rrll" if timed else "rll", tuple(others))
    return Failures(
        table=None if only else table,
        only=only,
        footnote=sentences(
            t("lab.failures.more", count=test.not_shown) if test.not_shown else None,
            t("lab.failures.ran_on") if ran_on else None,
        ),
    )


def _row(failure: ListedFailure, accelerated: bool, voice: Voice) -> FailureRow:
    t, n = voice.t, voice.n
    separator = t("format.clause_separator")
    said = [t("lab.failures.sample", name=failure.sample)] if failure.sample else []
    standard = failure.standard_criterion
    criterion = t(f"lab.criteria.names.{standard}") if standard else failure.criterion
    said += [voice.text(each) for each in (failure.mode, criterion, failure.note) if each]
    if failure.relevant:
        classed_as = t("lab.failures.fatal") if failure.fatal else t("lab.failures.relevant")
    else:
        classed_as = t("lab.failures.fatal_set_aside") if failure.fatal else t("lab.failures.set_aside")
        if failure.withdrawn:
            classed_as += separator + t("lab.failures.withdrawn")
        if failure.excluded_as is None:
            classed_as = t("lab.failures.left_early")
        elif failure.excluded_as != "not-stated":
            said.append(t(f"field.excluded.causes.{failure.excluded_as}"))
        elif not failure.note:
            said.append(t("lab.failures.no_reason"))
    accumulated = n.fixed(failure.accumulated, 0, "down") if accelerated else n.count(failure.accumulated)
    return FailureRow(n.count(failure.at), accumulated, classed_as, separator.join(said) or ABSENT)
