"""What a grade test shows, and when the grade must be maintained (paper E, section 3)."""

import calendar
import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reldossier.compute.bounds import Estimate
from reldossier.compute.lab.course import Verdict
from reldossier.compute.lab.plans import OPERATIONS_IN_A_RATE
from reldossier.compute.lab.verdicts import EnduranceResult, FollowUp, GradeShown, LabTestResult
from reldossier.records.lab_tests import GradeTestSpec, PlanTables


def grade_shown(spec: GradeTestSpec, verdict: Verdict, life: Estimate, tables: PlanTables) -> GradeShown:
    months = tables.grades[spec.grade].months
    due = _months_after(spec.date, months) if spec.date and verdict == "accept" else None
    upper = OPERATIONS_IN_A_RATE / life.lower if life.lower else None
    return GradeShown(spec.grade, spec.purpose, upper, months, due)


def with_follow_ups(tests: Sequence[LabTestResult]) -> tuple[LabTestResult, ...]:
    """Each accepted grade test with the next one that maintains or upgrades its grade.

    Tests follow each other by date, or as they are listed where one of them has none.
    """
    graded = [
        _Graded(place, test, test.grade)
        for place, test in enumerate(tests)
        if isinstance(test, EnduranceResult) and test.grade
    ]
    followed = list(tests)
    for each in graded:
        later = [other for other in graded if _follows(other, each)]
        if each.test.verdict == "accept" and later:
            first = min(later, key=lambda other: (other.test.date or datetime.date.max, other.place))
            follow_up = FollowUp(first.grade.purpose, first.test.date, first.test.verdict)
            followed[each.place] = replace(each.test, grade=replace(each.grade, followed_by=follow_up))
    return tuple(followed)


@dataclass(frozen=True)
class _Graded:
    place: int
    test: EnduranceResult
    grade: GradeShown


def _follows(later: _Graded, earlier: _Graded) -> bool:
    if later.test.date and earlier.test.date:
        in_order = later.test.date > earlier.test.date
    else:
        in_order = later.place > earlier.place
    if later.grade.purpose == "upgrade":
        return in_order and later.test.verdict == "accept" and later.test.target < earlier.test.target
    same_grade = later.grade.name == earlier.grade.name
    return in_order and later.grade.purpose == "maintain" and same_grade and later.test.verdict != "continue"


def _months_after(day: datetime.date, months: int) -> datetime.date | None:
    years, month = divmod(day.month - 1 + months, 12)
    year = day.year + years
    if year > datetime.MAXYEAR:
        return None
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))
