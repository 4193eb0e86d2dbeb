"""Phrases about a laboratory test, for its chapter, the summary and the findings."""

from collections.abc import Sequence
from dataclasses import dataclass

from reldossier.compute.lab.plans import Plan
from reldossier.compute.lab.verdicts import EnduranceResult, GradeShown, LabTestResult, SuccessResult
from reldossier.render.language.numbers import Rounding
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.remarks import sentences


@dataclass(frozen=True)
class Phrases:
    voice: Voice

    def title(self, test: LabTestResult) -> str:
        kind = self.voice.t(f"lab.kinds.{test.kind}")
        return self.voice.t("lab.titled", kind=kind, name=test.name) if test.name else kind

    def verdict(self, test: LabTestResult) -> str:
        return self.voice.t(f"lab.verdicts.{test.verdict}")

    def confidence(self, test: LabTestResult) -> str:
        return self.voice.n.percent(test.confidence, digits=6)

    def amount(self, unit: str, value: float | None, rounding: Rounding = "nearest") -> str:
        """Hours, operations or trials, with the unit."""
        if unit == "hours":
            return self.voice.n.hours(value, rounding)
        return self.voice.t(f"lab.amounts.{unit}", value=self.voice.n.fixed(value, 0, rounding))

    def level(self, plan: Plan, value: float) -> str:
        """A true MTBF, failure rate or success ratio. A stated ratio keeps all its digits."""
        if plan.unit == "hours":
            return self.voice.n.hours(value)
        if plan.unit == "operations":
            return self.voice.n.number(value, 3)
        return self.voice.n.percent(value, digits=12 if value == plan.target else 4)

    def maintenance(self, grade: GradeShown) -> str:
        t, months = self.voice.t, grade.maintenance_months
        if grade.maintenance_due:
            return t("lab.due", date=self.voice.n.date(grade.maintenance_due), months=months)
        return t("lab.due_undated", months=months)

    def reason(self, test: LabTestResult) -> str:
        """Why the test has its verdict."""
        if isinstance(test, EnduranceResult):
            return self._why_open(test) if test.verdict == "continue" else self._why_decided(test)
        t, n = self.voice.t, self.voice.n
        target = n.percent(test.target, digits=12)
        if isinstance(test, SuccessResult):
            lower, required = n.percent(test.lower, "down", 5), self.amount("trials", test.required)
            return t(f"lab.trial_reasons.{test.reason}", lower=lower, target=target, required=required)
        value, lower = n.percent(test.estimate, "down", 6), n.percent(test.lower, "down", 6)
        return t(f"lab.field_reasons.{test.reason}", value=value, lower=lower, target=target)

    def _why_open(self, test: EnduranceResult) -> str:
        return self.voice.t(
            f"lab.reasons.{test.reason}",
            remaining=self.amount(test.plan.unit, test.remaining, "up"),
            each=self.amount(test.plan.unit, test.remaining_each, "up"),
            running=test.course.running,
            left=test.failures_left,
        )

    def _why_decided(self, test: EnduranceResult) -> str:
        t = self.voice.t
        return sentences(
            t(
                f"lab.reasons.{test.reason}",
                count=test.decision.failures if test.verdict == "accept" else test.reject_at,
                at=self.amount(test.plan.unit, test.decided_at),
                required=self.amount(test.plan.unit, test.required, "up"),
                allowed=test.plan.accept_at_most,
            ),
            t("lab.later_failures", count=test.later_failures) if test.later_failures else None,
            t("lab.bound_falls_short", confidence=self.confidence(test)) if test.bound_falls_short else None,
        )


def view(subject: Subject) -> Phrases:
    return Phrases(subject.voice)


def anchored(tests: Sequence[LabTestResult]) -> dict[str, LabTestResult]:
    """Each test by the anchor of its subsection."""
    return {f"lab-test-{number}": test for number, test in enumerate(tests, 1)}
