"""Failures that name a standard criterion of paper C or E."""

from dataclasses import replace

from reldossier.problems import Problems, did_you_mean
from reldossier.read.plan_tables import plan_tables
from reldossier.records.lab_tests import LabFailure, LoggedSpec


def with_standard_criterion(
    test: LoggedSpec, failure: LabFailure, said_not_fatal: bool, problems: Problems
) -> LabFailure:
    """A criterion of the test's list says itself whether it is fatal. Any other stays the user's text."""
    lists, name = plan_tables().criteria, str(failure.criterion).strip().lower()
    own = lists[test.criteria] if test.criteria else None
    if own is None or name not in own.names:
        # A single word is likelier to be free text that happens to be a name.
        holders = [key for key, each in lists.items() if name in each.names and (own or "-" in name)]
        if holders:
            hint = f"; it is on the list that `criteria: {holders[0]}` names"
        else:
            hint = did_you_mean(name, own.names) if own and "-" in name else ""
        if hint:
            problems.warning(failure.location, f"criterion: {name!r} is taken as free text{hint}")
        return failure
    if name in own.fatal and said_not_fatal:
        problems.error(
            failure.location, f"fatal: found false; expected true, as the criterion {name!r} is fatal"
        )
    return replace(failure, standard_criterion=name, fatal=failure.fatal or name in own.fatal)
