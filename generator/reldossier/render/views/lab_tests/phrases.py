"""Phrases about a laboratory test, for its chapter, the summary and the findings."""

from collections.abc import Sequence
from dataclasses import dataclass

from reldossier.compute.lab.plans import Plan
from reldossier.compute.lab.verdicts import (
    EnduranceResult,
    GradeShown,
    LabTestResult,
    LifeResult,
    SuccessResult,
)
from reldossier.render.language.numbers import Rounding
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.causes import causes_in_words
from reldossier.render.views.remarks import sentences


@dataclass(frozen=True)
class Phrases:
    voice: Voice

    def title(self, test: LabTestResult) -> str:
        kind = self.voice.t(f"lab.kinds.{test.kind}")
        return self.voice.t("lab.titled", kind=kind, name=test.name) if test.name else kind

    def verdict(self, test: LabTestResult) -> str:
        return self.voice.t(f"lab.verdicts.{test.verdict}") if test.verdict else ""

    def basis(self, test: LabTestResult) -> str:
        """What a test's figure in the summary rests on."""
        t, said = self.voice.t, []
        if test.exposure:
            said.append(self._exposure(test))
        elif test.acceleration:
            said.append(t("lab.acceleration.basis", factor=self.voice.n.number(test.acceleration_factor)))
        if test.verdict:
            said.append(t(f"summary.tests.{test.verdict}"))
        return t("format.clause_separator").join(said)

    def _exposure(self, test: LabTestResult) -> str:
        t, n, found = self.voice.t, self.voice.n, test.acceleration
        hours = n.hours(test.accumulated, "down" if found else "nearest")
        exposure = t("summary.exposure", count=test.failures, hours=hours)
        if found is None:
            return exposure
        in_test, factor = n.hours(found.without.accumulated, "down"), n.number(test.acceleration_factor)
        return t("lab.acceleration.exposure", exposure=exposure, in_test=in_test, factor=factor)

    def excluded(self, test: LabTestResult) -> str | None:
        """A sample that was withdrawn without a failure is no excluded failure."""
        count = sum(not each.relevant and each.excluded_as is not None for each in test.listed)
        return self.voice.t("declaration.excluded", count=count) if count else None

    def confidence(self, test: LabTestResult) -> str:
        return self.voice.n.percent(test.confidence, digits=6)

    def amount(self, unit: str, value: float | None, rounding: Rounding = "nearest") -> str:
        """Hours, operations or trials, with the unit."""
        if unit == "hours":
            return self.voice.n.hours(value, rounding)
        return self.voice.t(f"lab.amounts.{unit}", value=self.voice.n.fixed(value, 0, rounding))

    def grade_rate(self, value: float, rounding: Rounding = "nearest") -> str:
        """Always as a power of ten, as the grades are defined."""
        text = self.voice.n.number(value, 3, rounding)
        if "×" in text or not 1e-6 < value < 1e-3:
            return text
        scale, power = (1e5, "⁻⁵") if value < 1e-4 else (1e4, "⁻⁴")
        return f"{self.voice.n.number(value * scale, 3, rounding)}\u00a0×\u00a010{power}"

    def level(self, plan: Plan, value: float) -> str:
        """A true MTBF, failure rate or success ratio. A stated ratio keeps all its digits."""
        if plan.unit == "hours":
            return self.voice.n.hours(value)
        if plan.unit == "operations":
            return self.grade_rate(value)
        return self.voice.n.percent(value, digits=12 if value == plan.target else 4)

    def maintenance(self, grade: GradeShown) -> str:
        t, months = self.voice.t, grade.maintenance_months
        if later := grade.followed_by:
            outcome = "upgraded" if later.purpose == "upgrade" else later.verdict
            dated = "dated" if later.date else "undated"
            done = t(f"lab.followed.{outcome}.{dated}", date=self.voice.n.date(later.date))
            if grade.followed_late:
                return t("lab.followed.late", done=done, due=self.voice.n.date(grade.maintenance_due))
            return done
        if grade.maintenance_due:
            return t("lab.due", date=self.voice.n.date(grade.maintenance_due), months=months)
        return t("lab.due_undated", months=months)

    def reason(self, test: LabTestResult) -> str:
        """Why the test has its verdict."""
        if isinstance(test, EnduranceResult):
            return self._why_open(test) if test.verdict == "continue" else self._why_decided(test)
        t, n = self.voice.t, self.voice.n
        if isinstance(test, LifeResult):
            shown = t("lab.life_shows", lower=n.mtbf(test.lower), confidence=self.confidence(test))
            return t("lab.reasons.fatal") if test.reason == "fatal" else shown
        target = n.percent(test.target, digits=12)
        if isinstance(test, SuccessResult):
            lower, required = n.percent(test.lower, "down", 5), self.amount("trials", test.required)
            return t(f"lab.trial_reasons.{test.reason}", lower=lower, target=target, required=required)
        value, lower = n.percent(test.estimate, "down", 6), n.percent(test.lower, "down", 6)
        return t(f"lab.field_reasons.{test.reason}", value=value, lower=lower, target=target)

    def _why_open(self, test: EnduranceResult) -> str:
        in_two_clocks = test.acceleration and test.reason == "short"
        return self.voice.t(
            "lab.acceleration.short" if in_two_clocks else f"lab.reasons.{test.reason}",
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


def deciding_in_test(test: LabTestResult, voice: Voice) -> str | None:
    """Where the test's own verdict turns on what was set aside."""
    again = test.with_excluded
    if again is None or not test.turns_on_exclusions:
        return None
    return voice.t(
        "lab.excluded.turns",
        count=sum(again.causes.values()),
        name=Phrases(voice).title(test),
        causes=causes_in_words(again.causes, voice),
        verdict=voice.t(f"lab.excluded.verdicts.{again.verdict}"),
    )
