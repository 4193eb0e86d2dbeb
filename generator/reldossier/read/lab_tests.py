"""Laboratory tests with their failures, from product.yaml or a log, checked for what cannot have happened."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from reldossier.problems import Problems
from reldossier.read.exclusions import parse_cause, recognised_cause
from reldossier.read.failure_criteria import with_standard_criterion
from reldossier.read.field.vocabulary import meanings
from reldossier.read.files import Files
from reldossier.read.plan_tables import plan_tables
from reldossier.read.tables import Table, fold, load_schema, read_table
from reldossier.read.tables.contents import Probe
from reldossier.read.tables.reading import reading_of
from reldossier.records.field import FieldData
from reldossier.records.lab_tests import (
    AnyTestSpec,
    AvailabilityTestSpec,
    CountedFailureSpec,
    GradeTestSpec,
    LabFailure,
    LabTest,
    RunSpec,
    SuccessTestSpec,
    TimedFailureSpec,
    TimedSpec,
)
from reldossier.records.product import ProductSpec
from reldossier.records.tables import TableOptions

Logged = RunSpec | SuccessTestSpec
_PROBES: dict[str, Probe] = {
    "some outcomes": lambda cells: any(fold(cell) in meanings("outcomes") for cell in cells),
    "outcomes": lambda cells: (
        {meanings("outcomes").get(fold(cell)) for cell in cells} == {"passed", "failed"}
    ),
}
_FATAL = re.compile(r"(?<!non-)(?<!not )\bfatal\b|(?<!非)致命", re.IGNORECASE)


def read_lab_tests(spec: ProductSpec, field: FieldData | None, files: Files) -> tuple[LabTest, ...]:
    tests = []
    for test in spec.lab_tests:
        _check_dates(test, files.problems)
        _check_source(test, files.problems)
        failures: list[LabFailure] = []
        if not isinstance(test, AvailabilityTestSpec):
            failures = _failures(test, files)
        elif field is None and not files.problems.has_errors:
            message = "kind: availability is verified from field data; expected field/fleet.csv"
            files.problems.error(test.at("kind"), message)
        tests.append(LabTest(test, tuple(failures), plan_tables()))
    return tuple(tests)


def _check_dates(test: AnyTestSpec, problems: Problems) -> None:
    if test.start is None or test.date is None:
        return
    hours = 24 * ((test.date - test.start).days + 1)
    if test.start > test.date:
        message = f"start: found {test.start}, after the test's `date`; expected {test.date} at the latest"
        problems.error(test.at("start"), message)
    elif isinstance(test, TimedSpec) and test.duration > hours:
        problems.error(
            test.at("duration"),
            f"duration: found {test.duration:.12g} h; expected hours of test on one sample, "
            f"and so at most the {hours} h from `start` to `date`",
        )


def _check_source(test: AnyTestSpec, problems: Problems) -> None:
    stated = test.acceleration if isinstance(test, TimedSpec) else None
    if stated and stated.factor and not stated.source:
        problems.error(stated.at("factor"), "factor: found no `source`; expected where the factor comes from")


def _failures(test: Logged, files: Files) -> list[LabFailure]:
    if test.log and test.failures:
        files.problems.error(test.at("log"), "log: found beside `failures`; expected only one of them")
    failures = _logged(test, test.log, files) if test.log else _listed(test, files.problems)
    failures.sort(key=lambda failure: math.inf if failure.at is None else failure.at)
    for failure in failures:
        _check_failure(test, failure, files.problems)
    if isinstance(test, SuccessTestSpec):
        _check_counts(test, failures, files.problems)
    elif not test.replaced and test.states("replaced") == ("replaced" in test.model_fields_set):
        _check_samples(test, failures, files.problems)
    return failures


def _listed(test: Logged, problems: Problems) -> list[LabFailure]:
    listed: Sequence[TimedFailureSpec | CountedFailureSpec] = test.failures
    return [
        with_standard_criterion(
            test,
            LabFailure(
                location=test.at("failures", index),
                at=each.when,
                relevant=each.relevant,
                fatal=each.fatal,
                withdrawn=each.withdrawn,
                sample=each.sample,
                mode=each.mode,
                criterion=each.criterion,
                note=each.note,
                excluded_as=None if each.relevant else each.excluded_as or recognised_cause(each.note),
            ),
            each.states("fatal") and not each.fatal,
            problems,
        )
        for index, each in enumerate(listed)
        # A refused time has had its error.
        if each.states("at") == ("when" in each.model_fields_set)
    ]


def _logged(test: Logged, log: TableOptions, files: Files) -> list[LabFailure]:
    if log.file is None:
        files.problems.error(test.at("log"), "log: the key 'file' is missing")
        return []
    source = files.named(log.file, test.at("log"))
    table = read_table(source, load_schema("lab_failures"), log, files.problems, _PROBES) if source else None
    if table is None:
        return []
    own = {"grade": "operations", "success-ratio": "trial"}.get(test.kind, "at")
    # Of the headers for a time, only `at` itself can also mean a count.
    if own not in table and ("at" not in table or table.columns["at"].text.strip().lower() != "at"):
        files.problems.error(table.header, f"expected the column {own!r} in the log of a {test.kind} test")
        return []
    times = _times(table, own)
    passed = _passed(table)
    early = _set_survivors_aside(test, table, passed, times)
    files.readings.append(reading_of(table))
    _check_nothing_is_lost(table)
    times = _times(table, own)
    relevant, fatal, withdrawn = map(table.flags, ("relevant", "fatal", "withdrawn"))
    samples, causes = table.texts("sample"), table.parsed("excluded_as", parse_cause)
    modes, criteria, notes = map(table.wordings, ("mode", "criterion", "note"))
    return [
        with_standard_criterion(
            test,
            LabFailure(
                location=table.location(row),
                at=times[row],
                relevant=relevant[row] is not False and table.lines[row] not in early,
                fatal=bool(fatal[row]),
                withdrawn=bool(withdrawn[row]) or table.lines[row] in early,
                sample=samples[row],
                mode=modes[row],
                criterion=criteria[row],
                note=notes[row],
                excluded_as=causes[row] or recognised_cause(notes[row])
                if relevant[row] is False and table.lines[row] not in early
                else None,
            ),
            fatal[row] is False,
            files.problems,
        )
        for row in range(len(table))
        if row not in table.refused
    ]


def _times(table: Table, own: str) -> Sequence[float | None]:
    return table.durations("at") if own == "at" else table.counts(own if own in table else "at")


def _passed(table: Table) -> list[bool]:
    def parse(cell: str) -> bool:
        if fold(cell) not in meanings("outcomes"):
            raise ValueError("expected pass or fail")
        return meanings("outcomes")[fold(cell)] == "passed"

    signs = (
        table.parsed("result", parse),
        table.flags("has_passed"),
        table.flags("has_failed"),
        table.counts("count"),
    )
    return [
        bool(result or passed or failed is False or count == 0)
        for result, passed, failed, count in zip(*signs, strict=True)
    ]


def _set_survivors_aside(
    test: Logged, table: Table, passed: list[bool], times: Sequence[float | None]
) -> set[int]:
    """A log may list every sample. Gives the lines of those that passed, but left the test early."""
    end = _end(test).value
    short = {
        row for row, time in enumerate(times) if passed[row] and time is not None and time < end * (1 - 1e-9)
    }
    if isinstance(test, SuccessTestSpec) or test.replaced:
        short = set()  # a trial has no length, and a replaced sample's place runs on
    elif any(passed) and len(set(table.raw("sample")) - {""} or passed) not in (1, test.samples):
        table.problems.warning(
            table.header,
            f"this log lists samples that passed, but not the {test.samples} of `samples`; "
            "the others are taken to have run to the end",
        )
    elif not any(passed) and "result" not in table and list(times).count(end) > 1:
        table.problems.warning(
            table.header,
            "several rows end with the test itself, and each counts as a failure; if those samples passed, "
            "add a `result` column with pass or fail",
        )
    early = {table.lines[row] for row in short}
    table.set_aside({row: "passed" for row, ok in enumerate(passed) if ok and row not in short})
    return early


def _check_nothing_is_lost(table: Table) -> None:
    """A log in another layout must not pass for a milder one."""
    table.numbers("count", lambda count: count <= 1, "1: give each failure a row of its own")
    for row in range(len(table)) if "fatal" not in table else ():
        if any(map(_FATAL.search, table.row(row))):
            message = "this row speaks of a fatal failure, but is not read as one; add a `fatal` column"
            table.problems.error(table.location(row), f"{message} with yes or no")


class _End(NamedTuple):
    key: str
    value: float
    unit: str = ""


def _end(test: Logged) -> _End:
    if isinstance(test, SuccessTestSpec):
        return _End("trials", test.trials)
    if isinstance(test, GradeTestSpec):
        return _End("operations", test.operations)
    return _End("duration", test.duration, " h")


def _check_failure(test: Logged, failure: LabFailure, problems: Problems) -> None:
    key, end, unit = _end(test)
    if failure.at is not None and failure.at > end * (1 + 1e-12):
        problems.error(
            failure.location,
            f"at: found {failure.at:.12g}{unit}, after the test's end; "
            f"expected at most its `{key}` of {end:.12g}{unit}",
        )
    if failure.fatal and not failure.relevant and not failure.note:
        problems.warning(
            failure.location, "a fatal failure is set aside as not relevant; give the reason in `note`"
        )
    if isinstance(test, SuccessTestSpec):
        return
    if failure.at is None and failure.ends_sample:
        problems.error(
            failure.location, "at: found nothing; expected when the failure happened, or when it was found"
        )
    if failure.withdrawn and test.replaced:
        problems.error(
            failure.location, "withdrawn: found beside `replaced: true`; a replaced sample's place runs on"
        )


def _check_samples(test: RunSpec, failures: list[LabFailure], problems: Problems) -> None:
    """Without replacement, each sample leaves the test once."""
    cure = "state `replaced: true` if failed samples were repaired or replaced"
    ended = [failure for failure in failures if failure.ends_sample]
    if len(ended) > test.samples:
        problems.error(
            ended[test.samples].location,
            f"found {len(ended)} failures on {test.samples} samples; expected at most one each; {cure}",
        )
    gone: dict[str, LabFailure] = {}
    for failure in failures:
        first = gone.get(failure.sample)
        if first and (failure.ends_sample or failure.at not in (None, first.at)):
            problems.error(
                failure.location,
                f"sample: found {failure.sample!r}, which already left on line {first.location.line}; {cure}",
            )
        elif failure.sample and failure.ends_sample:
            gone[failure.sample] = failure


def _check_counts(test: SuccessTestSpec, failures: list[LabFailure], problems: Problems) -> None:
    described = [failure for failure in failures if failure.relevant and not failure.fatal]
    if len(described) > test.wrong:
        problems.error(
            described[test.wrong].location,
            f"found {len(described)} relevant failures; expected at most the {test.wrong} "
            "that `failures_to_operate` and `false_operations` count",
        )
