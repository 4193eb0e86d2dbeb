"""A test's record as it would be if the failures that were set aside counted."""

from collections.abc import Sequence
from dataclasses import replace

from reldossier.records.lab_tests import LabFailure, LabTest, RunSpec, SuccessTestSpec


def with_excluded_failures(test: LabTest) -> LabTest:
    spec = test.spec
    if isinstance(spec, SuccessTestSpec):
        more = sum(bool(each.excluded_as) and not each.fatal for each in test.failures)
        missed = spec.failures_to_operate + min(more, spec.trials - spec.wrong)
        failures = tuple(replace(each, relevant=True) if each.excluded_as else each for each in test.failures)
        return replace(test, spec=spec.model_copy(update={"failures_to_operate": missed}), failures=failures)
    return replace(test, failures=_counted(spec, test.failures)) if isinstance(spec, RunSpec) else test


def _counted(spec: RunSpec, failures: Sequence[LabFailure]) -> tuple[LabFailure, ...]:
    """Each ends its sample as a relevant one would, but a sample leaves only once.

    One without a time counts from the start, and takes no time off.
    """
    gone: list[str] = []
    counted = []
    for failure in failures:
        if failure.excluded_as:
            failure = replace(failure, relevant=True, at=failure.at or 0, ran_on=failure.at is None)
        if failure.ends_sample and (len(gone) >= spec.samples or (failure.sample and failure.sample in gone)):
            failure = replace(failure, ran_on=True)
        elif failure.ends_sample:
            gone.append(failure.sample)
        counted.append(failure)
    return tuple(sorted(counted, key=lambda failure: failure.at or 0))
