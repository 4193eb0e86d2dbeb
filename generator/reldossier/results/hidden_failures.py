"""The inputs of PFDavg, the routine test and the self-check: stated, predicted or from the FMEDA."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeVar

from reldossier.compute.prediction import Prediction
from reldossier.compute.schemes.hidden_failures import (
    FIRST_ORDER_LIMIT,
    FailureOnDemand,
    RoutineTest,
    SelfCheck,
    failure_on_demand,
    routine_test,
    self_check,
)
from reldossier.problems import Location, Problems
from reldossier.records.schemes import PfdSpec, RoutineTestSpec, SchemesSpec
from reldossier.results.fmeda import Fmeda

Origin = Literal["stated", "fmeda", "predicted"]
Study = Literal["pfd", "routine_test"]
Covered = TypeVar("Covered", PfdSpec, RoutineTestSpec)
_NOTICEABLY_LESS = 0.99


class Origins(NamedTuple):
    """Of each study's failure rate."""

    pfd: Origin
    routine_test: Origin
    self_check: Origin
    coverage_from_fmeda: tuple[Study, ...]


@dataclass
class HiddenFailures:
    """What is stated wins. `top` is where `schemes` stands."""

    spec: SchemesSpec
    top: Location
    prediction: Prediction | None
    fmeda: Fmeda | None
    mttr: float | None
    problems: Problems

    @cached_property
    def origins(self) -> Origins:
        spec = self.spec
        whole: Origin = "stated" if spec.failure_rate else "predicted"
        dangerous: Origin = "fmeda" if self.fmeda and not spec.failure_rate else whole
        studies: dict[Study, PfdSpec | RoutineTestSpec | None] = {
            "pfd": spec.pfd,
            "routine_test": spec.routine_test,
        }
        uncovered = tuple(name for name, study in studies.items() if study and study.coverage is None)
        return Origins(
            pfd="stated" if spec.pfd and spec.pfd.dangerous_rate else dangerous,
            # A stated coverage is a share of all failures, and the FMEDA's of the dangerous ones alone.
            routine_test=dangerous if "routine_test" in uncovered else whole,
            self_check=whole,
            coverage_from_fmeda=uncovered,
        )

    def pfd(self) -> FailureOnDemand | None:
        if self.spec.pfd is None:
            return None
        spec, mttr = self._covered(self.spec.pfd, "pfd"), self._mttr("pfd")
        rate = self.spec.pfd.dangerous_rate or self._rate(self.origins.pfd)
        if not (spec and rate and mttr):
            return None
        result = failure_on_demand(spec, rate, mttr)
        if not result.in_range:
            self._warn_of_range(spec.at("proof_test_interval"), "pfd", result.expected_failures)
        undetected = rate * (1 - (spec.coverage or 0))
        if (
            self.fmeda
            and not self.fmeda.draft
            and undetected < self.fmeda.dangerous_undetected * _NOTICEABLY_LESS
        ):
            self.problems.warning(
                self.spec.at("pfd"),
                f"pfd: what is stated gives an undetected dangerous rate of {undetected:.4g}, and the FMEDA "
                f"{self.fmeda.dangerous_undetected:.4g}; state neither rate nor coverage to take that",
            )
        return result

    def routine_test(self) -> RoutineTest | None:
        if self.spec.routine_test is None:
            return None
        spec, mttr = self._covered(self.spec.routine_test, "routine_test"), self._mttr("routine_test")
        rate = self._rate(self.origins.routine_test)
        if not (spec and rate and mttr):
            return None
        result = routine_test(spec, rate, mttr)
        if not result.in_range:
            self._warn_of_range(spec.at("interval"), "routine_test", result.expected_failures)
        return result

    def self_check(self) -> SelfCheck | None:
        interval = self.spec.self_check
        rate = self._rate(self.origins.self_check) if interval else None
        return self_check(rate, interval) if rate and interval else None

    def _covered(self, spec: Covered, study: Study) -> Covered | None:
        if spec.coverage is not None:
            return spec
        if self.fmeda is None:
            message = "the key 'coverage' is missing, and there is no `fmeda` to give it"
            self.problems.error(self.spec.at(study), message)
        elif self._is_complete() and self._has_dangerous():
            return spec.model_copy(update={"coverage": self.fmeda.diagnostic_coverage})
        return None

    def _rate(self, origin: Origin) -> float | None:
        """Credit for redundancy assumes that a failure is noticed at once, so every part counts here."""
        if origin == "stated":
            return self.spec.failure_rate
        if self.prediction is None:
            message = "schemes: the key 'failure_rate' is missing, and there is no prediction to give it"
            self.problems.error(self.top, message)
            return None
        if not self._is_complete():
            return None
        if origin == "fmeda" and self.fmeda:
            return self.fmeda.dangerous if self._has_dangerous() else None
        return self.prediction.failure_rate_all_parts

    def _is_complete(self) -> bool:
        if self.prediction and self.prediction.unrated:
            self.problems.warning(
                self.top,
                "schemes: the prediction is a draft, so what needs its failure rate is left out; "
                "rate every part, or state `failure_rate`",
            )
            return False
        return True

    def _has_dangerous(self) -> bool:
        if self.fmeda and self.fmeda.dangerous:
            return True
        message = "schemes: the FMEDA has no failure to trip, so what needs its dangerous rate is left out"
        self.problems.warning(self.top, message)
        return False

    def _mttr(self, study: Study) -> float | None:
        if self.mttr is None:
            self.problems.error(
                self.spec.at(study), f"{study}: needs the repair time; state the product's `mttr`"
            )
        return self.mttr

    def _warn_of_range(self, location: Location, study: Study, expected: float) -> None:
        self.problems.warning(
            location,
            f"{study}: found {expected:.3g} expected failures in one interval or repair; "
            f"the equations hold up to {FIRST_ORDER_LIMIT} and overstate beyond it. "
            "Shorten the interval, or check the inputs",
        )
