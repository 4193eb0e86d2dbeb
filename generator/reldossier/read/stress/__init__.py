"""Stresses from columns, rules and the text of each row, joined to the handbook's models."""

from collections.abc import Sequence

from reldossier.problems import Problems
from reldossier.read.stress.attaching import Attacher
from reldossier.read.stress.conditions import check_conditions
from reldossier.read.stress.selection import select
from reldossier.read.tables import collector_paused
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part


def attach_stress(parts: Sequence[Part], settings: PredictionSpec, problems: Problems) -> tuple[Part, ...]:
    """Parts with their stresses; more than were given where a rule splits a row."""
    attacher = Attacher(settings, settings.stresses, problems)
    with collector_paused():
        attached = tuple(attacher.part(*each) for each in select(parts, settings.stresses, problems))
    attacher.report()
    check_conditions(attached, settings, problems)
    return attached
